package tour

import "heartwood/internal/model/document"

// GoToStop opens a stop of the tour at its start, if there is such a one.
func (n *Navigator) GoToStop(i int) {
	if d := n.editor.Document(); hasStop(d, i) {
		n.open(d.AtStop(i))
	}
}

// goToEndOf opens a stop where it ends, so that going back retraces the talk.
func (n *Navigator) goToEndOf(i int) {
	d, moment := n.editor.Document().AtStop(i)
	stop := d.Tour.Stops[i]
	if !stop.IsStretch() {
		n.open(d, moment)
		return
	}
	n.open(d, stop.Until)
	n.trial.Reveal()
}

func (n *Navigator) open(d *document.Document, moment document.Moment) {
	n.ended = nil
	n.travel(func() { n.screen.Open(d, moment) })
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

// Turn goes to the start of the next stop or of the one before, whatever is left of this one.
func (n *Navigator) Turn(by int) {
	if n.CanTurn(by) {
		n.GoToStop(neighbour(n.editor.Document(), by))
	}
}

// Page is a clicker's key: by is 1 or −1. It goes through each stop to its end, and then to the next.
// Without a tour it steps.
func (n *Navigator) Page(by int) {
	n.queued = append(n.queued, by)
	n.CatchUp()
}

// CatchUp turns the pages that had to wait for a lesson's steps to be known.
func (n *Navigator) CatchUp() {
	for len(n.queued) > 0 && !n.lesson.Preparing() {
		by := n.queued[0]
		n.queued = n.queued[1:]
		n.page(by)
	}
}

// Waiting returns how many pages are still to be turned.
func (n *Navigator) Waiting() int { return len(n.queued) }

func (n *Navigator) page(by int) {
	d := n.editor.Document()
	switch {
	case d.Tour == nil:
		n.lesson.Step(by)
	case n.Ended():
		if by < 0 {
			n.Reopen()
		}
	case n.inUnplannedLesson(d.Tour) && n.lesson.StaysWithin(by):
		n.lesson.Step(by)
	case d.NearStop() && n.moveWithinStop(d.Tour, by):
	case !n.CanTurn(by):
		if by > 0 {
			n.ended = d
		}
	case by > 0:
		n.GoToStop(neighbour(d, by))
	default:
		n.goToEndOf(neighbour(d, by))
	}
}

// inUnplannedLesson reports whether the screen shows a lesson that is not the current stop's.
func (n *Navigator) inUnplannedLesson(t *document.Tour) bool {
	lesson := n.screen.Moment().Lesson
	return lesson != "" && lesson != t.Stops[t.At].Moment.Lesson
}

// moveWithinStop takes a step of the current stop, and reports whether it had one to take.
func (n *Navigator) moveWithinStop(t *document.Tour, by int) bool {
	stop := t.Stops[t.At]
	if !stop.IsStretch() && t.At == len(t.Stops)-1 {
		stop.Until = stop.Moment.Last() // there is nothing else that the key could do
	}
	if !stop.IsStretch() {
		return false
	}
	if stop.Moment.Mode != document.Trying {
		return n.lesson.StepWithin(by, stop.Moment, stop.Until)
	}
	switch {
	case n.trial.Active() && by > 0 && !n.trial.Revealed():
		n.trial.Reveal()
	case n.trial.Active() && by < 0 && n.trial.Revealed():
		n.trial.Conceal()
	default:
		return false
	}
	return true
}

// Ended reports whether the last page has been passed, and nothing has been opened or edited since.
func (n *Navigator) Ended() bool { return n.ended == n.editor.Document() }

// Reopen goes back from the end to the last page.
func (n *Navigator) Reopen() { n.ended = nil }

// Advance is Page for the arrow keys, which also step through the lesson of a stop that is only a moment.
func (n *Navigator) Advance(by int) {
	d := n.editor.Document()
	inStretch := d.NearStop() && d.Tour.Stops[d.Tour.At].IsStretch()
	if !inStretch && !n.Ended() && n.lesson.StaysWithin(by) {
		n.lesson.Step(by)
		return
	}
	n.Page(by)
}
