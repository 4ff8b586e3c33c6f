package graphml

import (
	"cmp"
	"encoding/xml"
	"math"
	"slices"
	"strings"

	"heartwood/internal/format/internal/column"
	"heartwood/internal/format/internal/network"
)

// placeInBox puts a vertex in the middle of the box that yEd draws it in. A group has two boxes, of which the first
// is for when it is open.
func (r *reader) placeInBox(box xml.StartElement) {
	node := r.innermost()
	if node.owner != "node" || r.net.VertexRow(node.index).Site != nil {
		return
	}
	x, hasX := middle(box, "X", "Width")
	y, hasY := middle(box, "Y", "Height")
	if hasX && hasY {
		r.net.SetSite(node.index, x, y)
	}
}

// keepLabel offers the text of a label in yEd as an attribute, since that is where its users write their numbers.
// The text stands before the elements that style the label.
func (r *reader) keepLabel(line int) {
	if len(r.open) == 0 {
		return
	}
	element := *r.innermost()
	if element.name != "EdgeLabel" && element.name != "NodeLabel" {
		return
	}
	if text := strings.TrimSpace(string(r.content)); text != "" {
		r.set(element, line, "label", text)
	}
}

// middle returns the middle of a box along one axis. Older versions of yEd write the names in small letters.
func middle(box xml.StartElement, startName, sizeName string) (float64, bool) {
	number := func(name string) (float64, bool) {
		return network.Coordinate(cmp.Or(attribute(box, name), attribute(box, strings.ToLower(name))))
	}
	at, found := number(startName)
	if size, hasSize := number(sizeName); hasSize {
		at += size / 2
	}
	return at, found && !math.IsInf(at, 0)
}

// placeByAttributes takes the sites from "x" and "y", as Gephi and OSMnx write them. OSMnx says that they are degrees.
func (r *reader) placeByAttributes() {
	x := slices.Index(r.net.VertexColumns, "x")
	y := slices.Index(r.net.VertexColumns, "y")
	if x == column.None || y == column.None {
		return
	}
	for v := range r.net.Names {
		row := r.net.VertexRow(v)
		r.net.ReadSite(v, row.Value(x), row.Value(y))
	}
	r.net.Geographic = strings.EqualFold(r.graphAttributes["crs"], "epsg:4326")
}
