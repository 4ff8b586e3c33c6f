// Package knapsack teaches the method of Lau, Ngo and Nguyen for subtrees: each vertex of a binary
// tree combines the tables of its children.
package knapsack

import (
	"strings"

	"heartwood/engine"
	"heartwood/engine/step"
	"heartwood/internal/model/examples"
	"heartwood/internal/teach/kit/binary"
	"heartwood/internal/teach/kit/tables"
	"heartwood/internal/teach/lesson"
)

// Course gives each vertex but the leaves its children's offers, a step for each cell if there are
// two children and the table is narrow, and a reading.
var Course = &lesson.Course{
	Name:  "knapsack",
	Title: "Knapsack on a binary tree",
	Examples: []examples.Example{{
		Title:   "Knapsack on a tree",
		Caption: "The best subtree, by combining the tables of two children.",
		Options: "min=3 max=5 algorithm=knapsack",
		Edges:   "a b 1 1, b c 6 2, b d 2 1, b e 4 1, d f 7 1, d g 5 2",
	}},
	Write: write,
}

const pseudocode = `
make the tree binary
for each v, from the leaves up:
  each child y offers nothing, or
    O[y][i] ← A[y][i−l] + w
  A[v][i] ← max O[y][j] + O[z][i−j]
  best ← max A[v][i] / i, L ≤ i ≤ U
`

const (
	_ = iota
	leafLine
	_
	offerLine
	combineLine
	readLine
)

// A teacher makes the frames of one lesson.
type teacher struct {
	*binary.Forest
	last   int64 // the length at which tables end
	winner int   // the vertex whose table has the answer, or -1

	opened int // the vertex that rows belongs to
	rows   step.Combination
}

func write(s *lesson.Script) {
	t := &teacher{Forest: binary.New(s.Setting, binary.Rightward), last: max(s.Grid.Max, 0), winner: -1, opened: -1}
	for _, limit := range lesson.StepsOf[step.Cap](s.Setting) {
		t.last = limit.Length
	}
	s.BoardRows = 12
	if s.Problem.Objective == engine.Density {
		s.SetCode(pseudocode)
	} else {
		s.SetCode(strings.Replace(pseudocode, " / i,", ",", 1))
	}

	s.Start(t.planFrame)
	t.WriteChapter(s)
	s.Chapter("From the leaves up")
	s.Add("leaves", t.leafFrame)
	for _, combine := range lesson.StepsOf[step.Combine](s.Setting) {
		if len(t.ChildrenOf(combine.Vertex)) > 0 {
			t.writeVertex(s, combine)
		}
	}
	s.End("The answer", t.answerFrame)
}

func (t *teacher) writeVertex(s *lesson.Script, combine step.Combine) {
	v := combine.Vertex
	if s.Small() {
		s.Chapter("Table of " + t.Name(v))
	}
	s.Add("offers", func() *lesson.Frame { return t.offerFrame(combine) }, v)
	if len(t.ChildrenOf(v)) == 2 && t.last < tables.MostAsked && s.Small() {
		for length, entry := range t.open(combine).Table.Entries {
			if length > 0 && !tables.None(entry) {
				s.Add("cell", func() *lesson.Frame { return t.cellFrame(combine, int64(length)) }, v, length)
			}
		}
	}
	standing := s.Offer(combine.Best.Entry, combine.Best.Length, combine.Improves)
	s.Add("read", func() *lesson.Frame { return t.readFrame(combine, standing) }, v)
	if combine.Improves {
		t.winner = v
	}
}

// open returns the rows of a vertex. The last are kept, since a chapter asks for them again and again.
func (t *teacher) open(combine step.Combine) step.Combination {
	if t.opened != combine.Vertex {
		t.opened = combine.Vertex
		t.rows = combine.Open()
	}
	return t.rows
}
