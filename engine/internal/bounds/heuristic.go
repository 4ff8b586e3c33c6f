package bounds

import "heartwood/engine/step"

const (
	// The search for a first incumbent may spend one part in heuristicParts of the budget.
	heuristicParts = 16

	// It needs only prefixTargets times the target length, but keeps over prefixEdges edges to choose from.
	prefixTargets = 16
	prefixEdges   = 64

	// Up to narrowTable columns, the passes over a piece cost more than its full tables.
	narrowTable = 512
	// If over tiedPercent of a piece survives, its subtrees count as all tied.
	tiedPercent = 99
)

// findFirstIncumbent looks for a good candidate cheaply, since nothing can be pruned without one. It solves a small
// and promising part of a piece, and may find none. It returns a price from which to start on the whole.
func (s *search) findFirstIncumbent(p piece) (price float64) {
	part, price, target := s.followRelaxations(p)
	part = shortPrefix(part, target)

	allowed := s.left.dividedBy(heuristicParts)
	reserve := s.left.minus(allowed)
	s.left = allowed
	s.heuristic = true
	s.report.enter(step.Trial)
	s.solve(part, price, s.hasThrough)
	s.heuristic = false
	s.left = s.left.plus(reserve)
	s.openBound = minusInf // what was given up here is searched again with the whole
	return price
}

// followRelaxations searches for the best price, and on the way shrinks the piece to any relaxed subtree that has
// under half of its length but still twice the target's. It returns the last piece, price and target length.
func (s *search) followRelaxations(p piece) (part piece, price float64, target int64) {
	prices := newBracket(p)
	price = prices.slope()
	for {
		r := s.relaxAndOffer(p, price, s.hasThrough)
		s.report.priced(p, r, s.hasThrough, prices)
		target = max(s.targetLength(r), 1)
		if r.length/2 >= target && r.length < p.length/2 {
			p = s.relaxedSubtree(p, r)
		}
		next, more := s.nextPrice(&prices, r)
		if !more {
			s.report.scouted(prices)
			return p, price, target
		}
		price = next
	}
}

// shortPrefix cuts a piece that is still far longer than the target down to its first nodes, which are connected.
// That happens where all is tied, since no price then picks out a part, and there any part will do.
func shortPrefix(p piece, target int64) piece {
	var length int64
	for i := 1; i < len(p.nodes); i++ {
		length += p.nodes[i].length
		if length/prefixTargets > target && i > prefixEdges {
			return piece{nodes: p.nodes[:i+1], length: length}
		}
	}
	return p
}

// pruningIsFutile reports whether the centroid method had better take over after findFirstIncumbent. That is so if
// there is no incumbent to beat, since that method also finds the nearest lengths where nothing fits. It is also so
// if all is tied and tables are narrow.
func (s *search) pruningIsFutile(p piece, price float64) bool {
	if !s.hasIncumbent() {
		return true
	}
	if s.maxLength > narrowTable {
		return false
	}
	profit := s.relax(p, price, s.hasThrough).profit
	threshold := s.Threshold(p.length, price)
	return profit >= threshold && 100*s.markSurvivors(p, threshold, s.hasThrough) > tiedPercent*len(p.nodes)
}
