//go:build js

package page

import (
	"math"
	"syscall/js"

	"heartwood/internal/ui/app"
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
	if embedded() && !event.Get("ctrlKey").Bool() && !event.Get("metaKey").Bool() {
		return // it scrolls the course page
	}
	event.Call("preventDefault")
	// Firefox reports lines only to those who ask for the mode first.
	unit := []float64{1, 33, 400}[event.Get("deltaMode").Int()]
	turned := event.Get("deltaY").Float() * unit
	if event.Get("ctrlKey").Bool() {
		turned *= 5 // a pinch on a trackpad
	}
	p.Zoom(point(event, "clientX", "clientY"), math.Exp(-math.Max(-300, math.Min(300, turned))/500))
}
