// Package bounds finds the best subtree by pruning with Lagrangian bounds. It goes beyond the papers.
//
// With a price on length, an edge is worth its weight less the price of its length, and one linear
// pass finds the subtree that is worth most, whatever its length. That bounds every candidate, and
// a second pass bounds those that hold each edge. What cannot beat the best so far is dropped; what
// is left is cut at its centroid, and walked as by Su, Lu and Tang, keeping only the table entries
// that the same bound cannot rule out.
package bounds

import (
	"errors"
	"math"
	"slices"

	"heartwood/engine/internal/centroid"
	"heartwood/engine/internal/core"
)

// Solve returns a best subtree for any objective, given lengths that are not negative. If its
// Budget runs out, the result is the best that was found, with a bound. It needs no index of the graph.
func Solve(in *core.Instance) (core.Result, error) { return Budget.Share(in.Effort).Solve(in) }

// An Allowance limits the two kinds of work that can grow faster than n log n.
type Allowance struct {
	States int64 // entries of sparse tables
	Cells  int64 // cells of full tables, which cost about a tenth as much
}

// Budget is the allowance of one solve.
var Budget = Allowance{States: 1 << 27, Cells: 1 << 34}

// Share returns a part of an allowance, or for 0 all of it.
func (a Allowance) Share(share float64) Allowance {
	if share == 0 {
		return a
	}
	return Allowance{int64(float64(a.States) * share), int64(float64(a.Cells) * share)}
}

// Solve is the package's Solve within this allowance.
func (a Allowance) Solve(in *core.Instance) (core.Result, error) {
	if in.Min > in.Max {
		return core.Result{}, nil
	}
	if in.Objective == core.Bottleneck {
		return widest(in, a), nil
	}
	weights, scale := WholeWeights(in.Weight)
	s := newSearch(in, a, scale > 0)
	pieces := s.plant(weights, nil)
	if len(pieces) > 0 && s.hopeless(slices.MaxFunc(pieces, bySize)) && in.Max < mostWidth && int64(len(weights))*in.Max < a.Cells/4 {
		in.Index()
		if result, err := centroid.Solve(in); !errors.Is(err, core.ErrTableLimit) {
			return result, err
		}
	}
	for _, p := range pieces {
		s.solve(p, s.scouted, s.rooted)
	}
	result := s.result()
	if scale > 0 {
		result.Bound /= scale
	}
	return result, nil
}

// narrow is the width up to which the passes over a piece cost more than its tables.
const narrow = 512

// hopeless scouts a piece, and reports whether the published method had better take over: if there is
// nothing to beat, since that also finds the nearest lengths, or if all is tied and tables are narrow.
func (s *search) hopeless(p piece) bool {
	if !s.scout(p) {
		return true
	} else if s.most > narrow {
		return false
	}
	worth, needed := s.relax(p, s.scouted, s.rooted).worth, s.Needed(p.length, s.scouted)
	return worth >= needed && 100*s.survivors(p, needed, s.rooted) > 99*len(p.nodes)
}

// WholeWeights returns the weights as whole numbers without a common factor, and what they were
// multiplied by. A better candidate is then better by a known step, and so ties can be pruned.
// If they have too many digits for that, it returns them as they are, and 0.
func WholeWeights(weights []float64) (whole []float64, scale float64) {
	scale, heft := 1.0, 0.0
	for _, w := range weights {
		for heft += math.Abs(w); math.RoundToEven(w*scale)/scale != w; {
			if scale *= 10; scale > 1e12 {
				return weights, 0
			}
		}
	}
	if heft*scale > 1<<50 {
		return weights, 0
	}
	var factor int64
	for i := 0; i < len(weights) && factor != 1; i++ {
		factor = core.GCD(factor, int64(math.Abs(math.RoundToEven(weights[i]*scale))))
	}
	if factor = max(factor, 1); factor == 1 && scale == 1 {
		return weights, 1
	}
	whole = make([]float64, len(weights))
	for i, w := range weights {
		whole[i] = math.RoundToEven(w*scale) / float64(factor)
	}
	return whole, scale / float64(factor)
}

// widest bisects on the smallest weight. Each step asks only whether the heavier edges hold a candidate.
func widest(in *core.Instance, left Allowance) (result core.Result) {
	levels, zeros := slices.Compact(slices.Sorted(slices.Values(in.Weight))), make([]float64, len(in.Weight))
	// Those before low are reached, those from high on are not known to be, and those from ruledOut on are not.
	low, high, ruledOut := 0, len(levels), len(levels)
	for low < high {
		middle, s := (low+high)/2, newSearch(in, Allowance{left.States / 2, left.Cells / 2}, true)
		for _, p := range s.plant(zeros, func(edge int32) bool { return in.Weight[edge] >= levels[middle] }) {
			s.solve(p, 0, s.rooted)
		}
		left = Allowance{left.States/2 + s.left.States, left.Cells/2 + s.left.Cells}
		if found := s.result(); found.Edges != nil {
			result.Edges, low = found.Edges, middle+1
		} else if high = middle; !found.Unproved {
			ruledOut = middle
		}
	}
	if result.Unproved = ruledOut > low; result.Unproved {
		result.Bound = levels[ruledOut-1]
	}
	return result
}
