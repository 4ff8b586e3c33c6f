// Package vertextable reads what is said of vertices: by the attributes in a tree's own file, or by a table beside it.
//
// Start at [Table], which is either. match.go finds the vertex of each row of a separate table, and numbers.go
// reads weights and coordinates from the rows.
package vertextable

import (
	"slices"

	"heartwood/internal/format/internal/column"
	"heartwood/internal/format/internal/network"
	"heartwood/internal/format/internal/numeral"
)

// A Table has rows about vertices. Several may be about the same one.
type Table struct {
	Columns       []string
	Rows          []Row
	Key           int // the column that names the vertices, or column.None for a file's own attributes
	DecimalCommas bool
	TookKey       bool // whether the file's reader has used the key that was asked for
}

// A Row is about one vertex.
type Row struct {
	Vertex int // or NoVertex
	Line   int
	Cells  []string // may be fewer than the columns
}

// NoVertex is the vertex of a row whose key is not in the tree.
const NoVertex = -1

// Cell returns what the row has in a column, which may be nothing.
func (r Row) Cell(at int) string {
	if at >= len(r.Cells) {
		return ""
	}
	return r.Cells[at]
}

// Own returns the attributes that a file gives its own vertices.
func Own(n *network.Network) *Table {
	t := &Table{Columns: n.VertexColumns, Key: column.None, DecimalCommas: n.DecimalCommas, TookKey: n.TookVertexKey}
	for v := range min(n.Described(), len(n.Names)) {
		if row := n.VertexRow(v); row.Values != nil {
			t.Rows = append(t.Rows, Row{Vertex: v, Line: row.Line, Cells: row.Values})
		}
	}
	return t
}

// Find returns the column of a name, or column.None.
func (t *Table) Find(name string) int {
	at, err := column.Find(t.Columns, name)
	if err != nil || name == "" {
		return column.None
	}
	return at
}

// Numeric lists the columns that could give weights: those with numbers, but for the key and the coordinates.
func (t *Table) Numeric() (names []string) {
	const sampleRows = 200
	sample := t.Rows[:min(len(t.Rows), sampleRows)]
	axes := t.Axes()
	for at, name := range t.Columns {
		hasNumber := func(r Row) bool { return numeral.IsAmount(r.Cell(at)) }
		hasAnotherPart := at == t.Key || at == axes.X || at == axes.Y || column.IsIndex(name)
		if name != "" && !hasAnotherPart && slices.ContainsFunc(sample, hasNumber) {
			names = append(names, name)
		}
	}
	return names
}
