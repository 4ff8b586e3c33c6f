package bounds

import (
	"slices"

	"heartwood/engine/internal/core"
	"heartwood/engine/step"
)

// solveBottleneck bisects on the smallest weight. Each step asks only whether the edges of at least some weight hold
// a candidate. With all weights 0, the first candidate that a search finds prunes all the rest.
func solveBottleneck(in *core.Instance, left budget) core.Result {
	levels := slices.Compact(slices.Sorted(slices.Values(in.Weight)))
	zeros := weighting{edges: make([]float64, len(in.Weight))}

	var result core.Result
	low := 0                // the levels before this have a candidate
	high := len(levels)     // those from here on are not known to have one
	ruledOut := len(levels) // those from here on are proved to have none
	for low < high {
		middle := (low + high) / 2
		heavyEnough := func(edge int32) bool { return in.Weight[edge] >= levels[middle] }

		// A step may spend half of the budget, and hands on what it does not.
		half := left.dividedBy(2)
		s := newSearch(in, half, true)
		for _, tree := range s.rootForest(zeros, heavyEnough) {
			s.solve(tree, 0, s.hasThrough)
		}
		left = half.plus(s.left)

		found := s.result()
		if in.Observer != nil {
			edges := slices.Clone(found.Edges)
			in.Observer(step.Bisection{
				Level:     levels[middle],
				Open:      high - low,
				Edges:     edges,
				Undecided: found.Unproved,
			})
		}
		if found.Edges != nil {
			result.Edges = found.Edges
			low = middle + 1
			continue
		}
		high = middle
		if !found.Unproved {
			ruledOut = middle
		}
	}
	if ruledOut > low {
		result.Unproved = true
		result.Bound = levels[ruledOut-1]
	}
	return result
}
