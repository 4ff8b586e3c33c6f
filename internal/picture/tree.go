package picture

import (
	"image/color"
	"math"
	"slices"

	"heartwood/scene"
)

// RingRole is the role of the rings behind a tree.
const RingRole = "ring"

const (
	haloMargin = 7 // around a vertex's disc
	haloTint   = 0.17
)

// A treePainter draws one figure through one camera.
type treePainter struct {
	*Canvas
	*Figure
	marks  Marks
	camera scene.Camera
	scale  float64      // of lines and halos
	labels []scene.Rect // those drawn so far
	shades *shadings    // or nil, if weights are not shaded
}

// Tree draws a figure.
func (c *Canvas) Tree(f *Figure, m Marks, camera scene.Camera) {
	p := &treePainter{Canvas: c, Figure: f, marks: m, camera: camera}
	first := len(c.Frame)
	if f.look != nil {
		f.look.draw(p)
	} else {
		p.drawStraight()
	}
	f.lineScale = p.scale
	p.drawRanks(c.Frame[first:])
}

// drawStraight draws edges from vertex to vertex, lettered in full if that fits.
func (p *treePainter) drawStraight() {
	if l := p.letter(p.camera.Scale, p.Unit); l.fits() {
		p.drawLettered(l)
	} else {
		p.drawDense()
	}
}

// drawLettered draws every edge and vertex, with names and labels where a lettering has them.
func (p *treePainter) drawLettered(l *lettering) {
	p.scale = l.scale
	p.marks.Bare = p.marks.Bare || l.bare
	p.drawRings()
	p.drawHalos()
	for _, edge := range p.Edges {
		p.drawEdge(edge)
	}
	p.drawLetters(l)
}

// drawLetters draws the labels and the vertices of a lettering.
func (p *treePainter) drawLetters(l *lettering) {
	for i, edge := range p.Edges {
		p.drawLabel(edge, shifted(l.labels[i], p.camera.Origin))
	}
	for i, v := range p.Vertices {
		p.drawVertex(v, shifted(l.discs[i], p.camera.Origin), l.scale)
	}
}

// at returns where a vertex is on the screen.
func (p *treePainter) at(v int) Point { return p.camera.Show(p.At[v]) }

// isMap reports whether every vertex is pinned, so that neither rings nor pins would say anything.
func (f *Figure) isMap() bool {
	const leastPlaces = 4
	if len(f.Vertices) < leastPlaces || len(f.Vertices) > mostLettered {
		return false
	}
	return !slices.ContainsFunc(f.Vertices, func(v int) bool { return !f.isPinned(v) })
}

// drawRings draws the rings of a lone tree; in a forest they would cut through the other trees.
func (p *treePainter) drawRings() {
	const (
		wholeGap      = 0.99 // the figure's unit, less an allowance for rounding
		leastGap      = 14   // on the screen, whatever the Unit
		largestRadius = 4000 // likewise
		tint          = 0.75
	)
	isForest := len(p.Trees) > 1 && p.Trees[1].Size > 1
	if len(p.Trees) == 0 || p.look != nil || isForest || p.isMap() {
		return
	}
	tree := p.Trees[0]
	zoom := lesserScale(p.camera)
	inner := 0.0
	for depth, radius := range tree.Rings {
		if gap := radius - inner; gap > wholeGap && gap*zoom > leastGap && radius*zoom < largestRadius {
			p.Add(scene.Shape{
				Key:    scene.Key{Role: RingRole, A: depth},
				Kind:   scene.Ellipse,
				Layer:  ringLayer,
				A:      p.camera.Show(tree.Centre),
				B:      p.camera.Scale.Mul(radius),
				Width:  hairline,
				Stroke: scene.Mix(p.Theme.Paper, p.Theme.Rule, tint),
			})
		}
		inner = radius
	}
}

func (p *treePainter) drawHalos() {
	const (
		pointedTint   = 0.3
		pointedMargin = 3
		regionMargin  = 5
	)
	for i, halo := range p.marks.Halos {
		radius := (discRadius + haloMargin) * p.scale
		tint := haloTint
		switch {
		case halo.Tone == Pointed && i > 0: // it must stand out from the halos before it
			radius += pointedMargin * p.scale
			tint = pointedTint
		case halo.Tone >= firstGroup && halo.Rank == 0: // a region, within which a path's halo still shows
			radius += regionMargin * p.scale
		}
		p.drawHalo(halo, radius, p.Theme.Tint(halo.Tone, tint))
	}
}

