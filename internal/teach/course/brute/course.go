// Package brute is the first course. It explains the words of the problem, and teaches the plain way to
// solve it: listing every subtree, or every path, exactly once.
package brute

import (
	"heartwood/engine"
	"heartwood/engine/step"
	"heartwood/internal/model/examples"
	"heartwood/internal/teach/kit/opening"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
)

const method = "brute"

// Course has a step for each try that the solver reports, and for each later one that beats all before it.
var Course = &lesson.Course{
	Name:  method,
	Title: "Trying every candidate",
	Needs: "nothing",
	Gives: "the problem, and a sure but slow way",
	Examples: []examples.Example{{
		Title:   "Try everything",
		Caption: "What a densest subtree is, and the plain way to find it.",
		Options: "min=4 max=7 algorithm=brute",
		Edges:   "a b 4 2, b c 5 1, c d 2 3, d e 8 1, c f 7 1",
	}},
	Exercise: examples.Example{
		Title: "List them all",
		Caption: "Take the edges in the order a–b, b–c, b–d, d–e. List every subtree once, with its weight and " +
			"length. Which of length 4 to 5 is the densest?",
		Options: "min=4 max=5 algorithm=brute",
		Edges:   "a b 9 2, b c 5 1, b d 2 2, d e 7 1",
	},
	Suits:          suits,
	Write:          write,
	WeighsVertices: true,
	Meanings: map[string][]lesson.Meaning{
		"better": {lesson.OfEdge},
		"list":   {lesson.OfEdge},
		"back":   {lesson.OfEdge},
	},
}

const pseudocode = `
for each edge e, in order:
  grow({e}); then rule e out
grow(S):
  if S is allowed and better: best ← S
  for each free edge e that touches S:
    grow(S + e); then rule e out
  free the edges ruled out here
`

const (
	orderLine = iota
	roundLine
	_
	betterLine
	_
	addLine
	backLine
)

const whySlow lesson.Part = "Why it is slow"

func suits(f lesson.Facts) lesson.Fit {
	return min(lesson.WhereMethodFits(method)(f), lesson.LastResort)
}

// A teacher makes the frames of one lesson.
type teacher struct {
	*lesson.Setting
	tries  []try
	better []step.Candidate // each beats all before it
	total  int64            // of all tries, reported or not
	noun   string           // "subtree" or "path"
	cyclic bool
}

func newTeacher(s *lesson.Setting) *teacher {
	better := lesson.StepsOf[step.Candidate](s)
	return &teacher{
		Setting: s,
		tries:   linkTries(lesson.StepsOf[step.Try](s), better),
		better:  better,
		total:   lesson.StepsOf[step.Exhausted](s)[0].Tried,
		noun:    string(s.Problem.Shape),
		cyclic:  s.Doc.Tree().Validate() != nil,
	}
}

func write(s *lesson.Script) {
	t := newTeacher(s.Setting)
	s.SetCode(pseudocode)

	t.writeQuestion(s)
	s.Part(lesson.TheIdea)
	s.Tell("all", t.ideaFrame)
	s.Part(lesson.TheMethod)
	s.Tell("order", t.orderFrame)
	t.writeTries(s)
	s.Part(lesson.WhyRight)
	s.Tell("route", t.routeFrame)
	s.Tell("once", t.onceFrame)
	s.Part(whySlow)
	if s.Problem.Shape == engine.Path {
		s.Tell("pairs", t.pairsFrame)
	} else {
		s.Tell("double", t.doubleFrame)
	}
	s.Tell("growth", t.growthFrame)
	s.End("The answer", func() *lesson.Frame {
		remark := prose.Say("It took {} to be sure. The other lessons are as sure, without trying everything.",
			words.Count(t.total, "try"))
		return opening.Answer(s.Setting, remark)
	})
}
