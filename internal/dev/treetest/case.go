package treetest

import (
	"math/rand/v2"
	"slices"

	"pgregory.net/rapid"

	"heartwood/engine"
)

// What Case chooses from. Lengths are in tenths, and weights in quarters.
var (
	objectives = []engine.Objective{engine.Density, engine.Weight, engine.Bottleneck}
	// The lengths of one tree come from one set. Equal lengths are frequent, since some methods need them.
	lengthSets = [][]int64{{10}, {10}, {3}, {10, 20, 30, 70}, {1, 2, 3, 5, 12}, {0, 0, 10, 20}, {0}}
	// Only the heaviest path allows negative lengths.
	signedLengthSets = [][]int64{{-20, -10, 0, 10, 30}, {-3, -1, 2}}
	// The weights of one tree are consecutive. Few of them make many ties.
	weightCounts    = []int{1, 3, 80}
	lightestWeights = []int{0, -1, -40, -100}
)

// Each of these happens once in so many times.
const (
	forestOdds       = 5
	droppedEdgeOdds  = 4 // in a forest
	missingBoundOdds = 4
	throughOdds      = 5
)

// Case draws a small forest and a problem of the given shape on it. Lengths are whole tenths and
// weights whole quarters, so that a test can add both exactly.
func Case(t *rapid.T, shape engine.Shape, mostEdges int) (engine.Tree, engine.Problem) {
	p := engine.Problem{
		Shape:     shape,
		Objective: rapid.SampledFrom(objectives).Draw(t, "objective"),
	}
	// rapid favours small numbers, which would make nearly every tree a star.
	r := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
	n := 1 + max(r.IntN(mostEdges+1), r.IntN(mostEdges+1))
	tree := Grow(pick(r, Shapes), n, 1, r.Uint64())

	sets := lengthSets
	if shape == engine.Path && p.Objective == engine.Weight {
		sets = slices.Concat(lengthSets, signedLengthSets)
	}
	sums := redrawEdges(r, &tree, pick(r, sets))
	p.Min, p.Max = drawBounds(r, sums)
	if oneIn(r, throughOdds) {
		p.Through = pick(r, tree.Names)
	}
	return tree, p
}

// lengthSums are the sums of a tree's positive and of its negative lengths, in tenths.
type lengthSums struct{ positive, negative int64 }

// redrawEdges gives the edges new weights and lengths, and sometimes drops a few. It also shuffles and turns them,
// and renumbers the vertices, so that no solver can rely on the order in which the tree grew.
func redrawEdges(r *rand.Rand, tree *engine.Tree, lengths []int64) lengthSums {
	const quartersInOne = 4
	weightCount := pick(r, weightCounts)
	lightest := pick(r, lightestWeights)
	renumbered := r.Perm(len(tree.Names))
	isForest := oneIn(r, forestOdds)

	var edges []engine.Edge
	var sums lengthSums
	for _, i := range r.Perm(len(tree.Edges)) {
		from, to := tree.Edges[i].From, tree.Edges[i].To
		length := pick(r, lengths)
		if oneIn(r, 2) {
			from, to = to, from
		}
		if isForest && oneIn(r, droppedEdgeOdds) {
			continue
		}
		edges = append(edges, engine.Edge{
			From:   renumbered[from],
			To:     renumbered[to],
			Weight: float64(lightest+r.IntN(weightCount)) / quartersInOne,
			Length: tenths(length),
		})
		sums.positive += max(length, 0)
		sums.negative += min(length, 0)
	}
	tree.Edges = edges
	return sums
}

// drawBounds returns a window that mostly holds some subtree. Either bound may be nil.
func drawBounds(r *rand.Rand, sums lengthSums) (least, most *engine.Decimal) {
	// The window starts between half the negative sum and half the positive one, or a few tenths outside.
	const startsOutside = 4
	starts := (sums.positive-sums.negative)/2 + startsOutside
	start := sums.negative/2 - 1 + r.Int64N(starts)
	if !oneIn(r, missingBoundOdds) {
		least = new(tenths(start))
	}
	if !oneIn(r, missingBoundOdds) {
		// A width is kept, halved or made zero, so that narrow windows are frequent.
		width := r.Int64N(sums.positive + 2)
		halves := pick(r, []int64{0, 1, 2})
		most = new(tenths(start + width*halves/2))
	}
	return least, most
}

func tenths(count int64) engine.Decimal { return engine.NewDecimal(count, -1) }

func pick[T any](r *rand.Rand, choices []T) T { return choices[r.IntN(len(choices))] }

func oneIn(r *rand.Rand, times int) bool { return r.IntN(times) == 0 }
