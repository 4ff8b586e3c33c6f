package bounds

import (
	"math"
	"slices"

	"heartwood/engine/internal/core"
)

const (
	// maxScale allows weights of twelve decimals.
	maxScale = 1e12
	// maxWholeSum keeps every sum of whole weights exact, with room to spare in the 53 bits of a float64.
	maxWholeSum = 1 << 50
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
	scale, ok := decimalScale(weights)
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

// decimalScale returns the least power of ten that makes all weights whole, unless that makes them too large.
func decimalScale(weights []float64) (scale float64, ok bool) {
	scale = 1
	var absoluteSum float64
	for _, weight := range weights {
		absoluteSum += math.Abs(weight)
		for math.RoundToEven(weight*scale)/scale != weight {
			scale *= 10
			if scale > maxScale {
				return 0, false
			}
		}
	}
	if absoluteSum*scale > maxWholeSum {
		return 0, false
	}
	return scale, true
}

// commonFactor returns the greatest common divisor of the scaled weights, or 1 if they are all 0.
func commonFactor(weights []float64, scale float64) float64 {
	var factor int64
	for i := 0; i < len(weights) && factor != 1; i++ {
		factor = core.GCD(factor, int64(math.Abs(math.RoundToEven(weights[i]*scale))))
	}
	return float64(max(factor, 1))
}
