package dot

import (
	"strings"
	"unicode"

	"heartwood/internal/format/internal/numeral"
	"heartwood/internal/format/internal/scan"
)

// A lexer reads DOT's keywords, symbols and IDs, passing the space and comments before each.
// After its first error it stands at the end of the text, so the parser winds down without a check at every step.
type lexer struct {
	scan.Cursor
	err error
}

func (l *lexer) fail(err error) {
	if l.err == nil {
		l.err = err
		l.Advance(len(l.Rest()))
	}
}

func (l *lexer) failMissing(what string) {
	if l.Done() {
		l.fail(l.Errorf("%s is missing at the end: is the file cut off?", what))
	} else {
		l.fail(l.Errorf("%s is missing before %s", what, l.Excerpt()))
	}
}

// next passes space and comments, and returns the byte after them, or 0 at the end.
func (l *lexer) next() byte {
	for {
		l.SkipSpace()
		switch {
		case l.Take("//"), l.Take("#"):
			l.Until("\n")
		case l.Take("/*"):
			comment, _, _ := strings.Cut(l.Rest(), "*/")
			l.Advance(len(comment))
			l.Take("*/")
		default:
			return l.Peek()
		}
	}
}

// takeSymbol passes some punctuation if it comes next, and reports whether it did.
func (l *lexer) takeSymbol(symbol string) bool {
	l.next()
	return l.Take(symbol)
}

// takeKeyword passes a whole word, in any case, if it comes next, and reports whether it did.
func (l *lexer) takeKeyword(keyword string) bool {
	l.next()
	word := bareID(l.Rest())
	if !strings.EqualFold(word, keyword) {
		return false
	}
	l.Advance(len(word))
	return true
}

// readID reads a name or a value: a bare word or number, "quoted text", or <HTML>.
func (l *lexer) readID() string {
	switch l.next() {
	case '"':
		return l.readJoinedStrings()
	case '<':
		return l.readHTML()
	}
	id := bareID(l.Rest())
	if id == "" {
		l.failMissing("a name")
	}
	l.Advance(len(id))
	return id
}

// bareID returns the word or number that starts a text.
func bareID(text string) string {
	for at, r := range text {
		if !isWordCharacter(r) && !isSignOfNumber(text, at) {
			return text[:at]
		}
	}
	return text
}

func isWordCharacter(r rune) bool {
	if r > unicode.MaxASCII {
		return !unicode.IsSpace(r)
	}
	return r == '_' || r == '.' || scan.IsLetterOrDigit(r)
}

// isSignOfNumber tells the signs in -1 and 1e-3 from the start of an edge, as in a--1.
func isSignOfNumber(text string, at int) bool {
	isSign := text[at] == '-' || text[at] == '+'
	if !isSign || at+1 == len(text) || strings.IndexByte(".0123456789", text[at+1]) < 0 {
		return false
	}
	if at == 0 {
		return true
	}
	afterE := text[at-1] == 'e' || text[at-1] == 'E'
	return afterE && numeral.LooksNumeric(text[:at])
}

// readJoinedStrings reads a quoted string, or several as in "a" + "b".
func (l *lexer) readJoinedStrings() string {
	var joined strings.Builder
	joined.WriteString(l.readString())
	for l.takeSymbol("+") && l.next() == '"' {
		joined.WriteString(l.readString())
	}
	return joined.String()
}

var unescaper = strings.NewReplacer(`\"`, `"`, `\\`, `\`, "\\\n", "")

func (l *lexer) readString() string {
	text := l.Rest()
	for at := 1; at < len(text); at++ {
		switch text[at] {
		case '\\':
			at++ // past the escaped byte
		case '"':
			l.Advance(at + 1)
			return unescaper.Replace(text[1:at])
		}
	}
	l.fail(l.Errorf("a quotation mark is not closed: is the file cut off?"))
	return ""
}

// readHTML returns what is between a < and the > that matches it.
func (l *lexer) readHTML() string {
	text := l.Rest()
	depth := 0
	for at := range len(text) {
		switch text[at] {
		case '<':
			depth++
		case '>':
			depth--
		}
		if depth == 0 {
			l.Advance(at + 1)
			return text[1:at]
		}
	}
	l.Advance(len(text))
	l.failMissing("a name")
	return ""
}
