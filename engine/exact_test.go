package engine_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"heartwood/engine"
	"heartwood/engine/step"
	"heartwood/internal/dev/treetest"
)

// observed keeps auto to the answer of its route, so that the routes are tested, and not only their correction.
var observed = engine.WithObserver(func(step.Step) {})

// hasty leaves no budget for exact arithmetic, so that the bounds on rounding are tested.
var hasty = engine.WithEffort(1e-7)

func warnsOf(a engine.Answer, words string) bool {
	return slices.ContainsFunc(a.Warnings, func(warning string) bool { return strings.Contains(warning, words) })
}

func TestExtremeWeightsAgainstExactEnumeration(t *testing.T) {
	withdrawn := map[string]int{}
	rapid.Check(t, func(t *rapid.T) {
		tree, p := anyCase(t, 7)
		makeAwkward(t, tree)
		j := newJudge(tree, p, enumerate(tree, p))
		solve := func(p engine.Problem, options ...engine.Option) engine.Answer {
			a, err := engine.Solve(t.Context(), tree, p, options...)
			if err != nil {
				t.Fatal(err)
			}
			j.check(t, a, promised(tree))
			if !a.Exact {
				withdrawn[a.Algorithm]++
			}
			if !a.Exact && !warnsOf(a, "lose digits") {
				t.Fatalf("%+v does not say why it is not exact", a)
			}
			return a
		}
		for _, options := range everyRoute {
			a := solve(p, options...)
			if !a.Exact {
				t.Fatalf("auto is not exact: %+v", a)
			}
			j.check(t, a, 0)
			solve(p, append(options, observed)...)
			a, _ = engine.Solve(t.Context(), tree, p, append(options, hasty)...)
			j.check(t, a, promised(tree))
		}
		for _, p := range fitting(tree, p)[1:] {
			solve(p)
			solve(p, hasty)
		}
	})
	if len(withdrawn) < 4 {
		t.Errorf("the weights are too tame: the methods went wrong only %v times", withdrawn)
	}
}

func TestExtremeWeightsAmongCycles(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		graph, p := networkCase(t)
		graph.Edges = graph.Edges[max(len(graph.Edges)-8, 0):]
		if rapid.IntRange(0, 3).Draw(t, "weighted") == 3 {
			graph.VertexWeights = make([]float64, len(graph.Names))
		}
		makeAwkward(t, graph)
		if engine.Check(graph, p) != nil {
			p.Algorithm = "brute" // The search refuses weights beyond 1e±250.
		}
		j := newJudge(graph, p, enumerate(graph, p))
		for _, options := range [][]engine.Option{nil, {observed}, {hasty}} {
			a, err := engine.Solve(t.Context(), graph, p, options...)
			if err != nil || options == nil && p.Algorithm == "" && !a.Exact {
				t.Fatalf("%+v, %v", a, err)
			}
			j.check(t, a, promised(graph))
		}
	})
}

func TestExtremeWeightsInARanking(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		tree, p := anyCase(t, 7)
		makeAwkward(t, tree)
		p = rapid.SampledFrom(fitting(tree, p)).Draw(t, "method")
		p.Top = 3
		effort := rapid.SampledFrom([]float64{1, 1e-7}).Draw(t, "effort")
		answer, err := engine.SolveTop(t.Context(), tree, p, engine.WithEffort(effort))
		if err != nil {
			t.Fatal(err)
		}
		left := enumerate(tree, p)
		for _, a := range answer.Ranked() {
			j := newJudge(tree, p, left)
			j.leeway = 2 * math.SmallestNonzeroFloat64 // Parts are ranked by their values as float64.
			j.check(t, a, promised(tree))
			if effort == 1 && !a.Exact && !warnsOf(answer, "lose digits") {
				t.Fatalf("%+v does not say why it is not exact", answer)
			}
			left = slices.DeleteFunc(left, func(c candidate) bool { return shareAVertex(tree, c.edges, a.Edges) })
		}
	})
}

func shareAVertex(tree engine.Tree, some, others []int) bool {
	var touched []int
	for _, edge := range some {
		touched = append(touched, tree.Edges[edge].From, tree.Edges[edge].To)
	}
	return slices.ContainsFunc(others, func(edge int) bool {
		return slices.Contains(touched, tree.Edges[edge].From) || slices.Contains(touched, tree.Edges[edge].To)
	})
}

func TestExtremeWeightsInAProfile(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		tree, p := anyCase(t, 7)
		makeAwkward(t, tree)
		effort := rapid.SampledFrom([]float64{1, 1e-7}).Draw(t, "effort")
		levels, err := engine.Profile(t.Context(), tree, p, engine.WithEffort(effort))
		p.Min = nil
		if p.Objective == engine.Density {
			p.Objective = engine.Weight
		}
		all := enumerate(tree, p)
		agrees := func(o exactOracle) bool {
			want := o.levels(all)
			return len(levels) == len(want) && !slices.ContainsFunc(levels, func(l engine.Level) bool {
				if l.Doubt > 0 {
					return effort == 1 || !within(want[tenths(l.Length)], asStored(l.Weight), 0, l.Doubt)
				}
				return !within(want[tenths(l.Length)], asStored(l.Weight), promised(tree), 0)
			})
		}
		if err != nil || !slices.ContainsFunc(oracles(tree, p), agrees) {
			t.Fatalf("got %v, %v\nfor %+v\non %v", levels, err, p, tree)
		}
	})
}

const cancellingChain = "a b 0.05 1, b c 1e15 1, c d -1e15 1, d e 0.001 1"

