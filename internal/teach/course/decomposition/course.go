// Package decomposition teaches centroid decomposition on its own, without weights or tables.
package decomposition

import (
	"errors"
	"strconv"

	"heartwood/engine/step"
	"heartwood/internal/model/examples"
	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/pieces"
	"heartwood/internal/teach/lesson"
)

// Course keeps the tree hanging in one place, and cuts it level by level.
var Course = &lesson.Course{
	Name:  "decomposition",
	Title: "Centroid decomposition",
	Needs: "only what a tree is",
	Gives: "a way to halve any tree, again and again",
	Examples: []examples.Example{{
		Title:   "Centroid decomposition",
		Caption: "Halving a tree again and again, with no tables.",
		Edges:   "a b, b c, b d, c e, c f, d g, d h, g i, g j, g k, i l, i m, k n, k o",
	}},
	Exercise: examples.Example{
		Title: "Decompose a tree",
		Caption: "Hang this tree from a, and count the size of each vertex. Walk to the centroid and remove it. " +
			"Do the same in every piece, and draw the centroid tree.",
		Edges: "a b, b c, c d, c e, e f, f g, f h, h i, h j, b k",
	},
	Solve:          solve,
	Write:          write,
	WeighsVertices: true,
	Meanings: map[string][]lesson.Meaning{
		"level": {lesson.OfCount},
	},
}

const pseudocode = `
decompose(piece):
  count each vertex's size
  v ← the top vertex
  while a child has over half:
    v ← that child
  remove v, the centroid
  decompose each piece left
`

const (
	_ = iota
	countLine
	topLine
	whileLine
	moveLine
	removeLine
	recurseLine
)

func solve(s *lesson.Setting) error {
	if len(s.Doc.Edges) == 0 || s.Doc.Tree().Validate() != nil {
		return errors.New("this lesson needs a tree with an edge, and without cycles")
	}
	return pieces.Observe(s, s.Doc.Edges)
}

// A teacher makes the frames of one lesson. Its pieces are numbered level by level.
type teacher struct {
	*pieces.Decomposition
	levelOf []int // by vertex: the level of the piece whose centroid it is, or that it is alone in
	deepest int
	first   int             // the largest tree, which the story follows
	hung    *picture.Figure // the forest, with each tree hanging from where its sizes are counted
}

func newTeacher(s *lesson.Setting) *teacher {
	t := &teacher{
		Decomposition: pieces.New(s, pieces.ByLevel(lesson.StepsOf[step.Piece](s))),
		levelOf:       make([]int, len(s.Doc.Vertices)),
	}
	var tops []int
	for i, p := range t.Pieces {
		t.levelOf[p.Centroid] = t.Level[i]
		t.deepest = t.Level[i]
		if p.Parent < 0 {
			tops = append(tops, p.Start)
		}
		if p.Vertices > t.Pieces[t.first].Vertices {
			t.first = i
		}
	}
	t.hung = s.Whole.Hung(nil, tops...)
	t.hung.Unlabelled = func(int) bool { return true } // weights and lengths play no part
	return t
}

// The story shows so many steps of the first walk, and so many levels. A deeper one is like those before.
const (
	toldMoves  = 3
	toldLevels = 5
)

func write(s *lesson.Script) {
	t := newTeacher(s.Setting)
	s.Subject = "centroid decomposition"
	s.BoardRows = 11
	s.SetCode(pseudocode)

	s.Start(t.questionFrame)
	s.Tell("careless", t.badCutFrame)
	s.Part(lesson.TheIdea)
	s.Tell("heavy", t.ideaFrame)
	s.Part(lesson.TheMethod)
	t.writeLevels(s)
	s.Part(lesson.WhyRight)
	s.Tell("halves", t.halvesFrame)
	s.Tell("meets", t.meetingFrame)
	s.Part(lesson.WhyFast)
	s.Tell("levels", t.halvingFrame)
	s.Tell("chain", t.chainFrame)
	s.Tell("work", t.workFrame)
	s.End("The centroid tree", t.lastFrame)
}

// writeLevels gives each level a chapter. The story has the first piece in full, and the largest of
// the second level in short. A large tree has no steps for the other pieces.
func (t *teacher) writeLevels(s *lesson.Script) {
	second := t.LargestChild(t.first)
	for i, p := range t.Pieces {
		level := t.Level[i]
		if i == 0 || level > t.Level[i-1] {
			s.Chapter("Level " + strconv.Itoa(level+1))
		}
		t.FirstStep[i] = s.NextStep()
		if told := i == t.first || i == second; !p.Skipped && (told || i == 0 || s.Small()) {
			s.TellIf(told, "count", func() *lesson.Frame { return t.countFrame(i) }, p.Centroid)
			if i == t.first {
				t.writeWalk(s)
			}
			s.TellIf(told, "centroid", func() *lesson.Frame { return t.centroidFrame(i) }, p.Centroid)
		}
		if level < t.deepest && t.Level[i+1] > level {
			s.TellIf(level < toldLevels, "level", func() *lesson.Frame { return t.levelFrame(i) }, level)
		}
	}
}

func (t *teacher) writeWalk(s *lesson.Script) {
	way := t.WayToCentroid(t.first)
	for i, from := range way[:min(toldMoves, len(way)-1)] {
		s.Tell("move", func() *lesson.Frame { return t.moveFrame(way[:i+2]) }, from.Vertex)
	}
}
