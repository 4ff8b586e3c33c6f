package xlsx

import (
	"cmp"
	"errors"
	"strconv"
	"strings"

	"heartwood/internal/format/internal/sheet"
	"heartwood/internal/format/limit"
)

// A few bytes can stand for a long shared string, or for thousands of gaps. So the limit applies to those too.
const (
	mostText  = limit.Bytes
	mostCells = limit.Bytes / 4
)

// A gridReader collects cells as their elements end.
type gridReader struct {
	*workbook
	grid grid

	line  int // of the current row
	next  int // the column of a cell that does not give its own
	cells []string

	// What has been met inside the current cell.
	value      string
	inline     richText
	hasFormula bool

	zeros      []address // of the formulas whose value is 0
	calculated bool      // whether any has another value
}

func (w *workbook) readGrid(t tab) (*grid, error) {
	r := &gridReader{workbook: w, grid: grid{name: t.name}}
	err := w.walk(t.part, r.take)
	if errors.Is(err, errBadCell) {
		return nil, damaged(t.part)
	}
	if err != nil {
		return nil, err
	}
	// A program that cannot calculate may store 0 for every formula, and leave the work to Excel.
	if w.recalculates && !r.calculated {
		for _, at := range r.zeros {
			r.grid.rows[r.grid.rowFrom(at.line)].Cells[at.column] = uncalculatedText
			r.grid.odd = append(r.grid.odd, oddCell{address: at, kind: uncalculated, text: uncalculatedText})
		}
	}
	r.grid.dropMargin()
	r.grid.dropRemarks()
	return &r.grid, nil
}

var errBadCell = errors.New("a cell or a row is out of place, or refers to nothing")

func (r *gridReader) take(e element) error {
	r.inline.add(e)
	switch {
	case e.name == "v" && e.parent == "c":
		r.value = e.text
	case e.name == "f" && e.parent == "c":
		r.hasFormula = true
	case e.name == "c" && e.parent == "row":
		return r.endCell(e)
	case e.name == "row":
		return r.endRow(e)
	case e.name == "mergeCell":
		return r.fillDown(e.attribute("ref"))
	}
	return nil
}

func (r *gridReader) endCell(e element) error {
	if r.next == 0 {
		if err := r.startRow(element{attributes: e.parentAttributes}); err != nil {
			return err
		}
	}
	at := address{column: r.next}
	if reference := e.attribute("r"); reference != "" {
		var isValid bool
		at, isValid = parseAddress(reference)
		if !isValid || at.column < r.next {
			return errBadCell
		}
	}
	at.line = r.line
	r.next = at.column + 1
	text, kind, err := r.shown(e)
	if err != nil {
		return err
	}
	switch {
	case kind != ordinary:
		r.grid.odd = append(r.grid.odd, oddCell{address: at, kind: kind, text: text})
	case r.hasFormula && text == "0":
		r.zeros = append(r.zeros, at)
	case r.hasFormula:
		r.calculated = true
	}
	r.value = ""
	r.hasFormula = false
	r.cells, err = r.put(r.cells, at.column, text)
	return err
}

// shown returns the text that a cell shows.
func (r *gridReader) shown(cell element) (text string, kind oddity, err error) {
	inline := r.inline.take()
	stored := strings.TrimSpace(r.value)
	switch storedAs := cell.attribute("t"); {
	case storedAs == "inlineStr", storedAs == "str":
		return cmp.Or(inline, unescape(stored)), ordinary, nil
	case stored == "" && r.hasFormula:
		return uncalculatedText, uncalculated, nil
	case stored == "":
		return "", ordinary, nil
	case storedAs == "s":
		index, err := strconv.Atoi(stored)
		if err != nil || index < 0 || index >= len(r.strings) {
			return "", ordinary, errBadCell
		}
		return r.strings[index], ordinary, nil
	case storedAs == "b" && stored == "0":
		return "FALSE", ordinary, nil
	case storedAs == "b":
		return "TRUE", ordinary, nil
	case storedAs == "e":
		return stored, failed, nil
	case storedAs == "d":
		return stored, date, nil
	case r.hasDateStyle(cell):
		return shownDate(stored, r.startsIn1904), date, nil
	}
	return shownNumber(stored), ordinary, nil
}

// put writes a text into a row, which it widens as far as needed.
func (w *workbook) put(cells []string, column int, text string) ([]string, error) {
	missing := max(0, column+1-len(cells))
	w.textRoom -= len(text)
	text = strings.TrimSpace(text)
	if text != "" {
		w.cellRoom -= missing
	}
	if w.cellRoom < 0 || w.textRoom < 0 {
		return nil, limit.ErrTooLargeUnpacked
	}
	if text == "" {
		return cells, nil
	}
	cells = append(cells, make([]string, missing)...)
	cells[column] = text
	return cells, nil
}

func (r *gridReader) startRow(row element) error {
	line := r.line + 1
	if number := row.attribute("r"); number != "" {
		line, _ = strconv.Atoi(number) // What is no number is out of place.
	}
	if line <= r.line || line > limit.Rows {
		return errBadCell
	}
	r.line = line
	return nil
}

func (r *gridReader) endRow(row element) error {
	if r.next == 0 {
		return r.startRow(row) // No cell has started it.
	}
	if len(r.cells) > 0 {
		r.grid.rows = append(r.grid.rows, sheet.Row{Line: r.line, Cells: r.cells})
		if row.isSet("hidden") {
			r.grid.hiddenRows.Add(r.line)
		}
	}
	r.cells = nil
	r.next = 0
	return nil
}

// fillDown repeats a cell in the rows that it is merged with, as when a parent stands beside all its children.
// One that is merged across columns is a heading, and stays as it is.
func (r *gridReader) fillDown(span string) error {
	first, last, _ := strings.Cut(span, ":")
	top, hasTop := parseAddress(first)
	bottom, hasBottom := parseAddress(last)
	rows := r.grid.rows[r.grid.rowFrom(top.line):]
	if !hasTop || !hasBottom || top.column != bottom.column || len(rows) == 0 || rows[0].Line != top.line {
		return nil
	}
	text := rows[0].Cell(top.column)
	for i := 1; text != "" && i < len(rows) && rows[i].Line <= bottom.line; i++ {
		var err error
		rows[i].Cells, err = r.put(rows[i].Cells, top.column, text)
		if err != nil {
			return err
		}
		r.grid.mergedCells.Add(rows[i].Line)
	}
	return nil
}
