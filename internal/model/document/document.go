// Package document holds the tree being edited, its edits and their history.
//
// Start with [Document]. Its edits are in edit.go, and a [History] undoes them. The other files
// hold the rules for names, numbers and options as people type them, and the [Tour] that strings
// several documents together for a talk.
package document

import (
	"slices"

	"heartwood/engine"
)

// A Document is everything that a link holds, but for the moment in the lesson.
// It is never changed in place: an edit returns a new one that shares what stayed the same.
type Document struct {
	Vertices []Vertex
	// Edges stand in the order of the text panel. Around each vertex that order is clockwise.
	Edges []engine.Edge
	// Geographic says that the vertices' sites are longitude and latitude, in degrees.
	Geographic bool
	Sequence   *Sequence // or nil, if the tree was not read from one
	Problem    engine.Problem
	View       View
	Units      Units
	Caption    string
	Tour       *Tour // or nil
}

// A Vertex is a name and a weight, what its file said of its place, and what the user has fixed about that.
type Vertex struct {
	ID     int // outlives renumbering and renaming, so that the picture can follow the vertex
	Name   string
	Weight float64
	Site   *Site // its coordinates in the file
	IsRoot bool  // whether the file hangs its tree from it

	Pin  *Spot // where the user put it
	Hub  *Hub  // set if its tree is drawn around it
	Seat *Spot // its place on its ring, seen from the hub, where that is to outlast edits
}

// A Site is a place in the world.
type Site struct{ X, Y float64 }

// A Spot is a place in the drawing, in hundredths of the distance between two rings.
type Spot struct{ X, Y int }

// A Hub says where a tree is drawn.
type Hub struct {
	At   Spot
	Turn int // degrees clockwise
}

// New returns a document of the tree alone.
func New(tree engine.Tree) *Document { return NewSlowly(tree, func() {}) }

// itemsPerPause is how many vertices or edges are dealt with in about a millisecond.
const itemsPerPause = 8192

// NewSlowly is New, and calls pause now and then.
func NewSlowly(tree engine.Tree, pause func()) *Document {
	vertices := make([]Vertex, len(tree.Names))
	for v, name := range tree.Names {
		if v%itemsPerPause == 0 {
			pause()
		}
		vertex := &vertices[v]
		vertex.ID = v
		vertex.Name = name
		if tree.VertexWeights != nil {
			vertex.Weight = tree.VertexWeights[v]
		}
	}
	return &Document{Vertices: vertices, Edges: tree.Edges, Problem: engine.Problem{}.WithDefaults()}
}

// Tree returns the document as the engine takes it.
func (d *Document) Tree() engine.Tree {
	names := make([]string, len(d.Vertices))
	for v := range d.Vertices {
		names[v] = d.Vertices[v].Name
	}
	tree := engine.Tree{Names: names, Edges: d.Edges}
	if d.WeighsVertices() {
		tree.VertexWeights = make([]float64, len(d.Vertices))
		for v, vertex := range d.Vertices {
			tree.VertexWeights[v] = vertex.Weight
		}
	}
	return tree
}

func weightIn(tree engine.Tree, v int) float64 {
	if tree.VertexWeights == nil {
		return 0
	}
	return tree.VertexWeights[v]
}

// WeighsVertices reports whether any vertex has a weight other than 0.
func (d *Document) WeighsVertices() bool {
	for v := range d.Vertices {
		if d.Vertices[v].Weight != 0 {
			return true
		}
	}
	return false
}

// HasSites reports whether any vertex has coordinates.
func (d *Document) HasSites() bool {
	for v := range d.Vertices {
		if d.Vertices[v].Site != nil {
			return true
		}
	}
	return false
}

// Named returns the first vertex of that name, or -1.
func (d *Document) Named(name string) int {
	return slices.IndexFunc(d.Vertices, func(v Vertex) bool { return v.Name == name })
}

// SameTree reports, at no cost, whether one document came from the other by edits that touched
// neither vertices nor edges.
func (d *Document) SameTree(other *Document) bool {
	return identical(d.Edges, other.Edges) && identical(d.Vertices, other.Vertices)
}

// SameShape reports whether one document came from the other by edits that touched at most their numbers.
func (d *Document) SameShape(other *Document) bool {
	if !identical(d.Vertices, other.Vertices) && !slices.EqualFunc(d.Vertices, other.Vertices, sameButForWeight) {
		return false
	}
	return identical(d.Edges, other.Edges) || slices.EqualFunc(d.Edges, other.Edges, sameEnds)
}

