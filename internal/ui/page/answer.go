//go:build js

package page

import (
	"fmt"

	"heartwood/engine"
	"heartwood/internal/model/document"
	"heartwood/internal/output/verdict"
	"heartwood/internal/picture"
	"heartwood/internal/text/words"
	"heartwood/internal/ui/app"
	"heartwood/internal/ui/dom"
	"heartwood/internal/ui/editing"
	"heartwood/internal/ui/playback"
	"heartwood/internal/ui/solving"
)

// longValue is the length beyond which the value is set smaller.
const longValue = 6

// An answerPanel shows the answer, or how far the solver has got.
type answerPanel struct {
	editor   *editing.Editor
	solving  *solving.Tracker
	player   *playback.Player
	verdicts *verdicts

	box, progress                        *dom.Element
	title, value, detail, place, remarks *dom.Element
	stop, explain                        *dom.Element
}

func newAnswerPanel(a *app.App, verdicts *verdicts) *answerPanel {
	player := a.Player
	return &answerPanel{
		editor:   a.Editor,
		solving:  a.Solving,
		player:   player,
		verdicts: verdicts,
		box:      dom.ByID("answer"),
		progress: dom.ByID("progress"),
		title:    dom.ByID("answer-title"),
		value:    dom.ByID("answer-value"),
		detail:   dom.ByID("answer-detail"),
		place:    dom.ByID("answer-place"),
		remarks:  dom.ByID("answer-remarks"),
		stop:     button("stop", a.Solving.Stop),
		explain: button("explain", func() {
			focusSurface()
			if player.CanResume() {
				player.Resume()
			} else {
				player.TogglePlay()
			}
		}),
	}
}

// hasNews reports whether the outcome, final or not, is that of the present problem.
func hasNews(tracker *solving.Tracker) bool { return !tracker.Busy() || tracker.CanStop() }

func (p *answerPanel) show() {
	d := p.editor.Document()
	outcome := p.solving.Outcome()
	failed := outcome != nil && outcome.Err != nil
	p.box.Class("solving", p.solving.Busy())
	p.box.Class("searching", p.solving.CanStop())
	p.box.Attribute("aria-busy", p.solving.Busy())
	p.progress.Style("--done", dom.Percent(p.solving.Progress()))
	p.explain.Enable(len(d.Edges) > 0 && !failed)
	if p.player.CanResume() {
		p.explain.Text("Back to the lesson")
	} else {
		p.explain.Text("Show how it is found")
	}
	p.stop.Show(p.solving.CanStop())
	if !hasNews(p.solving) {
		return // the last answer stays, and fades if the next one takes a while
	}

	text := wordOutcome(d, outcome, p.verdicts.current())
	for _, warning := range outcome.Answer.Warnings {
		text.remarks += " " + warning
	}
	p.title.Text(text.title)
	p.value.Say(text.value)
	p.value.Class("long", len(text.value) > longValue)
	p.value.Class("unproved", !outcome.Answer.Exact)
	p.detail.Say(text.detail)
	p.place.Say(text.place)
	p.remarks.Say(text.remarks)
	p.remarks.Class("bad", failed)
}

func (p *answerPanel) shownRemarks() string { return p.remarks.Get("textContent").String() }

type answerText struct{ title, value, detail, place, remarks string }

func wordOutcome(d *document.Document, outcome *solving.Outcome, ranked []verdict.Verdict) answerText {
	answer := outcome.Answer
	switch {
	case outcome.Err != nil:
		return answerText{title: "No answer", remarks: words.Sentence(outcome.Err.Error())}
	case !answer.Feasible && !answer.Exact:
		return answerText{title: "Nothing was found", remarks: answer.Reason}
	case !answer.Feasible:
		return answerText{title: "Nothing is feasible", remarks: answer.Reason}
	}
	best := ranked[0]
	text := answerText{title: "Best " + best.ValueName, value: best.Value, detail: best.Totals(), place: best.Place}
	loneEdge := d.Problem.Objective == engine.Density && d.Problem.Min == nil && len(answer.Edges) == 1
	if !answer.Exact {
		text.title = "Best found, not proved optimal"
		text.remarks = fmt.Sprintf("No %s can be above %s.", best.ValueName, best.Bound)
	} else if loneEdge && len(d.Edges) > picture.LectureSize {
		text.remarks = "One edge is densest unless you set a least length."
	}
	return text
}
