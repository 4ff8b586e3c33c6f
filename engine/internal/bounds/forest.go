package bounds

import "heartwood/engine/internal/core"

// rootForest returns the trees that the allowed edges form, with the given weights. If allowed is nil, all edges are.
// It leaves out the edges that are too long for a candidate and the trees that are too short. With a vertex to pass
// through, it returns at most one tree, which is rooted there. It also makes the scratch memory.
func (s *search) rootForest(weights weighting, allowed func(edge int32) bool) []piece {
	forest := s.in.Hang()
	nodes := make([]node, len(forest))
	s.scratch = newScratch(len(nodes))
	var length int64
	tops := 0 // the nodes that keep no edge to a parent
	for i := range forest {
		edge := forest[i].Edge
		if edge == core.None {
			nodes[i] = rootNode
			tops++
			continue
		}
		n := node{weight: weights.edges[edge], length: s.in.Length[edge], parent: forest[i].Parent, edge: edge}
		nodes[i] = n
		length += n.length
		if n.length <= s.maxLength && (allowed == nil || allowed(edge)) {
			s.kept[i] = true
		} else {
			tops++
		}
	}
	if weights.vertices != nil {
		s.addVertexWeights(nodes, forest, weights)
	}
	if tops == 1 && len(nodes) > 1 && length >= s.minLength {
		return []piece{{nodes: nodes, length: length}} // one whole tree, which needs no copy
	}
	return s.split(nodes, s.hasThrough)
}
