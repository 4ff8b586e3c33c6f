// Package tour arranges a document's tour, and turns its pages. A tour is a lecturer's list of stops, each of
// them a document at a moment of its lesson. Start reading at Navigator.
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
}

// A Navigator has no state of its own: the tour is part of the document, so that changing it can be undone.
type Navigator struct {
	editor *editing.Editor
	lesson Stepper
	screen Screen
}

// New returns a navigator for the tour of whichever document an editor has open.
func New(editor *editing.Editor, lesson Stepper, screen Screen) *Navigator {
	return &Navigator{editor: editor, lesson: lesson, screen: screen}
}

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

// AddStop adds what is on the screen to the tour.
func (n *Navigator) AddStop() { n.editor.Apply(n.editor.Document().AddStop(n.screen.Moment()), "") }

// ReplaceStop puts what is on the screen in place of a stop.
func (n *Navigator) ReplaceStop(i int) {
	n.editor.Apply(n.editor.Document().SetStop(i, n.screen.Moment()), "")
}

// RemoveStop takes a stop out of the tour.
func (n *Navigator) RemoveStop(i int) { n.editor.Apply(n.editor.Document().RemoveStop(i), "") }

// RaiseStop moves a stop one place earlier.
func (n *Navigator) RaiseStop(i int) { n.editor.Apply(n.editor.Document().RaiseStop(i), "") }

// GoToStop opens a stop of the tour, if there is such a one.
func (n *Navigator) GoToStop(i int) {
	if d := n.editor.Document(); hasStop(d, i) {
		n.screen.Open(d.AtStop(i))
	}
}

func hasStop(d *document.Document, i int) bool {
	return d.Tour != nil && 0 <= i && i < len(d.Tour.Stops)
}

// CanTurn reports whether there is a stop some pages on or back.
func (n *Navigator) CanTurn(by int) bool {
	d := n.editor.Document()
	return d.Tour != nil && hasStop(d, neighbour(d, by))
}

// neighbour returns the stop that is some pages on or back. From off the tour, back is the one that was left.
func neighbour(d *document.Document, by int) int {
	if by < 0 && !d.OnTour() {
		by++
	}
	return d.Tour.At + by
}

// Turn is a clicker's button. It turns the pages of a tour, and without one it steps.
func (n *Navigator) Turn(by int) {
	d := n.editor.Document()
	if d.Tour == nil {
		n.lesson.Step(by)
		return
	}
	n.GoToStop(neighbour(d, by))
}

// Advance steps through the open lesson, and beyond its ends turns the page of a tour.
func (n *Navigator) Advance(by int) {
	if !n.lesson.StaysWithin(by) && n.CanTurn(by) {
		n.Turn(by)
		return
	}
	n.lesson.Step(by)
}
