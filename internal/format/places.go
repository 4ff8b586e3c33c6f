package format

import (
	"heartwood/internal/format/internal/network"
	"heartwood/internal/model/document"
)

// keepPlaces gives a document that is still being made the roots and the coordinates of its file.
func keepPlaces(n *network.Network, d *document.Document) {
	for _, v := range n.Roots {
		d.Vertices[v].IsRoot = true
	}
	for v := range min(n.Described(), len(d.Vertices)) {
		d.Vertices[v].Site = n.VertexRow(v).Site
	}
	d.Geographic = n.Geographic
	d.Units.Site = n.SiteUnit
	d.Sequence = n.Sequence
}
