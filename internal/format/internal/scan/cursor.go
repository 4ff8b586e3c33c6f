// Package scan helps readers to move through a text, and to say on which line something happened.
//
// A parser embeds a [Cursor]. Bad input is a [LineError], and what is only worth a note is counted in a [Tally].
package scan

import (
	"strconv"
	"strings"
	"unicode"

	"heartwood/internal/text/words"
)

// A Cursor is a place in a text. It only moves forward.
type Cursor struct {
	text   string
	offset int

	// Lines are counted on demand, and no stretch of the text is counted twice.
	countedTo int
	lineEnds  int // before countedTo
}

// AtStart returns a cursor at the first byte of a text.
func AtStart(text string) Cursor { return Cursor{text: text} }

// AtOpening returns a cursor at a text's [Opening]. It leaves out the fence that closes text from a chat or a wiki.
func AtOpening(text string) Cursor {
	offset := len(text) - len(Opening(text))
	text = strings.TrimRightFunc(text, unicode.IsSpace)
	text = strings.TrimSuffix(text, "\n"+codeFence)
	return Cursor{text: text, offset: min(offset, len(text))}
}

// Offset returns the number of bytes before the cursor.
func (c *Cursor) Offset() int { return c.offset }

// Rest returns the text from the cursor on.
func (c *Cursor) Rest() string { return c.text[c.offset:] }

// Done reports whether the cursor is at the end.
func (c *Cursor) Done() bool { return c.offset == len(c.text) }

// Peek returns the next byte, or 0 at the end.
func (c *Cursor) Peek() byte {
	if c.Done() {
		return 0
	}
	return c.text[c.offset]
}

// Advance passes a number of bytes.
func (c *Cursor) Advance(bytes int) { c.offset += bytes }

// Take passes a prefix if it comes next, and reports whether it did.
func (c *Cursor) Take(prefix string) bool {
	found := strings.HasPrefix(c.Rest(), prefix)
	if found {
		c.Advance(len(prefix))
	}
	return found
}

// Until passes the text before the first of some characters, and returns it.
func (c *Cursor) Until(characters string) string {
	text := c.Rest()
	if end := strings.IndexAny(text, characters); end >= 0 {
		text = text[:end]
	}
	c.Advance(len(text))
	return text
}

// SkipSpace passes any white space, line ends included.
func (c *Cursor) SkipSpace() {
	c.offset = len(c.text) - len(strings.TrimLeftFunc(c.Rest(), unicode.IsSpace))
}

// Line returns the cursor's line, counted from 1.
func (c *Cursor) Line() int {
	if c.offset > c.countedTo {
		c.lineEnds += strings.Count(c.text[c.countedTo:c.offset], "\n")
		c.countedTo = c.offset
	}
	return c.lineEnds + 1
}

// Errorf returns a [LineError] at the cursor's line.
func (c *Cursor) Errorf(format string, args ...any) error { return Errorf(c.Line(), format, args...) }

// Excerpt quotes what comes next, for a message.
func (c *Cursor) Excerpt() string {
	const longest = 20
	line, _, _ := strings.Cut(c.Rest(), "\n")
	return strconv.Quote(words.Shorten(line, longest))
}
