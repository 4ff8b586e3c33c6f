// Package tables has what the courses share whose methods keep a weight for each length.
package tables

import (
	"math"
	"slices"

	"heartwood/engine"
	"heartwood/engine/step"
	"heartwood/internal/model/document"
	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
)

// New returns a table without rows, whose columns are the lengths up to last.
func New(s *lesson.Setting, last int64) *picture.Table {
	isBound := func(bound *engine.Decimal, units int64) bool { return bound != nil && *bound == s.Decimal(units) }
	return &picture.Table{
		Heading:   "length",
		Last:      last,
		Column:    s.Length,
		From:      s.Grid.Min,
		To:        s.Grid.Max,
		OpenBelow: !isBound(s.Problem.Min, s.Grid.Min),
		OpenAbove: !isBound(s.Problem.Max, s.Grid.Max),
	}
}

// Label names a row by what it is and whose it is, as in "table of c".
func Label(kind, owner string) string {
	const longestOwner = 10
	return kind + " of " + words.Shorten(owner, longestOwner)
}

// None reports whether an entry stands for no subtree.
func None(entry float64) bool { return math.IsInf(entry, -1) }

// BestAt returns a row's Lit that shows one cell as the best.
func BestAt(best int64) func(column int64) picture.Tone {
	return func(column int64) picture.Tone {
		if column == best {
			return picture.Best
		}
		return picture.Plain
	}
}

// ReadOff lights the best cell of a table's last row, and for density adds a row of the quotients.
func ReadOff(s *lesson.Setting, table *picture.Table, best step.Cell) {
	weights := &table.Rows[len(table.Rows)-1]
	weights.Lit = BestAt(best.Length)
	if s.Problem.Objective != engine.Density {
		return
	}
	densities := picture.Row{
		ID:      -1,
		Label:   "density",
		Tone:    picture.Best,
		Note:    "weight ÷ length",
		Lengths: []int64{},
		Blank:   true,
		Lit:     weights.Lit,
	}
	unit := s.Unit()
	for _, length := range weights.Reached() {
		if s.Fits(length) {
			densities.Lengths = append(densities.Lengths, length)
			densities.Entries = append(densities.Entries, weights.Entry(length)/(float64(length)*unit))
		}
	}
	table.Rows = append(table.Rows, densities)
}

// BoardRows returns the least height of the board, in lines of text, at which a projector shows all of a
// table's numbers. If none does, it returns one that shows a stretch of them.
func BoardRows(table *picture.Table) float64 {
	const (
		boardWidth = 848
		lineHeight = 16
		least      = 13 // holds three rows, so that the tree stays put while they come and go
		most       = 21
		forStretch = 15
	)
	for rows := float64(max(least, 3*len(table.Rows))); rows <= most; rows += 2 {
		if table.Legible(boardWidth, rows*lineHeight) {
			return rows
		}
	}
	return float64(max(forStretch, 4*len(table.Rows)))
}

// Columns counts the lengths that some row of a table reaches.
func Columns(table *picture.Table) int {
	var all []int64
	for _, row := range table.Rows {
		all = append(all, row.Reached()...)
	}
	slices.Sort(all)
	return len(slices.Compact(all))
}

// MostAsked is the most columns that a phone shows at once.
const MostAsked = 14

// legible reports whether cells show numbers with all their digits.
func legible(numbers ...float64) bool {
	return !slices.ContainsFunc(numbers, func(x float64) bool {
		shown, err := document.ParseWeight(picture.CellText(x))
		return !math.IsInf(x, 0) && (err != nil || !lesson.Alike(shown, x))
	})
}

// A CellQuestion asks for the entry of the cell that its table marks as asked.
type CellQuestion struct {
	Table  *picture.Table
	Prompt prose.Text
	Entry  float64
	How    prose.Text // the entry is worked out
	Given  []float64  // the numbers that it follows from
}

// Ask puts the question on a frame. It returns nil unless all its numbers can be read.
func (q CellQuestion) Ask(f *lesson.Frame) *lesson.Question {
	if Columns(q.Table) > MostAsked || math.IsInf(q.Entry, 0) || !legible(q.Entry) || !legible(q.Given...) {
		return nil
	}
	question := lesson.AskNumber(f, q.Prompt, func(x float64) lesson.Verdict {
		if lesson.Alike(x, q.Entry) {
			return lesson.Verdict{Right: true, Why: q.How}
		}
		return lesson.Verdict{Why: prose.Say("Not {}. ", x).And(q.How)}
	})
	q.Table.Links = nil
	question.Frame.Board = q.Table
	return question
}

// AskBestLength asks where a table's last row has its best value. It returns nil if the table
// cannot be read, or leaves no choice.
func AskBestLength(s *lesson.Setting, f *lesson.Frame, table *picture.Table) *lesson.Question {
	row := table.Rows[len(table.Rows)-1]
	if Columns(table) > MostAsked || !legible(row.Entries...) || zeroIsUnclear(s) {
		return nil
	}
	least := max(s.Grid.Min, 1)
	most := min(s.Grid.Max, table.Last)
	var values []float64
	for _, length := range row.Reached() {
		if least <= length && length <= most {
			values = append(values, s.Value(row.Entry(length), length))
		}
	}
	if len(values) < 2 {
		return nil
	}
	prompt := prose.Say("The row is complete. Which length gives the <> subtree? Click its cell.", s.Superlative())
	return s.AskLength(f, prompt, func(x float64) lesson.Verdict {
		length := int64(max(-1, min(math.Round(x/s.Unit()), float64(table.Last+1))))
		entry := row.Entry(length)
		if !lesson.Alike(float64(length)*s.Unit(), x) || None(entry) || length == 0 {
			return lesson.Wrong("The row has no subtree of length {}.", x)
		}
		if length < least || length > most {
			return lesson.Wrong("Length {} is not allowed: it must be one <>.", x, s.Window())
		}
		return lesson.Rank(s.Worth(entry, length), s.Value(entry, length), slices.Max(values))
	})
}

// zeroIsUnclear reports whether the cell of length 0 may or may not hold an edge. The table does not show which.
func zeroIsUnclear(s *lesson.Setting) bool {
	return s.Grid.Min <= 0 && slices.ContainsFunc(s.Doc.Edges, func(e engine.Edge) bool { return e.Length.Sign() == 0 })
}
