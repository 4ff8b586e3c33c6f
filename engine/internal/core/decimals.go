package core

import "math"

const (
	// maxScale allows weights of twelve decimals.
	maxScale = 1e12
	// maxWholeSum keeps every sum of whole weights exact, with room to spare in the 53 bits of a float64.
	maxWholeSum = 1 << 50
)

// DecimalScale returns the least power of ten that makes all weights whole, unless that makes them too large.
func DecimalScale(lists ...[]float64) (scale float64, ok bool) {
	scale = 1
	var absoluteSum float64
	for _, weights := range lists {
		for _, weight := range weights {
			absoluteSum += math.Abs(weight)
			for math.RoundToEven(weight*scale)/scale != weight {
				scale *= 10
				if scale > maxScale {
					return 0, false
				}
			}
		}
	}
	if absoluteSum*scale > maxWholeSum {
		return 0, false
	}
	return scale, true
}
