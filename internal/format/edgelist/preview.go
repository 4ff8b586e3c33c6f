package edgelist

import (
	"slices"
	"strings"

	"heartwood/internal/format/internal/column"
	"heartwood/internal/format/internal/network"
)

// showTable keeps the top of the table for the page, before any column has a part.
func (r *reader) showTable(names []string) {
	table := &network.Table{Columns: slices.Clone(names), From: column.None, To: column.None}
	for _, row := range r.Rows[:min(len(r.Rows), network.PreviewRows)] {
		cells := make([]string, len(names))
		for at := range cells {
			cells[at] = strings.Clone(row.Cell(at)) // so that the cell does not keep the whole file alive
		}
		table.Rows = append(table.Rows, cells)
	}
	r.net.Table = table
}

// mendable marks a refusal that another choice of columns might mend.
func (r *reader) mendable(err error) error {
	if r.net.Table == nil {
		return err
	}
	return &network.TableError{Table: r.net.Table, Cause: err}
}
