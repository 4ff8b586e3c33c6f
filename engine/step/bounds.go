package step

// The steps of Auto's route for subtrees, which docs/algorithms.md describes under "bounds".
//
// A price is a weight for each unit of the grid. The profit of some edges is their weight, less the price times
// their length. A density is likewise a weight for each unit.

// A Region is a connected part of the forest.
type Region struct {
	Edges   int
	Length  int64
	Longest int64 // of the subtrees that are searched for; with equal lengths it may be short of the window's end
	Rooted  bool  // whether only the subtrees that contain its first member count
	Largest bool  // whether it is all of the largest tree, once the edges that are too long have gone
	// Members lists its vertices. Each stands after its parent, but they need not go level by level.
	Members func() []Member
}

// A Stage is a part of the search.
type Stage int

// The stages, in their order.
const (
	Scouting Stage = iota // looks for a good price, and for a small and promising part of the largest tree
	Trial                 // searches that part, for a first candidate to beat
	Proof                 // searches every tree
)

// Totals are what some edges add up to.
type Totals struct {
	Weight float64
	Length int64
}

// An Incumbent is the best candidate so far. It has no edges if there is none.
type Incumbent struct {
	Totals
	Edges []int
}

// A Pricing is one pass over a region, at a price that the solver chose.
type Pricing struct {
	Region Region
	Stage  Stage
	Relaxation
	Chord    *Chord    // how the price was chosen; nil if it was handed down, or set to 0
	Best     Incumbent // after the pass
	Improves bool      // whether Best is the subtree of the greatest profit, and has only just been found

	// Relax does the pass again at any price, and Open does so in detail. They work after Solve has returned.
	Relax func(price float64) Relaxation
	Open  func(price float64) Pass
}

// A Chord is a subtree that was too short, or no edge at all, and one that was too long, or the whole region.
// The price to try is the one at which their profits are equal.
type Chord struct{ Short, Long Totals }

// A Relaxation is the subtree of a region that has the greatest profit at a price, whatever its length.
// It may be a single vertex.
type Relaxation struct {
	Price, Profit float64
	Totals
	// No candidate in the region has a value above Bound. That is the value of a subtree with this profit
	// and the length BoundAt, which is an end of the window.
	Bound   float64
	BoundAt int64
}

// A Pass is a Relaxation with its working, and what follows from it for each edge.
type Pass struct {
	Relaxation
	Top      int       // the member at the top of the most profitable subtree
	Edges    []int     // of that subtree
	Accounts []Account // by member

	// To beat the incumbent, a subtree must weigh at least GoalBase + GoalSlope × its length. Its profit is then at
	// least Threshold, which is that of such a weight at the length ThresholdAt. Without an incumbent it is -Inf.
	GoalBase, GoalSlope float64
	Threshold           float64
	ThresholdAt         int64
	Survivors           int
}

// An Account holds the profits at a vertex, and at the edge above it. The weight of the vertex is part of Own, and
// part of Gain only for the first member.
type Account struct {
	// The pass from the leaves up gives these.
	Own    float64 // the profit of the edge
	Gain   float64 // the greatest profit of a subtree with the vertex at its top
	Branch float64 // Own + Gain
	Taken  bool    // whether that is part of the parent's gain

	// The pass from the root down gives these.
	WithVertex, WithEdge float64 // the greatest profit of a subtree that contains it
	Survives             bool    // whether WithEdge reaches the threshold
}

// A Fate is what becomes of a region.
type Fate int

// The fates.
const (
	Settled   Fate = iota // scouting ends, since no price gives a lower bound than the last
	Pruned                // nothing in it beats the incumbent
	Shrunk                // the edges that do not survive the last pass are dropped, and each part left is a region
	Branched              // the subtrees with its centroid are one region, and the parts around that are others
	Walked                // dynamic programming has searched it
	Abandoned             // the budget ran out before it was searched in full
)

// An Outcome ends the Pricings of a region.
type Outcome struct {
	Fate     Fate
	Centroid int // for Branched

	// These are for Walked and Abandoned.
	Best     Incumbent
	Improves bool
	// Table gives the weight of the heaviest subtree of each length that contains the root. Its Subtree is not
	// set. Table is nil unless the window is narrow.
	Table func() Row
}

// A Handover says that prices were of no use, and that the centroid method has answered. It follows that
// method's steps.
type Handover struct {
	Tied  bool // whether nearly every edge survived, or else no first candidate was found
	Spent bool // whether instead the search ran to the end of its budget
}

// A Bisection is one step for the bottleneck objective. It asks whether the edges of at least some
// weight hold a candidate.
type Bisection struct {
	Level     float64
	Open      int   // the different weights that were still in question
	Edges     []int // a candidate, if one was found
	Undecided bool  // whether the budget ran out first
}

func (Pricing) isStep()   {}
func (Outcome) isStep()   {}
func (Handover) isStep()  {}
func (Bisection) isStep() {}
