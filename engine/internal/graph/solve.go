package graph

import (
	"cmp"
	"math"
	"slices"

	"heartwood/engine/internal/bounds"
	"heartwood/engine/internal/core"
	"heartwood/engine/step"
)

// Solve returns a best subtree by density or weight, given lengths that are not negative. The first candidate is the
// best within span, a spanning forest. If the search is cancelled or passes its budget, the result is the best that
// was found, with a bound.
func Solve(in *core.Instance, span []int) (core.Result, error) {
	if in.Min > in.Max {
		return core.Result{}, nil
	}
	s := newSearch(in)
	// Cancellation is caught here, where the incumbent is still at hand.
	_, err := core.Run(in, func(*core.Instance) (struct{}, error) {
		s.run(span)
		return struct{}{}, nil
	})
	if err != nil && s.incumbentEdges == nil {
		return core.Result{}, err
	}
	if in.Observer != nil {
		in.Observer(step.Exhausted{Tried: s.subproblems})
	}
	return s.result(), nil
}

// minusInf is the upper bound of a set without a candidate that matters.
var minusInf = math.Inf(-1)

// A search is the state of one branch and bound.
type search struct {
	bounds.Incumbent
	incumbentEdges []int

	in      *core.Instance
	weights []float64 // whole numbers, if the instance's weights allow it
	scale   float64   // what the instance's weights were multiplied by
	prices  priceScale
	rank    []int // by vertex: its place among the roots; see roots.go

	// The subproblem at hand.
	partial  partialTree
	decided  decidedEdges
	subgraph subgraph
	ascent   ascent
	decisive profitAtPrice // the bound that pruned it, or else its best

	// No candidate that is still to be tried passes the greater of these two.
	openBound    float64 // the upper bound of what was given up
	pendingBound float64 // and of what is yet to come

	budget      budget
	subproblems int64 // how many have been visited
	history     history
}

func newSearch(in *core.Instance) *search {
	weights, scale := bounds.WholeWeights(in.Weight)
	whole := scale > 0
	return &search{
		Incumbent: bounds.NewIncumbent(in, whole),
		in:        in,
		weights:   weights,
		scale:     cmp.Or(scale, 1),
		prices:    newPriceScale(weights, in.Length),
		rank:      make([]int, in.Vertices()),
		decided:   decidedEdges{has: make([]bool, len(in.Ends))},
		subgraph:  subgraph{number: make([]int32, in.Vertices())},
		openBound: minusInf,
		budget:    newBudget(in.Effort),
	}
}

// run is steps 1 to 3 of the plan. Wherever it stops, the two bounds cover all that it has not tried.
func (s *search) run(span []int) {
	s.pendingBound = s.disconnectedBound()
	s.findFirstIncumbent(span)
	roots, forest := s.chooseRoots()
	s.reportRoots(roots, forest)
	s.openBound = s.solveForest(forest, s.budget.effort)
	s.budget.start(s.in.Meter.Work()) // those forests had the tree solver's own budget

	// The best price of one root is a good guess for the next.
	cursor := s.prices.firstCursor()
	for i := range roots {
		if s.shouldStop() {
			return
		}
		roots[i].bound = s.boundRoot(roots[i].vertex, &cursor)
		roots[i].cursor = cursor
	}

	slices.SortStableFunc(roots, func(a, b root) int { return cmp.Compare(b.bound, a.bound) })
	for _, r := range roots {
		s.pendingBound = math.Min(s.pendingBound, r.bound)
		if r.bound == minusInf {
			break
		}
		s.partial.startAt(r.vertex)
		if finished := s.branch(r.cursor); !finished {
			return
		}
	}
	s.pendingBound = minusInf
}

// boundRoot returns an upper bound on the subtrees of a root, and leaves the cursor at the best price. In the hope of
// a better incumbent, it also tries the spanning tree that is most profitable at that price.
func (s *search) boundRoot(vertex int, cursor *priceCursor) float64 {
	s.partial.startAt(vertex)
	if !s.buildSubgraph() {
		s.reportEnding(step.OutOfReach)
		return minusInf
	}
	bound, promising := s.boundSubproblem(cursor, pricesPerRoot)
	if !promising {
		s.reportEnding(step.Closed)
		return minusInf
	}
	s.reportEnding(step.Ranked)
	price := s.prices.at(cursor.position)
	s.solveExtensions(s.spanSubgraph(price))
	return bound
}

// offer makes some edges the incumbent if they are a better candidate.
func (s *search) offer(edges []int) {
	var weight float64
	var length int64
	for _, edge := range edges {
		weight += s.weights[edge]
		length += s.in.Length[edge]
	}
	if len(edges) == 0 || !s.Offer(weight, length) {
		return
	}
	s.incumbentEdges = slices.Clone(edges)
	if s.in.Observer != nil {
		s.in.Observer(step.Candidate{
			Edges:  s.incumbentEdges,
			Length: length,
			Weight: weight / s.scale,
			Tried:  s.subproblems,
		})
	}
}

// leaveOpen gives a subproblem up. Its upper bound becomes part of the result's.
func (s *search) leaveOpen(bound float64) { s.openBound = math.Max(s.openBound, bound) }

// result returns what the search would answer if it stopped here.
func (s *search) result() core.Result {
	unproved, bound := s.Unproved(math.Max(s.openBound, s.pendingBound))
	return core.Result{Edges: slices.Clone(s.incumbentEdges), Unproved: unproved, Bound: bound / s.scale}
}
