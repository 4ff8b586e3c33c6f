//go:build js

package page

import (
	"fmt"
	"syscall/js"
	"unicode/utf8"

	"heartwood/internal/picture"
	"heartwood/internal/ui/app"
	"heartwood/internal/ui/dom"
	"heartwood/scene"
)

const (
	fieldsID     = "editor"
	fieldsMargin = 4 // pixels between the fields and the side of the window
)

// inPlaceFields stand over a vertex's name, or an edge's weight and length, while that is changed.
type inPlaceFields struct {
	app *app.App

	form, complaint, surface *dom.Element
	inputs                   [2]*dom.Element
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
	f.form.On("input", func() { f.complaint.Say("") })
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
	key := event.Get("key").String()
	if key == "Escape" {
		f.app.Escape()
		focusSurface()
	} else if key == "Enter" && dom.Within(event, "input") {
		dom.PreventDefault(event)
		f.enter()
	}
}

func (f *inPlaceFields) keep() (bad int, err error) {
	return f.app.KeepFields(f.inputs[0].Typed(), f.inputs[1].Typed())
}

// enter keeps what was typed, or has a bad value typed again.
func (f *inPlaceFields) enter() {
	bad, err := f.keep()
	if err != nil {
		f.complaint.SayError(err)
		f.inputs[bad].Select()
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
		f.app.Escape()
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
	f.place(f.app.View.TextAt(target))
	if opening {
		f.inputs[0].Focus()
		f.inputs[0].Select()
	}
}

func (f *inPlaceFields) fill(values []string, isName bool) {
	for i, value := range values {
		f.inputs[i].Fill(value)
	}
	label := "Weight"
	if isName {
		label = "Name"
	}
	f.inputs[0].Attribute("aria-label", label)
	f.form.Class("name", isName)
	f.complaint.Say("")
}

// place fits the fields to their text, and centres them as near to a point as the window allows.
func (f *inPlaceFields) place(at scene.Point) {
	for _, input := range f.inputs {
		input.Style("--size", utf8.RuneCountInString(input.Typed()))
	}
	leftmost := f.form.Area().Size().X/2 + fieldsMargin
	rightmost := f.surface.Area().Max.X - leftmost
	f.form.Style("left", dom.Pixels(max(leftmost, min(rightmost, at.X))))
	f.form.Style("top", dom.Pixels(at.Y))
}
