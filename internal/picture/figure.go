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
	// Owner gives, for each vertex, the real one that it stands in for. It is nil without helpers,
	// the vertices that a method adds to make a tree binary.
	Owner []int
	// Unlabelled says which edges go without their numbers. It may be nil.
	Unlabelled func(edge int) bool

	look look // or nil for rings
	incidence
	chords    []bool // by edge, or nil for a forest
	pause     func() // while it is being arranged, or nil
	breaths   int    // how often it has had the chance to
	isPlaced  bool
	lettered  *lettering // the last that was worked out
	shaded    *shadings  // once they have been worked out
	lineScale float64    // at which it was last drawn
}

// A Tree is one connected part of a figure.
type Tree struct {
	Root   int
	Size   int
	Centre Point
	Rings  []float64
}

// Placed returns a figure of some vertices of a document, which include the ends of all its edges.
func Placed(d *document.Document, vertices []int, at []Point) *Figure {
	edges := make([]int, len(d.Edges))
	for edge := range edges {
		edges[edge] = edge
	}
	f := &Figure{Doc: d, Vertices: vertices, Edges: edges, At: at}
	f.findIncidence()
	f.measure()
	return f
}

// measure sets the bounds from the places of the vertices.
func (f *Figure) measure() {
	if len(f.Vertices) == 0 {
		return
	}
	first := f.At[f.Vertices[0]]
	bounds := scene.Rect{Min: first, Max: first}
	for i, v := range f.Vertices {
		f.breathe()
		if len(f.Vertices) == len(f.At) {
			v = i // all are shown, and this order is kinder to the cache
		}
		bounds = bounds.Including(f.At[v])
	}
	f.Bounds = bounds
}

// Between lists the edges of the path between two vertices of one tree, in order.
func (f *Figure) Between(from, to int) (edges []int) {
	tree := f.rootAt(to, nil)
	for i := slices.Index(tree.vertices, from); i > 0; i = tree.parent[i] {
		edges = append(edges, tree.edges[i])
	}
	return edges
}

// owner returns the real vertex that a helper stands in for, and any other vertex itself.
func (f *Figure) owner(v int) int {
	if f.Owner == nil {
		return v
	}
	return f.Owner[v]
}

// isHelperEdge reports whether both ends of an edge stand for the same real vertex.
func (f *Figure) isHelperEdge(edge int) bool {
	return f.owner(f.Doc.Edges[edge].From) == f.owner(f.Doc.Edges[edge].To)
}

// ShowsEdgeOf reports whether an edge of the figure is the edge of the same number in a document, from which
// the figure's own may differ by helpers.
func (f *Figure) ShowsEdgeOf(d *document.Document, edge int) bool {
	if edge >= len(d.Edges) || edge >= len(f.Doc.Edges) {
		return false
	}
	shown := f.Doc.Edges[edge]
	shown.From = f.owner(shown.From)
	shown.To = f.owner(shown.To)
	reversed := shown
	reversed.From, reversed.To = shown.To, shown.From
	return d.Edges[edge] == shown || d.Edges[edge] == reversed
}

func (f *Figure) isUnlabelled(edge int) bool {
	return f.isHelperEdge(edge) || f.Unlabelled != nil && f.Unlabelled(edge)
}

func (f *Figure) isPinned(v int) bool { return f.Doc.Vertices[v].Pin != nil }

// ends returns an edge's ends in an order that does not depend on how it was written.
func (f *Figure) ends(edge int) (a, b int) {
	a, b = f.Doc.Edges[edge].From, f.Doc.Edges[edge].To
	if f.Doc.Vertices[f.owner(a)].ID > f.Doc.Vertices[f.owner(b)].ID {
		return b, a
	}
	return a, b
}

// For returns the same figure for a document that has the same vertices and edges, whatever their numbers.
func (f *Figure) For(d *document.Document) *Figure {
	same := *f
	same.Doc = d
	if !d.SameTree(f.Doc) {
		same.lettered = nil
		same.shaded = nil
	}
	return &same
}

// Part returns the connected part around a vertex, where it stands.
func (f *Figure) Part(start int, inside func(v int) bool) *Figure {
	tree := f.rootAt(start, inside)
	part := &Figure{Doc: f.Doc, Vertices: tree.vertices, Edges: tree.edges[1:], At: f.At, incidence: f.incidence}
	part.look = f.look
	part.measure()
	return part
}

// unplaced returns a figure of some of the same document's vertices and edges, all at the origin.
func (f *Figure) unplaced(vertices, edges []int) *Figure {
	return &Figure{
		Doc:       f.Doc,
		Vertices:  vertices,
		Edges:     edges,
		At:        make([]Point, len(f.At)),
		incidence: f.incidence,
		chords:    f.chords,
	}
}

// Centred lays out the connected part around a vertex with that vertex in the middle, turned so
// that it moves as little as it can.
func (f *Figure) Centred(root int, inside func(v int) bool) *Figure {
	tree := f.rootAt(root, inside)
	drawing := layout.Radial(tree.parent)
	var best Point
	for i, v := range tree.vertices {
		best = best.Add(rotation(drawing.At[i], f.At[v].Sub(f.At[root])))
	}
	turn := layout.Polar(1, best.Angle())

	next := f.unplaced(tree.vertices, tree.edges[1:])
	for i, v := range tree.vertices {
		next.At[v] = drawing.At[i].Turn(turn)
	}
	next.Trees = []Tree{{Root: root, Size: len(tree.vertices), Rings: drawing.Rings}}
	next.measure()
	return next
}

// Moved returns the figure with its vertices elsewhere, and without rings.
func (f *Figure) Moved(place func(v int) Point) *Figure {
	next := f.unplaced(f.Vertices, f.Edges)
	for _, v := range f.Vertices {
		next.At[v] = place(v)
	}
	next.measure()
	return next
}

// WithVertexAt returns the figure with one vertex moved, and nothing else.
func (f *Figure) WithVertexAt(v int, at Point) *Figure {
	moved := *f
	moved.At = slices.Clone(f.At)
	moved.At[v] = at
	moved.lettered = nil
	return &moved
}

// Burst moves each branch at the root of a Centred figure outward, so that it stands apart.
// A draughtsman would call the result an exploded view.
func (f *Figure) Burst() *Figure {
	const (
		leastPush       = 0.35 // in gaps between rings
		pushPerDiagonal = 0.05 // a large figure is shown small, so its branches must move further
	)
	root := f.Vertices[0]
	branch := make([]int, len(f.At)) // by vertex: the child of the root that it lies under
	heading := map[int]Point{}       // by branch: the sum of its vertices' places
	for i, v := range f.Vertices[1:] {
		if parent := f.Doc.Across(f.Edges[i], v); parent == root {
			branch[v] = v
		} else {
			branch[v] = branch[parent]
		}
		heading[branch[v]] = heading[branch[v]].Add(f.At[v])
	}
	push := leastPush + pushPerDiagonal*f.Bounds.Size().Length()
	return f.Moved(func(v int) Point {
		if v == root {
			return f.At[v]
		}
		return f.At[v].Add(layout.Polar(push, heading[branch[v]].Angle()))
	})
}
