// Package match teaches the method of Lau, Ngo and Nguyen for the densest path: the arms of two parts
// are laid end to end, as one sequence.
package match

import (
	"heartwood/engine/step"
	"heartwood/internal/model/examples"
	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
)

const method = "match"

// Course has a chapter for each piece that is split: its parts, and for each pair of them the
// sequence, its best segment, and that segment's path.
var Course = &lesson.Course{
	Name:  method,
	Title: "Match sequences",
	Examples: []examples.Example{{
		Title:   "Match sequences",
		Caption: "The densest path, by unrolling two parts into one sequence.",
		Options: "shape=path min=4 max=6 algorithm=match",
		Edges:   "c a 2 1, a b 9 2, a d 3 1, c e 4 2, e f 7 1, e g 2 2, c h 5 1, h i 8 2, i j 6 1",
	}},
	Suits: lesson.WhereMethodFits(method),
	Write: write,
}

const pseudocode = `
solve(piece):
  split at the centroid into ≤ 3 parts
  for each two parts:
    lay their best arms end to end
    find the densest segment across
    best ← its path, if that is denser
  solve each part
`

const (
	solveLine = iota
	splitLine
	_
	layLine
	segmentLine
	bestLine
	recurseLine
)

// A teacher makes the frames of one lesson.
type teacher struct {
	*lesson.Setting
	splits []step.Split
	opened *piece // the last, or nil
}

// A piece is a split in detail.
type piece struct {
	*lesson.Setting
	step.Split
	number int
	parts  []step.Part
	figure *picture.Figure // around the centroid
}

func write(s *lesson.Script) {
	t := &teacher{Setting: s.Setting, splits: lesson.StepsOf[step.Split](s.Setting)}
	s.SetCode(pseudocode)

	s.Start(t.planFrame)
	// A vertex can be the centroid of several pieces, one within another, so a link names a piece by
	// its centroid and how many pieces before had it.
	turns := map[int]int{}
	for i, split := range t.splits {
		if !split.Skipped {
			t.writeSplit(s, i, turns[split.Centroid])
			turns[split.Centroid]++
		}
	}
	s.End("The answer", t.answerFrame)
}

func (t *teacher) writeSplit(s *lesson.Script, i, turn int) {
	split := t.splits[i]
	centroid := split.Centroid
	if split.Edges == 1 {
		if m := split.Matches[0]; m.Improves {
			standing := s.Offer(m.Best.Weight, m.Best.Length, true)
			s.Add("edge", func() *lesson.Frame { return t.edgeFrame(m.Best, standing) }, centroid, turn)
		}
		return
	}
	s.Chapter("Split at " + s.Name(centroid))
	s.Add("split", func() *lesson.Frame { return t.open(i).splitFrame() }, centroid, turn)
	for pair, m := range split.Matches {
		s.Add("unroll", func() *lesson.Frame { return t.open(i).unroll(m).unrollFrame() }, centroid, turn, pair)
		if !m.Best.Found {
			continue
		}
		s.Add("segment", func() *lesson.Frame { return t.open(i).unroll(m).segmentFrame() }, centroid, turn, pair)
		standing := s.Offer(m.Best.Weight, m.Best.Length, m.Improves)
		s.Add("fold", func() *lesson.Frame { return t.open(i).unroll(m).foldFrame(standing) }, centroid, turn, pair)
	}
}

// open returns a split in detail. The last one is kept, since a chapter asks for it again and again.
func (t *teacher) open(number int) *piece {
	if t.opened != nil && t.opened.number == number {
		return t.opened
	}
	p := &piece{Setting: t.Setting, Split: t.splits[number], number: number}
	p.parts = p.Open()
	var edges []int
	for _, part := range p.parts {
		edges = append(edges, part.Edges...)
	}
	within := t.EndsOf(edges)
	p.figure = t.Whole.Centred(p.Centroid, func(v int) bool { return within[v] })
	t.opened = p
	return p
}
