package engine_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"heartwood/engine"
	"heartwood/engine/step"
	"heartwood/internal/dev/treetest"
)

// weightedCase draws a forest with weights on its vertices, and a problem that can count them.
func weightedCase(t *rapid.T, shape engine.Shape, mostEdges int) (engine.Tree, engine.Problem) {
	tree, p := treetest.Case(t, shape, mostEdges)
	if p.Objective == engine.Bottleneck {
		p.Objective = engine.Weight
	}
	// Quarters add up without rounding, so ties stay ties.
	ranges := [][2]int{{-40, 40}, {0, 40}, {-40, 0}, {-1, 1}, {-4000, 4000}}
	between := rapid.SampledFrom(ranges).Draw(t, "range")
	for range tree.Names {
		quarters := rapid.IntRange(between[0], between[1]).Draw(t, "quarters")
		tree.VertexWeights = append(tree.VertexWeights, float64(quarters)/4)
	}
	if rapid.Bool().Draw(t, "weightless edges") {
		for i := range tree.Edges {
			tree.Edges[i].Weight = 0
		}
	}
	return tree, p
}

// eitherCase draws a case with or without weights on vertices.
func eitherCase(t *rapid.T, shape engine.Shape, mostEdges int) (engine.Tree, engine.Problem) {
	if rapid.Bool().Draw(t, "weighted") {
		return weightedCase(t, shape, mostEdges)
	}
	return treetest.Case(t, shape, mostEdges)
}

// parseWeighted is treetest.Parse with a weight for each vertex, in the order of their first mention.
func parseWeighted(edges string, weights ...float64) engine.Tree {
	tree := treetest.Parse(edges)
	tree.VertexWeights = weights
	return tree
}

// withRandomVertexWeights gives each vertex a whole weight from lightest to heaviest.
func withRandomVertexWeights(tree engine.Tree, lightest, heaviest int) engine.Tree {
	r := rand.New(rand.NewPCG(1, 0))
	tree.VertexWeights = make([]float64, len(tree.Names))
	for v := range tree.VertexWeights {
		tree.VertexWeights[v] = float64(lightest + r.IntN(heaviest-lightest+1))
	}
	return tree
}

// everyRoute are options that lead auto and centroid down each of their ways on a small tree.
var everyRoute = [][]engine.Option{nil, {engine.WithSparseRows(), engine.WithPrices()}}

func TestVertexWeightsAgainstEnumeration(t *testing.T) {
	tried := map[string]int{}
	for _, shape := range []engine.Shape{engine.Subtree, engine.Path} {
		rapid.Check(t, func(t *rapid.T) {
			tree, p := weightedCase(t, shape, 9)
			all := enumerate(tree, p)
			for _, p := range fitting(tree, p) {
				for _, options := range everyRoute {
					answer, err := engine.Solve(t.Context(), tree, p, options...)
					if err != nil {
						t.Fatal(err)
					}
					checkAgainst(t, all, tree, p, answer)
					if answer.Feasible {
						tried[answer.Algorithm]++
					}
				}
			}
		})
	}
	for _, name := range []string{"centroid", "segment", "match", "spine", "brute", "arms", "bounds"} {
		if tried[name] < 100 {
			t.Errorf("%s had only %d feasible cases", name, tried[name])
		}
	}
}

// Profile follows every path, and fills every table of subtrees. So it shares no shortcut with auto.
func TestVertexWeightsOnLargeTreesAgainstTheProfile(t *testing.T) {
	ranges := [][2]int{{0, 1000}, {-2000, 500}, {-3000, -3000}}
	for i, treeShape := range treetest.Shapes {
		for j, between := range ranges {
			vertices, longest := 2000, 20
			if (i+j)%2 == 0 {
				vertices, longest = 300, 1
			}
			tree := withRandomVertexWeights(treetest.Grow(treeShape, vertices, longest, 7), between[0], between[1])
			for _, shape := range []engine.Shape{engine.Subtree, engine.Path} {
				for _, through := range []string{"", tree.Names[vertices/3]} {
					checkAgainstProfile(t, tree, engine.Problem{Shape: shape, Through: through, Max: dec("100")})
				}
			}
		}
	}
}

