//go:build js

package page

import (
	"fmt"
	"strconv"
	"strings"
	"syscall/js"

	"heartwood/internal/model/document"
	"heartwood/internal/ui/app"
	"heartwood/internal/ui/dom"
	"heartwood/internal/ui/editing"
	"heartwood/internal/ui/tour"
)

// A tourBar says which stop is on the screen, and turns the pages.
type tourBar struct {
	editor *editing.Editor
	tour   *tour.Navigator

	bar, place, back, on *dom.Element
	shown                dom.Last[*document.Document]
}

func newTourBar(editor *editing.Editor, navigator *tour.Navigator, opener *opener) *tourBar {
	return &tourBar{
		editor: editor,
		tour:   navigator,
		bar:    dom.ByID("tour"),
		place:  dom.ByID("tour-place"),
		back:   button("tour-back", func() { opener.travel(navigator.Turn, -1) }),
		on:     button("tour-on", func() { opener.travel(navigator.Turn, 1) }),
	}
}

func (t *tourBar) show() {
	d := t.editor.Document()
	t.bar.Show(d.Tour != nil)
	if !t.shown.Changed(d) || d.Tour == nil {
		return
	}
	if d.OnTour() {
		t.place.Text(fmt.Sprintf("%d of %d", d.Tour.At+1, len(d.Tour.Stops)))
	} else {
		t.place.Text("off the tour")
	}
	t.back.Enable(t.tour.CanTurn(-1))
	t.on.Enable(t.tour.CanTurn(1))
}

// A tourDialog sets the caption, and arranges the stops.
type tourDialog struct {
	editor *editing.Editor
	tour   *tour.Navigator
	opener *opener

	caption, stops *dom.Element
}

// The value of a stop's button is one of these, a space, and the stop's index.
const (
	goToStop    = "go"
	replaceStop = "replace"
	raiseStop   = "raise"
	removeStop  = "remove"
)

func newTourDialog(a *app.App, opener *opener) *tourDialog {
	t := &tourDialog{
		editor:  a.Editor,
		tour:    a.Tour,
		opener:  opener,
		caption: dom.ByID("caption-field"),
		stops:   dom.ByID("stops"),
	}
	dialog := dom.ByID("tour-dialog")
	menuButton("arrange-tour", func() {
		a.Player.Pause()
		t.caption.Fill(t.editor.Document().Caption)
		dialog.ShowModal()
		t.caption.Select()
	})
	t.caption.On("input", func() { t.tour.SetCaption(t.caption.Typed()) })
	t.caption.On("change", a.EndRun)
	dom.ByID("captioning").OnSubmit(t.tour.AddStop)
	t.stops.OnButton(t.actOnStop)
	return t
}

func (t *tourDialog) actOnStop(value string) {
	action, index, _ := strings.Cut(value, " ")
	i, _ := strconv.Atoi(index) // the buttons are ours
	switch action {
	case goToStop:
		t.opener.travel(t.tour.GoToStop, i)
	case replaceStop:
		t.tour.ReplaceStop(i)
	case raiseStop:
		t.tour.RaiseStop(i)
	case removeStop:
		t.tour.RemoveStop(i)
	}
	t.caption.Fill(t.editor.Document().Caption)
	t.caption.Call("focus")
}

func (t *tourDialog) show() {
	current := t.editor.Document().Tour
	if !t.stops.Refill(current) || current == nil {
		return
	}
	for i, stop := range current.Stops {
		item := t.stops.Add("li", "")
		addButton := func(action, text, label string) js.Value {
			b := dom.Add(item, "button", text)
			b.Set("value", action+" "+strconv.Itoa(i))
			b.Call("setAttribute", "aria-label", label)
			return b
		}
		title := fmt.Sprintf("%d. %s", i+1, titleOf(stop.Doc))
		addButton(goToStop, title, title).Call("setAttribute", "aria-current", i == current.At)
		addButton(replaceStop, "Replace", fmt.Sprintf("Replace stop %d by what is on the screen", i+1))
		addButton(raiseStop, "↑", fmt.Sprintf("Move stop %d earlier", i+1)).Set("disabled", i == 0)
		addButton(removeStop, "×", fmt.Sprintf("Remove stop %d", i+1))
	}
}
