package edgelist

// This file finds what may stand above the edges: titles and a header.

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"heartwood/internal/format/internal/column"
	"heartwood/internal/format/internal/numeral"
	"heartwood/internal/format/internal/scan"
	"heartwood/internal/format/internal/sheet"
)

// mostTitles is how many rows of titles may stand above a header.
const mostTitles = 20

// takeHeader removes the header, and any titles above it, from the rows. It returns nil if there is no header.
// It tries the surest evidence first: a rule, names that we know, known names in a comment, and then a first row that
// is unlike the others.
func (r *reader) takeHeader() []string {
	width := sheet.UsualWidth(r.Rows)
	r.hasSureHeader = true
	if r.HasRuledHeader && !hasNumber(r.Rows[0].Cells) {
		return r.takeHeaderRow()
	}
	if at, found := r.findKnownHeader(width); found {
		r.skipTitles(at)
		return r.takeHeaderRow()
	}

	if !slices.ContainsFunc(r.Rows, func(row sheet.Row) bool { return len(row.Cells) > 1 }) {
		r.hasSureHeader = len(r.Rows) > 1 && isPathName(r.Rows[0].Cells[0])
		if r.hasSureHeader {
			return r.takeHeaderRow()
		}
		return nil
	}

	r.skipTitles(countTitles(r.Rows, width))
	isUnknownHeader := startsWithUnknownHeader(r.Rows)
	for _, comment := range slices.Backward(r.Comments) {
		if !isUnknownHeader && len(comment.Cells) == width && r.hasKnownNames(comment.Cells) {
			r.headerLine = comment.Line
			return comment.Cells
		}
	}
	r.hasSureHeader = false
	if isUnknownHeader || startsWithHeadings(r.Rows) {
		r.net.Notef("Line %d was taken as the header. If it is an edge, use --format %s.", r.Rows[0].Line, headerless)
		return r.takeHeaderRow()
	}
	first := r.Rows[0]
	if mayStartWithHeadings(r.Rows) || len(first.Cells) == 2 && r.hasKnownNames(first.Cells) {
		r.net.Notef("Line %d was read as an edge. If it is the header, use --from %q --to %q.",
			first.Line, first.Cells[0], first.Cells[1])
	}
	return nil
}

func (r *reader) takeHeaderRow() []string {
	header := r.takeRow()
	r.headerLine = header.Line
	return header.Cells
}

// dropRepeatedHeaders drops the header where joined files repeat it, unless it may be an edge there.
func (r *reader) dropRepeatedHeaders() {
	isHeader := func(row sheet.Row) bool { return slices.Equal(row.Cells, r.header) }
	sharesName := func(row sheet.Row) bool {
		return !isHeader(row) && (slices.Contains(r.header, row.Cell(0)) || slices.Contains(r.header, row.Cell(1)))
	}
	if len(r.header) == 2 && slices.ContainsFunc(r.Rows, sharesName) {
		return
	}
	var repeats scan.Tally
	r.Rows = dropRows(r.Rows, func(row *sheet.Row) bool {
		isRepeat := slices.Equal(row.Cells, r.header)
		if isRepeat {
			repeats.Add(row.Line)
		}
		return isRepeat
	})
	r.net.NoteLines(repeats, "The header was skipped where it is repeated")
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
	r.titles += count
	r.net.NoteLines(titles, "A title was skipped")
}

// findKnownHeader looks for a row of known names above the first row that is plainly an edge.
func (r *reader) findKnownHeader(width int) (at int, found bool) {
	for i, row := range r.Rows[:min(len(r.Rows), mostTitles)] {
		if r.isKnownHeader(i, width) {
			if r.Separator != sheet.Spaces || row.Width <= width {
				return i, true
			}
			// A title such as "Pipes from well to mill" has the names too, so a row that fits is preferred.
			at = i
			found = true
		}
		if row.Width == width && len(row.Cells) > 2 && numeral.IsAmount(row.Cells[2]) {
			break
		}
	}
	return at, found
}

func (r *reader) isKnownHeader(i, width int) bool {
	row := r.Rows[i]
	// R's header is one cell short, having no name for the row numbers.
	if row.Width < width-1 || row.Dict != "" || !r.hasKnownNames(row.Cells) {
		return false
	}
	// In a list of pairs, "u v" is an edge if its names are vertices elsewhere.
	areAsked := slices.Contains(row.Cells, r.net.Asked.From) && slices.Contains(row.Cells, r.net.Asked.To)
	return len(row.Cells) > 2 || areAsked || !namesVertexElsewhere(r.Rows, i)
}

// hasKnownNames reports whether cells are words, among them usual names of columns or the one that the user gave.
func (r *reader) hasKnownNames(cells []string) bool {
	if len(cells) < 2 || len(cells) > sheet.MostNamedColumns {
		return false
	}
	if slices.ContainsFunc(cells, isMeasure) { // Columns may be named by years, but u v 3 is an edge.
		has := func(name string) bool { return slices.Contains(cells, name) }
		return has("from") && has("to") || has("source") && has("target")
	}
	if column.NameEnds(cells) {
		return true
	}
	if r.net.Asked.From != "" {
		if _, err := column.Find(cells, r.net.Asked.From); err == nil {
			return true
		}
	}
	hasNumbers := column.Weight(cells) != column.None || column.Length(cells) != column.None
	return hasNumbers && (len(cells) > 2 || isPathName(cells[0]))
}

