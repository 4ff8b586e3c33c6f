package picture

import (
	"math"

	"heartwood/internal/text/words"
	"heartwood/layout"
	"heartwood/scene"
)

// NodeRole is the role of a diagram's targets. Their A is the node's ID.
const NodeRole = "node"

// A Diagram is a forest drawn in layers, such as a decomposition tree.
type Diagram struct {
	Nodes []Node // each after its parent
}

// A Node is one vertex of a diagram.
type Node struct {
	ID     int
	Parent int // an index into Nodes, or -1
	Label  string
	Tone   Tone
	Hidden bool // it only keeps its place free
}

// Draw fills an area with the diagram, from the top.
func (d *Diagram) Draw(c *Canvas, area scene.Rect) {
	parent := make([]int, len(d.Nodes)+1) // under one root that is not drawn
	for i, n := range d.Nodes {
		parent[i+1] = n.Parent + 1
	}
	at := layout.Layered(parent)[1:]
	var extent Point
	for _, p := range at {
		extent = XY(math.Max(extent.X, p.X), math.Max(extent.Y, p.Y-1))
	}
	room := area.Size()
	pitch := XY(math.Min(room.X/(extent.X+1), 96*c.Unit), math.Min(room.Y/(extent.Y+1), 52*c.Unit))
	radius := math.Min(14*c.Unit, math.Min(pitch.X*0.46, pitch.Y*0.4))
	place := func(i int) Point {
		return XY(area.Centre().X+(at[i].X-extent.X/2)*pitch.X, area.Min.Y+(at[i].Y-0.5)*pitch.Y)
	}
	for i, n := range d.Nodes {
		if n.Hidden {
			continue
		}
		var arrival Point
		if n.Parent >= 0 && !d.Nodes[n.Parent].Hidden {
			line := c.Line(scene.Key{Role: "branch", A: n.ID}, LinkLayer, place(n.Parent), place(i), math.Min(1.5*c.Unit, radius/3+0.4), c.Theme.Edge)
			if line.Grows, line.Delay = true, 0.2; n.Tone == Faint || n.Tone == Removed {
				line.Dash, line.Stroke = 4*c.Unit, c.Theme.Colour(Faint)
			}
			arrival = place(n.Parent).Sub(place(i))
		}
		size, half := radius*0.95, XY(radius, radius)
		label := words.Shorten(n.Label, max(3, int(pitch.X/size*1.5)))
		if needed := Width(label, size, true)/2 + 0.3*radius; size < 7 || needed > math.Max(radius, pitch.X*0.48) {
			label = ""
		} else if needed > radius {
			half.X = needed
		}
		key := scene.Key{Role: NodeRole, A: n.ID}
		c.Arriving(arrival, 0.2, func() { c.Node(key, key, CellLayer, scene.Around(place(i), half), label, size, n.Tone) })
	}
}
