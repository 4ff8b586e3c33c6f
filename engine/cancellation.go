package engine

import (
	"math"
	"slices"

	"heartwood/engine/internal/core"
)

// These are the bounds on cancellation that doubt.go chooses from, the cheapest first.

// anyCancellation bounds the cancellation of all candidates that are no longer than given, in constant time.
func (d doubter) anyCancellation(longest int64) float64 {
	gains, losses := d.facts.gains, d.facts.losses
	return min(gains.total, losses.total, d.terms(longest)*min(gains.largest, losses.largest))
}

// cancellationPerLength bounds the cancellation in any density, in constant time. For a weight it is +Inf.
func (d doubter) cancellationPerLength() float64 {
	if d.Objective != core.Density || d.lengthless > 0 {
		return math.Inf(1)
	}
	// The shortest edge, with its ends, has the most weights for its length.
	return d.terms(d.shortest) * min(d.facts.gains.largest, d.facts.losses.largest) / float64(d.shortest)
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

	forest := d.Hang()
	below := make([]float64, len(forest)) // the most that its children so far add to each vertex
	for i, hung := range slices.Backward(forest) {
		if hung.Parent == core.None {
			continue
		}
		v, above := int(hung.Vertex), int(forest[hung.Parent].Vertex)
		branch := max(below[i]+profit(d.WeightAt(v), 0)+profit(d.Weight[hung.Edge], d.Length[hung.Edge]), 0)
		greatest = max(greatest, below[hung.Parent]+branch+profit(d.WeightAt(above), 0))
		if d.Path {
			below[hung.Parent] = max(below[hung.Parent], branch)
		} else {
			below[hung.Parent] += branch
		}
	}
	return greatest
}
