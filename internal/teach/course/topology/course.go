// Package topology teaches Kim's method for the densest path with equal lengths: the tree is cut into
// components that are too small to hold a candidate, and those are joined in pairs, round by round.
package topology

import (
	"slices"
	"strconv"

	"heartwood/internal/model/examples"
	"heartwood/internal/teach/kit/opening"
	"heartwood/internal/teach/lesson"
)

// Course has a chapter for each round of joins. A join finds the best path across its edge, and then
// makes the new component's array.
var Course = &lesson.Course{
	Name:  "topology",
	Title: "Topology trees",
	Needs: "density as a slope, and equal lengths",
	Gives: "a tree's densest path in linear time",
	Examples: []examples.Example{{
		Title:   "Topology trees",
		Caption: "The densest path for equal lengths, by joining small components.",
		Options: "shape=path min=3 algorithm=topology",
		Edges:   "a b 3, b c 2, c d 9, d e 10, b f 11, f g 7, g h 4, h i 6, i j 1, h k 8, f l 5",
	}},
	Exercise: examples.Example{
		Title: "Cut, join and shift",
		Caption: "Find the densest path of at least 3 edges. Hang the tree from a, cut it into components, and plan " +
			"the joins. Give each component's connector and array W, and the best path across each joining edge.",
		Options: "shape=path min=3 algorithm=topology",
		Edges:   "a b 10, b c 8, c d 3, d e 5, e f 4, f g 2, e h 6, c i 1, i j 11, i k 9, b l 7",
	},
	Write: write,
}

const pseudocode = `
make the tree binary
cut into components of ≤ L vertices
plan the joins, in rounds of pairs
W[i]: heaviest i edges from connector
for each join:
  find the densest pair over its edge
  recount one part, shift the others
  new W: the largest of each column
`

const (
	binaryLine = iota
	cutLine
	planLine
	arrayLine
	_
	crossLine
	shiftLine
	mergeLine
)

func write(s *lesson.Script) {
	t := newTeacher(s.Setting)
	s.SideTitle = "Topology tree"
	s.SetCode(pseudocode)

	s.Start(func() *lesson.Frame { return opening.Question(s.Setting) })
	opening.TellGreed(s)
	s.Part(lesson.TheIdea)
	s.Tell("small", t.ideaFrame)
	s.Tell("short", t.shortFrame)
	s.Part(lesson.TheMethod)
	t.writeCut(s)
	t.writeComponents(s)
	s.Part(lesson.WhyRight)
	s.Tell("meets", t.meetingFrame)
	if t.winner != none {
		s.Tell("arms", t.armsFrame)
	}
	s.Part(lesson.WhyFast)
	if t.winner != none {
		s.Tell("slopes", t.slopesFrame)
		s.Tell("sweep", t.sweepFrame)
	}
	s.Tell("joins", t.joinsFrame)
	s.Tell("work", t.workFrame)
	s.End("The answer", t.answerFrame)
}

func (t *teacher) writeCut(s *lesson.Script) {
	if len(t.Owner) > len(t.Doc.Vertices) {
		t.WriteChapter(s)
	} else {
		s.Tell("hang", t.hangFrame)
	}
	s.Chapter("Basic components")
	if t.largest > 1 {
		s.Tell("glue", t.glueFrame)
	}
	s.Tell("partition", t.partitionFrame)
	if len(t.joins) > 0 {
		s.Tell("plan", t.planFrame)
		s.Tell("connectors", t.connectorsFrame)
	}
}

// writeComponents names a basic component in links by its top vertex, and a join by the lower end of its edge.
func (t *teacher) writeComponents(s *lesson.Script) {
	told := t.chooseTold()
	for i := range t.components {
		c := &t.components[i]
		if c.Level > 0 && c.Level > t.components[i-1].Level {
			s.Chapter("Round " + strconv.Itoa(c.Level))
		}
		c.firstStep = s.NextStep()
		switch {
		case c.isCopy():
			c.firstStep = t.components[c.Children[0]].firstStep
		case c.Level > 0:
			t.writeJoin(s, i, told)
		case c.Connector != none:
			s.TellIf(i == told.basic, "basic", func() *lesson.Frame { return t.basicFrame(i, told) }, c.top)
		}
	}
}

func (t *teacher) writeJoin(s *lesson.Script, i int, told choice) {
	c := t.components[i]
	joint := t.joint(i)
	inStory := i == told.first || i == told.second
	standing := s.Offer(c.merge.Best.Weight, c.merge.Best.Length, c.merge.Improves)
	cross := func() *lesson.Frame { return t.crossFrame(i, standing, told) }
	s.TellIf(inStory || i == told.last, "cross", cross, joint)
	if c.Connector == none {
		return
	}
	if i == told.first {
		s.Tell("recount", func() *lesson.Frame { return t.recountFrame(i) }, joint)
	}
	if inStory || s.Small() {
		s.TellIf(inStory, "shift", func() *lesson.Frame { return t.shiftFrame(i, told) }, joint)
	}
	s.TellIf(inStory, "merge", func() *lesson.Frame { return t.mergeFrame(i, told) }, joint)
}

// A choice is the components that the story dwells on. Any may be none.
type choice struct {
	basic  int // a part of the first
	first  int // a join of the first round, at which each operation is explained
	second int // a join of the second round, whose array may have three parts
	last   int // the join that finds the answer, unless that is one of those two
}

func (t *teacher) chooseTold() choice {
	told := choice{basic: none, first: t.richestJoin(1), second: t.richestJoin(2), last: t.winner}
	if len(t.joins) == 0 {
		return told
	}
	if told.first == none {
		told.first = t.joins[0]
	}
	if slices.Contains([]int{none, told.first, told.second}, told.last) {
		told.last = t.joins[len(t.joins)-1]
	}
	upper, lower := t.sides(told.first)
	told.basic = upper
	if len(t.components[lower].vertices) > len(t.components[upper].vertices) {
		told.basic = lower
	}
	return told
}

// richestJoin returns the join of a round that makes an array and has most to show, or none.
func (t *teacher) richestJoin(round int) int {
	richest := none
	for _, i := range t.joins {
		c := &t.components[i]
		if c.Level == round && c.Connector != none && (richest == none || t.interest(i) > t.interest(richest)) {
			richest = i
		}
	}
	return richest
}

// interest counts what a join can show: a candidate, a connector that moves, and an array of three parts.
func (t *teacher) interest(join int) (count int) {
	c := &t.components[join]
	home := &t.components[t.basicOf[c.Connector]]
	threeParts := c.Level > 1 && !t.components[home.Parent].isCopy()
	for _, shown := range []bool{c.merge.Best.Found, home.Connector != c.Connector, threeParts} {
		if shown {
			count++
		}
	}
	return count
}
