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
	code      *codeScreen
	themes    *themeMenu
}

func listenToKeys(a *app.App, presenter *presenter, code *codeScreen, themes *themeMenu) {
	s := shortcuts{app: a, presenter: presenter, code: code, themes: themes}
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

func (k key) isClicker() bool { return strings.HasPrefix(k.name, "Page") }

// steps returns by how many steps the key moves a number.
func (k key) steps() int {
	const withShift = 10
	steps := -int(arrows[k.name].Y)
	if k.shift {
		return withShift * steps
	}
	return steps
}

// isMove reports whether the key would go to another step.
func (k key) isMove() bool {
	return k.isClicker() || k.name == " " || k.name == "ArrowLeft" || k.name == "ArrowRight"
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
	case event.Get("altKey").Bool():
		return false
	case dom.Within(event, "#compare-dialog") && s.followsTour() && !dom.Within(event, "select"):
		return s.presenter.blankBy(k.name) || s.turn(k)
	case dom.Within(event, "dialog"), dom.Within(event, "#"+fieldsID) && !k.isClicker():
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
	if s.code.asked && k.isMove() {
		return s.code.dismiss()
	}
	onCanvas := dom.Within(event, "#"+surfaceID) || event.Get("target").Equal(dom.Document.Get("body"))
	steps := k.steps()
	if steps != 0 && s.app.Keyboard.Adjust(steps) {
		return true
	}
	return onCanvas && s.onCanvas(k) || s.presenter.blankBy(k.name) || s.turn(k) || s.anywhere(k)
}

// belongsToControl reports whether the element that has the focus needs a key for itself.
func belongsToControl(event js.Value, k key) bool {
	if dom.Within(event, "#"+guessID) && k.steps() != 0 {
		return false // a question does not stand in the way of a what-if
	}
	if dom.Within(event, "#"+guessID+", #"+dialID+", #"+fieldsID+", #theme") {
		return !k.isClicker() // which goes on past a question, a dial or a number
	}
	presses := k.name == " " || k.name == "Enter"
	return dom.Within(event, textFields+", select") || presses && dom.Within(event, "button, summary, a")
}

// escape leaves the innermost thing that is open.
func (s shortcuts) escape() {
	switch {
	case escapeMenu(), s.code.dismiss(), s.app.Escape():
	case presenting():
		s.presenter.stop()
	default:
		s.app.Player.Close()
		s.app.Attempt.End()
	}
}

func (s shortcuts) withControl(k key) bool {
	switch {
	case k.letter == "y" || k.letter == "z" && k.shift:
		s.app.Redo()
	case k.letter == "z" && presenting():
		s.app.UndoWithinStop()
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
	switch k.letter {
	case " ":
		a.Player.TogglePlay()
	case "home":
		a.Player.GoTo(0)
	case "end":
		a.Player.GoTo(playback.LastStep)
	case "s":
		a.Player.ToggleStory()
	case "q":
		s.code.toggle()
	case "t":
		s.themes.next()
	case "delete", "backspace":
		a.Keyboard.Delete()
	case "f2":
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

// followsTour reports whether a clicker's keys are the tour's. Those who have left it for a tree of their own
// keep them for its lesson.
func (s shortcuts) followsTour() bool { return presenting() || s.app.Editor.Document().NearStop() }

var turns = map[string]int{"ArrowRight": 1, "ArrowLeft": -1, "PageDown": 1, "PageUp": -1}

// turn takes the keys that go on or back.
func (s shortcuts) turn(k key) bool {
	by := turns[k.name]
	switch {
	case by == 0:
		return false
	case k.isClicker() && s.followsTour():
		s.app.Tour.Page(by)
	case presenting() || s.app.Tour.Ended():
		s.app.Tour.Advance(by)
	default:
		s.app.Player.Step(by)
	}
	return true
}
