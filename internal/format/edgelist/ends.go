package edgelist

// This file finds the two columns that name an edge's ends.

import (
	"fmt"
	"slices"
	"strings"

	"heartwood/internal/format/internal/column"
	"heartwood/internal/format/internal/numeral"
	"heartwood/internal/format/internal/scan"
	"heartwood/internal/format/internal/sheet"
	"heartwood/internal/text/words"
)

// mostCompared is the number of columns among which ends are looked for by their content.
const mostCompared = 16

// findEnds takes the columns that the user chose, or else those with known names, or else goes by their order.
func (r *reader) findEnds() (err error) {
	names, asked := r.net.Columns, r.net.Asked
	r.from, r.to = column.None, column.None
	if len(names) <= sheet.MostNamedColumns {
		r.proposeEnds()
	}
	if asked.From != "" {
		r.from, err = column.Find(names, asked.From)
		if err != nil {
			return err
		}
	}
	if asked.To != "" {
		r.to, err = column.Find(names, asked.To)
		if err != nil {
			return err
		}
	}
	if r.from == column.None || r.to == column.None || r.from == r.to {
		return fmt.Errorf("it is unclear which two of the columns %s name an edge's ends: "+
			"call them from and to, or choose them with --from and --to. A table of vertices goes to --vertices",
			column.List(names))
	}
	return nil
}

// proposeEnds looks for ends by name, and then by order. Under the usual English names, numbers go by name alone.
func (r *reader) proposeEnds() {
	names := r.net.Columns
	r.from, r.to = column.Ends(names)
	if r.from != column.None {
		if column.IsParent(names[r.from]) {
			r.to = r.childColumn(r.from, r.to)
		}
		return
	}
	r.from, r.to = column.OtherEnds(names)
	if parent := column.Parent(names); r.from == column.None && parent != column.None {
		if child := r.childColumn(parent, column.None); child != column.None {
			r.from, r.to = min(parent, child), max(parent, child)
		}
	}
	r.assignInOrder()
}

// childColumn finds the column that the parents refer to, as they may to names rather than to ids. The usual column is
// kept if it holds any of them.
func (r *reader) childColumn(parent, usual int) int {
	parents := namesIn(r.Rows, parent)
	matches := func(at int) int {
		return count(r.Rows, func(row sheet.Row) bool {
			return !isNoParent(row.Cell(at)) && (parents[row.Cell(at)] || parents[row.Cell(at)+".0"])
		})
	}
	if usual != column.None && matches(usual) > 0 {
		return usual
	}
	best := usual
	mostMatches := 0
	for at, name := range r.net.Columns[:min(r.width, mostCompared)] {
		if at == parent || at == r.net.Weight || at == r.net.Length || name == "" || column.IsParent(name) {
			continue
		}
		if best == column.None && column.IsChild(name) {
			best = at
		}
		// Numbers may equal ids by chance.
		mayNameChildren := column.IsChild(name) || at == 0 || !r.hasNumbers(at)
		if found := matches(at); mayNameChildren && found > mostMatches {
			best = at
			mostMatches = found
		}
	}
	return best
}

// assignInOrder gives the parts that no name has settled to the columns that are left, in the order from, to, weight,
// length. It gives up if too many columns are left.
func (r *reader) assignInOrder() {
	hasNamedEnds := r.from != column.None
	free := r.freeColumns()
	if !hasNamedEnds {
		r.from, r.to = r.likeliestEnds(free)
		free = slices.DeleteFunc(free, func(at int) bool { return at == r.from || at == r.to })
	}
	if r.from == column.None || r.net.Asked.From != "" || r.net.Asked.To != "" {
		return // Once the user chooses an end, the order says nothing about the numbers.
	}
	free = slices.DeleteFunc(free, func(at int) bool {
		name := r.net.Columns[at]
		return !r.hasNumbers(at) || hasNamedEnds && (column.IsCoordinate(name) || column.IsChild(name)) || at < r.from
	})
	var guesses []string
	if !hasNamedEnds {
		guesses = append(guesses, fmt.Sprintf("%q for --from", r.net.Columns[r.from]))
		guesses = append(guesses, fmt.Sprintf("%q for --to", r.net.Columns[r.to]))
	}
	guesses = append(guesses, r.assignNumbers(free)...)
	if len(guesses) > 0 {
		r.net.Notef("The header on line %d does not name every part, so the order decided: %s.",
			r.headerLine, words.List(guesses, len(guesses)))
	}
}

// freeColumns returns the columns that have no part yet, and are no index.
func (r *reader) freeColumns() []int {
	var free []int
	for at := range r.net.Columns {
		if !isIndex(r.net.Columns, at) && !slices.Contains([]int{r.from, r.to, r.net.Weight, r.net.Length}, at) {
			free = append(free, at)
		}
	}
	return free
}

