package engine_test

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"heartwood/engine"
	"heartwood/internal/dev/treetest"
)

var dec = treetest.Decimal

func ExampleSolve() {
	tree := engine.Tree{
		Names: []string{"a", "b", "c", "d"},
		Edges: []engine.Edge{
			{From: 0, To: 1, Weight: 1, Length: engine.NewDecimal(1, 0)},
			{From: 1, To: 2, Weight: 8, Length: engine.NewDecimal(1, 0)},
			{From: 1, To: 3, Weight: 7, Length: engine.NewDecimal(2, 0)},
		},
	}
	answer, err := engine.Solve(context.Background(), tree, engine.Problem{Min: new(engine.NewDecimal(2, 0))})
	fmt.Println(answer.Value, answer.Edges, err)
	// Output: 5 [1 2] <nil>
}

// fixtures are the cases that a method is likely to get wrong, most of them from slips in the papers.
// Every method that fits is run on each.
var fixtures = []struct {
	name, tree string
	problem    engine.Problem
	value      float64
}{
	{
		name:    "decimals add exactly",
		tree:    "a b 1 0.1, b c 1 0.2",
		problem: engine.Problem{Objective: engine.Weight, Max: dec("0.3")},
		value:   2,
	},
	{
		name:    "a long edge is not capped at 3L",
		tree:    "a b 50 10, b c 1 2",
		problem: engine.Problem{Min: dec("2")},
		value:   5,
	},
	{
		name:    "weight is not capped at 3L",
		tree:    "a b 1 1, b c 1 1, c d 1 1, d e 1 1",
		problem: engine.Problem{Objective: engine.Weight, Min: dec("1")},
		value:   4,
	},
	{
		name:    "through is not capped at 3L",
		tree:    "a b 0 1, b c 0 1, c d 0 1, d e 8 1",
		problem: engine.Problem{Min: dec("1"), Through: "a"},
		value:   2,
	},
	{
		name:    "a lone vertex is no candidate",
		tree:    "a b -3 0, b c -2 0",
		problem: engine.Problem{Objective: engine.Weight},
		value:   -2,
	},
	{
		name:    "zero lengths add weight to a density",
		tree:    "a b 5 0, b c 1 2",
		problem: engine.Problem{},
		value:   3,
	},
	{
		name:    "the optimum is in the second tree",
		tree:    "a b 1 1, c d 4 1, d e 2 1",
		problem: engine.Problem{Min: dec("2")},
		value:   3,
	},
	{
		name:    "a bound between multiples of the unit",
		tree:    "a b 9 2, b c 1 2",
		problem: engine.Problem{Min: dec("2.1")},
		value:   2.5,
	},
	{
		name:    "bounds far out of range",
		tree:    "a b 2 1",
		problem: engine.Problem{Min: dec("-1e200"), Max: dec("1e200")},
		value:   2,
	},
	{
		name:    "the bottleneck",
		tree:    "a b 5 1, b c 3 1, b d 4 1",
		problem: engine.Problem{Objective: engine.Bottleneck, Min: dec("2")},
		value:   4,
	},
	{
		name:    "a path may not branch",
		tree:    "a b 5 1, a c 4 1, a d 3 1",
		problem: engine.Problem{Shape: engine.Path, Objective: engine.Weight},
		value:   9,
	},
	{
		name:    "a path of exactly L edges",
		tree:    "a b 1 1, b c 2 1, c d 6 1",
		problem: engine.Problem{Shape: engine.Path, Min: dec("3")},
		value:   3,
	},
	{
		name:    "a path of one edge",
		tree:    "a b 1 1, b c 7 1, b d 2 1, b e 3 1",
		problem: engine.Problem{Shape: engine.Path, Min: dec("1")},
		value:   7,
	},
	{
		name:    "a long edge is not capped at 2L",
		tree:    "a b 50 10, b c 1 2",
		problem: engine.Problem{Shape: engine.Path, Min: dec("2")},
		value:   5,
	},
	{
		name:    "helpers alone are no path",
		tree:    "a b -1 1, a c -2 1, a d -3 1, a e -4 1, a f -5 1",
		problem: engine.Problem{Shape: engine.Path, Objective: engine.Weight},
		value:   -1,
	},
	{
		name:    "helpers alone are no subtree",
		tree:    "a b -1 1, a c -2 1, a d -3 1, a e -4 1, a f -5 1",
		problem: engine.Problem{Objective: engine.Weight},
		value:   -1,
	},
	{
		name:    "children keep their weights under a helper",
		tree:    "a b 1 1, a c 2 1, a d 3 1, a e 4 1, a f 5 1",
		problem: engine.Problem{Objective: engine.Weight},
		value:   15,
	},
	{
		name:    "a subtree need not reach a leaf",
		tree:    "a b -9 1, b c 5 1, c d -9 1",
		problem: engine.Problem{Objective: engine.Weight},
		value:   5,
	},
	{
		name:    "the longest nonnegative path",
		tree:    "a b 1 -3, b c 1 2, c d 1 -1, d e 1 2, c f 1 -9",
		problem: engine.Problem{Shape: engine.Path, Objective: engine.Weight, Min: dec("0")},
		value:   4,
	},
	{
		name:    "a path that ends on the spine",
		tree:    "a b -1 1, b c -1 1, c d -1 1, c e -1 1, b f 6 1",
		problem: engine.Problem{Shape: engine.Path, Objective: engine.Weight},
		value:   6,
	},
	{
		name:    "the widest path through a vertex",
		tree:    "a b 9 1, b c 8 1, c d 2 1, d e 3 1",
		problem: engine.Problem{Shape: engine.Path, Objective: engine.Bottleneck, Min: dec("2"), Through: "d"},
		value:   2,
	},
	{
		name:    "a long edge does not swallow the rest",
		tree:    "a b 1e16 1e16, b c 8 2, c d 7 1, d e 3e16 1e16, e f 4 2",
		problem: engine.Problem{Shape: engine.Path, Min: dec("3"), Max: dec("20000000000000001")},
		value:   5,
	},
	{
		name:    "a huge weight does not swallow the rest",
		tree:    "a b -1e299 1, b c 1 1, c d 2 1, d e 4 1, e f 1 1",
		problem: engine.Problem{Shape: engine.Path, Min: dec("2")},
		value:   3,
	},
}

