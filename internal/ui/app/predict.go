package app

import (
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
	"heartwood/scene"
)

// A quiz has a lesson stop and ask before each step that has a question.
type quiz struct {
	Quiz
	done    map[int]bool // the steps whose question has been answered or passed over
	missed  map[int]bool
	resumes bool // whether the lesson was playing when it asked
}

// A Quiz is the state of predicting, as the page shows it.
type Quiz struct {
	On           bool
	Question     *lesson.Question // or nil
	Verdict      *lesson.Verdict  // on the last answer at this step, or nil
	Right, Asked int              // the questions that were right at the first try, and all that were met
}

// Predict turns the questions on or off. It opens the lesson if need be.
func (a *App) Predict(on bool) {
	if a.lesson == nil {
		a.Seek(0)
	}
	if p := a.lesson; p != nil {
		p.quiz = newQuiz(on)
		a.redraw(glide)
	}
}

func newQuiz(on bool) quiz {
	return quiz{Quiz: Quiz{On: on}, done: map[int]bool{}, missed: map[int]bool{}}
}

// ask looks for a question at a frame that has just been reached.
func (p *playback) ask() {
	q := &p.quiz
	if q.Question, q.Verdict = nil, nil; q.On && !q.done[p.step] && p.frame.Ask != nil {
		if q.Question = p.frame.Ask(); q.Question != nil {
			q.Question.Frame.Rows, q.resumes, p.playing = p.frame.Rows, p.playing, false
		}
	}
}

func (a *App) judge(verdict lesson.Verdict) {
	p, q := a.lesson, &a.lesson.quiz
	if q.Verdict = &verdict; !q.missed[p.step] {
		if q.Asked++; verdict.Right {
			q.Right++
		}
	}
	if q.missed[p.step] = true; verdict.Right {
		a.endQuestion()
	}
}

func (a *App) endQuestion() {
	p, q := a.lesson, &a.lesson.quiz
	q.done[p.step], q.Question, p.playing, p.waited = true, nil, q.resumes, 0
	a.redraw(glide)
}

func (a *App) question() *lesson.Question {
	if a.lesson == nil {
		return nil
	}
	return a.lesson.quiz.Question
}

// Guess answers the open question with a name or a number. A slip of the keys costs no try.
func (a *App) Guess(text string) {
	if a.question() == nil {
		return
	}
	if verdict, err := a.question().Type(text); err != nil {
		a.lesson.quiz.Verdict = &lesson.Verdict{Why: prose.Text{{Text: words.Sentence(err.Error())}}}
	} else {
		a.judge(verdict)
	}
}

// Pass shows the step without answering its question. It reports whether there was one.
func (a *App) Pass() bool {
	if a.question() == nil {
		return false
	}
	q := &a.lesson.quiz
	if q.Verdict = nil; !q.missed[a.lesson.step] {
		q.Asked++
	}
	a.endQuestion()
	return true
}

// answers reports whether a click on a target answers the open question.
func (a *App) answers(target scene.Key) bool {
	return a.question() != nil && a.question().Takes(target)
}
