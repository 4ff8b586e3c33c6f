package bounds

import (
	"cmp"
	"slices"

	"heartwood/engine/internal/core"
)

// A node is a vertex, with the edge to its parent.
type node struct {
	weight       float64
	length       int64
	parent, edge int32
}

// A piece is a tree whose nodes each stand after their parent. It is never changed.
type piece struct {
	nodes  []node
	length int64
}

func bySize(a, b piece) int { return cmp.Compare(len(a.nodes), len(b.nodes)) }

var rootNode = node{parent: core.None, edge: core.None}

// plant returns the trees that the allowed edges form. It peels leaves off, each of which knows its
// last edge as the exclusive or of those that it had, and so needs no lists of neighbours.
func (s *search) plant(weights []float64, allowed func(edge int32) bool) []piece {
	in := s.in
	type stub struct{ degree, edges, place int32 }
	stubs := make([]stub, in.Vertices())
	for edge, ends := range in.Ends {
		a, b := &stubs[ends[0]], &stubs[ends[1]]
		a.degree, a.edges, b.degree, b.edges = a.degree+1, a.edges^int32(edge), b.degree+1, b.edges^int32(edge)
	}
	if s.rooted {
		stubs[in.Through].degree += 2
	}
	// The nodes are filled in from the end. The vertex to pass through is never peeled, and comes first.
	nodes := make([]node, len(stubs)+1)
	next := int32(len(nodes))
	for _, ends := range in.Ends {
		for _, v := range ends {
			for stubs[v].degree == 1 {
				leaf := &stubs[v]
				v = in.Ends[leaf.edges][0] + in.Ends[leaf.edges][1] - v
				next--
				nodes[next], leaf.degree, leaf.place = node{weights[leaf.edges], in.Length[leaf.edges], int32(v), leaf.edges}, 0, next
				if stubs[v].degree, stubs[v].edges = stubs[v].degree-1, stubs[v].edges^leaf.edges; stubs[v].degree == 0 {
					next--
					nodes[next], stubs[v].place = rootNode, next
				}
			}
		}
	}
	base := next
	if s.rooted {
		base--
		nodes[base] = rootNode
	}
	whole := piece{nodes: nodes[base:]}
	s.allot(len(whole.nodes))
	dropped := 0
	for i := range whole.nodes {
		n := &whole.nodes[i]
		if s.kept[i] = n.edge != core.None && n.length <= s.most && (allowed == nil || allowed(n.edge)); !s.kept[i] {
			dropped++
		}
		if whole.length += n.length; n.edge != core.None {
			n.parent = max(stubs[n.parent].place-base, 0)
		}
	}
	if dropped == 1 && len(whole.nodes) > 1 && whole.length >= s.least {
		return []piece{whole}
	}
	return s.split(whole.nodes, s.rooted)
}

// split returns the trees that the edges marked in s.kept form, or only that of the first node. It
// leaves out those that are too short for a candidate.
func (s *search) split(nodes []node, rooted bool) (pieces []piece) {
	kept, size, length := s.kept[:len(nodes)], s.size[:len(nodes)], s.span[:len(nodes)]
	clear(size)
	clear(length)
	for i := len(nodes) - 1; i > 0; i-- {
		if n := &nodes[i]; kept[i] {
			size[n.parent] += size[i] + 1
			length[n.parent] += length[i] + n.length
		}
	}
	owner, place := size, s.place[:len(nodes)]
	for i := range nodes {
		switch n := &nodes[i]; {
		case i > 0 && kept[i]:
			if owner[i] = owner[n.parent]; owner[i] != core.None {
				p := &pieces[owner[i]]
				place[i], p.nodes = int32(len(p.nodes)), append(p.nodes, node{n.weight, n.length, place[n.parent], n.edge})
			}
		case size[i] == 0 || length[i] < s.least || rooted && i > 0:
			owner[i] = core.None
		default:
			pieces = append(pieces, piece{append(make([]node, 0, size[i]+1), rootNode), length[i]})
			owner[i], place[i] = int32(len(pieces)-1), 0
		}
	}
	s.in.Meter.Count(len(nodes))
	return pieces
}

// sizes counts each node and all below it.
func (s *search) sizes(p piece) []int32 {
	size := s.size[:len(p.nodes)]
	clear(size)
	for i := len(size) - 1; i >= 0; i-- {
		if size[i]++; i > 0 {
			size[p.nodes[i].parent] += size[i]
		}
	}
	return size
}

func (s *search) centroid(p piece) int32 {
	size := s.sizes(p)
	c := len(size) - 1
	for 2*int(size[c]) <= len(size) {
		c--
	}
	return int32(c)
}

// around returns what lies within the greatest length of a node, hung from it.
func (s *search) around(p piece, root int32) piece {
	const unseen, beyond = -2, -1
	place, distance := s.place[:len(p.nodes)], s.span[:len(p.nodes)]
	for i := range place {
		place[i] = unseen
	}
	hung := piece{nodes: append(make([]node, 0, len(p.nodes)), rootNode)}
	hang := func(i, from int32, edge *node) {
		if place[i], distance[i] = beyond, distance[from]+edge.length; place[from] != beyond && distance[i] <= s.most {
			place[i], hung.nodes, hung.length = int32(len(hung.nodes)), append(hung.nodes, node{edge.weight, edge.length, place[from], edge.edge}), hung.length+edge.length
		}
	}
	place[root], distance[root] = 0, 0
	for i := root; i > 0; i = p.nodes[i].parent {
		hang(p.nodes[i].parent, i, &p.nodes[i])
	}
	for i := range p.nodes {
		if place[i] == unseen {
			hang(int32(i), p.nodes[i].parent, &p.nodes[i])
		}
	}
	s.in.Meter.Count(len(p.nodes))
	return hung
}

// without returns the pieces around a node.
func (s *search) without(p piece, c int32) []piece {
	for i, n := range p.nodes {
		s.kept[i] = int32(i) != c && n.parent != c
	}
	return s.split(p.nodes, false)
}

// A tour is a piece in preorder, with each node's largest child last. A walk that leaves an edge out
// goes on at the end of its subtree, and in this order it has only O(log n) such places ahead of it.
type tour struct {
	piece
	ends []int32
}

func (s *search) tourOf(p piece) tour {
	size, n := s.sizes(p), len(p.nodes)
	largest := make([]int32, n)
	for i := 1; i < n; i++ {
		if held := &largest[p.nodes[i].parent]; *held == 0 || size[i] > size[*held] {
			*held = int32(i)
		}
	}
	t, place, next := tour{piece{slices.Clone(p.nodes), p.length}, make([]int32, n)}, s.place[:n], make([]int32, n)
	place[0], next[0], t.ends[0] = 0, 1, int32(n)
	for i := 1; i < n; i++ {
		own := p.nodes[i]
		if place[i] = t.ends[place[own.parent]] - size[i]; largest[own.parent] != int32(i) {
			place[i] = next[own.parent]
			next[own.parent] += size[i]
		}
		own.parent = place[own.parent]
		t.nodes[place[i]], t.ends[place[i]], next[i] = own, place[i]+size[i], place[i]+1
	}
	s.in.Meter.Count(n)
	return t
}
