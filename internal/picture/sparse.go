package picture

import (
	"math"

	"heartwood/scene"
)

// sparse draws a tree that is too dense to letter in full: lines and dots for what is in view,
// then the names and labels for which there is room.
func (p *pen) sparse() {
	scale := sparseMarks * p.Unit
	room := newGrid[uint8](p.View, 4)
	var roomy []int
	lettered := math.Max(p.camera.Scale.X, p.camera.Scale.Y) > 24*p.Unit
	plain, marked := p.thinning(len(p.Edges)), p.thinning(len(p.Edges))
	for _, edge := range p.Edges {
		e := &p.Doc.Edges[edge]
		a, b, thin := p.at(e.From), p.at(e.To), plain
		if toneOf(p.marks.Edges, edge) > Removed {
			thin = marked
		}
		if !thin.keeps(a, b) {
			continue
		}
		p.edge(edge)
		if along := a.Sub(b); lettered && along.Dot(along) > 26*26*scale*scale {
			roomy = append(roomy, edge)
		}
	}

	var shown []int
	for _, v := range p.Vertices {
		if at := p.at(v); p.View.Holds(at) {
			if cell := room.cell(at); *cell < 2 || toneOf(p.marks.Vertices, v) == Root {
				*cell++
				shown = append(shown, v)
			}
		}
	}
	named := map[int]bool{}
	for _, v := range p.marks.Named {
		area := scene.Around(p.at(v), p.discSize(v, scale))
		p.vertex(v, area, scale)
		claim(room, area)
		named[v] = true
	}
	if len(shown) < mostNamed {
		for _, edge := range roomy {
			for _, v := range []int{p.Doc.Edges[edge].To, p.Doc.Edges[edge].From} {
				if _, tried := named[v]; !tried {
					named[v] = p.nameIfFree(v, room, scale)
				}
			}
		}
	}
	for _, v := range shown {
		if plainOnes := len(shown) < mostDots; (plainOnes || toneOf(p.marks.Vertices, v).stressed()) && !named[v] {
			p.dot(v, plainOnes)
		}
	}
	if len(shown) < mostNamed && !p.marks.Bare {
		for _, edge := range roomy {
			p.labelIfFree(edge, room, scale)
		}
	}
}

const (
	mostNamed = 1200 // with more vertices than this in view, names would only hide the tree
	mostDots  = 4000
)

func (p *pen) nameIfFree(v int, room *grid[uint8], scale float64) bool {
	if p.name(v) == "" || !p.View.Holds(p.at(v)) {
		return false
	}
	own := room.cell(p.at(v))
	*own--
	for _, area := range p.discPlaces(v, p.camera, scale) {
		if claim(room, area) {
			p.vertex(v, area, scale)
			return true
		}
	}
	*own++
	return false
}

func (p *pen) labelIfFree(edge int, room *grid[uint8], scale float64) {
	a, b := p.at(p.Doc.Edges[edge].From), p.at(p.Doc.Edges[edge].To)
	if a.Sub(b).Length() < 44*scale {
		return
	}
	half := p.labelSize(edge, scale)
	for _, stop := range labelStops[:5] {
		if area := scene.Around(p.courseOf(edge, p.camera).at(stop), half); p.View.Meets(area) && claim(room, area) {
			p.label(edge, area)
			return
		}
	}
}

// dot draws a vertex without its name, unless it is one that the narration speaks of.
func (p *pen) dot(v int, plainOnes bool) {
	tone, radius := toneOf(p.marks.Vertices, v), 6*p.scale
	switch {
	case tone == Root || tone == Active && len(p.marks.Halos) > 0 && len(p.marks.Halos[0].Edges) <= 1:
		scale := 0.75 * p.Unit
		p.vertex(v, scene.Around(p.at(v), p.discSize(v, scale)), scale)
	case plainOnes:
		colour := p.Theme.Colour(tone)
		if tone == Plain {
			colour = p.Theme.Muted
		}
		p.Dot(p.vertexKey(VertexRole, v), vertexLayer, p.at(v), radius, colour).Target = scene.Key{Role: VertexRole, A: v}
	}
}

// A grid holds a value for each square of an area.
type grid[T any] struct {
	area          scene.Rect
	perPixel      float64
	width, height int
	cells         []T
}

func newGrid[T any](area scene.Rect, side float64) *grid[T] {
	g := &grid[T]{area: area, perPixel: 1 / side, width: int(area.Size().X/side) + 1, height: int(area.Size().Y/side) + 1}
	g.cells = make([]T, g.width*g.height)
	return g
}

// square returns the column and row nearest to a point.
func (g *grid[T]) square(p Point) (x, y int) {
	return max(0, min(g.width-1, int((p.X-g.area.Min.X)*g.perPixel))), max(0, min(g.height-1, int((p.Y-g.area.Min.Y)*g.perPixel)))
}

func (g *grid[T]) index(p Point) int {
	x, y := g.square(p)
	return y*g.width + x
}

func (g *grid[T]) cell(p Point) *T { return &g.cells[g.index(p)] }

// claim takes an area if all of it is free.
func claim(room *grid[uint8], area scene.Rect) bool {
	left, top := room.square(area.Min)
	right, bottom := room.square(area.Max)
	for _, taking := range []bool{false, true} {
		for y := top; y <= bottom; y++ {
			for at := y*room.width + left; at <= y*room.width+right; at++ {
				if taking {
					room.cells[at] = math.MaxUint8 / 2
				} else if room.cells[at] > 0 {
					return false
				}
			}
		}
	}
	return true
}

// A thinning leaves out lines that are out of view, or that join the same two pixels as the last one there.
type thinning struct {
	view scene.Rect
	last *grid[int32] // nil if there are too few lines to matter
}

func (p *pen) thinning(lines int) thinning {
	t := thinning{view: scene.Around(p.View.Centre(), p.View.Size().Mul(0.5).Add(XY(30, 30)))}
	if lines > mostDots {
		t.last = newGrid[int32](t.view, 1.5)
	} else if lines <= mostLettered {
		// What is out of view may have to glide in.
		t.view = scene.Around(Point{}, XY(math.Inf(1), math.Inf(1)))
	}
	return t
}

func (t thinning) keeps(a, b Point) bool {
	if !(scene.Rect{Min: a, Max: a}).Including(b).Meets(t.view) {
		return false
	}
	if t.last == nil {
		return true
	}
	from, to := t.last.index(a), t.last.index(b)
	if seen := t.last.cells[to]; seen == int32(from)+1 || from == to && seen != 0 {
		return false
	}
	t.last.cells[to] = int32(from) + 1
	return true
}
