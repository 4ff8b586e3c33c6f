package picture

import (
	"math"
	"slices"

	"heartwood/layout"
	"heartwood/scene"
)

// A branchPainter draws a phylogram through one camera.
type branchPainter struct {
	*treePainter
	*phylogram
	spacing float64 // between two tips at the rim, on the screen
}

func (g *phylogram) draw(tree *treePainter) {
	const (
		leastLineScale   = 0.3
		largestLineScale = 0.6
		spacingPerScale  = 36
		haloWidth        = 20
	)
	p := &branchPainter{treePainter: tree, phylogram: g}
	p.spacing = g.anglePerTip() * g.rim * p.camera.Scale.X
	p.scale = math.Max(leastLineScale*p.Unit, math.Min(largestLineScale*p.Unit, p.spacing/spacingPerScale))
	p.drawAxis()
	if g.isDiagram(p.Figure) && p.letter(p.camera.Scale, p.Unit).fits() {
		p.scale = p.lettered.scale
		p.drawHalos(2 * (discRadius + haloMargin))
		p.drawBranches()
		p.drawLetters(p.lettered)
		return
	}
	p.shadeWeights()
	p.drawHalos(haloWidth)
	p.drawBranches()
	p.drawRim()
	p.drawLettering()
}

// drawAxis draws a circle at each round distance from the root, and writes the distances in the gap.
func (p *branchPainter) drawAxis() {
	const (
		leastGap      = 46
		widestGap     = 2.5 * leastGap
		textSize      = 12
		largestRadius = 4000 // on the screen
		tint          = 0.9
	)
	if p.depth == 0 {
		return
	}
	zoom := p.camera.Scale.X
	perLength := (p.rim - p.hole) * zoom / p.depth
	step := roundStep(math.Min(widestGap*p.Unit/perLength, p.depth/2))
	size := textSize * p.Unit
	written := 0.0 // how far out the last number reaches
	for i := 1; float64(i)*step <= p.depth; i++ {
		radius := p.hole*zoom + float64(i)*step*perLength
		if radius > largestRadius {
			return
		}
		p.Add(scene.Shape{
			Key:    scene.Key{Role: "distance", A: i},
			Kind:   scene.Ellipse,
			Layer:  ringLayer,
			A:      p.camera.Origin,
			B:      XY(radius, radius),
			Width:  hairline,
			Stroke: scene.Mix(p.Theme.Paper, p.Theme.Rule, tint),
		})
		text := writePlain(float64(i) * step)
		half := XY(Width(text, size, regular)/2+hairline, size/2)
		gap := radius * (layout.PhylogramGap + p.anglePerTip())
		if at := p.camera.Origin.Add(XY(radius, 0)); radius-half.X > written && gap > size {
			key := scene.Key{Role: "distance number", A: i}
			p.Box(key, ringLayer, scene.Around(at, half), 0, p.Theme.Paper)
			p.Text(partKey(key, textPart), ringLayer, at, text, size, p.Theme.Muted)
			written = radius + half.X + size/2
		}
	}
}

func (p *branchPainter) drawHalos(width float64) {
	for _, halo := range p.marks.Halos {
		style := pen{layer: haloLayer, width: width * p.scale, colour: p.Theme.Tint(halo.Tone, 1.4*haloTint)}
		if halo.Tone == Pointed {
			style.colour = p.Theme.Tint(halo.Tone, 2*haloTint)
		}
		role := haloRole(halo.Tone)
		filter := p.newLineFilter(len(halo.Edges))
		for _, edge := range halo.Edges {
			p.step()
			p.trace(branchRoles{straight: role, arc: role + " arc"}, edge, style, filter, true)
		}
		for _, v := range halo.Vertices {
			radius := math.Max(style.width/2, discRadius*p.scale)
			p.Dot(p.vertexKey(role+" dot", v), haloLayer, p.at(v), radius, style.colour)
		}
	}
}

// branchRoles are those of the keys of an edge's two parts.
type branchRoles struct{ straight, arc string }

var edgeRoles = branchRoles{straight: EdgeRole, arc: "edge arc"}

func (p *branchPainter) drawBranches() {
	// With a filter of their own, marked edges are never left out for the sake of plain ones.
	plain := p.newLineFilter(len(p.Edges))
	marked := p.newLineFilter(len(p.Edges))
	for _, edge := range p.Edges {
		p.step()
		if p.marks.edgeTone(edge) > Removed {
			p.trace(edgeRoles, edge, p.penOf(edge), marked, true)
		} else if !p.drawAsSliver(edge, plain) {
			p.trace(edgeRoles, edge, p.penOf(edge), plain, false)
		}
	}
}

