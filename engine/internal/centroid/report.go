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
		piece.Moves = len(s.tables.state().moves)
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
		p := newProgramme(in)
		p.state().traversal = route
		replay(p, yield)
	}
	return walk
}

// replay fills the tables as the solver did. It yields the root's row, and then the rows of each move.
func replay(p programme, yield func(step.Tables) bool) {
	t := p.state()
	p.initialiseRecording()
	if !yield(present(t, show(p, root, core.None, p.stored(root)), shownRow{}, shownRow{})) {
		return
	}
	var saved storedRow   // the parent's row before an ascent
	finished := core.None // the last child that has ascended to the node where the walk stands
	for i, m := range t.moves {
		x, y := t.parentOf(m), m.node
		if m.direction == step.Up {
			saved.copyFrom(p.stored(x))
		}
		if err := p.cross(m); err != nil {
			return // This cannot happen: the piece has been walked within the limit.
		}

		var parent, child, before shownRow
		switch m.direction {
		case step.Down:
			parent = show(p, x, finished, p.stored(x))
			child = show(p, y, core.None, p.stored(y))
			finished = core.None
		case step.Up:
			parent = show(p, x, y, p.stored(x))
			child = show(p, y, finished, p.stored(y))
			before = show(p, x, t.nodes[y].previousSibling, saved)
			finished = y
		case step.TooFar:
			parent = show(p, x, finished, p.stored(x))
		}
		shown := present(t, parent, child, before)
		if i == len(t.moves)-1 {
			shown.Subtree = func(length int64) []int { return candidateEdges(p, length) }
		}
		if !yield(shown) {
			return
		}
	}
}

// A shownRow is a row with what an observer needs to read it.
type shownRow struct {
	storedRow
	first   int64
	subtree func(length int64) []int
}

// show presents the row of x as it stood after the ascent from child y, or before any ascent if y is core.None.
func show(p programme, x, y int, row storedRow) shownRow {
	return shownRow{
		storedRow: row,
		first:     p.state().nodes[x].distance,
		subtree:   func(length int64) []int { return trace(p, x, y, length) },
	}
}

// present puts the rows of a move into the form in which they are kept.
func present(t *walkState, parent, child, before shownRow) step.Tables {
	if t.in.Sparse {
		rows := step.SparseTables{Parent: parent.sparse(), Child: child.sparse(), Before: before.sparse()}
		return step.Tables{Reached: &rows}
	}
	return step.Tables{Parent: parent.dense(), Child: child.dense(), Before: before.dense()}
}

func (r shownRow) dense() step.Row {
	return step.Row{First: r.first, Entries: r.entries, Subtree: r.subtree}
}

func (r shownRow) sparse() step.SparseRow {
	return step.SparseRow{Lengths: r.lengths, Entries: r.entries, Subtree: r.subtree}
}
