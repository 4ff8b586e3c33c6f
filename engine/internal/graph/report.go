package graph

import (
	"math"
	"slices"

	"heartwood/engine/internal/core"
	"heartwood/engine/step"
)

// What the search tells an observer. Without one, none of it is worked out.

// A history follows the branching, so that each subproblem can be reported with its parent and be set up again.
type history struct {
	reported int
	next     *decision   // that makes the next subproblem; nil for a root
	pending  []*decision // the second cases of the branchings whose first is under way
}

// A decision makes a subproblem out of its parent.
type decision struct {
	earlier  *decision // that made the parent
	parent   int
	taken    *core.Arc // or nil
	excluded []int
}

func (s *search) reportSpanning(edges []int) {
	if s.in.Observer != nil {
		s.in.Observer(step.Spanning{Edges: edges})
	}
}

func (s *search) reportRoots(roots []root, forest []int) {
	if s.in.Observer == nil {
		return
	}
	vertices := make([]int, len(roots))
	for i, r := range roots {
		vertices[i] = r.vertex
	}
	s.in.Observer(step.Roots{Vertices: vertices, Forest: forest, Budget: s.budget.limit})
}

// reportEnding reports a subproblem that makes no other.
func (s *search) reportEnding(verdict step.Verdict) {
	if s.in.Observer == nil {
		return
	}
	s.in.Observer(s.describe(verdict))
	h := &s.history
	h.reported++
	h.next = nil
	if last := len(h.pending) - 1; last >= 0 {
		h.next = h.pending[last]
		h.pending = h.pending[:last]
	}
}

func (s *search) reportNarrowing(excluded []int) {
	if s.in.Observer == nil {
		return
	}
	sub := s.describe(step.Narrowed)
	sub.Excluded = slices.Clone(excluded)
	s.in.Observer(sub)
	h := &s.history
	h.next = &decision{earlier: h.next, parent: h.reported, excluded: sub.Excluded}
	h.reported++
}

func (s *search) reportBranching(arc core.Arc) {
	if s.in.Observer == nil {
		return
	}
	sub := s.describe(step.Forked)
	sub.Edge = arc.Edge
	s.in.Observer(sub)
	h := &s.history
	h.pending = append(h.pending, &decision{earlier: h.next, parent: h.reported, excluded: []int{arc.Edge}})
	h.next = &decision{earlier: h.next, parent: h.reported, taken: new(arc)}
	h.reported++
}

// describe returns the step for the subproblem at hand.
func (s *search) describe(verdict step.Verdict) step.Subproblem {
	root := s.partial.vertices[0]
	made := s.history.next
	sub := step.Subproblem{Root: root, Parent: core.None, Verdict: verdict, Edge: core.None}
	if made != nil {
		sub.Parent = made.parent
		sub.Takes = made.taken != nil
	}
	var price float64
	if verdict != step.OutOfReach {
		price = s.decisive.price
		sub.Price = price / s.scale
		sub.Profit = s.decisive.profit / s.scale
		sub.Length = s.bestLength(s.decisive)
		sub.Needed = s.Threshold(s.subgraph.length, price) / s.scale
	}
	sub.Open = func() step.Ascent { return s.setUpAgain(root, made).explainAscent(price) }
	return sub
}

// bestLength returns the end of the window at which a bound on the profit allows the greatest value.
func (s *search) bestLength(bound profitAtPrice) int64 {
	longerIsBetter := bound.price >= 0
	if s.in.Objective == core.Density {
		longerIsBetter = bound.profit < 0
	}
	if longerIsBetter {
		return min(s.in.Max, s.subgraph.length)
	}
	return max(s.in.Min, 0)
}

