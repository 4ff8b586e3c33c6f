package engine_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"heartwood/engine"
	"heartwood/internal/treetest"
)

func TestMain(m *testing.M) { treetest.Main(m, 3000) }

func TestSubtreesAgainstEnumeration(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		tree, p := treetest.Case(t, engine.Subtree, 9)
		answer, err := engine.Solve(t.Context(), tree, p)
		if err != nil {
			t.Fatal(err)
		}
		checkAgainst(t, enumerate(tree, p), tree, p, answer)
	})
}

func checkAgainst(t *rapid.T, all []candidate, tree engine.Tree, p engine.Problem, answer engine.Answer) {
	best := math.Inf(-1)
	var below, above []int64
	for _, c := range all {
		switch {
		case c.fits(p):
			best = max(best, c.value)
		case p.Min != nil && c.tenths < tenths(*p.Min):
			below = append(below, c.tenths)
		default:
			above = append(above, c.tenths)
		}
	}
	if answer.Feasible != !math.IsInf(best, -1) || answer.Feasible && !near(answer.Value, best) {
		t.Fatalf("want %v, got %+v\nfor %+v\non %v", best, answer, p, tree)
	}
	if answer.Feasible {
		checkEdges(t, tree, p, answer)
		return
	}
	var nearest []string
	if below != nil {
		nearest = append(nearest, engine.NewDecimal(slices.Max(below), -1).String())
	}
	if above != nil {
		nearest = append(nearest, engine.NewDecimal(slices.Min(above), -1).String())
	}
	if want := fmt.Sprintf(" %s.", strings.Join(nearest, " and ")); answer.Reason == "" || nearest != nil && !strings.HasSuffix(answer.Reason, want) {
		t.Fatalf("%s: the nearest lengths are%s The reason is %q\nfor %+v\non %v", answer.Algorithm, want, answer.Reason, p, tree)
	}
}

func TestVertexNumbersDoNotChangeTheAnswer(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		tree, p := treetest.Case(t, engine.Subtree, 14)
		mirrored := engine.Tree{Names: slices.Clone(tree.Names)}
		slices.Reverse(mirrored.Names)
		for _, e := range tree.Edges {
			e.From, e.To = len(tree.Names)-1-e.From, len(tree.Names)-1-e.To
			mirrored.Edges = append(mirrored.Edges, e)
		}
		a, errA := engine.Solve(t.Context(), tree, p)
		b, errB := engine.Solve(t.Context(), mirrored, p)
		if errA != nil || errB != nil || !slices.Equal(a.Edges, b.Edges) {
			t.Fatalf("edges %v (%v) became %v (%v)", a.Edges, errA, b.Edges, errB)
		}
	})
}
