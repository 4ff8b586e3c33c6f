package picture

import (
	"math"
	"slices"
	"strings"

	"heartwood/internal/text/words"
)

// A Table is rows of numbers under a heading. However many columns it has, some of its numbers are
// shown: tablefit.go chooses which.
type Table struct {
	Heading  string
	Last     int64 // the last column; the first is 0
	Column   func(column int64) string
	From, To int64 // the columns that are shaded, L to U; none if From > To
	// OpenBelow and OpenAbove say that From and To are no bounds of the problem, and so are not called L and U.
	OpenBelow, OpenAbove bool
	Focus                *int64 // a column that must be in view; if nil, one that is Asked or lit as Best
	Rows                 []Row
	Links                []Link
	Step                 int // tells this table's moving parts from those of the one before
}

// A Row is one line of a table.
type Row struct {
	ID      int // follows the row from table to table
	Label   string
	Note    string    // the operation that made the row, which is written above it
	Tone    Tone      // of the label and the note
	First   int64     // the column of the first entry, if Lengths is nil
	Lengths []int64   // the column of each entry, rising; nil if they follow one another from First
	Entries []float64 // -Inf stands for none
	Blank   bool      // whether a column without a number is left out, rather than shown as an empty slot
	Asked   *int64    // the column whose entry is left for the student to say, or nil
	// Lit returns the tone of a cell. A Faint one is struck through. It may be nil.
	Lit func(column int64) Tone
	// Source says from which cell a number moves in, if its cell is lit or has a Rival. It may be nil.
	Source func(column int64) (row int, from int64)
	// Rival says which cell moves in together with the Source, and ends up hidden under it. It may be nil.
	Rival func(column int64) (row int, from int64, found bool)
}

// A Link joins two cells. Cells that have a Source are joined to it without one.
type Link struct {
	FromRow, ToRow int
	From, To       int64
	Tone           Tone
}

// Entry returns the number in a column.
func (r *Row) Entry(column int64) float64 {
	if r.Lengths != nil {
		if i, found := slices.BinarySearch(r.Lengths, column); found {
			return r.Entries[i]
		}
	} else if i := column - r.First; i >= 0 && i < int64(len(r.Entries)) {
		return r.Entries[i]
	}
	return math.Inf(-1)
}

// Reached lists the columns that have a number, rising.
func (r *Row) Reached() []int64 {
	var columns []int64
	for column := range r.numbers {
		columns = append(columns, column)
	}
	return columns
}

// numbers yields each column that has a number, with that number.
func (r *Row) numbers(yield func(column int64, entry float64) bool) {
	for i, entry := range r.Entries {
		column := r.First + int64(i)
		if r.Lengths != nil {
			column = r.Lengths[i]
		}
		if !math.IsInf(entry, -1) && !yield(column, entry) {
			return
		}
	}
}

// isEmpty reports whether a column has no number.
func (r *Row) isEmpty(column int64) bool { return math.IsInf(r.Entry(column), -1) }

func (r *Row) asks(column int64) bool { return r.Asked != nil && *r.Asked == column }

func (r *Row) cellTone(column int64) Tone {
	if r.Lit == nil || r.isEmpty(column) {
		return Plain
	}
	return r.Lit(column)
}

// The significant digits of a cell's number.
const (
	mostDigits   = 4
	fewestDigits = 3
)

// askedText stands in the cell that is left for the student.
const askedText = "?"

// CellText is an entry as even a narrow cell shows it. A cell with room shows one digit more.
func CellText(entry float64) string { return words.Typeset(entry, fewestDigits) }

// text returns what a column's cell says.
func (r *Row) text(column int64, digits int) string {
	if r.asks(column) {
		return askedText
	}
	return words.Typeset(r.Entry(column), digits)
}

// cellColumns lists the columns that have a number or ask for one, rising.
func (r *Row) cellColumns() []int64 {
	if r.Asked == nil {
		return r.Reached()
	}
	return union(r.Reached(), []int64{*r.Asked})
}

// union merges two rising lists, and keeps one of each column.
func union(a, b []int64) []int64 {
	merged := make([]int64, 0, len(a)+len(b))
	for len(a) > 0 && len(b) > 0 {
		if b[0] < a[0] {
			a, b = b, a
		}
		merged = append(merged, a[0])
		a = a[1:]
	}
	merged = append(merged, a...)
	merged = append(merged, b...)
	return slices.Compact(merged)
}

// Transcript returns a line of plain text for each row, as in "row of c: 0→0, 2→2, 3→6".
func (t *Table) Transcript() []string {
	var lines []string
	for i := range t.Rows {
		lines = append(lines, t.Rows[i].Label+": "+t.transcribe(&t.Rows[i]))
	}
	return lines
}

func (t *Table) transcribe(row *Row) string {
	const mostCells = 24
	columns := row.cellColumns()
	if len(columns) == 0 {
		return "empty"
	}
	var cells []string
	for _, column := range columns[:min(len(columns), mostCells)] {
		cells = append(cells, t.Column(column)+"→"+row.text(column, mostDigits))
	}
	if len(columns) > mostCells {
		cells = append(cells, "and "+words.Grouped(len(columns)-mostCells)+" more")
	}
	return strings.Join(cells, ", ")
}
