package format

import (
	"strconv"
	"strings"
	"unicode"

	"heartwood/internal/text/words"
)

// A cursor is a place in a text that only moves forward.
type cursor struct {
	text string
	at   int

	counted, breaks int // line ends before counted
}

// opening returns a text from its first line that is neither empty nor a comment.
func opening(text string) string {
	for {
		text = strings.TrimLeftFunc(text, unicode.IsSpace)
		if !isComment(text) {
			return text
		}
		_, text, _ = strings.Cut(text, "\n")
	}
}

// cursorAt stands at a text's opening. It leaves out the fence that closes text from a chat or a wiki.
func cursorAt(text string) cursor {
	at := len(text) - len(opening(text))
	text = strings.TrimSuffix(strings.TrimRightFunc(text, unicode.IsSpace), "\n```")
	return cursor{text: text, at: min(at, len(text))}
}

func (c *cursor) rest() string { return c.text[c.at:] }
func (c *cursor) done() bool   { return c.at == len(c.text) }

// peek returns 0 at the end.
func (c *cursor) peek() byte {
	if c.done() {
		return 0
	}
	return c.text[c.at]
}

func (c *cursor) take(prefix string) bool {
	found := strings.HasPrefix(c.rest(), prefix)
	if found {
		c.at += len(prefix)
	}
	return found
}

// until passes the text before the first of some characters, and returns it.
func (c *cursor) until(stops string) string {
	text := c.rest()
	if end := strings.IndexAny(text, stops); end >= 0 {
		text = text[:end]
	}
	c.at += len(text)
	return text
}

func (c *cursor) skipSpace() {
	c.at = len(c.text) - len(strings.TrimLeftFunc(c.rest(), unicode.IsSpace))
}

func (c *cursor) line() int {
	if c.at > c.counted {
		c.counted, c.breaks = c.at, c.breaks+strings.Count(c.text[c.counted:c.at], "\n")
	}
	return c.breaks + 1
}

func (c *cursor) fail(format string, args ...any) error { return errorAt(c.line(), format, args...) }

// excerpt quotes what comes next.
func (c *cursor) excerpt() string {
	line, _, _ := strings.Cut(c.rest(), "\n")
	return strconv.Quote(words.Shorten(line, 20))
}
