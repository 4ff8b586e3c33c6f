package bounds

import "slices"

// A preorder is a piece whose nodes stand in depth-first order, with each node's largest child last.
//
// A walk decides on the edges in this order. If it takes the edge above node i, it goes on at i + 1. If it skips that
// edge, it skips all below it too, and goes on at ends[i]. A last child ends where its parent does, and any other has
// at most half of its parent's nodes. So a walk has only O(log n) different ends ahead of it at any time.
type preorder struct {
	piece
	ends []int32 // by node: the first node after its subtree
}

// toPreorder puts a piece in that order. It needs no depth-first search, since the sizes say where each subtree goes.
func (s *search) toPreorder(p piece) preorder {
	n := len(p.nodes)
	sizes := s.subtreeSizes(p)
	largestChild := make([]int32, n) // 0 for none
	for i := 1; i < n; i++ {
		parent := p.nodes[i].parent
		if largest := largestChild[parent]; largest == 0 || sizes[i] > sizes[largest] {
			largestChild[parent] = int32(i)
		}
	}

	tree := preorder{
		piece: piece{nodes: slices.Clone(p.nodes), length: p.length, contracted: p.contracted},
		ends:  make([]int32, n),
	}
	newIndex := s.newIndex[:n]
	nextChild := make([]int32, n) // by old index: where the node's next child goes
	newIndex[0] = 0
	nextChild[0] = 1
	tree.ends[0] = int32(n)
	for i := 1; i < n; i++ {
		parent := p.nodes[i].parent
		var at int32
		if largestChild[parent] == int32(i) {
			at = tree.ends[newIndex[parent]] - sizes[i]
		} else {
			at = nextChild[parent]
			nextChild[parent] += sizes[i]
		}
		newIndex[i] = at
		nextChild[i] = at + 1
		tree.nodes[at] = p.nodes[i].under(newIndex[parent])
		tree.ends[at] = at + sizes[i]
	}
	s.in.Meter.Count(n)
	return tree
}
