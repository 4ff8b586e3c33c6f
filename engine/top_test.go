package engine_test

import (
	"context"
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"heartwood/engine"
	"heartwood/internal/dev/treetest"
)

// without returns the graph less the edges that touch a vertex of some answers.
func without(graph engine.Tree, answers []engine.Answer) engine.Tree {
	taken := map[int]bool{}
	for _, a := range answers {
		for _, edge := range a.Edges {
			taken[graph.Edges[edge].From] = true
			taken[graph.Edges[edge].To] = true
		}
	}
	isGone := func(e engine.Edge) bool { return taken[e.From] || taken[e.To] }
	graph.Edges = slices.DeleteFunc(slices.Clone(graph.Edges), isGone)
	return graph
}

// checkDisjoint fails if two answers share a vertex.
func checkDisjoint(t fataler, graph engine.Tree, ranked []engine.Answer) {
	t.Helper()
	for rank, a := range ranked {
		left := without(graph, ranked[:rank]).Edges
		for _, edge := range a.Edges {
			if !slices.Contains(left, graph.Edges[edge]) {
				t.Fatalf("answer %d has edge %d, which touches an earlier one", rank+1, edge)
			}
		}
	}
}

func TestTopAgainstEnumeration(t *testing.T) {
	long := 0
	rapid.Check(t, func(t *rapid.T) {
		shape := rapid.SampledFrom([]engine.Shape{engine.Subtree, engine.Path}).Draw(t, "shape")
		tree, p := eitherCase(t, shape, 7)
		p.Top = rapid.IntRange(2, 5).Draw(t, "top")
		answer, err := engine.SolveTop(t.Context(), tree, p)
		if err != nil {
			t.Fatal(err)
		}
		ranked := answer.Ranked()
		checkDisjoint(t, tree, ranked)
		for rank := range min(len(ranked)+1, p.Top) {
			best := math.Inf(-1)
			for _, c := range enumerate(without(tree, ranked[:rank]), p) {
				if c.fits(p) {
					best = max(best, c.value)
				}
			}
			if rank == len(ranked) {
				if !math.IsInf(best, -1) {
					t.Fatalf("there are %d answers, but another has %v", rank, best)
				}
				break
			}
			checkEdges(t, tree, p, ranked[rank])
			if !near(ranked[rank].Value, best) {
				t.Fatalf("answer %d has %v, want %v", rank+1, ranked[rank].Value, best)
			}
		}
		if len(ranked) > p.Top {
			t.Fatalf("there are %d answers, want at most %d", len(ranked), p.Top)
		}
		if len(ranked) > 2 {
			long++
		}
	})
	if long < 20 {
		t.Errorf("only %d cases had three answers", long)
	}
}

// Trees of this size are split into many parts, and their small components are bundled.
func TestTopIsAsGoodAsSolvingAllThatIsLeft(t *testing.T) {
	for i, shape := range treetest.Shapes {
		tree := withRandomVertexWeights(treetest.Grow(shape, 400, 3, uint64(i)), -300, 300)
		p := engine.Problem{Min: dec("3"), Max: dec("9"), Top: 25}
		answer, err := engine.SolveTop(t.Context(), tree, p)
		if err != nil {
			t.Fatal(err)
		}
		ranked := answer.Ranked()
		checkDisjoint(t, tree, ranked)
		for rank := range min(len(ranked)+1, p.Top) {
			want, _ := engine.Solve(t.Context(), without(tree, ranked[:rank]), p)
			if want.Feasible != (rank < len(ranked)) || want.Feasible && !near(ranked[rank].Value, want.Value) {
				t.Fatalf("%s: answer %d of %d should be %+v", shape, rank+1, len(ranked), want)
			}
		}
	}
}

