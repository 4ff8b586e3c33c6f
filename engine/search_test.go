package engine_test

import (
	"context"
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"heartwood/engine"
	"heartwood/internal/dev/treetest"
)

// networkCase adds edges to a forest, parallel ones too.
func networkCase(t *rapid.T) (engine.Tree, engine.Problem) {
	tree, p := treetest.Case(t, engine.Subtree, 9)
	r := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "chords"), 0))
	factor := []float64{1, 1, math.Pi, 1e-100}[r.IntN(4)]
	for i := r.IntN(9); i > 0 && len(tree.Edges) > 0; i-- {
		e, other := tree.Edges[r.IntN(len(tree.Edges))], tree.Edges[r.IntN(len(tree.Edges))]
		e.From, e.To = r.IntN(len(tree.Names)), r.IntN(len(tree.Names))
		e.Weight = other.Weight + float64(r.IntN(3))/4
		if e.From != e.To {
			tree.Edges = append(tree.Edges, e)
		}
	}
	for i := range tree.Edges {
		tree.Edges[i].Weight *= factor
	}
	p.Cycles = engine.Search
	if p.Objective == engine.Bottleneck {
		p.Objective = engine.Weight
	}
	return tree, p
}

// isCandidate reports whether an answer's edges are a tree that suits the problem. The graph may have cycles.
func isCandidate(graph engine.Tree, p engine.Problem, a engine.Answer) bool {
	own := engine.Tree{Names: graph.Names}
	touched := map[string]bool{}
	for _, edge := range a.Edges {
		e := graph.Edges[edge]
		own.Edges = append(own.Edges, e)
		touched[graph.Names[e.From]] = true
		touched[graph.Names[e.To]] = true
	}
	isTree := own.Validate() == nil && len(touched) == len(own.Edges)+1
	passes := p.Through == "" || touched[p.Through]
	longEnough := p.Min == nil || a.Length.Compare(*p.Min) >= 0
	shortEnough := p.Max == nil || a.Length.Compare(*p.Max) <= 0
	return isTree && passes && longEnough && shortEnough
}

func TestSearchAgainstEnumeration(t *testing.T) {
	searched, unproved := 0, 0
	rapid.Check(t, func(t *rapid.T) {
		tree, p := networkCase(t)
		got, err := engine.Solve(t.Context(), tree, p)
		hasty, _ := engine.Solve(t.Context(), tree, p, engine.WithEffort(2e-6))
		p.Algorithm = "brute"
		want, _ := engine.Solve(t.Context(), tree, p)
		doubt := 0.0
		for _, e := range tree.Edges {
			doubt += 1e-13 * math.Abs(e.Weight)
		}
		if err != nil || !got.Exact || got.Reason != want.Reason || math.Abs(got.Value-want.Value) > doubt {
			t.Fatalf("got %+v (%v), want %+v", got, err, want)
		}
		boundTooLow := hasty.Bound < want.Value-doubt
		valueTooHigh := hasty.Feasible && hasty.Value > want.Value+doubt
		deniesAny := hasty.Exact && !hasty.Feasible
		if want.Feasible && (boundTooLow || valueTooHigh || deniesAny) {
			t.Fatalf("in haste it gets %+v, want %+v", hasty, want)
		}
		if got.Feasible && !isCandidate(tree, p, got) {
			t.Fatalf("%+v is no candidate", got)
		}
		if got.Algorithm == "search" {
			searched++
		}
		if !hasty.Exact {
			unproved++
		}
	})
	if searched < 1000 || unproved < 100 {
		t.Errorf("%d cases had cycles, and haste left %d unproved", searched, unproved)
	}
}

// streets returns a square grid with random weights and equal lengths.
func streets(side int, seed uint64) engine.Tree {
	r := rand.New(rand.NewPCG(seed, 0))
	t := engine.Tree{Names: make([]string, side*side)}
	for v := range t.Names {
		t.Names[v] = fmt.Sprint(v)
		for _, next := range []int{v + 1, v + side} {
			if next < side*side && (next == v+side || next%side != 0) {
				weight := float64(1 + r.IntN(1000))
				t.Edges = append(t.Edges, engine.Edge{From: v, To: next, Weight: weight, Length: *dec("1")})
			}
		}
	}
	return t
}

