package engine

import (
	"math"
	"slices"

	"heartwood/engine/internal/core"
	"heartwood/engine/step"
)

// The solvers add weights in float64, so a rival of their answer may be better than it seemed. The doubt is a bound
// on how much better. Values in this file are the solvers': a density is per unit of the grid.
//
// Each addition is off by at most a roundoff of its result. No partial sum of a candidate is larger than its weight
// plus its cancellation, which is the lesser of its positive and its negative weights' totals.

const (
	// tolerancePerWeight is the doubt that an exact answer may have, as a share of its value, for each weight of the
	// input. It covers the rounding of any sum in which little cancels.
	tolerancePerWeight = 0x1p-44
	// extraRoundings stands for those that are no additions: of reading a decimal, and of dividing by a length.
	extraRoundings = 16
	// underflow is more than a density can lose in falling below the range of a float64.
	underflow = 0x1p-1070
)

// A doubter bounds the effect of rounding on one instance.
type doubter struct {
	*core.Instance
	facts facts

	shortest   int64 // the least positive length of an edge
	lengthless int   // how many edges have no positive length
	mayShrink  bool  // whether some length is negative
}

func newDoubter(in *core.Instance, f facts) doubter {
	d := doubter{Instance: in, facts: f, shortest: beyondReach}
	for _, length := range in.Length {
		if length > 0 {
			d.shortest = min(d.shortest, length)
			continue
		}
		d.lengthless++
		d.mayShrink = d.mayShrink || length < 0
	}
	return d
}

// tolerance returns the doubt that an exact answer of some value may have.
func (d doubter) tolerance(value float64) float64 {
	weights := d.facts.edges + len(d.VertexWeight)
	return float64(weights) * tolerancePerWeight * math.Abs(value)
}

// terms returns the most weights that a candidate has, if it is no longer than given.
func (d doubter) terms(longest int64) float64 {
	edges := int64(d.facts.edges)
	if !d.mayShrink {
		edges = min(edges, int64(d.lengthless)+longest/d.shortest)
	}
	if d.VertexWeight != nil {
		return float64(2*edges + 1)
	}
	return float64(edges)
}

// doubt returns by how much a candidate, which is no longer than given, can beat one that seemed at least as good.
// Cancellation is in the units of a value.
func (d doubter) doubt(value, cancellation float64, longest int64) float64 {
	const candidates = 2 // The answer may have seemed better than it is, and its rival worse.
	share := candidates * (d.terms(longest) + extraRoundings) * core.Roundoff
	doubt := float64(share*math.Abs(value)) + float64(share*cancellation)
	if d.Objective == core.Density && d.facts.smallestMagnitude < leastPriceable {
		doubt += underflow
	}
	return doubt
}

// asValue returns the most that some weight adds to the value of a candidate.
func (d doubter) asValue(weight float64) float64 { return d.Value(weight, max(d.Min, d.shortest)) }

// anyCancellation bounds the cancellation of all candidates that are no longer than given, in constant time.
func (d doubter) anyCancellation(longest int64) float64 {
	gains, losses := d.facts.gains, d.facts.losses
	return min(gains.total, losses.total, d.terms(longest)*min(gains.largest, losses.largest))
}

// These multipliers are those of rivalCancellation. Any would give a true bound.
const (
	weightMultiplier = 16
	lengthMultiplier = 64
)

// rivalCancellation bounds the cancellation, as a value, of just those candidates that reach a value. It takes linear
// time. So many small weights of both signs cast no doubt, and neither do giants that no good candidate can hold.
//
// It is a Lagrangian bound on a rival's positive weights, with one multiplier for reaching the value and one for
// keeping to the window. It returns +Inf where that might overflow.
func (d doubter) rivalCancellation(value float64) float64 {
	if max(d.facts.gains.total, math.Abs(value)) > mostPriceable {
		return math.Inf(1)
	}
	allowance := lengthMultiplier * math.Abs(value)
	var price float64 // of a unit of length
	switch {
	case d.Objective == core.Density:
		price = allowance + weightMultiplier*value
	case d.mayShrink:
		allowance = -weightMultiplier * value
	default:
		price = allowance / float64(max(d.Max, 1))
		allowance -= weightMultiplier * value
	}
	bound := allowance + d.asValue(d.greatestProfit(func(weight float64, length int64) float64 {
		return max(weight, 0) + weightMultiplier*weight - float64(price*float64(length))
	}))
	if d.Path {
		bound = min(bound, d.asValue(d.pathCancellation()))
	}
	return max(bound, 0)
}

// pathCancellation bounds by how much a partial sum of any path can pass the size of the whole. Such a sum is all of
// the path, less a path at either end, give or take the vertices at the cuts.
func (d doubter) pathCancellation() float64 {
	const ends, verticesAtCuts = 2, 4
	heaviest := d.greatestProfit(func(weight float64, _ int64) float64 { return weight })
	return ends*heaviest + verticesAtCuts*max(d.facts.gains.largest, d.facts.losses.largest)
}

// greatestProfit bounds the total profit of the edges and vertices of any subtree or path, whatever its length.
func (d doubter) greatestProfit(profit func(weight float64, length int64) float64) (greatest float64) {
	if d.facts.cyclic {
		for edge, weight := range d.Weight {
			greatest += max(profit(weight, d.Length[edge]), 0)
		}
		for _, weight := range d.VertexWeight {
			greatest += max(profit(weight, 0), 0)
		}
		return greatest
	}

	d.Index()
	below := make([]float64, d.Vertices()) // the most that its children so far add to a vertex
	var members []step.Member
	for _, root := range d.Roots() {
		members = d.Spread(root, nil, members)
		for _, m := range slices.Backward(members[1:]) {
			own := profit(d.WeightAt(m.Vertex), 0)
			branch := max(below[m.Vertex]+own+profit(d.Weight[m.Edge], d.Length[m.Edge]), 0)
			parent := members[m.Parent].Vertex
			greatest = max(greatest, below[parent]+branch+profit(d.WeightAt(parent), 0))
			if d.Path {
				below[parent] = max(below[parent], branch)
			} else {
				below[parent] += branch
			}
		}
	}
	return greatest
}
