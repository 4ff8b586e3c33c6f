// Package segment teaches the sweep over a sequence, with its prefix sums as points in the plane.
//
// The order of the steps is in story.go. The sweep for density is told in hull.go and cut.go, and the
// one for weight in queue.go.
package segment

import (
	"fmt"
	"math"
	"strings"

	"heartwood/engine/step"
	"heartwood/internal/model/examples"
	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
)

const method = "segment"

// Course has a step for each probe of the sweep. Its story follows the chain that holds the answer.
var Course = &lesson.Course{
	Name:  method,
	Title: "The best segment of a sequence",
	Needs: "density, and the slope of a line",
	Gives: "the best segment in linear time",
	Examples: []examples.Example{{
		Title:   "Segments and slopes",
		Caption: "The densest stretch of a sequence, by a hull and a pointer.",
		Options: "shape=path min=2 max=7",
		Edges:   "a b 7 1, b c -6 1, c d 4 1, d e 2 2, e f -4 1, f g -3 2, g h 6 1, h i 5 2",
	}, {
		Title:   "GC content of DNA",
		Caption: "Each edge is the base named at its end. G and C weigh 1, so density is GC content.",
		Options: "shape=path min=4",
		Edges:   strand("GATGCACG"),
	}},
	Exercise: examples.Example{
		Title: "Sweep a sequence",
		Caption: "Plot the prefix sums, and sweep them with L = 2 and U = 5. Where is the cut? For each end and " +
			"each pass, give the hull and the start that the pointer stops at. Which segment is the densest?",
		Options: "shape=path min=2 max=5",
		Edges:   "a b 8 1, b c -6 1, c d -1 2, d e 4 1, e f 6 1, f g -2 2, g h 5 1",
	},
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
  if the first to join is over U back:
    second pass, if cut; then cut anew
  add new starts; keep the lower hull
  move the pointer while no less steep
  try the line from pointer to end
second pass, if cut
`

const weightCode = `
plot each prefix: (length, weight)
for each end, from left to right:
  queue new starts; drop any no lower
  drop the starts more than U back
  try the first start in the queue
`

// The lines of the code for density. The one for weight shares the first two.
const (
	plotLine = iota
	endLine
	leaveLine
	cutLine
	addLine
	pointerLine
	tryLine
	lastBackLine
)

// The other lines of the code for weight.
const (
	queueLine = endLine + 1 + iota
	_
	frontLine
)

// inRows lays the chains out from left to right. Long ones wind to and fro, like a road up a hill.
func inRows(s *lesson.Setting, chains []step.Chain) *picture.Figure {
	const (
		shortestRow = 9    // vertices
		rowGap      = 1.1  // of the gap between two vertices
		zigzag      = 0.34 // likewise; it makes room for the labels
		rowsAspect  = 4    // the vertices in a row for each row, in a long chain
	)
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
			at[point.End] = picture.XY(float64(column), rowGap*float64(row)+zigzag*float64(column%2))
			vertices = append(vertices, point.End)
		}
	}
	return picture.Placed(s.Doc, vertices, at)
}
