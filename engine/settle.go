package engine

import (
	"math"
	"slices"

	"heartwood/engine/internal/core"
	"heartwood/engine/internal/exact"
)

// Up to strictEdges, exact arithmetic is instant, and so Auto allows itself no doubt at all.
const strictEdges = 12

const (
	roundingWarning = "The weights differ so much in size, or cancel so nearly, that their sums lose digits, " +
		"and a better answer may have been missed."
	missedWarning = "This method's sums lose digits on these weights, and it has missed a better answer, " +
		"which has the value of the bound. The auto method finds it."
	nearTieWarning = "The bound is within rounding of the value, but that is no proof: " +
		"the weights are not multiples of a unit that is large enough to rule out a difference so small."
)

// nearTie is the gap between value and bound, as a share of the value, below which they look the same.
const nearTie = 1e-11

// settle makes an answer keep the promises of Answer.Exact and Answer.Bound, whatever its algorithm has rounded. If
// the doubt is too great, it solves the problem again in exact arithmetic, or failing that withdraws the proof.
//
// Only if mayReplace does a better candidate take the place of the algorithm's own.
func (in instance) settle(a *Answer, result core.Result, f facts, mayReplace bool) error {
	if in.Objective == core.Bottleneck || result.Infeasible() || !a.finite() {
		return nil // Nothing was added up, or nothing can be said.
	}
	d := newDoubter(in.Instance, f)
	if result.Unproved {
		in.widenBound(a, result, d)
		return nil
	}

	length := in.lengthOf(a.Edges)
	value := in.Value(a.Weight, length)
	tolerance := d.tolerance(value)
	allowed := tolerance
	if mayReplace && f.edges <= strictEdges {
		allowed = 0
	}
	doubt := d.leastDoubt(value, length, result, allowed)
	if doubt <= allowed {
		return nil
	}

	better, finished, err := in.improve(a.Edges, f)
	switch {
	case err != nil && !f.cyclic: // A search that is cancelled still answers.
		return err
	case !finished && doubt > tolerance:
		a.withdrawProof(above(a.Value+in.userValue(doubt)), roundingWarning)
	case better == nil:
	case mayReplace:
		in.measure(a, better.Edges())
		a.Bound = a.Value
	case in.Value(better.Weight(), better.Length)-value+underflow > tolerance/2: // The rest is for rounding.
		a.withdrawProof(above(better.Weight()/in.divisor(better.Length)), missedWarning)
	}
	return nil
}

// widenBound allows for rounding in the bound of an answer whose algorithm has run out of its budget.
func (in instance) widenBound(a *Answer, result core.Result, d doubter) {
	if a.Feasible && a.Bound-a.Value <= nearTie*math.Abs(a.Value) {
		*a = a.warning(nearTieWarning)
	}
	if _, areDecimals := core.DecimalScale(in.Weight, in.VertexWeight); areDecimals {
		return // The algorithm has worked in whole numbers.
	}
	bound := result.Bound
	if a.Feasible {
		bound = max(bound, in.Value(a.Weight, in.lengthOf(a.Edges)))
	}
	tolerance := d.tolerance(bound)
	doubt := d.leastDoubt(bound, in.Max, result, tolerance)
	a.Bound = above(a.Bound + in.userValue(doubt))
	if doubt > tolerance {
		*a = a.warning(roundingWarning)
	}
}

// improve looks for a better candidate than some edges, in exact arithmetic. It may give up unfinished.
func (in instance) improve(edges []int, f facts) (better *exact.Candidate, finished bool, err error) {
	better, err = core.Run(in.Instance, func(in *core.Instance) (*exact.Candidate, error) {
		var levels []*exact.Candidate
		levels, finished = exact.Profile(in, f.cyclic)
		if !finished {
			return nil, nil
		}
		return exact.Improve(in, levels, edges), nil
	})
	return better, finished, err
}

// divisor returns what the weight of a candidate of some length is divided by, to give the user's value.
func (in instance) divisor(length int64) float64 {
	if in.Objective == core.Density {
		return in.grid.decimal(length).Float()
	}
	return 1
}

func (a *Answer) withdrawProof(bound float64, why string) {
	a.Exact = false
	a.Bound = bound
	*a = a.warning(why)
}

// above returns a number that is greater than x by more than the few roundings that have gone into x.
func above(x float64) float64 {
	const roundings = 4
	return math.Nextafter(x+float64(roundings*core.Roundoff*math.Abs(x)), math.Inf(1))
}

// withRoundingWarningsOf returns the answer with what another says about rounding, unless it says so already.
func (a Answer) withRoundingWarningsOf(other Answer) Answer {
	for _, sentence := range []string{roundingWarning, missedWarning, nearTieWarning} {
		if slices.Contains(other.Warnings, sentence) && !slices.Contains(a.Warnings, sentence) {
			a = a.warning(sentence)
		}
	}
	return a
}
