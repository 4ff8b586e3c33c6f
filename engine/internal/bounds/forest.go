package bounds

import "heartwood/engine/internal/core"

// rootForest returns the trees that the allowed edges form, with the given weights. If allowed is nil, all edges are.
// It leaves out the edges that are too long for a candidate and the trees that are too short. With a vertex to pass
// through, it returns at most one tree, which is rooted there. It also makes the scratch memory.
func (s *search) rootForest(weights weighting, allowed func(edge int32) bool) []piece {
	forest := s.in.Hang()
	nodes := make([]node, len(forest))
	for i := range forest {
		n, hung := &nodes[i], &forest[i]
		n.parent, n.edge = hung.Parent, hung.Edge
		if hung.Edge != core.None {
			n.weight, n.length = weights.edges[hung.Edge], s.in.Length[hung.Edge]
		}
	}
	if weights.vertices != nil {
		s.addVertexWeights(nodes, forest, weights)
	}
	s.scratch = newScratch(len(nodes))
	var length int64
	tops := 0 // the nodes that keep no edge to a parent
	for i := range nodes {
		n := &nodes[i]
		length += n.length
		s.kept[i] = n.edge != core.None && n.length <= s.maxLength && (allowed == nil || allowed(n.edge))
		if !s.kept[i] {
			tops++
		}
	}
	if tops == 1 && len(nodes) > 1 && length >= s.minLength {
		return []piece{{nodes: nodes, length: length}} // one whole tree, which needs no copy
	}
	return s.split(nodes, s.hasThrough)
}
