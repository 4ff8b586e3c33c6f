//go:build js

package page

import (
	"heartwood/internal/model/document"
	"heartwood/internal/model/generate"
	"heartwood/internal/ui/dom"
	"heartwood/internal/ui/editing"
	"heartwood/internal/ui/opening"
)

// A generateDialog makes a tree from a seed.
type generateDialog struct {
	editor *editing.Editor
	opener *opener

	dialog, shape, size, numbers, seed, complaint *dom.Element
}

// newGenerateDialog adds the item that opens the dialog to a menu.
func newGenerateDialog(editor *editing.Editor, opener *opener, menu *dom.Element) {
	g := &generateDialog{
		editor:    editor,
		opener:    opener,
		dialog:    dom.ByID("generate-dialog"),
		shape:     dom.ByID("generate-shape"),
		size:      dom.ByID("generate-size"),
		numbers:   dom.ByID("generate-numbers"),
		seed:      dom.ByID("generate-seed"),
		complaint: dom.ByID("generate-error"),
	}
	for _, shape := range generate.Shapes {
		g.shape.Add("option", shape)
	}
	onChoice(addMenuItem(menu, "Generate a tree…", "By shape, size and seed."), g.dialog.ShowModal)
	dom.ByID("generating").OnSubmit(g.submit)
}

func (g *generateDialog) submit() {
	tree, err := generate.Typed(g.shape.Typed(), g.size.Typed(), g.numbers.Typed(), g.seed.Typed())
	g.complaint.SayError(err)
	if err != nil {
		return
	}
	problem := opening.BareProblem(g.editor.Document().Problem)
	problem.Min, problem.Max = generate.Window(tree)
	g.dialog.Close()
	g.opener.openFresh(document.New(tree).WithProblem(problem))
	focusSurface()
}
