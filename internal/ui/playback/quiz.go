package playback

import (
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
	"heartwood/scene"
)

// A Quiz is the state of predicting, as the page shows it.
type Quiz struct {
	On       bool
	Question *lesson.Question // or nil
	Verdict  *lesson.Verdict  // on the last answer at this step, or nil
	Asked    int              // the questions that were answered or passed over
	Right    int              // those that were right at the first try
}

// A quiz has a lesson stop and ask before each step that has a question.
type quiz struct {
	Quiz
	counted  map[int]bool // the steps whose question is in the tally
	done     map[int]bool // the steps whose question is not to be asked again
	resumes  bool         // whether the lesson was playing when it asked
	answered bool         // whether the next frame is one that the student has seen already, with other numbers
}

func newQuiz(on bool) quiz {
	return quiz{Quiz: Quiz{On: on}, counted: map[int]bool{}, done: map[int]bool{}}
}

// count adds the first try at a step's question to the tally.
func (q *quiz) count(step int, right bool) {
	if q.counted[step] {
		return
	}
	q.counted[step] = true
	q.Asked++
	if right {
		q.Right++
	}
}

// Predict turns the questions on or off. It opens the lesson if need be.
func (p *Player) Predict(on bool) {
	if !p.IsOpen() {
		p.Start("")
	}
	if p.IsOpen() {
		p.quiz = newQuiz(on)
		p.touch = touch{}
		p.hooks.Changed()
	}
}

func (p *Player) asking() bool { return p.quiz.Question != nil }

// ask looks for a question at a step that has just been reached, and pauses for it.
func (p *Player) ask() {
	q := &p.quiz
	frame := p.loader.frame
	q.Question = nil
	q.Verdict = nil
	answered := q.answered
	q.answered = false
	if !q.On || answered || q.done[p.loader.step] || frame.Ask == nil {
		return
	}
	q.Question = frame.Ask()
	if q.Question == nil {
		return
	}
	q.Question.Frame.Rows = frame.Rows
	q.resumes = p.playing
	p.playing = false
}

// IsAnswer reports whether a click on a target would answer the open question.
func (p *Player) IsAnswer(target scene.Key) bool { return p.asking() && p.quiz.Question.Takes(target) }

// Answer answers the open question with a target for which IsAnswer holds.
func (p *Player) Answer(target scene.Key) { p.judge(p.quiz.Question.Click(target)) }

// Guess answers the open question with a name or a number. A slip of the keys costs no try.
func (p *Player) Guess(text string) {
	if !p.asking() {
		return
	}
	verdict, err := p.quiz.Question.Type(text)
	if err != nil {
		p.quiz.Verdict = &lesson.Verdict{Why: prose.Text{{Text: words.Sentence(err.Error())}}}
		return
	}
	p.judge(verdict)
}

func (p *Player) judge(verdict lesson.Verdict) {
	p.quiz.Verdict = &verdict
	p.quiz.count(p.loader.step, verdict.Right)
	if verdict.Right {
		p.endQuestion()
	}
}

// Pass shows the step without an answer to its question.
func (p *Player) Pass() {
	if !p.asking() {
		return
	}
	p.quiz.Verdict = nil
	p.quiz.count(p.loader.step, false)
	p.endQuestion()
}

func (p *Player) endQuestion() {
	p.quiz.done[p.loader.step] = true
	p.quiz.Question = nil
	p.touch = touch{}
	p.playing = p.quiz.resumes
	p.waited = 0
	p.hooks.Changed()
}
