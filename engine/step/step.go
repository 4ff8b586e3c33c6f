// Package step describes what a solver reports while it works.
//
// Vertices and edges are indices into the tree that is being solved. Lengths are whole numbers of
// the unit that Grid gives.
//
// Every method begins with a [Grid]. What follows is in a file named after the method:
//
//   - centroid: perhaps a [Cap], then each [Piece].
//   - knapsack: [Binary], perhaps a [Cap], then a [Combine] for each vertex.
//   - segment: each [Chain].
//   - match: each [Split].
//   - topology: [Binary], [Topology], then each [Merge].
//   - spine: [Binary], [Spines], then each [Stretch].
//   - arms: as for spine; but with a vertex to pass through, a [Fan], then each [Join].
//   - brute: each early [Try] and each [Candidate] that is the best so far, then [Exhausted].
//   - bounds: for each region some [Pricing] steps and an [Outcome], and perhaps a [Handover]; or each [Bisection].
//   - search: each [Spanning], [Roots], each [Subproblem], then [Exhausted]; a [Candidate] whenever one is better.
//
// A step keeps no large tables. It has a function instead, such as [Piece.Open] or a [Sweep], that does
// its part of the work again in detail.
package step

// A Step is a value of one of this package's step types. Observers must ignore types that they
// do not know, since there will be more.
type Step interface{ isStep() }

// An Observer receives steps in the order in which they happen.
type Observer func(Step)

// Grid is the first step of every solver. Lengths are counted in units of Digits × 10^Exponent.
type Grid struct {
	Digits   int64
	Exponent int
	// Min and Max are the window, narrowed to the lengths that the whole input allows.
	Min, Max int64
}

// A Member is a vertex of a rooted tree that is listed level by level, starting with the root.
type Member struct {
	Vertex int
	Parent int // an index into the same list; -1 for the root
	Edge   int // to the parent; -1 for the root
	Size   int // this vertex and all below it
}

func (Grid) isStep() {}
