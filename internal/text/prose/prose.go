// Package prose holds sentences of which some parts are bold. It has no markup, so a name in a
// sentence stays text.
package prose

import (
	"fmt"
	"slices"
	"strings"

	"heartwood/internal/text/words"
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

// Say fills each {} of a pattern with a value in bold, and each <> with one in plain type.
func Say(pattern string, values ...any) Text {
	var text Text
	for _, value := range values {
		blank := strings.IndexAny(pattern, "{<")
		text = append(text, Span{Text: pattern[:blank]}, Span{Text: write(value), Bold: pattern[blank] == '{'})
		pattern = pattern[blank+len("{}"):]
	}
	return append(text, Span{Text: pattern})
}

func write(value any) string {
	switch value := value.(type) {
	case float64:
		return Number(value)
	case int:
		return words.Grouped(value)
	default:
		return fmt.Sprint(value)
	}
}

// A sentence is read at a glance, so it rounds numbers and cuts lists short.
const (
	significantDigits = 5
	longestList       = 6
)

// Number writes a number as a sentence shows it.
func Number(x float64) string { return words.Typeset(x, significantDigits) }

// Counts writes a list such as "3, 4 and 5".
func Counts(counts []int) string {
	texts := make([]string, len(counts))
	for i, n := range counts {
		texts[i] = words.Grouped(n)
	}
	return words.List(texts, longestList)
}
