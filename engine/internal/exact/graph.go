package exact

import (
	"slices"

	"heartwood/engine/internal/core"
)

// mostGraphEdges keeps the recursion of grow shallow.
const mostGraphEdges = 200

// enumerate fills the levels of any graph. It grows each subtree once, from its first vertex.
func (s *search) enumerate() {
	taken := make([]bool, s.in.Vertices())
	start := func(v int) {
		taken[v] = true // for good, since later subtrees have another first vertex
		s.grow(s.vertex(v), s.in.Arcs(v), taken)
	}
	if s.in.Through != core.None {
		start(s.in.Through)
		return
	}
	for _, ends := range s.in.Ends {
		for _, v := range ends {
			if !taken[v] {
				start(v)
			}
		}
	}
}

// grow tries all that extends a subtree by the open arcs, and by what lies behind them. Each arc in turn is first
// taken, and then left out for good.
func (s *search) grow(subtree *Candidate, open []core.Arc, taken []bool) {
	for i, arc := range open {
		s.left--
		if s.left < 0 {
			return
		}
		if taken[arc.To] || subtree.Length+s.in.Length[arc.Edge] > s.in.Max {
			continue
		}
		branch := s.join(s.edge(arc.Edge), s.vertex(arc.To))
		s.offer(&s.levels, subtree, branch)
		taken[arc.To] = true
		s.grow(s.join(subtree, branch), slices.Concat(open[i+1:], s.in.Arcs(arc.To)), taken)
		taken[arc.To] = false
	}
}
