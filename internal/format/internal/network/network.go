// Package network holds what every reader produces: named vertices, and edges whose attributes are still text.
//
// A reader only collects. It starts with [New] or [NewSparse], adds vertices (names.go) and edges with their
// attributes (columns.go), and leaves the numbers and the cycles to package forest.
package network

import (
	"fmt"
	"slices"

	"heartwood/engine"
	"heartwood/internal/format/internal/column"
	"heartwood/internal/format/internal/numeral"
	"heartwood/internal/format/internal/scan"
	"heartwood/internal/format/limit"
	"heartwood/internal/format/preview"
	"heartwood/internal/model/document"
	"heartwood/internal/text/words"
)

// A Reading says how to read a file. Whatever is left empty is taken from the content.
type Reading struct {
	Format         string
	From, To       string // columns
	Weight, Length string // columns or attributes, or Constant
	VertexWeight   string // a column or attribute of the vertices
	VertexKey      string // the column that names the vertices in a table of them
	Cycles         string // an engine.Cycles, or SpanCycles
}

// Constant stands in place of a column, and gives every edge the weight or length 1.
const Constant = preview.Constant

// SpanCycles is the way with cycles that keeps a spanning forest.
const SpanCycles = "span"

// A Network is a graph as a file gives it. It may have cycles, and the same edge twice.
type Network struct {
	Names []string // by vertex
	Edges []Edge

	Columns        []string // the names of the edges' values
	Weight, Length int      // the columns to take, or column.None

	// What a file says of its vertices is in vertices.go.
	VertexColumns []string // the names of the vertices' values
	VertexWeight  int      // the one to take, or column.None. A reader proposes one only for our own exports.
	Roots         []int    // the vertices from which the file hangs its trees
	TookVertexKey bool     // whether the key that was asked for has told which vertices the edges mean
	SharesColumns bool     // whether a vertex's values are also those of the edge above it
	Geographic    bool     // whether the sites are longitude and latitude
	SiteUnit      string   // that of other sites, if the format fixes it

	Sequence *document.Sequence // set if the vertices are its positions

	// Table is the top of the file as its user knows it, if that is a table. The page shows it.
	Table *Table

	// Title is set by a reader that has found the file to be of a narrower kind than its format's title says.
	Title string

	Style          numeral.Style // set if the user has said what the marks in numbers mean
	GroupingCommas bool          // whether the comma in 1,234 groups digits if nothing else tells
	MayGroupPoints bool          // whether the point in 1.234 deserves a warning if nothing else tells

	Sparse        bool         // whether an edge may lack an attribute, and then gets 1
	DecimalCommas bool         // whether the comma in 1,234 is a decimal comma if nothing else tells
	Shape         engine.Shape // set if the format implies one

	Part  string   // of the file, for refusals, if its lines are counted by parts: a workbook's sheet
	Asked Reading  // what the user chose
	Notes []string // sentences: what was skipped, merged or rounded

	vertexByName nameIndex
	vertexRows   []VertexRow // by vertex; may be shorter than Names
}

// An Edge joins two vertices, and remembers its line for messages.
type Edge struct {
	From, To int
	Line     int
	Values   []string // by column; may be shorter than the network's Columns
}

// Value returns what the edge has in a column, which may be nothing.
func (e *Edge) Value(at int) string {
	if at >= len(e.Values) {
		return ""
	}
	return e.Values[at]
}

// New returns an empty network for a table, in which every edge must fill the columns that are taken.
func New(asked Reading) *Network {
	return &Network{
		Weight:       column.None,
		Length:       column.None,
		VertexWeight: column.None,
		Asked:        asked,
	}
}

// NewSparse returns an empty network in which an edge may lack an attribute.
func NewSparse(asked Reading) *Network {
	n := New(asked)
	n.Sparse = true
	return n
}

// Expect makes room for a tree of so many edges, whose vertices are known by name.
func (n *Network) Expect(edges int) {
	n.Edges = slices.Grow(n.Edges, edges)
	n.Names = slices.Grow(n.Names, edges+1)
	n.vertexByName.reserve(edges + 1)
}

// Add appends an edge.
func (n *Network) Add(e Edge) { n.Edges = append(n.Edges, e) }

// CheckSize refuses a file as soon as it must be past the limit.
func (n *Network) CheckSize() error {
	if len(n.Edges) > limit.Rows || len(n.Names) > limit.Rows {
		return engine.ErrTooManyEdges
	}
	return nil
}

// Notef adds a sentence to the notes.
func (n *Network) Notef(format string, args ...any) {
	n.Notes = append(n.Notes, fmt.Sprintf(format, args...))
}

// NoteLines adds one note about all the lines of a tally, if it has any. The sentence comes without its full stop.
func (n *Network) NoteLines(lines scan.Tally, sentence string) {
	switch {
	case lines.Count == 1:
		n.Notef("%s (line %d).", sentence, lines.FirstLine)
	case lines.Count > 1:
		n.Notef("%s (line %d and %s more).", sentence, lines.FirstLine, words.Grouped(lines.Count-1))
	}
}
