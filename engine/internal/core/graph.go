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
	Ends     [][2]int
	vertices int
	first    []int
	arcs     []Arc
}

// NewGraph returns the edges with the given ends. Only Ends and Vertices work until Index is called.
func NewGraph(vertices int, ends [][2]int) Graph { return Graph{Ends: ends, vertices: vertices} }

// Index lists each vertex's edges, unless that has been done.
func (g *Graph) Index() {
	if g.first != nil {
		return
	}
	vertices, ends := g.vertices, g.Ends
	g.first, g.arcs = make([]int, vertices+1), make([]Arc, 2*len(ends))
	for _, e := range ends {
		g.first[e[0]+1]++
		g.first[e[1]+1]++
	}
	for v := range vertices {
		g.first[v+1] += g.first[v]
	}
	filled := make([]int, vertices)
	for i, e := range ends {
		a, b := e[0], e[1]
		g.arcs[g.first[a]+filled[a]] = Arc{b, i, filled[b]}
		g.arcs[g.first[b]+filled[b]] = Arc{a, i, filled[a]}
		filled[a]++
		filled[b]++
	}
}

// Vertices returns the number of vertices.
func (g *Graph) Vertices() int { return g.vertices }

// Arcs returns the edges at v.
func (g *Graph) Arcs(v int) []Arc { return g.arcs[g.first[v]:g.first[v+1]] }

// Spread lists, level by level, the tree that is reached from root without entering a vertex that
// is blocked. The list reuses the memory of buffer. Both blocked and buffer may be nil.
func (g *Graph) Spread(root int, blocked func(v int) bool, buffer []step.Member) []step.Member {
	members := append(buffer[:0], step.Member{Vertex: root, Parent: None, Edge: None, Size: 1})
	for i := 0; i < len(members); i++ {
		for _, arc := range g.Arcs(members[i].Vertex) {
			if arc.Edge != members[i].Edge && (blocked == nil || !blocked(arc.To)) {
				if len(members) == cap(members) {
					members = slices.Grow(members, 3*len(members)) // append would copy a long list many times
				}
				members = append(members, step.Member{Vertex: arc.To, Parent: i, Edge: arc.Edge, Size: 1})
			}
		}
	}
	for i := len(members) - 1; i > 0; i-- {
		members[members[i].Parent].Size += members[i].Size
	}
	return members
}

// Roots returns, for each tree that has an edge, the first end of its first edge.
func (g *Graph) Roots() []int { return g.onePerTree(func(int) bool { return true }) }

func (g *Graph) onePerTree(suits func(v int) bool) (chosen []int) {
	var waiting []int
	seen := make([]bool, g.Vertices())
	for _, ends := range g.Ends {
		for _, v := range ends {
			if seen[v] || !suits(v) {
				continue
			}
			for chosen, waiting, seen[v] = append(chosen, v), append(waiting, v), true; len(waiting) > 0; {
				at := waiting[len(waiting)-1]
				waiting = waiting[:len(waiting)-1]
				for _, arc := range g.Arcs(at) {
					if !seen[arc.To] {
						waiting, seen[arc.To] = append(waiting, arc.To), true
					}
				}
			}
		}
	}
	return chosen
}

// Leaves returns a leaf of each tree that has an edge: the first that the edges mention.
func (g *Graph) Leaves() []int {
	return g.onePerTree(func(v int) bool { return len(g.Arcs(v)) == 1 })
}

// Between lists the edges of the path between two vertices of one tree, in order.
func (g *Graph) Between(from, to int) (edges []int) {
	members := g.Spread(to, nil, nil)
	for at := slices.IndexFunc(members, func(m step.Member) bool { return m.Vertex == from }); at > 0; at = members[at].Parent {
		edges = append(edges, members[at].Edge)
	}
	return edges
}
