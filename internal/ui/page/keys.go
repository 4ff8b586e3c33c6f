//go:build js

package page

import (
	"strings"
	"syscall/js"
	"unicode"

	"heartwood/internal/ui/app"
	"heartwood/scene"
)

func (p *page) wireKeys() {
	p.on(window, "keydown", func(event js.Value) {
		if event.Get("key").Type() == js.TypeString && !event.Get("isComposing").Bool() && p.key(event) {
			event.Call("preventDefault")
		}
	})
}

// letterOf returns the Latin letter of a key: the one printed on it, or on a layout without Latin
// letters the one that has its place.
func letterOf(event js.Value) string {
	key := strings.ToLower(event.Get("key").String())
	if strings.ContainsFunc(key, func(r rune) bool { return r > unicode.MaxASCII }) {
		return strings.ToLower(strings.TrimPrefix(event.Get("code").String(), "Key"))
	}
	return key
}

// key acts on a key and reports whether it did. The browser keeps all the others.
func (p *page) key(event js.Value) bool {
	within := func(selector string) bool {
		target := event.Get("target")
		return target.Get("closest").Truthy() && target.Call("closest", selector).Truthy()
	}
	key := event.Get("key").String()
	switch {
	case within("dialog, #editor") || event.Get("altKey").Bool():
		return false
	case event.Get("ctrlKey").Bool() || event.Get("metaKey").Bool():
		// A bad line is not yet in the document, so only the browser can take it back.
		return (!within("textarea") || p.Panel().BadLine == 0) && p.undoKey(letterOf(event), event.Get("shiftKey").Bool())
	case key == "Escape":
		p.escape()
		return false
	case within("#guess") && strings.HasPrefix(key, "Page"):
	case within("input:not([type=range]), textarea, select"), (key == " " || key == "Enter") && within("button, summary, a"):
		return false
	}
	action := p.anywhereKey(key)
	if within("#surface") || event.Get("target").Equal(dom.Get("body")) {
		if own := p.canvasKey(key, letterOf(event), event.Get("shiftKey").Bool()); own != nil {
			action = own
		}
	}
	if action != nil {
		action()
	}
	return action != nil
}

func (p *page) escape() {
	if menu := dom.Call("querySelector", "details.menu[open]"); menu.Truthy() {
		closeMenus(js.Null())
		menu.Get("firstElementChild").Call("focus")
	} else if rootIs("presenting") {
		p.present(false)
	} else if !p.Escape() {
		p.CloseLesson()
		p.EndTrial()
	}
}

func (p *page) anywhereKey(key string) func() {
	step, page := p.Step, p.Step
	if rootIs("presenting") {
		// A clicker has these two, and one that blanks the screen.
		if step, page = p.turning(p.Advance), p.turning(p.Page); key == "b" || key == "B" || key == "." || rootIs("blanked") && !strings.HasPrefix(key, "F") {
			return func() { setRoot("blanked", !rootIs("blanked")) }
		}
	}
	return map[string]func(){
		" ": p.TogglePlay, "Home": func() { p.Seek(0) }, "End": func() { p.Seek(app.LastStep) },
		"ArrowRight": func() { step(1) }, "PageDown": func() { page(1) },
		"ArrowLeft": func() { step(-1) }, "PageUp": func() { page(-1) },
		"Delete": p.Delete, "Backspace": p.Delete, "F2": p.EditSelected,
		"+": func() { p.ZoomStep(1.6) }, "=": func() { p.ZoomStep(1.6) }, "-": func() { p.ZoomStep(1 / 1.6) }, "0": p.Fit,
	}[key]
}

func (p *page) canvasKey(key, letter string, shift bool) func() {
	if direction, is := map[string]scene.Point{"ArrowLeft": {X: -1}, "ArrowRight": {X: 1}, "ArrowUp": {Y: -1}, "ArrowDown": {Y: 1}}[key]; is && shift {
		return func() { p.Nudge(direction) }
	}
	return map[string]func(){"arrowdown": func() { p.Browse(1) }, "arrowup": func() { p.Browse(-1) }, "enter": p.Choose, "n": p.Grow, "c": p.Join}[letter]
}

func (p *page) undoKey(letter string, shift bool) bool {
	switch {
	case letter == "y" || letter == "z" && shift:
		p.Redo()
	case letter == "z":
		p.Undo()
	default:
		return false
	}
	return true
}