// setUpAgain returns a search that stands at a subproblem, and whose work is neither counted nor limited.
func (s *search) setUpAgain(root int, last *decision) *search {
	again := &search{
		in:       s.in.Aside(),
		weights:  s.weights,
		scale:    s.scale,
		rank:     s.rank,
		decided:  decidedEdges{has: make([]bool, len(s.in.Ends))},
		subgraph: subgraph{number: make([]int32, s.in.Vertices())},
		budget:   budget{limit: math.MaxInt64, nextReview: math.MaxInt64},
	}
	var decisions []*decision
	for d := last; d != nil; d = d.earlier {
		decisions = append(decisions, d)
	}
	again.partial.startAt(root)
	for _, d := range slices.Backward(decisions) {
		if d.taken != nil {
			again.take(*d.taken)
		}
		for _, edge := range d.excluded {
			again.decided.add(edge)
		}
	}
	again.buildSubgraph()
	return again
}

// explainAscent runs the ascent on the subproblem at hand, and returns its working.
func (s *search) explainAscent(price float64) step.Ascent {
	a, g := &s.ascent, &s.subgraph
	paid := make([]float64, len(g.vertices))
	a.paid = paid
	s.ascend(price)
	a.findCheapestWays(g)

	isTaken := func(edge int) bool { return slices.Contains(s.partial.edges, edge) }
	working := step.Ascent{
		Taken:       s.partial.edges,
		RuledOut:    slices.DeleteFunc(slices.Clone(s.decided.trail), isTaken),
		TakenProfit: (s.partial.weight - price*float64(s.partial.length)) / s.scale,
	}
	for i, e := range g.edges {
		working.InReach = append(working.InReach, step.PricedEdge{
			Edge:      e.original,
			Profit:    s.profit(e.original, price) / s.scale,
			Shortfall: a.shortfall(g, i) / s.scale,
		})
	}

	working.Payments = s.payments(price)

	// The ascent keeps only the prizes, so the edges behind them are found by spanning the subgraph.
	spanning := make([][]int, len(g.vertices))
	for _, e := range s.spanSubgraph(price) {
		if s.profit(e.original, price) > 0 {
			cluster := a.clusters.Find(e.ends[0])
			spanning[cluster] = append(spanning[cluster], e.original)
		}
	}
	lastArc := a.lastArcs(g)
	for v, prize := range a.prize {
		if prize == 0 {
			continue
		}
		cluster := step.Cluster{Edges: spanning[v], Prize: prize / s.scale, Paid: paid[v] / s.scale}
		for at := int32(v); paid[v] < prize && at != contracted; at = g.tail(lastArc[at]) {
			cluster.Way = append(cluster.Way, g.edgeOf(lastArc[at]).original)
		}
		working.Clusters = append(working.Clusters, cluster)
	}
	return working
}

// payments follows ascend. It lists the arcs whose cost has been reduced.
func (s *search) payments(price float64) (payments []step.Payment) {
	a, g := &s.ascent, &s.subgraph
	for v, vertex := range g.vertices {
		for _, arc := range g.arcsInto(int32(v)) {
			edge := g.edgeOf(arc).original
			unpaid := a.reducedCost[arc]
			if paid := -s.profit(edge, price) - unpaid; paid > 0 {
				payment := step.Payment{Edge: edge, To: vertex, Paid: paid / s.scale, Unpaid: unpaid / s.scale}
				payments = append(payments, payment)
			}
		}
	}
	return payments
}

// lastArcs follows findCheapestWays. It returns, by vertex, the arc with which a cheapest way arrives.
func (a *ascent) lastArcs(g *subgraph) []int32 {
	last := slices.Repeat([]int32{core.None}, len(g.vertices))
	reached := []int32{contracted}
	for i := 0; i < len(reached); i++ {
		v := reached[i]
		for _, inward := range g.arcsInto(v) {
			neighbour := g.tail(inward)
			isCheapest := a.distance[v]+a.reducedCost[reverse(inward)] == a.distance[neighbour]
			if isCheapest && neighbour != contracted && last[neighbour] == core.None {
				last[neighbour] = reverse(inward)
				reached = append(reached, neighbour)
			}
		}
	}
	return last
}
