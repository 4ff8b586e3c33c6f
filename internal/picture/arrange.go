package picture

import (
	"cmp"
	"math"
	"slices"

	"heartwood/internal/model/document"
	"heartwood/layout"
	"heartwood/scene"
)

const (
	spotUnits = 100
	clearance = 0.6
	// Beyond this many trees, a forest is packed in rows rather than left where the user had it.
	mostHubs = 64
	// Beyond this many pairs of vertices, two trees are kept apart by their bounds, not their edges.
	mostPairs = 10_000
)

// Spot rounds a point of a figure for keeping in a document.
func Spot(p Point) document.Spot {
	keep := func(x float64) int { return int(math.Round(math.Max(-1e9, math.Min(1e9, x*spotUnits)))) }
	return document.Spot{X: keep(p.X), Y: keep(p.Y)}
}

func unspot(s document.Spot) Point { return XY(float64(s.X), float64(s.Y)).Mul(1.0 / spotUnits) }

// A plot is one tree's layout while it is being placed.
type plot struct {
	rooted
	layout.Drawing
	centre Point
	bounds scene.Rect // about the centre
	hub    *document.Hub
	pinned bool
}

// Arrange lays out a whole document: each tree around its hub, or else around its centre.
func Arrange(d *document.Document) *Figure { return ArrangeSlowly(d, nil) }

// ArrangeSlowly is Arrange, and calls pause now and then unless it is nil.
func ArrangeSlowly(d *document.Document, pause func()) *Figure {
	f := spanning(d)
	f.At, f.pause = make([]Point, len(d.Vertices)), pause
	defer func() { f.pause = nil }()
	var fixed, free []*plot
	for _, r := range f.components() {
		root := slices.IndexFunc(r.vertices, func(v int) bool { return d.Vertices[v].Hub != nil })
		if root < 0 {
			free = append(free, f.plot(f.centre(r)))
		} else {
			fixed = append(fixed, f.plot(r.vertices[root]))
		}
	}
	largestFirst := func(a, b *plot) int { return cmp.Compare(len(b.vertices), len(a.vertices)) }
	slices.SortStableFunc(fixed, largestFirst)
	slices.SortStableFunc(free, largestFirst)
	for i, p := range fixed {
		if !p.pinned && i <= mostHubs {
			p.avoid(fixed[:i])
		}
	}
	pack(free, fixed)
	for _, p := range append(fixed, free...) {
		for i, v := range p.vertices {
			if f.At[v] = p.At[i].Add(p.centre); d.Vertices[v].Pin != nil {
				f.At[v] = unspot(*d.Vertices[v].Pin)
			}
		}
		f.Vertices, f.Edges = append(f.Vertices, p.vertices...), append(f.Edges, p.edges[1:]...)
		f.Trees = append(f.Trees, Tree{Root: p.vertices[0], Size: len(p.vertices), Centre: p.centre, Rings: p.Rings})
	}
	for edge, isChord := range f.chords {
		if isChord {
			f.Edges = append(f.Edges, edge)
		}
	}
	return f.measure()
}

func (f *Figure) components() []rooted {
	var all []rooted
	seen := make([]bool, len(f.Doc.Vertices))
	for v := range seen {
		if !seen[v] {
			all = append(all, f.hang(v, nil))
			for _, u := range all[len(all)-1].vertices {
				seen[u] = true
			}
		}
	}
	return all
}

func (f *Figure) plot(root int) *plot {
	p := &plot{rooted: f.hang(root, nil), hub: f.Doc.Vertices[root].Hub}
	p.Drawing = layout.Radial(p.parent)
	turn := XY(1, 0)
	if p.hub != nil {
		p.centre, turn = unspot(p.hub.At), layout.Polar(1, float64(p.hub.Turn)*math.Pi/180)
	}
	for i, v := range p.vertices {
		p.At[i] = p.At[i].Turn(turn)
		p.bounds = p.bounds.Including(p.At[i])
		p.pinned = p.pinned || f.Doc.Vertices[v].Pin != nil
	}
	return p
}

func (p *plot) area() scene.Rect {
	return scene.Around(p.centre.Add(p.bounds.Centre()), p.bounds.Size().Add(XY(clearance, clearance)).Mul(0.5))
}

// avoid moves a tree away from the first that it touches, until it touches none.
func (p *plot) avoid(placed []*plot) {
	var stride Point
	for {
		at := slices.IndexFunc(placed, p.touches)
		if at < 0 {
			return
		}
		if stride == (Point{}) {
			stride = layout.Polar(0.1, p.area().Centre().Sub(placed[at].centre).Angle())
		}
		p.centre, stride = p.centre.Add(stride), stride.Mul(1.15)
	}
}