func TestFixtures(t *testing.T) {
	for _, f := range fixtures {
		tree := treetest.Parse(f.tree)
		for _, p := range fitting(tree, f.problem) {
			answer, err := engine.Solve(t.Context(), tree, p)
			if err != nil || !answer.Feasible || !answer.Exact || answer.Value != f.value {
				t.Errorf("%s, by %s: want %v, got %+v, %v", f.name, p.Algorithm, f.value, answer, err)
			}
		}
	}
}

func TestANamedMethodRefusesAndSuggests(t *testing.T) {
	const path = engine.Path
	star := treetest.Parse("a b 1 1, a c 1 2, a d 1 1")
	for _, c := range []struct {
		problem engine.Problem
		want    string
	}{
		{
			problem: engine.Problem{Algorithm: "centroid", Shape: path},
			want:    "the centroid method finds subtrees, not paths: use match or auto",
		},
		{
			problem: engine.Problem{Algorithm: "knapsack", Objective: engine.Bottleneck},
			want:    "the knapsack method adds weights up, and cannot find a bottleneck: use centroid or auto",
		},
		{
			problem: engine.Problem{Algorithm: "topology", Shape: path},
			want:    "the topology method needs equal lengths: use match or auto",
		},
		{
			problem: engine.Problem{Algorithm: "match", Shape: path, Objective: engine.Weight},
			want:    "the match method finds only the densest path: use spine or auto",
		},
		{
			problem: engine.Problem{Algorithm: "segment"},
			want:    "the segment method needs a chain, without branches: use centroid or auto",
		},
		{
			problem: engine.Problem{Algorithm: "spine", Shape: path, Objective: engine.Weight, Through: "a"},
			want:    "the spine method cannot be made to pass through a vertex: use brute or auto",
		},
	} {
		if _, err := engine.Solve(t.Context(), star, c.problem); err == nil || err.Error() != c.want {
			t.Errorf("want %q, got %v", c.want, err)
		}
	}
	misfits := engine.Misfits(treetest.Grow("star", 26, 1, 1), engine.Problem{})
	if why := misfits["brute"]; why != "takes at most 24 edges" {
		t.Errorf("brute %s", why)
	}
}

