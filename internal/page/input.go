//go:build js

package page

import (
	"math"
	"strings"
	"syscall/js"
	"unicode"

	"heartwood/internal/app"
)

func pointerOf(event js.Value) app.Pointer {
	return app.Pointer{
		ID: event.Get("pointerId").Int(), At: point(event, "clientX", "clientY"), Time: event.Get("timeStamp").Float(),
		Shift: event.Get("shiftKey").Bool(), Touch: event.Get("pointerType").String() == "touch", Aside: event.Get("button").Int() > 0,
	}
}

func (p *page) wirePointer() {
	surface := byID("surface").Value
	p.on(surface, "pointerdown", func(event js.Value) {
		if event.Get("button").Int() > 1 {
			return
		}
		p.leaveEditor()
		focusSurface()
		// A captured pointer reports its release even outside the window.
		if event.Get("isTrusted").Bool() {
			surface.Call("setPointerCapture", event.Get("pointerId"))
		}
		p.Press(pointerOf(event))
	})
	// The mouse events that follow a tap would take the focus from an editor that the tap has opened.
	p.on(surface, "mousedown", func(event js.Value) { event.Call("preventDefault") })
	p.on(surface, "touchend", func(event js.Value) {
		if event.Get("cancelable").Bool() {
			event.Call("preventDefault")
		}
	})
	p.on(surface, "pointermove", func(event js.Value) { p.Move(pointerOf(event)) })
	p.on(surface, "pointerup", func(event js.Value) { p.Release(pointerOf(event)) })
	p.on(surface, "pointercancel", func(js.Value) { p.Cancel() })
	p.on(window, "blur", func(js.Value) { p.Cancel() })
	p.on(surface, "pointerleave", func(event js.Value) {
		if !pointerOf(event).Touch {
			p.Leave()
		}
	})
	p.on(surface, "wheel", p.wheel)
}

func (p *page) wheel(event js.Value) {
	event.Call("preventDefault")
	// Firefox reports lines only to those who ask for the mode first.
	unit := []float64{1, 33, 400}[event.Get("deltaMode").Int()]
	turned := event.Get("deltaY").Float() * unit
	if event.Get("ctrlKey").Bool() {
		turned *= 5 // a pinch on a trackpad
	}
	p.Zoom(point(event, "clientX", "clientY"), math.Exp(-math.Max(-300, math.Min(300, turned))/500))
}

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
		if !closeMenus(js.Null()) && !p.Escape() {
			p.CloseLesson()
			p.EndTrial()
		}
		return false
	case within("input:not([type=range]), textarea, select"), (key == " " || key == "Enter") && within("button, summary, a"):
		return false
	}
	action := map[string]func(){
		" ": p.TogglePlay, "Home": func() { p.Seek(0) }, "End": func() { p.Seek(app.LastStep) },
		"ArrowRight": func() { p.Step(1) }, "PageDown": func() { p.Step(1) },
		"ArrowLeft": func() { p.Step(-1) }, "PageUp": func() { p.Step(-1) },
		"Delete": p.Delete, "Backspace": p.Delete, "Enter": p.EditSelected, "F2": p.EditSelected,
		"+": func() { p.ZoomStep(1.6) }, "=": func() { p.ZoomStep(1.6) }, "-": func() { p.ZoomStep(1 / 1.6) }, "0": p.Fit,
	}[key]
	if action != nil {
		action()
	}
	return action != nil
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
