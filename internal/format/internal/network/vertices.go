package network

import (
	"slices"
	"strings"

	"heartwood/internal/format/internal/column"
	"heartwood/internal/model/document"
)

// A VertexRow is what a file says of one vertex.
type VertexRow struct {
	Line   int      // 0 if it says nothing
	Values []string // by column; may be shorter than the network's VertexColumns
	Site   *document.Site
}

// Value returns what the vertex has in a column, which may be nothing.
func (r VertexRow) Value(at int) string { return (&Edge{Values: r.Values}).Value(at) }

// Described returns a number of vertices beyond which nothing has been said of any.
func (n *Network) Described() int { return len(n.vertexRows) }

// VertexRow returns what has been said of a vertex.
func (n *Network) VertexRow(v int) VertexRow {
	if v >= len(n.vertexRows) {
		return VertexRow{}
	}
	return n.vertexRows[v]
}

func (n *Network) rowOf(v int) *VertexRow {
	if missing := v + 1 - len(n.vertexRows); missing > 0 {
		n.vertexRows = append(n.vertexRows, make([]VertexRow, missing)...)
	}
	return &n.vertexRows[v]
}

// SetVertex gives a vertex an attribute. Each new key becomes a column, as long as there is room.
// Attributes with the usual names for coordinates become its site later, unless the reader has set one.
func (n *Network) SetVertex(v, line int, key, value string) {
	at := slices.Index(n.VertexColumns, key)
	if at == column.None {
		if len(n.VertexColumns) >= mostAttributes && !strings.EqualFold(key, n.Asked.VertexWeight) {
			return
		}
		at = len(n.VertexColumns)
		n.VertexColumns = append(n.VertexColumns, key)
	}
	row := n.rowOf(v)
	row.Line = line
	if missing := at + 1 - len(row.Values); missing > 0 {
		row.Values = append(row.Values, make([]string, missing)...)
	}
	row.Values[at] = strings.TrimSpace(value)
}

// SetSite gives a vertex its coordinates, which must be finite.
func (n *Network) SetSite(v int, x, y float64) { n.rowOf(v).Site = &document.Site{X: x, Y: y} }

// ProposeVertexWeight has an attribute count unasked. That is for our own exports, which say that it counted.
func (n *Network) ProposeVertexWeight(key string) {
	n.VertexWeight = slices.Index(n.VertexColumns, key)
}

// MissingWeight returns the weight of an edge that has none of its own: 0 beside weights on vertices, or else 1.
func (n *Network) MissingWeight() float64 {
	weighsVertices := n.Asked.VertexWeight != "" || n.VertexWeight != column.None
	if weighsVertices && n.Asked.Weight != Constant {
		return 0
	}
	return 1
}
