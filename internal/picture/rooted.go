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
	var batch [fetchedAtOnce]neighbourhood
	for i := 0; i < len(tree.vertices); {
		for _, around := range f.neighbourhoods(tree.vertices[i:], batch[:]) {
			f.breathe()
			isLeaf := around.end-around.start == 1 && int(around.first.edge) == tree.edges[i]
			if !isLeaf {
				f.addChildren(&tree, i, f.halves[around.start:around.end], inside)
			}
			i++
		}
	}
	return tree
}

// fetchedAtOnce is the size of a batch. A loop that does nothing but fetch has the processor wait for many places in
// memory at once, which in a large tree is several times as fast as fetching each when it is needed.
const fetchedAtOnce = 128

// A neighbourhood is where the halves at a vertex are, and the first of them.
type neighbourhood struct {
	start, end int32
	first      halfEdge
}

// neighbourhoods fills as much of a batch as there are vertices.
func (in *incidence) neighbourhoods(vertices []int, batch []neighbourhood) []neighbourhood {
	batch = batch[:min(len(batch), len(vertices))]
	for i := range batch {
		batch[i].start = in.starts[vertices[i]]
		batch[i].end = in.starts[vertices[i]+1]
	}
	for i := range batch {
		if around := &batch[i]; around.start < around.end {
			around.first = in.halves[around.start]
		}
	}
	return batch
}

// addChildren adds those of the tree's i-th vertex. They follow its parent clockwise.
func (f *Figure) addChildren(tree *rootedTree, i int, around []halfEdge, inside func(v int) bool) {
	tree.makeRoom(len(around), len(f.Doc.Vertices))
	toParent := int32(tree.edges[i])
	at := slices.IndexFunc(around, func(half halfEdge) bool { return half.edge == toParent })
	for range around {
		at++
		if at == len(around) {
			at = 0
		}
		half := around[at]
		if half.edge != toParent && (inside == nil || inside(int(half.to))) {
			tree.vertices = append(tree.vertices, int(half.to))
			tree.parent = append(tree.parent, i)
			tree.edges = append(tree.edges, int(half.edge))
		}
	}
}

// makeRoom grows a tree's lists in far fewer steps than append would, up to the most that it can come to hold.
func (t *rootedTree) makeRoom(more, most int) {
	const growth = 8
	size := len(t.vertices)
	if size+more <= cap(t.vertices) {
		return
	}
	room := min(most, growth*size+more) - size
	t.vertices = slices.Grow(t.vertices, room)
	t.parent = slices.Grow(t.parent, room)
	t.edges = slices.Grow(t.edges, room)
}

// list adds a tree's vertices and edges to those that the figure shows. The first tree's are not copied.
func (f *Figure) list(tree rootedTree) {
	if f.Vertices == nil {
		f.Vertices = slices.Clip(tree.vertices)
		f.Edges = slices.Clip(tree.edges[1:])
		return
	}
	f.Vertices = append(f.Vertices, tree.vertices...)
	f.Edges = append(f.Edges, tree.edges[1:]...)
}

// components returns the trees of the document, each rooted at its first vertex.
func (f *Figure) components() []rootedTree {
	var trees []rootedTree
	seen := make([]bool, len(f.Doc.Vertices))
	for v := range seen {
		if seen[v] {
			continue
		}
		f.breathe()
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
	// Each vertex learns of its longest way down, and on the way the longest path is found at its top.
	height := make([]int32, len(tree.vertices))
	tallestChild := make([]int32, len(tree.vertices))
	top, longest := 0, int32(0)
	for i := len(tree.vertices) - 1; i > 0; i-- {
		f.breathe()
		parent, down := tree.parent[i], height[i]+1
		if down+height[parent] > longest {
			top = parent
			longest = down + height[parent]
		}
		if down > height[parent] {
			height[parent] = down
			tallestChild[parent] = int32(i)
		}
	}
	// The middle lies on the longer way down from there.
	fromLowerEnd := func(distance int32) int {
		i := top
		for height[i] > distance {
			i = int(tallestChild[i])
		}
		return tree.vertices[i]
	}
	a, b := fromLowerEnd(longest/2), fromLowerEnd((longest+1)/2)
	if more := f.degree(b) - f.degree(a); more > 0 || more == 0 && b < a {
		return b
	}
	return a
}

// breathe is called in each turn of the layout's long loops, and pauses now and then.
func (f *Figure) breathe() {
	if f.pause != nil {
		f.breaths++
		if f.breaths%verticesPerPause == 0 {
			f.pause()
		}
	}
}
