package bounds

import "heartwood/engine/internal/core"

// rootForest returns the trees that the allowed edges form, with the given weights. If allowed is nil, all edges are.
// It leaves out the edges that are too long for a candidate and the trees that are too short. With a vertex to pass
// through, it returns at most one tree, which is rooted there. It also makes the scratch memory.
func (s *search) rootForest(weights weighting, allowed func(edge int32) bool) []piece {
	vertices := countEdges(s.in)
	nodes := peelLeaves(s.in, vertices, weights.edges)
	if weights.vertices != nil {
		s.addVertexWeights(nodes, vertices, weights)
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

// A peeledVertex is what peelLeaves knows of a vertex.
type peeledVertex struct {
	degree  int32 // the number of edges that it has left
	edgeXor int32 // the exclusive or of those edges, which for a leaf is its one edge
	index   int32 // where its node stands, once it is peeled
}

// peelLeaves lists a forest with each node after its parent, and the vertex to pass through first. It takes one leaf
// off at a time, and fills the list from the end. A leaf knows its edge, so it needs no lists of neighbours.
func peelLeaves(in *core.Instance, vertices []peeledVertex, weights []float64) []node {
	if in.Through != core.None {
		vertices[in.Through].degree += 2 // so that it never becomes a leaf
	}
	nodes := make([]node, len(vertices)+1)
	first := int32(len(nodes))
	for _, ends := range in.Ends {
		for _, v := range ends {
			for vertices[v].degree == 1 {
				leaf := &vertices[v]
				edge := leaf.edgeXor
				v = in.Ends[edge][0] + in.Ends[edge][1] - v // on to the parent, which may be the next leaf
				first--
				nodes[first] = node{weight: weights[edge], length: in.Length[edge], parent: int32(v), edge: edge}
				leaf.index = first
				leaf.degree = 0

				parent := &vertices[v]
				parent.degree--
				parent.edgeXor ^= edge
				if parent.degree == 0 {
					first--
					nodes[first] = rootNode
					parent.index = first
				}
			}
		}
	}
	if in.Through != core.None {
		first--
		nodes[first] = rootNode
		vertices[in.Through].index = first
	}

	// Up to here a parent is a vertex, since it gets its index only after its children.
	nodes = nodes[first:]
	for i := range nodes {
		if n := &nodes[i]; n.edge != core.None {
			n.parent = vertices[n.parent].index - first
		}
	}
	return nodes
}

// countEdges returns the vertices before any is peeled.
func countEdges(in *core.Instance) []peeledVertex {
	vertices := make([]peeledVertex, in.Vertices())
	for edge, ends := range in.Ends {
		from, to := &vertices[ends[0]], &vertices[ends[1]]
		from.degree++
		from.edgeXor ^= int32(edge)
		to.degree++
		to.edgeXor ^= int32(edge)
	}
	return vertices
}
