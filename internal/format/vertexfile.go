package format

// This file reads a table of vertices, and tells one from a tree.

import (
	"bytes"

	"heartwood/internal/format/edgelist"
	"heartwood/internal/format/internal/column"
	"heartwood/internal/format/internal/vertextable"
	"heartwood/internal/format/limit"
)

func vertexTableOf(plain *edgelist.Plain) *vertextable.Table {
	table := &vertextable.Table{Columns: plain.Columns, Key: column.None, DecimalCommas: plain.DecimalCommas}
	for _, row := range plain.Rows {
		table.Rows = append(table.Rows, vertextable.Row{Line: row.Line, Cells: row.Cells})
	}
	return table
}

// sampleTable returns the table that a file starts with, if it has a header that does not name an edge's two ends.
func sampleTable(start []byte) *vertextable.Table {
	if len(start) >= limit.Sample {
		start = start[:bytes.LastIndexByte(start, '\n')+1]
	}
	plain, err := readPlain(start)
	if err != nil || !plain.HasHeader {
		return nil
	}
	if from, _ := column.Ends(plain.Columns); from != column.None {
		return nil
	}
	return vertexTableOf(plain)
}

// mayListVertices reports whether a file that starts with some bytes could be a table of vertices.
func mayListVertices(start []byte) bool { return sampleTable(start) != nil }

// listsVerticesOf reports whether a file that starts with some bytes is plainly about the vertices of a tree:
// one column names them, no other does nearly as well, and there are numbers beside them.
func listsVerticesOf(start []byte, names func() []string) bool {
	table := sampleTable(start)
	if table == nil {
		return false
	}
	matching, err := table.Match(names())
	if err != nil || matching.Joins || 2*matching.Strays.Count > len(table.Rows) {
		return false
	}
	placesThem := table.Axes().X != column.None
	return placesThem || matching.Rival == column.None && table.Numeric() != nil
}
