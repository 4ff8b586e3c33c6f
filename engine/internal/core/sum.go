package core

import "math"

// Roundoff is the most that one operation on float64 is off by, as a share of its result.
const Roundoff = 0x1p-53

// A Sum is a running total with twice the digits of a float64, so that the difference of two of
// them keeps the small weights that lie between, whatever large ones came before.
type Sum struct{ High, Low float64 }

// Plus returns s + x, and a bound on what even so is lost: here, or when Minus subtracts the low part.
func (s Sum) Plus(x float64) (sum Sum, dropped float64) {
	high, rest := exactSum(s.High, x)
	low, dropped := exactSum(s.Low, rest)
	return Sum{High: high, Low: low}, math.Abs(dropped) + 2*Roundoff*math.Abs(low)
}

// Add returns s + other. Low gathers what High has lost, so k additions are exact within 104 − log₂ k bits.
func (s Sum) Add(other Sum) Sum {
	high, rest := exactSum(s.High, other.High)
	return Sum{High: high, Low: rest + (s.Low + other.Low)}
}

// Minus returns s − other.
func (s Sum) Minus(other Sum) float64 { return (s.High - other.High) + (s.Low - other.Low) }

// exactSum is Knuth's two-sum: it returns a + b as it is rounded, and exactly what the rounding left out.
func exactSum(a, b float64) (sum, rest float64) {
	sum = a + b
	fromB := sum - a
	fromA := sum - fromB
	return sum, (a - fromA) + (b - fromB)
}
