package app

import "heartwood/internal/document"

// SetCaption changes the caption. The keystrokes of one run are undone together.
func (a *App) SetCaption(caption string) {
	a.edit(a.Document().WithCaption(document.CleanName(caption)), "caption")
}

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
	if tour := a.Document().Tour; tour != nil {
		a.GoToStop(tour.At + by)
	} else {
		a.Step(by)
	}
}

// Advance steps through the open lesson, and beyond its ends turns the page of a tour.
func (a *App) Advance(by int) {
	p, tour := a.lesson, a.Document().Tour
	within := p != nil && (p.lesson == nil || p.quiz.Question != nil || p.wanted+by >= 0 && p.wanted+by < p.lesson.Steps)
	if within || tour == nil || !a.GoToStop(tour.At+by) {
		a.Step(by)
	}
}
