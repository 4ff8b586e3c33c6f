package bounds

import (
	"math"
	"slices"

	"heartwood/engine/step"
)

// An outcome is what bounding a piece has shown.
type outcome int

const (
	pruned  outcome = iota // no subtree of the piece can beat the incumbent
	shrunk                 // under 3/4 of its edges survive, and they are marked in s.kept
	stalled                // no price does either
)

// solve tries all subtrees of a piece, or if rooted all that contain its node 0. The price is a first guess.
//
// Each call within it has at most 3/4 of the nodes, but for the one that roots the piece. So it recurses O(log n) deep.
func (s *search) solve(p piece, price float64, rooted bool) {
	shown, price, bound := s.boundPiece(p, price, rooted)
	switch {
	case shown == pruned:
		s.report.ended(step.Pruned)
	case shown == shrunk:
		s.report.ended(step.Shrunk)
		s.solveSurvivors(p, price, rooted)
	case rooted:
		solved := s.solveRooted(p, price, bound)
		s.report.walked(p, solved)
	case s.left.exhausted():
		s.report.ended(step.Abandoned)
		s.leaveOpen(bound)
	default:
		s.branchAtCentroid(p, price)
	}
}

// boundPiece relaxes a piece at one price after another, until it is pruned, it shrinks, or no price would do better.
// It returns the lowest upper bound, and the price to go on with: the one that shrank the piece, or else the one that
// gave that bound.
func (s *search) boundPiece(p piece, price float64, rooted bool) (shown outcome, bestPrice, bound float64) {
	if !s.density && p.length <= s.maxLength {
		price = math.Min(price, 0) // nothing is too long, so there is no reason to charge for length
	}
	prices := newBracket(p)
	bound = math.Inf(1)
	for more := true; more; {
		r := s.relaxAndOffer(p, price, rooted)
		s.report.priced(p, r, rooted, prices)
		threshold := s.Threshold(p.length, price)
		if r.profit < threshold {
			return pruned, price, bound
		}
		if atPrice := s.UpperBound(p.length, price, r.profit); atPrice <= bound {
			bound = atPrice
			bestPrice = price
		}
		// With whole weights the upper bound is rounded down, and so it can prune where the threshold does not.
		if s.weightStep > 0 && bound <= s.Value {
			return pruned, price, bound
		}
		if threshold > minusInf && s.shrinks(p, threshold, rooted) {
			return shrunk, price, bound
		}
		price, more = s.nextPrice(&prices, r)
	}
	if s.shrinksAtIncumbentDensity(p, prices, rooted) {
		return shrunk, s.Value, bound
	}
	return stalled, bestPrice, bound
}

// shrinksAtIncumbentDensity tries one more price where the lowest bound rests on a vertex alone. That has a weight but
// no length, so its density hides that of every candidate, and the price that it leads to rules out little.
func (s *search) shrinksAtIncumbentDensity(p piece, prices bracket, rooted bool) bool {
	if !s.density || !s.weighsVertices() || !s.hasIncumbent() || prices.short.length > 0 {
		return false
	}
	price := s.Value
	s.report.priced(p, s.relaxAndOffer(p, price, rooted), rooted, prices)
	return s.shrinks(p, s.Threshold(p.length, price), rooted)
}

// shrinks marks the edges that reach a threshold, and reports whether they are under 3/4. It must follow relax.
func (s *search) shrinks(p piece, threshold float64, rooted bool) bool {
	return 4*s.markSurvivors(p, threshold, rooted) < 3*p.edgeCount()
}

// solveSurvivors solves the pieces that the edges marked in s.kept form, largest first.
func (s *search) solveSurvivors(p piece, price float64, rooted bool) {
	parts := s.split(p.nodes, rooted)
	slices.SortStableFunc(parts, func(a, b piece) int { return bySize(b, a) })
	for _, part := range parts {
		s.solve(part, price, rooted)
	}
}

// branchAtCentroid tries the subtrees that contain the centroid of a piece, and then those that do not.
func (s *search) branchAtCentroid(p piece, price float64) {
	centroid := s.centroid(p)
	s.report.branched(p, centroid)
	if near := s.reroot(p, centroid); near.length >= s.minLength && near.edgeCount() > 0 {
		s.solve(near, price, true)
	}
	if s.heuristicHasFailed() {
		return
	}
	for _, part := range s.without(p, centroid) {
		s.solve(part, price, false)
	}
}

// heuristicHasFailed reports, after a try, whether the search for a first incumbent should give up.
func (s *search) heuristicHasFailed() bool { return s.heuristic && !s.hasIncumbent() }
