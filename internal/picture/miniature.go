package picture

import (
	"math"

	"heartwood/scene"
)

// Miniature draws a figure small, as a map. What is not on stage takes the keys that it would have
// there, so that it is seen to fly between the two. The vertices with pins show however large the figure is.
func (c *Canvas) Miniature(f *Figure, m Marks, area scene.Rect, onStage func(v int) bool, pins ...int) {
	const (
		margin        = 10
		largestScale  = 30
		largestRadius = 3.6
		radiiPerRing  = 4
		leastWidth    = 0.8 // of a line on the screen
	)
	camera := scene.Fit(f.Bounds, area.Inset(margin*c.Unit, margin*c.Unit), largestScale*c.Unit, Stretch)
	radius := math.Min(largestRadius*c.Unit, lesserScale(camera)/radiiPerRing)
	p := &treePainter{Canvas: c, Figure: f, marks: m, camera: camera}
	p.drawMiniatureEdges(math.Max(radius/2, leastWidth), onStage)
	for _, v := range pins {
		c.Dot(p.vertexKey("map pin", v), ChipLayer, p.at(v), largestRadius*c.Unit, c.Theme.Colour(Active))
	}
	if radius < leastMarkRadius {
		return
	}
	p.drawMiniatureVertices(radius, onStage)
}

// miniatureRole gives a role of its own to the small copy of what is also on stage.
func miniatureRole(role string, onStage bool) string {
	if onStage {
		return "map " + role
	}
	return role
}

func (p *treePainter) drawMiniatureEdges(width float64, onStage func(v int) bool) {
	// With a filter of their own, emphasised edges are never left out for the sake of plain ones.
	plain := p.newLineFilter(len(p.Edges))
	emphasised := p.newLineFilter(len(p.Edges))
	for _, edge := range p.Edges {
		tone := p.marks.Edges[edge]
		filter := plain
		if tone.emphasised() {
			filter = emphasised
		}
		a, b := p.ends(edge)
		if !filter.keeps(p.at(a), p.at(b)) {
			continue
		}
		colour := p.Theme.Colour(tone)
		if tone == Removed {
			colour = p.Theme.Rule
		}
		role := miniatureRole(EdgeRole, onStage(a) && onStage(b))
		p.Line(p.edgeKey(role, edge), LinkLayer, p.at(a), p.at(b), width, colour)
	}
}

func (p *treePainter) drawMiniatureVertices(radius float64, onStage func(v int) bool) {
	for _, v := range p.Vertices {
		tone := p.marks.Vertices[v]
		colour := p.Theme.Colour(tone)
		role := miniatureRole(VertexRole, onStage(v))
		dot := p.Dot(p.vertexKey(role, v), CellLayer, p.at(v), radius, colour)
		if tone == Removed {
			dot.Fill = p.Theme.Paper
			outline(dot, hairline, colour)
		}
	}
}
