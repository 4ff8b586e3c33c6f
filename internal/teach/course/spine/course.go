// Package spine teaches the method of Bhattacharyya and Dehne for the heaviest path: sorted lists of
// paths are swept and merged, up a search tree over each spine.
//
// The lesson calls what a node covers its piece, and a path in a list a card. The script is in this
// file, and story.go chooses the nodes that the story dwells on.
package spine

import (
	"slices"

	"heartwood/engine"
	"heartwood/engine/step"
	"heartwood/internal/model/examples"
	"heartwood/internal/teach/kit/binary"
	"heartwood/internal/teach/kit/opening"
	"heartwood/internal/teach/lesson"
)

const method = "spine"

// Course gives each node of a search tree its two lists, the probes of their sweep if the tree is
// small, and its merges.
var Course = &lesson.Course{
	Name:  method,
	Title: "Spine decomposition",
	Needs: "helper vertices, and merging sorted lists",
	Gives: "the heaviest path in O(n log n)",
	Examples: []examples.Example{{
		Title:   "Spine decomposition",
		Caption: "The heaviest path, by merging sorted lists.",
		Options: "shape=path objective=weight max=7 algorithm=spine",
		Edges:   "a b 3 2, b c 2 1, c d 4 3, d e 10 4, b f 5 1, f g 6 3, c h 9 5",
	}},
	Exercise: examples.Example{
		Title: "Sweep the top node",
		Caption: "Hang this tree from a, and find its spines and their search trees. Merge your way up to the two " +
			"lists that the top node joins, and sweep them. Which is the heaviest path of length at most 8?",
		Options: "shape=path objective=weight max=8 algorithm=spine",
		Edges:   "a b 8 4, b c 3 1, c d 1 1, d e 5 2, e f 2 1, f g 7 3, c h 2 2, e i 4 2",
	},
	Suits: func(f lesson.Facts) lesson.Fit { return f.ExplainsIf(!f.Cyclic && freePath(f.Problem)) },
	Solve: solve,
	Write: write,
}

// freePath reports whether a problem asks for a path that may lie anywhere. For those, whatever the
// objective, auto's own method is the spine method.
func freePath(p engine.Problem) bool { return p.Shape == engine.Path && p.Through == "" }

// solve runs the published method, or auto's version of it for a path that no published one can find.
func solve(s *lesson.Setting) error {
	if len(s.Doc.Edges) == 0 {
		return lesson.ErrNoEdge
	}
	misfits := engine.Misfits(s.Doc.Tree(), s.Problem)
	published := slices.ContainsFunc([]string{method, "segment", "match"}, func(name string) bool {
		return misfits[name] == ""
	})
	if freePath(s.Problem) && !published {
		return s.ObserveMethod(engine.Auto)
	}
	return s.ObserveMethod(method)
}

const pseudocode = `
make the tree binary
follow larger children into spines
cut each spine, balancing the loads
for each node, from the bottom up:
  sweep left Y and right X for a path
  merge the X lists, and the Y lists
`

const (
	_ = iota
	spineLine
	treeLine
	nodeLine
	sweepLine
	mergeLine
)

// A teacher makes the frames of one lesson.
type teacher struct {
	*binary.Forest
	*hierarchy
	story  story
	winner int  // the node that joins the answer, or none
	prunes bool // whether the lists keep only the best path of each length, as auto's do

	whole   *view
	closeUp *view // the last that was drawn

	opened int // the node that lists belongs to
	lists  step.Lists
}

func newTeacher(s *lesson.Setting) *teacher {
	t := &teacher{
		Forest: binary.New(s, binary.Rightward),
		winner: none,
		prunes: s.Answer.Algorithm != method,
		opened: none,
	}
	t.hierarchy = newHierarchy(t.Forest)
	for i, n := range t.nodes {
		if n.Improves {
			t.winner = i
		}
	}
	t.story = t.chooseStory()
	return t
}

// open returns the lists of a node. The last are kept, since a chapter asks for them again and again.
func (t *teacher) open(node int) step.Lists {
	if t.opened != node {
		t.opened = node
		t.lists = t.nodes[node].Open()
	}
	return t.lists
}

// boardRows hold three lists and a line of arithmetic, or two of each.
const boardRows = 13.5

func write(s *lesson.Script) {
	t := newTeacher(s.Setting)
	s.BoardRows = boardRows
	s.SetCode(pseudocode)

	s.Start(func() *lesson.Frame { return opening.Question(s.Setting) })
	opening.TellGreed(s)
	s.Part(lesson.TheIdea)
	s.Tell("cut", t.cutFrame)
	s.Tell("sorted", t.sortedFrame)

	s.Part(lesson.TheMethod)
	t.WriteChapter(s)
	s.Chapter("Spines")
	s.Tell("spines", t.spineFrame)
	s.Tell("balance", t.balanceFrame)
	s.Tell("trees", t.treeFrame)
	s.Tell("cards", t.cardsFrame)
	s.Chapter("From the bottom up")
	for i := range t.nodes {
		t.writeNode(s, i)
	}

	s.Part(lesson.WhyRight)
	s.Tell("once", t.onceFrame)
	if t.winner != none {
		s.Tell("sure", t.sureFrame)
	}
	s.Part(lesson.WhyFast)
	s.Tell("levels", t.levelsFrame)
	s.Tell("work", t.workFrame)
	s.End("The answer", t.answerFrame)
}

func (t *teacher) writeNode(s *lesson.Script, i int) {
	n := &t.nodes[i]
	n.firstStep = s.NextStep()
	first, last := t.ends(i)
	if s.Small() {
		s.Chapter(t.title(i))
	}
	swept := i == t.story.swept
	s.TellIf(swept, "lists", func() *lesson.Frame { return t.listFrame(i) }, first, last)
	if n.Best.Found {
		standing := s.Offer(n.Best.Weight, n.Best.Length, false)
		standing.Improves = n.Improves
		if s.Small() || swept {
			t.writeSweep(s, i)
		}
		s.Offer(n.Best.Weight, n.Best.Length, n.Improves)
		if !s.Small() || swept {
			s.TellIf(swept, "swept", func() *lesson.Frame { return t.sweptFrame(i, standing) }, first, last)
		}
	}

	s.TellIf(slices.Contains(t.story.heads, i), "merge", func() *lesson.Frame { return t.headFrame(i) }, first, last)
	told := i == t.story.tail
	if told || s.Small() && !n.hangs() {
		s.TellIf(told, "tail", func() *lesson.Frame { return t.tailFrame(i) }, first, last)
	}
}

// writeSweep adds the probes of a node: in a small tree all, and else those of the story.
func (t *teacher) writeSweep(s *lesson.Script, i int) {
	first, last := t.ends(i)
	swept := i == t.story.swept
	for _, m := range t.moves(i) {
		told := swept && slices.Contains(t.story.probes, m.at)
		m.leaps = told && t.story.leapsTo(m)
		if !told && !s.Small() {
			continue
		}
		if m.tooLong != none {
			frame := func() *lesson.Frame { return t.tooLongFrame(i, m) }
			s.TellIf(swept && m.at == t.story.tooLong, "toolong", frame, first, last, m.path.To)
		}
		if swept && m.at == 0 && t.queues() {
			s.Tell("strike", func() *lesson.Frame { return t.strikeFrame(i) }, first, last)
		}
		s.OfferUnjudged(m.path.Weight, m.path.Length)
		s.TellIf(told, m.event, func() *lesson.Frame { return t.probeFrame(i, m) }, first, last, m.path.To)
	}
}
