//go:build js

package page

import (
	"fmt"
	"strings"
	"syscall/js"

	"heartwood/internal/picture"
	"heartwood/internal/ui/app"
	"heartwood/internal/ui/dom"
	"heartwood/internal/ui/editing"
	"heartwood/scene"
)

const (
	fieldsID     = "editor"
	fieldsMargin = 4 // pixels between the fields and the side of the window

	// handheld is where web/style.css shows the keypad.
	handheld = "(pointer: coarse), (max-width: 700px)"
)

// inPlaceFields stand over a vertex's name and weight, or an edge's weight and length, while they are changed.
type inPlaceFields struct {
	app *app.App

	form, complaint, surface *dom.Element
	inputs                   [2]*dom.Element
	current                  int // the input that had the focus last
	shown                    dom.Last[scene.Key]
}

func newInPlaceFields(a *app.App) *inPlaceFields {
	f := &inPlaceFields{
		app:       a,
		form:      dom.ByID(fieldsID),
		complaint: dom.ByID("editor-error"),
		surface:   dom.ByID(surfaceID),
		inputs:    [2]*dom.Element{dom.ByID("editor-first"), dom.ByID("editor-second")},
	}
	f.form.OnEvent("keydown", f.press)
	f.form.On("input", f.divide)
	for i, input := range f.inputs {
		input.On("focus", func() { f.current = i })
	}
	keys := dom.ByID("editor-keys")
	keys.OnButton(f.pressKeypad)
	keys.OnEvent("mousedown", dom.PreventDefault) // the field keeps the focus, and the phone its keyboard
	f.form.OnEvent("focusout", func(event js.Value) {
		// The whole window also loses the focus, when the user goes to copy a number from elsewhere.
		inWindow := dom.Document.Call("hasFocus").Bool()
		if inWindow && !f.form.Contains(event.Get("relatedTarget")) && !f.form.HoldsFocus() {
			f.leave()
		}
	})
	return f
}

func (f *inPlaceFields) press(event js.Value) {
	if event.Get("isComposing").Bool() {
		return
	}
	k := keyOf(event)
	switch {
	case k.name == "Escape":
		f.app.DropFields()
		focusSurface()
	case k.isClicker():
		f.leave()
		focusSurface()
	case k.name == "Enter" && dom.Within(event, "input"):
		dom.PreventDefault(event)
		f.enter()
	case k.steps() != 0 && f.isOnNumber():
		dom.PreventDefault(event)
		f.step(k.steps())
	}
}

func (f *inPlaceFields) areOfEdge() bool {
	return f.app.Editor.Selection.InPlace().Role == picture.EdgeRole
}

func (f *inPlaceFields) isOnNumber() bool {
	_, holdsNumber := f.app.Editor.Selection.NumberIn(f.current)
	return holdsNumber
}

func (f *inPlaceFields) typed() []string { return []string{f.inputs[0].Typed(), f.inputs[1].Typed()} }

// divide takes a stroke, as in 7/2, for the way from the weight to the length.
func (f *inPlaceFields) divide() {
	f.complaint.Say("")
	typed := f.typed()
	_, rest, hasStroke := strings.Cut(typed[editing.WeightField], "/")
	if !hasStroke || !f.areOfEdge() {
		return
	}
	for i, value := range editing.Divided(typed) {
		f.inputs[i].Fill(value)
	}
	length := f.inputs[editing.LengthField]
	length.Focus()
	if strings.TrimSpace(rest) == "" {
		length.Select()
	}
}

// step moves the current field's number, and the answer follows at once.
func (f *inPlaceFields) step(steps int) {
	bad, err := f.app.StepField(f.current, steps, f.typed()...)
	if err != nil {
		f.complain(bad, err)
		return
	}
	for i, value := range f.app.Editor.Fields() {
		f.inputs[i].Fill(value)
	}
	f.inputs[f.current].Select()
}