func TestGiantsThatCancel(t *testing.T) {
	tree := treetest.Parse(cancellingChain)
	for _, shape := range []engine.Shape{engine.Subtree, engine.Path} {
		for _, p := range fitting(tree, window("", shape, engine.Density, 3, 3)) {
			a, err := engine.Solve(t.Context(), tree, p)
			right := a.Exact && a.Value == 0.05/3
			modest := !a.Exact && a.Bound >= 0.05/3 && a.Bound < 0.0167 && p.Algorithm != engine.Auto
			if err != nil || !right && !modest {
				t.Errorf("%s by %s: %+v, %v", shape, p.Algorithm, a, err)
			}
		}
	}
}

// buried returns the cancelling chain at the end of a long one, whose edges weigh less than nothing.
func buried(edges int) engine.Tree {
	tree := treetest.Grow("chain", edges+1, 1, 1)
	for i := range tree.Edges {
		tree.Edges[i].Weight = -1
	}
	for i, e := range treetest.Parse(cancellingChain).Edges {
		tree.Edges[i].Weight = e.Weight
	}
	return tree
}

func TestGiantsThatCancelInALargeTree(t *testing.T) {
	p := window("", engine.Subtree, engine.Weight, 3, 3)
	tree := buried(10_000)
	a, err := engine.Solve(t.Context(), tree, p)
	if err != nil || !a.Exact || a.Value != 0.05 {
		t.Errorf("within the budget of exact arithmetic: %+v, %v", a, err)
	}

	a, err = engine.Solve(t.Context(), tree, p, engine.WithEffort(0.01))
	if err != nil || a.Exact || !a.Feasible || a.Bound < 0.05 || a.Bound > 10 || !warnsOf(a, "lose digits") {
		t.Errorf("beyond it: %+v, %v", a, err)
	}
	levels, err := engine.Profile(t.Context(), tree, p, engine.WithEffort(0.01))
	if err != nil || levels[0].Doubt != 0 || levels[2].Doubt == 0 || math.Abs(levels[2].Weight-0.05) > levels[2].Doubt {
		t.Errorf("its profile: %+v, %v", levels, err)
	}
}

// ordinaryWeights are kinds of weight whose answers must be exact without the help of exact arithmetic.
var ordinaryWeights = map[string]func(r *rand.Rand) float64{
	"multiples of π":  func(r *rand.Rand) float64 { return float64(r.IntN(1000)-400) * math.Pi },
	"decimals":        func(r *rand.Rand) float64 { return float64(r.IntN(2001)-1000) / 1000 },
	"normal":          func(r *rand.Rand) float64 { return r.NormFloat64() },
	"mostly negative": func(r *rand.Rand) float64 { return r.NormFloat64() - 1 },
	"forbidden edges": func(r *rand.Rand) float64 { return []float64{r.NormFloat64(), -1e30}[r.IntN(100)/99] },
	"of all sizes":    func(r *rand.Rand) float64 { return math.Exp(20 * r.NormFloat64()) },
	"nothing to gain": func(r *rand.Rand) float64 { return -float64(r.IntN(2)) * r.Float64() },
}

func TestOrdinaryWeightsStayExact(t *testing.T) {
	for name, draw := range ordinaryWeights {
		for _, shape := range []string{"random", "chain", "caterpillar"} {
			// The windows are too wide for exact arithmetic to finish.
			tree := treetest.Grow(shape, 4000, 20, 1)
			r := rand.New(rand.NewPCG(1, 0))
			for i := range tree.Edges {
				tree.Edges[i].Weight = draw(r)
			}
			for _, p := range []engine.Problem{
				{Min: dec("100")},
				{Objective: engine.Weight},
				{Shape: engine.Path, Min: dec("100")},
				{Shape: engine.Path, Objective: engine.Weight},
			} {
				a, err := engine.Solve(t.Context(), tree, p)
				if err != nil || !a.Exact {
					t.Errorf("%s on a %s, by %s: %v up to %v, %v", name, shape, a.Algorithm, a.Value, a.Bound, err)
				}
			}
		}
	}
}

func TestABoundThatNearlyTiesIsAProofOnlyOnAGrid(t *testing.T) {
	for _, c := range []struct {
		name   string
		weight func(edge int) float64
		exact  bool
	}{
		{"thirds", func(int) float64 { return 1.0 / 3 }, true},
		{"multiples of π", func(edge int) float64 { return float64(7-edge/60*2) * math.Pi }, true},
		{"near ties", func(edge int) float64 { return 1 + float64(edge%2)*1e-14 }, false},
	} {
		all := engine.Tree{Names: make([]string, 12)}
		for v := range all.Names {
			for u := range v {
				weight := c.weight(len(all.Edges))
				all.Edges = append(all.Edges, engine.Edge{From: u, To: v, Weight: weight, Length: *dec("1")})
			}
		}
		a, err := engine.Solve(t.Context(), all, upgrade(6), engine.WithEffort(1e-3))
		if err != nil || a.Exact != c.exact || warnsOf(a, "no proof") == c.exact || a.Bound > a.Value*(1+1e-12) {
			t.Errorf("%s: %+v, %v", c.name, a, err)
		}
	}
}

// BenchmarkExactArithmetic times the cancelling chain in ever longer ones, and reports whether it is proved.
func BenchmarkExactArithmetic(b *testing.B) {
	for _, edges := range []int{4, 1000, 100_000, 1_000_000} {
		tree := buried(edges)
		b.Run(fmt.Sprintf("%d edges", edges), func(b *testing.B) {
			for b.Loop() {
				a, err := engine.Solve(b.Context(), tree, window("", engine.Subtree, engine.Weight, 3, 3))
				if err != nil {
					b.Fatal(err)
				}
				proved := 0.0
				if a.Exact {
					proved = 1
				}
				b.ReportMetric(proved, "proved")
			}
		})
	}
}
