package dynamic

import (
	"math"
	"math/bits"
)

// magnitudes counts the weights of each binary exponent, so that the largest and the smallest are known after any edit.
type magnitudes [1 << exponentBits]int32

// The fields of a float64.
const (
	exponentBits = 11
	fractionBits = 52
	exponentBias = 1023
)

func (m *magnitudes) count(weight float64, change int32) {
	if weight != 0 {
		m[math.Float64bits(math.Abs(weight))>>fractionBits] += change
	}
}

// doubt returns how much a comparison of two paths of some number of edges may be off.
// It is 0 if their sums fit the digits that are kept, as they do unless the weights span more than ten decades.
func (m *magnitudes) doubt(edges int64) float64 {
	keptBits := 2*fractionBits - 1 - bits.Len64(uint64(edges))
	smallest, largest := 0, len(m)-1
	for smallest < largest && m[smallest] == 0 {
		smallest++
	}
	for largest > smallest && m[largest] == 0 {
		largest--
	}
	sumBits := largest + 1 + bits.Len64(uint64(edges)) // no sum is larger than this exponent
	if sumBits-(smallest-fractionBits) <= keptBits {
		return 0
	}
	// Each of the two sums has as many additions as edges, and each loses less than the last kept bit.
	return math.Ldexp(2*float64(edges), sumBits-keptBits-exponentBias)
}
