// Package brute teaches the plain way: trying every candidate.
package brute

import (
	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
)

const method = "brute"

// Course shows each candidate that beats all before it.
var Course = &lesson.Course{
	Name:  method,
	Title: "Trying every candidate",
	Suits: lesson.WhereMethodFits(method),
	Write: write,
}

const pseudocode = `
for each edge e: grow({e})
grow(S):
  if S is allowed and better: best ← S
  for each undecided edge e beside S:
    grow(S + e); then rule e out
`

const (
	startLine = iota
	_
	betterLine
)

func write(s *lesson.Script) {
	tried := lesson.StepsOf[step.Exhausted](s.Setting)[0].Tried
	s.BoardRows = 0
	s.SetCode(pseudocode)

	s.Start(func() *lesson.Frame {
		f := lesson.NewFrame("The plan", startLine, s.Whole, picture.Plain)
		f.Say("We want the {}. The plain way is to grow every <> edge by edge. ", s.Goal(), s.Problem.Shape)
		f.Say("There are {} of them, and we stop to look at each that beats all before it.", words.Grouped(tried))
		return f
	})
	s.Chapter("Better and better")
	for _, found := range lesson.StepsOf[step.Candidate](s.Setting) {
		standing := s.Offer(found.Weight, found.Length, true)
		title := "Number " + words.Grouped(found.Tried) + " of " + words.Grouped(tried)
		frame := func() *lesson.Frame { return s.CandidateFrame(title, betterLine, found, standing) }
		s.Add("better", frame, found.Edges...)
	}
	s.End("The answer", func() *lesson.Frame {
		return s.Finale(prose.Say("It took {} to be sure.", words.Count(tried, "try")))
	})
}
