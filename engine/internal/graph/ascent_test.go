package graph

import (
	"math"
	"slices"
	"testing"

	"heartwood/engine/internal/core"
)

// This test checks the numbers of the example in docs/algorithms.md.
func TestTheExampleOfDualAscent(t *testing.T) {
	const r, a, b = 0, 1, 2
	const ra, rb, ab = 0, 1, 2
	const price = 2
	in := &core.Instance{
		Graph:     core.NewGraph(3, [][2]int{{r, a}, {r, b}, {a, b}}),
		Weight:    []float64{1, 0, 7},
		Length:    []int64{1, 1, 1},
		Objective: core.Weight,
		Max:       2,
		Through:   r,
		Meter:     core.NewMeter(t.Context(), nil),
	}
	in.Index()
	expect := func(what string, got, want float64) {
		t.Helper()
		if math.Abs(got-want) > 1e-9 {
			t.Errorf("%s is %v, want %v", what, got, want)
		}
	}
	s := newSearch(in)
	s.budget.start(0)
	s.offer([]int{rb, ab})
	s.partial.startAt(r)
	s.buildSubgraph()

	profit := s.ascend(price)
	expect("the prize", s.ascent.prize[a], 5)
	expect("the bound on the profit", profit, 4)
	expect("the upper bound", s.UpperBound(s.subgraph.length, price, profit), 8)
	expect("the threshold", s.Threshold(s.subgraph.length, price), 4)
	expect("the reduced cost from r to a", s.ascent.reducedCost[2*ra+1], 0)
	expect("the reduced cost from r to b", s.ascent.reducedCost[2*rb+1], 1)

	s.excludeByReducedCost(price)
	if !slices.Equal(s.decided.trail, []int{rb}) {
		t.Errorf("the excluded edges are %v, want only %v", s.decided.trail, rb)
	}
	s.solveExtensions(s.spanSubgraph(price))
	expect("the optimum", s.Value, 8)
}
