package bounds

import (
	"cmp"

	"heartwood/engine/internal/core"
)

// A node is a vertex, with the edge to its parent.
type node struct {
	weight float64 // of both; see vertices.go
	length int64
	parent int32 // an index into the same piece
	edge   int32 // the instance's
}

var rootNode = node{parent: core.None, edge: core.None}

// under returns the node with another parent.
func (n *node) under(parent int32) node {
	return node{weight: n.weight, length: n.length, parent: parent, edge: n.edge}
}

// profit is the weight of a node less the price of its length. The product is rounded, so that no processor fuses it.
func (n *node) profit(price float64) float64 { return n.weight - float64(price*float64(n.length)) }

// A piece is a connected part of a tree. Node 0 is its root, and each other node stands after its parent. So a loop
// forwards goes from the root down, and a loop backwards from the leaves up. A piece is never changed.
//
// The root of a rooted piece may stand for edges that all its subtrees have. Node 0 then has their weight and length,
// and is a subtree by itself. See reduce.go.
type piece struct {
	nodes      []node
	length     int64        // of all its edges
	contracted *contraction // or nil
}

// newPiece returns a root alone, with room for a number of nodes.
func newPiece(root node, capacity int) piece {
	return piece{nodes: append(make([]node, 0, capacity), root)}
}

func bySize(a, b piece) int { return cmp.Compare(len(a.nodes), len(b.nodes)) }

func (p piece) edgeCount() int { return len(p.nodes) - 1 }

// weight adds up the weights of all edges and vertices.
func (p piece) weight() float64 {
	var sum float64
	for i := range p.nodes {
		sum += p.nodes[i].weight
	}
	return sum
}

// edges lists the edges of a piece.
func (p piece) edges() []int {
	edges := p.contracted.appendTo(nil)
	for _, n := range p.nodes[1:] {
		edges = append(edges, int(n.edge))
	}
	return edges
}

// split returns the pieces that the edges marked in s.kept form, or if rooted only that of node 0. It leaves out
// those that are too short for a candidate. One pass up measures the pieces, and one pass down copies them.
func (s *search) split(nodes []node, rooted bool) []piece {
	kept := s.kept[:len(nodes)]
	edgesBelow := s.sizes[:len(nodes)]
	lengthBelow := s.lengths[:len(nodes)]
	clear(edgesBelow)
	clear(lengthBelow)
	for i := len(nodes) - 1; i > 0; i-- {
		if kept[i] {
			n := &nodes[i]
			edgesBelow[n.parent] += edgesBelow[i] + 1
			lengthBelow[n.parent] += lengthBelow[i] + n.length
		}
	}

	var pieces []piece
	newIndex := s.newIndex[:len(nodes)]
	pieceOf := edgesBelow // shares its memory, since a node's count is not read once its piece is known
	for i := range nodes {
		switch {
		case i > 0 && kept[i]:
			n := &nodes[i]
			pieceOf[i] = pieceOf[n.parent]
			if pieceOf[i] != core.None {
				p := &pieces[pieceOf[i]]
				newIndex[i] = int32(len(p.nodes))
				p.nodes = append(p.nodes, n.under(newIndex[n.parent]))
			}
		case edgesBelow[i] == 0 || lengthBelow[i] < s.minLength || rooted && i > 0:
			pieceOf[i] = core.None
		default:
			p := newPiece(s.asRoot(&nodes[i]), int(edgesBelow[i])+1)
			p.length = lengthBelow[i]
			pieceOf[i] = int32(len(pieces))
			newIndex[i] = 0
			pieces = append(pieces, p)
		}
	}
	s.in.Meter.Count(len(nodes))
	return pieces
}

// without returns the pieces that are left when a node is taken out.
func (s *search) without(p piece, removed int32) []piece {
	for i, n := range p.nodes {
		s.kept[i] = int32(i) != removed && n.parent != removed
	}
	return s.split(p.nodes, false)
}

// subtreeSizes counts each node and all below it.
func (s *search) subtreeSizes(p piece) []int32 {
	sizes := s.sizes[:len(p.nodes)]
	clear(sizes)
	for i := len(sizes) - 1; i > 0; i-- {
		sizes[i]++
		sizes[p.nodes[i].parent] += sizes[i]
	}
	sizes[0]++
	return sizes
}

// centroid returns a node without which no piece has more than half of the nodes. It is the lowest node whose
// subtree has more than half.
func (s *search) centroid(p piece) int32 {
	sizes := s.subtreeSizes(p)
	i := len(sizes) - 1
	for 2*int(sizes[i]) <= len(sizes) {
		i--
	}
	return int32(i)
}

// reroot returns a piece with another root, and without the nodes that are too far from it for a candidate.
func (s *search) reroot(p piece, root int32) piece {
	// The new index of a node that has none.
	const (
		tooFar = -1
		unseen = -2
	)
	newIndex := s.newIndex[:len(p.nodes)]
	distance := s.lengths[:len(p.nodes)]
	for i := range newIndex {
		newIndex[i] = unseen
	}
	newIndex[root] = 0
	distance[root] = 0

	rerooted := newPiece(s.asRoot(&p.nodes[root]), len(p.nodes))
	attach := func(child, parent int32, edge *node) {
		distance[child] = distance[parent] + edge.length
		if newIndex[parent] == tooFar || distance[child] > s.maxLength {
			newIndex[child] = tooFar
			return
		}
		newIndex[child] = int32(len(rerooted.nodes))
		rerooted.nodes = append(rerooted.nodes, edge.under(newIndex[parent]))
		rerooted.length += edge.length
	}
	// The edges on the way to the old root turn round. All others keep their direction.
	for i := root; i > 0; i = p.nodes[i].parent {
		turned := s.turned(p, i)
		attach(p.nodes[i].parent, i, &turned)
	}
	for i := range p.nodes {
		if newIndex[i] == unseen {
			attach(int32(i), p.nodes[i].parent, &p.nodes[i])
		}
	}
	s.in.Meter.Count(len(p.nodes))
	return rerooted
}
