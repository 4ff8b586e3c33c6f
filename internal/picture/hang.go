package picture

import (
	"math"

	"heartwood/layout"
)

// Hung lays out the connected parts around some vertices with those at the top, side by side, so that
// whatever is below a vertex is drawn below it. Inside is as for Part.
func (f *Figure) Hung(inside func(v int) bool, tops ...int) *Figure {
	hung := f.unplaced(nil, nil)
	parents := []int{0} // the layout wants one tree, so place 0 is a root above all tops
	for _, top := range tops {
		tree := f.rootAt(top, inside)
		first := len(parents)
		parents = append(parents, 0)
		for _, parent := range tree.parent[1:] {
			parents = append(parents, first+parent)
		}
		hung.Vertices = append(hung.Vertices, tree.vertices...)
		hung.Edges = append(hung.Edges, tree.edges[1:]...)
	}
	return hung.inLayers(parents)
}

// HungInOrder lays out some edges below a top vertex, with siblings from left to right as they are listed.
// Each edge must come after the one above it.
func (f *Figure) HungInOrder(top int, edges []int) *Figure {
	hung := f.unplaced([]int{top}, edges)
	parents := []int{0, 0}
	place := map[int]int{top: 1}
	for _, edge := range edges {
		upper, lower := f.Doc.Edges[edge].From, f.Doc.Edges[edge].To
		if place[upper] == 0 {
			upper, lower = lower, upper
		}
		place[lower] = len(parents)
		parents = append(parents, place[upper])
		hung.Vertices = append(hung.Vertices, lower)
	}
	return hung.inLayers(parents)
}

// inLayers places the figure's vertices. In parents they follow a root that is not drawn.
func (f *Figure) inLayers(parents []int) *Figure {
	const (
		aspect       = 2.2  // the drawing's width for each unit of its height, at the most
		rowHeight    = 0.62 // unless the drawing is then too flat
		widestColumn = 1.3
		leastColumn  = 0.9 // in which two labels stand side by side
	)
	layered := layout.Layered(parents)[1:]
	extent := XY(1, 1)
	for _, p := range layered {
		extent = XY(math.Max(extent.X, p.X), math.Max(extent.Y, p.Y-1))
	}
	column := math.Min(widestColumn, aspect*rowHeight*extent.Y/extent.X)
	scale := XY(math.Max(column, leastColumn), rowHeight)
	scale.Y = math.Max(scale.Y, scale.X*extent.X/aspect/extent.Y)
	for i, v := range f.Vertices {
		f.At[v] = XY(layered[i].X*scale.X, layered[i].Y*scale.Y)
	}
	f.measure()
	return f
}
