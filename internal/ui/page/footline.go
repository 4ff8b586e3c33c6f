//go:build js

package page

import (
	"fmt"

	"heartwood/internal/model/document"
	"heartwood/internal/picture"
	"heartwood/internal/text/words"
	"heartwood/internal/ui/app"
	"heartwood/internal/ui/attempt"
	"heartwood/internal/ui/dom"
	"heartwood/internal/ui/editing"
	"heartwood/internal/ui/input"
	"heartwood/internal/ui/notice"
)

// longestHintName is as much of a name as the hint has room for.
const longestHintName = 80

// A footline is the line under the stage: the buttons for what is selected, or else a hint.
type footline struct {
	editor  *editing.Editor
	attempt *attempt.Attempt
	pointer *input.Pointer
	notices *notice.Board
	poser   poser

	hint, buttons, name, change, weigh, through *dom.Element
}

func newFootline(a *app.App) *footline {
	f := &footline{
		editor:  a.Editor,
		attempt: a.Attempt,
		pointer: a.Pointer,
		notices: a.Notices,
		poser:   a,
		hint:    dom.ByID("hint"),
		buttons: dom.ByID("selection"),
		name:    dom.ByID("selected"),
		change:  dom.ByID("change"),
	}
	f.through = button("pass-through", f.toggleThrough)
	f.weigh = dom.ByID("weigh")
	f.weigh.On("click", func() {
		selection := &a.Editor.Selection
		selection.EditNumber(document.Number{Kind: document.VertexWeight, Of: selection.Target().A})
	})
	f.change.On("click", a.Editor.Selection.EditInPlace)
	dom.ByID("delete").On("click", a.Editor.Delete)
	// Pressing one of these must not close the in-place fields first, which would drop the selection.
	f.buttons.OnEvent("mousedown", dom.PreventDefault)
	return f
}

// toggleThrough makes the answer pass through the selected vertex, or frees it from doing so.
func (f *footline) toggleThrough() {
	d := f.editor.Document()
	name := d.Vertices[f.editor.Selection.Target().A].Name
	if name == d.Problem.Through {
		name = ""
	}
	if err := f.poser.Pose("", document.Option{Name: "through", Value: name}); err != nil {
		f.notices.Complain(err)
	}
}

func (f *footline) show() {
	d := f.editor.Document()
	selected := f.editor.Selection.Target()
	f.hint.Text(f.hintText())
	f.hint.Show(selected.Role == "")
	f.buttons.Show(selected.Role != "")
	if selected.Role == "" {
		return
	}
	isVertex := selected.Role == picture.VertexRole
	f.name.Text(editing.Describe(d, selected))
	if isVertex {
		f.change.Text("Rename")
	} else {
		f.change.Text("Change")
	}
	f.weigh.Show(isVertex)
	f.through.Show(isVertex)
	f.through.Attribute("aria-pressed", isVertex && d.Vertices[selected.A].Name == d.Problem.Through)
}

// hintText says what can be done. In a tree too large for its names and labels, it tells what is pointed at.
func (f *footline) hintText() string {
	d := f.editor.Document()
	over := f.pointer.Hovered()
	large := len(d.Vertices) > picture.LectureSize
	switch {
	case large && (over.Role == picture.VertexRole || over.Role == picture.VertexWeightRole):
		return describeVertex(d.Vertices[over.A])
	case large && over.Role != "":
		edge := d.Edges[over.A]
		return fmt.Sprintf("%s: weight %s, length %v", editing.Describe(d, over), words.Exact(edge.Weight), edge.Length)
	case f.attempt.Active():
		return "Click an edge to pick it, and again to drop it"
	case len(d.Vertices) == 0:
		return "Click anywhere to add the first vertex, or drop a file here"
	case len(d.Edges) == 0:
		return "Drag from the vertex to add an edge"
	}
	return "Drag from a vertex for an edge · Click or drag a number"
}

func describeVertex(v document.Vertex) string {
	name := words.Shorten(v.Name, longestHintName)
	if v.Weight == 0 {
		return name
	}
	return name + ": weight " + words.Exact(v.Weight)
}
