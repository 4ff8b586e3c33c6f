package picture

import (
	"math"

	"heartwood/scene"
)

const (
	// denseScale is the scale of the names and labels that are brought in as they fit.
	denseScale = 0.85
	// With this many vertices in view, names would only hide the tree.
	mostNamed = 1200
	// With this many, so would dots.
	mostDots = 4000
	// A dot that has a weight, but no room to show it, is this many times as wide.
	weightedEnlargement = 2
)

// drawDense draws a tree that is too dense to letter in full: lines and dots for what is in view,
// then the names and labels for which there is room. Names take their room before labels.
func (p *treePainter) drawDense() {
	const (
		leastLineScale = 0.28
		zoomPerScale   = 70 // lines are at a scale of 1 where the rings are this far apart
	)
	scale := denseScale * p.Unit
	p.scale = math.Max(leastLineScale*p.Unit, math.Min(scale, lesserScale(p.camera)/zoomPerScale))
	if p.look != nil {
		p.scale = math.Max(p.scale, mapLineScale*p.Unit)
	}
	p.shadeWeights()
	p.drawRings()
	p.drawHalos()
	longEdges := p.drawVisibleEdges(scale)

	room := newOccupancy(p.View)
	visible := p.visibleVertices(room)
	if len(visible) >= mostNamed {
		longEdges = nil
	}
	named := p.drawNames(longEdges, room, scale)
	p.drawDots(visible, named)
	if !p.marks.Bare {
		for _, edge := range longEdges {
			p.drawLabelIfFree(edge, room, scale)
		}
	}
}

// drawVisibleEdges returns those of the edges it draws that are long enough for lettering of a scale.
func (p *treePainter) drawVisibleEdges(scale float64) (long []int) {
	const (
		leastZoom   = 24 // with the rings closer than this, nothing is lettered
		leastLength = 26
		closeUpSize = 2500 // across a map, whose edges may be of any length
	)
	zoomedIn := math.Max(p.camera.Scale.X, p.camera.Scale.Y) > leastZoom*p.Unit ||
		p.look != nil && p.Bounds.Size().Length()*p.camera.Scale.X > closeUpSize*p.Unit
	// With a filter of their own, marked edges are never left out for the sake of plain ones.
	plain := p.newLineFilter(len(p.Edges))
	marked := p.newLineFilter(len(p.Edges))
	for edge, line := range p.edgesOnScreen {
		filter := plain
		if p.marks.edgeTone(edge) > Removed {
			filter = marked
		}
		a, b := line.from, line.to
		if !filter.keeps(a, b) {
			continue
		}
		p.drawEdge(edge)
		if along := a.Sub(b); zoomedIn && along.Dot(along) > leastLength*leastLength*scale*scale {
			long = append(long, edge)
		}
	}
	return long
}

// visibleVertices lists the vertices in view and counts them in their squares.
// Of those that crowd into one square it keeps only the first few, and any root.
func (p *treePainter) visibleVertices(room occupancy) (visible []int) {
	const mostPerSquare = 2
	isWeighed := len(p.shadings().vertices.starts) > 0 // if not, no vertex need be looked up
	for v, at := range p.verticesOnScreen {
		if !p.View.Holds(at) {
			continue
		}
		if count := room.cell(at); *count < mostPerSquare || p.standsOut(v, *count, isWeighed) {
			*count++
			visible = append(visible, v)
		}
	}
	return visible
}

// standsOut reports whether a vertex is drawn even in a square that has some already.
func (p *treePainter) standsOut(v int, inSquare uint8, isWeighed bool) bool {
	const mostWithWeights = 4
	return p.marks.vertexTone(v) == Root || isWeighed && inSquare < mostWithWeights && p.Doc.Vertices[v].Weight != 0
}

