// Package topology teaches Kim's method for the densest path with equal lengths: small components
// are merged in pairs, level by level.
package topology

import (
	"slices"
	"sort"
	"strconv"

	"heartwood/engine/step"
	"heartwood/internal/model/examples"
	"heartwood/internal/teach/kit/binary"
	"heartwood/internal/teach/lesson"
)

// Course has a chapter for each level of the topology tree. A merge takes two steps: the best path
// across the joining edge, and the new component's array.
var Course = &lesson.Course{
	Name:  "topology",
	Title: "Topology trees",
	Examples: []examples.Example{{
		Title:   "Topology trees",
		Caption: "The densest path for equal lengths, by merging small components.",
		Options: "shape=path min=3 algorithm=topology",
		Edges:   "a b 2, b c 6, c d 7, d e 5, e f 1, d g 8, g h 4, h i 3, d j 2, j k 9",
	}},
	Write: write,
}

const pseudocode = `
make the tree binary
cut it into components of ≤ L vertices
W[i] ← heaviest i-path from the connector
merge neighbours, level by level:
  best ← densest path across their edge
  make the new W from the old ones
`

const (
	_ = iota
	cutLine
	arrayLine
	_
	crossLine
	mergeLine
)

// A component is a node of the topology tree, as the lesson shows it. A copy, which is its one
// child carried up a level, looks like that child.
type component struct {
	step.Component
	merge     step.Merge
	number    int // which gives its letter
	colour    int
	firstStep int
}

func (c component) isCopy() bool { return c.Level > 0 && c.Children[1] < 0 }

// A teacher makes the frames of one lesson.
type teacher struct {
	*binary.Forest
	components []component // level by level
	basicOf    []int       // by vertex
	largest    int         // the most vertices of a basic component
	last       int64       // the length at which arrays end
}

func newTeacher(s *lesson.Setting) *teacher {
	reported := lesson.StepsOf[step.Topology](s)[0]
	t := &teacher{
		Forest:     binary.New(s, binary.Rightward),
		components: make([]component, len(reported.Components)),
		basicOf:    reported.Basic,
		largest:    reported.Order,
		last:       max(0, min(s.Grid.Max, 2*s.Grid.Min-1)),
	}
	for _, merge := range lesson.StepsOf[step.Merge](s) {
		t.components[merge.Component].merge = merge
	}
	numbered := 0
	for i := range t.components {
		c := &t.components[i]
		c.Component = reported.Components[i]
		c.colour = i
		if c.Level > 0 {
			c.colour = t.components[c.Children[0]].colour
		}
		if c.isCopy() {
			original := t.components[c.Children[0]]
			c.merge, c.number = original.merge, original.number
		} else {
			c.number = numbered
			numbered++
		}
	}
	return t
}

// basics counts the components of level 0.
func (t *teacher) basics() int {
	return sort.Search(len(t.components), func(i int) bool { return t.components[i].Level > 0 })
}

// write names a basic component in links by its top vertex, and a merge by the lower end of its edge.
func write(s *lesson.Script) {
	t := newTeacher(s.Setting)
	s.SideTitle = "Topology tree"
	s.SetCode(pseudocode)
	topOf := map[int]int{}
	for _, v := range slices.Backward(t.Order) {
		topOf[t.basicOf[v]] = v
	}

	s.Start(t.planFrame)
	t.WriteChapter(s)
	s.Chapter("Level 0")
	s.Add("partition", t.partitionFrame)
	for i := range t.components {
		c := &t.components[i]
		if c.Level > 0 && c.Level > t.components[i-1].Level {
			s.Chapter("Level " + strconv.Itoa(c.Level))
		}
		c.firstStep = s.NextStep()
		switch {
		case c.isCopy():
			c.firstStep = t.components[c.Children[0]].firstStep
		case c.Level > 0:
			t.writeMerge(s, i)
		case c.Connector >= 0:
			s.Add("basic", func() *lesson.Frame { return t.arrayFrame(i) }, topOf[i])
		}
	}
	s.End("The answer", t.answerFrame)
}

func (t *teacher) writeMerge(s *lesson.Script, i int) {
	c := t.components[i]
	joint := t.components[c.Children[1]].Connector
	standing := s.Offer(c.merge.Best.Weight, c.merge.Best.Length, c.merge.Improves)
	s.Add("cross", func() *lesson.Frame { return t.crossFrame(i, standing) }, joint)
	if c.Connector >= 0 {
		s.Add("merge", func() *lesson.Frame { return t.arrayFrame(i) }, joint)
	}
}
