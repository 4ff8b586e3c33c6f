//go:build js

package page

import (
	"fmt"

	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
	"heartwood/internal/ui/dom"
	"heartwood/internal/ui/playback"
)

const guessID = "guess"

// A quizPanel takes the answers to a lesson's questions, and says what came of them.
type quizPanel struct {
	player *playback.Player

	page, toggle, form, guess, verdict, tally *dom.Element
	asked                                     dom.Last[*lesson.Question]
}

func newQuizPanel(player *playback.Player) *quizPanel {
	q := &quizPanel{
		player:  player,
		page:    dom.ByID(pageID),
		form:    dom.ByID("guessing"),
		guess:   dom.ByID(guessID),
		verdict: dom.ByID("verdict"),
		tally:   dom.ByID("tally"),
	}
	q.toggle = button("predict", func() {
		status := player.Status()
		player.Predict(status == nil || !status.Quiz.On)
	})
	button("pass", player.Pass)
	q.form.OnSubmit(func() {
		player.Guess(q.guess.Typed())
		q.guess.Select()
	})
	return q
}

func (q *quizPanel) show() {
	status := q.player.Status()
	if status == nil {
		return
	}
	quiz := status.Quiz
	q.page.Class("predicting", quiz.On)
	q.toggle.Attribute("aria-pressed", quiz.On)
	q.showQuestion(quiz.Question)
	q.verdict.Class("bad", quiz.Verdict != nil && !quiz.Verdict.Right)
	q.verdict.Class("good", quiz.Verdict != nil && quiz.Verdict.Right)
	q.verdict.Prose(quizRemark(status))
	q.tally.Text(fmt.Sprintf("%d of %d", quiz.Right, quiz.Asked))
}

func (q *quizPanel) showQuestion(question *lesson.Question) {
	if question == nil && q.form.HoldsFocus() {
		focusSurface()
	}
	q.form.Show(question != nil)
	if !q.asked.Changed(question) || question == nil {
		return
	}
	q.guess.Attribute("placeholder", placeholder(question))
	q.guess.Fill("")
	// A number can only be typed. But on a touch screen the keyboard would cover the question.
	if question.Wants == "number" && !presenting() && dom.Media("(pointer: fine)").Get("matches").Bool() {
		q.guess.Focus()
	}
}

func placeholder(question *lesson.Question) string {
	switch question.Wants {
	case "vertex":
		return "or type its name"
	case "length":
		return "or type it"
	}
	return "a number"
}

// quizRemark returns the verdict on the last answer, or else how the quiz stands.
func quizRemark(status *playback.Status) prose.Text {
	quiz := status.Quiz
	switch {
	case quiz.Verdict != nil && quiz.Verdict.Right:
		return append(prose.Text{{Text: "✓ Right. ", Bold: true}}, quiz.Verdict.Why...)
	case quiz.Verdict != nil:
		return append(prose.Text{{Text: "✗ ", Bold: true}}, quiz.Verdict.Why...)
	case quiz.Question != nil || status.Lesson == nil:
		return nil
	case status.Step < status.Lesson.Steps-1:
		return prose.Text{{Text: "The lesson stops when it has a question."}}
	case quiz.Asked == 0:
		const none = "No question came up. The lessons in the Learn menu all have some, if played from the start."
		return prose.Text{{Text: none}}
	}
	score := fmt.Sprintf("You got %d of %s right at the first try.", quiz.Right, words.Count(quiz.Asked, "question"))
	return prose.Text{{Text: score, Bold: true}}
}