// drawNames names the vertices that the marks ask for, and then those ends of the edges that have room.
// It reports which have been named.
func (p *treePainter) drawNames(edges []int, room occupancy, scale float64) map[int]bool {
	named := map[int]bool{}
	for _, v := range p.marks.Named {
		area := scene.Around(p.at(v), p.discSize(v, scale))
		p.drawVertex(v, area, scale)
		room.claim(area)
		named[v] = true
	}
	for _, edge := range edges {
		for _, v := range []int{p.Doc.Edges[edge].To, p.Doc.Edges[edge].From} {
			if _, tried := named[v]; !tried {
				named[v] = p.drawNameIfFree(v, room, scale)
			}
		}
	}
	return named
}

// drawNameIfFree reports whether there was room to draw a vertex with its name.
func (p *treePainter) drawNameIfFree(v int, room occupancy, scale float64) bool {
	if p.name(v) == "" || !p.View.Holds(p.at(v)) {
		return false
	}
	count := room.cell(p.at(v))
	*count-- // its own dot is not in the way
	for _, area := range p.discPlaces(v, p.camera, scale) {
		if room.claim(area) {
			p.drawVertex(v, area, scale)
			return true
		}
	}
	*count++
	return false
}

// drawLabelIfFree draws an edge's label if there is room near its middle.
func (p *treePainter) drawLabelIfFree(edge int, room occupancy, scale float64) {
	const (
		leastLength    = 44
		positionsTried = 5
	)
	route := p.routeOf(edge, p.camera)
	if route.from.Sub(route.to).Length() < leastLength*scale {
		return
	}
	half := p.labelSize(edge, scale)
	for _, share := range labelPositions[:positionsTried] {
		if area := scene.Around(route.at(share), half); p.View.Meets(area) && room.claim(area) {
			p.drawLabel(edge, area)
			return
		}
	}
}

// drawDots draws the vertices that have not been named. Those that the narration speaks of get
// their names all the same.
func (p *treePainter) drawDots(visible []int, named map[int]bool) {
	const narratedScale = 0.75
	withDots := len(visible) < mostDots
	for _, v := range visible {
		tone := p.marks.vertexTone(v)
		switch {
		case p.isNarrated(tone) && !named[v]:
			scale := narratedScale * p.Unit
			p.drawVertex(v, scene.Around(p.at(v), p.discSize(v, scale)), scale)
		case named[v]:
		case p.needsDot(v, withDots):
			p.drawDot(v, tone)
		}
	}
}

// isNarrated reports whether the narration speaks of the vertices that have a tone: of a root,
// and of active vertices in a step that is about one edge at most.
func (p *treePainter) isNarrated(tone Tone) bool {
	halos := p.marks.Halos
	return tone == Root || tone == Active && len(halos) > 0 && len(halos[0].Edges) <= 1
}

// needsDot reports whether a vertex is drawn. Dots would hide a map's lines, or shades, until those are magnified.
func (p *treePainter) needsDot(v int, haveRoom bool) bool {
	const leastZoom = 14
	vertex := &p.Doc.Vertices[v]
	linesComeFirst := p.look != nil || p.shades != nil && p.shades.edges.tellsApart()
	isMagnified := lesserScale(p.camera) > leastZoom*p.Unit
	return haveRoom && (!linesComeFirst || isMagnified || vertex.Weight != 0) || p.look != nil && vertex.IsRoot
}

func (p *treePainter) drawDot(v int, tone Tone) {
	colour := p.Theme.Colour(tone)
	if tone == Plain {
		colour = p.Theme.Muted
	}
	radius := dotRadius * p.scale
	if weight := p.Doc.Vertices[v].Weight; weight != 0 && p.shades != nil {
		strength := p.shades.vertices.strength(weight)
		radius = p.shadedRadius(strength)
		if tone == Plain {
			colour = p.Theme.shade(strength)
		}
	} else if weight != 0 || p.Doc.Vertices[v].IsRoot {
		radius *= weightedEnlargement
	}
	dot := p.Dot(p.vertexKey(VertexRole, v), vertexLayer, p.at(v), radius, colour)
	dot.Target = scene.Key{Role: VertexRole, A: v}
}
