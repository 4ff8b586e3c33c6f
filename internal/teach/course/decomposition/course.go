// Package decomposition teaches centroid decomposition on its own, without weights or tables.
package decomposition

import (
	"errors"
	"math/bits"
	"strconv"

	"heartwood/engine/step"
	"heartwood/internal/model/examples"
	"heartwood/internal/teach/kit/pieces"
	"heartwood/internal/teach/lesson"
)

// Course has a chapter for each level, and the tree stays where it is. A large tree shows only its
// first piece in detail.
var Course = &lesson.Course{
	Name:  "decomposition",
	Title: "Centroid decomposition",
	Examples: []examples.Example{{
		Title:   "Centroid decomposition",
		Caption: "Halving a tree again and again, with no tables.",
		Edges:   "a b, b c, c d, d e, e f, f g, b h, c i, i j, e k, k l, k m, g n, g o",
	}},
	Solve: solve,
	Write: write,
}

const pseudocode = `
decompose(piece):
  count the size below each vertex
  c ← last with size > half of all
  remove c
  for each piece P left:
    hang decompose(P) from c
`

const (
	decomposeLine = iota
	countLine
	centroidLine
	removeLine
	_
	hangLine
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
	depth   []int // by piece
	levelOf []int // by vertex: the depth of the piece whose centroid it is, or that it is alone in
	deepest int
}

func newTeacher(s *lesson.Setting) *teacher {
	sorted, depth := byLevel(lesson.StepsOf[step.Piece](s))
	t := &teacher{
		Decomposition: pieces.New(s, sorted),
		depth:         depth,
		levelOf:       make([]int, len(s.Doc.Vertices)),
		deepest:       depth[len(depth)-1],
	}
	for i, p := range sorted {
		t.levelOf[p.Centroid] = depth[i]
	}
	return t
}

// byLevel renumbers the pieces from the top level down, by a counting sort.
func byLevel(reported []step.Piece) (sorted []step.Piece, depths []int) {
	depth := make([]int, len(reported))
	next := make([]int, bits.UintSize) // by level: the place of its next piece
	for i, p := range reported {
		if p.Parent >= 0 {
			depth[i] = depth[p.Parent] + 1
		}
		next[depth[i]+1]++
	}
	for level := 1; level < len(next); level++ {
		next[level] += next[level-1]
	}

	place := make([]int, len(reported))
	sorted = make([]step.Piece, len(reported))
	depths = make([]int, len(reported))
	for i, p := range reported {
		place[i] = next[depth[i]]
		next[depth[i]]++
		if p.Parent >= 0 {
			p.Parent = place[p.Parent]
		}
		sorted[place[i]] = p
		depths[place[i]] = depth[i]
	}
	return sorted, depths
}

func write(s *lesson.Script) {
	t := newTeacher(s.Setting)
	s.Subject = "centroid decomposition"
	s.BoardRows = 11
	s.SetCode(pseudocode)

	s.Start(t.planFrame)
	for i, p := range t.Pieces {
		depth := t.depth[i]
		if i == 0 || depth > t.depth[i-1] {
			s.Chapter("Level " + strconv.Itoa(depth+1))
		}
		t.FirstStep[i] = s.NextStep()
		if !p.Skipped && (i == 0 || s.Small()) {
			s.Add("count", func() *lesson.Frame { return t.countFrame(i) }, p.Centroid)
			s.Add("centroid", func() *lesson.Frame { return t.centroidFrame(i) }, p.Centroid)
		}
		if depth < t.deepest && t.depth[i+1] > depth {
			s.Add("level", func() *lesson.Frame { return t.levelFrame(i) }, depth)
		}
	}
	s.End("The centroid tree", t.lastFrame)
}
