package edgelist

// This file reads parent tables, in which each row is a vertex and names its parent. The row's numbers belong to the
// edge between the two, or to the vertex if the user asks for that.

import (
	"fmt"
	"slices"
	"strings"

	"heartwood/internal/format/internal/column"
	"heartwood/internal/format/internal/scan"
	"heartwood/internal/format/internal/sheet"
)

// What programs write for a root's parent, in lower case.
var (
	nullWords = strings.Fields(`null none nil nan n/a #n/a <na> \n (null) <null> [null] (none) undefined`)
	// These are also names of vertices.
	doubtfulNulls = strings.Fields(`0 -1 -1.0 −1 NA na - -- – — .`)
)

func isNull(cell string) bool {
	matches := func(word string) bool { return len(word) == len(cell) && strings.EqualFold(word, cell) }
	return !startsLikeCount(cell) && slices.ContainsFunc(nullWords, matches)
}

func isNoParent(cell string) bool {
	return !startsLikeCount(cell) && (slices.Contains(doubtfulNulls, cell) || isNull(cell))
}

// startsLikeCount is true of most ids and of no word for none, so it spares a large table the search among those.
func startsLikeCount(cell string) bool { return cell != "" && '1' <= cell[0] && cell[0] <= '9' }

// A hierarchy is a table whose rows are vertices.
type hierarchy struct {
	parent, child int
	noParent      map[string]bool // the cells that stand for no parent in this table
	isKeyed       bool            // whether each vertex has at most one row, but for exact repeats
	offered       []int           // the columns of numbers, which the vertices get too
	rootRows      []sheet.Row
}

func (h *hierarchy) isRoot(row sheet.Row) bool {
	parent, child := row.Cell(h.parent), row.Cell(h.child)
	return child != "" && (parent == "" || parent == child || h.noParent[parent])
}

// findHierarchy returns nil unless the header, the user or the rows themselves show a parent table.
func (r *reader) findHierarchy() *hierarchy {
	if !r.wish.allows(parentsKind) || r.Rows[0].Dict != "" {
		return nil
	}
	names := r.net.Table.Columns
	ways := [...]*hierarchy{{parent: r.to, child: r.from}, {parent: r.from, child: r.to}}
	for _, h := range ways {
		if column.IsParent(names[h.parent]) {
			return r.prepare(h)
		}
	}
	for _, h := range ways {
		if r.showsHierarchy(h) {
			return r.prepare(h)
		}
	}
	if !r.wish.has(parentsKind) {
		return nil
	}
	hasNoParent := func(row sheet.Row) bool { return row.Cell(r.from) != "0" && isNoParent(row.Cell(r.from)) }
	if !isKey(r.Rows, r.from) || slices.ContainsFunc(r.Rows, hasNoParent) {
		return r.prepare(ways[1])
	}
	return r.prepare(ways[0])
}

// showsHierarchy reports whether every vertex has one row, and every parent is a vertex or a word for none.
// A word that could be a name counts only once, and not under a header that speaks of edges.
func (r *reader) showsHierarchy(h *hierarchy) bool {
	if !hasAny(r.Rows, h.parent, func(cell string) bool { return cell == "" || cell != "0" && isNoParent(cell) }) {
		return false
	}
	isSure := func(row sheet.Row) bool { return row.Cell(h.parent) == "" || isNull(row.Cell(h.parent)) }
	isDoubtful := func(row sheet.Row) bool { return row.Cell(h.parent) != "0" && isNoParent(row.Cell(h.parent)) }
	isRoot := isSure
	if !r.hasSureHeader && count(r.Rows, isDoubtful) == 1 && count(r.Rows, isSure) == 0 {
		isRoot = isDoubtful
	}
	roots := count(r.Rows, isRoot)
	if roots == 0 || roots == len(r.Rows) || !isKey(r.Rows, h.child) {
		return false
	}
	ids := namesIn(r.Rows, h.child)
	isStray := func(row sheet.Row) bool {
		parent := row.Cell(h.parent)
		return ids[parent] == isRoot(row) || row.Cell(h.child) == "" || row.Cell(h.child) == parent
	}
	return !slices.ContainsFunc(r.Rows, isStray)
}

// hasAny reports whether something holds for a cell of a column.
func hasAny(rows []sheet.Row, at int, holds func(cell string) bool) bool {
	for i := range rows {
		if holds(rows[i].Cell(at)) {
			return true
		}
	}
	return false
}

// isKey reports whether rows that agree in a column are the same row.
func isKey(rows []sheet.Row, at int) bool {
	rowOf := make(map[string]int, len(rows))
	for i, row := range rows {
		earlier, seen := rowOf[row.Cell(at)]
		if seen && row.Cell(at) != "" && !slices.Equal(rows[earlier].Cells, row.Cells) {
			return false
		}
		rowOf[row.Cell(at)] = i
	}
	return true
}

// prepare finds what stands for no parent: a usual word for it, or a negative number, that is no vertex's id.
func (r *reader) prepare(h *hierarchy) *hierarchy {
	ids := namesIn(r.Rows, h.child)
	h.noParent = map[string]bool{}
	hasNegativeIDs := slices.ContainsFunc(r.Rows, func(row sheet.Row) bool { return isNegative(row.Cell(h.child)) })
	for _, row := range r.Rows {
		parent := row.Cell(h.parent)
		isMark := parent != "0" && isNoParent(parent) || isNegative(parent) && !hasNegativeIDs
		if isMark && !ids[parent] {
			h.noParent[parent] = true
		}
	}
	h.isKeyed = isKey(r.Rows, h.child)
	if h.isKeyed && !ids["0"] && !slices.ContainsFunc(r.Rows, h.isRoot) && r.zeroIsNoVertex(h) {
		h.noParent["0"] = true
	}
	if h.isKeyed {
		h.offered = r.columnsOfNumbers()
	}
	return h
}

