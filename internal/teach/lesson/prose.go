package lesson

import (
	"fmt"
	"strings"

	"heartwood/engine"
	"heartwood/internal/model/document"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
)

// Prose is text of which some parts are bold.
type Prose = prose.Text

// say fills each {} of a pattern with a value in bold, and each <> with one in plain type.
func say(pattern string, values ...any) Prose {
	var p Prose
	for _, value := range values {
		at := strings.IndexAny(pattern, "{<")
		text := fmt.Sprint(value)
		switch value := value.(type) {
		case float64:
			text = number(value)
		case int:
			text = words.Grouped(value)
		}
		p, pattern = append(p, prose.Span{Text: pattern[:at]}, prose.Span{Text: text, Bold: pattern[at] == '{'}), pattern[at+2:]
	}
	return append(p, prose.Span{Text: pattern})
}

func number(x float64) string { return words.Typeset(x, 5) }

func numbers(counts []int) string {
	texts := make([]string, len(counts))
	for i, n := range counts {
		texts[i] = words.Grouped(n)
	}
	return words.List(texts, 6)
}

func nameIn(d *document.Document, v int) string { return words.Shorten(d.Vertices[v].Name, 20) }

func (s *setting) name(v int) string { return nameIn(s.doc, v) }

func (s *setting) goal() string { return words.Goal(s.doc.Problem) }

func (s *setting) decimal(units int64) engine.Decimal {
	return engine.NewDecimal(units*s.grid.Digits, s.grid.Exponent)
}

// length writes a count of the grid's unit as a length.
func (s *setting) length(units int64) string { return words.Minus(s.decimal(units).String()) }

// value is the objective for a table's entry.
func (s *setting) value(entry float64, units int64) float64 {
	if s.doc.Problem.Objective == engine.Density {
		return entry / s.decimal(units).Float()
	}
	return entry
}

// worth describes a candidate, as in "density 16 / 4 = 4".
func (s *setting) worth(weight float64, length string, value float64) Prose {
	switch s.doc.Problem.Objective {
	case engine.Weight:
		return say("weight {} at length <>", value, words.Minus(length))
	case engine.Bottleneck:
		return say("smallest weight {} at length <>", value, length)
	default:
		return say("density <> / <> = {}", weight, length, value)
	}
}

// window describes the bounds as the user gave them.
func (s *setting) window() string {
	switch p := s.doc.Problem; {
	case p.Min != nil && p.Max != nil:
		return fmt.Sprintf("from %v to %v", p.Min, p.Max)
	case p.Min != nil:
		return fmt.Sprintf("from %v on", p.Min)
	case p.Max != nil:
		return fmt.Sprintf("up to %v", p.Max)
	}
	return "of any size"
}

// forest says that there are several trees to solve, if there are.
func (s *setting) forest() Prose {
	trees := 0
	for _, t := range s.whole.Trees {
		trees += min(t.Size-1, 1)
	}
	if trees < 2 || s.doc.Problem.Through != "" {
		return nil
	}
	return say(" That is done for each of the {} trees in turn.", trees)
}
