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

func newTourBar(editor *editing.Editor, navigator *tour.Navigator) *tourBar {
	return &tourBar{
		editor: editor,
		tour:   navigator,
		bar:    dom.ByID("tour"),
		place:  dom.ByID("tour-place"),
		back:   button("tour-back", func() { navigator.Turn(-1) }),
		on:     button("tour-on", func() { navigator.Turn(1) }),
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

	caption, stops, stretch, stretchChoice *dom.Element
	openings                               int // the buttons of the stops depend on what is on the screen each time
}

// The value of a stop's button is one of these, a space, and the stop's index.
const (
	goToStop    = "go"
	replaceStop = "replace"
	endStop     = "end"
	raiseStop   = "raise"
	removeStop  = "remove"
)

func newTourDialog(a *app.App) *tourDialog {
	t := &tourDialog{
		editor:        a.Editor,
		tour:          a.Tour,
		stretch:       dom.ByID("stretch"),
		stretchChoice: dom.ByID("stretch-choice"),
		caption:       dom.ByID("caption-field"),
		stops:         dom.ByID("stops"),
	}
	dialog := dom.ByID("tour-dialog")
	menuButton("arrange-tour", func() {
		a.Player.Pause()
		t.openings++
		t.caption.Fill(t.editor.Document().Caption)
		dialog.ShowModal()
		t.caption.Select()
	})
	t.caption.On("input", func() { t.tour.SetCaption(t.caption.Typed()) })
	t.caption.On("change", a.EndRun)
	dom.ByID("captioning").OnSubmit(t.addStop)
	t.stops.OnButton(t.actOnStop)
	return t
}

func (t *tourDialog) addStop() {
	if t.stretch.Checked() {
		t.tour.AddStretch()
	} else {
		t.tour.AddStop()
	}
}

func (t *tourDialog) actOnStop(value string) {
	action, index, _ := strings.Cut(value, " ")
	i, _ := strconv.Atoi(index) // the buttons are ours
	switch action {
	case goToStop:
		t.tour.GoToStop(i)
	case endStop:
		t.tour.EndStop(i)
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

type stopsKey struct {
	tour    *document.Tour
	opening int
}

// extentOf says how long a stop lasts.
func extentOf(stop document.Stop) string {
	switch {
	case stop.IsStretch() && stop.Until.Equal(stop.Moment.Last()):
		return "to the end"
	case !stop.IsStretch() || stop.Until.Equal(stop.Moment):
		return "a moment"
	}
	return "a stretch"
}

func (t *tourDialog) show() {
	current := t.editor.Document().Tour
	t.stretchChoice.Show(t.tour.CanStretch())
	if !t.stops.Refill(stopsKey{tour: current, opening: t.openings}) || current == nil {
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
		dom.Add(item, "span", extentOf(stop))
		if t.tour.CanEndStop(i) {
			addButton(endStop, "End here", fmt.Sprintf("End here: let stop %d last until this step", i+1))
		}
		addButton(replaceStop, "Replace", fmt.Sprintf("Replace stop %d by what is on the screen", i+1))
		addButton(raiseStop, "↑", fmt.Sprintf("Move stop %d earlier", i+1)).Set("disabled", i == 0)
		addButton(removeStop, "×", fmt.Sprintf("Remove stop %d", i+1))
	}
}
