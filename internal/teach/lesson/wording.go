package lesson

import (
	"fmt"
	"math"

	"heartwood/engine"
	"heartwood/engine/step"
	"heartwood/internal/model/document"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
)

// The phrases that all courses share.

const longestName = 20

// NameIn returns the name of a vertex of any document, short enough for a sentence.
func NameIn(d *document.Document, v int) string {
	return words.Shorten(d.Vertices[v].Name, longestName)
}

// Name returns the name of a vertex, short enough for a sentence.
func (s *Setting) Name(v int) string { return NameIn(s.Doc, v) }

// Goal says what is being looked for, as in "densest subtree of length 4 to 7".
func (s *Setting) Goal() string { return words.Goal(s.Problem) }

// Superlative names the best candidate, as in "densest".
func (s *Setting) Superlative() string { return words.Superlative(s.Problem.Objective) }

// Length writes a count of the grid's unit as a length.
func (s *Setting) Length(units int64) string { return words.Minus(s.Decimal(units).String()) }

// EntryName says what a table's entry is.
func (s *Setting) EntryName() string {
	if s.Problem.Objective == engine.Bottleneck {
		return "smallest weight"
	}
	return "weight"
}

// Worth describes a candidate, as in "density 16 / 4 = 4".
func (s *Setting) Worth(entry float64, units int64) prose.Text {
	return s.worth(entry, s.Length(units), s.Value(entry, units))
}

// PathWorth is Worth for a path.
func (s *Setting) PathWorth(p step.Path) prose.Text { return s.Worth(p.Weight, p.Length) }

// AnswerWorth is Worth for the answer.
func (s *Setting) AnswerWorth() prose.Text {
	return s.worth(s.Answer.Weight, words.Minus(s.Answer.Length.String()), s.Answer.Value)
}

func (s *Setting) worth(weight float64, length string, value float64) prose.Text {
	switch s.Problem.Objective {
	case engine.Weight:
		return prose.Say("weight {} at length <>", value, length)
	case engine.Bottleneck:
		return prose.Say("smallest weight {} at length <>", value, length)
	default:
		return prose.Say("density <> / <> = {}", weight, length, value)
	}
}

// Window describes the bounds as the user gave them.
func (s *Setting) Window() string {
	least, most := s.Problem.Min, s.Problem.Max
	switch {
	case least != nil && most != nil:
		return fmt.Sprintf("from %v to %v", least, most)
	case least != nil:
		return fmt.Sprintf("of %v or more", least)
	case most != nil:
		return fmt.Sprintf("up to %v", most)
	default:
		return "of any size"
	}
}

// A Standing is how a candidate fares against those before it.
type Standing struct {
	Before   float64 // the best value before it, or NaN
	Improves bool
}

// Sentence ends the sentence that describes the candidate, and says how it fares.
func (s Standing) Sentence() prose.Text {
	switch {
	case math.IsNaN(s.Before):
		return prose.Say(". That is the best so far.")
	case s.Improves:
		return prose.Say(". That beats the previous best, {}.", s.Before)
	default:
		return prose.Say(". That does not beat {}.", s.Before)
	}
}
