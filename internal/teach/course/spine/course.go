// Package spine teaches the method of Bhattacharyya and Dehne for the heaviest path: sorted lists of
// paths are joined and merged, up a search tree over each spine.
package spine

import (
	"slices"

	"heartwood/engine"
	"heartwood/engine/step"
	"heartwood/internal/model/examples"
	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/arms"
	"heartwood/internal/teach/kit/binary"
	"heartwood/internal/teach/lesson"
)

const method = "spine"

// Course gives each node of a search tree its two lists, the probes of their sweep if the tree is
// small, and their merge.
var Course = &lesson.Course{
	Name:  method,
	Title: "Spine decomposition",
	Examples: []examples.Example{{
		Title:   "Spine decomposition",
		Caption: "The heaviest path, by merging sorted lists.",
		Options: "shape=path objective=weight max=6 algorithm=spine",
		Edges:   "a b 4 2, b c -1 1, c d 3 1, d e 2 2, e f 6 1, b g 5 1, g h 3 2, d i 7 3",
	}},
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
cut it into spines
build a search tree over each
for each node, from the bottom up:
  sweep its two lists for the best pair
  merge them, and hand them up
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
	spines    step.Spines
	spineOf   []int // by vertex
	stretches []step.Stretch
	firstStep []int // by stretch

	peeled *picture.Figure // with each spine on a line
	joints []picture.Joint // their IDs are stretches

	opened int // the stretch that lists belongs to
	lists  step.Lists
}

func newTeacher(s *lesson.Setting) *teacher {
	t := &teacher{
		Forest:    binary.New(s, binary.Rightward),
		spines:    lesson.StepsOf[step.Spines](s)[0],
		stretches: lesson.StepsOf[step.Stretch](s),
		opened:    -1,
	}
	t.spineOf = make([]int, len(t.Owner))
	for spine := range t.spineCount() {
		for _, v := range t.verticesOf(spine) {
			t.spineOf[v] = spine
		}
	}
	t.peel()
	return t
}

func write(s *lesson.Script) {
	t := newTeacher(s.Setting)
	s.BoardRows = 10.5
	s.SetCode(pseudocode)

	s.Start(t.planFrame)
	t.WriteChapter(s)
	s.Chapter("Spines")
	s.Add("spines", t.spineFrame)
	s.Add("trees", t.treeFrame)
	s.Chapter("From the bottom up")
	for i := range t.stretches {
		t.firstStep = append(t.firstStep, s.NextStep())
		t.writeStretch(s, i)
	}
	s.End("The answer", t.answerFrame)
}

func (t *teacher) writeStretch(s *lesson.Script, i int) {
	stretch := t.stretches[i]
	first, last := t.ends(i)
	if s.Small() {
		s.Chapter(t.title(i))
	}
	s.Add("lists", func() *lesson.Frame { return t.listFrame(i) }, first, last)
	switch best := stretch.Best; {
	case !best.Found:
	case s.Small():
		arms.Replay(t.Setting, t.open(i).Sweep, func(at int, probe step.Probe) {
			standing := s.OfferUnjudged(probe.Path.Weight, probe.Path.Length)
			frame := func() *lesson.Frame { return t.probeFrame(i, at, standing) }
			s.Add(arms.Event(probe), frame, first, last, probe.Path.To)
		})
	default:
		standing := s.Offer(best.Weight, best.Length, stretch.Improves)
		s.Add("swept", func() *lesson.Frame { return t.sweptFrame(i, standing) }, first, last)
	}
	s.Add("merge", func() *lesson.Frame { return t.mergeFrame(i) }, first, last)
}

// open returns the lists of a stretch. The last are kept, since a chapter asks for them again and again.
func (t *teacher) open(stretch int) step.Lists {
	if t.opened != stretch {
		t.opened = stretch
		t.lists = t.stretches[stretch].Open()
	}
	return t.lists
}
