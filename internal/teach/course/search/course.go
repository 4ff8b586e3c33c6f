// Package search teaches the branch and bound by which auto answers a network with cycles.
//
// The solver's steps are gathered into a branch tree (branches.go), which stands on the board and grows. One bound is
// worked slowly (bound.go), and each other subproblem takes one step (visit.go).
package search

import (
	"errors"

	"heartwood/engine"
	"heartwood/internal/model/examples"
	"heartwood/internal/teach/lesson"
)

// Course grows the branch tree, and works out the bounds that close its branches.
var Course = &lesson.Course{
	Name:  "search",
	Title: "Branch and bound",
	Needs: "a price on length, and why cycles are hard",
	Gives: "the best subtree of a network with cycles",
	Examples: []examples.Example{{
		Title:   "Branch and bound",
		Caption: "Take an edge or rule it out, and let a bound close the branches that cannot win.",
		Options: "objective=weight max=5 cycles=search",
		Edges: "a b 3 2, b c 9 1, c d 4 1, e f 14 1, f g 3 2, g h 12 3, " +
			"a e 8 3, b f 3 2, c g 4 2, d h 2 3",
		Columns: 4,
	}},
	Exercise: examples.Example{
		Title: "Close a branch",
		Caption: "Find the heaviest subtree of length up to 5. The only root is b, and the best so far weighs 12. " +
			"At the price 2, bound the root, branch, and bound both branches. Which one closes?",
		Options: "objective=weight max=5 cycles=search",
		Edges:   "a b 7 1, b c 2 3, d e 3 3, e f 8 1, a d 3 2, b e 1 3, c f 4 2",
		Columns: 3,
	},
	Suits: func(f lesson.Facts) lesson.Fit { return f.ExplainsIf(f.Cyclic) },
	Solve: solve,
	Write: write,
	Meanings: map[string][]lesson.Meaning{
		"better": {lesson.OfEdge},
		"bound":  {lesson.OfCount},
	},
}

const pseudocode = `
best ← best in some spanning trees
choose roots; solve the forest left
search(branch), for each root:
  bound it, at a price on length
  if it cannot beat best: close it
  rule out edges that lose too much
  if a tree is left: solve it
  else take an edge, then rule it out
`

const (
	spanningLine = iota
	rootsLine
	searchLine
	boundLine
	closeLine
	narrowLine
	solveLine
	forkLine
)

func solve(s *lesson.Setting) error {
	if s.Doc.Tree().Validate() == nil {
		return errors.New("this lesson needs a network with cycles")
	}
	return s.ObserveMethod(engine.Auto)
}