// isSliver reports whether a subtree is so narrow on the screen that one line shows all there is to see of it.
func (p *branchPainter) isSliver(v int) bool {
	const widest = 0.5 // on the screen
	n := &p.nodes[v]
	return float64(n.last-n.first+1)*p.spacing*n.reach < widest*p.rim && n.parent != noParent
}

// drawAsSliver reports whether an edge is part of a sliver, and draws that if the edge is at its top. A frame then has
// shapes in proportion to the pixels of the rim, however large the tree.
func (p *branchPainter) drawAsSliver(edge int, filter lineFilter) bool {
	if len(p.Edges) <= mostDots || p.chords != nil && p.chords[edge] {
		return false
	}
	e := &p.Doc.Edges[edge]
	v := p.child(e.From, e.To)
	if !p.isSliver(v) {
		return false
	}
	n := &p.nodes[v]
	if p.isSliver(int(n.parent)) {
		return true
	}
	style := p.penOf(edge)
	p.arc(edgeRoles.arc, v, p.nodes[n.inner].heading, style, filter)
	if from, to := p.camera.Show(p.elbow(v)), p.camera.Show(n.heading.Mul(n.reach)); filter.keeps(from, to) {
		line := p.Line(p.edgeKey(EdgeRole, edge), style.layer, from, to, style.width, style.colour)
		line.Target = scene.Key{Role: EdgeRole, A: edge}
	}
	return true
}

// trace draws an edge as an arc and a straight line. Siblings share their arcs, so unless it is to be whole,
// each draws only the piece that leads to it alone.
func (p *branchPainter) trace(roles branchRoles, edge int, style pen, filter lineFilter, whole bool) {
	first := len(p.Frame)
	if p.chords != nil && p.chords[edge] {
		p.stroke(roles.straight, edge, style.layer, style.width, style.colour)
	} else {
		e := &p.Doc.Edges[edge]
		v := p.child(e.From, e.To)
		start := p.nodes[v].inner
		if whole {
			start = p.nodes[v].parent
		}
		p.arc(roles.arc, v, p.nodes[start].heading, style, filter)
		if filter.keeps(p.camera.Show(p.elbow(v)), p.at(v)) {
			p.stroke(roles.straight, edge, style.layer, style.width, style.colour)
		}
	}
	for i := first; i < len(p.Frame) && roles == edgeRoles; i++ {
		p.Frame[i].Dash = style.dash
		p.Frame[i].Target = scene.Key{Role: EdgeRole, A: edge}
	}
}

// arc draws the arc from a heading to the elbow of a vertex.
func (p *branchPainter) arc(role string, v int, from Point, style pen, filter lineFilter) {
	n := &p.nodes[v]
	radius := p.nodes[n.parent].radius * p.camera.Scale.X
	chord := n.heading.Sub(from)
	// An arc bulges from its chord by the radius times an eighth of the square of its angle.
	const flat = 2 // eight times a quarter of a pixel
	if radius*chord.Dot(chord) >= flat {
		turn := angleOf(n.heading) - angleOf(from)
		p.curve(p.vertexKey(role, v), radius, angleOf(from), turn, style)
		return
	}
	a, b := p.camera.Origin.Add(from.Mul(radius)), p.camera.Origin.Add(n.heading.Mul(radius))
	if a != b && filter.keeps(a, b) {
		p.Line(p.vertexKey(role, v), style.layer, a, b, style.width, style.colour)
	}
}

// angleOf returns a heading's angle from the gap, clockwise.
func angleOf(heading Point) float64 { return heading.Mul(-1).Angle() + math.Pi }

// curve draws an arc about the origin as Bézier curves. Its radius is on the screen.
func (p *branchPainter) curve(key scene.Key, radius, start, turn float64, style pen) {
	const longestPiece = math.Pi / 4
	pieces := math.Ceil(math.Abs(turn) / longestPiece)
	turn /= pieces
	handle := XY(0, 4.0/3*math.Tan(turn/4)) // turns a radius into the step to its control point
	for key.B = 0; key.B < int(pieces); key.B++ {
		a := layout.Polar(radius, start+turn*float64(key.B))
		b := layout.Polar(radius, start+turn*float64(key.B+1))
		leaving, entering := a.Turn(handle), b.Turn(handle)
		a, b = a.Add(p.camera.Origin), b.Add(p.camera.Origin)
		hull := boundsOf(a, b).Including(a.Add(leaving)).Including(b.Sub(entering))
		if len(p.Edges) > mostLettered && !hull.Meets(p.View) {
			continue
		}
		piece := p.Line(key, style.layer, a, b, style.width, style.colour)
		piece.Kind = scene.Curve
		piece.Bend = leaving.Add(entering).Mul(0.5)
		piece.Bow = leaving.Sub(entering).Mul(0.5)
	}
}