func (p *plot) touches(other *plot) bool {
	if meet := p.area().Meets(other.area()); !meet || len(p.At)*len(other.At) > mostPairs {
		return meet
	}
	offset := other.centre.Sub(p.centre)
	for i, a := range p.At {
		b := p.At[p.parent[i]]
		for k, c := range other.At {
			c, d := c.Add(offset), other.At[other.parent[k]].Add(offset)
			if scene.Distance(a, c, d) < clearance || scene.Distance(c, a, b) < clearance || crosses(a, b, c, d) {
				return true
			}
		}
	}
	return false
}

func crosses(a, b, c, d Point) bool {
	side := func(p, q, r Point) float64 { return q.Sub(p).Cross(r.Sub(p)) }
	return side(a, b, c)*side(a, b, d) < 0 && side(c, d, a)*side(c, d, b) < 0
}

// pack puts trees in rows, to the right of those that have their place.
func pack(free, fixed []*plot) {
	if len(free) == 1 && len(fixed) == 0 {
		return
	}
	var left, surface, widest, tallest float64
	for _, p := range fixed {
		left = math.Max(left, p.area().Max.X+clearance)
	}
	cell := func(p *plot) Point { return p.bounds.Size().Add(XY(1, 1)) }
	for _, p := range free {
		surface, widest = surface+cell(p).X*cell(p).Y, math.Max(widest, cell(p).X)
	}
	width, pen := math.Max(widest, 1.4*math.Sqrt(surface)), Point{}
	for _, p := range free {
		if pen.X+cell(p).X > width {
			pen, tallest = XY(0, pen.Y+tallest), 0
		}
		p.centre = pen.Add(XY(left, 0)).Sub(p.bounds.Min)
		pen.X, tallest = pen.X+cell(p).X, math.Max(tallest, cell(p).Y)
	}
}

// Anchor returns an edited document with hubs that keep each tree where the figure has it.
// A vertex that is new is taken to have been dropped at the given point, if there is one.
func (f *Figure) Anchor(d *document.Document, dropped *Point) *document.Document {
	was := make(map[int]int, len(f.Doc.Vertices))
	for v, vertex := range f.Doc.Vertices {
		was[vertex.ID] = v
	}
	rootOf := map[int]Tree{}
	for _, t := range f.Trees {
		rootOf[f.Doc.Vertices[t.Root].ID] = t
	}
	place := func(v int) (at Point, pull float64) {
		if old, stays := was[d.Vertices[v].ID]; stays {
			return f.At[old], 1
		} else if dropped != nil {
			return *dropped, 2
		}
		return Point{}, 0
	}

	next := spanning(d)
	trees := next.components()
	return d.WithVertices(func(vertices []document.Vertex) {
		for _, r := range trees {
			var hub Tree
			hadHub := false
			for _, v := range r.vertices {
				if old := rootOf[vertices[v].ID]; old.Size > hub.Size {
					hub = Tree{Root: v, Size: old.Size, Centre: old.Centre}
				}
				hadHub, vertices[v].Hub = hadHub || vertices[v].Hub != nil, nil
			}
			known := 1.0
			if hub.Size == 0 {
				hub.Root = next.centre(r)
				hub.Centre, known = place(hub.Root)
			}
			if known == 0 || len(trees) > mostHubs && !hadHub && known != 2 {
				continue
			}
			r = next.hang(hub.Root, nil)
			var match Point
			for i, at := range layout.Radial(r.parent).At {
				if old, pull := place(r.vertices[i]); vertices[r.vertices[i]].Pin == nil {
					match = match.Add(agreement(at, old.Sub(hub.Centre)).Mul(pull))
				}
			}
			vertices[hub.Root].Hub = &document.Hub{At: Spot(hub.Centre), Turn: int(math.Round(match.Angle() * 180 / math.Pi))}
		}
	})
}

// Place returns where in the document's list a new edge belongs that leaves v in a direction,
// so that the edges at v stay clockwise. Of the places that do, it is the last.
func (f *Figure) Place(v int, direction Point) int {
	following, least := 0, math.Inf(1)
	for i, edge := range f.incident[v] {
		turn := agreement(direction, f.At[f.Doc.Across(edge, v)].Sub(f.At[v])).Angle()
		if turn = math.Mod(turn+2*math.Pi, 2*math.Pi); turn < least {
			following, least = i, turn
		}
	}
	if following == 0 {
		return len(f.Doc.Edges)
	}
	return f.incident[v][following]
}
