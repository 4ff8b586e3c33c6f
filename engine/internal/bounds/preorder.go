package bounds

import (
	"slices"

	"heartwood/engine/internal/core"
)

// A preorder is a piece whose nodes stand in depth-first order, with each node's largest child last.
//
// A walk decides on the edges in this order. If it takes the edge above node i, it goes on at i + 1. If it skips that
// edge, it skips all below it too, and goes on at ends[i]. A last child ends where its parent does, and any other has
// at most half of its parent's nodes. So a walk has only O(log n) different ends ahead of it at any time.
type preorder struct {
	piece
	ends []int32 // by node: the first node after its subtree

	// stem is what was contracted into the root of the piece, or nil. Here it is the edge above node 1, from which all
	// the rest hangs, so that a walk takes it like any other.
	stem *contraction
}

// stemEdge stands for the edges of the stem. It differs from real edges and from None.
const stemEdge = core.None - 1

// firstChoice returns the first node whose edge a subtree may leave out.
func (t *preorder) firstChoice() int {
	if t.stem != nil {
		return 2
	}
	return 1
}

// appendEdge adds an edge to a list, or for the stem all that it stands for.
func (t *preorder) appendEdge(edges []int, edge int32) []int {
	if edge == stemEdge {
		return t.stem.appendTo(edges)
	}
	return append(edges, int(edge))
}

// onStem returns a piece whose root has become an edge below a new one.
func (p piece) onStem() piece {
	raised := newPiece(rootNode, len(p.nodes)+1)
	raised.length = p.length
	for _, n := range p.nodes {
		raised.nodes = append(raised.nodes, n.under(n.parent+1))
	}
	raised.nodes[1].edge = stemEdge
	return raised
}

// toPreorder puts a piece in that order. It needs no depth-first search, since the sizes say where each subtree goes.
func (s *search) toPreorder(p piece) preorder {
	stem := p.contracted
	if stem != nil {
		p = p.onStem()
	}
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
		piece: piece{nodes: slices.Clone(p.nodes), length: p.length},
		stem:  stem,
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