func TestTopAmongCyclesKeepsItsBounds(t *testing.T) {
	unproved := 0
	for seed := range uint64(9) {
		grid := streets(4, seed)
		p := upgrade(2 + int(seed%3))
		p.Top = 4
		for _, effort := range []float64{1, 2e-6} {
			answer, err := engine.SolveTop(t.Context(), grid, p, engine.WithEffort(effort))
			ranked := answer.Ranked()
			if err != nil || len(ranked) < 2 {
				t.Fatalf("seed %d: %+v, %v", seed, answer, err)
			}
			checkDisjoint(t, grid, ranked)
			for rank, got := range ranked {
				brute := p
				brute.Algorithm = "brute"
				want, _ := engine.Solve(t.Context(), without(grid, ranked[:rank]), brute)
				wronglyProved := got.Exact && got.Value != want.Value
				if !isCandidate(grid, p, got) || got.Bound < want.Value || wronglyProved || effort == 1 && !got.Exact {
					t.Fatalf("seed %d: answer %d is %+v, want %+v", seed, rank+1, got, want)
				}
				if rank > 0 && !got.Exact {
					unproved++
				}
			}
		}
	}
	if unproved == 0 {
		t.Error("haste left no runner-up unproved")
	}
}

const fourPairs = "a b 9 1, b c 1 1, c d 7 1, d e 1 1, e f 8 1, f g 1 1, g h 6 1"

func TestTopSaysWhyItIsShort(t *testing.T) {
	for _, c := range []struct {
		problem engine.Problem
		answers int
		warning string
	}{
		{engine.Problem{Top: 4}, 4, ""},
		{engine.Problem{Top: engine.MaxTop}, 4, "There are only 4 answers"},
		{engine.Problem{Top: 2, Min: dec("6")}, 1, "There is only one answer: nothing"},
		{engine.Problem{Top: 2, Through: "c"}, 1, "since the first takes c"},
	} {
		a, err := engine.SolveTop(t.Context(), treetest.Parse(fourPairs), c.problem)
		warnings := strings.Join(a.Warnings, " ")
		warnsRightly := strings.Contains(warnings, c.warning) && (warnings == "") == (c.warning == "")
		if err != nil || len(a.Ranked()) != c.answers || !warnsRightly {
			t.Errorf("%+v: %+v, %v", c.problem, a, err)
		}
	}
	for _, top := range []int{-1, engine.MaxTop + 1} {
		_, err := engine.SolveTop(t.Context(), treetest.Parse(fourPairs), engine.Problem{Top: top})
		if err == nil || !strings.Contains(err.Error(), "from 1 to 1000") {
			t.Errorf("top %d: %v", top, err)
		}
	}
}

func TestTopReportsProgressAndStopsWithWhatItHas(t *testing.T) {
	tree := treetest.Parse(fourPairs)
	p := engine.Problem{Top: 4}
	var shares []float64
	whole, _ := engine.SolveTop(t.Context(), tree, p, engine.WithProgress(func(done float64) {
		shares = append(shares, done)
	}))
	if len(shares) == 0 || !slices.IsSorted(shares) || shares[len(shares)-1] >= 1 {
		t.Errorf("the progress was %v", shares)
	}

	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	var interim engine.Answer
	stopped, err := engine.SolveTop(ctx, tree, p, engine.WithInterim(func(a engine.Answer) {
		interim = a
		if len(a.RunnersUp) == 1 {
			cancel()
		}
	}))
	if err != nil || !reflect.DeepEqual(stopped.RunnersUp, whole.RunnersUp[:1]) ||
		!reflect.DeepEqual(stopped, interim) {
		t.Errorf("stopped with %+v (%v) after reporting %+v", stopped, err, interim)
	}
	if !slices.Equal(stopped.Warnings, []string{"The ranking is unfinished, with 2 of 4 answers."}) {
		t.Errorf("the warnings are %q", stopped.Warnings)
	}
}

func BenchmarkTop(b *testing.B) {
	for _, shape := range []string{"chain", "random"} {
		tree := treetest.Grow(shape, engine.MaxEdges+1, 1, 1)
		for name, top := range map[string]int{"best": 1, "ten": 10, "hundred": 100} {
			b.Run(shape+"/"+name, func(b *testing.B) {
				p := engine.Problem{Min: dec("100"), Max: dec("200"), Top: top}
				for b.Loop() {
					if _, err := engine.SolveTop(b.Context(), tree, p); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}
