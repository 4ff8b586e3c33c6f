package whatif

import (
	"math/big"
	"slices"

	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
)

// Sentence says what an interval means.
func (i Interval) Sentence() prose.Text {
	var extent prose.Text
	switch {
	case i.Low == nil && i.High == nil:
		extent = prose.Say("at {} weight", "any")
	case i.Low == nil:
		extent = prose.Say("up to a weight of {}", i.High)
	case i.High == nil:
		extent = prose.Say("from a weight of {} up", i.Low)
	case i.Low.Weight.Cmp(i.High.Weight) == 0:
		extent = prose.Say("only at a weight of {}", i.Low)
	default:
		extent = prose.Say("at weights from {} to {}", i.Low, i.High)
	}
	if !i.Proved {
		return prose.Say("{} No better answer was found <>, but there may be one.", "Not proved.", extent)
	}
	return prose.Say("This answer stays optimal <>.", extent)
}

const (
	longestExact  = 10 // characters of a decimal or a fraction that can be read at a glance
	roundedDigits = 6
	glanceDigits  = 3
)

// String writes the weight exactly where that is short, and else says that it is rounded.
func (e *End) String() string {
	weight, _ := e.Weight.Float64()
	decimals, terminates := e.Weight.FloatPrec()
	if decimal := e.Weight.FloatString(decimals); terminates && len(decimal) <= longestExact {
		return words.Minus(decimal)
	}
	if fraction := e.Weight.RatString(); len(fraction) <= longestExact && isSmall(e.Weight.Denom()) {
		return words.Minus(fraction) + " ≈ " + words.Typeset(weight, glanceDigits)
	}
	return "about " + words.Typeset(weight, roundedDigits)
}

func isSmall(denominator *big.Int) bool {
	const largest = 100
	return denominator.IsInt64() && denominator.Int64() <= largest
}

// Exchange returns the edges that the successor adds to the shown ones, which are in order, and those that it drops.
func (e *End) Exchange(shown []int) (added, dropped []int) {
	return without(e.Successor, shown), without(shown, e.Successor)
}

func without(edges, sorted []int) []int {
	return slices.DeleteFunc(slices.Clone(edges), func(edge int) bool {
		_, found := slices.BinarySearch(sorted, edge)
		return found
	})
}
