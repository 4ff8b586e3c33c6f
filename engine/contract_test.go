package engine_test

import (
	"context"
	"errors"
	"fmt"
	"reflect"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"heartwood/engine"
	"heartwood/engine/step"
	"heartwood/internal/dev/treetest"
)

// These tests hold every line of the table of algorithms to what the rest of the program expects of it.

func TestObservingAMethodChangesNothing(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		tree, p := anyCase(t, 7)
		for _, p := range fitting(tree, p) {
			var steps []step.Step
			observer := engine.WithObserver(func(s step.Step) { steps = append(steps, s) })
			observed, err := engine.Solve(t.Context(), tree, p, observer)
			plain, _ := engine.Solve(t.Context(), tree, p)
			if err != nil || !reflect.DeepEqual(observed, plain) {
				t.Fatalf("%s: %+v became %+v, %v", p.Algorithm, plain, observed, err)
			}
			if _, isGrid := steps[0].(step.Grid); !isGrid {
				t.Fatalf("%s began with %T", p.Algorithm, steps[0])
			}
			if p.Algorithm != engine.Auto && observed.Feasible && (len(steps) == 1 || observed.Work == 0) {
				t.Fatalf("%s reported %d steps and counted %d operations", p.Algorithm, len(steps), observed.Work)
			}
		}
	})
}

func TestMisfitsCheckAndSolveRefuseAlike(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		tree, p := anyCase(t, 7)
		if rapid.Bool().Draw(t, "network") {
			tree, p = networkCase(t)
		}
		for name, why := range engine.Misfits(tree, p) {
			p.Algorithm = name
			_, err := engine.Solve(t.Context(), tree, p)
			if err == nil || !strings.Contains(err.Error(), why) || fmt.Sprint(engine.Check(tree, p)) != err.Error() {
				t.Fatalf("%s %s, but Solve gives %v and Check %v", name, why, err, engine.Check(tree, p))
			}
		}
	})
}

func TestEveryMethodThatTakesCyclesGivesACandidate(t *testing.T) {
	// The heaviest three edges are the ring, which is no subtree.
	network := treetest.Parse("a b 5 1, b c 6 1, c a 7 1, c d 1 1")
	for _, p := range fitting(network, upgrade(3)) {
		a, err := engine.Solve(t.Context(), network, p)
		if err != nil || a.Value != 14 || !isCandidate(network, p, a) {
			t.Errorf("%s: %+v, %v", p.Algorithm, a, err)
		}
	}
}

func TestACancelledContextIsAnErrorEvenWithoutEdges(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	for _, text := range []string{"a", "a b 1 1"} {
		if _, err := engine.Solve(ctx, treetest.Parse(text), engine.Problem{}); !errors.Is(err, context.Canceled) {
			t.Errorf("%q: %v", text, err)
		}
	}
}

func TestAutoTakesEachOfItsRoutes(t *testing.T) {
	star := treetest.Parse("a b 1 1, a c 1 1, a d 1 1")
	largeStar := treetest.Grow("star", 300, 1, 1)
	for _, c := range []struct {
		want    string
		tree    engine.Tree
		problem engine.Problem
	}{
		{"centroid", star, engine.Problem{}},
		{"match", star, engine.Problem{Shape: engine.Path}},
		{"spine", star, engine.Problem{Shape: engine.Path, Objective: engine.Weight}},
		{"arms", star, engine.Problem{Shape: engine.Path, Objective: engine.Bottleneck}},
		{"arms", largeStar, engine.Problem{Shape: engine.Path}},
		{"bounds", largeStar, engine.Problem{}},
		{"segment", treetest.Grow("chain", 300, 1, 1), engine.Problem{}},
		{"brute", treetest.Parse("a b 1e-260 1.00001, a c 1 1, a d 1 1"), engine.Problem{}},
		{"search", treetest.Parse("a b 1 1, b c 1 1, c a 1 1"), engine.Problem{Cycles: engine.Search}},
	} {
		if a, err := engine.Solve(t.Context(), c.tree, c.problem); err != nil || a.Algorithm != c.want {
			t.Errorf("want %s, got %q, %v", c.want, a.Algorithm, err)
		}
	}
}
