package bounds

import (
	"math"
	"slices"

	"heartwood/engine/internal/core"
)

// In a window far narrower than an edge hardly any state dominates another, and the lists grow without end. In a
// slightly wider window they stay short. The best subtree there is a near miss. No candidate is better, so its value is
// an upper bound, and usually a lower one than any price gives. Exchanging a few edges at its rim then makes it fit.

// widenings are the shares of the mean edge's length by which the window is widened, one try after the other.
var widenings = [...]float64{1.0 / 4, 1.0 / 32, 1.0 / 256}

// neighbourhoods are the numbers of edges that may be exchanged, one try after the other.
var neighbourhoods = [...]int{32, 48, 80, 160}

// widening returns a share of the mean length of the edges of a piece.
func widening(p piece, share float64) int64 {
	return int64(share * float64(p.length) / float64(len(p.nodes)))
}

// isNarrow reports whether the window is narrow enough for a repair to help.
func (s *search) isNarrow(p piece) bool {
	return s.maxLength-s.minLength < widening(p, widenings[0])
}

// repairNearMisses looks for candidates next to near misses of a rooted piece, until only a reserve of states is left.
// It returns an upper bound on the candidates that it has not ruled out, or -Inf.
func (s *search) repairNearMisses(p piece, price, bound float64, reserve int64) (open float64) {
	for _, share := range widenings {
		if s.left.states <= reserve {
			break
		}
		miss, missBound := s.findNearMiss(p, price, widening(p, share), s.halfwayTo(reserve))
		bound = math.Min(bound, missBound)
		if miss != nil && bound > s.Value {
			s.exchange(p, miss, price, bound, s.halfwayTo(reserve))
		}
		if bound <= s.Value {
			return minusInf
		}
	}
	return bound
}

// findNearMiss searches a piece in a window that is wider on both sides, and leaves the incumbent as it was. It marks
// the nodes of the best subtree there, if that beats the incumbent, and returns an upper bound on all of them.
func (s *search) findNearMiss(p piece, price float64, wider, reserve int64) (miss []bool, bound float64) {
	incumbent, incumbentEdges := s.Incumbent, s.incumbentEdges
	defer func() { s.Incumbent, s.incumbentEdges = incumbent, incumbentEdges }()
	s.minLength = max(s.minLength-wider, min(s.minLength, 1))
	s.maxLength += wider

	open := s.branchOnEdges(p, price, math.Inf(1), reserve)
	bound = math.Max(open, s.Value)
	if s.Value == incumbent.Value {
		return nil, bound
	}
	edges := s.incumbentEdges()
	slices.Sort(edges)
	miss = make([]bool, len(p.nodes))
	for i, n := range p.nodes {
		_, miss[i] = slices.BinarySearch(edges, int(n.edge))
	}
	miss[0] = true
	return miss, bound
}

// exchange walks ever larger neighbourhoods of a near miss, until the incumbent reaches the upper bound.
func (s *search) exchange(p piece, miss []bool, price, bound float64, reserve int64) {
	for _, size := range neighbourhoods {
		if s.Value >= bound || s.left.states <= reserve {
			return
		}
		near := s.neighbourhood(p, miss, price, size)
		s.walkLists(near, price, affordableBeam(size, s.left.states-reserve, maxStates), noReserve)
	}
}

// neighbourhood fixes all edges of a piece as a near miss has them, but for some at its rim. Half of those it may
// give up, and half it may add. They are picked one by one, each time the one that changes the profit least.
func (s *search) neighbourhood(p piece, miss []bool, price float64, size int) piece {
	forced := slices.Clone(miss)
	kept := s.kept[:len(p.nodes)]
	copy(kept, miss)
	forcedChildren := s.sizes[:len(p.nodes)]
	clear(forcedChildren)
	for i := 1; i < len(p.nodes); i++ {
		if miss[i] {
			forcedChildren[p.nodes[i].parent]++
		}
	}

	for range size / 2 {
		leaf := cheapest(p, price, func(i int) bool { return forced[i] && forcedChildren[i] == 0 })
		if leaf != core.None {
			forced[leaf] = false
			forcedChildren[p.nodes[leaf].parent]--
		}
		outside := cheapest(p, price, func(i int) bool { return !kept[i] && kept[p.nodes[i].parent] })
		if outside != core.None {
			kept[outside] = true
		}
		s.chargePasses(p, 1)
		s.in.Meter.Count(2 * len(p.nodes))
	}
	return s.fix(p, forced)
}

// cheapest returns the eligible node whose edge has the profit nearest to 0, or None.
func cheapest(p piece, price float64, eligible func(i int) bool) int {
	best, least := core.None, math.Inf(1)
	for i := 1; i < len(p.nodes); i++ {
		if !eligible(i) {
			continue
		}
		if change := math.Abs(p.nodes[i].profit(price)); change < least {
			best, least = i, change
		}
	}
	return best
}
