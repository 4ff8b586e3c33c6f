// Package topology teaches Kim's method for the densest path with equal lengths: the tree is cut into
// components that are too small to hold a candidate, and those are joined in pairs, round by round.
package topology

import (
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
	Needs: "the best segment of a sequence",
	Gives: "a tree's densest path in linear time",
	Examples: []examples.Example{{
		Title:   "Topology trees",
		Caption: "The densest path for equal lengths, by joining small components.",
		Options: "shape=path min=3 algorithm=topology",
		Edges:   "a b 4, b c 3, c d 12, c e 8, b f 7, f g 10, f h 5, h i 2, i j 13, i k 6, k m 1",
	}},
	Exercise: examples.Example{
		Title: "Cut, join and shift",
		Caption: "Find the densest path of at least 3 edges. Hang the tree from a, with each vertex's children in " +
			"alphabetical order from the top. Cut it into components, and plan the joins. Give each component's " +
			"connector and array W, and the best path across each joining edge.",
		Options: "shape=path min=3 algorithm=topology",
		Edges:   "a b 7, b c 9, b d 2, d e 11, e f 6, f g 10, f h 3, e i 1, i j 12, i k 5",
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
  walk one part, shift the others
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
	told := t.chooseTold()
	s.SideTitle = "Topology tree"
	s.SetCode(pseudocode)

	s.Start(func() *lesson.Frame { return opening.Question(s.Setting) })
	opening.TellGreed(s)
	s.Part(lesson.TheIdea)
	s.Tell("small", func() *lesson.Frame { return t.atFirstJoin(told).ideaFrame() })
	s.Tell("short", t.shortFrame)
	s.Part(lesson.TheMethod)
	t.writeCut(s, told)
	t.writeComponents(s, told)
	t.writeReasons(s, told)
	s.End("The answer", t.answerFrame)
}

func (t *teacher) writeCut(s *lesson.Script, told choice) {
	numbering := "hang"
	if t.hasHelpers() {
		t.WriteChapter(s)
		numbering = "order"
	}
	s.Tell(numbering, func() *lesson.Frame { return t.atCut().orderFrame() })
	s.Chapter("Basic components")
	s.Tell("glue", func() *lesson.Frame { return t.atCut().glueFrame() })
	s.Tell("partition", func() *lesson.Frame { return t.atCut().partitionFrame() })
	if len(t.joins) > 0 {
		s.Tell("plan", func() *lesson.Frame { return t.atFirstJoin(told).planFrame(told.first) })
		s.Tell("connectors", func() *lesson.Frame { return t.atFirstJoin(told).connectorsFrame(told.basic) })
	}
}

func (t *teacher) writeReasons(s *lesson.Script, told choice) {
	s.Part(lesson.WhyRight)
	if t.winner == none {
		s.Tell("meets", t.overview().meetingFrame)
		s.Part(lesson.WhyFast)
	} else {
		s.Tell("meets", func() *lesson.Frame { return t.atJoin(t.winner).meetingFrame() })
		s.Tell("arms", func() *lesson.Frame { return t.atJoin(t.winner).armsFrame() })
		s.Part(lesson.WhyFast)
		s.Tell("slopes", func() *lesson.Frame { return t.atJoin(t.winner).slopesFrame() })
	}
	if len(t.joins) > 0 {
		s.Tell("few", func() *lesson.Frame { return t.atFirstJoin(told).fewFrame(told.first) })
		s.Tell("rounds", t.overview().roundsFrame)
	}
	s.Tell("work", t.overview().workFrame)
}

// writeComponents names a basic component in links by its top vertex, and a join by the lower end of its edge.
func (t *teacher) writeComponents(s *lesson.Script, told choice) {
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
			basic := func() *lesson.Frame { return t.atConnector(i, t.arrayOf(i).longest().End).basicFrame(i, told) }
			s.TellIf(i == told.basic, "basic", basic, c.top)
		}
	}
}

func (t *teacher) writeJoin(s *lesson.Script, i int, told choice) {
	c := t.components[i]
	joint := t.joint(i)
	inStory := i == told.first || i == told.second
	standing := s.Offer(c.merge.Best.Weight, c.merge.Best.Length, c.merge.Improves)
	cross := func() *lesson.Frame { return t.atJoin(i).crossFrame(i, standing, told) }
	// Where the story has a step on helpers, it has no room for a second search.
	s.TellIf(i == told.first || i == told.last || inStory && !t.hasHelpers(), "cross", cross, joint)
	if c.Connector == none {
		return
	}
	if i == told.first {
		s.Tell("recount", func() *lesson.Frame { return t.atParts(i).recountFrame(i) }, joint)
	}
	if inStory || s.Small() {
		s.TellIf(inStory, "shift", func() *lesson.Frame { return t.atParts(i).shiftFrame(i, told) }, joint)
	}
	s.TellIf(inStory, "merge", func() *lesson.Frame { return t.atParts(i).mergeFrame(i, told) }, joint)
}

// A choice is the components that the story dwells on. Any may be none.
type choice struct {
	basic  int // a part of the first
	first  int // a join of the first round, at which each operation is explained
	second int // a join of the second round, whose array may have three parts
	last   int // the join that finds the answer or, if that is the first, the last of all
}

func (t *teacher) chooseTold() choice {
	told := choice{basic: none, first: t.richestJoin(1), second: t.richestJoin(2), last: t.winner}
	if len(t.joins) == 0 {
		return told
	}
	if told.first == none {
		told.first = t.joins[0]
	}
	if told.last == none || told.last == told.first {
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

// interest counts what a join can show: a candidate, a real edge, a connector that moves, and an array of three parts.
func (t *teacher) interest(join int) (count int) {
	c := &t.components[join]
	home := &t.components[t.basicOf[c.Connector]]
	threeParts := c.Level > 1 && !t.components[home.Parent].isCopy()
	realEdge := t.joiningArm(join).Length > 0
	for _, shown := range []bool{c.merge.Best.Found, realEdge, home.Connector != c.Connector, threeParts} {
		if shown {
			count++
		}
	}
	return count
}
