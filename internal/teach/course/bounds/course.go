// Package bounds teaches the method by which auto answers large trees: it puts a price on length, so that
// one pass bounds every subtree, and drops the edges that cannot be in anything better.
//
// The lesson has plainer words than docs/algorithms.md. The relaxation is the winner, the threshold is the bar,
// and the greatest profit of a subtree with an edge is that edge's promise.
package bounds

import (
	"errors"
	"strings"

	"heartwood/engine"
	"heartwood/engine/step"
	"heartwood/internal/model/examples"
	"heartwood/internal/teach/kit/opening"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
)

const method = "bounds"

// Course dwells on the first pass, and on the first price at which the whole tree is held against a candidate.
var Course = &lesson.Course{
	Name:  method,
	Title: "A price on length",
	Needs: "centroids, and tables of lengths",
	Gives: "the method that answers large real trees",
	Examples: []examples.Example{{
		Title:   "A price on length",
		Caption: "One pass bounds every subtree, and hopeless edges fall away.",
		Options: "objective=weight max=8",
		Edges:   "b c 16 3, b d 8 3, b e 19 3, c f 1 3, c g 7 4, d h 12 2, e i 1 1, a b 2 3",
	}},
	Exercise: examples.Example{
		Title: "Price a tree",
		Caption: "Find the heaviest subtree of length at most 7. Hang the tree from a, and try prices until the " +
			"bound is lowest. Work out the bar and each edge's promise, drop what falls short, and finish on the rest.",
		Options: "objective=weight max=7",
		Edges:   "b c 19 3, b d 6 1, c e 14 2, d f 1 2, d g 8 3, d h 15 3, a b 9 4",
	},
	Suits: func(f lesson.Facts) lesson.Fit { return f.ExplainsIf(f.AutoTakes(method)) },
	Solve: solve,
	Write: write,
	Meanings: map[string][]lesson.Meaning{
		"promise": {lesson.OfEdge},
		"pass":    {lesson.OfCount},
		"outcome": {lesson.OfCount},
		"bisect":  {lesson.OfCount},
	},
}

func solve(s *lesson.Setting) error {
	switch {
	case len(s.Doc.Edges) == 0:
		return lesson.ErrNoEdge
	case s.Problem.Shape != engine.Subtree:
		return errors.New("this lesson finds subtrees, not paths")
	case s.Doc.Tree().Validate() != nil:
		return errors.New("this lesson needs a forest, without cycles")
	}
	if err := s.ObserveMethod(engine.Auto, engine.WithPrices()); err != nil {
		return err
	}
	if s.Answer.Algorithm != method {
		return errors.New("these weights are too large or too small for a price on length: rescale them")
	}
	return nil
}

const pseudocode = `
search(piece), price after price:
  profit ← weight − price × length
  up: gain ← sum of branches ≥ 0
  bound ← top gain + price × U
  once a lowest bound is known:
    down: each edge gets its promise
    over 1/4 miss the bar? drop them
else split at centroid, use a table
`

const (
	priceLine = iota
	profitLine
	gainLine
	boundLine
	lowestLine
	promiseLine
	barLine
	finishLine
)

func codeFor(p engine.Problem) string {
	switch {
	case p.Objective == engine.Density:
		return strings.Replace(pseudocode, "top gain + price × U", "price + top gain ÷ L", 1)
	case p.Min != nil:
		return strings.Replace(pseudocode, "price × U", "price × (U or L)", 1)
	default:
		return pseudocode
	}
}

func write(s *lesson.Script) {
	s.SetCode(codeFor(s.Problem))
	s.Start(func() *lesson.Frame { return questionFrame(s.Setting) })
	opening.TellGreed(s)

	var remark prose.Text
	rounds := roundsOf(s.Steps)
	bisections := lesson.StepsOf[step.Bisection](s.Setting)
	switch {
	case len(rounds) > 0:
		t := newTeacher(s.Setting, rounds)
		t.write(s)
		remark = t.remark()
	case len(bisections) > 0:
		writeBisection(s, bisections)
	default:
		s.Part(lesson.TheMethod)
		s.Tell("nothing", func() *lesson.Frame { return nothingFrame(s.Setting) })
	}
	s.End("The answer", func() *lesson.Frame { return lastFrame(s.Setting, remark) })
}
