package bounds

import "heartwood/engine/internal/core"

// reduce makes a rooted piece smaller before it is walked, by fixing edges as integer programming fixes variables.
// An edge is dropped if no subtree with it reaches the threshold, and forced if no subtree without it does. The forced
// edges are contracted into one, from which all the rest hangs. It reports false if the whole piece is pruned.
func (s *search) reduce(p piece, price float64) (tree preorder, promising bool) {
	profit := s.relax(p, price, true).profit
	threshold := s.Threshold(p.length, price)
	if profit < threshold {
		return preorder{}, false
	}
	forced, forcedEdges := s.findForced(p, profit, threshold)
	s.markSurvivors(p, threshold, true)

	reduced := newPiece(p.nodes[0], 1)
	if forcedEdges != nil {
		reduced.nodes = append(reduced.nodes, node{parent: 0, edge: s.contract(forcedEdges)})
	}
	top := int32(len(reduced.nodes) - 1) // what the root and the forced nodes become
	newIndex := s.newIndex
	newIndex[0] = top
	for i := 1; i < len(p.nodes); i++ {
		n := &p.nodes[i]
		switch {
		case forced[i]:
			newIndex[i] = top
			reduced.nodes[top].weight += n.weight
			reduced.nodes[top].length += n.length
			reduced.length += n.length
		case s.kept[i] && newIndex[n.parent] != core.None:
			newIndex[i] = int32(len(reduced.nodes))
			reduced.nodes = append(reduced.nodes, n.under(newIndex[n.parent]))
			reduced.length += n.length
		default:
			newIndex[i] = core.None
		}
	}
	return s.toPreorder(reduced), true
}

// findForced marks the nodes that every subtree has if it reaches the threshold, and lists the edges above them. It
// must follow relax, whose profit it takes. To leave out an edge of the relaxed subtree loses its s.edgeProfit.
func (s *search) findForced(p piece, profit, threshold float64) (forced []bool, edges []int) {
	highProfit := roundedUp(profit)
	forced = make([]bool, len(p.nodes))
	forced[0] = true
	for i := 1; i < len(p.nodes); i++ {
		n := &p.nodes[i]
		loss := s.edgeProfit[i]
		if forced[n.parent] && loss > 0 && highProfit-loss < threshold {
			forced[i] = true
			edges = append(edges, int(n.edge))
		}
	}
	return forced, edges
}

// Contracted edges are numbered downwards from firstContracted, so that they differ from real edges and from None.
const firstContracted = core.None - 1

// contract returns a new edge that stands for several.
func (s *search) contract(edges []int) int32 {
	contracted := firstContracted - len(s.contractions)
	s.contractions = append(s.contractions, edges)
	return int32(contracted)
}

// expand replaces each contracted edge with those that it stands for.
func (s *search) expand(edges []int) []int {
	var expanded []int
	for _, edge := range edges {
		if edge <= firstContracted {
			expanded = append(expanded, s.contractions[firstContracted-edge]...)
		} else {
			expanded = append(expanded, edge)
		}
	}
	return expanded
}
