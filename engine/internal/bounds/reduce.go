package bounds

import "heartwood/engine/internal/core"

// A contraction lists the edges that have been contracted into the root of a piece. Pieces that come from the same
// one share its list.
type contraction struct {
	edges   []int
	earlier *contraction
}

// appendTo adds all contracted edges to a list. A nil contraction has none.
func (c *contraction) appendTo(edges []int) []int {
	for ; c != nil; c = c.earlier {
		edges = append(edges, c.edges...)
	}
	return edges
}

// reduce returns the core of a rooted piece, by fixing edges as integer programming fixes variables. An edge is dropped
// if no subtree with it reaches the threshold, and forced if no subtree without it does. It reports false if the whole
// piece is pruned.
func (s *search) reduce(p piece, price float64) (reduced piece, promising bool) {
	profit := s.relax(p, price, true).profit
	threshold := s.Threshold(p.length, price)
	if profit < threshold {
		return piece{}, false
	}
	forced := s.findForced(p, profit, threshold)
	s.markSurvivors(p, threshold, true)
	reduced = s.fix(p, forced)
	return reduced, s.canFit(reduced)
}

// canFit reports whether the lengths of a rooted piece's subtrees reach into the window.
func (s *search) canFit(p piece) bool {
	return p.nodes[0].length <= s.maxLength && p.length >= s.minLength
}

// findForced marks the nodes that every subtree has if it reaches the threshold. It must follow relax, whose profit it
// takes. To leave out an edge of the relaxed subtree loses its s.edgeProfit.
func (s *search) findForced(p piece, profit, threshold float64) (forced []bool) {
	highProfit := roundedUp(profit)
	forced = make([]bool, len(p.nodes))
	forced[0] = true
	for i := 1; i < len(p.nodes); i++ {
		loss := s.edgeProfit[i]
		forced[i] = forced[p.nodes[i].parent] && loss > 0 && highProfit-loss < threshold
	}
	return forced
}

// fix contracts the forced nodes of a rooted piece into its root. Of the others it keeps those whose whole way there is
// marked in s.kept.
func (s *search) fix(p piece, forced []bool) piece {
	fixed := newPiece(p.nodes[0], 1)
	fixed.length = p.nodes[0].length
	fixed.contracted = p.contracted
	var forcedEdges []int
	newIndex := s.newIndex
	newIndex[0] = 0
	for i := 1; i < len(p.nodes); i++ {
		n := &p.nodes[i]
		switch {
		case forced[i]:
			newIndex[i] = 0
			forcedEdges = append(forcedEdges, int(n.edge))
			fixed.nodes[0].weight += n.weight
			fixed.nodes[0].length += n.length
			fixed.length += n.length
		case s.kept[i] && newIndex[n.parent] != core.None:
			newIndex[i] = int32(len(fixed.nodes))
			fixed.nodes = append(fixed.nodes, n.under(newIndex[n.parent]))
			fixed.length += n.length
		default:
			newIndex[i] = core.None
		}
	}
	if forcedEdges != nil {
		fixed.contracted = &contraction{edges: forcedEdges, earlier: p.contracted}
	}
	return fixed
}
