package app

import (
	"slices"

	"heartwood/internal/picture"
	"heartwood/internal/teach/trial"
	"heartwood/scene"
)

// A Trial is a student's own choice of edges, made with the answer hidden.
type Trial struct {
	trial.Score
	Picked   []int
	Revealed bool
}

// Trial returns the open trial, or nil.
func (a *App) Trial() *Trial { return a.trial }

// Try hides the answer, and lets the user pick edges. It starts with none.
func (a *App) Try() {
	a.CloseLesson()
	a.Escape()
	a.trial = &Trial{Score: trial.Judge(a.Document(), nil)}
}

// EndTrial returns to editing.
func (a *App) EndTrial() {
	a.trial = nil
	a.redraw(restyle)
}

// Reveal shows the answer beside the user's choice.
func (a *App) Reveal() {
	if a.trial != nil {
		a.trial.Revealed = true
		a.redraw(restyle)
	}
}

func (a *App) pick(target scene.Key) {
	t := a.trial
	if target.Role != picture.EdgeRole && target.Role != picture.LabelRole {
		return
	}
	if at := slices.Index(t.Picked, target.A); at >= 0 {
		t.Picked = slices.Delete(t.Picked, at, at+1)
	} else {
		t.Picked = append(t.Picked, target.A)
	}
	t.Score = trial.Judge(a.Document(), t.Picked)
	a.redraw(restyle)
}

// editMarks are the marks outside a lesson: the answer, or the user's choice.
func (a *App) editMarks() picture.Marks {
	t := a.trial
	if t == nil {
		return a.figure.Answered(a.answer().Edges)
	}
	marks := a.figure.Answered(map[bool][]int{true: a.answer().Edges}[t.Revealed])
	halos := marks.Halos
	if a.figure.Mark(&marks, picture.Active, t.Picked...); t.Revealed {
		marks.Halos = halos // so that the answer's shows under the edges that both have
	}
	return marks
}
