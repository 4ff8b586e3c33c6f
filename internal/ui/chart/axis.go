package chart

import (
	"math"

	"heartwood/engine"
)

const (
	// maxBars is as many as the panel has room for.
	maxBars = 32
	// minUnits is the least that the axis reaches, in units of the lengths' last digit.
	minUnits = 10
	// The axis ends on a multiple of this many bars, if the tree is that long.
	barsPerGroup = 5
	// Without a greatest length, the axis makes room for at least this many typical edges.
	openEndedEdges = 12
	// headroom is how many times further than the bounds the axis reaches, so that they can be dragged outwards.
	headroom = 1.4
	// tolerance keeps the error of a division from tipping a whole number over to the next.
	tolerance = 1e-9
)

// An Extent is what an axis needs to know of the edges.
type Extent struct {
	least   float64 // the sum of the negative lengths
	most    float64 // the sum of the positive lengths
	typical float64 // the mean size of a length
	finest  int     // the exponent of the last digit of any length, or noDigits
}

// noDigits is the finest exponent of a tree whose lengths are all zero.
const noDigits = math.MaxInt

// Measure looks at the edges.
func Measure(edges []engine.Edge) Extent {
	e := Extent{finest: noDigits}
	for _, edge := range edges {
		digits, exponent := edge.Length.Parts()
		length := float64(digits) * math.Pow10(exponent)
		if digits < 0 {
			e.least += length
		} else {
			e.most += length
		}
		if digits != 0 {
			e.finest = min(e.finest, exponent)
		}
	}
	e.typical = (e.most - e.least) / float64(max(len(edges), 1))
	return e
}

// Axis returns the bars that show a problem's window with room to move it. They are round numbers,
// so that a small change of the bounds seldom changes them.
func (e Extent) Axis(p engine.Problem) Axis {
	if e.finest == noDigits {
		return Axis{}
	}
	reach := e.reach(p)
	from := math.Max(e.least, -reach)
	to := math.Min(e.most, reach)

	digits, exponent := roundStep(to-from, e.finest)
	axis := Axis{
		First:  1,
		Step:   engine.NewDecimal(digits, exponent),
		Single: digits == 1 && exponent == e.finest,
	}
	step := axis.Step.Float()
	if from < 0 {
		axis.First = int64(math.Round(from / step))
	}
	groups := int64(math.Ceil(to/step/barsPerGroup - tolerance))
	wholeTree := int64(math.Round(e.most / step))
	last := min(groups*barsPerGroup, wholeTree)
	axis.Count = last - axis.First + 1
	return axis
}

// reach returns how far from zero the axis should go, if the tree is that long.
func (e Extent) reach(p engine.Problem) float64 {
	furthest := 0.0
	for _, bound := range []*engine.Decimal{p.Min, p.Max} {
		if bound != nil {
			furthest = math.Max(furthest, math.Abs(bound.Float()))
		}
	}
	if p.Max == nil {
		furthest = math.Max(2*furthest, openEndedEdges*e.typical)
	}
	unit := math.Pow10(e.finest)
	return math.Max(headroom*furthest, minUnits*unit)
}

// roundStep returns the first of 1, 2, 5, 10, 20, 50 … times 10^finest that covers a width in maxBars steps.
func roundStep(width float64, finest int) (digits int64, exponent int) {
	for exponent := finest; ; exponent++ {
		for _, digits := range []int64{1, 2, 5} {
			bars := width / (float64(digits) * math.Pow10(exponent))
			// Lengths that overflow make it NaN, which no larger step would mend.
			if bars <= maxBars || math.IsNaN(bars) {
				return digits, exponent
			}
		}
	}
}

// An Axis divides lengths into bars. Bar i is centred on the length (First + i) × Step.
type Axis struct {
	First, Count int64
	Step         engine.Decimal
	Single       bool // whether a bar stands for one length, rather than all within half a step
}

// halfBar is the distance from the middle of a bar to either side.
const halfBar = 0.5

// Length returns the length at the middle of a bar, or of where one would be.
func (a Axis) Length(bar int64) engine.Decimal { return a.halfSteps(2 * (a.First + bar)) }

// span returns the lengths at the two sides of a bar.
func (a Axis) span(bar int64) (shortest, longest engine.Decimal) {
	middle := 2 * (a.First + bar)
	return a.halfSteps(middle - 1), a.halfSteps(middle + 1)
}

// halfSteps returns count × Step / 2, exactly.
func (a Axis) halfSteps(count int64) engine.Decimal {
	const tenthsInAHalf = 5
	digits, exponent := a.Step.Parts()
	return engine.NewDecimal(tenthsInAHalf*count*digits, exponent-1)
}

// Place returns how far along the chart a length lies, in bars.
func (a Axis) Place(length engine.Decimal) float64 {
	return length.Float()/a.Step.Float() - float64(a.First) + halfBar
}

// Window returns where a problem's bounds lie, in bars.
func (a Axis) Window(p engine.Problem) (from, to float64) {
	const leftwards, rightwards = -1, 1
	to = float64(a.Count)
	if p.Min != nil {
		from = a.windowEnd(*p.Min, leftwards)
	}
	if p.Max != nil {
		to = a.windowEnd(*p.Max, rightwards)
	}
	return from, to
}

// windowEnd returns the place of a bound. The sign of outwards is the direction that leads out of the window.
func (a Axis) windowEnd(bound engine.Decimal, outwards float64) float64 {
	at := a.Place(bound)
	if a.Single {
		// The window covers the whole of each bar that it holds.
		at = outwards * math.Floor(outwards*at+halfBar+tolerance)
	}
	return math.Max(0, math.Min(float64(a.Count), at))
}
