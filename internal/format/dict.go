package format

import (
	"errors"
	"strings"
)

// cutDict splits a line of NetworkX's form, a b {'weight': 3}, before its attributes.
func cutDict(line string) (ends, dict string) {
	quoted := false
	for at := 1; at < len(line)-1; at++ {
		if line[at-1] == '"' {
			quoted = !quoted
		}
		if line[at] == '{' && !quoted && strings.ContainsRune(" \t,;", rune(line[at-1])) && strings.ContainsRune(`'"}`, rune(line[at+1])) {
			return line[:at-1], strings.TrimSpace(line[at:])
		}
	}
	return line, ""
}

var errDict = errors.New("the attributes in braces are cut off or malformed")

// readDict stores a Python dictionary's values under the network's columns.
func (n *network) readDict(dict string) ([]string, error) {
	var t tie
	body, closed := strings.CutSuffix(dict[1:], "}")
	if !closed {
		return nil, errDict
	}
	for body = strings.TrimSpace(body); body != ""; body = strings.TrimSpace(body) {
		key, rest, closed := cutQuoted(body)
		rest, colon := strings.CutPrefix(strings.TrimSpace(rest), ":")
		if !closed || !colon {
			return nil, errDict
		}
		var value string
		value, body = cutPythonValue(rest)
		// NumPy 2 writes its numbers as np.float64(3.0).
		if _, inner, wrapped := strings.Cut(value, "("); wrapped && strings.HasPrefix(value, "np.") {
			value = strings.TrimSuffix(inner, ")")
		}
		n.set(&t, key, strings.Trim(value, `'"`))
	}
	return t.values, nil
}

// cutPythonValue reads up to the first comma outside quotes and brackets.
func cutPythonValue(text string) (value, rest string) {
	depth, quote := 0, rune(0)
	for at, r := range text {
		switch {
		case quote != 0:
			if r == quote && text[at-1] != '\\' {
				quote = 0
			}
		case r == '\'' || r == '"':
			quote = r
		case strings.ContainsRune("([{", r):
			depth++
		case strings.ContainsRune(")]}", r):
			depth--
		case r == ',' && depth == 0:
			return strings.TrimSpace(text[:at]), text[at+1:]
		}
	}
	return strings.TrimSpace(text), ""
}
