package edgelist

// This file takes off the lines that programming contests put above a tree: the count n, often with the bounds L and U,
// on one line or two, and perhaps a line with a number for each vertex.

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"heartwood/engine"
	"heartwood/internal/format/internal/sheet"
)

// mostContestLines allows for the number of cases, the count, the bounds and the vertices' numbers.
const mostContestLines = 4

// takeCounts removes a contest's lines, after checking them against the rows, and returns them.
func (r *reader) takeCounts() ([]sheet.Row, error) {
	if len(r.Rows) < 2 {
		r.noteShortChain()
		return nil, nil
	}
	lines := r.linesAboveWholeTree()
	if lines == 0 {
		isCount, err := r.startsWithCount()
		if err != nil {
			return nil, err
		}
		if !isCount {
			r.noteCountTooLarge()
			return nil, nil
		}
		lines = 1
	}
	above := r.Rows[:lines]
	r.Rows = r.Rows[lines:]
	for i, row := range above {
		r.noteContestLine(row, i == 0)
	}
	return above, nil
}

// linesAboveWholeTree returns how many lines of numbers stand above n − 1 edges on n vertices, where one of them starts
// with n. It returns 0 if there are none.
func (r *reader) linesAboveWholeTree() int {
	for lines := 1; lines <= min(mostContestLines, len(r.Rows)-1); lines++ {
		last := r.Rows[lines-1]
		if !allNumbers(last.Cells) || last.Dict != "" {
			return 0
		}
		edges := r.Rows[lines:]
		n := strconv.Itoa(len(edges) + 1)
		counted := slices.IndexFunc(r.Rows[:lines], func(row sheet.Row) bool { return row.Cells[0] == n })
		if counted < 0 || counted > 0 && len(r.Rows[0].Cells) > 1 || len(edges[0].Cells) != sheet.UsualWidth(edges) {
			continue
		}
		if r.wish.has(contest) || joinOf(edges, 0, 1).isTree() && r.areNoEdges(r.Rows[:lines], edges) {
			return lines
		}
	}
	return 0
}

// areNoEdges reports whether lines above a whole tree are better read as a contest's, even if they look like edges.
func (r *reader) areNoEdges(above, edges []sheet.Row) bool {
	width := sheet.UsualWidth(edges)
	for i, row := range above {
		if len(row.Cells) != width {
			continue
		}
		closesCycle := joinOf(r.Rows[i:], 0, 1).cycles > 0
		countsEdges := i == 0 && width == 2 && row.Cells[1] == strconv.Itoa(len(edges))
		isNumbered := firstNumber(edges) >= 0
		switch {
		case countsEdges, isNumbered && closesCycle:
		case i > 0 && above[0].Cells[0] == strconv.Itoa(len(edges)+1) && isNumbered && isWindow(row.Cells):
		case i == 0 && isNumbered && len(edges) > 1 && width == 3 && isWindow(row.Cells[1:]):
		default:
			if isNumbered && len(edges) > 1 && i == 0 && len(above) == 1 {
				r.net.Notef("Line %d was read as an edge. If it is the count, use --format %s.", row.Line, contest)
			}
			return false
		}
	}
	return true
}

// firstNumber returns 0 or 1 if the vertices of a whole tree are numbered from there on, and otherwise −1.
func firstNumber(edges []sheet.Row) int {
	lowest := len(edges)
	highest := 0
	for _, row := range edges {
		for _, name := range firstTwo(row) {
			v, err := strconv.Atoi(name)
			if err != nil {
				return -1
			}
			lowest = min(lowest, v)
			highest = max(highest, v)
		}
	}
	if lowest > 1 || highest-lowest != len(edges) {
		return -1
	}
	return lowest
}

// isWindow reports whether cells could be L and U.
func isWindow(cells []string) bool {
	if len(cells) != 2 {
		return false
	}
	lower, errLower := strconv.ParseFloat(cells[0], 64)
	upper, errUpper := strconv.ParseFloat(cells[1], 64)
	return errLower == nil && errUpper == nil && lower <= upper
}

