package centroid

import (
	"heartwood/engine/internal/core"
	"heartwood/engine/step"
)

// A stop is a vertex that the walk visits. Stops are numbered in preorder.
type stop struct {
	vertex, edge int
	parent       int // these three are stops, or core.None
	elder        int // the sibling visited just before
	youngest     int // the child visited last

	first int64 // the distance from the root: no shorter subtree holds both ends
	last  int64 // the greatest length that its row will reach
	row   int64 // where its row starts among the entries
	bits  int64 // where its decisions start
}

func (s *stop) width() int64 { return s.last - s.first + 1 }

type move struct {
	direction step.Direction
	stop      int // the child's; for TooFar, the parent's
	arc       core.Arc
}

// A tour is the route of a walk, and the memory that its tables need.
type tour struct {
	stops         []stop
	moves         []move
	last          int64 // the length of the last cell
	entries, bits int64
	open          []turn
}

// A turn is a vertex on the path from the root, with the arcs that it has yet to try.
type turn struct{ stop, next, left int }

// plan routes a depth-first walk from root. It takes a vertex's edges in cyclic order from the one
// it came by, which is clockwise in the drawing.
func (t *tour) plan(in *core.Instance, root int, outside func(int) bool, last int64) error {
	t.stops = append(t.stops[:0], stop{vertex: root, edge: core.None, parent: core.None, elder: core.None, youngest: core.None})
	t.moves, t.last = t.moves[:0], last
	t.open = append(t.open[:0], turn{left: len(in.Arcs(root))})
	var walked int64
	for len(t.open) > 0 {
		at := &t.open[len(t.open)-1]
		here := &t.stops[at.stop]
		if at.left == 0 {
			here.last = min(last, walked)
			if at.stop != 0 {
				t.moves = append(t.moves, move{step.Up, at.stop, core.Arc{To: here.vertex, Edge: here.edge}})
			}
			t.open = t.open[:len(t.open)-1]
			continue
		}
		arcs := in.Arcs(here.vertex)
		arc := arcs[at.next%len(arcs)]
		at.next, at.left = at.next+1, at.left-1
		if outside(arc.To) {
			continue
		}
		distance := here.first + in.Length[arc.Edge]
		if distance > last {
			t.moves = append(t.moves, move{step.TooFar, at.stop, arc})
			continue
		}
		child := stop{vertex: arc.To, edge: arc.Edge, parent: at.stop, elder: here.youngest, youngest: core.None, first: distance}
		here.youngest = len(t.stops)
		walked += in.Length[arc.Edge]
		t.moves = append(t.moves, move{step.Down, len(t.stops), arc})
		t.open = append(t.open, turn{len(t.stops), arc.Back + 1, len(in.Arcs(arc.To)) - 1})
		t.stops = append(t.stops, child)
	}
	in.Meter.Count(len(t.moves))
	return t.allot()
}

// allot stacks each row behind its parent's, since only the rows on one path are alive at a time.
func (t *tour) allot() error {
	t.entries, t.bits = 0, 0
	for i := range t.stops {
		s := &t.stops[i]
		if s.width() > core.TableLimit {
			return core.ErrTableLimit
		}
		if i > 0 {
			parent := &t.stops[s.parent]
			s.row, s.bits = parent.row+parent.width(), t.bits
			t.bits += s.width()
		}
		t.entries = max(t.entries, s.row+s.width())
	}
	if 8*t.entries+t.bits/8 > core.TableLimit {
		return core.ErrTableLimit
	}
	return nil
}

// parentOf returns the stop at the upper end of a move's edge.
func (t *tour) parentOf(m move) int {
	if m.direction == step.TooFar {
		return m.stop
	}
	return t.stops[m.stop].parent
}
