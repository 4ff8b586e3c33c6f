package picture

import (
	"math"

	"heartwood/internal/text/words"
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
	at     []Point // by node, on the screen
	pitch  Point   // from one column and one layer to the next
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
	for i, node := range d.Nodes {
		if node.Hidden {
			continue
		}
		var arrival Point
		if node.Parent >= 0 && !d.Nodes[node.Parent].Hidden {
			p.drawBranch(node, p.at[node.Parent], p.at[i])
			arrival = p.at[node.Parent].Sub(p.at[i])
		}
		c.Arriving(arrival, growthDelay, func() { p.drawNode(node, p.at[i]) })
	}
}

// fit lays the nodes out in columns and layers, and spreads those over an area.
func (d *Diagram) fit(c *Canvas, area scene.Rect) diagramPainter {
	const (
		widestColumn    = 96
		tallestLayer    = 52
		largestRadius   = 17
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
	for i, p := range at {
		at[i] = XY(area.Centre().X+(p.X-last.X/2)*pitch.X, area.Min.Y+(p.Y-0.5)*pitch.Y)
	}
	radius := math.Min(largestRadius*c.Unit, math.Min(pitch.X*radiusPerColumn, pitch.Y*radiusPerLayer))
	return diagramPainter{Canvas: c, at: at, pitch: pitch, radius: radius}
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

// drawNode widens a node to hold its label, or leaves the label out if the column has no room for it.
func (p *diagramPainter) drawNode(node Node, at Point) {
	const (
		textSize         = 0.95 // in radii
		padding          = 0.3  // in radii
		charactersPerEm  = 1.5
		fewestCharacters = 3
		widestHalf       = 0.48 // in columns
	)
	size := p.radius * textSize
	label := words.Shorten(node.Label, max(fewestCharacters, int(p.pitch.X/size*charactersPerEm)))
	half := XY(p.radius, p.radius)
	needed := Width(label, size, bold)/2 + padding*p.radius
	if size < leastNameSize || needed > math.Max(p.radius, p.pitch.X*widestHalf) {
		label = ""
	} else if needed > p.radius {
		half.X = needed
	}
	key := scene.Key{Role: NodeRole, A: node.ID}
	p.Node(key, key, CellLayer, scene.Around(at, half), label, size, node.Tone)
}
