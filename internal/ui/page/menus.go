//go:build js

package page

import (
	"heartwood/internal/model/document"
	"heartwood/internal/model/examples"
	"heartwood/internal/ui/dom"
	"heartwood/internal/ui/editing"
	"heartwood/internal/ui/opening"
)

// newExamplesMenu offers the examples and an empty document. It returns the list, to which more may be added.
func newExamplesMenu(editor *editing.Editor, opener *opener) *dom.Element {
	list := dom.ByID("example-list")
	for _, example := range examples.All {
		onChoice(addMenuItem(list, example.Title, example.Caption), func() { opener.openFresh(example.Document()) })
	}
	button("new", func() {
		opener.openFresh(&document.Document{Problem: opening.BareProblem(editor.Document().Problem)})
	})
	return list
}