func (p *treePainter) drawHalo(halo Halo, radius float64, colour color.NRGBA) {
	role := haloRole(halo.Tone)
	filter := p.newLineFilter(len(halo.Edges))
	for _, edge := range halo.Edges {
		p.step()
		if a, b := p.ends(edge); filter.keeps(p.at(a), p.at(b)) {
			p.stroke(role, edge, haloLayer, 2*radius, colour)
		}
	}
	for _, v := range halo.Vertices {
		p.Dot(p.vertexKey(role+" dot", v), haloLayer, p.at(v), radius, colour)
	}
}

// stroke adds a line along an edge.
func (p *treePainter) stroke(role string, edge int, layer uint8, width float64, colour color.NRGBA) *scene.Shape {
	route := p.routeOf(edge, p.camera)
	line := p.Line(p.edgeKey(role, edge), layer, route.from, route.to, width, colour)
	if route.bow != (Point{}) {
		route.bend(line)
	}
	return line
}

// drawEdge draws an edge along its route.
func (p *treePainter) drawEdge(edge int) {
	pen := p.penOf(edge)
	line := p.stroke(EdgeRole, edge, pen.layer, pen.width, pen.colour)
	line.Dash = pen.dash
	line.Target = scene.Key{Role: EdgeRole, A: edge}
}

// A pen is how an edge is drawn.
type pen struct {
	layer       uint8
	width, dash float64
	colour      color.NRGBA
}

// penOf draws an edge that is in play thick, and above the others.
func (p *treePainter) penOf(edge int) pen {
	const (
		markedWidth      = 4.6
		leastMarkedWidth = 2.2 // on the screen, so that it shows in the densest tree
		plainWidth       = 2.4
		faintWidth       = 1.8
		removedDash      = 6
		helperDash       = 7
	)
	tone := p.marks.edgeTone(edge)
	line := pen{layer: edgeLayer, width: faintWidth * p.scale, colour: p.Theme.EdgeColour(tone)}
	switch {
	case tone == Plain && p.shades != nil && p.shades.edges.tellsApart():
		strength := p.shades.edges.strength(p.Doc.Edges[edge].Weight)
		line.width = p.shadedWidth(strength)
		line.colour = p.Theme.shade(strength)
	case tone == Plain:
		line.width = plainWidth * p.scale
	case tone == Faint:
	case tone == Removed:
		line.dash = removedDash * p.Unit
	default:
		line.layer = markedEdgeLayer
		line.width = math.Max(markedWidth*p.scale, leastMarkedWidth)
		if p.shades != nil && p.shades.edges.tellsApart() {
			line.width = math.Max(line.width, p.shadedWidth(1))
		}
	}
	if p.isHelperEdge(edge) {
		line.dash = helperDash * p.scale
	}
	return line
}

// shadeWeights has what is drawn from now on show its weight, if the marks allow that.
func (p *treePainter) shadeWeights() {
	if p.marks.Weighed {
		p.shades = p.shadings()
	}
}

// drawLabel fills a pill with an edge's weight, in bold, and its length.
func (p *treePainter) drawLabel(edge int, area scene.Rect) {
	const (
		borderWidth = 1.1
		delay       = 0.45
	)
	if note, noted := p.marks.Notes[edge]; noted && !area.Empty() {
		p.drawNote(edge, note, area)
		return
	}
	tone := p.marks.edgeTone(edge)
	if p.marks.Bare || tone == Removed || p.isUnlabelled(edge) {
		return
	}
	p.labels = append(p.labels, area)
	scale := area.Size().Y / labelHeight
	size := labelTextSize * scale
	style, lengthInk := p.labelStyle(tone)
	weight, length := p.labelText(edge)
	join := XY(area.Min.X+(labelPadding+Width(weight, labelTextSize, bold))*scale, area.Centre().Y)
	p.Arriving(Point{}, delay, func() {
		pill := p.Box(p.edgeKey(LabelRole, edge), labelLayer, area, area.Size().Y/2, style.fill)
		outline(pill, math.Max(hairline, borderWidth*scale), style.border)
		pill.Target = scene.Key{Role: LabelRole, A: edge}

		text := p.Text(p.edgeKey(weightRole, edge), labelLayer, join, weight, size, style.text)
		text.Align = flushRight
		text.Bold = true
		p.Text(p.edgeKey(lengthRole, edge), labelLayer, join, length, size, lengthInk).Align = flushLeft
	})
}