// upgrade asks for the heaviest subtree of at most so many streets.
func upgrade(edges int) engine.Problem {
	most := engine.NewDecimal(int64(edges), 0)
	return engine.Problem{Objective: engine.Weight, Max: &most, Cycles: engine.Search}
}

func TestSearchOnGridsAgainstEnumeration(t *testing.T) {
	for seed := range uint64(24) {
		grid := streets(4, seed)
		p := upgrade(3 + int(seed%8))
		if seed%3 == 0 {
			p.Objective = engine.Density
			p.Min, p.Max = p.Max, nil
		}
		got, err := engine.Solve(t.Context(), grid, p)
		p.Algorithm = "brute"
		if want, _ := engine.Solve(t.Context(), grid, p); err != nil || !got.Exact || got.Value != want.Value {
			t.Errorf("seed %d: got %+v (%v), want %+v", seed, got, err, want)
		}
	}
}

func TestAStoppedSearchAnswersWithABound(t *testing.T) {
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	var interim engine.Answer
	a, err := engine.Solve(ctx, streets(30, 1), upgrade(150), engine.WithInterim(func(so engine.Answer) {
		interim = so
		stop()
	}))
	hasGap := !a.Exact && a.Feasible && a.Bound > a.Value
	noWorse := a.Value >= interim.Value && a.Bound <= interim.Bound
	if err != nil || !hasGap || interim.Exact || !noWorse || len(a.Edges) != 150 {
		t.Errorf("%+v after %+v: %v", a, interim, err)
	}
}

func TestWhatSearchCannotDoIsRefused(t *testing.T) {
	ring := treetest.Parse("a b 1 1, b c 1 1, c a 1 1")
	for want, p := range map[string]engine.Problem{
		"only the densest and the heaviest subtree": {Shape: engine.Path},
		"solve on a spanning forest":                {Objective: engine.Bottleneck},
		"centroid method needs a forest":            {Algorithm: "centroid"},
	} {
		p.Cycles = engine.Search
		_, err := engine.Solve(t.Context(), ring, p)
		if err == nil || !strings.Contains(err.Error(), want) || fmt.Sprint(engine.Check(ring, p)) != err.Error() {
			t.Errorf("%+v: %v", p, err)
		}
	}
}

// BenchmarkStreetGrids reports how many of five grids are proved, and the widest gap that is left.
func BenchmarkStreetGrids(b *testing.B) {
	for _, size := range [][2]int{{6, 12}, {10, 25}, {15, 40}, {20, 60}, {30, 100}, {50, 200}} {
		b.Run(fmt.Sprintf("%dx%[1]d/%d edges/five grids", size[0], size[1]), func(b *testing.B) {
			for b.Loop() {
				proved, gap := 0.0, 0.0
				for seed := range uint64(5) {
					a, err := engine.Solve(b.Context(), streets(size[0], seed), upgrade(size[1]))
					if err != nil {
						b.Fatal(err)
					}
					gap = math.Max(gap, 100*(a.Bound/a.Value-1))
					if a.Exact {
						proved++
					}
				}
				b.ReportMetric(proved, "proved")
				b.ReportMetric(gap, "%gap")
			}
		})
	}
}

func TestTheSearchKeepsToItsBudgetAndStopsAtTies(t *testing.T) {
	a, err := engine.Solve(t.Context(), streets(140, 1), upgrade(5000), engine.WithEffort(1.0/1024))
	if err != nil || a.Exact || a.Work > 1<<26 {
		t.Errorf("a large grid took %d operations (%v)", a.Work, err)
	}
	all := engine.Tree{Names: make([]string, 12)}
	for v := range all.Names {
		for u := range v {
			all.Edges = append(all.Edges, engine.Edge{From: u, To: v, Weight: 1.0 / 3, Length: *dec("1")})
		}
	}
	a, err = engine.Solve(t.Context(), all, upgrade(6))
	if err != nil || !a.Exact || len(a.Edges) != 6 || a.Work > 1<<24 {
		t.Errorf("%+v, %v", a, err)
	}
}
