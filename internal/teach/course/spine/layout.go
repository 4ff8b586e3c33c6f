package spine

import (
	"math"
	"slices"

	"heartwood/internal/picture"
)

// Distances, in that from one vertex of a spine to the next.
const (
	footing    = 0.12 // a vertex's own height, above which the lowest nodes rise
	rise       = 0.24 // from a node of a search tree to its parent
	lineGap    = 0.58 // between two spines, apart from the lower one's search tree
	treeShare  = 0.8  // of a search tree's height that is added to that gap
	leastWidth = 8    // up to which the drawing may be as tall, however narrow it is
)

// A span is the first and the last place of a stretch.
type span struct{ first, last int }

// peel gives each spine a line of its own, with its search tree above it.
func (t *teacher) peel() {
	heights, tallest := t.searchTreeHeights()
	lines, bottom := t.stackSpines(tallest)
	width := 0.0
	for _, v := range t.Order {
		width = math.Max(width, t.Figure.At[v].X)
	}
	squeeze := math.Min(1, math.Max(width, leastWidth)/bottom)
	t.peeled = t.Figure.Moved(func(v int) picture.Point {
		return picture.XY(t.Figure.At[v].X, lines[t.spineOf[v]]*squeeze)
	})
	t.peeled.Owner = t.Owner

	place := func(first, last int) picture.Point {
		from := t.peeled.At[t.spines.Vertices[first]]
		to := t.peeled.At[t.spines.Vertices[last]]
		return from.Toward(to, 0.5).Sub(picture.XY(0, squeeze*heights[span{first, last}]))
	}
	for i, s := range t.stretches {
		if s.First == s.Last {
			continue
		}
		below := [2]picture.Point{place(s.First, s.Middle-1), place(s.Middle, s.Last)}
		joint := picture.Joint{ID: i, At: place(s.First, s.Last), Below: below}
		t.joints = append(t.joints, joint)
		t.peeled.Bounds = t.peeled.Bounds.Including(joint.At)
	}
}

// searchTreeHeights returns how far each node stands above its spine, and by spine the greatest of those.
func (t *teacher) searchTreeHeights() (heights map[span]float64, tallest []float64) {
	heights = map[span]float64{}
	tallest = make([]float64, t.spineCount())
	for _, s := range t.stretches { // each comes after its children
		if s.First == s.Last {
			continue
		}
		height := max(footing, heights[span{s.First, s.Middle - 1}], heights[span{s.Middle, s.Last}]) + rise
		heights[span{s.First, s.Last}] = height
		tallest[t.spineOf[t.spines.Vertices[s.First]]] = height
	}
	return heights, tallest
}

// stackSpines returns the line of each spine, and the lowest. Under a spine, the one that hangs from
// furthest along comes first, so no edges cross.
func (t *teacher) stackSpines(tallest []float64) (lines []float64, bottom float64) {
	var stack []int
	for _, v := range slices.Backward(t.Order) {
		if t.Parent[v] < 0 {
			stack = append(stack, t.spineOf[v])
		}
	}
	lines = make([]float64, t.spineCount())
	for len(stack) > 0 {
		spine := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		bottom = bottom + tallest[spine]*treeShare + lineGap
		lines[spine] = bottom
		for _, v := range t.verticesOf(spine) {
			if child, found := t.hangingFrom(v); found {
				stack = append(stack, t.spineOf[child])
			}
		}
	}
	return lines, bottom
}
