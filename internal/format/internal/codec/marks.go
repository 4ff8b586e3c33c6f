package codec

import (
	"slices"

	"heartwood/internal/format/internal/network"
	"heartwood/internal/model/document"
)

// The attributes of the graph itself by which an export says what its vertices carry, and their values.
const (
	VertexWeightMark = "vertex_weight" // names the attribute that counts as the vertices' weight
	VertexWeightKey  = "weight"

	CoordinatesMark = "coordinates"
	Planar          = "planar"
	Geographic      = "geographic"
)

// Marks returns the marks that a document needs to be read back as it is.
func Marks(d *document.Document) []network.Attribute {
	var marks []network.Attribute
	if d.WeighsVertices() {
		marks = append(marks, network.Attribute{Key: VertexWeightMark, Value: VertexWeightKey})
	}
	switch {
	case d.Geographic:
		marks = append(marks, network.Attribute{Key: CoordinatesMark, Value: Geographic})
	case slices.ContainsFunc(d.Vertices, func(v document.Vertex) bool { return v.Site != nil }):
		marks = append(marks, network.Attribute{Key: CoordinatesMark, Value: Planar})
	}
	return marks
}

// HeedMarks applies the marks among a graph's attributes, once its vertices have been read.
func HeedMarks(n *network.Network, attribute func(key string) string) {
	if key := attribute(VertexWeightMark); key != "" {
		n.ProposeVertexWeight(key)
	}
	if attribute(CoordinatesMark) == Geographic {
		n.Geographic = true
	}
}
