// Package match teaches the method of Lau, Ngo and Nguyen for the densest path: the arms of two parts
// are laid end to end, as one sequence.
//
// The order of the steps is in story.go. A piece is split in piece.go, its arms are listed in arms.go, laid
// out in sequence.go and searched in sweep.go.
package match

import (
	"heartwood/internal/model/examples"
	"heartwood/internal/teach/lesson"
)

const method = "match"

// Course has a chapter for each piece that is split: its parts, and for each pair of them the
// sequence, its best segment, and that segment's path. Its story takes one pair slowly.
var Course = &lesson.Course{
	Name:  method,
	Title: "Match sequences",
	Needs: "centroids, and the best segment of a sequence",
	Gives: "the densest path in O(n log² n)",
	Examples: []examples.Example{{
		Title:   "Match sequences",
		Caption: "The densest path, by unrolling two parts into one sequence.",
		Options: "shape=path min=4 max=7 algorithm=match",
		Edges: "a b 3 1, b c 11 3, a d 10 2, d e 2 2, " +
			"a f 1 1, f g 7 2, f h 1 2, h i 9 1, a j 2 2, j k 5 1",
	}},
	Exercise: examples.Example{
		Title: "Match two parts",
		Caption: "With L = 4 and U = 7, split this tree into parts. Which arms does each keep? Write the sequence of " +
			"parts 1 and 2 with its gaps, and sweep it. Which path of the whole tree is the densest?",
		Options: "shape=path min=4 max=7 algorithm=match",
		Edges:   "a b 4 1, b c 1 2, b d 6 2, a e 2 2, e f 9 1, e g -1 3, a h -4 1, h i 10 1",
	},
	Suits: lesson.WhereMethodFits(method),
	Write: write,
	Meanings: map[string][]lesson.Meaning{
		"split":   {lesson.OfVertex, lesson.OfCount},
		"edge":    {lesson.OfVertex, lesson.OfCount},
		"unroll":  {lesson.OfVertex, lesson.OfCount},
		"segment": {lesson.OfVertex, lesson.OfCount},
		"fold":    {lesson.OfVertex, lesson.OfCount},
		"probe":   {lesson.OfVertex, lesson.OfCount, lesson.OfCount, lesson.OfVertex},
		"again":   {lesson.OfVertex, lesson.OfCount, lesson.OfCount, lesson.OfVertex},
	},
}

const pseudocode = `
solve(piece), unless shorter than L:
  split at the centroid into ≤ 3 parts
  keep each length's heaviest arm
  for each two parts:
    lay their arms end to end
    find the densest segment across
    best ← its path, if that is denser
  solve each part, or try its one edge
`

const (
	_ = iota
	splitLine
	armsLine
	pairsLine
	layLine
	segmentLine
	bestLine
	recurseLine
)
