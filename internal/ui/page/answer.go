//go:build js

package page

import (
	"fmt"

	"heartwood/engine"
	"heartwood/internal/model/document"
	"heartwood/internal/picture"
	"heartwood/internal/text/words"
	"heartwood/internal/ui/dom"
	"heartwood/internal/ui/editing"
	"heartwood/internal/ui/playback"
	"heartwood/internal/ui/solving"
)

// The significant digits of a number, where there is room for it and where there is less.
const (
	fullDigits  = 9
	briefDigits = 6
)

// longValue is the length beyond which the value is set smaller.
const longValue = 6

// An answerPanel shows the answer, or how far the solver has got.
type answerPanel struct {
	editor  *editing.Editor
	solving *solving.Tracker
	player  *playback.Player

	box, progress                 *dom.Element
	title, value, detail, remarks *dom.Element
	stop, explain                 *dom.Element
}

func newAnswerPanel(editor *editing.Editor, tracker *solving.Tracker, player *playback.Player) *answerPanel {
	return &answerPanel{
		editor:   editor,
		solving:  tracker,
		player:   player,
		box:      dom.ByID("answer"),
		progress: dom.ByID("progress"),
		title:    dom.ByID("answer-title"),
		value:    dom.ByID("answer-value"),
		detail:   dom.ByID("answer-detail"),
		remarks:  dom.ByID("answer-remarks"),
		stop:     button("stop", tracker.Stop),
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

	text := wordOutcome(d, outcome)
	for _, warning := range outcome.Answer.Warnings {
		text.remarks += " " + warning
	}
	p.title.Text(text.title)
	p.value.Say(text.value)
	p.value.Class("long", len(text.value) > longValue)
	p.value.Class("unproved", !outcome.Answer.Exact)
	p.detail.Say(text.detail)
	p.remarks.Say(text.remarks)
	p.remarks.Class("bad", failed)
}

func (p *answerPanel) shownRemarks() string { return p.remarks.Get("textContent").String() }

type answerText struct{ title, value, detail, remarks string }

func wordOutcome(d *document.Document, outcome *solving.Outcome) answerText {
	answer := outcome.Answer
	objective := d.Problem.Objective
	switch {
	case outcome.Err != nil:
		return answerText{title: "No answer", remarks: words.Sentence(outcome.Err.Error())}
	case !answer.Feasible && !answer.Exact:
		return answerText{title: "Nothing was found", remarks: answer.Reason}
	case !answer.Feasible:
		return answerText{title: "Nothing is feasible", remarks: answer.Reason}
	}
	text := answerText{
		title:  "Best " + string(objective),
		value:  words.Typeset(answer.Value, fullDigits),
		detail: wordTotals(answer.Weight, words.Minus(answer.Length.String()), len(answer.Edges)),
	}
	loneEdge := objective == engine.Density && d.Problem.Min == nil && len(answer.Edges) == 1
	if !answer.Exact {
		text.title = "Best found, not proved optimal"
		text.remarks = fmt.Sprintf("No %s can be above %s.", objective, words.Typeset(answer.Bound, fullDigits))
	} else if loneEdge && len(d.Edges) > picture.LectureSize {
		text.remarks = "One edge is densest unless you set a least length."
	}
	return text
}

func wordTotals(weight float64, length string, edges int) string {
	return "weight " + words.Typeset(weight, fullDigits) + " / length " + length + " · " + words.Count(edges, "edge")
}
