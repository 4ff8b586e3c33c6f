package exact

import (
	"slices"

	"heartwood/engine/internal/core"
)

// sumsPerEdge is the least that an edge costs, unless it is too long.
const sumsPerEdge = 8

// climb fills the levels of a forest, from the leaves up. The row of a vertex holds the subtrees that have it at the
// top, or for paths those that run down from it. Each child's row is joined to that of the children before it.
func (s *search) climb() {
	roots := []int{s.in.Through}
	if s.in.Through == core.None {
		roots = s.in.Roots()
	}
	for _, root := range roots {
		members := s.in.Spread(root, nil, nil)
		rows := make([]row, len(members))
		rowOf := func(i int) *row {
			if rows[i].best == nil {
				rows[i] = row{best: []*Candidate{s.vertex(members[i].Vertex)}, place: map[int64]int{0: 0}}
			}
			return &rows[i]
		}
		for i := len(members) - 1; i > 0 && s.left >= 0; i-- {
			m := members[i]
			counts := m.Parent == 0 || s.in.Through == core.None
			s.attach(rowOf(m.Parent), members[m.Parent].Vertex, s.edge(m.Edge), rowOf(i), counts)
			rows[i] = row{}
		}
	}
}

// attach extends the row of a vertex by an edge and the row of the child below it. If the subtrees that have the
// vertex at their top count as candidates, it offers the new ones to the levels.
func (s *search) attach(parent *row, vertex int, edge *Candidate, child *row, counts bool) {
	before := slices.Clone(parent.best)
	extensible := before
	if s.in.Path {
		extensible = []*Candidate{s.vertex(vertex)} // A path that runs down enters only one child.
	}
	s.left -= len(before)
	for _, below := range child.best {
		if s.left < 0 {
			return
		}
		branch := s.join(edge, below)
		for _, above := range extensible {
			s.offer(parent, above, branch)
		}
		if !counts {
			continue
		}
		for _, above := range before {
			s.offer(&s.levels, above, branch)
		}
	}
}
