package edgelist

// This file reads the rows below the header as edges.

import (
	"slices"
	"strings"

	"heartwood/internal/format/internal/column"
	"heartwood/internal/format/internal/network"
	"heartwood/internal/format/internal/scan"
	"heartwood/internal/format/internal/sheet"
	"heartwood/internal/model/document"
	"heartwood/internal/text/words"
)

const rowsInBatch = 64

func (r *reader) readRows() error {
	r.hasDicts = r.Rows[0].Dict != ""
	r.net.Sparse = r.hasDicts
	r.net.Expect(len(r.Rows))
	var names []string
	for batch := range slices.Chunk(r.Rows, rowsInBatch) {
		names = names[:0]
		for i := range batch {
			names = append(names, batch[i].Cell(r.from), batch[i].Cell(r.to))
		}
		r.net.Foresee(names)
		for i := range batch {
			if err := r.readRow(&batch[i]); err != nil {
				return err
			}
		}
	}
	if r.hasDicts {
		r.net.TakeUsualColumns()
	}
	return nil
}

// readRow adds a row's edge, or its vertex if it names only one.
func (r *reader) readRow(row *sheet.Row) error {
	if r.hierarchy != nil && r.hierarchy.isRoot(*row) && r.fits(row) {
		r.addRoot(*row)
		return nil
	}
	from := r.name(row, r.from)
	to := r.name(row, r.to)
	hasOneName := (from == "") != (to == "")
	if hasOneName && (row.Width >= r.width || r.Separator == sheet.Spaces && row.Width == 1) {
		r.addLoneVertex(from+to, *row)
		return nil
	}
	switch {
	case !r.fits(row):
		return r.widthError(*row)
	case from == "":
		return scan.Errorf(row.Line, "the row names no vertex")
	case to == "":
		return scan.Errorf(row.Line, "the edge from %s has no other end", from)
	case r.hasDicts != (row.Dict != ""):
		return scan.Errorf(row.Line, "only some lines have attributes in braces")
	}
	values, err := r.values(row)
	if err != nil {
		return scan.AtLine(row.Line, err)
	}
	r.net.Add(network.Edge{From: r.net.Vertex(from), To: r.net.Vertex(to), Line: row.Line, Values: values})
	if r.hierarchy != nil {
		r.offerNumbers(*row, r.net.Vertex(row.Cell(r.hierarchy.child)))
	}
	return nil
}

// name returns the name of the vertex in a row's column.
func (r *reader) name(row *sheet.Row, at int) string {
	if r.exported {
		return unescapeFormula(document.CleanName(row.Cell(at)))
	}
	return row.Cell(at)
}

func (r *reader) values(row *sheet.Row) ([]string, error) {
	if r.hasDicts {
		return readDict(r.net, row.Dict)
	}
	return row.Cells, nil
}

func (r *reader) addLoneVertex(name string, row sheet.Row) {
	dropsNumber := r.net.Weight != column.None && row.Cell(r.net.Weight) != ""
	isWeighed := r.exported && row.Cell(exportedVertexWeight) != ""
	if !r.net.HasVertex(name) && !isWeighed || dropsNumber {
		r.loneNames.Add(row.Line)
	}
	v := r.net.Vertex(name)
	if isWeighed {
		r.net.SetVertex(v, row.Line, vertexWeightColumn, row.Cell(exportedVertexWeight))
	}
}

// fits reports whether a row has the table's columns. It may end early if only unused columns are missing, but not
// among spaces, which do not show which cell was left out.
func (r *reader) fits(row *sheet.Row) bool {
	if len(row.Cells) > r.width {
		return false
	}
	if row.Width >= r.width {
		return true
	}
	lastUsed := max(r.from, r.to, r.net.Weight, r.net.Length)
	return r.Separator != sheet.Spaces && row.Width > lastUsed
}

// widthError refuses a row that does not fit, with the likeliest cause.
func (r *reader) widthError(row sheet.Row) error {
	isLast := row.Line == r.Rows[len(r.Rows)-1].Line
	hint := ""
	switch {
	case row.Width < r.width && isLast:
		hint = ": is the file cut off?"
	case row.Width < r.width && r.Separator == sheet.Spaces:
		hint = ": fill each gap, and put a name that starts with # in double quotes"
	case row.Width > r.width && r.Separator == sheet.Spaces:
		hint = ": put a name with spaces in double quotes"
	case row.Width > r.width && r.Separator == ',':
		hint = ": put a name or number with a comma in double quotes"
	}
	return scan.Errorf(row.Line, "the row has %s instead of %d%s", words.Count(row.Width, "column"), r.width, hint)
}

// mendIDs undoes what pandas does to a column of ids with a gap: it writes 7 as 7.0, which would be another vertex
// than the 7 in the other column.
func (r *reader) mendIDs() {
	mendFloatNames(r.Rows, r.from, r.to)
	mendFloatNames(r.Rows, r.to, r.from)
}

// mendFloatNames changes nothing unless both columns look like that in every row.
func mendFloatNames(rows []sheet.Row, floats, integers int) {
	for _, row := range rows {
		id, isFloat := strings.CutSuffix(row.Cell(floats), ".0")
		isFloatOrGap := isFloat && hasOnlyDigits(id) || id == "" || isNoParent(id)
		other := row.Cell(integers)
		if !isFloatOrGap || !hasOnlyDigits(other) && !isNoParent(other) {
			return
		}
	}
	for _, row := range rows {
		if floats < len(row.Cells) {
			row.Cells[floats] = strings.TrimSuffix(row.Cells[floats], ".0")
		}
	}
}

const digits = "0123456789"

func hasOnlyDigits(name string) bool { return strings.Trim(name, digits) == "" }
