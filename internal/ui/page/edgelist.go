//go:build js

package page

import (
	"syscall/js"

	"heartwood/internal/ui/dom"
	"heartwood/internal/ui/edgelist"
)

// A typist applies the text of the edge list, in runs of changes that are undone together.
type typist interface {
	Type(text string)
	EndRun()
}

// An edgeListPanel is the text area that holds the edge list.
type edgeListPanel struct {
	list     *edgelist.Panel
	openText func(string)

	area, remark, badLine *dom.Element
}

func newEdgeListPanel(list *edgelist.Panel, typist typist, openText func(string)) *edgeListPanel {
	p := &edgeListPanel{
		list:     list,
		openText: openText,
		area:     dom.ByID("edges"),
		remark:   dom.ByID("edges-remark"),
		badLine:  dom.ByID("bad-line"),
	}
	p.area.On("input", func() { typist.Type(p.area.Typed()) })
	p.area.On("blur", typist.EndRun)
	p.area.OnEvent("paste", p.paste)
	dom.RefreshOn(p.area.Value, "scroll") // the mark of a bad line moves along
	return p
}

// paste has a whole file that is pasted over the whole list read as a file.
func (p *edgeListPanel) paste(event js.Value) {
	pasted := event.Get("clipboardData").Call("getData", "text").String()
	selected := p.area.Get("selectionEnd").Int() - p.area.Get("selectionStart").Int()
	if selected == p.area.Get("textLength").Int() && !isPanel(pasted) {
		dom.PreventDefault(event)
		p.openText(pasted)
	}
}

// isPanel reports whether pasted text belongs in the panel. Only the annex knows the formats of files. Until it has
// come, the text counts as a file, which waits for it.
func isPanel(text string) bool {
	return dom.Host.Get("isPanel").Truthy() && dom.Host.Call("isPanel", text).Bool()
}

func (p *edgeListPanel) show() {
	contents := p.list.Contents()
	bad := contents.BadLine > 0
	p.area.Property("readOnly", contents.ReadOnly)
	p.area.Attribute("aria-invalid", bad)
	p.area.Mirror(contents.Text)
	p.remark.Say(contents.Remark)
	p.remark.Class("bad", bad)
	p.badLine.Show(bad)
	if bad {
		p.badLine.Style("--line", contents.BadLine-1)
		p.badLine.Style("--scrolled", dom.Pixels(p.area.Get("scrollTop").Float()))
	}
}
