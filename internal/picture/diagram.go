package picture

import (
	"math"

	"heartwood/layout"
	"heartwood/scene"
)

// A Diagram is a forest drawn in layers, such as a decomposition tree.
type Diagram struct {
	Title string // stands at its top left; it may be empty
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

// A diagramPainter draws the nodes of a diagram that has been fitted into an area.
type diagramPainter struct {
	*Canvas
	boxes  []nodeBox // by node
	radius float64
}

// Draw fills an area with the diagram, from the top.
func (d *Diagram) Draw(c *Canvas, area scene.Rect) {
	if d.Title != "" {
		size := LegibleSize * c.PanelUnit(area)
		at := area.Min.Add(XY(size/2, size))
		c.Text(scene.Key{Role: "diagram title"}, CellLayer, at, d.Title, size, c.Theme.Muted).Align = flushLeft
	}
	p := d.fit(c, area)
	for _, box := range p.boxes {
		if box.Hidden {
			continue
		}
		var arrival Point
		if box.Parent >= 0 && !d.Nodes[box.Parent].Hidden {
			from := p.boxes[box.Parent].at
			p.drawBranch(box.Node, from, box.at)
			arrival = from.Sub(box.at)
		}
		c.Arriving(arrival, growthDelay, func() { p.drawNode(box) })
	}
}

// fit lays the nodes out in columns and layers, and spreads those over an area.
func (d *Diagram) fit(c *Canvas, area scene.Rect) diagramPainter {
	const (
		widestColumn    = 96
		tallestLayer    = 52
		largestRadius   = 17
		narrowRadius    = 11 // however narrow the columns, since few layers have a node in each
		radiusPerColumn = 0.46
		radiusPerLayer  = 0.42
	)
	// The forest hangs under one root that is not drawn, so its first layer is at a depth of 1.
	parent := make([]int, len(d.Nodes)+1)
	for i, node := range d.Nodes {
		parent[i+1] = node.Parent + 1
	}
	at := layout.Layered(parent)[1:]
	var last Point // column and layer, from 0
	for _, p := range at {
		last = XY(math.Max(last.X, p.X), math.Max(last.Y, p.Y-1))
	}

	pitch := Point{
		X: math.Min(area.Size().X/(last.X+1), widestColumn*c.Unit),
		Y: math.Min(area.Size().Y/(last.Y+1), tallestLayer*c.Unit),
	}
	radius := min(largestRadius*c.Unit, max(pitch.X*radiusPerColumn, narrowRadius*c.Unit), pitch.Y*radiusPerLayer)

	boxes := make([]nodeBox, len(at))
	layers := make([][]*nodeBox, int(last.Y)+1)
	for i, p := range at {
		place := XY(area.Centre().X+(p.X-last.X/2)*pitch.X, area.Min.Y+(p.Y-0.5)*pitch.Y)
		boxes[i] = nodeBox{Node: d.Nodes[i], at: place}
		depth := int(p.Y) - 1
		layers[depth] = append(layers[depth], &boxes[i])
	}
	for _, layer := range layers {
		diagramLayer{boxes: layer, left: area.Min.X, width: area.Size().X, radius: radius, unit: c.Unit}.arrange()
	}
	return diagramPainter{Canvas: c, boxes: boxes, radius: radius}
}

// drawBranch draws the line from a node's parent to the node.
func (p *diagramPainter) drawBranch(node Node, from, to Point) {
	const (
		largestWidth    = 1.5
		leastWidth      = 0.4 // on the screen
		widthsPerRadius = 3
		dash            = 4
	)
	width := math.Min(largestWidth*p.Unit, p.radius/widthsPerRadius+leastWidth)
	line := p.Line(scene.Key{Role: "branch", A: node.ID}, LinkLayer, from, to, width, p.Theme.Edge)
	line.Grows = true
	line.Delay = growthDelay
	if node.Tone == Faint || node.Tone == Removed {
		line.Dash = dash * p.Unit
		line.Stroke = p.Theme.Colour(Faint)
	}
}

func (p *diagramPainter) drawNode(box nodeBox) {
	key := scene.Key{Role: NodeRole, A: box.ID}
	p.Node(key, key, CellLayer, scene.Around(box.at, box.half), box.text, box.size, box.Tone)
}
