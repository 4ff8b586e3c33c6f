// Package through teaches how auto finds the best path through a given vertex: as two arms in different branches.
//
// The order of the steps is in story.go. What happens to whole lists is told in lists.go, and the pairing of two
// lists in sweep.go.
package through

import (
	"errors"

	"heartwood/engine"
	"heartwood/internal/model/examples"
	"heartwood/internal/teach/lesson"
)

// The vertices' names avoid the branches' letters. Few leaves keep the tree narrow enough for a phone.
const exampleEdges = "v e 8 2, e f -2 1, e g 3 4, v h 2 1, h i 5 2, h j 1 2, j k 1 1, i p 2 3, " +
	"v q 1 2, q r 5 2, r s 6 1"

// Course has steps for each join of two lists, and for each probe of its sweep.
var Course = &lesson.Course{
	Name:  "through",
	Title: "A path through a vertex",
	Needs: "paths; for density, the sweep of a sequence",
	Gives: "the best two arms, without trying all pairs",
	Examples: []examples.Example{{
		Title:   "Through a vertex",
		Caption: "The heaviest path through v is two arms, found by sweeping sorted lists.",
		Options: "shape=path objective=weight min=6 max=8 through=v",
		Edges:   exampleEdges,
	}, {
		Title:   "Densest through a vertex",
		Caption: "With one list mirrored, two arms are a line, and their density is its slope.",
		Options: "shape=path min=6 through=v",
		Edges:   exampleEdges,
	}},
	Exercise: examples.Example{
		Title: "Pair the arms",
		Caption: "Find the heaviest path through v of length 5 to 7. Write down the sorted lists. For each join, " +
			"give each arm's best partner, and the merged list if a later join needs it.",
		Options: "shape=path objective=weight min=5 max=7 through=v",
		Edges:   "v e 3 1, e f 6 4, v g 4 2, g h -1 1, g i 5 3, v p 1 1, p q 7 2, p r 2 2, q s 3 1",
	},
	Suits: func(f lesson.Facts) lesson.Fit { return f.ExplainsIf(!f.Cyclic && teaches(f.Problem)) },
	Solve: solve,
	Write: write,
	Meanings: map[string][]lesson.Meaning{
		"take":  {lesson.OfCount},
		"swept": {lesson.OfCount},
		"merge": {lesson.OfCount},
		"probe": {lesson.OfCount, lesson.OfVertex},
		"again": {lesson.OfCount, lesson.OfVertex},
	},
}

func teaches(p engine.Problem) bool { return p.Shape == engine.Path && p.Through != "" }

func solve(s *lesson.Setting) error {
	if !teaches(s.Problem) {
		return errors.New("this lesson finds a path through a vertex: ask for a path, and fill in “through”")
	}
	return s.ObserveMethod(engine.Auto)
}

const pseudocode = `
measure every arm from the vertex
queue a sorted list for each branch
while two lists wait:
  take the first two
  for each arm of the second:
    try its best partner in the first
  merge them; queue the result last
`

const (
	measureLine = iota
	sortLine
	_
	takeLine
	sweepLine
	partnerLine
	mergeLine
)
