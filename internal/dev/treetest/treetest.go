// Package treetest makes trees and problems for tests.
package treetest

import (
	"math/rand/v2"
	"strings"

	"pgregory.net/rapid"

	"heartwood/engine"
	"heartwood/internal/model/generate"
)

// Shapes are the names that Grow accepts.
var Shapes = generate.Shapes

// Grow returns a tree of n vertices, with whole weights from 1 to 1000 and lengths from 1 to longest.
func Grow(shape string, n, longest int, seed uint64) engine.Tree {
	return generate.Grow(shape, n, func(r *rand.Rand) (int, int) { return 1 + r.IntN(1000), 1 + r.IntN(longest) }, seed)
}

// Parse reads edges written as "from to weight length", separated by commas.
func Parse(text string) engine.Tree {
	var t engine.Tree
	index := map[string]int{}
	vertex := func(name string) int {
		if _, known := index[name]; !known {
			index[name] = len(t.Names)
			t.Names = append(t.Names, name)
		}
		return index[name]
	}
	for edge := range strings.SplitSeq(text, ",") {
		switch f := strings.Fields(edge); len(f) {
		case 0:
		case 1:
			vertex(f[0])
		default:
			t.Edges = append(t.Edges, engine.Edge{From: vertex(f[0]), To: vertex(f[1]), Weight: Decimal(f[2]).Float(), Length: *Decimal(f[3])})
		}
	}
	return t
}

// Decimal reads a number that is known to be one.
func Decimal(text string) *engine.Decimal {
	d, _, err := engine.ParseDecimal(text)
	if err != nil {
		panic(err)
	}
	return &d
}

// Case draws a small forest and a problem of the given shape on it. Lengths are whole tenths and
// weights whole quarters, so that a test can add both exactly.
func Case(t *rapid.T, shape engine.Shape, mostEdges int) (engine.Tree, engine.Problem) {
	p := engine.Problem{
		Shape:     shape,
		Objective: rapid.SampledFrom([]engine.Objective{engine.Density, engine.Weight, engine.Bottleneck}).Draw(t, "objective"),
	}
	// rapid favours small numbers, which would make nearly every tree a star.
	r := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
	n := 1 + max(r.IntN(mostEdges+1), r.IntN(mostEdges+1))
	tree := Grow(Shapes[r.IntN(len(Shapes))], n, 1, r.Uint64())

	tenths := [][]int64{{10}, {10}, {3}, {10, 20, 30, 70}, {1, 2, 3, 5, 12}, {0, 0, 10, 20}, {0}}
	if shape == engine.Path && p.Objective == engine.Weight {
		tenths = append(tenths, []int64{-20, -10, 0, 10, 30}, []int64{-3, -1, 2})
	}
	lengths, spread, lightest := tenths[r.IntN(len(tenths))], []int{1, 3, 80}[r.IntN(3)], []int{0, -1, -40, -100}[r.IntN(4)]
	renumber, forest := r.Perm(n), r.IntN(5) == 0
	var edges []engine.Edge
	var total, negative int64
	for _, i := range r.Perm(len(tree.Edges)) {
		e, length := tree.Edges[i], lengths[r.IntN(len(lengths))]
		if r.IntN(2) == 0 {
			e.From, e.To = e.To, e.From
		}
		if !forest || r.IntN(4) > 0 {
			edges = append(edges, engine.Edge{
				From: renumber[e.From], To: renumber[e.To], Weight: float64(lightest+r.IntN(spread)) / 4, Length: engine.NewDecimal(length, -1),
			})
			total, negative = total+max(length, 0), negative+min(length, 0)
		}
	}
	tree.Edges = edges

	least := negative/2 - 1 + r.Int64N((total-negative)/2+4)
	if r.IntN(4) > 0 {
		p.Min = new(engine.NewDecimal(least, -1))
	}
	if r.IntN(4) > 0 {
		p.Max = new(engine.NewDecimal(least+r.Int64N(total+2)*r.Int64N(3)/2, -1))
	}
	if r.IntN(5) == 0 {
		p.Through = tree.Names[r.IntN(n)]
	}
	return tree, p
}
