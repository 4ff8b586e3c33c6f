package app

import (
	"errors"
	"fmt"
	"slices"

	"heartwood/engine"
	"heartwood/internal/model/document"
	"heartwood/internal/picture"
	"heartwood/internal/text/words"
	"heartwood/scene"
)

// A refusal is an edge that was not made, and the edges with which it would have closed a cycle.
type refusal struct {
	from, to int
	cycle    []int
}

func (a *App) addVertex(at scene.Point) {
	camera := a.editView.camera
	if len(a.Document().Vertices) == 0 {
		camera = camera.Aimed(scene.Point{}, at)
		a.editView.camera = camera
	}
	a.edit(a.figure.Anchor(a.Document().AddVertex(), new(camera.Unshow(at))), "")
}

// sprout adds a vertex and its edge. It takes its place among its siblings by the direction of the drop.
func (a *App) sprout(from int, dropped scene.Point) {
	d := a.Document().AddVertex()
	v := len(d.Vertices) - 1
	d, err := d.Connect(from, v, a.figure.Place(from, dropped.Sub(a.figure.At[from])))
	if err != nil {
		a.Complain(err)
		return
	}
	if d.Vertices[from].Pin != nil {
		// The layout would put it beside where its parent is no longer.
		d = d.WithVertices(func(vertices []document.Vertex) { vertices[v].Pin = new(picture.Spot(dropped)) })
	}
	a.edit(a.figure.Anchor(d, &dropped), "")
}

// tryEdge returns the document with a new edge, or else the cycle that forbids it.
func (a *App) tryEdge(from, to int) (*document.Document, *refusal, error) {
	d, err := a.Document().Connect(from, to, a.figure.Place(from, a.figure.At[to].Sub(a.figure.At[from])))
	cycle, closes := errors.AsType[*engine.CycleError](err)
	if !closes {
		return d, nil, err
	}
	if len(cycle.Names) == 2 {
		err = fmt.Errorf("there is already an edge between %s and %s", cycle.Names[0], cycle.Names[1])
	} else {
		err = fmt.Errorf("%w. To draw a network, turn on Allow cycles", err)
	}
	return nil, &refusal{from, to, cycle.Edges[:len(cycle.Edges)-1]}, err
}

func (a *App) connect(from, to int) {
	d, refused, err := a.tryEdge(from, to)
	if err != nil {
		a.refused = refused
		a.Complain(err)
		a.redraw(restyle)
		return
	}
	a.edit(a.figure.Anchor(d, nil), "")
}

func (a *App) pin(v int, at scene.Point) {
	view := a.editView
	a.edit(a.figure.Anchor(a.Document(), nil).WithVertices(func(vertices []document.Vertex) { vertices[v].Pin = new(picture.Spot(at)) }), "")
	if a.screen.Stage.Holds(view.camera.Show(at)) {
		a.editView = view
	}
	a.redraw(glide)
}

// CanTidy reports whether the user has fixed any part of the layout.
func (a *App) CanTidy() bool {
	return slices.ContainsFunc(a.Document().Vertices, func(v document.Vertex) bool { return v.Pin != nil || v.Hub != nil })
}

// Tidy releases all pins, and draws each tree around its centre.
func (a *App) Tidy() {
	a.edit(released(a.Document()), "")
	a.Fit()
}

func released(d *document.Document) *document.Document {
	return d.WithVertices(func(vertices []document.Vertex) {
		for v := range vertices {
			vertices[v].Pin, vertices[v].Hub = nil, nil
		}
	})
}

// Selected returns the selected vertex or edge, or the zero Key.
func (a *App) Selected() scene.Key { return a.selected }

// Hovered returns the vertex, edge or label under the pointer while editing, or the zero Key.
func (a *App) Hovered() scene.Key {
	if a.lesson != nil {
		return scene.Key{}
	}
	return a.hand.over
}

// Describe names a vertex or an edge.
func (a *App) Describe(target scene.Key) string {
	d := a.Document()
	if target.Role == picture.VertexRole {
		return words.Shorten(d.Vertices[target.A].Name, 24)
	}
	e := d.Edges[target.A]
	return words.Shorten(d.Vertices[e.From].Name, 16) + "–" + words.Shorten(d.Vertices[e.To].Name, 16)
}

// Delete removes what is selected.
func (a *App) Delete() {
	switch d := a.Document(); a.selected.Role {
	case picture.VertexRole:
		a.edit(a.figure.Anchor(d.RemoveVertex(a.selected.A), nil), "")
	case picture.EdgeRole:
		a.edit(a.figure.Anchor(d.RemoveEdge(a.selected.A), nil), "")
	}
}

// An Editor is the fields that stand in place of a name or a label while it is changed.
type Editor struct {
	Target scene.Key
	At     scene.Point
	Values []string // the name; or the weight and the length
}

// EditSelected opens the editor on what is selected.
func (a *App) EditSelected() { a.editing = a.selected }

// Editor returns the open editor, or nil.
func (a *App) Editor() *Editor {
	d, e := a.Document(), &Editor{Target: a.editing}
	switch a.editing.Role {
	case picture.VertexRole:
		e.At, e.Values = a.VertexAt(a.editing.A), []string{d.Vertices[a.editing.A].Name}
	case picture.EdgeRole:
		edge := d.Edges[a.editing.A]
		e.At, e.Values = a.LabelsAt()(a.editing.A), []string{words.Exact(edge.Weight), edge.Length.String()}
	default:
		return nil
	}
	return e
}

// Keep applies the editor's values and closes it. If one is bad, it stays open, and Keep says which.
func (a *App) Keep(values ...string) (bad int, err error) {
	d, target := a.Document(), a.editing
	rounded := false
	switch target.Role {
	case picture.VertexRole:
		if d, err = d.Rename(target.A, values[0]); err != nil {
			return 0, err
		}
	case picture.EdgeRole:
		weight, err := document.ParseWeight(values[0])
		if err != nil {
			return 0, fmt.Errorf("the weight: %w", err)
		}
		var length engine.Decimal
		if length, rounded, err = document.ParseLength(values[1]); err != nil {
			return 1, fmt.Errorf("the length: %w", err)
		}
		d = d.SetNumbers(target.A, weight, length)
	}
	a.Escape()
	view := a.editView
	a.edit(d, "")
	if a.editView = view; a.Spoken != "" {
		a.selected = target // the keys go on from there
	}
	if rounded {
		a.Notice = Notice{Text: fmt.Sprintf("The length was rounded to %v.", d.Edges[target.A].Length)}
	}
	return 0, nil
}

// Escape drops the gesture, the editor, the selection and the notice. It reports whether there was any.
func (a *App) Escape() bool {
	was := a.hand.press != nil || a.selected != (scene.Key{}) || a.Notice != (Notice{})
	a.hand.drop()
	a.selected, a.editing, a.joining, a.refused, a.Notice = scene.Key{}, scene.Key{}, scene.Key{}, nil, Notice{}
	a.redraw(restyle)
	return was
}
