package bounds

import (
	"math"

	"heartwood/engine/internal/core"
)

// A Record is the best candidate so far, and what it takes to beat it.
type Record struct {
	Value  float64 // -Inf if there is none
	weight float64
	length int64
	hope   float64 // while it is above the value, only what reaches it is looked for

	least, most int64
	perLength   bool    // whether the objective is density
	grain       float64 // two weights differ by at least this: 1 or 0
}

// NewRecord returns the record before any candidate. Whole says that all weights are whole numbers.
func NewRecord(in *core.Instance, whole bool) Record {
	r := Record{Value: nothing, hope: nothing, least: max(in.Min, 0), most: in.Max, perLength: in.Objective == core.Density}
	if whole {
		r.grain = 1
	}
	return r
}

// Improves takes a subtree's figures if it is the best candidate so far. The caller then owes its edges.
func (r *Record) Improves(weight float64, length int64) bool {
	value := weight
	if r.perLength {
		value /= float64(length)
	}
	if value <= r.Value || length < r.least || length > r.most {
		return false
	}
	r.Value, r.weight, r.length = value, weight, length
	return true
}

// goal returns the line, base + slope × length, that the weight of a candidate must reach to matter.
func (r *Record) goal() (base, slope float64) {
	switch {
	case r.Value == nothing && r.hope == nothing:
		return nothing, 0
	case r.perLength && r.hope > r.Value:
		return 0, r.hope
	case r.perLength:
		return r.grain / float64(r.length), r.Value
	}
	return math.Max(r.hope, r.weight+r.grain), 0
}

// Needed returns the least that a candidate of up to the given length is worth at a price, if it reaches the goal.
func (r *Record) Needed(longest int64, price float64) float64 {
	base, slope := r.goal()
	rate, length := slope-price-Slack*(math.Abs(slope)+math.Abs(price)), r.least
	if rate < 0 {
		length = min(r.most, longest)
	}
	return base - Slack*math.Abs(base) + rate*float64(length)
}

// Ceiling returns a value that no candidate of up to the given length passes, if none is worth more at a price.
func (r *Record) Ceiling(longest int64, price, worth float64) float64 {
	price += Slack * math.Abs(price)
	least, most := float64(r.least), float64(min(r.most, longest))
	first, last := worth+price*least, worth+price*most
	switch {
	case r.perLength && r.grain > 0 && price > 0 && worth >= 0:
		// The weight is whole: it is rounded down at the least length, or rounded up at a greater one.
		above := math.Floor(first) + 1
		return math.Max(math.Floor(first)/least, above/math.Max(least, (above-worth)/price)*(1+Slack))
	case r.perLength:
		return math.Max(first/least, last/most)
	case r.grain > 0:
		return math.Floor(math.Max(first, last))
	}
	return math.Max(first, last)
}

// Doubt reports whether the ceiling of what was left unsearched lies above the record, and returns it if so.
func (r *Record) Doubt(ceiling float64) (unproved bool, bound float64) {
	// A ceiling has slack of its own, so one that is this close is only a tie.
	if ceiling > r.Value && (r.Value == nothing || ceiling-r.Value > 64*Slack*math.Abs(ceiling)) {
		return true, ceiling
	}
	return false, 0
}
