package engine_test

import (
	"context"
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"heartwood/engine"
	"heartwood/internal/dev/treetest"
	"heartwood/internal/text/words"
)

func TestMain(m *testing.M) { treetest.Main(m, 3000) }

// fitting returns the problem under each method that fits it, auto first. The tests that go through it
// cover a new line of the table of algorithms without being edited.
func fitting(tree engine.Tree, p engine.Problem) (posed []engine.Problem) {
	misfits := engine.Misfits(tree, p)
	for _, name := range append([]string{engine.Auto}, engine.Algorithms()...) {
		if misfits[name] == "" {
			p.Algorithm = name
			posed = append(posed, p)
		}
	}
	return posed
}

// anyCase draws a forest of at most so many edges, and a problem of either shape on it.
func anyCase(t *rapid.T, mostEdges int) (engine.Tree, engine.Problem) {
	shape := rapid.SampledFrom([]engine.Shape{engine.Subtree, engine.Path}).Draw(t, "shape")
	return eitherCase(t, shape, mostEdges)
}

func TestEveryMethodAgainstEnumeration(t *testing.T) {
	tried := map[string]int{}
	for _, shape := range []engine.Shape{engine.Subtree, engine.Path, engine.Path} {
		rapid.Check(t, func(t *rapid.T) {
			tree, p := treetest.Case(t, shape, 9)
			all := enumerate(tree, p)
			for _, p := range fitting(tree, p) {
				answer, err := engine.Solve(t.Context(), tree, p)
				if err != nil {
					t.Fatal(err)
				}
				checkAgainst(t, all, tree, p, answer)
				if answer.Feasible {
					tried[answer.Algorithm]++
				}
			}
		})
	}
	for _, name := range append(engine.Algorithms(), "arms") {
		if tried[name] < 100 {
			t.Errorf("%s had only %d feasible cases", name, tried[name])
		}
	}
}

func TestProfileAgainstEnumeration(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		tree, p := anyCase(t, 8)
		entries := p
		entries.Min = nil
		if p.Objective == engine.Density {
			entries.Objective = engine.Weight
		}
		best := map[int64]float64{}
		for _, c := range enumerate(tree, entries) {
			if held, known := best[c.tenths]; c.fits(entries) && (!known || c.value > held) {
				best[c.tenths] = c.value
			}
		}
		var want []engine.Level
		for _, length := range slices.Sorted(maps.Keys(best)) {
			want = append(want, engine.Level{Length: engine.NewDecimal(length, -1), Weight: best[length]})
		}
		if got, err := engine.Profile(t.Context(), tree, p); err != nil || !slices.Equal(got, want) {
			t.Fatalf("want %v, got %v, %v", want, got, err)
		}
	})
}

// agree solves a problem by every method that fits, and compares the values.
func agree(t fataler, tree engine.Tree, p engine.Problem) {
	t.Helper()
	var first engine.Answer
	for i, p := range fitting(tree, p) {
		answer, err := engine.Solve(context.Background(), tree, p)
		if i == 0 {
			first = answer
		}
		if err != nil || answer.Reason != first.Reason || !near(answer.Value, first.Value) {
			t.Fatalf("%s has %v %q, %s has %v %q (%v) for %s",
				first.Algorithm, first.Value, first.Reason,
				p.Algorithm, answer.Value, answer.Reason, err, words.Goal(p))
		}
		if answer.Feasible {
			checkEdges(t, tree, p, answer)
		}
	}
}

func TestMethodsAgreeOnMiddlingTrees(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		tree, p := treetest.Case(t, engine.Path, 90)
		if p.Min != nil && p.Max != nil {
			// Few paths are as long as the windows that suit subtrees.
			p.Min = new(engine.NewDecimal(tenths(*p.Min)/6, -1))
			p.Max = new(engine.NewDecimal(tenths(*p.Max)/6, -1))
		}
		if len(tree.Edges) > 24 {
			agree(t, tree, p)
		}
	})
}

func TestMethodsAgreeOnThousandsOfVertices(t *testing.T) {
	for _, shape := range treetest.Shapes {
		for _, longest := range []int{1, 20} {
			tree := treetest.Grow(shape, 3000, longest, 7)
			for i := range tree.Edges {
				tree.Edges[i].Weight -= 400
			}
			for _, p := range []engine.Problem{
				{},
				{Objective: engine.Weight},
				{Shape: engine.Path},
				{Shape: engine.Path, Objective: engine.Weight},
			} {
				for _, window := range [][2]string{{"2", "2"}, {"7", "11"}, {"30", "100"}} {
					p.Min, p.Max = dec(window[0]), dec(window[1])
					agree(t, tree, p)
				}
			}
		}
	}
}

// checkAgainst fails unless the answer is the best of all candidates, or else names the nearest lengths.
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
	want := fmt.Sprintf(" %s.", strings.Join(nearest, " and "))
	if answer.Reason == "" || nearest != nil && !strings.HasSuffix(answer.Reason, want) {
		t.Fatalf("%s: the nearest lengths are%s The reason is %q\nfor %+v\non %v",
			answer.Algorithm, want, answer.Reason, p, tree)
	}
}

func TestVertexNumbersDoNotChangeTheAnswer(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		tree, p := anyCase(t, 14)
		mirrored := engine.Tree{Names: slices.Clone(tree.Names), VertexWeights: slices.Clone(tree.VertexWeights)}
		slices.Reverse(mirrored.Names)
		slices.Reverse(mirrored.VertexWeights)
		for _, e := range tree.Edges {
			e.From, e.To = len(tree.Names)-1-e.From, len(tree.Names)-1-e.To
			mirrored.Edges = append(mirrored.Edges, e)
		}
		for _, p := range fitting(tree, p) {
			a, errA := engine.Solve(t.Context(), tree, p)
			b, errB := engine.Solve(t.Context(), mirrored, p)
			if errA != nil || errB != nil || !slices.Equal(a.Edges, b.Edges) {
				t.Fatalf("%s: edges %v (%v) became %v (%v)", p.Algorithm, a.Edges, errA, b.Edges, errB)
			}
		}
	})
}
