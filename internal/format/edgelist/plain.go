package edgelist

import (
	"errors"
	"slices"

	"heartwood/internal/format/internal/forest"
	"heartwood/internal/format/internal/network"
	"heartwood/internal/format/internal/numeral"
	"heartwood/internal/format/internal/scan"
	"heartwood/internal/format/internal/sheet"
)

// A Plain is a table whose columns have been given no parts, such as one of vertices.
type Plain struct {
	Columns       []string    // the header's names, or else column1, column2…
	HasHeader     bool        // whether the file names its columns
	Rows          []sheet.Row // without titles, comments and the header; none is wider than Columns
	DecimalCommas bool        // as in a network
	Notes         []string    // sentences: what was skipped

	sheet *sheet.Sheet
}

// StyleOf finds the decimal mark of a column, and warns where that is a guess. The format that was asked for decides
// only what the column leaves open, since it speaks of another file too.
func (p *Plain) StyleOf(at int, format string) (style numeral.Style, warnings []string) {
	r := &reader{Sheet: p.sheet, net: network.New(network.Reading{}), wish: wishOf(format)}
	r.expectMarks()
	style = forest.StyleOfColumn(r.net, p.Rows, at)
	return style, r.net.Notes
}

// ReadPlain finds the header and the rows of a table that has numbers in it, whatever its separator.
func ReadPlain(text string) (*Plain, error) {
	table, err := sheet.Cut(text, sheet.WithComments)
	if err != nil {
		return nil, err
	}
	return plainOf(table)
}

// ReadPlainCells is [ReadPlain] for rows such as [ReadCells] takes.
func ReadPlainCells(rows []sheet.Row) (*Plain, error) {
	table, err := sheet.Of(rows)
	if err != nil {
		return nil, err
	}
	return plainOf(table)
}

func plainOf(table *sheet.Sheet) (*Plain, error) {
	r := &reader{Sheet: table, net: network.New(network.Reading{})}
	r.cleanCells()
	r.header = r.takePlainHeader()
	if len(r.Rows) == 0 {
		return nil, errors.New("the table has no rows")
	}
	columns := numberedColumns(sheet.UsualWidth(r.Rows))
	if r.header != nil {
		columns = r.columnNames()
	}
	r.width = len(columns)
	r.dropRepeatedHeaders()
	for _, row := range r.Rows {
		lacksUnknownCell := r.Separator == sheet.Spaces && row.Width < r.width
		if len(row.Cells) > r.width || lacksUnknownCell {
			return nil, r.widthError(row)
		}
	}
	r.net.NoteLines(r.CommentedOut, "A comment that looks like a row was skipped")
	return &Plain{
		Columns:       columns,
		HasHeader:     r.header != nil,
		Rows:          r.Rows,
		DecimalCommas: r.Separator == ';',
		Notes:         r.net.Notes,
		sheet:         table,
	}, nil
}

// takePlainHeader removes the titles and the header, which is the first row that fills the columns, if it starts with
// words where the rows below have numbers. A comment above the rows may be the header too.
func (r *reader) takePlainHeader() []string {
	if len(r.Rows) == 0 {
		return nil
	}
	width := sheet.UsualWidth(r.Rows)
	titles := 0
	for titles < min(len(r.Rows)-1, mostTitles) && isPlainTitle(r.Rows[titles:], width) {
		titles++
	}
	r.skipTitles(titles)
	if headsUnits(r.Rows) {
		header := r.takeRow().Cells
		r.dropUnitsRow()
		return header
	}
	if len(r.Rows) > 1 && hasWordAboveNumber(r.Rows[0], r.Rows[1]) {
		return r.takeRow().Cells
	}
	if len(r.Comments) > 0 {
		last := r.Comments[len(r.Comments)-1]
		if len(last.Cells) == width && !hasNumber(last.Cells) && !slices.Contains(last.Cells, "") {
			r.net.Notef("The comment on line %d was taken as the header.", last.Line)
			if r.CommentedOut == (scan.Tally{Count: 1, FirstLine: last.Line}) {
				r.CommentedOut = scan.Tally{}
			}
			return last.Cells
		}
	}
	return nil
}

// isPlainTitle reports whether the first of some rows is a title: it does not fill the columns, or it stands above
// a header.
func isPlainTitle(rows []sheet.Row, width int) bool {
	first := rows[0]
	if headsUnits(rows) {
		return false
	}
	if len(rows) > 2 && !hasNumber(rows[1].Cells) && len(rows[1].Cells) >= width && hasNumber(rows[2].Cells) {
		return len(first.Cells) != len(rows[1].Cells) || !hasNumber(first.Cells)
	}
	return len(first.Cells) == 1 && !hasNumber(first.Cells)
}

// headsUnits reports whether the first of some rows is a header with a row of units below it. A header such as ",kW"
// looks like such a row itself, but what stands above it is narrower.
func headsUnits(rows []sheet.Row) bool {
	return len(rows) > 2 && len(rows[0].Cells) >= len(rows[1].Cells) && isUnitsRow(rows[1], rows[2])
}

func hasWordAboveNumber(upper, lower sheet.Row) bool {
	for at := 1; at < len(upper.Cells); at++ {
		if upper.Cells[at] != "" && !numeral.IsAmount(upper.Cells[at]) && numeral.IsAmount(lower.Cell(at)) {
			return true
		}
	}
	return !hasNumber(upper.Cells) && hasNumber(lower.Cells)
}
