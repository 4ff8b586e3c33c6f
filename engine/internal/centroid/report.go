package centroid

import (
	"heartwood/engine/internal/core"
	"heartwood/engine/step"
)

// report describes the piece that has just been walked or skipped.
func (s *search) report(i int, best step.Cell, improves bool) step.Piece {
	p := s.Pieces[i]
	piece := step.Piece{
		Parent: p.Parent, Start: p.Start, Centroid: p.Centroid, Vertices: p.Vertices, Length: p.Length,
		Skipped: p.Skipped, Best: best, Improves: improves,
	}
	if !p.Skipped {
		piece.Moves = len(s.walk.moves)
	}
	// The copy leaves the solver's own tables to the garbage collector.
	again, in := &search{Centroids: s.Centroids, last: s.last}, s.walk.in
	piece.Open = func() step.Walk { return again.open(in.Aside(), i) }
	return piece
}

func (s *search) open(in *core.Instance, i int) step.Walk {
	opened := step.Walk{Members: in.Spread(s.Pieces[i].Start, s.Outside(i), nil)}
	planned := &walk{in: in}
	// Planning can fail only for a skipped piece: any other has been walked within the limit.
	if s.Pieces[i].Skipped || s.plan(planned, i) != nil {
		return opened
	}
	for _, m := range planned.moves {
		opened.Moves = append(opened.Moves, step.Move{
			Direction: m.direction, Parent: planned.stops[planned.parentOf(m)].vertex, Child: m.arc.To, Edge: m.arc.Edge,
		})
	}
	opened.Last = planned.last
	opened.Tables = func(yield func(step.Tables) bool) {
		(&walk{in: in, tour: planned.tour}).replay(yield)
	}
	return opened
}

func (w *walk) replay(yield func(step.Tables) bool) {
	w.begin(true)
	if !yield(step.Tables{Parent: w.show(0, core.None, w.row(0))}) {
		return
	}
	var before []float64
	merged := core.None // the last child merged into the row that the walk stands at
	for i, m := range w.moves {
		x, y := w.parentOf(m), m.stop
		var tables step.Tables
		if m.direction == step.Up {
			before = append(before[:0], w.row(x)...)
		}
		w.cross(m)
		switch m.direction {
		case step.Down:
			tables = step.Tables{Parent: w.show(x, merged, w.row(x)), Child: w.show(y, core.None, w.row(y))}
			merged = core.None
		case step.Up:
			tables = step.Tables{Parent: w.show(x, y, w.row(x)), Child: w.show(y, merged, w.row(y)), Before: w.show(x, w.stops[y].elder, before)}
			merged = y
		case step.TooFar:
			tables.Parent = w.show(x, merged, w.row(x))
		}
		if i == len(w.moves)-1 {
			tables.Subtree = w.candidateEdges
		}
		if !yield(tables) {
			return
		}
	}
}

func (w *walk) show(x, merged int, entries []float64) step.Row {
	return step.Row{First: w.stops[x].first, Entries: entries, Subtree: func(length int64) []int { return w.trace(x, merged, length) }}
}
