package edgelist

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

// settleColumns finds the columns of the two ends, and proposes those of weight and length.
func (r *reader) settleColumns() error {
	names := r.net.Columns
	if r.header == nil && len(names) > len(column.Positional) && (r.net.Asked.From == "" || r.net.Asked.To == "") {
		return scan.Errorf(r.Rows[0].Line, "there are %d columns and no header: "+
			"add one that names from, to, weight and length, or choose among column1 to column%[1]d%s",
			len(names), r.otherKindsHint())
	}
	if err := r.findEnds(); err != nil {
		return err
	}
	r.net.Table.From = r.from
	r.net.Table.To = r.to
	if err := checkUnique(names, r.from, r.to, r.net.Weight, r.net.Length); err != nil {
		return err
	}
	r.reserve(r.from)
	r.reserve(r.to)
	if r.net.Length != column.None && r.net.Asked.Length == "" && column.IsCost(names[r.net.Length]) {
		r.net.Notef("The cost in %q was taken as the length, which --min and --max bound. "+
			"Choose another with --length.", names[r.net.Length])
	}
	return r.checkUnitColumn()
}

func (r *reader) otherKindsHint() string {
	if !allNumbers(r.Rows[0].Cells) {
		return ""
	}
	return fmt.Sprintf(". If it is a list of numbers or a matrix, use --format %s or %s", chainKind, matrixKind)
}

// nameColumns names the columns, and takes those that have the usual names for weight and length.
func (r *reader) nameColumns() {
	names := r.columnNames()
	r.showTable(names)
	r.width = len(names)
	r.net.Columns = names
	if r.width <= sheet.MostNamedColumns {
		r.net.TakeUsualColumns()
	}
}

// columnNames returns a name for each column: the header's, or else one that goes by its place.
func (r *reader) columnNames() []string {
	width := sheet.UsualWidth(r.Rows)
	if r.header != nil {
		if width == len(r.header)+1 && startWithRowNumbers(r.Rows) {
			return append([]string{""}, r.header...) // R leaves the column of row numbers out of the header.
		}
		return slices.Clone(r.header)
	}
	if width <= len(column.Positional) {
		return slices.Clone(column.Positional[:width])
	}
	return numberedColumns(width)
}

func numberedColumns(width int) []string {
	names := make([]string, width)
	for i := range names {
		names[i] = "column" + strconv.Itoa(i+1)
	}
	return names
}

func startWithRowNumbers(rows []sheet.Row) bool {
	for i, row := range rows {
		if row.Cells[0] != strconv.Itoa(i+1) {
			return false
		}
	}
	return true
}

// takenColumn returns the column that will give weights or lengths: the one asked for, or else the one proposed.
func (r *reader) takenColumn(asked string, proposed int) int {
	if asked == "" {
		return proposed
	}
	at, _ := column.Find(r.net.Columns, asked) // A column that is not there is refused later.
	return at
}

// checkUnitColumn refuses lengths whose units stand in a column of their own, and differ.
func (r *reader) checkUnitColumn() error {
	isUnitColumn := func(name string) bool {
		name = strings.TrimSuffix(strings.ToLower(name), "s")
		isOfLength := strings.HasPrefix(name, "len") && strings.HasSuffix(name, "unit")
		return isOfLength || slices.Contains([]string{"unit", "einheit", "unité", "unidad", "unità"}, name)
	}
	at := slices.IndexFunc(r.net.Columns, isUnitColumn)
	if at == column.None || r.takenColumn(r.net.Asked.Length, r.net.Length) == column.None {
		return nil
	}
	first := slices.IndexFunc(r.Rows, func(row sheet.Row) bool { return numeral.IsLengthUnit(row.Cell(at)) })
	if first < 0 {
		return nil
	}
	unit := r.Rows[first].Cell(at)
	for _, row := range r.Rows[first:] {
		if other := row.Cell(at); !strings.EqualFold(other, unit) && numeral.IsLengthUnit(other) {
			return scan.Errorf(row.Line, "the units are mixed: this length is in %s, but that on line %d is in %s. "+
				"Give the column one unit", other, r.Rows[first].Line, unit)
		}
	}
	return nil
}

// hasNumbers reports whether a column has a number in one of the first rows.
func (r *reader) hasNumbers(at int) bool {
	return slices.ContainsFunc(r.sample(), func(row sheet.Row) bool { return isFigure(row.Cell(at)) })
}

// isFigure reports whether a cell is a number in digits, rather than a word such as NaN.
func isFigure(cell string) bool { return strings.ContainsAny(cell, digits) && numeral.IsAmount(cell) }

// sample returns the first rows, which are enough to tell what a table is like.
func (r *reader) sample() []sheet.Row {
	const sampleRows = 500
	return r.Rows[:min(len(r.Rows), sampleRows)]
}

// isIndex reports whether a column's name says that it only numbers the rows.
func isIndex(names []string, at int) bool {
	name := names[at]
	if name == "" || strings.HasPrefix(name, "Unnamed: ") { // as pandas writes its index
		return true
	}
	return at == 0 && len(names) > 2 && column.IsIndex(name)
}

// checkUnique refuses a table in which a later column has the name of one that is taken.
func checkUnique(names []string, taken ...int) error {
	for _, at := range taken {
		if at == column.None {
			continue
		}
		isNamesake := func(name string) bool { return strings.EqualFold(name, names[at]) }
		if slices.ContainsFunc(names[at+1:], isNamesake) {
			return fmt.Errorf("two columns are called %q: rename one", names[at])
		}
	}
	return nil
}

// reserve keeps the column of an end from being taken, or offered, for weight or length.
func (r *reader) reserve(end int) {
	r.net.Columns[end] = ""
	if r.net.Weight == end {
		r.net.Weight = column.None
	}
	if r.net.Length == end {
		r.net.Length = column.None
	}
}
