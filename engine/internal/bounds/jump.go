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
	nodesPerBranching = 16
	// The two ends of a jump are the relaxations at prices that differ from the best by this share.
	priceNudge = 1e-6

	// The cases that wait hold at most maxWaitingNodes nodes, or about 100 MB. Each counts as at least minCaseNodes,
	// which limits the depth of the recursion to 256.
	maxWaitingNodes = 1 << 22
	minCaseNodes    = maxWaitingNodes / 512

	// Before any branching, lists may read quickStates states, and quickStatesPerNode for each node.
	quickStates        = 1 << 12
	quickStatesPerNode = 16
)

// A subproblem is a rooted piece, with its lowest upper bound and the price that gave it.
type subproblem struct {
	piece
	price float64
	bound float64 // -Inf if it is pruned
}

// A coreSearch branches on edges within one rooted piece. An observer hears nothing of it.
type coreSearch struct {
	*search
	reserve    int64 // the states that it must leave
	branchings int   // how many it has left
	repair     bool  // whether a case that cannot be solved is worth a beam search
}

// solveCore tries the subtrees that contain node 0 of a piece with Pareto lists, until only a reserve of states is
// left. It returns an upper bound on the candidates that it has not ruled out, or -Inf.
func (s *search) solveCore(p piece, price, bound float64, reserve int64, repair bool) (open float64) {
	if s.density && s.minLength == s.maxLength {
		return s.solveCoreByWeight(p, price, reserve, repair)
	}
	quick := quickStates + quickStatesPerNode*int64(len(p.nodes))
	bound = s.walkWithAspiration(p, price, bound, maxStates, max(reserve, s.left.states-quick), false)
	if bound == minusInf {
		return bound
	}
	c := coreSearch{search: s, reserve: reserve, branchings: len(p.nodes) / nodesPerBranching, repair: repair}
	return c.explore(c.bounded(p, price, bound), maxWaitingNodes)
}

// solveCoreByWeight is solveCore for density in a window of one length. There the densest candidate is the heaviest,
// and whole weights let the bounds be rounded down.
func (s *search) solveCoreByWeight(p piece, price float64, reserve int64, repair bool) (open float64) {
	length := float64(s.maxLength)
	s.density = false
	if s.hasIncumbent() {
		s.Value = s.weight
	}
	bound := s.UpperBound(p.length, price, s.relax(p, price, true).profit)
	open = s.solveCore(p, price, bound, reserve, repair)
	s.density = true
	s.Value /= length
	return open / length
}

// bounded searches for the best price of a rooted piece, given a first guess and an upper bound.
func (c *coreSearch) bounded(p piece, price, bound float64) subproblem {
	best := subproblem{piece: p, price: price, bound: math.Inf(1)}
	if !c.canFit(p) {
		return subproblem{bound: minusInf}
	}
	prices := newBracket(p)
	for more := true; more; {
		c.chargePasses(p, 1)
		r := c.relaxAndOffer(p, price, true)
		if r.profit < c.Threshold(p.length, price) {
			return subproblem{bound: minusInf}
		}
		if atPrice := c.UpperBound(p.length, price, r.profit); atPrice <= best.bound {
			best.bound = atPrice
			best.price = price
		}
		price, more = c.nextPrice(&prices, r)
	}
	best.bound = math.Min(best.bound, bound)
	return best
}

// explore solves a subproblem, with room for a number of nodes in the cases that wait. It returns an upper bound on the
// candidates that it has not ruled out, or -Inf.
func (c *coreSearch) explore(sub subproblem, room int) (open float64) {
	if sub.bound <= c.Value {
		return minusInf
	}
	if c.left.states <= c.reserve {
		return sub.bound
	}
	c.chargePasses(sub.piece, 2*passesToReduce)
	p, promising := c.reduce(sub.piece, sub.price)
	if !promising {
		return minusInf
	}
	room -= 2 * max(len(p.nodes), minCaseNodes)
	middle, found := c.middleOfJump(p, sub.price)
	if !found || room < 0 || c.branchings == 0 {
		return c.walk(p, sub.price, sub.bound)
	}

	c.branchings--
	first := c.bounded(c.withEdge(p, middle), sub.price, sub.bound)
	second := c.bounded(c.withoutEdge(p, middle), sub.price, sub.bound)
	if second.bound > first.bound {
		first, second = second, first
	}
	open = c.explore(first, room)
	return math.Max(open, c.explore(second, room))
}

// walk is explore for a piece on which it does not branch.
func (c *coreSearch) walk(p piece, price, bound float64) (open float64) {
	half := func() int64 { return (c.left.states + c.reserve) / 2 }
	bound = c.walkWithAspiration(p, price, bound, maxStates, half(), false)
	if bound == minusInf || !c.repair {
		return bound
	}
	return c.walkWithAspiration(p, price, bound, c.affordableBeam(p, c.left.states-c.reserve), half(), true)
}

// middleOfJump returns a node that has about half of the jump's largest connected part below it.
func (s *search) middleOfJump(p piece, price float64) (middle int32, found bool) {
	nudge := priceNudge * math.Abs(price)
	inShort := s.relaxedNodes(p, price+nudge)
	inLong := s.relaxedNodes(p, price-nudge)

	sizes := s.sizes[:len(p.nodes)] // of what the jump has at and below a node
	clear(sizes)
	for i := len(sizes) - 1; i > 0; i-- {
		if !inLong[i] || inShort[i] {
			sizes[i] = 0
			continue
		}
		sizes[i]++
		sizes[p.nodes[i].parent] += sizes[i]
	}
	sizes[0] = 0
	largest := slices.Max(sizes)
	middle = int32(len(sizes) - 1)
	for 2*sizes[middle] < largest {
		middle--
	}
	return middle, largest >= minJump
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
func (s *search) withEdge(p piece, lower int32) piece {
	forced := make([]bool, len(p.nodes))
	for i := lower; i > 0; i = p.nodes[i].parent {
		forced[i] = true
	}
	s.keepAll(p)
	return s.fix(p, forced)
}

// withoutEdge returns the piece of the subtrees that do not.
func (s *search) withoutEdge(p piece, lower int32) piece {
	s.keepAll(p)
	s.kept[lower] = false
	return s.fix(p, make([]bool, len(p.nodes)))
}

func (s *search) keepAll(p piece) {
	for i := range p.nodes {
		s.kept[i] = true
	}
}
