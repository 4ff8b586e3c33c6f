package centroid

import (
	"heartwood/engine/internal/core"
	"heartwood/engine/step"
)

// report describes piece i, which has just been walked or skipped.
func (s *solver) report(i int, best step.Cell, improves bool) step.Piece {
	// Open holds these two and not the solver, whose tables are thus left to the garbage collector.
	pieces, in := s.decomposition, s.in
	p := s.Pieces[i]
	piece := step.Piece{
		Parent:   p.Parent,
		Start:    p.Start,
		Centroid: p.Centroid,
		Vertices: p.Vertices,
		Length:   p.Length,
		Skipped:  p.Skipped,
		Best:     best,
		Improves: improves,
		Open:     func() step.Walk { return pieces.open(in.Aside(), i) },
	}
	if !p.Skipped {
		piece.Moves = len(s.tables.moves)
	}
	return piece
}

// open plans the walk of piece i again, for an observer who wants it in detail.
func (d decomposition) open(in *core.Instance, i int) step.Walk {
	walk := step.Walk{Members: in.Spread(d.Pieces[i].Start, d.Outside(i), nil)}
	if d.Pieces[i].Skipped {
		return walk
	}
	var route traversal
	if err := d.plan(&route, in, i); err != nil {
		return walk // This cannot happen: the piece has been walked within the limit.
	}
	for _, m := range route.moves {
		walk.Moves = append(walk.Moves, step.Move{
			Direction: m.direction,
			Parent:    route.nodes[route.parentOf(m)].vertex,
			Child:     m.arc.To,
			Edge:      m.arc.Edge,
		})
	}
	walk.Last = route.lastLength
	walk.Tables = func(yield func(step.Tables) bool) {
		t := &tables{traversal: route, in: in}
		t.replay(yield)
	}
	return walk
}

// replay fills the tables as the solver did. It yields the root's row, and then the rows of each move.
func (t *tables) replay(yield func(step.Tables) bool) {
	t.initialiseRecording()
	if !yield(step.Tables{Parent: t.show(root, core.None, t.row(root))}) {
		return
	}
	var before []float64  // the parent's row before an ascent
	finished := core.None // the last child that has ascended to the node where the walk stands
	for i, m := range t.moves {
		x, y := t.parentOf(m), m.node
		if m.direction == step.Up {
			before = append(before[:0], t.row(x)...)
		}
		t.cross(m)

		var shown step.Tables
		switch m.direction {
		case step.Down:
			shown.Parent = t.show(x, finished, t.row(x))
			shown.Child = t.show(y, core.None, t.row(y))
			finished = core.None
		case step.Up:
			shown.Parent = t.show(x, y, t.row(x))
			shown.Child = t.show(y, finished, t.row(y))
			shown.Before = t.show(x, t.nodes[y].previousSibling, before)
			finished = y
		case step.TooFar:
			shown.Parent = t.show(x, finished, t.row(x))
		}
		if i == len(t.moves)-1 {
			shown.Subtree = t.candidateEdges
		}
		if !yield(shown) {
			return
		}
	}
}

// show presents the entries of A_x as they stood after the ascent from child y, or before any ascent if y
// is core.None.
func (t *tables) show(x, y int, entries []float64) step.Row {
	return step.Row{
		First:   t.nodes[x].distance,
		Entries: entries,
		Subtree: func(length int64) []int { return t.trace(x, y, length) },
	}
}
