package picture

import "slices"

// A rootedTree lists its vertices level by level, each one's children clockwise.
// Its three lists run in parallel, and begin with the root.
type rootedTree struct {
	vertices []int
	parent   []int // an index into vertices, as package layout takes it
	edges    []int // the edge to the parent; noEdge for the root
}

const noEdge = -1

// verticesPerPause is how many vertices are visited between two calls of a figure's pause.
const verticesPerPause = 4096

// rootAt searches breadth first from a root, without passing a vertex for which inside is false.
// If inside is nil, it finds the root's whole tree.
func (f *Figure) rootAt(root int, inside func(v int) bool) rootedTree {
	tree := rootedTree{vertices: []int{root}, parent: []int{0}, edges: []int{noEdge}}
	for i := 0; i < len(tree.vertices); i++ {
		if f.pause != nil && (i+1)%verticesPerPause == 0 {
			f.pause()
		}
		v := tree.vertices[i]
		toParent := tree.edges[i]
		around := f.incident[v]
		first := slices.Index(around, toParent) + 1 // the children follow the parent clockwise
		for k := range around {
			edge := around[(first+k)%len(around)]
			child := f.Doc.Across(edge, v)
			if edge == toParent || inside != nil && !inside(child) {
				continue
			}
			tree.vertices = append(tree.vertices, child)
			tree.parent = append(tree.parent, i)
			tree.edges = append(tree.edges, edge)
		}
	}
	return tree
}

// components returns the trees of the document, each rooted at its first vertex.
func (f *Figure) components() []rootedTree {
	var trees []rootedTree
	seen := make([]bool, len(f.Doc.Vertices))
	for v := range seen {
		if seen[v] {
			continue
		}
		tree := f.rootAt(v, nil)
		for _, u := range tree.vertices {
			seen[u] = true
		}
		trees = append(trees, tree)
	}
	return trees
}

// centre returns the middle of a longest path, from which the tree has the fewest rings.
// Of two middles it takes the one with more edges, or else the earlier.
func (f *Figure) centre(tree rootedTree) int {
	// A deepest vertex is one end of a longest path, and the vertex furthest from it is the other.
	deepest := tree.vertices[len(tree.vertices)-1]
	tree = f.rootAt(deepest, nil)
	var path []int
	for i := len(tree.vertices) - 1; i > 0; i = tree.parent[i] {
		path = append(path, tree.vertices[i])
	}
	path = append(path, deepest)

	a, b := path[(len(path)-1)/2], path[len(path)/2]
	if more := len(f.incident[b]) - len(f.incident[a]); more > 0 || more == 0 && b < a {
		return b
	}
	return a
}

// breathe is called with a rising count by long loops of the layout, and pauses now and then.
func (f *Figure) breathe(count int) {
	if f.pause != nil && (count+1)%verticesPerPause == 0 {
		f.pause()
	}
}
