package engine_test

import (
	"math"
	"reflect"
	"testing"

	"pgregory.net/rapid"

	"heartwood/engine"
	"heartwood/engine/step"
	"heartwood/internal/dev/treetest"
)

func TestObservingPricesChangesNeitherAnswerNorWork(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		tree, p := treetest.Case(t, engine.Subtree, 40)
		want, _ := engine.Solve(t.Context(), tree, p, engine.WithPrices())
		var best step.Incumbent
		observer := engine.WithObserver(func(reported step.Step) {
			switch reported := reported.(type) {
			case step.Pricing:
				best = reported.Best
				reported.Open(reported.Price + 1)
			case step.Outcome:
				best = reported.Best
				if reported.Table != nil {
					reported.Table()
				}
			}
			var weight float64
			for _, edge := range best.Edges {
				weight += tree.Edges[edge].Weight
			}
			if math.Abs(weight-best.Weight) > 1e-9 {
				t.Fatalf("the edges of %+v weigh %v", best, weight)
			}
		})
		got, err := engine.Solve(t.Context(), tree, p, engine.WithPrices(), observer)
		if err != nil || got.Algorithm != "bounds" || !reflect.DeepEqual(got, want) {
			t.Fatalf("got %+v (%v), want %+v", got, err, want)
		}
	})
}

func TestRouteNamesTheAlgorithmThatRuns(t *testing.T) {
	for _, shape := range treetest.Shapes {
		for _, vertices := range []int{201, 202} {
			tree := treetest.Grow(shape, vertices, 3, 1)
			p := engine.Problem{Min: treetest.Decimal("5")}
			a, err := engine.Solve(t.Context(), tree, p)
			if route := engine.Route(tree, p); err != nil || route != a.Algorithm {
				t.Errorf("%s of %d: the route is %q, but %q ran (%v)", shape, vertices, route, a.Algorithm, err)
			}
		}
	}
}

func TestASearchAmongCyclesReportsNoPrices(t *testing.T) {
	graph := treetest.Parse("a b 5 1, b c 3 2, c a 4 1, c d 9 3, d e 1 1, e b 7 2")
	p := engine.Problem{Objective: engine.Weight, Max: treetest.Decimal("5"), Cycles: engine.Search}
	observer := engine.WithObserver(func(reported step.Step) {
		if _, priced := reported.(step.Pricing); priced {
			t.Errorf("got %+v", reported)
		}
	})
	if _, err := engine.Solve(t.Context(), graph, p, observer); err != nil {
		t.Error(err)
	}
}
