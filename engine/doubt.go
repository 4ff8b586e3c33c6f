package engine

import (
	"math"

	"heartwood/engine/internal/core"
)

// The solvers add weights in float64, so a rival of their answer may be better than it seemed. The doubt is a bound
// on how much better. Values in this file are the solvers': a density is per unit of the grid.
//
// Each addition is off by at most a roundoff of its result. No partial sum of a candidate is larger than its weight
// plus its cancellation, which is the lesser of its positive and its negative weights' totals. The bounds on
// that are in cancellation.go.

const (
	// tolerancePerWeight is the doubt that an exact answer may have, as a share of its value, for each weight of the
	// input. It covers the rounding of any sum in which little cancels.
	tolerancePerWeight = 0x1p-44
	// extraRoundings stands for those that are no additions: of reading a decimal, and of dividing by a length.
	extraRoundings = 16
	// underflow is more than a density can lose in falling below the range of a float64.
	underflow = 0x1p-1070
)

// A doubter bounds the effect of rounding on one instance.
type doubter struct {
	*core.Instance
	facts facts

	shortest   int64 // the least positive length of an edge
	lengthless int   // how many edges have no positive length
	mayShrink  bool  // whether some length is negative
}

func newDoubter(in *core.Instance, f facts) doubter {
	d := doubter{Instance: in, facts: f, shortest: beyondReach}
	for _, length := range in.Length {
		if length > 0 {
			d.shortest = min(d.shortest, length)
			continue
		}
		d.lengthless++
		d.mayShrink = d.mayShrink || length < 0
	}
	return d
}

// tolerance returns the doubt that an exact answer of some value may have.
func (d doubter) tolerance(value float64) float64 {
	weights := d.facts.edges + len(d.VertexWeight)
	return float64(weights) * tolerancePerWeight * math.Abs(value)
}

// terms returns the most weights that a candidate has, if it is no longer than given.
func (d doubter) terms(longest int64) float64 {
	edges := int64(d.facts.edges)
	if !d.mayShrink {
		edges = min(edges, int64(d.lengthless)+longest/d.shortest)
	}
	if d.VertexWeight != nil {
		return float64(2*edges + 1)
	}
	return float64(edges)
}

// doubt returns by how much a candidate, which is no longer than given, can beat one that seemed at least as good.
// Cancellation is in the units of a value.
func (d doubter) doubt(value, cancellation float64, longest int64) float64 {
	const candidates = 2 // The answer may have seemed better than it is, and its rival worse.
	share := candidates * (d.terms(longest) + extraRoundings) * core.Roundoff
	doubt := float64(share*math.Abs(value)) + float64(share*cancellation)
	if d.Objective == core.Density && d.facts.smallestMagnitude < leastPriceable {
		doubt += underflow
	}
	return doubt
}

// asValue returns the most that some weight adds to the value of a candidate.
func (d doubter) asValue(weight float64) float64 { return d.Value(weight, max(d.Min, d.shortest)) }

// leastDoubt returns the doubt about an algorithm's candidate of some value and length. It tries ever dearer
// arguments, until the doubt is no more than is allowed.
func (d doubter) leastDoubt(value float64, length int64, result core.Result, allowed float64) float64 {
	if d.facts.gains.total == 0 && value == 0 && d.facts.smallestMagnitude >= leastPriceable {
		return 0 // No candidate weighs more than nothing.
	}
	cancellation := min(d.asValue(d.anyCancellation(d.Max)), d.cancellationPerLength())
	if result.OnlySlack {
		cancellation = 0
	}
	doubt := func() float64 { return d.doubt(value, cancellation, d.Max) + d.asValue(result.Slack) }
	if doubt() <= allowed {
		return doubt()
	}

	var leastGain float64 // by which one candidate can beat another
	if scale, areDecimals := core.DecimalScale(d.Weight, d.VertexWeight); areDecimals {
		leastGain = d.Value(d.Value(1/scale, length), d.Max)
		if scale == 1 {
			cancellation = 0 // Sums of whole numbers are exact.
		}
	}
	needsMore := func() bool { return cancellation > 0 && doubt() > allowed && doubt() >= leastGain }
	if needsMore() && d.onlyPaths() {
		cancellation = min(cancellation, d.asValue(d.pathCancellation()))
	}
	if needsMore() {
		cancellation = min(cancellation, d.rivalCancellation(value))
	}
	if doubt() < leastGain {
		return 0
	}
	return doubt()
}

// onlyPaths reports whether every candidate is a path in a forest.
func (d doubter) onlyPaths() bool { return !d.facts.cyclic && (d.Path || !d.facts.branches) }
