package edgelist

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"heartwood/internal/format/internal/column"
	"heartwood/internal/format/internal/scan"
	"heartwood/internal/format/internal/sheet"
)

// settleColumns names the columns, finds those of the two ends, and proposes those of weight and length.
func (r *reader) settleColumns() error {
	names := r.columnNames()
	r.showTable(names)
	if r.header == nil && len(names) > len(column.Positional) && (r.net.Asked.From == "" || r.net.Asked.To == "") {
		return scan.Errorf(r.Rows[0].Line, "there are %d columns and no header: "+
			"add one that names from, to, weight and length, or choose among column1 to column%[1]d", len(names))
	}
	r.width = len(names)
	r.net.Columns = names
	r.net.TakeUsualColumns()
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
	return nil
}

// columnNames returns a name for each column: the header's, or else one that goes by its place.
func (r *reader) columnNames() []string {
	width := usualWidth(r.Rows)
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

// findEnds takes the columns that the user chose, or else those with usual names, or else goes by their order.
func (r *reader) findEnds() (err error) {
	names, asked := r.net.Columns, r.net.Asked
	r.from, r.to = column.Ends(names)
	if r.from == column.None {
		r.assignInOrder()
	}
	if asked.From != "" {
		r.from, err = column.Find(names, asked.From)
		if err != nil {
			return err
		}
	}
	if asked.To != "" {
		r.to, err = column.Find(names, asked.To)
		if err != nil {
			return err
		}
	}
	if r.from == column.None || r.to == column.None || r.from == r.to {
		return fmt.Errorf("it is unclear which two of the columns %s name an edge's ends: "+
			"call them from and to, or choose them", column.List(names))
	}
	return nil
}

// assignInOrder reads a header without usual names for the ends as from, to, weight, length, leaving out an index
// and what is known by name. It gives up if too many columns are left.
func (r *reader) assignInOrder() {
	var free []int
	for at := range r.net.Columns {
		if !isIndex(r.net.Columns, at) && at != r.net.Weight && at != r.net.Length {
			free = append(free, at)
		}
	}
	roles := []*int{&r.from, &r.to}
	// Once the user chooses an end, the order says nothing about the numbers.
	if r.net.Asked.From == "" && r.net.Asked.To == "" {
		if r.net.Weight == column.None {
			roles = append(roles, &r.net.Weight)
		}
		if r.net.Length == column.None {
			roles = append(roles, &r.net.Length)
		}
	}
	if len(free) < 2 || len(free) > len(roles) {
		return
	}
	for i, at := range free {
		*roles[i] = at
	}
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
