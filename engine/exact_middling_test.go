package engine_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"heartwood/engine"
	"heartwood/engine/internal/core"
	"heartwood/engine/internal/exact"
	"heartwood/internal/dev/treetest"
)

// contenders returns the heaviest candidate of each length. It stands in for enumeration on trees too large for that,
// and is itself checked against enumeration whenever auto corrects an answer.
func contenders(t *rapid.T, tree engine.Tree, p engine.Problem) (all []candidate) {
	in := &core.Instance{
		VertexWeight: tree.VertexWeights,
		Path:         p.Shape == engine.Path,
		Max:          tenths(*p.Max),
		Through:      slices.Index(tree.Names, p.Through),
		Meter:        core.NewMeter(t.Context(), nil),
	}
	var ends [][2]int
	for _, e := range tree.Edges {
		ends = append(ends, [2]int{e.From, e.To})
		in.Weight = append(in.Weight, e.Weight)
		in.Length = append(in.Length, tenths(e.Length))
	}
	in.Graph = core.NewGraph(len(tree.Names), ends)
	levels, finished := exact.Profile(in, false)
	if !finished {
		t.Skip("the tree is too large")
	}
	for _, level := range levels {
		all = append(all, candidate{edges: level.Edges(), tenths: level.Length})
	}
	return all
}

// Here prices, lists and hulls have room to go wrong, and auto is not checked as a matter of course.
func TestExtremeWeightsOnMiddlingTrees(t *testing.T) {
	const oneIn = 10
	rapid.Check(t, func(t *rapid.T) {
		r := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
		if r.IntN(oneIn) > 0 {
			return
		}
		longest := []int{1, 5, 60}[r.IntN(3)]
		tree := treetest.Grow(treetest.Shapes[r.IntN(len(treetest.Shapes))], 15+r.IntN(40), longest, r.Uint64())
		if r.IntN(3) == 0 {
			tree.VertexWeights = make([]float64, len(tree.Names))
		}
		makeAwkward(t, tree)
		if r.IntN(2) == 0 { // Only a few weights stay extreme.
			for _, edge := range r.Perm(len(tree.Edges))[3:] {
				tree.Edges[edge].Weight = math.Sqrt(r.Float64())
			}
		}
		least := 1 + r.Int64N(int64(8*longest))
		most := least + r.Int64N(3)*r.Int64N(least)
		shape := []engine.Shape{engine.Subtree, engine.Subtree, engine.Path}[r.IntN(3)]
		p := window("", shape, []engine.Objective{engine.Density, engine.Weight}[r.IntN(2)], least, most)
		if r.IntN(4) == 0 {
			p.Through = tree.Names[r.IntN(len(tree.Names))]
		}

		j := newJudge(tree, p, contenders(t, tree, p))
		for _, p := range fitting(tree, p) {
			for _, effort := range []float64{1, 1e-4} {
				a, err := engine.Solve(t.Context(), tree, p, engine.WithPrices(), engine.WithEffort(effort))
				if err != nil {
					t.Fatal(err)
				}
				j.check(t, a, promised(tree))
			}
			if len(tree.Edges) <= 24 {
				break // Brute would take too long.
			}
		}
	})
}