// startsWithCount reports whether a first row that is no edge counts the edges below it, or their vertices.
// It is an error if the row can be nothing else, and the count is wrong.
func (r *reader) startsWithCount() (bool, error) {
	first, edges := r.Rows[0], r.Rows[1:]
	counts, ok := integers(first.Cells)
	width := sheet.UsualWidth(edges)
	if !ok || first.Dict != "" || len(counts) == width && !r.wish.has(contest) {
		return false, nil
	}
	edgeRows := count(edges, func(row sheet.Row) bool { return len(row.Cells) >= width || len(row.Cells) == 1 })
	firstAgrees := counts[0] == len(edges) || counts[0] == len(edges)+1
	secondAgrees := len(counts) > 1 && counts[1] == len(edges)
	hasSecondLine := len(edges[0].Cells) != width && len(edges[0].Cells) > 1 && allNumbers(edges[0].Cells)
	if (firstAgrees || secondAgrees) && !hasSecondLine {
		return true, nil
	}
	if len(counts) > 2 && counts[0] <= len(edges) && !r.wish.has(contest) {
		return false, nil
	}
	return false, fmt.Errorf("line %d gives the count %s, but %d edges follow: is the file cut off?",
		first.Line, strings.Join(first.Cells, " "), edgeRows)
}

// noteCountTooLarge warns of a first edge that would be n L U above a tree that is cut off.
func (r *reader) noteCountTooLarge() {
	first := r.Rows[0]
	counts, ok := integers(first.Cells)
	if !ok || !isWindow(first.Cells[1:]) || counts[0] <= len(r.Rows) || counts[0] > engine.MaxEdges+1 {
		return
	}
	for _, row := range r.Rows[1:] {
		ends, numbered := integers(firstTwo(row))
		if !numbered || slices.Max(ends) > counts[0] {
			return
		}
	}
	r.net.Notef("Line %d was read as an edge. If it is n, L and U, edges are missing, and --format %s says so.",
		first.Line, contest)
}

// noteContestLine says what became of a line. Bounds are the user's to give, since contests differ in what they mean.
func (r *reader) noteContestLine(row sheet.Row, isFirst bool) {
	const longestQuoted = 4
	n := len(r.Rows) + 1
	if !isFirst && r.holdsVertexValues(row) {
		r.net.Notef("Line %d was taken as a number for each vertex.", row.Line)
		return
	}
	note := fmt.Sprintf("Line %d was taken as the count.", row.Line)
	startsWithN := row.Cells[0] == strconv.Itoa(n)
	window := row.Cells[max(0, len(row.Cells)-2):]
	switch {
	case isWindow(window) && len(row.Cells) <= longestQuoted && (len(row.Cells) > 2 || !startsWithN):
		note = fmt.Sprintf("Line %d was taken as a contest's header. To apply its bounds, use --min %s --max %s.",
			row.Line, window[0], window[1])
	case len(row.Cells) > 1 && row.Cells[1] != strconv.Itoa(n-1):
		note = fmt.Sprintf("Line %d was taken as the count, and its other numbers are not used.", row.Line)
	}
	switch {
	case len(row.Cells) != sheet.UsualWidth(r.Rows):
	case isFirst:
		note += fmt.Sprintf(" If line %d is an edge, use --format %s.", row.Line, headerless)
	default:
		note += " If it is an edge, delete the count above it."
	}
	r.net.Notef("%s", note)
}

func (r *reader) holdsVertexValues(row sheet.Row) bool {
	const fewest = 4 // Fewer numbers are likelier n, L and U.
	return len(row.Cells) == len(r.Rows)+1 && len(row.Cells) >= fewest && firstNumber(r.Rows) >= 0
}

// offerContestValues gives the vertices their numbers, if the last of a contest's lines has one for each.
func (r *reader) offerContestValues(above []sheet.Row) {
	if len(above) < 2 || !r.holdsVertexValues(above[len(above)-1]) {
		return
	}
	row := above[len(above)-1]
	first := firstNumber(r.Rows)
	for v, name := range r.net.Names {
		if number, err := strconv.Atoi(name); err == nil && number >= first {
			r.net.SetVertex(v, row.Line, valueColumn, row.Cell(number-first))
		}
	}
}

func integers(cells []string) (values []int, ok bool) {
	for _, cell := range cells {
		value, err := strconv.Atoi(cell)
		if err != nil {
			return nil, false
		}
		values = append(values, value)
	}
	return values, true
}
