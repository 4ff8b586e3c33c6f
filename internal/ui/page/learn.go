//go:build js

package page

import (
	"fmt"
	"math"
	"syscall/js"

	"heartwood/internal/model/document"
	"heartwood/internal/teach"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
	"heartwood/internal/ui/app"
)

// menuItem adds a button with a line of explanation.
func (p *page) menuItem(menu, title, about string, action func()) {
	item := add(byID(menu).Value, "button", "")
	add(item, "b", title)
	add(item, "span", about)
	p.choose(item, action)
}

// choose gives a button in a menu its action.
func (p *page) choose(item js.Value, action func()) {
	p.on(item, "click", func(js.Value) {
		leaveMenu()
		action()
	})
}

func (p *page) wireLearning() {
	for _, l := range teach.Examples {
		p.menuItem("lesson-list", l.Title, l.Caption, func() {
			p.openFresh(l.Document())
			p.OpenLesson(document.Moment{Lesson: l.Name})
		})
	}
	p.choose(byID("start-predicting").Value, func() {
		if p.Predict(true); p.Playback() != nil && !p.Playback().Playing {
			p.TogglePlay()
		}
	})
	p.choose(byID("start-trying").Value, p.Try)
	for id, name := range map[string]string{"start-decomposing": "decomposition", "start-halving": "halving"} {
		p.choose(byID(id).Value, func() { p.OpenLesson(document.Moment{Lesson: name}) })
	}
	p.click("predict", func() { p.Predict(p.Playback() == nil || !p.Playback().Quiz.On) })
	p.click("pass", func() { p.Pass() })
	p.on(byID("guessing").Value, "submit", func(event js.Value) {
		event.Call("preventDefault")
		p.Guess(byID("guess").typed())
		byID("guess").Call("select")
	})
	p.click("reveal", p.Reveal)
	p.click("try-again", p.Try)
	p.click("end-trial", p.EndTrial)
}

func showQuiz(playback *app.Playback) {
	quiz := playback.Quiz
	byID("page").class("predicting", quiz.On)
	byID("predict").attribute("aria-pressed", fmt.Sprint(quiz.On))
	form, field := byID("guessing"), byID("guess")
	if quiz.Question == nil && form.Call("contains", dom.Get("activeElement")).Bool() {
		focusSurface()
	}
	if form.show(quiz.Question != nil).changed("question", quiz.Question) && quiz.Question != nil {
		field.attribute("placeholder", map[string]string{"vertex": "or type its name", "length": "or type it", "number": "a number"}[quiz.Question.Wants]).Set("value", "")
		if quiz.Question.Wants == "number" && !rootIs("presenting") && window.Call("matchMedia", "(pointer: fine)").Get("matches").Bool() {
			field.Call("focus", map[string]any{"preventScroll": true})
		}
	}
	var verdict prose.Text
	switch v := quiz.Verdict; {
	case v != nil:
		verdict = append(prose.Text{{Text: map[bool]string{true: "✓ Right. ", false: "✗ "}[v.Right], Bold: true}}, v.Why...)
	case quiz.Question != nil || playback.Lesson == nil:
	case playback.Step < playback.Lesson.Steps-1:
		verdict = prose.Text{{Text: "The lesson stops when it has a question."}}
	case quiz.Asked == 0:
		verdict = prose.Text{{Text: "No question came up. The lessons in the Learn menu all have some, if played from the start."}}
	default:
		verdict = prose.Text{{Text: fmt.Sprintf("You got %d of %s right at the first try.", quiz.Right, words.Count(quiz.Asked, "question")), Bold: true}}
	}
	byID("verdict").class("bad", quiz.Verdict != nil && !quiz.Verdict.Right).class("good", quiz.Verdict != nil && quiz.Verdict.Right).prose(verdict)
	byID("tally").text(fmt.Sprintf("%d of %d", quiz.Right, quiz.Asked))
}

func (p *page) showTrial() {
	t := p.Trial()
	if byID("page").class("trying", t != nil); t == nil {
		return
	}
	problem, value := p.Document().Problem, "–"
	if !math.IsNaN(t.Value) {
		value = words.Typeset(t.Value, 5)
	}
	byID("trial-goal").text("Find the " + words.Goal(problem) + ".")
	byID("trial-title").text("Your " + string(problem.Objective))
	byID("trial-value").text(value)
	byID("trial-detail").text(fmt.Sprintf("weight %s / length %s · %s", words.Typeset(t.Weight, 9), words.Typeset(t.Length, 12), words.Count(len(t.Picked), "edge")))
	status, against := t.Fault, ""
	if status == "" {
		status = "✓ This choice is allowed."
	} else if len(t.Picked) > 0 {
		status = "✗ " + status
	}
	if solving, _ := p.Solving(); t.Revealed && solving {
		against = "Solving…"
	} else if o := p.Outcome(); t.Revealed {
		if against = t.Against(o.Answer); o.Err != nil {
			against = words.Sentence(o.Err.Error())
		}
	}
	byID("trial-status").text(status).class("good", t.Fault == "").class("bad", t.Fault != "" && len(t.Picked) > 0)
	byID("trial-against").say(against)
	byID("reveal").set("disabled", t.Revealed)
}
