//go:build js

package page

import (
	"math"
	"syscall/js"

	"heartwood/internal/text/words"
	"heartwood/internal/ui/app"
	"heartwood/internal/ui/camera"
	"heartwood/internal/ui/dom"
	"heartwood/internal/ui/editing"
	"heartwood/internal/ui/gesture"
	"heartwood/internal/ui/input"
)

// The values of a pointer event's button.
const (
	mainButton   = 0
	middleButton = 1
)

// A surface is the transparent element over the canvas. It takes the pointers, and stands for the picture to a
// screen reader.
type surface struct {
	editor      *editing.Editor
	pointer     *input.Pointer
	camera      *camera.Camera
	leaveFields func()
	element     *dom.Element
}

func newSurface(a *app.App, leaveFields func()) *surface {
	e := dom.ByID(surfaceID)
	s := &surface{editor: a.Editor, pointer: a.Pointer, camera: a.Camera, leaveFields: leaveFields, element: e}
	e.OnEvent("pointerdown", s.press)
	e.OnEvent("pointermove", func(event js.Value) { s.pointer.Move(pointerOf(event)) })
	e.OnEvent("pointerup", func(event js.Value) { s.pointer.Release(pointerOf(event)) })
	e.OnEvent("pointerleave", func(event js.Value) {
		if !pointerOf(event).Touch {
			s.pointer.Leave()
		}
	})
	e.On("pointercancel", s.pointer.Cancel)
	dom.On(dom.Window, "blur", s.pointer.Cancel)
	e.OnEvent("wheel", s.wheel)

	// The mouse events that follow a tap would take the focus from the fields that the tap has opened.
	e.OnEvent("mousedown", dom.PreventDefault)
	e.OnEvent("touchend", func(event js.Value) {
		if event.Get("cancelable").Bool() {
			dom.PreventDefault(event)
		}
	})
	return s
}

func pointerOf(event js.Value) gesture.Pointer {
	return gesture.Pointer{
		ID:    event.Get("pointerId").Int(),
		At:    dom.Point(event, "clientX", "clientY"),
		Time:  event.Get("timeStamp").Float(),
		Shift: event.Get("shiftKey").Bool(),
		Touch: event.Get("pointerType").String() == "touch",
		Aside: event.Get("button").Int() > mainButton,
	}
}

func (s *surface) press(event js.Value) {
	if event.Get("button").Int() > middleButton {
		return
	}
	s.leaveFields()
	focusSurface()
	// A captured pointer reports its release even outside the window.
	if event.Get("isTrusted").Bool() {
		s.element.Call("setPointerCapture", event.Get("pointerId"))
	}
	s.pointer.Press(pointerOf(event))
}

// wheelUnits are the pixels in a pixel, a line and a page, by a wheel event's deltaMode.
var wheelUnits = [...]float64{1, 33, 400}

const (
	pinchGain   = 5   // a pinch on a trackpad comes as small turns of the wheel, with Ctrl
	longestTurn = 300 // pixels that count of one event
	turnPerZoom = 500 // pixels that zoom by a factor of e
)

func (s *surface) wheel(event js.Value) {
	ctrl := event.Get("ctrlKey").Bool()
	if embedded() && !ctrl && !event.Get("metaKey").Bool() {
		return // it scrolls the course page
	}
	dom.PreventDefault(event)
	// Firefox reports lines only to those who ask for the mode first.
	unit := wheelUnits[event.Get("deltaMode").Int()]
	turn := event.Get("deltaY").Float() * unit
	if ctrl {
		turn *= pinchGain
	}
	turn = max(-longestTurn, min(longestTurn, turn))
	s.camera.Zoom(dom.Point(event, "clientX", "clientY"), math.Exp(-turn/turnPerZoom))
}

func (s *surface) show() {
	d := s.editor.Document()
	size := words.Count(len(d.Vertices), "vertex") + " and " + words.Count(len(d.Edges), "edge")
	s.element.Attribute("aria-label", "The tree: "+size)
	s.element.Style("cursor", s.pointer.Cursor())
}
