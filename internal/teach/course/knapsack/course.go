// Package knapsack teaches the method of Lau, Ngo and Nguyen for subtrees: each vertex of a binary
// tree combines the tables of its children.
package knapsack

import (
	"strings"

	"heartwood/engine"
	"heartwood/engine/step"
	"heartwood/internal/model/examples"
	"heartwood/internal/teach/kit/binary"
	"heartwood/internal/teach/kit/opening"
	"heartwood/internal/teach/lesson"
)

// Course gives each vertex but the leaves its children's offers, a step for each diagonal of their
// grid, and a reading.
var Course = &lesson.Course{
	Name:  "knapsack",
	Title: "Knapsack on a binary tree",
	Needs: "subtrees, density and the window",
	Gives: "the best subtree, by tables of lengths",
	Examples: []examples.Example{{
		Title:   "Knapsack on a tree",
		Caption: "The best subtree, by combining the tables of two children.",
		Options: "min=4 max=5 algorithm=knapsack",
		Edges:   "a b 6 2, b c 2 1, b d 4 1, b e 8 2, c f 9 1, c g 5 2",
	}},
	Exercise: examples.Example{
		Title: "Combine the tables",
		Caption: "Hang this tree from a, and let a helper of b take d and e. Make the table of every vertex, " +
			"from the leaves up. Which subtree of length 4 to 5 is the densest?",
		Options: "min=4 max=5 algorithm=knapsack",
		Edges:   "a b 1 1, b c 2 1, b d 7 2, b e 4 1, c f 8 1",
	},
	Write: write,
	Meanings: map[string][]lesson.Meaning{
		"cell": {lesson.OfVertex, lesson.OfCount},
	},
}

const pseudocode = `
make the tree binary
for each v, from the leaves up:
  each child makes an offer:
    nothing, or its table + its edge
  add up each pair of two offers
  table[i] ← heaviest of length i
  best ← max table[i] / i, L ≤ i ≤ U
`

const (
	_ = iota
	leafLine
	_
	offerLine
	pairLine
	combineLine
	readLine
)

// none stands where there is no vertex.
const none = -1

// A teacher makes the frames of one lesson.
type teacher struct {
	*binary.Forest
	last     int64          // the length at which tables end
	combines []step.Combine // by vertex
	inner    []int          // the vertices that have children, in the solver's order
	size     []int          // by vertex: itself and all below it
	winner   int            // the vertex whose table has the answer, or none
	showcase int            // the vertex whose grid the story goes through, or none

	opened int // the vertex that rows belongs to
	rows   step.Combination
}

func newTeacher(s *lesson.Setting) *teacher {
	t := &teacher{Forest: binary.New(s, binary.Downward), last: max(s.Grid.Max, 0), winner: none, opened: none}
	t.Reason = "Tables combine two at a time"
	for _, limit := range lesson.StepsOf[step.Cap](s) {
		t.last = limit.Length
	}
	t.combines = make([]step.Combine, len(t.Owner))
	t.size = make([]int, len(t.Owner))
	for _, combine := range lesson.StepsOf[step.Combine](s) {
		v := combine.Vertex
		t.combines[v] = combine
		t.size[v] = 1
		for _, child := range t.ChildrenOf(v) {
			t.size[v] += t.size[child]
		}
		if t.size[v] > 1 {
			t.inner = append(t.inner, v)
		}
		if combine.Improves {
			t.winner = v
		}
	}
	t.showcase = t.chooseShowcase()
	return t
}

// open returns the rows of a vertex. The last are kept, since a chapter asks for them again and again.
func (t *teacher) open(v int) step.Combination {
	if t.opened != v {
		t.opened = v
		t.rows = t.combines[v].Open()
	}
	return t.rows
}

// forks reports whether a vertex has two children.
func (t *teacher) forks(v int) bool { return len(t.ChildrenOf(v)) == 2 }

func write(s *lesson.Script) {
	t := newTeacher(s.Setting)
	s.BoardRows = twoRows
	if s.Problem.Objective == engine.Density {
		s.SetCode(pseudocode)
	} else {
		s.SetCode(strings.Replace(pseudocode, " / i,", ",", 1))
	}

	s.Start(func() *lesson.Frame { return opening.Question(s.Setting) })
	opening.TellGreed(s)
	s.Part(lesson.TheIdea)
	s.Tell("top", t.topFrame)
	if t.showcase != none {
		s.Tell("share", t.shareFrame)
	}
	s.Part(lesson.TheMethod)
	t.WriteChapter(s)
	s.Chapter("From the leaves up")
	s.Tell("leaves", t.leafFrame)
	for _, v := range t.inner {
		t.writeVertex(s, v)
	}
	if t.winner != none {
		s.Tell("trace", t.traceFrame)
	}
	s.Part(lesson.WhyRight)
	if t.winner != none {
		s.Tell("swap", t.swapFrame)
	}
	s.Tell("every", t.everyTopFrame)
	s.Part(lesson.WhyFast)
	s.Tell("grids", t.gridsFrame)
	s.Tell("work", t.workFrame)
	s.End("The answer", t.answerFrame)
}
