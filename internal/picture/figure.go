package picture

import (
	"slices"

	"heartwood/internal/model/document"
	"heartwood/layout"
	"heartwood/scene"
)

// A Figure places a document, or a part of it, in the plane. Its unit is the gap between two rings.
type Figure struct {
	Doc             *document.Document
	Vertices, Edges []int   // those that are shown, from the centre outward
	At              []Point // by vertex
	Trees           []Tree
	Bounds          scene.Rect
	// Owner gives, for each vertex, the real one that it stands in for. It is nil without helpers.
	Owner []int
	// Unlabelled says which edges go without their numbers. It may be nil.
	Unlabelled func(edge int) bool

	incident [][]int
	chords   []bool     // by edge, or nil for a forest
	pause    func()     // while it is being arranged, or nil
	lettered *lettering // the last that was worked out
}

// A Tree is one connected part of a figure.
type Tree struct {
	Root   int
	Size   int
	Centre Point
	Rings  []float64
}

// A rooted tree lists its vertices level by level, each one's children clockwise.
type rooted struct{ vertices, parent, edges []int }

// hang roots the tree that is reached without passing a vertex for which inside is false.
func (f *Figure) hang(root int, inside func(v int) bool) rooted {
	r := rooted{[]int{root}, []int{0}, []int{-1}}
	for i := 0; i < len(r.vertices); i++ {
		if f.pause != nil && i%4096 == 4095 {
			f.pause()
		}
		around := f.incident[r.vertices[i]]
		first := slices.Index(around, r.edges[i]) + 1
		for k := range around {
			edge := around[(first+k)%len(around)]
			if next := f.Doc.Across(edge, r.vertices[i]); edge != r.edges[i] && (inside == nil || inside(next)) {
				r.vertices, r.parent, r.edges = append(r.vertices, next), append(r.parent, i), append(r.edges, edge)
			}
		}
	}
	return r
}

// centre returns the middle of a longest path, from which the tree has the fewest rings.
func (f *Figure) centre(r rooted) int {
	r = f.hang(r.vertices[len(r.vertices)-1], nil)
	var path []int
	for i := len(r.vertices) - 1; i > 0; i = r.parent[i] {
		path = append(path, r.vertices[i])
	}
	path = append(path, r.vertices[0])
	a, b := path[(len(path)-1)/2], path[len(path)/2]
	if more := len(f.incident[b]) - len(f.incident[a]); more > 0 || more == 0 && b < a {
		return b
	}
	return a
}

// Incident lists the edges at a vertex, clockwise, without those that are drawn as arcs.
func (f *Figure) Incident(v int) []int { return f.incident[v] }

// For returns the same figure for a document that has the same vertices and edges.
func (f *Figure) For(d *document.Document) *Figure {
	same := *f
	same.Doc = d
	return &same
}

func (f *Figure) sibling() *Figure {
	return &Figure{Doc: f.Doc, At: make([]Point, len(f.At)), incident: f.incident, chords: f.chords}
}

func (f *Figure) measure() *Figure {
	for i, v := range f.Vertices {
		if i == 0 {
			f.Bounds = scene.Rect{Min: f.At[v], Max: f.At[v]}
		}
		f.Bounds = f.Bounds.Including(f.At[v])
	}
	return f
}

// Placed returns a figure of some vertices of a document, which include the ends of all its edges.
func Placed(d *document.Document, vertices []int, at []Point) *Figure {
	f := &Figure{Doc: d, Vertices: vertices, Edges: make([]int, len(d.Edges)), At: at, incident: d.Incident()}
	for edge := range f.Edges {
		f.Edges[edge] = edge
	}
	return f.measure()
}

func (f *Figure) owner(v int) int {
	if f.Owner == nil {
		return v
	}
	return f.Owner[v]
}

func (f *Figure) helps(edge int) bool {
	return f.owner(f.Doc.Edges[edge].From) == f.owner(f.Doc.Edges[edge].To)
}

func (f *Figure) unlabelled(edge int) bool {
	return f.helps(edge) || f.Unlabelled != nil && f.Unlabelled(edge)
}

// Between lists the edges of the path between two vertices of one tree, in order.
func (f *Figure) Between(from, to int) (edges []int) {
	r := f.hang(to, nil)
	for at := slices.Index(r.vertices, from); at > 0; at = r.parent[at] {
		edges = append(edges, r.edges[at])
	}
	return edges
}

// Part returns the connected part around a vertex, where it stands.
func (f *Figure) Part(start int, inside func(v int) bool) *Figure {
	r := f.hang(start, inside)
	return (&Figure{Doc: f.Doc, Vertices: r.vertices, Edges: r.edges[1:], At: f.At, incident: f.incident}).measure()
}

// Centred lays out the connected part around a vertex with that vertex in the middle, turned so
// that it moves as little as it can.
func (f *Figure) Centred(root int, inside func(v int) bool) *Figure {
	r, next := f.hang(root, inside), f.sibling()
	drawing := layout.Radial(r.parent)
	var match Point
	for i, v := range r.vertices {
		match = match.Add(agreement(drawing.At[i], f.At[v].Sub(f.At[root])))
	}
	turn := layout.Polar(1, match.Angle())
	for i, v := range r.vertices {
		next.At[v] = drawing.At[i].Turn(turn)
	}
	next.Vertices, next.Edges = r.vertices, r.edges[1:]
	next.Trees = []Tree{{Root: root, Size: len(r.vertices), Rings: drawing.Rings}}
	return next.measure()
}

// agreement points in the direction by which from must turn to meet to. The sum over many pairs
// points in the direction of the best turn for all.
func agreement(from, to Point) Point { return XY(from.Dot(to), from.Cross(to)) }

// Moved returns the figure with its vertices elsewhere, and without rings.
func (f *Figure) Moved(place func(v int) Point) *Figure {
	next := f.sibling()
	next.Vertices, next.Edges = f.Vertices, f.Edges
	for _, v := range f.Vertices {
		next.At[v] = place(v)
	}
	return next.measure()
}

// Burst moves each branch at the root of a Centred figure outward, so that it stands apart.
func (f *Figure) Burst() *Figure {
	root := f.Vertices[0]
	branch, heading := make([]int, len(f.At)), map[int]Point{}
	for i, v := range f.Vertices[1:] {
		if parent := f.Doc.Across(f.Edges[i], v); parent == root {
			branch[v] = v
		} else {
			branch[v] = branch[parent]
		}
		heading[branch[v]] = heading[branch[v]].Add(f.At[v])
	}
	push := 0.35 + 0.05*f.Bounds.Size().Length()
	return f.Moved(func(v int) Point {
		if v == root {
			return f.At[v]
		}
		return f.At[v].Add(layout.Polar(push, heading[branch[v]].Angle()))
	})
}

// Camera returns the camera that shows a part of the plane in an area, with room for the vertices' discs.
func Camera(part, area scene.Rect, unit float64) scene.Camera {
	return scene.Fit(part, Inner(area, unit), LargestScale*unit, Stretch)
}

// Inner returns the part of an area in which the middles of vertices may stand.
func Inner(area scene.Rect, unit float64) scene.Rect { return area.Inset(29*unit, 29*unit) }

// The limits of a fitted camera.
const (
	LargestScale = 140
	Stretch      = 1.45
)
