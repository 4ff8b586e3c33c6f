package centroid

import (
	"heartwood/engine/internal/core"
	"heartwood/engine/step"
)

// A grid is fine if the tables would have more than coarseCells cells for each edge.
const coarseCells = 64

// Profile returns the best entry of each length up to in.Max that a subtree can have, shortest first.
// in.Min must be 0. A piece's tables end at the piece's own length, so with equal lengths this takes
// O(n²) time (§3, Corollary 2).
//
// On a fine grid it starts with sparse rows. Once those hold as many entries as a full row has cells,
// most lengths are being reached, and it starts again with full rows, which are quicker.
func Profile(in *core.Instance) ([]step.Cell, error) {
	if in.Max > coarseCells*int64(len(in.Ends)) {
		if cells, err := sparseProfile(in); err == nil {
			return cells, nil
		}
	}
	return fullProfile(in)
}

// sparseProfile is Profile with rows that hold only the lengths that are reached.
func sparseProfile(in *core.Instance) ([]step.Cell, error) {
	sparse := *in
	sparse.Sparse = true
	limit := min(in.Max, core.MostLevels) * (bytesPerCell + bytesPerLength)
	t := &sparseTables{walkState: walkState{in: &sparse}, limit: limit, neverRecorded: true}
	s := newSolver(&sparse, in.Max, t)
	var levels core.Levels
	for i, piece := range s.Pieces {
		if piece.Skipped {
			continue
		}
		if err := s.walk(i, nil); err != nil {
			return nil, err
		}
		for length, entry := range t.candidates {
			if length > in.Max {
				break
			}
			if err := levels.Offer(length, entry); err != nil {
				return nil, err
			}
		}
	}
	return levels.Cells(), nil
}

// fullProfile is Profile with a cell for each length.
func fullProfile(in *core.Instance) ([]step.Cell, error) {
	t := &tables{walkState: walkState{in: in}}
	s := newSolver(in, in.Max, t)
	var levels core.Levels
	for i, piece := range s.Pieces {
		if piece.Skipped {
			continue
		}
		if err := s.walk(i, nil); err != nil {
			return nil, err
		}
		for length := range min(in.Max, t.filledTo[root]) + 1 {
			if length == int64(len(levels.Row)) {
				levels.Row = append(levels.Row, minusInfinity)
			}
			if entry := t.candidate(length); entry > levels.Row[length] {
				levels.Row[length] = entry
			}
		}
	}
	return levels.Cells(), nil
}