// checkAgainstProfile solves for density and for weight, in several windows that end within p.Max.
func checkAgainstProfile(t *testing.T, tree engine.Tree, p engine.Problem) {
	levels, err := engine.Profile(t.Context(), tree, p)
	if err != nil {
		t.Fatal(err)
	}
	for _, window := range [][2]string{{"0", "100"}, {"2", "2"}, {"7", "11"}, {"30", "100"}} {
		p.Min, p.Max = dec(window[0]), dec(window[1])
		for _, objective := range []engine.Objective{engine.Density, engine.Weight} {
			p.Objective = objective
			want := bestLevel(levels, p)
			answer, err := engine.Solve(t.Context(), tree, p)
			if err != nil || answer.Feasible == math.IsInf(want, -1) || answer.Feasible && !near(answer.Value, want) {
				t.Fatalf("want %v, got %+v (%v) for %+v", want, answer, err, p)
			}
			if answer.Feasible {
				checkEdges(t, tree, p, answer)
			}
		}
	}
}

func bestLevel(levels []engine.Level, p engine.Problem) float64 {
	best := math.Inf(-1)
	for _, level := range levels {
		value := level.Weight
		if p.Objective == engine.Density {
			value /= level.Length.Float()
		}
		if (candidate{tenths: tenths(level.Length)}).fits(p) {
			best = max(best, value)
		}
	}
	return best
}

func TestVertexWeightsWhereShortcutsWouldFail(t *testing.T) {
	heaviest := engine.Problem{Objective: engine.Weight}
	cases := []struct {
		name    string
		tree    engine.Tree
		problem engine.Problem
		value   float64
		edges   []int
	}{
		{
			"each part would pay for the vertex at the cut, so the densest is longer than 3L",
			parseWeighted("a b 0 1, b c 0 1, c d 0 1, d e 0 1", -1, -1, -1, -1, -1),
			engine.Problem{}, -1.25, []int{0, 1, 2, 3},
		},
		{
			"a vertex alone is no candidate",
			parseWeighted("a b -5 0, b c -1 0, d", 9, 0, 0, 100),
			heaviest, 4, []int{0},
		},
		{
			"the vertices have finer decimals than the edges",
			parseWeighted("a b 4 1, b c 4 1, b d 4 1", 0.25, 0, 0.5, 0.125),
			engine.Problem{Objective: engine.Weight, Max: dec("1")}, 4.5, []int{1},
		},
		{
			"a huge weight outside the answer costs no digits",
			parseWeighted("a b 0 1, b c 0 1, c d 0 1, d e 0 1", -1e200, 1e-9, 1e-9, 3e-9, -1e200),
			engine.Problem{Max: dec("2")}, 4e-9, []int{2},
		},
		{
			"weights are too extreme for prices",
			parseWeighted("a b 0 1, b c 0 2, b d 0 3", 1e-300, 0, 4e-300, 3e-300),
			engine.Problem{}, 2e-300, []int{1},
		},
	}
	for _, c := range cases {
		for _, shape := range []engine.Shape{engine.Subtree, engine.Path} {
			for _, options := range everyRoute {
				c.problem.Shape = shape
				a, err := engine.Solve(t.Context(), c.tree, c.problem, options...)
				if err != nil || !a.Exact || !near(a.Value, c.value) || !slices.Equal(a.Edges, c.edges) {
					t.Errorf("%s: the %s is %+v (%v)", c.name, shape, a, err)
				}
			}
		}
	}
}

func TestVertexWeightsOfZeroAreNone(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		shape := rapid.SampledFrom([]engine.Shape{engine.Subtree, engine.Path}).Draw(t, "shape")
		tree, p := treetest.Case(t, shape, 9)
		zeros := tree
		zeros.VertexWeights = make([]float64, len(tree.Names))
		for _, p := range fitting(tree, p) {
			want, _ := engine.Solve(t.Context(), tree, p)
			got, err := engine.Solve(t.Context(), zeros, p)
			if err != nil || !reflect.DeepEqual(got, want) {
				t.Fatalf("got %+v (%v), want %+v", got, err, want)
			}
		}
	})
}

