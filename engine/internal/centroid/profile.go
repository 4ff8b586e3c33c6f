package centroid

import (
	"heartwood/engine/internal/core"
	"heartwood/engine/step"
)

// Profile returns the best entry of each length up to in.Max that a subtree can have. in.Min must
// be 0. A piece's tables end at the piece's own length, so with equal lengths this takes O(n²)
// (Corollary 2).
func Profile(in *core.Instance) ([]step.Cell, error) {
	s := newSearch(in, in.Max)
	var best []float64
	for i, piece := range s.Pieces {
		if piece.Skipped {
			continue
		}
		if err := s.walkPiece(i, nil); err != nil {
			return nil, err
		}
		for length := range min(in.Max, s.walk.reach[0]) + 1 {
			if length == int64(len(best)) {
				best = append(best, nothing)
			}
			if entry := s.walk.candidate(length); entry > best[length] {
				best[length] = entry
			}
		}
	}
	var cells []step.Cell
	for length, entry := range best {
		if entry > nothing {
			cells = append(cells, step.Cell{Found: true, Length: int64(length), Entry: entry})
		}
	}
	return cells, nil
}
