package bounds

import (
	"math"

	"heartwood/engine/internal/core"
)

// Margin is added to every bound, as a share of the sizes of its terms, so that rounding never prunes.
const Margin = 1.0 / (1 << 46)

// tieTolerance is about 10⁻¹². A bound has margins of its own, so one that is this close to a value may be a tie.
const tieTolerance = 64 * Margin

// An Incumbent holds the figures of the best candidate so far, and says what it takes to beat it. It translates
// between values of the objective and profits at a price.
type Incumbent struct {
	Value  float64 // -Inf if there is none
	weight float64
	length int64

	// While the aspiration level is above Value, only candidates that reach it are looked for. See aspiration.go.
	aspiration float64

	in *core.Instance

	minLength, maxLength int64   // the window
	density              bool    // whether the objective is density, rather than weight
	weightStep           float64 // two different weights differ by at least this: 1 if they are whole, or else 0
}

// NewIncumbent returns the incumbent before any candidate. Whole says that all weights are whole numbers.
func NewIncumbent(in *core.Instance, whole bool) Incumbent {
	best := Incumbent{
		Value:      minusInf,
		aspiration: minusInf,
		in:         in,
		minLength:  max(in.Min, 0),
		maxLength:  in.Max,
		density:    in.Objective == core.Density,
	}
	if whole {
		best.weightStep = 1
	}
	return best
}

// Offer makes a subtree the incumbent if it is a better candidate, and reports whether it is. The caller must then
// keep its edges.
func (best *Incumbent) Offer(weight float64, length int64) bool {
	value := weight
	if best.density {
		value /= float64(length)
	}
	if value <= best.Value || length < best.minLength || length > best.maxLength {
		return false
	}
	best.Value = value
	best.weight = weight
	best.length = length
	return true
}

// goal returns the line, base + slope × length, that the weight of a candidate must reach to matter.
func (best *Incumbent) goal() (base, slope float64) {
	switch {
	case best.Value == minusInf && best.aspiration == minusInf:
		return minusInf, 0
	case best.density && best.aspiration > best.Value:
		return 0, best.aspiration
	case best.density:
		// To beat w₀/l₀ takes w × l₀ − w₀ × l ≥ step, and so w ≥ step/l₀ + (w₀/l₀) × l.
		return best.weightStep / float64(best.length), best.Value
	}
	return math.Max(best.aspiration, best.Value+best.weightStep), 0
}

// Threshold returns the least profit, at a price, of a candidate that reaches the goal and is no longer than longest.
// It is rounded down.
func (best *Incumbent) Threshold(longest int64, price float64) float64 {
	// On the goal's line the profit is base + (slope − price) × length, which is least at one end of the window.
	base, slope := best.goal()
	rate := slope - price - Margin*(math.Abs(slope)+math.Abs(price))
	length := best.minLength
	if rate < 0 {
		length = min(best.maxLength, longest)
	}
	return base - Margin*math.Abs(base) + rate*float64(length)
}

// UpperBound returns a value that no candidate passes, given that none is longer than longest, and that none has more
// than the given profit at a price.
func (best *Incumbent) UpperBound(longest int64, price, profit float64) float64 {
	// A weight is at most profit + price × length. That, and its density, are greatest at one end of the window.
	price += Margin * math.Abs(price)
	shortLength := float64(best.minLength)
	longLength := float64(min(best.maxLength, longest))
	shortWeight := profit + price*shortLength
	longWeight := profit + price*longLength

	whole := best.weightStep > 0
	switch {
	case best.density && whole && price > 0 && profit >= 0:
		// The density falls as the length grows, and the weight is whole. So it is rounded down at the least length,
		// or rounded up at the first length that allows as much.
		roundedDown := math.Floor(shortWeight)
		nextWhole := roundedDown + 1
		lengthNeeded := math.Max(shortLength, (nextWhole-profit)/price)
		return math.Max(roundedDown/shortLength, nextWhole/lengthNeeded*(1+Margin))
	case best.density:
		return math.Max(shortWeight/shortLength, longWeight/longLength)
	case whole:
		return math.Floor(math.Max(shortWeight, longWeight))
	}
	return math.Max(shortWeight, longWeight)
}

// Unproved takes the upper bound of all that was left unsearched. It reports whether a better candidate may lie
// below that, and returns it if so.
//
// A bound has margins, and so stays a little above a value that it ties with. That is a proof only if the weights
// are multiples of a unit, and a candidate that is better at all must be better by more.
func (best *Incumbent) Unproved(openBound float64) (unproved bool, bound float64) {
	if openBound <= best.Value {
		return false, 0
	}
	gap := openBound - best.Value
	if gap <= tieTolerance*math.Abs(best.Value) && best.Value > minusInf && gap < best.leastGain()/2 {
		return false, 0
	}
	return true, openBound
}

// leastGain returns the least by which a candidate can beat the incumbent, or 0 if the weights have no common unit.
func (best *Incumbent) leastGain() float64 {
	unit := best.weightStep
	if unit == 0 {
		unit = commonUnit(best.in.Weight, best.in.VertexWeight)
	}
	if !best.density || unit == 0 {
		return unit
	}
	// Two different fractions differ by at least 1 over the product of their denominators, in lowest terms.
	units := int64(math.Abs(math.Round(best.weight / unit)))
	denominator := best.length / core.GCD(units, best.length)
	return unit / float64(denominator) / float64(best.maxLength)
}
