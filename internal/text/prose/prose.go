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
	// Referent is what the words stand for in a picture, or nil. Whoever draws the picture knows its type.
	Referent any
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

// Say fills each {} of a pattern with a value in bold, and each <> with one in plain type. A value
// that is a Span keeps its referent, and one that is a Text keeps its styles too.
func Say(pattern string, values ...any) Text {
	var text Text
	for _, value := range values {
		blank := strings.IndexAny(pattern, "{<")
		text = append(text, Span{Text: pattern[:blank]})
		text = append(text, spansOf(value, pattern[blank] == '{')...)
		pattern = pattern[blank+len("{}"):]
	}
	return append(text, Span{Text: pattern})
}

func spansOf(value any, bold bool) Text {
	switch value := value.(type) {
	case Text:
		return value
	case Span:
		value.Bold = bold
		return Text{value}
	default:
		return Text{{Text: Write(value), Bold: bold}}
	}
}

// Write writes a value as a sentence shows it.
func Write(value any) string {
	switch value := value.(type) {
	case float64:
		return Number(value)
	case int:
		return words.Grouped(value)
	case int64:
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

// List joins some spans as in "a, b and c", and sets them in bold. Beyond a few it only counts the rest.
func List(items []Span) (text Text) {
	if len(items) > longestList {
		rest := Span{Text: words.Grouped(len(items)-longestList+1) + " more"}
		items = append(slices.Clone(items[:longestList-1]), rest)
	}
	for i, item := range items {
		switch i {
		case 0:
			text = Say("{}", item)
		case len(items) - 1:
			text = text.And(Say(" and {}", item))
		default:
			text = text.And(Say(", {}", item))
		}
	}
	return text
}

// Counts writes a list such as "3, 4 and 5".
func Counts(counts []int) string {
	texts := make([]string, len(counts))
	for i, n := range counts {
		texts[i] = words.Grouped(n)
	}
	return words.List(texts, longestList)
}
