package step

// The steps of the search among cycles. Its [Candidate] steps come between them, each after the step that led to it.
//
// A price is a weight for each unit of the grid. The profit of some edges is their weight less the price of their
// length. Profits are rounded up by a hair, so one that should be 0 may be tiny instead.

// Spanning is a spanning forest in which the search looks for a first candidate. The heaviest comes first.
type Spanning struct{ Edges []int }

// Roots are vertices without which no cycle is left. A subtree belongs to the first that it contains.
type Roots struct {
	Vertices []int
	Forest   []int // the edges that touch no root; none if there is a vertex to pass through
	Budget   int64 // the most operations that bounding and branching may take
}

// A Verdict is what the search does with a subproblem.
type Verdict int

// The verdicts.
const (
	OutOfReach Verdict = iota // no edge can be added, or too few for the least length; it has no bound
	Closed                    // its bound shows that it holds nothing better than the best so far
	Ranked                    // a root waits for its turn, which comes in the order of the bounds
	Narrowed                  // its bound rules some edges out, and what is left follows
	Solved                    // only a tree is in reach, which the solver for trees takes
	Forked                    // one subproblem takes an edge, and a later one rules it out
	GivenUp                   // it has taken more edges than the search allows
)

// A Subproblem stands for the subtrees of a root that have some edges and lack some others. Each root is reported
// once to rank it, and then again when its turn comes. If the budget runs out, some that are due never come.
type Subproblem struct {
	Root   int
	Parent int  // the subproblem that was forked or narrowed to make it, counted from 0; -1 for a root
	Takes  bool // whether it has taken the edge on which its parent forked

	// No subtree of it has more profit than Profit at Price. So none is better than one that has the weight
	// Profit + Price × Length at Length, which is an end of the window.
	Price, Profit float64
	Length        int64
	Needed        float64 // the least profit of a subtree that beats the best so far; -Inf if there is none

	Verdict  Verdict
	Edge     int   // on which it is Forked
	Excluded []int // the edges by which it is Narrowed

	Open func() Ascent
}

// An Ascent is the working of a subproblem's bound. The bound is TakenProfit and all prizes, less all that is paid.
type Ascent struct {
	Taken, RuledOut []int
	TakenProfit     float64
	InReach         []PricedEdge // the edges that may still be added
	Clusters        []Cluster    // in the order of paying
	Payments        []Payment    // what they have paid, edge by edge
}

// A Payment is the part of an edge's loss that the clusters have paid, together. It holds in one direction only.
type Payment struct {
	Edge         int
	To           int // the end at which a way arrives
	Paid, Unpaid float64
}

// A PricedEdge is an edge at a price.
type PricedEdge struct {
	Edge   int
	Profit float64
	// Shortfall is the least by which the profit of a subtree with this edge stays under the bound.
	Shortfall float64
}

// A Cluster is a connected set of edges that make no loss. All that is taken counts as one vertex.
type Cluster struct {
	Edges []int   // of its most profitable spanning tree
	Prize float64 // their profit
	Paid  float64 // for the cheapest way to it from what is taken, but no more than the prize
	Way   []int   // that way, from the cluster back; none if the prize does not cover it
}

func (Spanning) isStep()   {}
func (Roots) isStep()      {}
func (Subproblem) isStep() {}