// startsWithUnknownHeader reports whether the first row is words that name no vertex, above a row with numbers.
func startsWithUnknownHeader(rows []sheet.Row) bool {
	if len(rows) < 2 {
		return false
	}
	first, second := rows[0].Cells, rows[1].Cells
	if len(first) < 2 || hasNumber(first) {
		return false
	}
	// Two words could well be an edge, unless the vertices below them are numbered.
	abovePairOfNumbers := len(second) == 2 && allNumbers(second)
	abovePaths := isPathName(first[0]) && numeral.IsAmount(rows[len(rows)-1].Cell(1))
	aboveNumber := hasNumber(second) || slices.ContainsFunc(second[min(2, len(second)):], numeral.IsAmount)
	hasWordsOnly := !slices.ContainsFunc(first[2:], numeral.IsAmount)
	isUnlike := len(first) > 2 && aboveNumber && hasWordsOnly || abovePairOfNumbers || abovePaths
	return isUnlike && !namesVertexElsewhere(rows, 0)
}

// mayStartWithHeadings reports whether the first row is words that name no vertex, and are not made like the names
// below them.
func mayStartWithHeadings(rows []sheet.Row) bool {
	if len(rows) < 2 || len(rows[0].Cells) < 2 || rows[0].Dict != "" {
		return false
	}
	first := rows[0].Cells
	hasAmounts := hasNumber(first) || slices.ContainsFunc(first[2:], numeral.IsAmount)
	if hasAmounts && !countsFromZero(first) {
		return false
	}
	isAlike := stemOf(first[0]) == stemOf(rows[1].Cells[0]) && stemOf(first[1]) == stemOf(rows[1].Cell(1))
	return !isAlike && !namesVertexElsewhere(rows, 0)
}

// startsWithHeadings reports whether such a row has the words of a header, or is all that keeps the rest from being
// one tree.
func startsWithHeadings(rows []sheet.Row) bool {
	const fewestBelow = 3
	if !mayStartWithHeadings(rows) {
		return false
	}
	hasHeading := func(row sheet.Row) bool {
		return slices.ContainsFunc(firstTwo(row), func(cell string) bool {
			return column.IsHeading(cell) || column.IsWeightOrLength(cell)
		})
	}
	if hasHeading(rows[0]) && !hasHeading(rows[1]) {
		return true
	}
	return len(rows) > fewestBelow && joinOf(rows[1:], 0, 1).pieces == 1
}

// countsFromZero recognises the header 0, 1, 2 that pandas gives to columns without names.
func countsFromZero(cells []string) bool {
	for at, cell := range cells {
		if cell != strconv.Itoa(at) {
			return false
		}
	}
	return true
}

// stemOf returns what names in a series share: n for n1 and n2, and one sign for all single letters.
func stemOf(name string) string {
	if utf8.RuneCountInString(name) == 1 && !hasOnlyDigits(name) {
		return "?"
	}
	return strings.TrimRightFunc(name, unicode.IsDigit)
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
	return !allAmounts(tail) && !namesVertexElsewhere(rows, i)
}

// namesVertexElsewhere reports whether one of a row's first two cells is among the first two of another row.
func namesVertexElsewhere(rows []sheet.Row, i int) bool {
	names := firstTwo(rows[i])
	from, _ := column.Ends(names)
	isHeaderAgain := func(other sheet.Row) bool {
		return from != column.None && slices.Equal(other.Cells, rows[i].Cells)
	}
	for j, other := range rows {
		if j == i || len(other.Cells) < 2 || isHeaderAgain(other) {
			continue
		}
		if slices.Contains(names, other.Cells[0]) || slices.Contains(names, other.Cells[1]) {
			return true
		}
	}
	return false
}

// firstTwo returns the cells that name an edge's ends in a table without a header.
func firstTwo(row sheet.Row) []string { return row.Cells[:min(2, len(row.Cells))] }

func hasNumber(cells []string) bool { return slices.ContainsFunc(cells, numeral.LooksNumeric) }

// isMeasure reports whether a cell is a number, alone or with a usual unit. 2nd is not.
func isMeasure(cell string) bool {
	number, unit := numeral.CutUnit(cell)
	return numeral.LooksNumeric(number) && (unit == "" || numeral.IsUsualUnit(unit))
}

func allNumbers(cells []string) bool {
	return !slices.ContainsFunc(cells, func(cell string) bool { return !numeral.LooksNumeric(cell) })
}

func allAmounts(cells []string) bool {
	return !slices.ContainsFunc(cells, func(cell string) bool { return !numeral.IsAmount(cell) })
}