func TestVertexWeightsAreRefusedByName(t *testing.T) {
	const edges = "a b 1 1, b c 1 1"
	good := parseWeighted(edges, 1, 2, 3)
	ring := withRandomVertexWeights(treetest.Grow("chain", 25, 1, 1), 1, 9)
	ring.Edges = append(ring.Edges, engine.Edge{From: 0, To: 24, Length: *dec("1")})
	cases := []struct {
		tree    engine.Tree
		problem engine.Problem
		want    string
	}{
		{parseWeighted(edges, 1, 2), engine.Problem{}, "2 weights of vertices, but 3 vertices"},
		{parseWeighted(edges, 1, math.NaN(), 3), engine.Problem{}, "the weight of the vertex b is NaN"},
		{parseWeighted(edges, 1e308, 0, -1e308), engine.Problem{}, "the weights add up to more than"},
		{good, engine.Problem{Objective: engine.Bottleneck}, "bottleneck objective cannot count weights on vertices"},
		{good, engine.Problem{Algorithm: "knapsack"}, "knapsack method cannot count weights on vertices: use centroid"},
		{good, engine.Problem{Algorithm: "topology", Shape: engine.Path}, "topology method cannot count weights on"},
		{ring, engine.Problem{Cycles: engine.Search}, "search among cycles cannot count weights on vertices"},
	}
	for _, c := range cases {
		_, err := engine.Solve(t.Context(), c.tree, c.problem)
		if err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want %q", err, c.want)
		}
	}
	misfits := engine.Misfits(good, engine.Problem{Objective: engine.Bottleneck})
	for _, name := range engine.Algorithms() {
		if !strings.Contains(misfits[name], "weights on vertices") {
			t.Errorf("the misfit of %s for the bottleneck is %q", name, misfits[name])
		}
	}
}

func TestVertexWeightsAmongFewCyclesAreEnumerated(t *testing.T) {
	triangle := parseWeighted("a b 1 1, b c 2 1, c a 4 1, c d 1 1", 1, 10, 100, -1000)
	a, err := engine.Solve(t.Context(), triangle, engine.Problem{Objective: engine.Weight, Cycles: engine.Search})
	if err != nil || a.Algorithm != "brute" || a.Value != 117 || !slices.Equal(a.Edges, []int{1, 2}) {
		t.Errorf("%+v, %v", a, err)
	}
}

func TestReplaysCountVertexWeights(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		shape := rapid.SampledFrom([]engine.Shape{engine.Subtree, engine.Path}).Draw(t, "shape")
		tree, p := weightedCase(t, shape, 9)
		for _, p := range fitting(tree, p) {
			observer := engine.WithObserver(func(s step.Step) { checkReplay(t, tree, s) })
			if _, err := engine.Solve(t.Context(), tree, p, observer, engine.WithPrices()); err != nil {
				t.Fatal(err)
			}
		}
	})
}

// checkReplay fails unless a step, done again, finds what it reports.
func checkReplay(t *rapid.T, tree engine.Tree, s step.Step) {
	switch s := s.(type) {
	case step.Chain:
		checkSweep(t, s.Sweep, s.Best)
	case step.Join:
		checkSweep(t, s.Sweep, s.Best)
	case step.Stretch:
		checkSweep(t, s.Open().Sweep, s.Best)
	case step.Split:
		if parts := s.Open(); len(parts) > 1 {
			checkSweep(t, parts[0].Join(parts[1]), s.Matches[0].Best)
		}
	case step.Pricing:
		pass := s.Open(s.Price)
		want := tree.VertexWeights[s.Region.Members()[pass.Top].Vertex]
		if len(pass.Edges) > 0 {
			c, _ := measure(tree, engine.Problem{}, pass.Edges)
			want = c.weight
		}
		if math.Abs(pass.Weight-want) > 1e-6 {
			t.Fatalf("the relaxation %+v weighs %v", pass, want)
		}
	}
}

func checkSweep(t *rapid.T, sweep step.Sweep, want step.Path) {
	var best step.Path
	sweep(func(probe step.Probe) {
		if probe.Improves {
			best = probe.Path
		}
	})
	if best != want {
		t.Fatalf("the replay finds %+v, want %+v", best, want)
	}
}

func BenchmarkVertexWeights(b *testing.B) {
	for _, treeShape := range []string{"random", "chain", "star", "caterpillar"} {
		plain := treetest.Grow(treeShape, 100_000, 10, 1)
		weighted := withRandomVertexWeights(plain, -1000, 1000)
		for _, shape := range []engine.Shape{engine.Subtree, engine.Path} {
			for _, objective := range []engine.Objective{engine.Density, engine.Weight} {
				p := window(engine.Auto, shape, objective, 15, 1000)
				name := fmt.Sprintf("%s/%s/%s", treeShape, shape, objective)
				b.Run(name+"/without", func(b *testing.B) { benchmarkSolve(b, plain, p) })
				b.Run(name+"/with", func(b *testing.B) { benchmarkSolve(b, weighted, p) })
			}
		}
	}
}

func benchmarkSolve(b *testing.B, tree engine.Tree, p engine.Problem) {
	for b.Loop() {
		if _, err := engine.Solve(b.Context(), tree, p); err != nil {
			b.Fatal(err)
		}
	}
}
