// Package solving keeps track of the answer to the open document, which a Solver works out in its own time.
// Start reading at Tracker.Start.
package solving

import (
	"errors"
	"slices"

	"heartwood/engine"
	"heartwood/internal/model/document"
)

// A Solver answers documents, usually later. Each call of Solve makes the one before it needless.
type Solver interface {
	// Solve calls done once. Progress may come with what the outcome would be if the solve were stopped.
	Solve(d *document.Document, progress func(share float64, interim *Outcome), done func(Outcome))
	// Stop ends the solve that is under way.
	Stop()
}

// An Outcome is how a solve ended.
type Outcome struct {
	Answer  engine.Answer
	Seconds float64
	Misfits map[string]string // for each method that does not fit the problem, the reason
	Err     error
}

var errOvertaken = errors.New("the document changed before it was solved")

// A Tracker follows the latest solve, and ignores whatever the earlier ones still report.
type Tracker struct {
	solver  Solver
	changed func()

	latest   int // the number of the only solve that is listened to
	busy     bool
	progress float64
	outcome  *Outcome
	interim  bool // whether outcome comes from the solve that is under way
	waiting  func(Outcome)
}

// New returns a tracker that calls changed whenever there are other edges to show as the answer.
func New(solver Solver, changed func()) *Tracker {
	return &Tracker{solver: solver, changed: changed}
}

// Start solves a document. If it has the same edges, the last outcome stays until there is a new one.
func (t *Tracker) Start(d *document.Document, sameShape bool) {
	t.tell(Outcome{Err: errOvertaken})
	if !sameShape {
		t.outcome = nil
	}
	t.latest++
	t.busy = true
	t.progress = 0
	t.interim = false

	this := t.latest
	progress := func(share float64, interim *Outcome) {
		if this == t.latest {
			t.advance(share, interim)
		}
	}
	done := func(o Outcome) {
		if this == t.latest {
			t.finish(o)
		}
	}
	t.solver.Solve(d, progress, done)
}

func (t *Tracker) advance(share float64, interim *Outcome) {
	t.progress = share
	if interim == nil {
		return
	}
	if !t.interim || !slices.EqualFunc(interim.Answer.RankedEdges(), t.outcome.Answer.RankedEdges(), slices.Equal) {
		t.changed()
	}
	t.outcome = interim
	t.interim = true
}

func (t *Tracker) finish(o Outcome) {
	t.busy = false
	t.outcome = &o
	t.changed()
	t.tell(o)
}

// tell passes an outcome to the caller of Await, if one is waiting.
func (t *Tracker) tell(o Outcome) {
	if waiting := t.waiting; waiting != nil {
		t.waiting = nil
		waiting(o)
	}
}

// Busy reports whether an answer is awaited.
func (t *Tracker) Busy() bool { return t.busy }

// Progress returns the share of the work that is done.
func (t *Tracker) Progress() float64 { return t.progress }

// Outcome returns the latest outcome for this tree, or nil. While the tracker is busy, it is out of date.
func (t *Tracker) Outcome() *Outcome { return t.outcome }

// Answer returns the answer of the latest outcome, or the zero Answer.
func (t *Tracker) Answer() engine.Answer {
	if t.outcome == nil {
		return engine.Answer{}
	}
	return t.outcome.Answer
}

// Await has done called with the outcome for the present document, at once if it is known.
func (t *Tracker) Await(done func(Outcome)) {
	if t.busy {
		t.waiting = done
		return
	}
	done(*t.outcome)
}

// CanStop reports whether a search is under way that has something to show.
func (t *Tracker) CanStop() bool { return t.busy && t.interim }

// Stop ends a search with the best that it has reported.
func (t *Tracker) Stop() {
	if !t.CanStop() {
		return
	}
	t.solver.Stop()
	t.latest++
	t.busy = false
	t.tell(*t.outcome)
}
