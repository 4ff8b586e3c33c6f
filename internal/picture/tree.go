package picture

import (
	"math"
	"slices"

	"heartwood/scene"
)

// The roles of a tree's targets. Their A is the vertex or the edge.
const (
	VertexRole = "vertex"
	EdgeRole   = "edge"
	LabelRole  = "label"
)

// Marks are what a step, or the answer, adds to a figure.
type Marks struct {
	Vertices, Edges []Tone // by index in the document; nil is all Plain
	Halos           []Halo
	Badge           func(v int) string // a note on each vertex, or nil
	Named           []int              // vertices that show their name however crowded the tree is
	Bare            bool               // without the edges' labels
}

// A Halo is a tinted region around some edges and vertices.
type Halo struct {
	Tone            Tone
	Edges, Vertices []int
}

// NewMarks returns marks that give everything one tone.
func (f *Figure) NewMarks(tone Tone) Marks {
	m := Marks{Vertices: make([]Tone, len(f.Doc.Vertices)), Edges: make([]Tone, len(f.Doc.Edges))}
	if tone != Plain {
		for i := range m.Vertices {
			m.Vertices[i] = tone
		}
		for i := range m.Edges {
			m.Edges[i] = tone
		}
	}
	return m
}

// Mark gives some edges and their ends a tone, and a halo if the tone is one that stands out.
func (f *Figure) Mark(m *Marks, tone Tone, edges ...int) {
	for _, edge := range edges {
		e := f.Doc.Edges[edge]
		m.Edges[edge], m.Vertices[e.From], m.Vertices[e.To] = tone, tone, tone
	}
	if tone.stressed() {
		m.Halos = append(m.Halos, Halo{Tone: tone, Edges: edges})
	}
}

// Answered returns the marks of an answer, and of the vertex that it had to pass through.
func (f *Figure) Answered(edges []int) Marks {
	marks := f.NewMarks(Plain)
	if f.Mark(&marks, Best, edges...); f.Doc.Problem.Through != "" {
		if v := f.Doc.Named(f.Doc.Problem.Through); v >= 0 {
			marks.Vertices[v] = Root
		}
	}
	return marks
}

func toneOf(tones []Tone, i int) Tone {
	if tones == nil {
		return Plain
	}
	return tones[i]
}

// A pen draws one figure through one camera.
type pen struct {
	*Canvas
	*Figure
	marks  Marks
	camera scene.Camera
	scale  float64      // of lines and halos
	labels []scene.Rect // those drawn so far
}

// Tree draws a figure.
func (c *Canvas) Tree(f *Figure, m Marks, camera scene.Camera) {
	l := f.letter(camera.Scale, c.Unit)
	p := &pen{Canvas: c, Figure: f, marks: m, camera: camera, scale: l.scale}
	if l.scale == 0 {
		p.scale = math.Max(0.28*c.Unit, math.Min(sparseMarks*c.Unit, math.Min(camera.Scale.X, camera.Scale.Y)/70))
	}
	p.rings()
	p.halos()
	if l.scale == 0 {
		p.sparse()
		return
	}
	shift := func(r scene.Rect) scene.Rect {
		return scene.Rect{Min: r.Min.Add(camera.Origin), Max: r.Max.Add(camera.Origin)}
	}
	p.marks.Bare = p.marks.Bare || l.bare
	for i, edge := range f.Edges {
		p.edge(edge)
		p.label(edge, shift(l.labels[i]))
	}
	for i, v := range f.Vertices {
		p.vertex(v, shift(l.discs[i]), l.scale)
	}
}

func (p *pen) at(v int) Point { return p.camera.Show(p.At[v]) }

func (f *Figure) vertexKey(role string, v int) scene.Key {
	return scene.Key{Role: role, A: f.Doc.Vertices[v].ID}
}

// ends returns an edge's ends in an order that does not depend on how it was written.
func (f *Figure) ends(edge int) (a, b int) {
	a, b = f.Doc.Edges[edge].From, f.Doc.Edges[edge].To
	if f.Doc.Vertices[f.owner(a)].ID > f.Doc.Vertices[f.owner(b)].ID {
		return b, a
	}
	return a, b
}

func (f *Figure) edgeKey(role string, edge int) scene.Key {
	a, b := f.ends(edge)
	if !f.helps(edge) {
		a, b = f.owner(a), f.owner(b) // so that an edge is seen to move over to a helper
	}
	return scene.Key{Role: role, A: f.Doc.Vertices[a].ID, B: f.Doc.Vertices[b].ID}
}