// labelStyle returns the colours of a label, and the quieter one of the length in it.
func (p *treePainter) labelStyle(tone Tone) (style boxStyle, lengthInk color.NRGBA) {
	const borderShade = 0.3
	if tone == Faint {
		return p.Theme.style(Faint), p.Theme.DimInk
	}
	style = boxStyle{fill: p.Theme.Card, border: p.Theme.Colour(tone), text: p.Theme.Ink}
	if tone == Plain {
		style.border = scene.Mix(p.Theme.Rule, p.Theme.Edge, borderShade)
	}
	return style, p.Theme.Muted
}

// drawVertex draws a vertex's disc and name, with its badge or its pin at the top right corner.
func (p *treePainter) drawVertex(v int, area scene.Rect, scale float64) {
	const (
		cornerInset = 2
		pinRadius   = 4.5
		pinBorder   = 1.2
	)
	tone := p.marks.vertexTone(v)
	layer := vertexLayer
	if tone.emphasised() || slices.Contains(p.marks.Named, v) {
		layer = markedVertexLayer
	} else if tone == Plain && p.owner(v) != v {
		tone = Removed // a helper is dashed
	}
	target := scene.Key{Role: VertexRole, A: v}
	p.Node(p.vertexKey(VertexRole, v), target, layer, area, p.name(v), nameSize*scale, tone)

	if p.marks.Badge == nil && !p.marks.Bare {
		p.drawVertexWeight(v, area, scale)
	}

	inward := XY(-cornerInset*scale, cornerInset*scale)
	corner := XY(area.Max.X, area.Min.Y).Add(inward)
	if p.marks.Badge != nil {
		p.drawBadge(v, area.Centre(), corner, scale)
	} else if p.isPinned(v) && len(p.Trees) > 0 && p.look == nil && !p.isMap() {
		pin := p.Dot(p.vertexKey("pin", v), markedVertexLayer, corner.Add(inward), pinRadius*scale, p.Theme.Blue)
		outline(pin, pinBorder*scale, p.Theme.Paper)
	}
}

// drawBadge draws the note on a vertex, if it has one, overlapping a corner of its disc.
func (p *treePainter) drawBadge(v int, centre, corner Point, scale float64) {
	const (
		textSize      = 14
		leastTextSize = 10 // on the screen
		delay         = 0.3
		// The rest are in ems.
		padding    = 0.35
		halfHeight = 0.75
		rounding   = 0.4
		overhang   = 0.4 // to the left of the corner
		rise       = 0.3 // of its middle above the corner
	)
	note := p.marks.Badge(v)
	if note == "" {
		return
	}
	em := math.Max(textSize*scale, leastTextSize)
	half := XY(math.Max(Width(note, em, bold)/2+padding*em, halfHeight*em), halfHeight*em)
	usual := corner.Add(XY(half.X-overhang*em, -rise*em))
	at := p.badgePlace(centre, usual, half)
	p.Arriving(Point{}, delay, func() {
		p.Box(p.vertexKey("badge", v), markedVertexLayer, scene.Around(at, half), rounding*em, p.Theme.Blue)
		p.Text(p.vertexKey("note", v), markedVertexLayer, at, note, em, p.Theme.Card).Bold = true
	})
}

// badgeSides multiply the step from a vertex to its badge's usual place. The four corners come
// first. At the sides a badge must stand further out to clear the disc.
var badgeSides = [...]Point{
	{X: 1, Y: 1}, {X: 1, Y: -1}, {X: -1, Y: 1}, {X: -1, Y: -1},
	{Y: 1.3}, {Y: -1.3}, {X: 1.3}, {X: -1.3},
}

// badgePlace returns a badge's usual place, or another around the vertex if that covers less of the labels.
func (p *treePainter) badgePlace(vertex, usual, half Point) Point {
	reach := usual.Sub(vertex)
	best := usual
	least := math.Inf(1)
	for _, side := range badgeSides {
		at := vertex.Add(XY(side.X*reach.X, side.Y*reach.Y))
		badge := scene.Around(at, half)
		covered := 0.0
		for _, label := range p.labels {
			covered += overlap(label, badge)
		}
		if covered < least {
			best = at
			least = covered
		}
	}
	return best
}
