package picture

import "heartwood/scene"

// A Reuse is the memory in which one large frame after another is drawn. Go's collector cannot pause, and with a huge
// document it stalls the page, so panning and zooming should leave it little to do. The zero value is ready.
type Reuse struct {
	unsorted, sorted scene.Frame
	last             spareCells[int32]
	coats            spareCells[uint8]
}

// Lend has a canvas draw in the memory. That ends the loan to the one before, except for its sorted frame.
func (r *Reuse) Lend(c *Canvas) {
	c.reuse = r
	c.Frame = r.unsorted[:0]
	r.last.lent = 0
	r.coats.lent = 0
}

// TakeBack takes a sorted frame that nobody will look at again.
func (r *Reuse) TakeBack(sorted scene.Frame) { r.sorted = sorted }

// frameOf returns a frame of some shapes, whatever they hold.
func (r *Reuse) frameOf(shapes int) scene.Frame {
	frame := r.sorted
	r.sorted = nil
	if cap(frame) < shapes {
		frame = make(scene.Frame, shapes+shapes/2) // the next may be larger again
	}
	return frame[:shapes]
}

// spareCells are the cells of the grids that a drawing needs, in the order in which it asks for them.
type spareCells[T any] struct {
	cells [][]T
	lent  int
}

// take returns some zeros.
func (s *spareCells[T]) take(count int) []T {
	if s.lent == len(s.cells) {
		s.cells = append(s.cells, nil)
	}
	cells := &s.cells[s.lent]
	s.lent++
	if len(*cells) == count {
		clear(*cells)
	} else {
		*cells = make([]T, count)
	}
	return *cells
}