func sameEnds(a, b engine.Edge) bool { return a.From == b.From && a.To == b.To }

func sameButForWeight(a, b Vertex) bool {
	a.Weight = b.Weight
	return a == b
}

func sameNameAndWeight(a, b Vertex) bool { return a.Name == b.Name && a.Weight == b.Weight }

func sameName(a, b Vertex) bool { return a.Name == b.Name }

// identical reports whether two slices are the same memory.
func identical[T any](a, b []T) bool { return len(a) == len(b) && (len(a) == 0 || &a[0] == &b[0]) }

// SameQuestion reports whether two documents must have the same answer, edge for edge.
func (d *Document) SameQuestion(other *Document) bool {
	return slices.Equal(Options(d.Problem), Options(other.Problem)) &&
		(d.SameTree(other) || d.equalTree(other))
}

func (d *Document) equalTree(other *Document) bool {
	return slices.Equal(d.Edges, other.Edges) && slices.EqualFunc(d.Vertices, other.Vertices, sameNameAndWeight)
}

// Equal reports whether two documents would give the same link.
func (d *Document) Equal(other *Document) bool {
	return d.Caption == other.Caption &&
		d.Geographic == other.Geographic &&
		d.View == other.View &&
		d.Units == other.Units &&
		d.Sequence.equal(other.Sequence) &&
		d.Tour.equal(other.Tour) &&
		d.SameQuestion(other) &&
		slices.EqualFunc(d.Vertices, other.Vertices, samePlace)
}

func samePlace(a, b Vertex) bool {
	sameInFile := a.IsRoot == b.IsRoot && samePointee(a.Site, b.Site)
	return sameInFile && samePointee(a.Pin, b.Pin) && samePointee(a.Hub, b.Hub) && samePointee(a.Seat, b.Seat)
}

// samePointee reports whether two pointers are both nil, or point to equal values.
func samePointee[T comparable](a, b *T) bool { return a == b || a != nil && b != nil && *a == *b }

// Incident lists the edges at each vertex, in the document's order.
func (d *Document) Incident() [][]int {
	degree := make([]int, len(d.Vertices))
	for _, e := range d.Edges {
		degree[e.From]++
		degree[e.To]++
	}
	// All the lists are cut from one allocation, each with just the room that it needs.
	store := make([]int, 2*len(d.Edges))
	incident := make([][]int, len(d.Vertices))
	for v, n := range degree {
		incident[v] = store[:0:n]
		store = store[n:]
	}
	for i, e := range d.Edges {
		incident[e.From] = append(incident[e.From], i)
		incident[e.To] = append(incident[e.To], i)
	}
	return incident
}

// Chords says of each edge whether it closes a cycle with those before it.
func (d *Document) Chords() []bool {
	if d.Problem.Cycles != engine.Search {
		return make([]bool, len(d.Edges)) // no other document has a cycle
	}
	// Among equal weights, the spanning forest takes the earlier edge.
	unweighted := engine.Tree{Names: make([]string, len(d.Vertices)), Edges: make([]engine.Edge, len(d.Edges))}
	for i, e := range d.Edges {
		unweighted.Edges[i] = engine.Edge{From: e.From, To: e.To}
	}
	chords := slices.Repeat([]bool{true}, len(d.Edges))
	for _, edge := range unweighted.Span() {
		chords[edge] = false
	}
	return chords
}

// EndsOf lists the vertices of some edges, each once, in the order in which they come up.
func (d *Document) EndsOf(edges []int) (vertices []int) {
	listed := make(map[int]bool, len(edges)+1)
	for _, edge := range edges {
		for _, v := range [...]int{d.Edges[edge].From, d.Edges[edge].To} {
			if !listed[v] {
				listed[v] = true
				vertices = append(vertices, v)
			}
		}
	}
	return vertices
}

// WeightOfEnds adds up the weights of the vertices of some edges.
func (d *Document) WeightOfEnds(edges []int) (total float64) {
	weighs := func(edge int) bool {
		return d.Vertices[d.Edges[edge].From].Weight != 0 || d.Vertices[d.Edges[edge].To].Weight != 0
	}
	if !slices.ContainsFunc(edges, weighs) {
		return 0
	}
	for _, v := range d.EndsOf(edges) {
		total += d.Vertices[v].Weight
	}
	return total
}

// Across returns the end of an edge that is not v.
func (d *Document) Across(edge, v int) int { return d.Edges[edge].From + d.Edges[edge].To - v }
