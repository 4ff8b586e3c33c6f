//go:build js

package page

import (
	"heartwood/internal/model/document"
	"heartwood/internal/ui/dom"
	"heartwood/internal/ui/editing"
)

// A viewMenu chooses how the tree is drawn. A view that does not suit it can be chosen, so that the page says why.
type viewMenu struct {
	editor *editing.Editor
	menu   *dom.Element
}

func newViewMenu(editor *editing.Editor, choose func(document.View)) *viewMenu {
	m := &viewMenu{editor: editor, menu: dom.ByID("view")}
	m.menu.On("change", func() {
		view, _ := document.ParseView(m.menu.Typed()) // the menu has no others
		choose(view)
	})
	return m
}

func (m *viewMenu) show() {
	if shown := m.editor.Figure().ShownAs().String(); m.menu.Typed() != shown {
		m.menu.Fill(shown)
	}
}
