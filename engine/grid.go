package engine

import (
	"fmt"
	"math"

	"heartwood/engine/internal/core"
)

// A grid counts lengths in their largest common unit, digits × 10^exponent. The solvers index their
// tables by length, so the larger the unit, the smaller the tables.
type grid struct {
	digits   int64
	exponent int
}

const (
	// maxTotal bounds the sum of all lengths, leaving solvers room to add a few such sums in an int64.
	maxTotal = 1e18
	// beyondReach stands for any number of units that no set of edges can add up to.
	beyondReach = 2 * maxTotal
)

// decimal returns the length of some units.
func (g grid) decimal(units int64) Decimal { return NewDecimal(units*g.digits, g.exponent) }

// unit returns the length that the solvers count as 1.
func (g grid) unit() Decimal { return g.decimal(1) }

// fitGrid returns a grid for the edges, and their lengths in its unit. It takes the smallest power of ten
// at which the lengths add up to less than maxTotal, and reports whether that has rounded any of them.
func fitGrid(edges []Edge) (g grid, lengths []int64, rounded bool) {
	lengths = make([]int64, len(edges))
	finest, coarsest := exponentRange(edges)
	if finest > coarsest { // All lengths are 0.
		return grid{digits: 1}, lengths, false
	}
	exponent := max(finest, coarsest-decimalDigits)
	for !roundLengths(lengths, edges, exponent) {
		exponent++
	}
	digits := divideByGCD(lengths)
	return grid{digits: digits, exponent: exponent}, lengths, exponent > finest
}

// exponentRange returns the least and the greatest exponent of the lengths other than 0.
func exponentRange(edges []Edge) (finest, coarsest int) {
	finest, coarsest = math.MaxInt, math.MinInt
	for i := range edges {
		if length := edges[i].Length; length.digits != 0 {
			finest = min(finest, length.exponent)
			coarsest = max(coarsest, length.exponent)
		}
	}
	return finest, coarsest
}

// roundLengths fills lengths with those of the edges, counted in units of 10^exponent. It gives up and
// returns false once their sizes add up to maxTotal.
func roundLengths(lengths []int64, edges []Edge, exponent int) bool {
	var total int64
	for i := range edges {
		length := edges[i].Length
		if length.exponent == exponent { // This is the usual case, and is worth saving a call.
			lengths[i] = length.digits
		} else {
			lengths[i] = length.roundTo(exponent)
		}
		total += abs(lengths[i])
		if total >= maxTotal {
			return false
		}
	}
	return true
}

// divideByGCD divides the lengths by their greatest common divisor, and returns it.
func divideByGCD(lengths []int64) int64 {
	var divisor int64
	for _, length := range lengths {
		divisor = core.GCD(divisor, abs(length))
		if divisor == 1 {
			break
		}
	}
	if divisor > 1 {
		for i := range lengths {
			lengths[i] /= divisor
		}
	}
	return divisor
}

// roundingWarning is the sentence for a grid that has rounded some lengths.
func (g grid) roundingWarning() string {
	const format = "Lengths were rounded to multiples of %v, so that their sum keeps to %d digits."
	return fmt.Sprintf(format, NewDecimal(1, g.exponent), decimalDigits)
}

// window turns the bounds into counts of the unit, clamped to what the lengths can add up to.
func (g grid) window(p Problem, lengths []int64) (least, most int64) {
	for _, length := range lengths {
		least += min(length, 0)
		most += max(length, 0)
	}
	if p.Objective == Density {
		least = 1 // A density needs a positive length.
	}
	if p.Min != nil {
		least = max(least, g.ceil(*p.Min))
	}
	if p.Max != nil {
		most = min(most, g.floor(*p.Max))
	}
	return least, most
}

// floor returns the greatest number of units that is at most d.
func (g grid) floor(d Decimal) int64 { return floorDiv(d.floorTo(g.exponent), g.digits) }

// ceil returns the least number of units that is at least d.
func (g grid) ceil(d Decimal) int64 {
	negated := Decimal{digits: -d.digits, exponent: d.exponent}
	return -g.floor(negated)
}

// floorTo returns the floor of d / 10^exponent, or ±beyondReach if that is smaller in size.
func (d Decimal) floorTo(exponent int) int64 {
	n := d.digits
	for shift := d.exponent; shift > exponent && n != 0; shift-- {
		if abs(n) > beyondReach/10 {
			return int64(d.Sign()) * beyondReach
		}
		n *= 10
	}
	// Dividing changes neither 0 nor −1.
	for shift := d.exponent; shift < exponent && n != 0 && n != -1; shift++ {
		n = floorDiv(n, 10)
	}
	return n
}

// roundTo is like floorTo, but takes the nearest whole number. A half is rounded up.
func (d Decimal) roundTo(exponent int) int64 {
	n := d.floorTo(exponent)
	if d.exponent >= exponent {
		return n
	}
	if firstDropped := d.floorTo(exponent-1) - 10*n; firstDropped >= 5 {
		return n + 1
	}
	return n
}

// floorDiv returns the floor of a / b, for a positive b. Go's own division rounds toward 0.
func floorDiv(a, b int64) int64 {
	if a%b < 0 {
		return a/b - 1
	}
	return a / b
}

func abs(n int64) int64 { return max(n, -n) }
