//go:build js

package page

import (
	"strings"
	"syscall/js"
	"unicode"

	"heartwood/internal/ui/app"
	"heartwood/internal/ui/dom"
	"heartwood/internal/ui/playback"
	"heartwood/scene"
)

// textFields selects the elements in which keys and pasted text are typing.
const textFields = "input:not([type=range]), textarea"

// shortcuts say which key does what. Each method that takes a key reports whether it has acted on it; the browser
// keeps all the others.
type shortcuts struct {
	app       *app.App
	presenter *presenter
	opener    *opener
}

func listenToKeys(a *app.App, presenter *presenter, opener *opener) {
	s := shortcuts{app: a, presenter: presenter, opener: opener}
	dom.OnEvent(dom.Window, "keydown", func(event js.Value) {
		if event.Get("key").Type() != js.TypeString || event.Get("isComposing").Bool() {
			return
		}
		if s.press(event) {
			dom.PreventDefault(event)
		}
	})
}

type key struct {
	name   string // as the browser has it
	letter string // in lower case: the one printed on it, or on a layout without Latin letters the one in its place
	shift  bool
}

func keyOf(event js.Value) key {
	k := key{name: event.Get("key").String(), shift: event.Get("shiftKey").Bool()}
	k.letter = strings.ToLower(k.name)
	if strings.ContainsFunc(k.letter, func(r rune) bool { return r > unicode.MaxASCII }) {
		k.letter = strings.ToLower(strings.TrimPrefix(event.Get("code").String(), "Key"))
	}
	return k
}

func (s shortcuts) press(event js.Value) bool {
	k := keyOf(event)
	switch {
	case dom.Within(event, "dialog, #"+fieldsID) || event.Get("altKey").Bool():
		return false
	case event.Get("ctrlKey").Bool() || event.Get("metaKey").Bool():
		// A bad line is not yet in the document, so only the browser can take it back.
		inBadText := dom.Within(event, "textarea") && s.app.EdgeList.Contents().BadLine > 0
		return !inBadText && s.withControl(k)
	case k.name == "Escape":
		s.escape()
		return false
	case belongsToControl(event, k):
		return false
	}
	onCanvas := dom.Within(event, "#"+surfaceID) || event.Get("target").Equal(dom.Document.Get("body"))
	return onCanvas && s.onCanvas(k) || s.presenter.blankBy(k.name) || s.anywhere(k)
}

// belongsToControl reports whether the element that has the focus needs a key for itself.
func belongsToControl(event js.Value, k key) bool {
	if dom.Within(event, "#"+guessID+", #"+dialID) {
		return !strings.HasPrefix(k.name, "Page") // a clicker goes on past a question or a dial
	}
	presses := k.name == " " || k.name == "Enter"
	return dom.Within(event, textFields+", select") || presses && dom.Within(event, "button, summary, a")
}

// escape leaves the innermost thing that is open.
func (s shortcuts) escape() {
	if escapeMenu() {
		return
	}
	if presenting() {
		s.presenter.stop()
		return
	}
	if dropped := s.app.Escape(); !dropped {
		s.app.Player.Close()
		s.app.Attempt.End()
	}
}

func (s shortcuts) withControl(k key) bool {
	switch {
	case k.letter == "y" || k.letter == "z" && k.shift:
		s.app.Redo()
	case k.letter == "z":
		s.app.Undo()
	default:
		return false
	}
	return true
}

var arrows = map[string]scene.Point{
	"ArrowLeft":  {X: -1},
	"ArrowRight": {X: 1},
	"ArrowUp":    {Y: -1},
	"ArrowDown":  {Y: 1},
}

func (s shortcuts) onCanvas(k key) bool {
	keyboard := s.app.Keyboard
	if direction, isArrow := arrows[k.name]; isArrow && k.shift {
		keyboard.Nudge(direction)
		return true
	}
	switch k.letter {
	case "arrowdown":
		keyboard.Browse(1)
	case "arrowup":
		keyboard.Browse(-1)
	case "enter":
		keyboard.Choose()
	case "n":
		keyboard.Grow()
	case "c":
		keyboard.Join()
	default:
		return false
	}
	return true
}

// anywhere takes the keys that work wherever the focus is.
func (s shortcuts) anywhere(k key) bool {
	a := s.app
	switch k.name {
	case " ":
		a.Player.TogglePlay()
	case "Home":
		a.Player.GoTo(0)
	case "End":
		a.Player.GoTo(playback.LastStep)
	case "ArrowRight":
		s.step(1, a.Tour.Advance)
	case "ArrowLeft":
		s.step(-1, a.Tour.Advance)
	case "PageDown":
		s.step(1, a.Tour.Turn)
	case "PageUp":
		s.step(-1, a.Tour.Turn)
	case "s", "S":
		a.Player.ToggleStory()
	case "Delete", "Backspace":
		a.Editor.Delete()
	case "F2":
		a.Editor.Selection.EditInPlace()
	case "+", "=":
		a.Camera.ZoomIn()
	case "-":
		a.Camera.ZoomOut()
	case "0":
		a.Camera.Fit()
	default:
		return false
	}
	return true
}

// step goes on or back in the lesson. While presenting, it makes a move of the tour instead.
func (s shortcuts) step(by int, tourMove func(by int)) {
	if presenting() {
		s.opener.travel(tourMove, by)
	} else {
		s.app.Player.Step(by)
	}
}
