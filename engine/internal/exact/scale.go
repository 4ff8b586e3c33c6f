package exact

import (
	"math"
	"math/big"
)

// mantissaBits is the precision of a float64.
const mantissaBits = 53

// A scale is the exponent of a power of two that divides all weights.
type scale int

// scaleOf returns a scale for the weights of edges and of vertices. It is at most 0.
func scaleOf(lists ...[]float64) scale {
	var s scale
	for _, weights := range lists {
		for _, weight := range weights {
			_, exponent := math.Frexp(weight)
			s = min(s, scale(exponent-mantissaBits))
		}
	}
	return s
}

// whole returns a weight in units of the scale.
func (s scale) whole(weight float64) *big.Int {
	fraction, exponent := math.Frexp(weight)
	n := big.NewInt(int64(math.Ldexp(fraction, mantissaBits)))
	if weight == 0 {
		return n
	}
	return n.Lsh(n, uint(exponent-mantissaBits-int(s)))
}

// float returns the float64 that is nearest to some units of the scale.
func (s scale) float(units *big.Int) float64 {
	unitsInOne := new(big.Int).Lsh(big.NewInt(1), uint(-s))
	nearest, _ := new(big.Rat).SetFrac(units, unitsInOne).Float64()
	return nearest
}
