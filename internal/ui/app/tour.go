package app

import "heartwood/internal/model/document"

// SetCaption changes the caption, and that of the tour's stop if the screen shows it. The keystrokes
// of one run are undone together.
func (a *App) SetCaption(caption string) {
	d := a.Document()
	next := d.WithCaption(document.CleanName(caption))
	if d.OnTour() && d.Tour.Stops[d.Tour.At].Moment.Equal(a.Moment()) {
		next = next.SetStop(d.Tour.At, a.Moment())
	}
	a.edit(next, "caption")
}

// ReplaceStop puts what is on the screen in place of a stop.
func (a *App) ReplaceStop(i int) { a.edit(a.Document().SetStop(i, a.Moment()), "") }

// AddStop adds what is on the screen to the tour.
func (a *App) AddStop() { a.edit(a.Document().AddStop(a.Moment()), "") }

// RemoveStop takes a stop out of the tour.
func (a *App) RemoveStop(i int) { a.edit(a.Document().RemoveStop(i), "") }

// RaiseStop moves a stop one place earlier.
func (a *App) RaiseStop(i int) { a.edit(a.Document().RaiseStop(i), "") }

// GoToStop opens a stop of the tour, if there is such a one, and reports whether there is.
func (a *App) GoToStop(i int) bool {
	tour := a.Document().Tour
	if tour == nil || i < 0 || i >= len(tour.Stops) {
		return false
	}
	a.Open(a.Document().AtStop(i))
	return true
}

// Page is a clicker's button. It turns the pages of a tour, and without one it steps.
func (a *App) Page(by int) {
	if a.Document().Tour != nil {
		a.GoToStop(a.NextStop(by))
	} else {
		a.Step(by)
	}
}

// NextStop returns the stop that is some pages on or back. From off the tour, back is the one that was left.
func (a *App) NextStop(by int) int {
	d := a.Document()
	if by < 0 && !d.OnTour() {
		by++
	}
	return d.Tour.At + by
}

// Advance steps through the open lesson, and beyond its ends turns the page of a tour.
func (a *App) Advance(by int) {
	p, tour := a.lesson, a.Document().Tour
	within := p != nil && (p.lesson == nil || p.quiz.Question != nil || p.wanted+by >= 0 && p.wanted+by < p.lesson.Steps)
	if within || tour == nil || !a.GoToStop(a.NextStop(by)) {
		a.Step(by)
	}
}
