package bounds

import (
	"math"
	"slices"
	"testing"

	"heartwood/engine/internal/core"
)

// These tests check the numbers of the examples in docs/algorithms.md.

func TestTheExampleOfARelaxation(t *testing.T) {
	const a, b, c, d, e, f = 0, 1, 2, 3, 4, 5
	const price = 2
	in := &core.Instance{
		Graph:     core.NewGraph(6, [][2]int{{a, b}, {b, c}, {c, d}, {b, e}, {e, f}}),
		Weight:    []float64{9, 8, 1, 1, 7},
		Length:    []int64{2, 3, 1, 3, 2},
		Objective: core.Weight,
		Max:       6,
		Through:   core.None,
		Meter:     core.NewMeter(t.Context(), nil),
	}
	expect := func(what string, got, want float64) {
		t.Helper()
		if math.Abs(got-want) > 1e-9 {
			t.Errorf("%s is %v, want %v", what, got, want)
		}
	}
	s := newSearch(in, fullBudget, true)
	tree := s.rootForest(weighting{edges: in.Weight}, nil)[0]

	r := s.relaxAndOffer(tree, price, false)
	threshold := s.Threshold(tree.length, price)
	expect("the greatest profit", r.profit, 7)
	expect("the upper bound", s.UpperBound(tree.length, price, r.profit), 19)
	expect("the incumbent", s.Value, 17)
	expect("the threshold", threshold, 6)

	expect("the number of survivors", float64(s.markSurvivors(tree, threshold, false)), 3)
	profitWith := []float64{7, 7, 6, 5, 5}
	for i := 1; i < len(tree.nodes); i++ {
		expect("the greatest profit with an edge", s.edgeProfit[i], profitWith[tree.nodes[i].edge])
	}

	s.solveSurvivors(tree, price, false)
	expect("the optimum", s.Value, 18)
}

func TestTheExampleOfDominance(t *testing.T) {
	in := &core.Instance{Objective: core.Weight, Min: 4, Max: 6, Meter: core.NewMeter(t.Context(), nil)}
	w := listWalk{
		search:      newSearch(in, fullBudget, true),
		maxWidth:    maxStates,
		profitAhead: []float64{0},
		lengthAhead: []int64{in.Max},
	}
	odd := []state{{length: 1, weight: 5}, {length: 3, weight: 6}, {length: 5, weight: 8}}
	even := []state{{length: 2, weight: 3}, {length: 4, weight: 9}}
	want := []state{{length: 1, weight: 5}, {length: 3, weight: 6}, {length: 4, weight: 9}}
	if got := w.merge(odd, even, 0); !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
