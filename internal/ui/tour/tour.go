// Package tour arranges a document's tour, and turns its pages. A tour is a lecturer's list of stops, each of
// them a document at a moment of its lesson, or over a stretch of it. Start reading at Navigator; the clicker's two
// keys are in paging.go.
package tour

import (
	"heartwood/internal/model/document"
	"heartwood/internal/ui/editing"
)

// A Screen is where the stops are shown.
type Screen interface {
	Moment() document.Moment
	Open(*document.Document, document.Moment)
}

// A Stepper goes through the steps of a lesson.
type Stepper interface {
	Step(by int)
	StaysWithin(by int) bool
	StepWithin(by int, first, last document.Moment) bool
	Preparing() bool
}

// A Trial is a student's own attempt, whose end is that the optimum is shown.
type Trial interface {
	Active() bool
	Revealed() bool
	Reveal()
	Conceal()
}

// A Navigator leaves the tour itself to the document, so that changing it can be undone.
type Navigator struct {
	editor *editing.Editor
	lesson Stepper
	trial  Trial
	screen Screen

	travel func(move func())
	queued []int              // the pages that were asked for while a lesson was being prepared
	ended  *document.Document // that was open when the last page was passed, or nil
}

// New returns a navigator for the tour of whichever document an editor has open.
func New(editor *editing.Editor, lesson Stepper, trial Trial, screen Screen) *Navigator {
	directly := func(move func()) { move() }
	return &Navigator{editor: editor, lesson: lesson, trial: trial, screen: screen, travel: directly}
}

// TravelBy has each move to another stop made by a function, which can first store what is being left.
func (n *Navigator) TravelBy(travel func(move func())) { n.travel = travel }

// SetCaption changes the caption, and that of the tour's stop if the screen shows it. The keystrokes of one run
// are undone together.
func (n *Navigator) SetCaption(caption string) {
	d := n.editor.Document()
	moment := n.screen.Moment()
	next := d.WithCaption(document.CleanName(caption))
	if d.OnTour() && d.Tour.Stops[d.Tour.At].Moment.Equal(moment) {
		next = next.SetStop(d.Tour.At, moment)
	}
	n.editor.Apply(next, "caption")
}

// AddStop adds the moment that is on the screen to the tour.
func (n *Navigator) AddStop() { n.editor.Apply(n.editor.Document().AddStop(n.screen.Moment()), "") }

// CanStretch reports whether the screen shows a lesson or a trial, which a stop can follow to its end.
func (n *Navigator) CanStretch() bool { return !n.screen.Moment().Last().Equal(document.Moment{}) }

// AddStretch adds what is on the screen to the tour, from this moment to its end.
func (n *Navigator) AddStretch() {
	moment := n.screen.Moment()
	d := n.editor.Document().AddStop(moment)
	n.editor.Apply(d.EndStop(d.Tour.At, moment.Last()), "")
}

// CanEndStop reports whether the screen shows the lesson of a stop.
func (n *Navigator) CanEndStop(i int) bool {
	d := n.editor.Document()
	lesson := n.screen.Moment().Lesson
	return d.NearStop() && i == d.Tour.At && lesson != "" && lesson == d.Tour.Stops[i].Moment.Lesson
}

// EndStop has a stop last until the moment that is on the screen.
func (n *Navigator) EndStop(i int) {
	if n.CanEndStop(i) {
		n.editor.Apply(n.editor.Document().EndStop(i, n.screen.Moment()), "")
	}
}

// ReplaceStop puts what is on the screen in place of a stop.
func (n *Navigator) ReplaceStop(i int) {
	n.editor.Apply(n.editor.Document().SetStop(i, n.screen.Moment()), "")
}

// RemoveStop takes a stop out of the tour.
func (n *Navigator) RemoveStop(i int) { n.editor.Apply(n.editor.Document().RemoveStop(i), "") }

// RaiseStop moves a stop one place earlier.
func (n *Navigator) RaiseStop(i int) { n.editor.Apply(n.editor.Document().RaiseStop(i), "") }
