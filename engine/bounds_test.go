package engine_test

import (
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"heartwood/engine"
	"heartwood/internal/dev/treetest"
)

func TestAutoTakesLengthsOfAnyFineness(t *testing.T) {
	pruned := 0
	rapid.Check(t, func(t *rapid.T) {
		tree, p := treetest.Case(t, engine.Subtree, 9)
		for i := range tree.Edges {
			if e := &tree.Edges[i]; i%3 == 0 && e.Length.Sign() > 0 {
				e.Length = engine.NewDecimal(int64(math.Round(e.Length.Float()*1e9))+int64(i)-1, -9)
			}
		}
		got, err := engine.Solve(t.Context(), tree, p)
		p.Algorithm = "brute"
		want, _ := engine.Solve(t.Context(), tree, p)
		differs := math.Abs(got.Value-want.Value) > 1e-14*math.Abs(want.Value)
		if err != nil || !got.Exact || got.Reason != want.Reason || differs {
			t.Fatalf("got %+v (%v), want %+v", got, err, want)
		}
		if got.Algorithm == "bounds" {
			pruned++
		}
	})
	if pruned < 100 {
		t.Errorf("auto pruned only %d times", pruned)
	}
}

func TestSubsetSumOutlastsTheBudgetAndSaysSo(t *testing.T) {
	tree := treetest.Grow("star", 70, 1, 1)
	r := rand.New(rand.NewPCG(1, 0))
	for i := range tree.Edges {
		tree.Edges[i].Length = engine.NewDecimal(1e14+r.Int64N(1e14), -14)
		tree.Edges[i].Weight = tree.Edges[i].Length.Float()
	}
	p := engine.Problem{Objective: engine.Weight, Max: treetest.Decimal("40")}
	a, err := engine.Solve(t.Context(), tree, p)
	if err != nil || a.Exact || a.Value < 39.999 || a.Value >= 40 || a.Bound < 40 || a.Bound > 40.0001 {
		t.Errorf("%+v, %v", a, err)
	}
	p.Min = p.Max
	a, err = engine.Solve(t.Context(), tree, p)
	if err != nil || a.Exact || a.Feasible || !strings.Contains(a.Reason, "There may be one") {
		t.Errorf("%+v, %v", a, err)
	}
}

func TestExtremeSizesGiveAnAnswerOrAnError(t *testing.T) {
	tiny := treetest.Parse("a b 1e-260 1.000000001, b c 1 2, b d 2 3")
	a, err := engine.Solve(t.Context(), tiny, engine.Problem{Min: dec("2"), Max: dec("5")})
	if err != nil || a.Value != 2.0/3 {
		t.Errorf("%+v, %v", a, err)
	}
	star := treetest.Grow("star", 70, 1, 1)
	r := rand.New(rand.NewPCG(1, 0))
	for i := range star.Edges {
		star.Edges[i].Weight = 1e200
		star.Edges[i].Length = engine.NewDecimal(1e14+r.Int64N(1e14), -134)
	}
	length := treetest.Decimal("40e-120")
	a, err = engine.Solve(t.Context(), star, engine.Problem{Min: length, Max: length}, engine.WithEffort(0.001))
	if err == nil || !strings.Contains(err.Error(), "beyond 1.8e308") {
		t.Errorf("%+v, %v", a, err)
	}
}
