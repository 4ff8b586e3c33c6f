package bounds

import (
	"math"
	"slices"
)

// At the best price the relaxation jumps from a subtree that is too short to one that is too long, and the bound is a
// mixture of the two. If they differ by a leaf, as in a knapsack problem, the bound is nearly reached and fixes most
// edges. In a deep tree they can differ by an arm of thousands of edges, and then it fixes hardly any. So the search
// branches on an edge in the middle of that jump: a subtree has it, and all on the way to it, or it has nothing below.
// Each case gets a price of its own, and a shorter jump.

const (
	// A jump whose parts all have under minJump edges is left to the lists.
	minJump = 4
	// Among near ties branching would never end, so a piece gets one branching for each nodesPerBranching nodes.
	nodesPerBranching = 4
	// A case leaves one part in waitingParts of its states to those that wait.
	waitingParts = 8
	// The two ends of a jump are the relaxations at prices that differ from the best by this share.
	priceNudge = 1e-6

	// The cases that wait hold at most maxWaitingNodes nodes, or about 200 MB. Each counts as at least minCaseNodes,
	// which limits the depth of the recursion to 256.
	maxWaitingNodes = 1 << 23
	minCaseNodes    = maxWaitingNodes / 256
)

// A subproblem is a rooted piece, with its lowest upper bound and the price that gave it.
type subproblem struct {
	piece
	price float64
	bound float64 // -Inf if it is pruned
}

// An edgeSearch branches on edges within one rooted piece. An observer hears nothing of it.
type edgeSearch struct {
	*search
	reserve    int64 // the states that it must leave
	branchings int   // how many it has left
}

// branchOnEdges tries the subtrees that contain node 0 of a piece, until only a reserve of states is left. It returns
// an upper bound on the candidates that it has not ruled out, or -Inf.
func (s *search) branchOnEdges(p piece, price, bound float64, reserve int64) (open float64) {
	e := edgeSearch{search: s, reserve: reserve, branchings: len(p.nodes) / nodesPerBranching}
	return e.explore(s.bounded(p, price, bound), maxWaitingNodes)
}

// bounded searches for the best price of a rooted piece, given a first guess and an upper bound.
func (s *search) bounded(p piece, price, bound float64) subproblem {
	best := subproblem{piece: p, price: price, bound: math.Inf(1)}
	if !s.canFit(p) {
		return subproblem{bound: minusInf}
	}
	prices := newBracket(p)
	for more := true; more; {
		s.chargePasses(p, 1)
		r := s.relaxAndOffer(p, price, true)
		if r.profit < s.Threshold(p.length, price) {
			return subproblem{bound: minusInf}
		}
		if atPrice := s.UpperBound(p.length, price, r.profit); atPrice <= best.bound {
			best.bound = atPrice
			best.price = price
		}
		price, more = s.nextPrice(&prices, r)
	}
	best.bound = math.Min(best.bound, bound)
	return best
}

// explore solves a subproblem, with room for a number of nodes in the cases that wait. It returns an upper bound on the
// candidates that it has not ruled out, or -Inf.
func (e *edgeSearch) explore(sub subproblem, room int) (open float64) {
	if sub.bound <= e.Value {
		return minusInf
	}
	if e.left.states <= e.reserve {
		return sub.bound
	}
	e.chargePasses(sub.piece, 2*passesToReduce)
	p, promising := e.reduce(sub.piece, sub.price)
	if !promising {
		return minusInf
	}
	price, bound := sub.price, sub.bound
	if room < 0 || e.branchings <= 0 {
		return e.walkWithAspiration(p, price, bound, e.halfwayTo(e.reserve))
	}

	if middle, size := e.middleOf(p, e.jump(p, price)); size >= minJump {
		return e.branch(subproblem{piece: p, price: price, bound: bound}, middle, room)
	}

	// What follows may fail, and must leave something to the cases that wait.
	reserve := e.reserve
	e.reserve += (e.left.states - reserve) / waitingParts
	defer func() { e.reserve = reserve }()
	bound = e.walkWithAspiration(p, price, bound, e.reserve)
	if bound == minusInf || e.left.states <= e.reserve {
		return bound
	}
	// The lists have grown too long, and cutting the largest branch takes most choices away.
	if middle, size := e.middleOf(p, slices.Repeat([]bool{true}, len(p.nodes))); size >= minJump {
		return e.branch(subproblem{piece: p, price: price, bound: bound}, middle, room)
	}
	return bound
}

// branch explores the subtrees that have the edge above a node and those that do not, the higher bound first.
func (e *edgeSearch) branch(sub subproblem, middle, room int) (open float64) {
	p, price, bound := sub.piece, sub.price, sub.bound
	e.branchings--
	first := e.bounded(e.withEdge(p, middle), price, bound)
	second := e.bounded(e.withoutEdge(p, middle), price, bound)
	if second.bound > first.bound {
		first, second = second, first
	}
	open = e.explore(first, room-max(len(second.nodes), minCaseNodes))
	return math.Max(open, e.explore(second, room-minCaseNodes))
}

// jump marks the nodes that the relaxation gains as the price falls past the given one.
func (s *search) jump(p piece, price float64) []bool {
	nudge := float64(priceNudge * math.Abs(price))
	gained := s.relaxedNodes(p, price-nudge)
	for i, inShort := range s.relaxedNodes(p, price+nudge) {
		gained[i] = gained[i] && !inShort
	}
	return gained
}

// middleOf returns the size of the largest connected part that some marked nodes form without the root, and the last
// node that has half as many at and below it.
func (s *search) middleOf(p piece, marked []bool) (middle, largest int) {
	sizes := s.sizes[:len(p.nodes)]
	clear(sizes)
	for i := len(sizes) - 1; i > 0; i-- {
		if marked[i] {
			sizes[i]++
			sizes[p.nodes[i].parent] += sizes[i]
		} else {
			sizes[i] = 0
		}
	}
	sizes[0] = 0
	largest = int(slices.Max(sizes))
	middle = len(sizes) - 1
	for 2*int(sizes[middle]) < largest {
		middle--
	}
	return middle, largest
}

// relaxedNodes marks the nodes of the relaxation of a rooted piece.
func (s *search) relaxedNodes(p piece, price float64) []bool {
	s.relax(p, price, true)
	inside := make([]bool, len(p.nodes))
	inside[0] = true
	for i := 1; i < len(p.nodes); i++ {
		inside[i] = inside[p.nodes[i].parent] && s.edgeProfit[i] > 0
	}
	return inside
}

// withEdge returns the piece of the subtrees that have the edge above a node.
func (s *search) withEdge(p piece, lower int) piece {
	forced := make([]bool, len(p.nodes))
	for i := lower; i > 0; i = int(p.nodes[i].parent) {
		forced[i] = true
	}
	s.keepAll(p)
	return s.fix(p, forced)
}

// withoutEdge returns the piece of the subtrees that do not.
func (s *search) withoutEdge(p piece, lower int) piece {
	s.keepAll(p)
	s.kept[lower] = false
	return s.fix(p, make([]bool, len(p.nodes)))
}

func (s *search) keepAll(p piece) {
	for i := range p.nodes {
		s.kept[i] = true
	}
	s.in.Meter.Count(len(p.nodes))
}
