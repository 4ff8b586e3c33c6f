package bounds

import "math"

// A walk whose lists are thinned out to a few states is a beam search. It is quick and finds good candidates, but it
// proves something only if no list had to be thinned.
const (
	narrowBeam = 48             // the states in a list of the quickest walk
	widestBeam = maxStates / 32 // and of the last resort
	maxStates  = 1 << 19        // no list has more, even in a walk that is meant to be exact

	// The last resort may spend about one part in beamParts of the states that are left.
	beamParts = 8
	// A beam search does not stop for the budget, since its width already limits its work.
	noReserve = math.MinInt64
)

const (
	// Up to minListWidth columns, full tables are quicker than any lists.
	minListWidth = 4 * narrowBeam
	// Lists leave one part in reserveParts of the states.
	reserveParts = 4
	// Lists may take one part in listTimeParts of the time that full tables would.
	listTimeParts = 4
	// After k failures in a row, lists are tried on one piece in 2ᵏ, with k up to maxBackOff.
	maxBackOff = 4

	// Before any branching on edges, lists may read quickStates states, and quickStatesPerNode for each node.
	quickStates        = 1 << 12
	quickStatesPerNode = 16
	// In a narrow window, one part in repairParts of the states is spent before near misses are repaired.
	repairParts = 16
)

// solveRooted tries all subtrees that contain node 0 of a piece, given an upper bound and the price that gave it.
// It goes from the cheapest walk to the dearest, and stops at the first that solves the piece:
//
//  1. a narrow beam search, if there is no incumbent to prune with;
//  2. Pareto lists and branching on edges, for at most a fair share of the time that full tables would take;
//  3. full tables if they fit, and otherwise a wide beam search, which may leave the piece open.
func (s *search) solveRooted(p piece, price, bound float64) (solved bool) {
	width := s.tableWidth(p)
	cells := width * int64(len(p.nodes))
	tablesFit := width <= maxTableWidth && cells <= s.left.cells

	// Where lists have not helped several times in a row, they get ever fewer tries.
	s.rootedPieces++
	listsAreDue := s.rootedPieces%(1<<min(s.listFailures, maxBackOff)) == 0
	tryLists := !tablesFit || width > minListWidth && listsAreDue

	beamIsCheap := tablesFit || len(p.nodes) <= maxChargedNodes
	if !s.hasIncumbent() && beamIsCheap && (tryLists || s.heuristic) {
		solved = s.walkLists(p, price, narrowBeam, noReserve)
		if solved || s.heuristicHasFailed() {
			return solved
		}
	}

	if tryLists {
		reserve := s.left.states / reserveParts // for the pieces to come
		if tablesFit {
			reserve = max(reserve, s.left.states-cells/cellsPerState/listTimeParts)
		}
		bound = s.solveWithLists(p, price, bound, reserve)
		if bound == minusInf {
			s.listFailures = 0
			return true
		}
	}

	if !tablesFit {
		return s.walkAsLastResort(p, price, bound)
	}
	if s.heuristic && tryLists {
		// A better incumbent lets reduce take more out of the tables.
		if exact := s.walkLists(p, price, narrowBeam, noReserve); exact {
			return true
		}
	}
	if reduced, promising := s.reduce(p, price); promising {
		s.listFailures++
		s.walkTables(s.toPreorder(reduced))
	}
	return true
}

// solveWithLists tries the subtrees that contain node 0 of a piece, until only a reserve of states is left. It returns
// an upper bound on the candidates that it has not ruled out, or -Inf. Each step is dearer than the one before, and
// starts from its bound.
func (s *search) solveWithLists(p piece, price, bound float64, reserve int64) (open float64) {
	if s.tablesAreSmall(p) {
		return s.walkAtFewLevels(p, price, bound, reserve)
	}
	if s.density && s.minLength == s.maxLength {
		return s.solveByWeight(p, price, reserve)
	}
	quick := quickStates + quickStatesPerNode*int64(min(len(p.nodes), maxChargedNodes))
	bound = s.walkWithAspiration(p, price, bound, max(reserve, s.left.states-quick))
	if bound > minusInf && s.isNarrow(p) {
		beforeRepair := (s.left.states - reserve) / repairParts
		bound = s.branchOnEdges(p, price, bound, s.left.states-beforeRepair)
		if bound > minusInf {
			bound = s.repairNearMisses(p, price, bound, s.halfwayTo(reserve))
		}
	}
	// A search that fails may still raise the incumbent, and then the next one prunes more.
	for improved := true; improved && bound > minusInf; {
		before := s.Value
		bound = s.branchOnEdges(p, price, bound, reserve)
		improved = s.Value > before
	}
	return bound
}

// solveByWeight is solveWithLists for density in a window of one length. There the densest candidate is the heaviest,
// and whole weights let the bounds be rounded down.
func (s *search) solveByWeight(p piece, price float64, reserve int64) (open float64) {
	s.density = false
	if s.hasIncumbent() {
		s.Value = s.weight
	}
	bound := s.UpperBound(p.length, price, s.relax(p, price, true).profit)
	open = s.solveWithLists(p, price, bound, reserve)

	length := float64(s.maxLength)
	s.density = true
	s.Value /= length
	return open / length
}

// walkAsLastResort makes the best of a piece that neither lists nor tables can solve, with as wide a beam as the
// budget allows.
func (s *search) walkAsLastResort(p piece, price, bound float64) (solved bool) {
	// On a very large piece even the narrowest beam would use up the budget of those to come.
	if len(p.nodes) <= maxChargedNodes || !s.hasIncumbent() {
		solved = s.walkLists(p, price, affordableBeam(len(p.nodes), s.left.states, widestBeam), noReserve)
	}
	if !solved {
		s.leaveOpen(bound)
	}
	return solved
}

// affordableBeam returns the width of a beam search over some nodes that takes a small part of some states.
func affordableBeam(nodes int, states, widest int64) int {
	return int(max(narrowBeam, min(widest, states/beamParts/int64(nodes))))
}
