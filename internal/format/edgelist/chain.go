package edgelist

// This file reads a list of numbers as a chain. As in FASTA the vertices are positions: number i lies between i − 1
// and i, and has length 1.

import (
	"slices"
	"strconv"

	"heartwood/engine"
	"heartwood/internal/format/internal/column"
	"heartwood/internal/format/internal/network"
	"heartwood/internal/format/internal/numeral"
	"heartwood/internal/format/internal/sheet"
)

// valueColumn names numbers that come without a name.
const valueColumn = "value"

// wordsAbove returns how many rows without a number stand at the top.
func (r *reader) wordsAbove() int {
	titles := 0
	for titles < min(len(r.Rows), mostTitles) && !allAmounts(r.Rows[titles].Cells) {
		titles++
	}
	return titles
}

// isChain reports whether the rows are one column of numbers, or one row that is too long for an edge, perhaps below
// its count.
func (r *reader) isChain() bool {
	titles := r.wordsAbove()
	rows := r.Rows[titles:]
	if !r.mayGuess(chainKind) || r.wish.has(chainKind) || len(rows) == 0 {
		return r.wish.has(chainKind)
	}
	last := rows[len(rows)-1]
	for _, title := range r.Rows[:titles] {
		hasColumns := len(title.Cells) > 1 && (r.Separator != sheet.Spaces || hasNumber(title.Cells[1:]))
		if hasColumns || len(title.Cells) == len(last.Cells) && len(last.Cells) > 1 || r.hasKnownNames(title.Cells) {
			return false
		}
	}
	if slices.ContainsFunc(rows, func(row sheet.Row) bool { return row.Dict != "" }) {
		return false
	}
	switch {
	case len(rows) == 1:
		return len(last.Cells) > len(column.Positional)
	case len(rows) == 2 && countsNumbers(rows) && len(last.Cells) > 2:
		return allAmounts(last.Cells)
	}
	isSingle := func(row sheet.Row) bool { return len(row.Cells) == 1 }
	isNumber := func(row sheet.Row) bool { return numeral.IsAmount(row.Cells[0]) }
	return count(rows, isSingle) == len(rows) && 2*count(rows, isNumber) > len(rows)
}

// countsNumbers reports whether the first row starts with the count of the numbers below it.
func countsNumbers(rows []sheet.Row) bool {
	const longestHeader = 3 // n, L and U
	below := 0
	for _, row := range rows[1:] {
		below += len(row.Cells)
	}
	return rows[0].Cells[0] == strconv.Itoa(below) && len(rows[0].Cells) <= longestHeader
}

func (r *reader) readChain() error {
	r.net.Title = "a list of numbers"
	r.net.Columns = []string{valueColumn}
	r.net.Weight = 0
	r.skipTitles(r.wordsAbove())
	r.takeChainCount()
	for _, row := range r.Rows {
		for at := range row.Cells {
			if len(r.net.Edges) == engine.MaxEdges {
				return engine.ErrTooManyEdges
			}
			if len(r.net.Names) == 0 {
				r.net.AddVertex("0")
			}
			v := r.net.AddVertex(strconv.Itoa(len(r.net.Names)))
			r.net.Add(network.Edge{From: v - 1, To: v, Line: row.Line, Values: row.Cells[at : at+1]})
		}
	}
	r.net.Notef("The numbers were read as a chain: the first weighs the edge from 0 to 1, and so on.")
	return nil
}

// takeChainCount removes a count that is set apart from the numbers. In a column it could be one of them.
func (r *reader) takeChainCount() {
	if len(r.Rows) < 2 || r.wish.has(headerless) || !countsNumbers(r.Rows) {
		return
	}
	first := r.Rows[0]
	if len(first.Cells) == len(r.Rows[1].Cells) && !r.wish.has(contest) {
		r.net.Notef("Line %d was read as numbers of the list. If it is their count, use --format %s,%s.",
			first.Line, chainKind, contest)
		return
	}
	r.takeRow()
	r.net.Notef("Line %d was taken as the count, and any bounds on it are not applied.", first.Line)
}

// noteShortChain warns of a single edge that could be a list of numbers.
func (r *reader) noteShortChain() {
	if len(r.Rows) == 1 && len(r.Rows[0].Cells) > 2 && allNumbers(r.Rows[0].Cells) && r.mayGuess(chainKind) {
		r.net.Notef("Line %d was read as one edge. If it is a list of numbers, use --format %s.",
			r.Rows[0].Line, chainKind)
	}
}
