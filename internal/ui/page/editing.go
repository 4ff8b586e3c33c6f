//go:build js

package page

import (
	"fmt"
	"math"
	"syscall/js"

	"heartwood/internal/format"
	"heartwood/internal/model/document"
	"heartwood/internal/picture"
	"heartwood/internal/text/words"
	"heartwood/scene"
)

func (p *page) wirePanel() {
	text := byID("edges")
	p.on(text.Value, "input", func(js.Value) { p.Type(text.typed()) })
	p.on(text.Value, "blur", func(js.Value) { p.EndRun() })
	p.on(text.Value, "scroll", func(js.Value) {})
	p.on(text.Value, "paste", func(event js.Value) {
		// A whole file pasted over the whole list is read as a file.
		pasted := event.Get("clipboardData").Call("getData", "text").String()
		if text.Get("selectionEnd").Int()-text.Get("selectionStart").Int() == text.Get("textLength").Int() && !format.IsPanel(pasted) {
			event.Call("preventDefault")
			p.openText(pasted)
		}
	})
}

func (p *page) showPanel() {
	panel := p.Panel()
	text := byID("edges").set("readOnly", panel.ReadOnly).attribute("aria-invalid", fmt.Sprint(panel.BadLine > 0)).value(panel.Text)
	byID("edges-remark").say(panel.Remark).class("bad", panel.BadLine > 0)
	if mark := byID("bad-line").show(panel.BadLine > 0); panel.BadLine > 0 {
		mark.style("--line", fmt.Sprint(panel.BadLine-1)).style("--scrolled", pixels(text.Get("scrollTop").Float()))
	}
	p.showReading()
}

var editorFields = []string{"editor-first", "editor-second"}

func (p *page) wireEditor() {
	editor := byID("editor")
	p.on(editor.Value, "keydown", func(event js.Value) {
		switch key := event.Get("key").String(); {
		case event.Get("isComposing").Bool():
		case key == "Escape":
			p.Escape()
			focusSurface()
		case key == "Enter" && event.Get("target").Get("tagName").String() == "INPUT":
			event.Call("preventDefault")
			if bad, err := p.keep(); err != nil {
				byID("editor-error").say(words.Sentence(err.Error()))
				byID(editorFields[bad]).Call("select")
			} else {
				focusSurface()
			}
		}
	})
	p.on(editor.Value, "input", func(js.Value) { byID("editor-error").say("") })
	p.on(editor.Value, "focusout", func(event js.Value) {
		// The whole window also loses the focus, when the user goes to copy a number from elsewhere.
		if to := event.Get("relatedTarget"); dom.Call("hasFocus").Bool() && !editor.Call("contains", to).Bool() && !editor.Call("contains", dom.Get("activeElement")).Bool() {
			p.leaveEditor()
		}
	})
	// Pressing one of these must not close the editor first, which would drop the selection.
	p.on(byID("selection").Value, "mousedown", func(event js.Value) { event.Call("preventDefault") })
	p.on(byID("delete").Value, "click", func(js.Value) { p.Delete() })
	p.on(byID("change").Value, "click", func(js.Value) { p.EditSelected() })
	p.click("pass-through", func() {
		name := p.Document().Vertices[p.Selected().A].Name
		if name == p.Document().Problem.Through {
			name = ""
		}
		if err := p.Pose("", document.Option{Name: "through", Value: name}); err != nil {
			p.Complain(err)
		}
	})
}

func (p *page) keep() (bad int, err error) {
	return p.Keep(byID(editorFields[0]).typed(), byID(editorFields[1]).typed())
}

// leaveEditor keeps what was typed, or says why it cannot.
func (p *page) leaveEditor() {
	if p.Editor() == nil {
		return
	}
	if _, err := p.keep(); err != nil {
		p.Escape()
		p.Complain(fmt.Errorf("%w, so nothing was changed", err))
	}
}

func (p *page) showEditor() {
	form, editor := byID("editor"), p.Editor()
	if form.show(editor != nil); editor == nil {
		form.changed("target", scene.Key{})
		return
	}
	isName := editor.Target.Role == picture.VertexRole
	form.class("name", isName)
	first := byID(editorFields[0])
	opening := form.changed("target", editor.Target)
	if opening {
		for i, value := range editor.Values {
			byID(editorFields[i]).Set("value", value)
		}
		first.attribute("aria-label", map[bool]string{true: "Name", false: "Weight"}[isName])
		byID("editor-error").say("")
	}
	for _, id := range editorFields {
		byID(id).style("--size", fmt.Sprint(len([]rune(byID(id).typed()))))
	}
	margin := form.area().Size().X/2 + 4
	form.style("left", pixels(math.Max(margin, math.Min(byID("surface").area().Max.X-margin, editor.At.X)))).style("top", pixels(editor.At.Y))
	if opening {
		first.Call("focus", map[string]any{"preventScroll": true})
		first.Call("select")
	}
}

func (p *page) showHint() {
	selected, d := p.Selected(), p.Document()
	hint := "Drag from a vertex to add an edge · Click a label to change its weight / length"
	switch over := p.Hovered(); {
	case len(d.Vertices) > picture.LectureSize && over.Role == picture.VertexRole:
		hint = words.Shorten(d.Vertices[over.A].Name, 80)
	case len(d.Vertices) > picture.LectureSize && over.Role != "":
		hint = fmt.Sprintf("%s: weight %s, length %v", p.Describe(over), words.Exact(d.Edges[over.A].Weight), d.Edges[over.A].Length)
	case p.Trial() != nil:
		hint = "Click an edge to pick it, and again to drop it"
	case len(d.Vertices) == 0:
		hint = "Click anywhere to add the first vertex, or drop a file here"
	case len(d.Edges) == 0:
		hint = "Drag from the vertex to add an edge"
	}
	byID("hint").text(hint).show(selected.Role == "")
	if byID("selection").show(selected.Role != ""); selected.Role == "" {
		return
	}
	isVertex := selected.Role == picture.VertexRole
	byID("selected").text(p.Describe(selected))
	byID("change").text(map[bool]string{true: "Rename", false: "Change"}[isVertex])
	byID("pass-through").show(isVertex).attribute("aria-pressed", fmt.Sprint(isVertex && d.Vertices[selected.A].Name == d.Problem.Through))
}
