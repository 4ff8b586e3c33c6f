package engine

import "heartwood/engine/internal/core"

// A remainder is what some answers leave of a tree. The cost of each method is linear in the edges that it is given.
type remainder struct {
	tree  Tree
	taken []bool  // by vertex
	place []int32 // by vertex: its number in the part that is being renumbered, plus 1; otherwise 0
}

func newRemainder(t Tree) *remainder {
	return &remainder{tree: t, taken: make([]bool, len(t.Names)), place: make([]int32, len(t.Names))}
}

func (r *remainder) allEdges() []int {
	edges := make([]int, len(r.tree.Edges))
	for i := range edges {
		edges[i] = i
	}
	return edges
}

// take removes the ends of some edges.
func (r *remainder) take(edges []int) {
	for _, edge := range edges {
		r.taken[r.tree.Edges[edge].From] = true
		r.taken[r.tree.Edges[edge].To] = true
	}
}

// split divides those of some edges that are left into parts that share no vertex, and keeps their order. A large
// component is a part of its own. Small ones are bundled, so that taking the hub of a spider makes few parts.
func (r *remainder) split(edges []int) (parts [][]int) {
	const bundlesPerSplit = 8
	left := make([]int, 0, len(edges))
	for _, edge := range edges {
		if e := &r.tree.Edges[edge]; !r.taken[e.From] && !r.taken[e.To] {
			left = append(left, edge)
		}
	}
	component, sizes := r.components(left)

	bundleSize := len(left) / bundlesPerSplit
	partOf := make([]int, len(sizes))
	var bundle, room int // the part that small components go into, and the edges that it can still take
	for c, size := range sizes {
		switch {
		case size >= bundleSize:
			partOf[c] = len(parts)
			parts = append(parts, make([]int, 0, size))
			continue
		case size > room:
			bundle, room = len(parts), bundleSize
			parts = append(parts, nil)
		}
		partOf[c] = bundle
		room -= size
	}
	for i, edge := range left {
		part := partOf[component[i]]
		parts[part] = append(parts[part], edge)
	}
	return parts
}

// components numbers the component of each of some edges, and counts the edges of each component.
func (r *remainder) components(edges []int) (component []int32, sizes []int) {
	vertices, ends := r.renumber(edges)
	trees := core.NewUnion(len(vertices))
	for _, e := range ends {
		trees.Join(int(e[0]), int(e[1]))
	}
	number := make([]int32, len(vertices)) // by the vertex that stands for a component, plus 1
	component = make([]int32, len(edges))
	for i, e := range ends {
		root := trees.Find(e[0])
		if number[root] == 0 {
			sizes = append(sizes, 0)
			number[root] = int32(len(sizes))
		}
		component[i] = number[root] - 1
		sizes[component[i]]++
	}
	return component, sizes
}

// treeOf returns some edges, in their order, as a tree of their own.
func (r *remainder) treeOf(edges []int) Tree {
	vertices, ends := r.renumber(edges)
	t := Tree{Names: make([]string, len(vertices)), Edges: make([]Edge, len(edges))}
	for i, edge := range edges {
		t.Edges[i] = r.tree.Edges[edge]
		t.Edges[i].From = int(ends[i][0])
		t.Edges[i].To = int(ends[i][1])
	}
	for i, v := range vertices {
		t.Names[i] = r.tree.Names[v]
		if len(r.tree.VertexWeights) > 0 {
			t.VertexWeights = append(t.VertexWeights, r.tree.VertexWeights[v])
		}
	}
	return t
}

// renumber lists the vertices of some edges, and gives each edge's ends as places in that list.
func (r *remainder) renumber(edges []int) (vertices []int32, ends [][2]int32) {
	vertices = make([]int32, 0, len(edges)+1)
	ends = make([][2]int32, len(edges))
	for i, edge := range edges {
		for side, v := range [...]int{r.tree.Edges[edge].From, r.tree.Edges[edge].To} {
			if r.place[v] == 0 {
				vertices = append(vertices, int32(v))
				r.place[v] = int32(len(vertices))
			}
			ends[i][side] = r.place[v] - 1
		}
	}
	for _, v := range vertices {
		r.place[v] = 0
	}
	return vertices, ends
}
