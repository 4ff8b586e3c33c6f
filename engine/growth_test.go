package engine_test

import (
	"fmt"
	"math"
	"runtime/debug"
	"slices"
	"testing"

	"heartwood/engine"
	"heartwood/internal/dev/treetest"
)

func window(algorithm string, shape engine.Shape, objective engine.Objective, least, most int64) engine.Problem {
	return engine.Problem{
		Algorithm: algorithm,
		Shape:     shape,
		Objective: objective,
		Min:       new(engine.NewDecimal(least, 0)),
		Max:       new(engine.NewDecimal(most, 0)),
	}
}

func workPerVertex(t *testing.T, tree engine.Tree, p engine.Problem) float64 {
	t.Helper()
	answer, err := engine.Solve(t.Context(), tree, p)
	if err != nil || answer.Work < int64(len(tree.Edges)) {
		t.Fatalf("%s counted %d: %v", p.Algorithm, answer.Work, err)
	}
	return float64(answer.Work) / float64(len(tree.Names))
}

func TestWorkGrowsAsPublished(t *testing.T) {
	for _, c := range []struct {
		problem engine.Problem
		longest int
		logs    float64 // the power of log n in the work for each vertex
	}{
		{window("centroid", engine.Subtree, engine.Weight, 10, 30), 5, 1},
		{window("knapsack", engine.Subtree, engine.Weight, 10, 30), 5, 0},
		{window("knapsack", engine.Subtree, engine.Density, 5, 1e6), 1, 0},
		{window("match", engine.Path, engine.Density, 2, 1e7), 20, 2},
		{window("match", engine.Path, engine.Density, 2, 1e7), 1, 1},
		{window("topology", engine.Path, engine.Density, 2, 1e7), 1, 0},
		{window("spine", engine.Path, engine.Weight, 2, 1e7), 20, 1},
		{window("segment", engine.Path, engine.Density, 100, 300), 20, 0},
		{window("segment", engine.Path, engine.Weight, 100, 300), 20, 0},
	} {
		for _, shape := range treetest.Shapes {
			if c.problem.Algorithm == "segment" && shape != "chain" {
				continue
			}
			var base float64
			for _, n := range []int{1000, 10_000, 100_000} {
				work := workPerVertex(t, treetest.Grow(shape, n, c.longest, 1), c.problem)
				scaled := work / math.Pow(math.Log2(float64(n)), c.logs)
				// One more factor of log n would show as 1.67 at a hundred times the size.
				if base == 0 {
					base = scaled
				} else if scaled > 1.3*base {
					t.Errorf("%s on a %s of %d: %.2f times the published growth",
						c.problem.Algorithm, shape, n, scaled/base)
				}
			}
		}
	}
}

func TestTopologyIsFlatInTheLeastLength(t *testing.T) {
	for _, shape := range treetest.Shapes {
		tree := treetest.Grow(shape, 50_000, 1, 1)
		var counts []float64
		for _, least := range []int64{1, 4, 16, 256, 4096} {
			p := window("topology", engine.Path, engine.Density, least, 1e6)
			counts = append(counts, workPerVertex(t, tree, p))
		}
		if slices.Max(counts) > 1.2*counts[0] || counts[0] > 60 {
			t.Errorf("%s: the work for each vertex is %.1f", shape, counts)
		}
	}
}

func TestAMillionEdgesNeedNoDeepStack(t *testing.T) {
	defer debug.SetMaxStack(debug.SetMaxStack(1 << 20))
	for _, shape := range []string{"chain", "star"} {
		tree := treetest.Grow(shape, engine.MaxEdges+1, 1, 1)
		tree.Edges[500_000].Weight, tree.Edges[500_001].Weight = 5000, 7000
		for _, p := range []engine.Problem{
			window("", engine.Subtree, engine.Density, 2, 3),
			window("", engine.Path, engine.Density, 2, 3),
			window("", engine.Path, engine.Weight, 2, 2),
		} {
			for _, p := range fitting(tree, p) {
				answer, err := engine.Solve(t.Context(), tree, p)
				if err != nil || fmt.Sprint(answer.Edges) != "[500000 500001]" {
					t.Errorf("%s on a %s: %v, %v", p.Algorithm, shape, answer.Edges, err)
				}
			}
		}
	}
}

func TestSpinesStayLowAmongLongChainsWithFewLeaves(t *testing.T) {
	scaled := func(k int) float64 {
		tree := engine.Tree{Names: []string{""}}
		// hang adds a chain of edges to a vertex, and returns its far end.
		hang := func(from, edges int) int {
			for range edges {
				next := len(tree.Names)
				tree.Names = append(tree.Names, "")
				tree.Edges = append(tree.Edges, engine.Edge{From: from, To: next, Weight: 1, Length: *dec("1")})
				from = next
			}
			return from
		}
		at := 0
		for j := k; j > 0; j-- {
			at = hang(at, 1<<k)
			star := hang(at, 1)
			for range 1 << j {
				hang(star, 1)
			}
		}
		hang(at, k<<k)
		work := workPerVertex(t, tree, window("spine", engine.Path, engine.Weight, 1, 1e7))
		return work / math.Log2(float64(len(tree.Names)))
	}
	if small, large := scaled(5), scaled(11); large > 1.2*small {
		t.Errorf("the work over n log n rises from %.1f to %.1f", small, large)
	}
}
