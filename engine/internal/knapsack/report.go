package knapsack

import "heartwood/engine/step"

// report describes the table of u, which has just been made.
func (s *solver) report(u int, best step.Cell, improves bool) step.Combine {
	return step.Combine{
		Vertex:   u,
		Best:     best,
		Improves: improves,
		Open:     func() step.Combination { return s.open(u) },
	}
}

// open makes the table of u again, for an observer who wants it in detail.
func (s *solver) open(u int) step.Combination {
	aside := &solver{in: s.in.Aside(), tree: s.tree, maxLength: s.maxLength}
	r := aside.recompute(s.reachable(u, s.maxLength))
	offers := r.offers(u, s.maxLength)
	combination := step.Combination{
		Table: step.Row{
			Entries: r.tables[u],
			Subtree: func(length int64) []int { return r.edges(u, length) },
		},
		Share: func(length int64) int64 { return firstShare(offers, length) },
	}
	for i, v := range s.children(u) {
		combination.Offers = append(combination.Offers, step.Row{
			Entries: offers[i],
			Subtree: func(length int64) []int { return r.offerEdges(v, length) },
		})
	}
	return combination
}
