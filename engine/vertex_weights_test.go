package engine_test

import (
	"testing"

	"pgregory.net/rapid"

	"heartwood/engine"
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

func TestVertexWeightsAgainstEnumeration(t *testing.T) {
	for _, shape := range []engine.Shape{engine.Subtree, engine.Path} {
		rapid.Check(t, func(t *rapid.T) {
			tree, p := weightedCase(t, shape, 9)
			all := enumerate(tree, p)
			for _, p := range fitting(tree, p) {
				for _, options := range [][]engine.Option{nil, {engine.WithSparseRows(), engine.WithPrices()}} {
					answer, err := engine.Solve(t.Context(), tree, p, options...)
					if err != nil {
						t.Fatal(err)
					}
					checkAgainst(t, all, tree, p, answer)
				}
			}
		})
	}
}
