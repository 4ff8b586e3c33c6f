// Package search teaches the branch and bound by which auto answers a network with cycles.
package search

import (
	"errors"

	"heartwood/engine"
	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
)

// Course shows the candidates by which the search gets to the best.
var Course = &lesson.Course{
	Name:  "search",
	Title: "Branch and bound",
	Suits: func(f lesson.Facts) lesson.Fit { return f.ExplainsIf(f.Cyclic) },
	Solve: solve,
	Write: write,
}

const pseudocode = `
best ← best in some spanning trees
for each root on a cycle: grow(root)
grow(S):
  if its bound ≤ best: return
  if only a tree is in reach: solve it
  else take an edge to a cycle, or not
`

const (
	spanningLine = 0
	branchLine   = 5
)

func solve(s *lesson.Setting) error {
	if s.Doc.Tree().Validate() == nil {
		return errors.New("this lesson needs a network with cycles")
	}
	return s.ObserveMethod(engine.Auto)
}

func write(s *lesson.Script) {
	s.BoardRows = 0
	s.SetCode(pseudocode)

	s.Start(func() *lesson.Frame {
		f := lesson.NewFrame("The plan", lesson.NoLine, s.Whole, picture.Plain)
		f.Say("We want the {}. With cycles that is NP-hard, so we search. ", s.Goal())
		f.Say("Spanning trees give good subtrees quickly, ")
		f.Say("and a bound then rules out whole branches that cannot beat them.")
		return f
	})
	s.Chapter("Better and better")
	for _, found := range lesson.StepsOf[step.Candidate](s.Setting) {
		standing := s.Offer(found.Weight, found.Length, true)
		title, line := "From a spanning tree", spanningLine
		if found.Tried > 0 {
			title = "From branch " + words.Grouped(found.Tried) + " of the search"
			line = branchLine
		}
		s.Add("better", func() *lesson.Frame { return s.CandidateFrame(title, line, found, standing) }, found.Edges...)
	}
	s.End("The answer", func() *lesson.Frame { return s.Finale(howSure(s.Setting)) })
}

// howSure says what proves the answer, or that nothing does.
func howSure(s *lesson.Setting) prose.Text {
	var branches int64
	for _, end := range lesson.StepsOf[step.Exhausted](s) {
		branches = end.Tried
	}
	switch {
	case !s.Answer.Exact:
		return prose.Say("It is not proved optimal: the budget ran out, and the optimum may be up to {}.",
			s.Answer.Bound)
	case branches == 0:
		return prose.Say("Here the bound at each root already rules out anything better, so no branching is needed.")
	default:
		return prose.Say("With the bounds, the search had to look into {} of its branches to be sure.",
			words.Grouped(branches))
	}
}