func isNegative(cell string) bool { return strings.HasPrefix(cell, "-") && isFigure(cell) }

// zeroIsNoVertex decides on a parent 0 that has no row. It is the root itself where the rows list edges, as pairs of
// parent and child do, and several rows that give a length for the way up to it.
func (r *reader) zeroIsNoVertex(h *hierarchy) bool {
	var zeros scan.Tally
	measured := 0
	for _, row := range r.Rows {
		if row.Cell(h.parent) == "0" {
			zeros.Add(row.Line)
			if r.net.Length != column.None && strings.ContainsAny(row.Cell(r.net.Length), digits[1:]) {
				measured++
			}
		}
	}
	listsEdges := strings.EqualFold(r.net.Table.Columns[h.child], "child") && h.parent < h.child || measured > 1
	if r.wish.has(parentsKind) || !listsEdges && zeros.Count < len(r.Rows) {
		return true
	}
	r.noteChoice(zeros, "The parent 0 was read as a vertex", "If it stands for no parent", parentsKind)
	return false
}

func (r *reader) columnsOfNumbers() []int {
	var columns []int
	for at, name := range r.net.Columns[:min(r.width, sheet.MostNamedColumns)] {
		if !isIndex(r.net.Columns, at) && r.hasNumbers(at) && slices.Index(r.net.Columns, name) == at {
			columns = append(columns, at)
		}
	}
	return columns
}

func (r *reader) addRoot(row sheet.Row) {
	h := r.hierarchy
	h.rootRows = append(h.rootRows, row)
	v := r.net.Vertex(row.Cell(h.child))
	for _, at := range h.offered {
		if cell := row.Cell(at); isFigure(cell) || !isNoParent(cell) { // A root often has NULL in every column.
			r.net.SetVertex(v, row.Line, r.net.Columns[at], cell)
		}
	}
}

// offerNumbers gives a vertex the numbers in its row.
func (r *reader) offerNumbers(row sheet.Row, v int) {
	r.net.SharesColumns = true
	for _, at := range r.hierarchy.offered {
		r.net.SetVertex(v, row.Line, r.net.Columns[at], row.Cell(at))
	}
}

// finishHierarchy finds the roots, and says what became of their rows.
func (r *reader) finishHierarchy() {
	h := r.hierarchy
	if h.isKeyed {
		r.net.Title = "a parent table"
		r.findRoots()
	}
	var marked scan.Tally
	word := ""
	for _, row := range h.rootRows {
		if h.noParent[row.Cell(h.parent)] {
			marked.Add(row.Line)
			word = row.Cell(h.parent)
		}
	}
	r.noteChoice(marked, fmt.Sprintf("The parent %q was read as none", word), "If it is a vertex", edgesKind)
	r.settleRowNumbers()
}

// findRoots takes the vertices that are nobody's child. Beside a root with a row, one without is likely a slip.
func (r *reader) findRoots() {
	h := r.hierarchy
	isChild := make([]bool, len(r.net.Names))
	for _, e := range r.net.Edges {
		if h.child == r.from {
			isChild[e.From] = true
		} else {
			isChild[e.To] = true
		}
	}
	for v := range r.net.Names {
		if !isChild[v] {
			r.net.Roots = append(r.net.Roots, v)
		}
	}
	if len(h.rootRows) == 0 || len(r.net.Roots) == 1 {
		return
	}
	ids := namesIn(r.Rows, h.child)
	var orphans scan.Tally
	for _, row := range r.Rows {
		if !h.isRoot(row) && !ids[row.Cell(h.parent)] {
			orphans.Add(row.Line)
		}
	}
	r.net.NoteLines(orphans, "A parent that has no row of its own was read as a root")
	r.net.Notef("The table has %d roots, and so as many trees.", len(r.net.Roots))
}

// settleRowNumbers keeps the vertices' weights from counting on the edges too, and names a root's number that is lost.
func (r *reader) settleRowNumbers() {
	asked := r.net.Asked
	ofVertices := r.takenColumn(asked.VertexWeight, column.None)
	if ofVertices != column.None && ofVertices == r.net.Weight && r.hierarchy.isKeyed {
		r.net.Weight = column.None
	}
	weight := r.takenColumn(asked.Weight, r.net.Weight)
	if lost := r.rootsWithNumber(weight); lost.Count > 0 && weight != ofVertices {
		name := r.net.Columns[weight]
		r.noteAdvice(lost, fmt.Sprintf("A root has no edge above it, so its %q is not counted", name),
			fmt.Sprintf("To count it, use --vertex-weight %q.", name))
	}
	length := r.takenColumn(asked.Length, r.net.Length)
	r.net.NoteLines(r.rootsWithNumber(length), "A root has no edge above it, so its length is not counted")
}

func (r *reader) rootsWithNumber(at int) scan.Tally {
	var lines scan.Tally
	for _, row := range r.hierarchy.rootRows {
		if at != column.None && strings.ContainsAny(row.Cell(at), digits[1:]) {
			lines.Add(row.Line)
		}
	}
	return lines
}
