package sheet

// This file tells comments from rows whose first name starts like one, as #go and //server do.

import (
	"cmp"
	"slices"
	"strings"

	"heartwood/internal/format/internal/column"
	"heartwood/internal/format/internal/numeral"
	"heartwood/internal/format/limit"
)

const (
	commentMarks   = "#%/"
	mostHeaderLine = 1000 // Further down, no comment is taken for the header,
	widestHeader   = 200  // nor one with more cells.
)

// addComment keeps a line that starts like a comment, until all rows are known.
func (s *Sheet) addComment(number int, line string) {
	if len(s.marked) == limit.Rows {
		return
	}
	row, err := s.cutLine(number, line)
	if err == nil && len(row.Cells) > 0 { // A comment need not close its quotes.
		s.marked = append(s.marked, row)
	}
}

// settleComments moves to the rows those marked lines that prove to be rows. Of the others it counts those that look
// like rows, and keeps those that may be the header.
func (s *Sheet) settleComments() {
	if len(s.marked) == 0 {
		return
	}
	e := s.weighMarks()
	for _, row := range s.marked {
		if e.isRow(row) {
			s.Rows = append(s.Rows, row)
			s.MarkedRows.Add(row.Line)
			e.firstLine = min(e.firstLine, row.Line)
			continue
		}
		if e.looksLikeRow(row) {
			s.CommentedOut.Add(row.Line)
		}
		if row.Line < e.firstLine && len(s.Comments) < mostHeaderLine && len(row.Cells) <= widestHeader {
			s.Comments = append(s.Comments, s.withoutMark(row))
		}
	}
	s.marked = nil
	if s.MarkedRows.Count > 0 {
		slices.SortFunc(s.Rows, func(a, b Row) int { return cmp.Compare(a.Line, b.Line) })
	}
}

func (s *Sheet) withoutMark(row Row) Row {
	cells := slices.Clone(row.Cells)
	cells[0] = strings.Trim(bare(row), `" `)
	if cells[0] == "" && (s.Separator == Spaces || s.Separator == '\t' && len(cells) > UsualWidth(s.Rows)) {
		cells = cells[1:]
	}
	return newRow(row.Line, cells)
}

func bare(row Row) string { return strings.TrimLeft(row.Cells[0], commentMarks) }

// touchesMark reports whether no space follows the mark that starts a text.
func touchesMark(cell string) bool {
	rest := strings.TrimLeft(cell, commentMarks)
	return rest != cell && rest != "" && rest[0] != ' '
}

// markEvidence is what a sheet shows of its marked lines.
type markEvidence struct {
	width      int
	firstLine  int             // of the unmarked rows
	headerLine int             // set if no unmarked row follows the header
	hasNumbers bool            // whether the rows have numbers after their first cell
	isUsed     map[string]bool // for the first cells of marked lines, with and without the mark: whether it is a name
	namesMarks bool            // whether some names start with a mark
}

func (s *Sheet) weighMarks() markEvidence {
	e := markEvidence{width: UsualWidth(s.Rows), firstLine: limit.Bytes, isUsed: map[string]bool{}}
	var touching []Row
	for _, row := range s.marked {
		e.isUsed[row.Cells[0]] = false
		e.isUsed[bare(row)] = false
		if touchesMark(row.Cells[0]) {
			touching = append(touching, row)
		}
	}
	if len(s.Rows) == 0 {
		e.width = UsualWidth(touching)
		e.namesMarks = true
		e.hasNumbers = slices.ContainsFunc(touching, hasAmount)
	} else {
		last := s.Rows[len(s.Rows)-1]
		e.firstLine = s.Rows[0].Line
		e.hasNumbers = hasAmount(last)
		isLoneHeader := len(s.Rows) == 1 && slices.ContainsFunc(touching, hasAmount) || namesEnds(last)
		if !e.hasNumbers && isLoneHeader { // Then the marked lines below it are all that there is.
			e.width = len(last.Cells)
			e.namesMarks = true
			e.headerLine = last.Line
		}
	}
	for _, row := range s.Rows {
		for at, cell := range row.Cells {
			if _, isWatched := e.isUsed[cell]; at < endCells || isWatched && touchesMark(cell) {
				e.meet(cell)
			}
		}
	}
	for _, row := range touching {
		if e.fits(row) {
			e.meet(row.Cell(1))
		}
	}
	return e
}

func (e *markEvidence) meet(name string) {
	if _, isWatched := e.isUsed[name]; isWatched && name != "" {
		e.isUsed[name] = true
	}
	e.namesMarks = e.namesMarks || touchesMark(name)
}

// hasAmount reports whether a row has a number beside two names.
func hasAmount(row Row) bool {
	return len(row.Cells) > endCells && slices.ContainsFunc(row.Cells[1:], numeral.IsAmount)
}

func namesEnds(row Row) bool {
	return len(row.Cells) <= widestHeader && !slices.ContainsFunc(row.Cells, numeral.LooksNumeric) &&
		column.NameEnds(row.Cells)
}

// fits reports whether a marked line has the columns and the numbers of a row, and is no header.
func (e *markEvidence) fits(row Row) bool {
	hasColumns := len(row.Cells) >= endCells && (len(row.Cells) == e.width || row.Width == e.width)
	if !hasColumns || e.hasNumbers && !hasAmount(row) || row.Line < e.headerLine {
		return false
	}
	return row.Line > min(e.firstLine, mostHeaderLine) || !namesEnds(row)
}

func (e *markEvidence) isRow(row Row) bool {
	if e.isUsed[row.Cells[0]] {
		return len(row.Cells) == 1 && row.Width == e.width || e.fits(row)
	}
	return e.namesMarks && touchesMark(row.Cells[0]) && !e.isUsed[bare(row)] && e.fits(row)
}

func (e *markEvidence) looksLikeRow(row Row) bool {
	endsInNumber := len(row.Cells) > 2 && numeral.LooksNumeric(row.Cells[len(row.Cells)-1])
	standsAmongRows := row.Line > e.firstLine && len(row.Cells) == e.width
	return touchesMark(row.Cells[0]) && (endsInNumber || standsAmongRows || e.fits(row))
}
