//go:build js

package page

import (
	"fmt"
	"unicode/utf8"

	"heartwood/engine"
	"heartwood/internal/model/document"
	"heartwood/internal/ui/dom"
	"heartwood/internal/ui/editing"
	"heartwood/internal/ui/notice"
	"heartwood/internal/ui/solving"
)

// The fields of the problem's sentence have the IDs of the options that they set.
var (
	problemOptions = []string{"objective", "shape", "min", "max", "through", "algorithm", "top"}
	typedOptions   = []string{"min", "max", "through", "top"}
)

// A problemForm is the sentence that poses the problem.
type problemForm struct {
	editor  *editing.Editor
	solving *solving.Tracker
	notices *notice.Board
	poser   poser

	fields            map[string]*dom.Element // by option
	methods           map[string]*dom.Element // the choices of the algorithm, by name
	cycles, complaint *dom.Element
	shown             dom.Last[engine.Problem]
}

func newProblemForm(editor *editing.Editor, tracker *solving.Tracker, notices *notice.Board, poser poser) *problemForm {
	f := &problemForm{
		editor:    editor,
		solving:   tracker,
		notices:   notices,
		poser:     poser,
		fields:    map[string]*dom.Element{},
		methods:   map[string]*dom.Element{},
		cycles:    dom.ByID("cycles"),
		complaint: dom.ByID("problem-error"),
	}
	for _, name := range problemOptions {
		field := dom.ByID(name)
		field.On("input", func() { f.complaint.SayError(f.poseTyped(name)) })
		field.On("change", poser.EndRun)
		f.fields[name] = field
	}
	for _, name := range append([]string{engine.Auto}, engine.Algorithms()...) {
		choice := dom.Wrap(f.fields["algorithm"].Add("option", name))
		choice.Set("value", name)
		choice.Set("id", "method-"+name)
		f.methods[name] = choice
	}
	f.cycles.On("change", f.poseCycles)
	dom.ByID("problem").OnEvent("submit", dom.PreventDefault)
	return f
}

// poseTyped takes all the fields together, since a bound that was refused may suit the other one's new value.
func (f *problemForm) poseTyped(run string) error {
	if through := f.fields["through"].Typed(); through != "" && f.editor.Document().Named(through) < 0 {
		return fmt.Errorf("there is no vertex %q", through)
	}
	var options []document.Option
	for _, name := range problemOptions {
		options = append(options, document.Option{Name: name, Value: f.fields[name].Typed()})
	}
	if err := f.poser.Pose(run, options...); err != nil {
		return err
	}
	// What was typed stays as it was typed: "1." must not turn into "1" under the cursor.
	f.shown.Set(f.editor.Document().Problem)
	return nil
}

func (f *problemForm) poseCycles() {
	option := document.Option{Name: "cycles"}
	if f.cycles.Checked() {
		option.Value = string(engine.Search)
	}
	if err := f.poser.Pose("", option); err != nil {
		f.notices.Complain(err)
	}
}

func (f *problemForm) show() {
	problem := f.editor.Document().Problem
	if f.shown.Changed(problem) {
		f.complaint.Say("")
		f.cycles.Set("checked", problem.Cycles == engine.Search)
		for name, field := range f.fields {
			field.Fill(document.OptionValue(problem, name))
		}
	}
	for _, name := range typedOptions {
		fitToText(f.fields[name])
	}
	f.offerMinus()
	if hasNews(f.solving) {
		f.showMisfits(problem.Algorithm)
	}
}

// offerMinus gives the bounds a phone's whole keyboard where they may be negative, since its keypad has no minus.
func (f *problemForm) offerMinus() {
	problem := f.editor.Document().Problem
	keyboard := "decimal"
	if problem.Shape == engine.Path && problem.Objective == engine.Weight {
		keyboard = "text"
	}
	f.fields["min"].Attribute("inputmode", keyboard)
	f.fields["max"].Attribute("inputmode", keyboard)
}

// fitToText makes a field as wide as what is in it, or else as its placeholder.
func fitToText(field *dom.Element) {
	size := utf8.RuneCountInString(field.Typed())
	if size == 0 {
		size = max(1, len(field.Get("placeholder").String())-1)
	}
	field.Style("--size", size)
}

// showMisfits disables the methods that do not fit, and says why. The chosen one is left as it is.
func (f *problemForm) showMisfits(chosen string) {
	for _, name := range engine.Algorithms() {
		why := f.solving.Outcome().Misfits[name]
		available := why == "" || name == chosen
		text := name
		if !available {
			text += ": " + why
		}
		f.methods[name].Text(text)
		f.methods[name].Enable(available)
	}
}
