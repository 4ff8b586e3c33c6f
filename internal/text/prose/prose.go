// Package prose holds sentences of which some parts are bold. It has no markup, so a name in a
// sentence stays text.
package prose

import (
	"slices"
	"strings"
)

// A Text is one sentence or several.
type Text []Span

// A Span is a run of text in one style.
type Span struct {
	Text string
	Bold bool
}

// String returns the text without its styles.
func (t Text) String() string {
	var plain strings.Builder
	for _, span := range t {
		plain.WriteString(span.Text)
	}
	return plain.String()
}

// And returns the text with more after it.
func (t Text) And(more ...Text) Text { return slices.Concat(append([]Text{t}, more...)...) }
