// Package attempt holds a trial: a student's own choice of edges, made with the answer hidden.
// Package trial does the judging.
package attempt

import (
	"slices"

	"heartwood/internal/model/document"
	"heartwood/internal/picture"
	"heartwood/internal/teach/trial"
)

// An Attempt is the state of a trial, which is either under way or not.
type Attempt struct {
	changed func()

	active   bool
	picked   []int
	score    trial.Score
	revealed bool
}

// New returns an attempt that has not begun. It calls changed whenever its marks may have changed.
func New(changed func()) *Attempt { return &Attempt{changed: changed} }

// Begin hides the answer, and starts with no edge picked.
func (a *Attempt) Begin(d *document.Document) {
	*a = Attempt{changed: a.changed, active: true, score: trial.Judge(d, nil)}
	a.changed()
}

// End forgets the choice.
func (a *Attempt) End() {
	*a = Attempt{changed: a.changed}
	a.changed()
}

// Toggle picks an edge, or drops it if it is picked.
func (a *Attempt) Toggle(d *document.Document, edge int) {
	if at := slices.Index(a.picked, edge); at >= 0 {
		a.picked = slices.Delete(a.picked, at, at+1)
	} else {
		a.picked = append(a.picked, edge)
	}
	a.score = trial.Judge(d, a.picked)
	a.changed()
}

// Reveal shows the answer beside the student's choice.
func (a *Attempt) Reveal() {
	if a.active {
		a.revealed = true
		a.changed()
	}
}

// Conceal hides the answer again.
func (a *Attempt) Conceal() {
	a.revealed = false
	a.changed()
}

// Active reports whether a trial is under way.
func (a *Attempt) Active() bool { return a.active }

// Revealed reports whether the student has asked for the answer.
func (a *Attempt) Revealed() bool { return a.revealed }

// HidesAnswer reports whether the answer must not be given away.
func (a *Attempt) HidesAnswer() bool { return a.active && !a.revealed }

// Picked returns the picked edges, which the caller must not change.
func (a *Attempt) Picked() []int { return a.picked }

// Score returns what the picked edges add up to.
func (a *Attempt) Score() trial.Score { return a.score }

// Marks returns the marks of a figure outside a lesson: the answers' edges, the student's, or both.
func (a *Attempt) Marks(figure *picture.Figure, answers ...[]int) picture.Marks {
	if a.HidesAnswer() {
		answers = nil
	}
	if a.active && len(answers) > 1 {
		answers = answers[:1] // a trial is about the best
	}
	marks := figure.Answered(answers...)
	if !a.active {
		return marks
	}
	answerHalos := marks.Halos
	figure.Mark(&marks, picture.Active, a.picked...)
	if a.revealed {
		marks.Halos = answerHalos // so that the answer shows under the edges that both have
	}
	return marks
}
