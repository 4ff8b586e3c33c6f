package newick

import (
	"iter"
	"strings"

	"heartwood/internal/format/internal/numeral"
	"heartwood/internal/format/internal/scan"
)

// ReadComments passes space and comments, and hands over what is inside each comment.
func ReadComments(c *scan.Cursor, take func(comment string)) error {
	for {
		c.SkipSpace()
		if c.Peek() != '[' {
			return nil
		}
		comment, closed := enclosed(c.Rest(), '[', ']')
		if !closed {
			return c.Errorf("a comment in square brackets is not closed: is the file cut off?")
		}
		c.Advance(len(comment) + len("[]"))
		take(comment)
	}
}

// SkipComments passes space and comments.
func SkipComments(c *scan.Cursor) error { return ReadComments(c, func(string) {}) }

// readComments passes space and comments, and keeps what they say about a vertex.
func (p *parser) readComments(v int) error {
	return ReadComments(p.Cursor, func(comment string) {
		if p.hasChildren(v) && numeral.LooksNumeric(comment) {
			p.set(v, "support", comment) // as RAxML labels its branches
		}
		for key, value := range Attributes(comment) {
			p.set(v, key, value)
		}
	})
}

// enclosed returns what is in the brackets that start a text. They may be nested.
func enclosed(text string, opening, closing byte) (inside string, closed bool) {
	depth := 0
	for at := range len(text) {
		switch text[at] {
		case opening:
			depth++
		case closing:
			depth--
		}
		if depth == 0 {
			return text[1:at], true
		}
	}
	return "", false
}

// Attributes lists those in NHX's &&NHX:S=x:B=80 or BEAST's &B=70,range={1,2}. Lists in braces are left out.
func Attributes(comment string) iter.Seq2[string, string] {
	return func(yield func(key, value string) bool) {
		rest, isForPrograms := strings.CutPrefix(comment, "&")
		for isForPrograms && rest != "" {
			var pair string
			pair, rest = cutPair(rest)
			key, value, found := strings.Cut(strings.TrimLeft(pair, "& "), "=")
			key = strings.Trim(key, "\" \n")
			// BEAST's "length" is a mean over many trees. The branch's own follows the colon.
			if !found || key == "length" || strings.HasPrefix(value, "{") {
				continue
			}
			if !yield(key, strings.Trim(value, `"`)) {
				return
			}
		}
	}
}

// cutPair cuts a comment at its first colon or comma outside braces and quotes.
func cutPair(comment string) (pair, rest string) {
	depth := 0
	quoted := false
	for at := range len(comment) {
		switch next := comment[at]; {
		case next == '"':
			quoted = !quoted
		case quoted:
		case next == '{':
			depth++
		case next == '}':
			depth--
		case depth <= 0 && (next == ':' || next == ','):
			return comment[:at], comment[at+1:]
		}
	}
	return comment, ""
}