// drawLettering draws the vertices that have room, with the names of inner ones, and then the labels.
func (p *branchPainter) drawLettering() {
	const leastDottedSpacing = 9
	isSmall := len(p.Vertices) <= LectureSize
	scale := denseScale * p.Unit
	room := newOccupancy(p.View)
	hasDots := p.spacing > leastDottedSpacing*p.Unit
	for _, v := range p.Vertices {
		p.step()
		if tone := p.marks.vertexTone(v); (hasDots || p.isNarrated(tone)) && p.View.Holds(p.at(v)) {
			p.drawNode(v, tone, isSmall, room)
		}
	}
	for _, v := range p.marks.Named {
		if !isSmall {
			p.drawVertex(v, scene.Around(p.at(v), p.discSize(v, scale)), scale)
		}
	}

	if !hasDots {
		return
	}
	wantsLabels := p.wantsLabels(scale)
	for _, edge := range p.Edges {
		p.step()
		_, isNoted := p.marks.Notes[edge]
		if isNoted || isSmall && !p.marks.Weighed {
			p.drawLabelAnyway(edge, room, scale)
		} else if wantsLabels && !p.marks.Bare {
			p.drawLabelIfFree(edge, room, scale)
		}
	}
}

// wantsLabels reports whether most edges have room for their numbers, or the user has come close to see them.
// Otherwise the scale and the legend say it all, and a few labels would only be in the way.
func (p *branchPainter) wantsLabels(scale float64) bool {
	const closeUpRadius = 420
	if p.rim*p.camera.Scale.X > closeUpRadius*p.Unit {
		return true
	}
	if len(p.Vertices) > LectureSize {
		return false
	}
	roomy := 0
	for _, edge := range p.Edges {
		if r := p.routeOf(edge, p.camera); r.to.Sub(r.from).Length() > 2*p.labelSize(edge, scale).X {
			roomy++
		}
	}
	return 2*roomy >= len(p.Edges)
}

// drawLabelAnyway is for a lesson, which needs its numbers even on an edge that is too short for them.
func (p *branchPainter) drawLabelAnyway(edge int, room occupancy, scale float64) {
	r := p.routeOf(edge, p.camera)
	half := p.labelSize(edge, scale)
	areas := append([]scene.Rect{scene.Around(r.at(0.5), half)}, placesBeside(segment{from: r.from, to: r.to}, half)...)
	p.drawLabel(edge, areas[max(0, slices.IndexFunc(areas, room.claim))])
}

// drawNode draws a vertex. A short name, or one that a lesson speaks of, gets a disc. A tip's is at the rim.
func (p *branchPainter) drawNode(v int, tone Tone, isSmall bool, room occupancy) {
	const (
		discScale = 0.7
		dotShare  = 0.6
		textSize  = 11
	)
	scale := discScale * p.Unit
	isTip := p.tips[p.nodes[v].first] == v
	half := p.discSize(v, scale)
	wantsDisc := p.isNarrated(tone) || isSmall && !isTip && p.name(v) != "" && !isLongPill(half)
	if disc := scene.Around(p.at(v), half); wantsDisc && (room.claim(disc) || tone != Plain) {
		p.drawVertex(v, disc, scale)
		return
	}
	p.drawDot(v, tone)
	dot := &p.Frame[len(p.Frame)-1]
	if p.Doc.Vertices[v].Weight == 0 {
		// A phylogeny's inner vertices are mere forks, but they must be there to be pointed at.
		radius := dotShare * dotRadius * p.scale
		if !isTip && !isSmall && p.name(v) == "" {
			radius /= 2
		}
		dot.B = XY(radius, radius)
	}
	if p.marks.Badge != nil && len(p.Vertices) <= mostLettered {
		p.drawBadge(v, p.at(v), p.at(v).Add(XY(dotRadius, -dotRadius).Mul(scale)), scale)
	}
	if isTip || p.name(v) == "" {
		return
	}
	// As support values are printed: along the branch that leads to the vertex, if that is long enough.
	n := &p.nodes[v]
	size := textSize * p.Unit
	width := Width(p.name(v), size, regular)
	if n.parent != noParent && (n.radius-p.nodes[n.parent].radius)*p.camera.Scale.X > width+size {
		beside := XY(-size/2-width, -0.7*size)
		if n.heading.X < 0 {
			beside.Y = -beside.Y
		}
		p.radialText(p.vertexKey("inner name", v), p.at(v).Add(beside.Turn(n.heading)), n.heading, p.name(v), size).
			Fill = p.Theme.Muted
	}
}