func TestSumsThatLoseDigitsAreNotCalledExact(t *testing.T) {
	tree := treetest.Parse("a b -1e299 1, b c -1e200 1, c d 1 1, d e 7 1, e f 2 1")
	p := engine.Problem{Shape: engine.Path}
	if answer, err := engine.Solve(t.Context(), tree, p); err != nil || answer.Value != 7 || !answer.Exact {
		t.Errorf("auto: %+v, %v", answer, err)
	}
	p.Algorithm = "segment"
	if answer, err := engine.Solve(t.Context(), tree, p); err != nil || answer.Exact || answer.Bound < 7 {
		t.Errorf("segment: %+v, %v", answer, err)
	}
}

func TestReasons(t *testing.T) {
	for _, c := range []struct {
		tree    string
		problem engine.Problem
		want    string
	}{
		{
			tree:    "a",
			problem: engine.Problem{},
			want:    "There are no edges.",
		},
		{
			tree:    "a b 1 1, c",
			problem: engine.Problem{Through: "c"},
			want:    "No edge touches c.",
		},
		{
			tree:    "a b 1 0",
			problem: engine.Problem{},
			want:    "Every subtree has length 0, and a density needs a positive length.",
		},
		{
			tree:    "a b 1 2, b c 1 5",
			problem: engine.Problem{Min: dec("3"), Max: dec("4")},
			want:    "No subtree has a length from 3 to 4. The nearest lengths are 2 and 5.",
		},
		{
			tree:    "a b 1 2",
			problem: engine.Problem{Min: dec("3"), Through: "a"},
			want:    "No subtree through a has a length of at least 3. The longest has length 2.",
		},
		{
			tree:    "a b 1 0.3, b c 1 0.30000000000000001",
			problem: engine.Problem{Shape: engine.Path, Max: dec("0.1")},
			want:    "No path has a length of at most 0.1. The shortest with a density has length 0.3.",
		},
		{
			tree:    "a b 1 2",
			problem: engine.Problem{Objective: engine.Weight, Max: dec("-1")},
			want:    "No subtree has a length of at most -1. The shortest has length 2.",
		},
	} {
		answer, err := engine.Solve(t.Context(), treetest.Parse(c.tree), c.problem)
		if err != nil || answer.Feasible || answer.Reason != c.want {
			t.Errorf("%s: want %q, got %q, %v", c.tree, c.want, answer.Reason, err)
		}
	}
}

