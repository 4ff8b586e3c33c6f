package engine

import "math"

// facts are what decides whether an algorithm fits, and which one Auto prefers.
type facts struct {
	Problem // with its defaults

	pricesWanted bool // whether WithPrices was given

	edges             int
	cyclic            bool // whether cycles are both allowed and present
	branches          bool // whether some vertex has more than two edges
	unequalLengths    bool
	nonPositiveLength bool // whether some edge has one
	weighsVertices    bool // whether some vertex has a weight other than 0

	smallestMagnitude float64 // of the weights other than 0; +Inf if there are none
	totalMagnitude    float64 // the sum of the weights' absolute values
	gains, losses     sizes   // of the positive weights, and of the negative ones
}

// sizes describe the absolute values of some weights.
type sizes struct{ total, largest float64 }

// cancels reports whether there are weights of both signs.
func (f facts) cancels() bool { return f.gains.total > 0 && f.losses.total > 0 }

// survey gathers the facts. Neither the tree nor the problem need be valid.
func survey(t Tree, p Problem) facts {
	f := facts{
		Problem:           p.WithDefaults(),
		edges:             len(t.Edges),
		cyclic:            p.Cycles == Search && t.Validate() != nil,
		branches:          t.branches(),
		weighsVertices:    t.weighsVertices(),
		smallestMagnitude: math.Inf(1),
	}
	for i := range t.Edges {
		e := &t.Edges[i]
		if e.Length != t.Edges[0].Length {
			f.unequalLengths = true
		}
		if e.Length.digits <= 0 {
			f.nonPositiveLength = true
		}
		f.noteWeight(e.Weight)
	}
	for _, weight := range t.VertexWeights {
		f.noteWeight(weight)
	}
	return f
}

func (f *facts) noteWeight(weight float64) {
	magnitude := math.Abs(weight)
	f.totalMagnitude += magnitude
	if magnitude > 0 && magnitude < f.smallestMagnitude {
		f.smallestMagnitude = magnitude
	}
	side := &f.gains
	if weight < 0 {
		side = &f.losses
	}
	side.total += magnitude
	if magnitude > side.largest {
		side.largest = magnitude
	}
}

// branches reports whether some vertex has more than two edges. It ignores an edge to a vertex that
// does not exist.
func (t Tree) branches() bool {
	degree := make([]uint8, len(t.Names))
	for i := range t.Edges {
		e := &t.Edges[i]
		if !e.isAmong(len(t.Names)) {
			continue
		}
		degree[e.From]++
		degree[e.To]++
		if degree[e.From] > 2 || degree[e.To] > 2 {
			return true
		}
	}
	return false
}

// Between these magnitudes of weight, a price on length stays well within the range of a float64.
const (
	leastPriceable = 1e-250
	mostPriceable  = 1e250
)

// extremeWeights reports whether a price on length could overflow.
func (f facts) extremeWeights() bool {
	return f.totalMagnitude > mostPriceable || f.smallestMagnitude < leastPriceable
}

// runningSumRange is how many times larger than the smallest weight a running sum may be. Such a sum keeps
// about 32 digits, and this leaves a dozen of them to that weight.
const runningSumRange = 1e20

// runningSumsSuffice reports whether differences of running sums (core.Sum) keep every weight.
func (f facts) runningSumsSuffice() bool {
	// Each of n additions may lose n roundings' worth of the sum's low part.
	n := float64(f.edges)
	if f.weighsVertices {
		n *= 2
	}
	return f.totalMagnitude*n*n <= runningSumRange*f.smallestMagnitude
}
