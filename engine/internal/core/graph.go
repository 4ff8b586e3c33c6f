package core

import (
	"slices"

	"heartwood/engine/step"
)

// An Arc is an edge as seen from one of its ends.
type Arc struct {
	To, Edge int
	Back     int // the position of the same edge among the arcs of To
}

// A Graph lists each vertex's edges in the order of the input.
type Graph struct {
	Ends     [][2]int // by edge
	vertices int
	arcs     []Arc // those of vertex 0, then those of vertex 1, and so on
	first    []int // by vertex: where its arcs begin; and last the number of arcs
}

// NewGraph returns the edges with the given ends. Only Ends and Vertices work until Index is called.
func NewGraph(vertices int, ends [][2]int) Graph { return Graph{Ends: ends, vertices: vertices} }

// Index lists each vertex's edges, unless that has been done. It sorts the arcs by counting, in linear time.
func (g *Graph) Index() {
	if g.first != nil {
		return
	}
	first := make([]int, g.vertices+1)
	for _, ends := range g.Ends {
		first[ends[0]+1]++
		first[ends[1]+1]++
	}
	for v := range g.vertices {
		first[v+1] += first[v]
	}

	arcs := make([]Arc, 2*len(g.Ends))
	filled := make([]int, g.vertices)
	for edge, ends := range g.Ends {
		a, b := ends[0], ends[1]
		arcs[first[a]+filled[a]] = Arc{To: b, Edge: edge, Back: filled[b]}
		arcs[first[b]+filled[b]] = Arc{To: a, Edge: edge, Back: filled[a]}
		filled[a]++
		filled[b]++
	}
	g.first = first
	g.arcs = arcs
}

// Vertices returns the number of vertices.
func (g *Graph) Vertices() int { return g.vertices }

// Arcs returns the edges at v.
func (g *Graph) Arcs(v int) []Arc { return g.arcs[g.first[v]:g.first[v+1]] }

// spreadGrowth is by how many times its length a full list of members grows. Append grows a long list
// by only a quarter, and so would copy it many times.
const spreadGrowth = 3

// Spread searches breadth first: it lists, level by level, the tree that is reached from root without
// entering a vertex that is blocked. The list reuses the memory of buffer. Both blocked and buffer may be nil.
func (g *Graph) Spread(root int, blocked func(v int) bool, buffer []step.Member) []step.Member {
	members := append(buffer[:0], step.Member{Vertex: root, Parent: None, Edge: None, Size: 1})
	for i := 0; i < len(members); i++ {
		for _, arc := range g.Arcs(members[i].Vertex) {
			toParent := arc.Edge == members[i].Edge
			if toParent || (blocked != nil && blocked(arc.To)) {
				continue
			}
			if len(members) == cap(members) {
				members = slices.Grow(members, spreadGrowth*len(members))
			}
			members = append(members, step.Member{Vertex: arc.To, Parent: i, Edge: arc.Edge, Size: 1})
		}
	}
	// Children come after their parent, so going backwards finishes each size before it is added.
	for i := len(members) - 1; i > 0; i-- {
		members[members[i].Parent].Size += members[i].Size
	}
	return members
}

// Between lists the edges of the path between two vertices of one tree, in order.
func (g *Graph) Between(from, to int) []int {
	members := g.Spread(to, nil, nil)
	start := slices.IndexFunc(members, func(m step.Member) bool { return m.Vertex == from })
	var edges []int
	for at := start; at > 0; at = members[at].Parent {
		edges = append(edges, members[at].Edge)
	}
	return edges
}

// Roots returns, for each tree that has an edge, the first end of its first edge.
func (g *Graph) Roots() []int {
	return g.onePerTree(func(int) bool { return true })
}

// Leaves returns a leaf of each tree that has an edge: the first that the edges mention.
func (g *Graph) Leaves() []int {
	return g.onePerTree(func(v int) bool { return len(g.Arcs(v)) == 1 })
}

// onePerTree returns the first vertex of each tree that suits. It goes by the order of the edges, so
// that no answer depends on how the vertices are numbered.
func (g *Graph) onePerTree(suits func(v int) bool) []int {
	var chosen, stack []int
	seen := make([]bool, g.vertices)
	for _, ends := range g.Ends {
		for _, v := range ends {
			if !seen[v] && suits(v) {
				chosen = append(chosen, v)
				stack = g.markTree(v, seen, stack)
			}
		}
	}
	return chosen
}

// markTree marks all vertices of the tree of root as seen. It borrows an empty stack, and returns it.
func (g *Graph) markTree(root int, seen []bool, stack []int) []int {
	seen[root] = true
	stack = append(stack, root)
	for len(stack) > 0 {
		v := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		for _, arc := range g.Arcs(v) {
			if !seen[arc.To] {
				seen[arc.To] = true
				stack = append(stack, arc.To)
			}
		}
	}
	return stack
}