// allPinned reports whether the figure is a map, on which neither rings nor pins would say anything.
func (f *Figure) allPinned() bool {
	return len(f.Vertices) > 3 && len(f.Vertices) <= mostLettered && !slices.ContainsFunc(f.Vertices, func(v int) bool { return f.Doc.Vertices[v].Pin == nil })
}

// rings draws the rings of a lone tree; in a forest they would cut through the other trees.
func (p *pen) rings() {
	if len(p.Trees) == 0 || len(p.Trees) > 1 && p.Trees[1].Size > 1 {
		return
	}
	t, inner := p.Trees[0], 0.0
	if p.allPinned() {
		return
	}
	zoom := math.Min(p.camera.Scale.X, p.camera.Scale.Y)
	for depth, radius := range t.Rings {
		if gap := radius - inner; gap > 0.99 && gap*zoom > 14 && radius*zoom < 4000 {
			p.Add(scene.Shape{
				Key: scene.Key{Role: "ring", A: depth}, Kind: scene.Ellipse, Layer: ringLayer,
				A: p.camera.Show(t.Centre), B: p.camera.Scale.Mul(radius), Width: 1, Stroke: scene.Mix(p.Theme.Paper, p.Theme.Rule, 0.75),
			})
		}
		inner = radius
	}
}

func haloRole(tone Tone) string { return "halo " + string(rune('a'+tone)) }

func (p *pen) halos() {
	for i, halo := range p.marks.Halos {
		role, tint, radius := haloRole(halo.Tone), p.Theme.Tint(halo.Tone, 0.17), (discRadius+7)*p.scale
		if halo.Tone == Pointed && i > 0 {
			tint, radius = p.Theme.Tint(halo.Tone, 0.3), radius+3*p.scale
		} else if halo.Tone >= group {
			radius += 5 * p.scale // a region, within which a path's halo still shows
		}
		thin := p.thinning(len(halo.Edges))
		for _, edge := range halo.Edges {
			if a, b := p.ends(edge); thin.keeps(p.at(a), p.at(b)) {
				p.stroke(role, edge, haloLayer, 2*radius, tint)
			}
		}
		for _, v := range halo.Vertices {
			p.Dot(p.vertexKey(role+" dot", v), haloLayer, p.at(v), radius, tint)
		}
	}
}

func (p *pen) edge(edge int) {
	tone := toneOf(p.marks.Edges, edge)
	line := p.stroke(EdgeRole, edge, markedEdgeLayer, math.Max(4.6*p.scale, 2.2), p.Theme.Colour(tone))
	line.Target = scene.Key{Role: EdgeRole, A: edge}
	switch tone {
	case Plain:
		line.Layer, line.Width, line.Stroke = edgeLayer, 2.4*p.scale, p.Theme.Edge
	case Faint:
		line.Layer, line.Width = edgeLayer, 1.8*p.scale
	case Removed:
		line.Layer, line.Width, line.Dash = edgeLayer, 1.8*p.scale, 6*p.Unit
	case Walked:
		line.Stroke = p.Theme.Tint(tone, 0.55)
	default:
	}
	if p.helps(edge) {
		line.Dash = 7 * p.scale
	}
}

func (p *pen) label(edge int, area scene.Rect) {
	tone := toneOf(p.marks.Edges, edge)
	if p.marks.Bare || tone == Removed || p.unlabelled(edge) {
		return
	}
	p.labels = append(p.labels, area)
	scale, look, quiet := area.Size().Y/labelHeight, coat{p.Theme.Card, p.Theme.Colour(tone), p.Theme.Ink}, p.Theme.Muted
	switch tone {
	case Plain:
		look.rim = scene.Mix(p.Theme.Rule, p.Theme.Edge, 0.3)
	case Faint:
		look, quiet = p.Theme.coat(Faint), p.Theme.Edge
	default:
	}
	weight, length := p.numbers(edge)
	joint := XY(area.Min.X+(6.5+Width(weight, labelSize, true))*scale, area.Centre().Y)
	p.Arriving(Point{}, 0.45, func() {
		box := p.Box(p.edgeKey(LabelRole, edge), labelLayer, area, area.Size().Y/2, look.fill)
		box.Width, box.Stroke, box.Target = math.Max(1, 1.1*scale), look.rim, scene.Key{Role: LabelRole, A: edge}
		text := p.Text(p.edgeKey("weight", edge), labelLayer, joint, weight, labelSize*scale, look.text)
		text.Align, text.Bold = 1, true
		p.Text(p.edgeKey("length", edge), labelLayer, joint, length, labelSize*scale, quiet).Align = 0
	})
}

