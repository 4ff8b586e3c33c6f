package document

import (
	"errors"
	"fmt"
	"slices"

	"heartwood/engine"
)

// AddVertex returns d with a new vertex at the end, named with the first free letter or number.
func (d *Document) AddVertex() *Document {
	next := *d
	next.Vertices = append(slices.Clip(d.Vertices), Vertex{ID: d.freeID(), Name: d.freeName()})
	return &next
}

// freeID returns an ID above all that are in use, or were positions of the sequence.
func (d *Document) freeID() int {
	id := d.Sequence.Positions()
	for _, v := range d.Vertices {
		id = max(id, v.ID+1)
	}
	return id
}

// Connect returns d with an edge of weight 1 and length 1 inserted at the given place in the list.
// If it would close a cycle that is not allowed, or repeat an edge, the error is an *engine.CycleError that
// counts edges as d does. One that closes a cycle goes last, so that the drawing keeps its spanning tree.
func (d *Document) Connect(from, to, place int) (*Document, error) {
	if same := d.edgeBetween(from, to); same >= 0 {
		return nil, &engine.CycleError{
			Edges: []int{same, len(d.Edges)},
			Names: []string{d.Vertices[from].Name, d.Vertices[to].Name},
		}
	}

	// The edge is first tried at the end, where it leaves the others their numbers.
	edge := engine.Edge{From: from, To: to, Weight: 1, Length: engine.NewDecimal(1, 0)}
	next := *d
	next.Edges = append(slices.Clip(d.Edges), edge)
	if err := next.Tree().ValidateFor(d.Problem.Cycles); err != nil {
		return nil, err
	}
	if d.Problem.Cycles == engine.Search && next.Chords()[len(d.Edges)] {
		return &next, nil
	}
	copy(next.Edges[place+1:], d.Edges[place:])
	next.Edges[place] = edge
	return &next, nil
}

// edgeBetween returns the first edge that joins two vertices, in either direction, or -1.
func (d *Document) edgeBetween(a, b int) int {
	return slices.IndexFunc(d.Edges, func(e engine.Edge) bool {
		return e.From == a && e.To == b || e.From == b && e.To == a
	})
}

// RemoveEdge returns d without an edge. Its ends stay.
func (d *Document) RemoveEdge(edge int) *Document {
	next := *d
	next.Edges = slices.Delete(slices.Clone(d.Edges), edge, edge+1)
	return &next
}

// RemoveVertex returns d without a vertex and its edges.
func (d *Document) RemoveVertex(v int) *Document {
	next := *d
	next.Vertices = slices.Delete(slices.Clone(d.Vertices), v, v+1)
	next.Edges = nil
	renumber := func(u int) int {
		if u > v {
			return u - 1
		}
		return u
	}
	for _, e := range d.Edges {
		if e.From != v && e.To != v {
			e.From, e.To = renumber(e.From), renumber(e.To)
			next.Edges = append(next.Edges, e)
		}
	}
	next.dropLostThrough()
	return &next
}

// dropLostThrough stops the problem from asking for a vertex that is gone. Unlike an edit it changes
// d in place, so it is only for a document that is still being made.
func (d *Document) dropLostThrough() {
	if d.Named(d.Problem.Through) < 0 {
		d.Problem.Through = ""
	}
}

// SetNumbers returns d with a new weight and length on an edge.
func (d *Document) SetNumbers(edge int, weight float64, length engine.Decimal) *Document {
	next := *d
	next.Edges = slices.Clone(d.Edges)
	next.Edges[edge].Weight = weight
	next.Edges[edge].Length = length
	return &next
}

// SetVertexWeight returns d with a new weight on a vertex.
func (d *Document) SetVertexWeight(v int, weight float64) *Document {
	return d.WithVertices(func(vertices []Vertex) { vertices[v].Weight = weight })
}

// Rename returns d with a new name for a vertex.
func (d *Document) Rename(v int, name string) (*Document, error) {
	name = CleanName(name)
	switch {
	case name == d.Vertices[v].Name:
		return d, nil
	case name == "":
		return nil, errors.New("a vertex needs a name")
	case d.Named(name) >= 0:
		return nil, fmt.Errorf("another vertex is already named %q", name)
	}
	next := d.WithVertices(func(vertices []Vertex) { vertices[v].Name = name })
	if d.Problem.Through != "" && d.Problem.Through == d.Vertices[v].Name {
		next.Problem.Through = name
	}
	return next, nil
}

// WithVertices returns d with the changes that change makes to a copy of its vertices.
func (d *Document) WithVertices(change func([]Vertex)) *Document {
	next := *d
	next.Vertices = slices.Clone(d.Vertices)
	change(next.Vertices)
	return &next
}

// WithProblem returns d with another problem.
func (d *Document) WithProblem(p engine.Problem) *Document {
	next := *d
	next.Problem = p
	return &next
}

// WithCaption returns d with another caption.
func (d *Document) WithCaption(caption string) *Document {
	next := *d
	next.Caption = caption
	return &next
}

// WithTree returns d with another tree. Vertices whose names stay keep their identity and place.
func (d *Document) WithTree(tree engine.Tree) *Document {
	known := make(map[string]Vertex, len(d.Vertices))
	for _, v := range slices.Backward(d.Vertices) {
		known[v.Name] = v // of several with one name, the first stays
	}
	next := *d
	next.Vertices = make([]Vertex, len(tree.Names))
	next.Edges = tree.Edges
	id := d.freeID()
	for v, name := range tree.Names {
		vertex, stays := known[name]
		delete(known, name) // so that no two vertices get one ID
		if !stays {
			vertex = Vertex{ID: id, Name: name}
			id++
		}
		vertex.Weight = weightIn(tree, v)
		next.Vertices[v] = vertex
	}
	if d.Sequence != nil && !d.sharesMostEdges(&next) {
		next.Sequence = nil
	}
	next.dropLostThrough()
	return &next
}

// Spanned returns d with only a heaviest spanning forest.
func (d *Document) Spanned() *Document {
	next := *d
	next.Edges = nil
	for _, edge := range d.Tree().Span() {
		next.Edges = append(next.Edges, d.Edges[edge])
	}
	return &next
}
