// Package segment teaches the sweep over a sequence, with its prefix sums as points in the plane.
package segment

import (
	"fmt"
	"math"
	"strings"

	"heartwood/engine"
	"heartwood/engine/step"
	"heartwood/internal/model/examples"
	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/arms"
	"heartwood/internal/teach/lesson"
)

const method = "segment"

// Course has a step for each probe of the sweep.
var Course = &lesson.Course{
	Name:  method,
	Title: "The best segment of a sequence",
	Examples: []examples.Example{{
		Title:   "Segments and slopes",
		Caption: "The densest stretch of a sequence, by a hull and its tangent.",
		Options: "shape=path min=4",
		Edges:   "a b 1 2, b c 6 1, c d -5 1, d e 6 2, e f 5 1, f g -7 2, g h -2 1, h i 9 1, i j 7 2, j k -1 1",
	}, {
		Title:   "GC content of DNA",
		Caption: "Each edge is the base named at its end. G and C weigh 1, so density is GC content.",
		Options: "shape=path min=6",
		Edges:   strand("GCATTAGATGCGACGCTATAGCA"),
	}},
	Suits: lesson.WhereMethodFits(method),
	Write: write,
}

// strand writes bases as the edges of a chain.
func strand(bases string) string {
	var edges []string
	before := "5′"
	for i, base := range bases {
		name := fmt.Sprintf("%c%d", base, i+1)
		edges = append(edges, fmt.Sprint(before, " ", name, " ", strings.Count("GC", string(base))))
		before = name
	}
	return strings.Join(edges, ", ")
}

const densityCode = `
plot each prefix: (length, weight)
for each end, from left to right:
  add the starts now far enough away
  keep only their lower hull
  try the tangent from the end
`

const weightCode = `
plot each prefix: (length, weight)
for each end, from left to right:
  add the starts now far enough away
  drop those that a later one undercuts
  best start ← the lowest one left
`

const (
	plotLine = iota
	_
	_
	keepLine
	tryLine
)

// A teacher makes the frames of one lesson.
type teacher struct {
	*lesson.Setting
	figure  *picture.Figure // with the chains in rows
	density bool
	winner  *sequence // or nil
}

// A sequence makes the frames of one chain.
type sequence struct {
	*teacher
	step.Chain
}

func write(s *lesson.Script) {
	chains := lesson.StepsOf[step.Chain](s.Setting)
	t := &teacher{Setting: s.Setting, figure: inRows(s.Setting, chains), density: s.Problem.Objective == engine.Density}
	s.BoardRows = 23
	if t.density {
		s.SetCode(densityCode)
	} else {
		s.SetCode(weightCode)
	}

	s.Start(t.planFrame)
	for _, chain := range chains {
		q := &sequence{teacher: t, Chain: chain}
		q.write(s)
		if chain.Improves {
			t.winner = q
		}
	}
	s.End("The answer", t.answerFrame)
}

func (q *sequence) write(s *lesson.Script) {
	first := q.Points[0].End
	s.Chapter("Points")
	s.Add("points", q.pointFrame, first)
	if q.Best.Found {
		s.Add("slope", q.slopeFrame, first)
	}
	if q.Best.Found && q.density {
		s.Add("hull", q.hullFrame, first)
	}
	s.Chapter("The sweep")
	arms.Replay(q.Setting, q.Sweep, func(at int, probe step.Probe) {
		standing := s.OfferUnjudged(probe.Path.Weight, probe.Path.Length)
		s.Add(arms.Event(probe), func() *lesson.Frame { return q.probeFrame(at, standing) }, probe.Path.To)
	})
}

const (
	shortestRow = 12   // vertices
	rowGap      = 0.75 // of the gap between two vertices
	rowsAspect  = 4    // the vertices in a row for each row, in a long chain
)

// inRows winds the chains to and fro, like a road up a hill.
func inRows(s *lesson.Setting, chains []step.Chain) *picture.Figure {
	perRow := max(shortestRow, int(math.Sqrt(rowsAspect*float64(len(s.Doc.Vertices)))))
	at := make([]picture.Point, len(s.Doc.Vertices))
	var vertices []int
	for _, chain := range chains {
		for _, point := range chain.Points {
			row := len(vertices) / perRow
			column := len(vertices) % perRow
			if row%2 == 1 {
				column = perRow - 1 - column
			}
			at[point.End] = picture.XY(float64(column), rowGap*float64(row))
			vertices = append(vertices, point.End)
		}
	}
	return picture.Placed(s.Doc, vertices, at)
}