// badgePlace returns a badge's usual place, or another around the vertex if that covers less of the labels.
func (p *pen) badgePlace(vertex, usual, half Point) Point {
	reach, best, least := usual.Sub(vertex), usual, math.Inf(1)
	for _, side := range []Point{{X: 1, Y: 1}, {X: 1, Y: -1}, {X: -1, Y: 1}, {X: -1, Y: -1}, {Y: 1.3}, {Y: -1.3}, {X: 1.3}, {X: -1.3}} {
		at, covered := vertex.Add(XY(side.X*reach.X, side.Y*reach.Y)), 0.0
		for _, label := range p.labels {
			width, height := min(label.Max.X, at.X+half.X)-max(label.Min.X, at.X-half.X), min(label.Max.Y, at.Y+half.Y)-max(label.Min.Y, at.Y-half.Y)
			covered += max(width, 0) * max(height, 0)
		}
		if covered < least {
			best, least = at, covered
		}
	}
	return best
}

func (p *pen) vertex(v int, area scene.Rect, scale float64) {
	tone, layer := toneOf(p.marks.Vertices, v), vertexLayer
	if tone.stressed() || slices.Contains(p.marks.Named, v) {
		layer = markedVertexLayer
	} else if tone == Plain && p.owner(v) != v {
		tone = Removed
	}
	p.Node(p.vertexKey(VertexRole, v), scene.Key{Role: VertexRole, A: v}, layer, area, p.name(v), nameSize*scale, tone)
	corner := XY(area.Max.X, area.Min.Y).Add(XY(-2*scale, 2*scale))
	if p.Doc.Vertices[v].Pin != nil && len(p.Trees) > 0 && p.marks.Badge == nil && !p.allPinned() {
		pin := p.Dot(p.vertexKey("pin", v), markedVertexLayer, corner.Add(XY(-2*scale, 2*scale)), 4.5*scale, p.Theme.Blue)
		pin.Width, pin.Stroke = 1.2*scale, p.Theme.Paper
	}
	if p.marks.Badge == nil {
		return
	}
	if note := p.marks.Badge(v); note != "" {
		size := math.Max(13*scale, 10)
		half := XY(math.Max(Width(note, size, true)/2+0.35*size, 0.75*size), 0.75*size)
		at := p.badgePlace(area.Centre(), corner.Add(XY(half.X-0.4*size, -0.3*size)), half)
		p.Arriving(Point{}, 0.3, func() {
			p.Box(p.vertexKey("badge", v), markedVertexLayer, scene.Around(at, half), 0.4*size, p.Theme.Blue)
			p.Text(p.vertexKey("note", v), markedVertexLayer, at, note, size, p.Theme.Card).Bold = true
		})
	}
}

// Miniature draws a figure small, as a map. What is not on stage takes the keys that it would have
// there, so that it is seen to fly between the two.
func (c *Canvas) Miniature(f *Figure, m Marks, area scene.Rect, onStage func(v int) bool) {
	camera := scene.Fit(f.Bounds, area.Inset(10*c.Unit, 10*c.Unit), 30*c.Unit, Stretch)
	p := &pen{Canvas: c, Figure: f, camera: camera}
	radius := math.Min(3.6*c.Unit, math.Min(camera.Scale.X, camera.Scale.Y)/4)
	role := func(own string, shown bool) string {
		if shown {
			return "map " + own
		}
		return own
	}
	thin := map[bool]thinning{false: p.thinning(len(f.Edges)), true: p.thinning(len(f.Edges))}
	for _, edge := range f.Edges {
		a, b := f.ends(edge)
		if tone := m.Edges[edge]; thin[tone.stressed()].keeps(p.at(a), p.at(b)) {
			line := c.Line(f.edgeKey(role(EdgeRole, onStage(a) && onStage(b)), edge), LinkLayer, p.at(a), p.at(b), math.Max(radius/2, 0.8), c.Theme.Colour(tone))
			if tone == Removed {
				line.Stroke = c.Theme.Rule
			}
		}
	}
	if radius < 1.5 {
		return
	}
	for _, v := range f.Vertices {
		dot := c.Dot(f.vertexKey(role(VertexRole, onStage(v)), v), CellLayer, p.at(v), radius, c.Theme.Colour(m.Vertices[v]))
		if m.Vertices[v] == Removed {
			dot.Width, dot.Stroke, dot.Fill = 1, dot.Fill, c.Theme.Paper
		}
	}
}
