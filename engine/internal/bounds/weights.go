package bounds

import (
	"math"
	"slices"

	"heartwood/engine/internal/core"
)

// A weighting is the weights that a search works with.
type weighting struct {
	edges    []float64
	vertices []float64 // or nil
}

// wholeWeighting is WholeWeights for the edges and the vertices together, which must share one scale.
func wholeWeighting(in *core.Instance) (w weighting, scale float64) {
	if in.VertexWeight == nil {
		w.edges, scale = WholeWeights(in.Weight)
		return w, scale
	}
	all, scale := WholeWeights(slices.Concat(in.Weight, in.VertexWeight))
	return weighting{edges: all[:len(in.Weight)], vertices: all[len(in.Weight):]}, scale
}

// WholeWeights returns the weights as whole numbers without a common factor, and what they were multiplied by.
// A better candidate is then better by a known step, and so ties can be pruned. If the weights have too many digits
// for that, it returns them as they are, and 0.
func WholeWeights(weights []float64) (whole []float64, scale float64) {
	scale, ok := core.DecimalScale(weights)
	if !ok {
		return weights, 0
	}
	factor := commonFactor(weights, scale)
	if factor == 1 && scale == 1 {
		return weights, 1
	}
	whole = make([]float64, len(weights))
	for i, weight := range weights {
		whole[i] = math.RoundToEven(weight*scale) / factor
	}
	return whole, scale / factor
}

// commonFactor returns the greatest common divisor of the scaled weights, or 1 if they are all 0.
func commonFactor(weights []float64, scale float64) float64 {
	var factor int64
	for i := 0; i < len(weights) && factor != 1; i++ {
		factor = core.GCD(factor, int64(math.Abs(math.RoundToEven(weights[i]*scale))))
	}
	return float64(max(factor, 1))
}

const (
	// A weight counts as a multiple of a unit if it is off by no more than unitTolerance of itself, which is a few
	// roundings. So k × π is a multiple of π.
	unitTolerance = 8 * core.Roundoff
	// No weight is more than mostUnits, or else any numbers would be multiples of something within that tolerance.
	mostUnits = 1 << 20
)

// commonUnit returns the greatest number of which all weights are whole multiples, or 0 if there is none.
func commonUnit(lists ...[]float64) float64 {
	var largest float64
	for _, weights := range lists {
		for _, weight := range weights {
			largest = max(largest, math.Abs(weight))
		}
	}
	if largest == 0 {
		return 0
	}
	units := 1.0 // in the largest weight
	for _, weights := range lists {
		for _, weight := range weights {
			units *= denominator(math.Abs(weight) / largest * units)
			if units > mostUnits {
				return 0
			}
		}
	}
	return largest / units
}

// denominator returns the least whole number that makes x whole, or one above mostUnits. It follows the continued
// fraction of x.
func denominator(x float64) float64 {
	previous, current := 0.0, 1.0
	for rest := x; current <= mostUnits; {
		multiple := float64(x * current)
		if math.Abs(multiple-math.Round(multiple)) <= unitTolerance*multiple {
			break
		}
		rest = 1 / (rest - math.Floor(rest))
		previous, current = current, float64(math.Floor(rest)*current)+previous
	}
	return current
}