// pressKeypad acts on the keys that a phone's own keypad may lack.
func (f *inPlaceFields) pressKeypad(value string) {
	input := f.inputs[f.current]
	switch value {
	case "minus":
		if magnitude, isNegative := strings.CutPrefix(input.Typed(), "-"); isNegative {
			input.Fill(magnitude)
		} else if isAllSelected(input) {
			input.Fill("-") // what is selected is about to be typed over
		} else {
			input.Fill("-" + magnitude)
		}
	case "point":
		input.Call("setRangeText", ".", input.Get("selectionStart"), input.Get("selectionEnd"), "end")
	case "down":
		f.step(-1)
	case "up":
		f.step(1)
	default:
		f.enter()
	}
}

func isAllSelected(input *dom.Element) bool {
	return input.Get("selectionStart").Int() == 0 && input.Get("selectionEnd").Int() == len(input.Typed())
}

func (f *inPlaceFields) complain(bad int, err error) {
	f.complaint.SayError(err)
	f.inputs[bad].Focus()
	f.inputs[bad].Select()
}

func (f *inPlaceFields) keep() (bad int, err error) {
	return f.app.KeepFields(f.typed()...)
}

// enter keeps what was typed, or has a bad value typed again.
func (f *inPlaceFields) enter() {
	bad, err := f.keep()
	if err != nil {
		f.complain(bad, err)
		return
	}
	focusSurface()
}

// leave closes the fields if they are open. It keeps what was typed, or says why it cannot.
func (f *inPlaceFields) leave() {
	if f.app.Editor.Fields() == nil {
		return
	}
	if _, err := f.keep(); err != nil {
		f.app.DropFields()
		f.app.Notices.Complain(fmt.Errorf("%w, so nothing was changed", err))
	}
}

func (f *inPlaceFields) show() {
	values := f.app.Editor.Fields()
	f.form.Show(values != nil)
	if values == nil {
		f.shown.Forget()
		return
	}
	target := f.app.Editor.Selection.InPlace()
	opening := f.shown.Changed(target)
	if opening {
		f.fill(values, target.Role == picture.VertexRole)
	}
	f.place(target)
	if opening {
		f.current = f.app.Editor.Selection.FirstField()
		f.inputs[f.current].Focus()
		f.inputs[f.current].Select()
	}
}

func (f *inPlaceFields) fill(values []string, isName bool) {
	for i, value := range values {
		f.inputs[i].Fill(value)
	}
	first, second := f.inputs[0], f.inputs[1]
	if isName {
		first.Attribute("aria-label", "Name")
		first.Attribute("inputmode", "text")
		second.Attribute("aria-label", "Weight")
		second.Attribute("placeholder", "weight")
	} else {
		first.Attribute("aria-label", "Weight")
		first.Attribute("inputmode", "decimal")
		second.Attribute("aria-label", "Length")
		second.Attribute("placeholder", "")
	}
	f.form.Class("name", isName)
	f.complaint.Say("")
}

// place fits the fields to their text, and centres them on it as nearly as the window allows. Where they are
// large beside the tree, as on a phone, they stand clear of their edge instead.
func (f *inPlaceFields) place(target scene.Key) {
	const clearance = 26 // for the disc of a vertex
	for _, input := range f.inputs {
		fitToText(input)
	}
	at := f.app.View.TextAt(target)
	half := f.form.Area().Size().Mul(0.5)
	window := f.surface.Area().Inset(half.X+fieldsMargin, half.Y+fieldsMargin)
	if f.areOfEdge() && dom.Media(handheld).Get("matches").Bool() {
		edge := f.app.View.Extent(target)
		at.Y = edge.Min.Y - clearance - half.Y // above, away from the keyboard
		if at.Y < window.Min.Y {
			at.Y = edge.Max.Y + clearance + half.Y
		}
	}
	f.form.Style("left", dom.Pixels(max(window.Min.X, min(window.Max.X, at.X))))
	f.form.Style("top", dom.Pixels(max(window.Min.Y, min(window.Max.Y, at.Y))))
}
