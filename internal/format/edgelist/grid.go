package edgelist

// This file finds a square or a triangle of numbers in a sheet, with or without labels.

import (
	"slices"
	"strconv"

	"heartwood/internal/format/internal/column"
	"heartwood/internal/format/internal/numeral"
	"heartwood/internal/format/internal/sheet"
)

// A grid is a way to see rows as a matrix.
type grid struct {
	rows   []sheet.Row
	size   int
	titles int      // the number of rows above it that are no part of it
	labels []string // of the columns, or nil
	margin int      // 1 if each row starts with its label, or else 0

	rowOf    []int // by column, if the rows' labels are those of the columns
	columnOf []int // the inverse
	isUpper  bool  // whether the rows get shorter, and so start at the diagonal
}

func (g *grid) vertexOf(row int) int {
	if g.columnOf == nil {
		return row
	}
	return g.columnOf[row]
}

// entry returns what stands at a vertex's row and another's column, which may be nothing.
func (g *grid) entry(i, j int) string {
	if g.rowOf != nil {
		i = g.rowOf[i]
	}
	if g.isUpper {
		j -= i
	}
	if i < 0 || i >= len(g.rows) || j < 0 {
		return ""
	}
	return g.rows[i].Cell(g.margin + j)
}

func (g *grid) label(v int) string {
	switch {
	case g.margin > 0 && g.rowOf == nil:
		return g.rows[v].Cells[0]
	case g.labels != nil:
		return g.labels[v]
	}
	return strconv.Itoa(v)
}

func (g *grid) count(holds func(entry string) bool) int {
	total := 0
	for _, row := range g.rows {
		for _, entry := range row.Cells[g.margin:] {
			if holds(entry) {
				total++
			}
		}
	}
	return total
}

func (g *grid) entries(row int) int { return g.rows[row].Width - g.margin }

// hasWidths reports whether the first row has some number of entries, and each further row a step more.
func (g *grid) hasWidths(first, step int) bool {
	for i, row := range g.rows {
		want := first + i*step
		if g.entries(i) != want && len(row.Cells)-g.margin != want {
			return false
		}
	}
	return true
}

func (g *grid) isLower() bool { return g.hasWidths(1, 1) || g.hasWidths(0, 1) }

// findShortRow finds a row that is narrower than a square needs, unless the rows make a triangle.
func (g *grid) findShortRow() (sheet.Row, bool) {
	if g.isUpper || g.isLower() {
		return sheet.Row{}, false
	}
	for i, row := range g.rows {
		if g.entries(i) < g.size {
			return row, true
		}
	}
	return sheet.Row{}, false
}

// isPlain reports whether the diagonal is empty, and the rest is symmetric or has one half empty.
func (g *grid) isPlain() bool {
	isSymmetric, hasUpper, hasLower := true, false, false
	for i := range g.size {
		for j := range i {
			lower, upper := g.entry(i, j), g.entry(j, i)
			isSymmetric = isSymmetric && (lower == upper || isNoEdge(lower) && isNoEdge(upper))
			hasLower = hasLower || !isNoEdge(lower)
			hasUpper = hasUpper || !isNoEdge(upper)
		}
	}
	return g.hasEmptyDiagonal() && (isSymmetric || !hasUpper || !hasLower)
}

func (g *grid) hasEmptyDiagonal() bool {
	for i := range g.size {
		if !isNoEdge(g.entry(i, i)) {
			return false
		}
	}
	return true
}

func (g *grid) holdsNumbers() bool {
	isWord := func(entry string) bool { return !isNoEdge(entry) && !numeral.IsAmount(entry) }
	return !g.isTooWide() && g.count(isWord) == 0
}

func (g *grid) isTooWide() bool {
	overflows := func(row sheet.Row) bool { return len(row.Cells) > g.margin+g.size || row.Dict != "" }
	return slices.ContainsFunc(g.rows, overflows)
}

// findMatrix returns nil unless the rows, below any titles and a count, are likelier a matrix than edges.
func (r *reader) findMatrix() *grid {
	const mostRows = 1 << 13 // A larger triangle does not fit the limit of bytes.
	if !r.mayGuess(matrixKind) || len(r.Rows) > mostRows {
		return nil
	}
	for titles := range min(len(r.Rows)-1, mostTitles) {
		rows := r.Rows[titles:]
		g := r.labelledGrid(rows)
		if g == nil {
			g = r.bareGrid(rows)
		}
		if g != nil {
			g.titles = titles
			return g
		}
		first := rows[0].Cells
		isCount := len(first) == 1 && first[0] == strconv.Itoa(len(rows)-1)
		isTitle := !hasNumber(first[:1]) && (len(first) == 1 || r.Separator == sheet.Spaces && !allNumbers(first[1:]))
		if !isCount && (!isTitle || r.hasKnownNames(first)) {
			break
		}
	}
	return nil
}

