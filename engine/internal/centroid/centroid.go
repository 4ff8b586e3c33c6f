// Package centroid finds the best subtree by the method of Su, Lu and Tang (2008).
package centroid

import (
	"heartwood/engine/internal/core"
	"heartwood/engine/internal/decompose"
	"heartwood/engine/step"
)

// Solve returns a best subtree for any objective, given lengths that are not negative. It takes
// O(nU log n) time, and O(nL log(n/L)) for density with equal lengths.
//
// A subtree either contains the centroid, and then one depth-first walk with a table for each
// vertex finds it (§2), or it lies in one of the pieces around the centroid. Beyond the paper:
//   - The cap of 3L − 1 (§3) is not used with a vertex to pass through, which the denser half of a
//     large subtree may miss.
//   - Pieces shorter than L are skipped for all objectives and lengths.
//   - Rows leave out the lengths that cannot be reached, and so the walk does not enter a vertex
//     further than U from the root.
//   - The winning piece is walked again, keeping one bit a cell, to recover the edges.
func Solve(in *core.Instance) (core.Result, error) {
	s := newSearch(in, in.SubtreeCap())
	var result core.Result
	var best step.Cell
	winner := core.None
	for i, piece := range s.Pieces {
		var found step.Cell
		if !piece.Skipped {
			// Near misses matter only as long as the answer may be that nothing fits.
			near := &result.Nearest
			if best.Found {
				near = nil
			}
			if err := s.walkPiece(i, near); err != nil {
				return core.Result{}, err
			}
			found = s.walk.best()
		} else if piece.Vertices > 1 {
			result.Nearest.Note(in, piece.Length)
		}
		improves := in.Beats(found, best)
		if improves {
			best, winner = found, i
		}
		if in.Observer != nil {
			in.Observer(s.report(i, found, improves))
		}
	}
	if winner == core.None {
		return result, nil
	}
	if err := s.plan(&s.walk, winner); err != nil {
		return core.Result{}, err
	}
	s.walk.begin(true)
	for _, m := range s.walk.moves {
		s.walk.cross(m)
		in.Meter.Advance(recoveryShare / float64(len(s.walk.moves)))
	}
	return core.Result{Edges: s.walk.candidateEdges(best.Length)}, nil
}

// recoveryShare is the part of the progress that is set aside for recovering the edges.
const recoveryShare = 0.15

type search struct {
	*decompose.Centroids
	last   int64 // no table goes beyond this length
	walk   walk
	effort float64 // of all pieces
}

func newSearch(in *core.Instance, last int64) *search {
	s := &search{Centroids: decompose.ByCentroids(in), last: max(last, 0), walk: walk{in: in}}
	for i := range s.Pieces {
		s.effort += s.effortOf(i)
	}
	return s
}

func (s *search) effortOf(i int) float64 {
	if s.Pieces[i].Skipped {
		return 0
	}
	return float64(s.Pieces[i].Vertices) * float64(min(s.last, s.Pieces[i].Length)+1)
}

func (s *search) plan(w *walk, i int) error {
	return w.plan(w.in, s.Pieces[i].Centroid, s.Outside(i), min(s.last, s.Pieces[i].Length))
}

// walkPiece fills the centroid's table, and notes the lengths beside the window unless near is nil.
func (s *search) walkPiece(i int, near *core.Nearest) error {
	w := &s.walk
	if err := s.plan(w, i); err != nil {
		return err
	}
	w.begin(false)
	share := (1 - recoveryShare) * s.effortOf(i) / s.effort / float64(len(w.moves))
	for _, m := range w.moves {
		if near != nil && m.direction != step.Up {
			w.noteOverflow(m, near)
		}
		w.cross(m)
		w.in.Meter.Advance(share)
	}
	if near != nil {
		w.noteMisses(near)
	}
	return nil
}

// noteOverflow finds the shortest subtree that a move down pushes off the end of the table.
// The shortest subtree above the window is one of these: without its last edge it is not above.
func (w *walk) noteOverflow(m move, near *core.Nearest) {
	x := w.parentOf(m)
	row, start := w.row(x), w.stops[x].first+w.in.Length[m.arc.Edge]
	for i := max(0, max(w.in.Max+1, w.in.Min)-start); i < int64(len(row)); i++ {
		if row[i] > nothing {
			near.Note(w.in, start+i)
			return
		}
	}
}

func (w *walk) noteMisses(near *core.Nearest) {
	for length := min(w.in.Min-1, w.reach[0]); length >= 0; length-- {
		if w.candidate(length) > nothing {
			near.Note(w.in, length)
			return
		}
	}
}
