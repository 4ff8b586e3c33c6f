package edgelist

// This file finds what may stand above the edges: titles, a header, or a contest's count.

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"heartwood/internal/format/internal/column"
	"heartwood/internal/format/internal/numeral"
	"heartwood/internal/format/internal/scan"
	"heartwood/internal/format/internal/sheet"
)

// mostTitles is how many rows of titles may stand above a header.
const mostTitles = 20

// takeHeader removes the header, and any titles above it, from the rows. It returns nil if there is no header.
// It tries the surest evidence first: names that we know, then words above numbers, then known names in a comment.
func (r *reader) takeHeader() []string {
	width := usualWidth(r.Rows)
	if at, found := r.findKnownHeader(width); found {
		r.skipTitles(at)
		return r.takeRow().Cells
	}

	r.skipTitles(countTitles(r.Rows, width))
	if startsWithUnknownHeader(r.Rows) {
		header := r.takeRow()
		r.net.Notef("Line %d was taken as the header.", header.Line)
		return header.Cells
	}

	for _, comment := range slices.Backward(r.Comments) {
		if len(comment.Cells) == width && r.hasKnownNames(comment.Cells) {
			return comment.Cells
		}
	}
	return nil
}

func (r *reader) takeRow() sheet.Row {
	first := r.Rows[0]
	r.Rows = r.Rows[1:]
	return first
}

func (r *reader) skipTitles(count int) {
	var titles scan.Tally
	for range count {
		titles.Add(r.takeRow().Line)
	}
	r.net.NoteLines(titles, "A title was skipped")
}

// findKnownHeader looks for a row of known names above the first row that is plainly an edge.
func (r *reader) findKnownHeader(width int) (at int, found bool) {
	for i, row := range r.Rows[:min(len(r.Rows), mostTitles)] {
		// R's header is one cell short, having no name for the row numbers.
		if row.Width >= width-1 && row.Dict == "" && r.hasKnownNames(row.Cells) {
			// In a list of pairs, "u v" is an edge if its names are vertices elsewhere.
			if len(row.Cells) > 2 || !namesVertexElsewhere(r.Rows, i) {
				return i, true
			}
		}
		if row.Width == width && len(row.Cells) > 2 && numeral.LooksNumeric(row.Cells[2]) {
			break
		}
	}
	return 0, false
}

// hasKnownNames reports whether cells are words, among them usual names of columns or the one that the user gave.
func (r *reader) hasKnownNames(cells []string) bool {
	if len(cells) < 2 || hasNumber(cells) {
		return false
	}
	if from, _ := column.Ends(cells); from != column.None {
		return true
	}
	if r.net.Asked.From != "" {
		if _, err := column.Find(cells, r.net.Asked.From); err == nil {
			return true
		}
	}
	return len(cells) > 2 && (column.Weight(cells) != column.None || column.Length(cells) != column.None)
}

// startsWithUnknownHeader reports whether the first row is words that name no vertex, above a row with numbers.
func startsWithUnknownHeader(rows []sheet.Row) bool {
	if len(rows) < 2 {
		return false
	}
	first, second := rows[0].Cells, rows[1].Cells
	if len(first) < 2 || hasNumber(first) || !hasNumber(second) {
		return false
	}
	// Two words could well be an edge, unless the vertices below them are numbered.
	abovePairOfNumbers := len(second) == 2 && allNumbers(second)
	return (len(first) > 2 || abovePairOfNumbers) && !namesVertexElsewhere(rows, 0)
}

// countTitles counts the titles at the top. The last row is never one.
func countTitles(rows []sheet.Row, width int) int {
	titles := 0
	for titles < min(len(rows)-1, mostTitles) && isTitle(rows, titles, width) {
		titles++
	}
	return titles
}

// isTitle reports whether a row above the edges is words that do not fit the columns.
func isTitle(rows []sheet.Row, i, width int) bool {
	row := rows[i]
	fits := len(row.Cells) == width || len(row.Cells) > 1 && row.Width == width
	if fits || row.Dict != "" {
		return false
	}
	// An edge has numbers after its two names, and a count ends in one.
	tail := row.Cells[min(2, len(row.Cells)-1):]
	return !allNumbers(tail) && !namesVertexElsewhere(rows, i)
}

// namesVertexElsewhere reports whether one of a row's first two cells is among the first two of another row.
func namesVertexElsewhere(rows []sheet.Row, i int) bool {
	names := firstTwo(rows[i])
	for j, other := range rows {
		if j == i || len(other.Cells) < 2 {
			continue
		}
		if slices.Contains(names, other.Cells[0]) || slices.Contains(names, other.Cells[1]) {
			return true
		}
	}
	return false
}

// usualWidth returns the commonest number of cells among the first rows that can be edges.
// Of two that are as common, it prefers that of a row which ends in a number.
func usualWidth(rows []sheet.Row) int {
	const sampleRows = 500
	rowsOfWidth := map[int]int{}
	usual := 2
	for _, row := range rows[:min(len(rows), sampleRows)] {
		width := len(row.Cells)
		if width < 2 {
			continue
		}
		rowsOfWidth[width]++
		lead := rowsOfWidth[width] - rowsOfWidth[usual]
		if lead > 0 || lead == 0 && numeral.LooksNumeric(row.Cells[width-1]) {
			usual = width
		}
	}
	return usual
}

// takeCount removes a contest-style first line, "n" or "n m", after checking it against the rows.
func (r *reader) takeCount() error {
	if len(r.Rows) < 2 {
		return nil
	}
	first, edges := r.Rows[0], r.Rows[1:]
	found, err := isCount(first, edges)
	if found {
		r.net.Notef("Line %d was taken as the count.", first.Line)
		r.Rows = edges
	}
	return err
}

// isCount reports whether a row counts the edges below it, or their vertices.
// It is an error if the row can be nothing else, and the count is wrong.
func isCount(first sheet.Row, edges []sheet.Row) (bool, error) {
	counts, ok := integers(first.Cells)
	width := usualWidth(edges)
	if !ok || len(counts) > width || first.Dict != "" {
		return false, nil
	}
	if len(counts) == width {
		// It looks just like an edge, and counts only if the rest is a whole tree of that size.
		countsTree := width == 2 && counts[0] == len(edges)+1 && counts[1] == len(edges)
		return countsTree && countVertices(edges) == counts[0], nil
	}
	firstAgrees := counts[0] == len(edges) || counts[0] == len(edges)+1
	secondAgrees := len(counts) > 1 && counts[1] == len(edges)
	if firstAgrees || secondAgrees {
		return true, nil
	}
	if len(counts) > 2 {
		return false, nil
	}
	return false, fmt.Errorf("line %d gives the count %s, but %d edges follow: is the file cut off?",
		first.Line, strings.Join(first.Cells, " "), len(edges))
}

func countVertices(rows []sheet.Row) int {
	names := map[string]bool{}
	for _, row := range rows {
		for _, name := range firstTwo(row) {
			names[name] = true
		}
	}
	return len(names)
}

// firstTwo returns the cells that name an edge's ends in a table without a header.
func firstTwo(row sheet.Row) []string { return row.Cells[:min(2, len(row.Cells))] }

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

func hasNumber(cells []string) bool { return slices.ContainsFunc(cells, numeral.LooksNumeric) }

func allNumbers(cells []string) bool {
	return !slices.ContainsFunc(cells, func(cell string) bool { return !numeral.LooksNumeric(cell) })
}