// labelledGrid looks for a matrix whose rows have the labels of its columns, in any order.
func (r *reader) labelledGrid(rows []sheet.Row) *grid {
	top, below := rows[0].Cells, rows[1:]
	hasCorner := top[0] == "" || !slices.ContainsFunc(below, func(row sheet.Row) bool { return row.Cells[0] == top[0] })
	labels := top
	if hasCorner {
		labels = top[1:]
	}
	if len(labels) < 2 || len(below) > len(labels) || hasCorner && numeral.LooksNumeric(top[0]) {
		return nil
	}
	g := &grid{rows: below, size: len(labels), labels: labels, margin: 1, rowOf: slices.Repeat([]int{-1}, len(labels))}
	columnOf := map[string]int{}
	for at, label := range labels {
		columnOf[label] = at
	}
	for i, row := range below {
		at, isLabel := columnOf[row.Cells[0]]
		if !isLabel || g.rowOf[at] >= 0 {
			return nil
		}
		g.rowOf[at] = i
		g.columnOf = append(g.columnOf, at)
	}
	g.isUpper = slices.IsSorted(g.columnOf) && len(below) > 1 && r.Separator == sheet.Spaces && g.hasWidths(g.size, -1)
	// Numbered labels could be the cells of edges, and so could the labels of a few rows.
	isSure := top[0] == "" && len(below) == len(labels) || r.wish.has(matrixKind)
	if isSure && !hasNumber(labels) && !g.isTooWide() {
		return g // An entry that is no number is refused by its line.
	}
	if top[0] != "" && hasNumber(labels) && g.entries(0) != g.size && !isSure {
		return nil
	}
	mayBeEdges := hasNumber(labels) || len(below) < len(labels)
	if !g.holdsNumbers() || !isSure && mayBeEdges && (len(below) < 2 || !g.hasEmptyDiagonal()) {
		return nil
	}
	return g
}

// bareGrid looks for a matrix with labels on one side at most. Its shape must then speak for it.
func (r *reader) bareGrid(rows []sheet.Row) *grid {
	var labels []string
	if first := rows[0].Cells; !slices.ContainsFunc(first[1:], isNoEdge) && !hasNumber(first) && len(first) > 1 {
		if r.hasKnownNames(first) {
			return nil
		}
		rows = rows[1:]
		labels = slices.Clone(first[max(0, len(first)-len(rows)):])
		if len(labels) != len(rows) || len(first) > len(rows)+1 {
			return nil
		}
	}
	g := &grid{rows: rows, size: len(rows), labels: labels}
	isLabel := func(row sheet.Row) bool { return !isNoEdge(row.Cells[0]) && !numeral.IsAmount(row.Cells[0]) }
	if slices.ContainsFunc(rows, isLabel) || labels != nil && g.hasWidths(g.size+1, 0) {
		g.margin = 1
	}
	g.isUpper = g.hasWidths(g.size, -1) && !g.hasWidths(g.size, 0)
	isSquare := g.hasWidths(g.size, 0)
	if g.size < 2 || !isSquare && !g.isUpper && !g.isLower() || !g.holdsNumbers() {
		return nil
	}
	if r.wish.has(matrixKind) {
		return g
	}
	const smallest = 3
	isTooWideForEdges := g.size+g.margin > len(column.Positional)
	switch {
	case g.size < smallest:
		return nil
	case g.isPlain(), isSquare && g.hasEmptyDiagonal() && (isTooWideForEdges || hasLoop(rows)):
		return g
	case isSquare && g.hasEmptyDiagonal():
		r.net.Notef("From line %d on, the rows were read as edges. If they are a matrix, use --format %s.",
			rows[0].Line, matrixKind)
	}
	return nil
}

// hasLoop reports whether some row, read as an edge, would join a vertex to itself.
func hasLoop(rows []sheet.Row) bool {
	return slices.ContainsFunc(rows, func(row sheet.Row) bool { return row.Cell(0) == row.Cell(1) })
}
