package edgelist

import (
	"errors"
	"strings"

	"heartwood/internal/format/internal/network"
	"heartwood/internal/format/internal/scan"
)

var errBadDict = errors.New("the attributes in braces are cut off or malformed")

// readDict returns the values of a Python dictionary, such as NetworkX's {'weight': 3}, by the network's columns.
func readDict(n *network.Network, dict string) ([]string, error) {
	entries, closed := strings.CutSuffix(dict[1:], "}")
	if !closed {
		return nil, errBadDict
	}
	var edge network.Edge
	for {
		entries = strings.TrimSpace(entries)
		if entries == "" {
			return edge.Values, nil
		}
		key, afterKey, closed := scan.CutQuoted(entries)
		afterColon, hasColon := strings.CutPrefix(strings.TrimSpace(afterKey), ":")
		if !closed || !hasColon {
			return nil, errBadDict
		}
		value, rest := cutPythonValue(afterColon)
		n.Set(&edge, key, unwrap(value))
		entries = rest
	}
}

// cutPythonValue reads up to the first comma outside quotes and brackets.
func cutPythonValue(text string) (value, rest string) {
	depth := 0
	var openQuote rune
	for at, r := range text {
		switch {
		case openQuote != 0:
			if r == openQuote && text[at-1] != '\\' {
				openQuote = 0
			}
		case r == '\'' || r == '"':
			openQuote = r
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

// unwrap takes the quotes off a string, and the type off a number that NumPy 2 writes as np.float64(3.0).
func unwrap(value string) string {
	if _, inner, isCall := strings.Cut(value, "("); isCall && strings.HasPrefix(value, "np.") {
		value = strings.TrimSuffix(inner, ")")
	}
	return strings.Trim(value, `'"`)
}
