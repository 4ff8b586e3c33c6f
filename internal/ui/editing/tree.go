package editing

import (
	"errors"
	"fmt"

	"heartwood/engine"
	"heartwood/internal/model/document"
	"heartwood/internal/picture"
	"heartwood/scene"
)

// The edits in this file anchor the new layout to the old, so that the tree stays where it is on the screen.
// Their points are those of the layout.

// AddVertex adds a vertex without an edge.
func (e *Editor) AddVertex(at scene.Point) {
	d := e.Document().AddVertex()
	e.Apply(e.figure.Anchor(e.sited(d, len(d.Vertices)-1, at), &at), "")
}

// AddLeaf adds a vertex and its edge. It takes its place among its siblings by the direction of the drop.
func (e *Editor) AddLeaf(parent int, dropped scene.Point) error {
	return e.addLeaf(parent, dropped, &dropped)
}

// GrowLeaf is AddLeaf where no hand has chosen a place, so that the layout is free to spread the tree anew.
func (e *Editor) GrowLeaf(parent int, toward scene.Point) error {
	return e.addLeaf(parent, toward, nil)
}

func (e *Editor) addLeaf(parent int, toward scene.Point, dropped *scene.Point) error {
	d := e.Document().AddVertex()
	leaf := len(d.Vertices) - 1
	d, err := d.Connect(parent, leaf, e.figure.Place(parent, toward.Sub(e.figure.At[parent])))
	if err != nil {
		return err
	}
	d = e.sited(d, leaf, toward)
	if d.Vertices[parent].Pin != nil && e.figure.ShownAs() == document.Rings {
		// The layout would put the leaf beside the place that its parent has left.
		d = pinned(d, leaf, toward)
	}
	e.Apply(e.figure.Anchor(d, dropped), "")
	return nil
}

// A Refusal is an edge that was not made, and the edges with which it would have closed a cycle.
type Refusal struct {
	From, To int
	Cycle    []int
}

// Connect adds an edge between two vertices. If a cycle forbids it, the selection remembers the refusal.
func (e *Editor) Connect(from, to int) error {
	d, cycle, err := e.withEdge(from, to)
	if err != nil {
		e.Selection.refused = nil
		if cycle != nil {
			e.Selection.refused = &Refusal{From: from, To: to, Cycle: cycle}
		}
		return err
	}
	e.Apply(e.figure.Anchor(d, nil), "")
	return nil
}

// ForbiddenCycle returns the edges for whose sake Connect would refuse an edge, or nil.
func (e *Editor) ForbiddenCycle(from, to int) []int {
	_, cycle, _ := e.withEdge(from, to) // any other error can wait until the edge is made
	return cycle
}

// withEdge returns the document with a new edge, or else an error and the rest of any cycle that is its cause.
func (e *Editor) withEdge(from, to int) (d *document.Document, cycle []int, err error) {
	direction := e.figure.At[to].Sub(e.figure.At[from])
	d, err = e.Document().Connect(from, to, e.figure.Place(from, direction))
	closed, isCycle := errors.AsType[*engine.CycleError](err)
	if !isCycle {
		return d, nil, err
	}
	cycle = closed.Edges[:len(closed.Edges)-1]
	if len(closed.Names) == 2 {
		return nil, cycle, fmt.Errorf("there is already an edge between %s and %s", closed.Names[0], closed.Names[1])
	}
	return nil, cycle, fmt.Errorf("%w. To draw a network, turn on Allow cycles", err)
}

// Delete removes what is selected.
func (e *Editor) Delete() {
	d := e.Document()
	target := e.Selection.Target()
	switch target.Role {
	case picture.VertexRole:
		e.Apply(e.figure.Anchor(d.RemoveVertex(target.A), nil), "")
	case picture.EdgeRole:
		e.Apply(e.figure.Anchor(d.RemoveEdge(target.A), nil), "")
	}
}

// sited gives a vertex the coordinates of a point, if the figure is a map.
func (e *Editor) sited(d *document.Document, v int, at scene.Point) *document.Document {
	site := e.figure.SiteAt(at)
	if site == nil {
		return d
	}
	return d.WithVertices(func(vertices []document.Vertex) { vertices[v].Site = site })
}

// Pin fixes a vertex at a place. On a map that changes its coordinates.
func (e *Editor) Pin(v int, at scene.Point) error {
	switch view := e.figure.ShownAs(); view {
	case document.Rings:
		e.Apply(pinned(e.figure.Anchor(e.Document(), nil), v, at), "")
	case document.PlacesView:
		e.Apply(e.sited(e.Document(), v, at), "")
	default:
		return fmt.Errorf("in the view %s the lengths decide where a vertex is. Choose Rings to move it", view)
	}
	return nil
}

func pinned(d *document.Document, v int, at scene.Point) *document.Document {
	return d.WithVertices(func(vertices []document.Vertex) { vertices[v].Pin = new(picture.Spot(at)) })
}

// CanTidy reports whether the user has fixed any part of the layout.
func (e *Editor) CanTidy() bool {
	return e.figure.HasPlacements()
}

// Tidied returns a document without pins, in which each tree is drawn around its centre.
func Tidied(d *document.Document) *document.Document {
	return d.WithVertices(func(vertices []document.Vertex) {
		for v := range vertices {
			vertices[v].Pin = nil
			vertices[v].Hub = nil
			vertices[v].Seat = nil
		}
	})
}
