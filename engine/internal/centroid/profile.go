package centroid

import (
	"heartwood/engine/internal/core"
	"heartwood/engine/step"
)

// Profile returns the best entry of each length up to in.Max that a subtree can have, shortest first.
// in.Min must be 0. A piece's tables end at the piece's own length, so with equal lengths this takes
// O(n²) time (§3, Corollary 2).
func Profile(in *core.Instance) ([]step.Cell, error) {
	t := &tables{walkState: walkState{in: in}}
	s := newSolver(in, in.Max, t)
	var best []float64 // by length: the maximum over the tables of all centroids
	for i, piece := range s.Pieces {
		if piece.Skipped {
			continue
		}
		if err := s.walk(i, nil); err != nil {
			return nil, err
		}
		last := min(in.Max, t.filledTo[root])
		for length := range last + 1 {
			if length == int64(len(best)) {
				best = append(best, minusInfinity)
			}
			if entry := t.candidate(length); entry > best[length] {
				best[length] = entry
			}
		}
	}

	var cells []step.Cell
	for length, entry := range best {
		if entry > minusInfinity {
			cells = append(cells, step.Cell{Found: true, Length: int64(length), Entry: entry})
		}
	}
	return cells, nil
}