func TestBadInputNamesItsCause(t *testing.T) {
	parse := treetest.Parse
	notANumber := engine.Tree{Names: []string{"a", "b"}, Edges: []engine.Edge{{To: 1, Weight: math.NaN()}}}
	for _, c := range []struct {
		tree    engine.Tree
		problem engine.Problem
		want    string
	}{
		{parse("a b 1 1, b c 1 1, c a 1 1"), engine.Problem{}, "cycle c – b – a – c"},
		{parse("a a 1 1"), engine.Problem{}, "joins a to itself"},
		{parse("a b 1 -1"), engine.Problem{}, "length of a–b is -1"},
		{parse("a b 1 1"), engine.Problem{Through: "z"}, `no vertex "z"`},
		{parse("a b 1 1"), engine.Problem{Min: dec("2"), Max: dec("1")}, "least length, 2, is above the greatest, 1"},
		{parse("a b 1 1"), engine.Problem{Objective: "mass"}, `unknown objective "mass"`},
		{parse("a b 1e299 1e-299"), engine.Problem{}, "beyond 1.8e308"},
		{parse("a b 1 1e-9, b c 1 100"), engine.Problem{Algorithm: "centroid"}, "limit of 1 GB"},
		{parse("a b 1 1e-9, b c 1 100"), engine.Problem{Algorithm: "knapsack"}, "limit of 1 GB"},
		{engine.Tree{Names: []string{"a", "a"}}, engine.Problem{Through: "a"}, "several vertices"},
		{engine.Tree{Edges: []engine.Edge{{To: 1}}}, engine.Problem{}, "there are 0 vertices"},
		{notANumber, engine.Problem{}, "weight of a–b is NaN"},
		{engine.Tree{Edges: make([]engine.Edge, engine.MaxEdges+1)}, engine.Problem{}, "limit of 1,000,000 edges"},
	} {
		_, err := engine.Solve(t.Context(), c.tree, c.problem)
		if err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("want an error with %q, got %v", c.want, err)
		}
	}
}

func TestLengthsThatCannotBeKeptAreRoundedWithAWarning(t *testing.T) {
	heaviestPath := engine.Problem{Shape: engine.Path, Objective: engine.Weight}
	answer, err := engine.Solve(t.Context(), treetest.Parse("a b 5 1e-19, b c -1 1"), heaviestPath)
	if err != nil || answer.Value != 5 {
		t.Errorf("got %+v, %v", answer, err)
	}
	heaviestSubtree := engine.Problem{Objective: engine.Weight}
	answer, err = engine.Solve(t.Context(), treetest.Parse("a b 1 1e-30, b c 1 2"), heaviestSubtree)
	if err != nil || answer.Value != 2 || answer.Length != *dec("2") || len(answer.Warnings) != 1 {
		t.Fatalf("got %+v, %v", answer, err)
	}
}

func TestProgressRisesAndCancellingStops(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	var seen []float64
	p := engine.Problem{Algorithm: "centroid", Min: dec("1000"), Max: dec("2000")}
	_, err := engine.Solve(ctx, treetest.Grow("random", 3000, 20, 1), p, engine.WithProgress(func(done float64) {
		seen = append(seen, done)
		if len(seen) == 3 {
			cancel()
		}
	}))
	if !errors.Is(err, context.Canceled) || len(seen) != 3 || !slices.IsSorted(seen) || seen[0] <= 0 || seen[2] >= 1 {
		t.Fatalf("progress %v, error %v", seen, err)
	}
}

func TestTheCapBoundsTheWork(t *testing.T) {
	work := func(most string) int64 {
		p := engine.Problem{Algorithm: "centroid", Min: dec("10"), Max: dec(most)}
		answer, err := engine.Solve(t.Context(), treetest.Grow("random", 2000, 1, 1), p)
		if err != nil {
			t.Fatal(err)
		}
		return answer.Work
	}
	if below, at, above := work("28"), work("29"), work("1000"); below >= at || at != above {
		t.Fatalf("work for U = 28, 29 and 1000: %d, %d, %d", below, at, above)
	}
}

func TestCheckRefusesALengthThatRoundsToNothing(t *testing.T) {
	tree := treetest.Parse("a b 1 1e-30, b c 1 2")
	p := engine.Problem{Algorithm: "segment"}
	_, refusal := engine.Solve(t.Context(), tree, p)
	if err := engine.Check(tree, p); refusal == nil || err == nil || err.Error() != refusal.Error() {
		t.Errorf("Check says %v, and Solve %v", err, refusal)
	}
}