// likeliestEnds returns the first two of some columns, unless they share no name while two others make a tree.
// Without such evidence, the remaining columns must be few enough to be weight and length.
func (r *reader) likeliestEnds(free []int) (from, to int) {
	names := r.net.Columns
	if isIndex(names, 0) && names[0] != "" && len(free) > 0 {
		// A column called id may be an end after all.
		othersJoin := len(free) > 1 && joinOf(r.Rows, free[0], free[1]).isTree()
		if j := joinOf(r.Rows, 0, free[0]); j.isTree() && j.shared > 0 && !othersJoin {
			return 0, free[0]
		}
	}
	if len(free) < 2 {
		return column.None, column.None
	}
	areFew := len(free) <= 2+len(r.openNumbers())
	if j := joinOf(r.Rows, free[0], free[1]); j.pieces == 1 && (j.shared > 0 || areFew) {
		return free[0], free[1]
	}
	for i := 1; i+1 < min(len(free), mostCompared); i++ {
		if j := joinOf(r.Rows, free[i], free[i+1]); j.isTree() && j.shared > 0 {
			return free[i], free[i+1]
		}
	}
	placesVertices := column.IsCoordinate(names[free[1]]) && !column.IsCoordinate(names[free[0]]) &&
		joinOf(r.Rows, free[0], free[1]).shared == 0 && len(free) > 2 && column.IsCoordinate(names[free[2]])
	if !areFew || placesVertices {
		return column.None, column.None
	}
	return free[0], free[1]
}

// A part is a role that a column of numbers can have.
type part struct {
	flag   string
	column *int
}

func (r *reader) openNumbers() []part {
	parts := []part{{"--weight", &r.net.Weight}, {"--length", &r.net.Length}}
	return slices.DeleteFunc(parts, func(p part) bool { return *p.column != column.None })
}

func (r *reader) assignNumbers(free []int) (guesses []string) {
	if r.net.Asked.VertexWeight != "" {
		ofVertices := r.takenColumn(r.net.Asked.VertexWeight, column.None)
		free = slices.DeleteFunc(free, func(at int) bool { return at == ofVertices })
	}
	open := r.openNumbers()
	if len(free) > len(open) {
		return nil
	}
	isAsked := map[string]bool{"--weight": r.net.Asked.Weight != "", "--length": r.net.Asked.Length != ""}
	for i, at := range free {
		*open[i].column = at
		if !isAsked[open[i].flag] {
			guesses = append(guesses, fmt.Sprintf("%q for %s", r.net.Columns[at], open[i].flag))
		}
	}
	return guesses
}

// noteDoubtfulEnds warns of ends that may be something else: a word for nothing, or the numbers of a list of vertices.
func (r *reader) noteDoubtfulEnds() {
	if r.hierarchy == nil {
		r.noteNullVertex()
		r.noteNumbersAsEnds()
	}
}

func (r *reader) noteNullVertex() {
	for i := range r.Rows {
		row := &r.Rows[i]
		for _, name := range [...]string{row.Cell(r.from), row.Cell(r.to)} {
			if name != "0" && isNoParent(name) {
				r.noteChoice(scan.Tally{Count: 1, FirstLine: row.Line}, fmt.Sprintf("%q was read as a vertex", name),
					"If it stands for a root's parent", parentsKind)
				return
			}
		}
	}
}

func (r *reader) noteNumbersAsEnds() {
	if r.hasSureHeader || len(r.Rows) < 2 {
		return
	}
	line := r.Rows[0].Line
	isNameAndNumber := func(row sheet.Row) bool {
		return !numeral.IsAmount(row.Cell(r.from)) && numeral.IsAmount(row.Cell(r.to))
	}
	isCutNumber := func(row sheet.Row) bool {
		return strings.HasPrefix(row.Cell(0), "-") || len(row.Cell(1)) > 1 && row.Cell(1)[0] == '0'
	}
	isPair := func(row sheet.Row) bool { return len(row.Cells) == 2 && allNumbers(row.Cells) }
	sample := r.sample()
	switch {
	case count(sample, isNameAndNumber) == len(sample):
		r.net.Notef("From line %d on, each row joins a name to a number, which was read as a vertex. "+
			"If these are weights of vertices, give the file to --vertices.", line)
	case r.Separator == ',' && count(sample, isPair) == len(sample) &&
		(count(sample, isCutNumber) > 0 || len(r.net.Names) > len(r.net.Edges)+1):
		r.net.Notef("From line %d on, each row was read as two vertices. "+
			"If it is one number, use --format %s,%s.", line, chainKind, decimalComma)
	}
}
