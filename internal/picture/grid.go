package picture

import (
	"math"

	"heartwood/scene"
)

// A dense tree has too many shapes to compare in pairs, so a grid over the screen remembers what
// has been drawn. The sizes in this file do not grow with the Unit.

// A grid holds a value for each square of an area.
type grid[T any] struct {
	area          scene.Rect
	perPixel      float64
	width, height int
	cells         []T
}

func newGrid[T any](area scene.Rect, side float64) *grid[T] {
	return newGridIn(&spareCells[T]{}, area, side)
}

func newGridIn[T any](spare *spareCells[T], area scene.Rect, side float64) *grid[T] {
	width := int(area.Size().X/side) + 1
	height := int(area.Size().Y/side) + 1
	return &grid[T]{area: area, perPixel: 1 / side, width: width, height: height, cells: spare.take(width * height)}
}

// square returns the column and row nearest to a point.
func (g *grid[T]) square(p Point) (x, y int) {
	return max(0, min(g.width-1, int((p.X-g.area.Min.X)*g.perPixel))),
		max(0, min(g.height-1, int((p.Y-g.area.Min.Y)*g.perPixel)))
}

func (g *grid[T]) index(p Point) int {
	x, y := g.square(p)
	return y*g.width + x
}

func (g *grid[T]) cell(p Point) *T { return &g.cells[g.index(p)] }

// An occupancy says which squares are free for lettering. Each holds the number of dots in it, or claimed.
type occupancy struct{ *grid[uint8] }

// claimed is far from both ends of the range, so that adding or removing a dot never frees the square.
const claimed = math.MaxUint8 / 2

func newOccupancy(view scene.Rect) occupancy {
	const side = 4
	return occupancy{newGrid[uint8](view, side)}
}

// claim takes an area if all of it is free, and reports whether it did.
func (o occupancy) claim(area scene.Rect) bool {
	left, top := o.square(area.Min)
	right, bottom := o.square(area.Max)
	for y := top; y <= bottom; y++ {
		for x := left; x <= right; x++ {
			if o.cells[y*o.width+x] > 0 {
				return false
			}
		}
	}
	for y := top; y <= bottom; y++ {
		for x := left; x <= right; x++ {
			o.cells[y*o.width+x] = claimed
		}
	}
	return true
}
