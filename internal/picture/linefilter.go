package picture

import (
	"cmp"
	"math"

	"heartwood/scene"
)

// A lineFilter leaves out lines that are out of view, or that join the same two pixels as the last one there.
// Of very many lines it also leaves out short ones that would only go over ink.
type lineFilter struct {
	view scene.Rect
	// last holds, where a line has ended, 1 more than the index of the square in which it began.
	// It is nil if there are too few lines to matter.
	last *grid[int32]
	// coats counts the short lines that have crossed each square. It is nil unless there are very many lines.
	coats *grid[uint8]
}

// newLineFilter returns a filter that suits the given number of lines.
func (c *Canvas) newLineFilter(lines int) lineFilter {
	const (
		margin   = 30 // a thick line just outside the view still reaches into it
		side     = 1.5
		veryMany = 50_000
	)
	if lines <= mostLettered {
		// What is out of view may have to glide in.
		return lineFilter{view: square(Point{}, math.Inf(1))}
	}
	view := scene.Around(c.View.Centre(), c.View.Size().Mul(0.5).Add(XY(margin, margin)))
	if lines <= mostDots {
		return lineFilter{view: view}
	}
	spare := cmp.Or(c.reuse, &Reuse{})
	f := lineFilter{view: view, last: newGridIn(&spare.last, view, side)}
	if lines > veryMany {
		f.coats = newGridIn(&spare.coats, view, side)
	}
	return f
}

// keeps reports whether the line from a to b is worth drawing, and takes note of it if so.
func (f lineFilter) keeps(a, b Point) bool {
	if !boundsOf(a, b).Meets(f.view) {
		return false
	}
	if f.last == nil {
		return true
	}
	from, to := f.last.index(a), f.last.index(b)
	if seen := f.last.cells[to]; seen == int32(from)+1 || from == to && seen != 0 {
		return false
	}
	f.last.cells[to] = int32(from) + 1
	return f.coats == nil || f.addsInk(a, b)
}

// addsInk reports whether a line is long, or crosses a square that is not yet covered. It gives those another coat.
func (f lineFilter) addsInk(a, b Point) (adds bool) {
	const (
		coveringCoats = 3 // a line is thinner than a square, and may only touch it
		mostSquares   = 32
	)
	along := b.Sub(a)
	squares := int(max(math.Abs(along.X), math.Abs(along.Y))*f.coats.perPixel) + 1
	if squares > mostSquares {
		return true
	}
	step := along.Mul(1 / float64(squares))
	at := a.Add(step.Mul(0.5))
	for range squares {
		if coats := f.coats.cell(at); *coats < coveringCoats {
			*coats++
			adds = true
		}
		at = at.Add(step)
	}
	return adds
}
