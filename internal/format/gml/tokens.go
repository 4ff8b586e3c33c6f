package gml

import (
	"encoding/xml"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"heartwood/internal/format/internal/scan"
)

// A lexer reads keys and values, and passes comments.
type lexer struct{ scan.Cursor }

const wordEnds = " \t\n\u00a0[]\""

// skip passes space and comments.
func (l *lexer) skip() {
	l.SkipSpace()
	for l.Peek() == '#' {
		l.Until("\n")
		l.SkipSpace()
	}
}

// key reads a key, or returns "" if none comes next.
func (l *lexer) key() string {
	l.skip()
	first, _ := utf8.DecodeRuneInString(l.Rest())
	if !unicode.IsLetter(first) && first != '_' {
		return ""
	}
	return l.Until(wordEnds)
}

// takeList passes the bracket that opens a list if that comes next, and reports whether it did.
func (l *lexer) takeList() bool {
	l.skip()
	return l.Take("[")
}

// value reads a number, a bare word, or a string. A string may run over several lines, and has no escapes but entities.
func (l *lexer) value(key string) (string, error) {
	l.skip()
	line := l.Line()
	switch {
	case l.Done():
		return "", l.Errorf("the file ends at a key: is it cut off?")
	case l.Peek() == ']':
		return "", l.Errorf("the key %s has no value", quote(key))
	case !l.Take(`"`):
		return l.Until(wordEnds), nil
	}
	inside := l.Until(`"`)
	if !l.Take(`"`) {
		return "", scan.Errorf(line, "a quotation mark is not closed: is the file cut off?")
	}
	return unescape(inside), nil
}

// unescape replaces entities such as &amp;, &eacute; and &#233;. Any other ampersand stays.
func unescape(text string) string {
	if !strings.Contains(text, "&") {
		return text
	}
	var plain strings.Builder
	isFirst := true
	for piece := range strings.SplitSeq(text, "&") {
		name, rest, ended := strings.Cut(piece, ";")
		letter := entity(name)
		switch {
		case isFirst:
			plain.WriteString(piece)
		case ended && letter != "":
			plain.WriteString(letter + rest)
		default:
			plain.WriteString("&" + piece)
		}
		isFirst = false
	}
	return plain.String()
}

var entitiesOfXML = map[string]string{"amp": "&", "quot": `"`, "apos": "'", "lt": "<", "gt": ">"}

// entity returns what a name between & and ; stands for, or "".
func entity(name string) string {
	digits, isNumber := strings.CutPrefix(name, "#")
	if !isNumber {
		if letter, known := entitiesOfXML[name]; known {
			return letter
		}
		return xml.HTMLEntity[name]
	}
	base := 10
	if hexadecimal, found := strings.CutPrefix(strings.ToLower(digits), "x"); found {
		digits = hexadecimal
		base = 16
	}
	code, err := strconv.ParseInt(digits, base, 32)
	if err != nil || code == 0 || !utf8.ValidRune(rune(code)) {
		return ""
	}
	return string(rune(code))
}
