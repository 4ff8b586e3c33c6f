//go:build js

package page

import (
	"math"

	"heartwood/internal/output/verdict"
	"heartwood/internal/text/words"
	"heartwood/internal/ui/attempt"
	"heartwood/internal/ui/dom"
	"heartwood/internal/ui/editing"
	"heartwood/internal/ui/solving"
)

// The significant digits of a student's score.
const (
	trialValueDigits = 5
	trialTotalDigits = 12
)

// A trialPanel scores the edges that a student has picked.
type trialPanel struct {
	editor  *editing.Editor
	solving *solving.Tracker
	attempt *attempt.Attempt

	page, goal, title, value, detail, status, against, reveal *dom.Element
}

func newTrialPanel(editor *editing.Editor, tracker *solving.Tracker, attempt *attempt.Attempt, try func()) *trialPanel {
	button("try-again", try)
	button("end-trial", attempt.End)
	return &trialPanel{
		editor:  editor,
		solving: tracker,
		attempt: attempt,
		page:    dom.ByID(pageID),
		goal:    dom.ByID("trial-goal"),
		title:   dom.ByID("trial-title"),
		value:   dom.ByID("trial-value"),
		detail:  dom.ByID("trial-detail"),
		status:  dom.ByID("trial-status"),
		against: dom.ByID("trial-against"),
		reveal:  button("reveal", attempt.Reveal),
	}
}

func (p *trialPanel) show() {
	p.page.Class("trying", p.attempt.Active())
	if !p.attempt.Active() {
		return
	}
	problem := p.editor.Document().Problem
	score := p.attempt.Score()
	picked := len(p.attempt.Picked())
	value := "–"
	if !math.IsNaN(score.Value) {
		value = words.Typeset(score.Value, trialValueDigits)
	}
	p.goal.Text("Find the " + words.Goal(problem) + ".")
	p.title.Text("Your " + string(problem.Objective))
	p.value.Text(value)
	totals := verdict.Verdict{
		Names:  verdict.NamesIn(p.editor.Document()),
		Weight: words.Typeset(score.Weight, trialTotalDigits),
		Length: words.Typeset(score.Length, trialTotalDigits),
		Size:   words.Count(picked, "edge"),
	}
	p.detail.Text(totals.Totals())
	p.showFault(score.Fault, picked)
	p.against.Say(p.comparison())
	p.reveal.Enable(!p.attempt.Revealed())
}

func (p *trialPanel) showFault(fault string, picked int) {
	allowed := fault == ""
	wrong := !allowed && picked > 0
	switch {
	case allowed:
		p.status.Text("✓ This choice is allowed.")
	case wrong:
		p.status.Text("✗ " + fault)
	default:
		p.status.Text(fault)
	}
	p.status.Class("good", allowed)
	p.status.Class("bad", wrong)
}

// comparison sets the student's choice against the answer, once that has been asked for.
func (p *trialPanel) comparison() string {
	switch {
	case !p.attempt.Revealed():
		return ""
	case p.solving.Busy():
		return "Solving…"
	case p.solving.Outcome().Err != nil:
		return words.Sentence(p.solving.Outcome().Err.Error())
	}
	return p.attempt.Score().Against(p.solving.Answer())
}
