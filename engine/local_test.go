package engine_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"heartwood/engine"
	"heartwood/internal/dev/treetest"
)

// From 20,000 edges on, auto renumbers a forest before it looks for a path. The named methods never do.
func TestALargeForestsPathIsThatOfItsOwnNumbering(t *testing.T) {
	for seed, shape := range treetest.Shapes {
		r := rand.New(rand.NewPCG(uint64(seed), 0))
		tree := treetest.Grow(shape, 21_000, 9, uint64(seed))
		tree.Edges = slices.DeleteFunc(tree.Edges, func(engine.Edge) bool { return r.IntN(100) == 0 })
		tree.Edges = append(tree.Edges, engine.Edge{From: 5, To: len(tree.Names), Length: engine.NewDecimal(1, 0)})
		tree.Names = append(tree.Names, "branch")
		r.Shuffle(len(tree.Edges), func(i, j int) { tree.Edges[i], tree.Edges[j] = tree.Edges[j], tree.Edges[i] })
		tree.VertexWeights = make([]float64, len(tree.Names))
		for v := range tree.VertexWeights {
			tree.VertexWeights[v] = float64(r.IntN(9) - 4)
		}
		for i := range tree.Edges {
			tree.Edges[i].Weight = float64(r.IntN(3)) // so that there are ties
		}

		mirrored := engine.Tree{Names: tree.Names, VertexWeights: slices.Clone(tree.VertexWeights)}
		slices.Reverse(mirrored.VertexWeights)
		for _, e := range tree.Edges {
			e.From, e.To = len(tree.Names)-1-e.From, len(tree.Names)-1-e.To
			mirrored.Edges = append(mirrored.Edges, e)
		}
		answer := func(tree engine.Tree, algorithm string) engine.Answer {
			p := engine.Problem{Shape: engine.Path, Objective: engine.Weight, Algorithm: algorithm}
			p.Min, p.Max = treetest.Decimal("8"), treetest.Decimal("30")
			a, err := engine.Solve(t.Context(), tree, p)
			if err != nil {
				t.Fatal(err)
			}
			return a
		}
		got, again, want := answer(tree, ""), answer(mirrored, ""), answer(tree, "spine")
		isRight := got.Algorithm == "arms" && got.Feasible && got.Value == want.Value
		if !isRight || !slices.Equal(got.Edges, again.Edges) {
			t.Errorf("%s: %+v, and renumbered %v; want %v", shape, got, again.Edges, want.Value)
		}
	}
}
