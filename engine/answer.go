package engine

import (
	"errors"
	"math"
	"slices"

	"heartwood/engine/internal/core"
	"heartwood/engine/internal/exact"
)

// An Answer is the best candidate, or the reason why there is none.
type Answer struct {
	Feasible bool
	Reason   string // why nothing is feasible, as a sentence

	Value  float64 // of the objective
	Weight float64 // of the edges and their vertices
	Length Decimal
	Edges  []int // indices into Tree.Edges, ascending

	// Exact says that the answer is proved optimal, or else that it is proved that nothing is feasible.
	//
	// No candidate then beats the edges by more than n × 2⁻⁴⁴ of their value, where n is the number of weights in
	// the input. That is in exact arithmetic, however the weights cancel. Weights of at most twelve decimals
	// may count as they are written, so that 0.1 + 0.2 ties with 0.3.
	Exact bool
	Bound float64 // Value if the answer is exact; otherwise no candidate has a greater value

	Algorithm string   // the one that ran; never Auto
	Work      int64    // the elementary operations that it counted
	Warnings  []string // sentences

	RunnersUp []Answer // from SolveTop: the second answer, the third and so on, all feasible
}

// Ranked lists the answer and its runners-up, or nothing if it is not feasible.
func (a Answer) Ranked() []Answer {
	if !a.Feasible {
		return nil
	}
	runnersUp := a.RunnersUp
	a.RunnersUp = nil
	return append([]Answer{a}, runnersUp...)
}

// RankedEdges lists the edges of each answer of Ranked.
func (a Answer) RankedEdges() (edges [][]int) {
	for _, ranked := range a.Ranked() {
		edges = append(edges, ranked.Edges)
	}
	return edges
}

// answer restates an algorithm's result in the user's terms. It leaves Work at 0.
func (in instance) answer(by algorithm, result core.Result) Answer {
	a := Answer{Exact: !result.Unproved, Algorithm: by.name, Warnings: in.warnings}
	switch {
	case len(result.Edges) > 0:
		in.measure(&a, result.Edges)
		a.Bound = a.Value
		if result.Unproved {
			a.Bound = max(a.Value, in.userValue(result.Bound))
		}
	case result.Unproved:
		a.Bound = in.userValue(result.Bound)
		a.Reason = in.whyNothingWasFound()
	default:
		a.Reason = in.whyNothingFits(result.Nearest)
	}
	return a
}

// measure makes the given edges the answer's candidate. It derives the figures from the edges alone, so
// that they do not depend on the algorithm's order of adding.
func (in instance) measure(a *Answer, edges []int) {
	slices.Sort(edges)
	a.Feasible = true
	a.Edges = edges
	a.Weight = in.weightOf(edges)
	a.Length = in.grid.decimal(in.lengthOf(edges))
	switch in.Objective {
	case core.Density:
		a.Value = a.Weight / a.Length.Float()
	case core.Weight:
		a.Value = a.Weight
	case core.Bottleneck:
		a.Value = in.bottleneckOf(edges)
	}
}

// weightOf adds up the weights of some edges and of their ends, to the last digit. It goes by the order of the
// edges, so that the sum does not depend on how the vertices are numbered.
func (in instance) weightOf(edges []int) float64 {
	var sum core.Sum
	var lost float64
	add := func(weight float64) {
		var dropped float64
		sum, dropped = sum.Plus(weight)
		lost += dropped
	}
	for _, edge := range edges {
		add(in.Weight[edge])
	}
	if in.VertexWeight != nil {
		counted := make([]bool, in.Vertices())
		for _, edge := range edges {
			for _, v := range in.Ends[edge] {
				if !counted[v] {
					counted[v] = true
					add(in.VertexWeight[v])
				}
			}
		}
	}
	total := sum.Minus(core.Sum{})
	if lost > core.Roundoff*math.Abs(total) {
		return exact.Weigh(in.Instance, edges)
	}
	return total
}

// lengthOf returns the total length of some edges, in units of the grid.
func (in instance) lengthOf(edges []int) int64 {
	var total int64
	for _, edge := range edges {
		total += in.Length[edge]
	}
	return total
}

// bottleneckOf returns the smallest weight among some edges.
func (in instance) bottleneckOf(edges []int) float64 {
	smallest := math.Inf(1)
	for _, edge := range edges {
		smallest = min(smallest, in.Weight[edge])
	}
	return smallest
}

var errAnswerOverflows = errors.New("the best candidate's weight, value or bound is beyond " + largestFloat)

// finite reports whether none of the answer's figures has overflowed.
func (a Answer) finite() bool {
	return isFinite(a.Value) && isFinite(a.Weight) && isFinite(a.Bound)
}

func isFinite(x float64) bool { return !math.IsNaN(x) && !math.IsInf(x, 0) }
