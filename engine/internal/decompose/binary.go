package decompose

import (
	"slices"

	"heartwood/engine/internal/core"
	"heartwood/engine/step"
)

// maxDegree is the greatest degree in a binary tree: a parent and two children.
const maxDegree = 3

// ToBinary hangs each tree from a leaf and gives every vertex at most two children, in O(n). A vertex with more gets a
// balanced tree of helpers, which keeps its children in their order. The result is reported to the observer.
//
// A helper's edge to its parent has no weight and no length, and the children keep their own edges, as in Kim (2014),
// §3. Lau, Ngo and Nguyen (2006), §4.2, zero the children's edges instead, which loses their weights.
func ToBinary(in *core.Instance) step.Binary {
	c := converter{in: in, tree: unlinked(in)}
	for _, root := range in.Leaves() {
		c.visit(root, arcRun{owner: root, size: 1})
		for len(c.waiting) > 0 {
			next := c.waiting[len(c.waiting)-1]
			c.waiting = c.waiting[:len(c.waiting)-1]
			c.hang(next.parent, next.run)
		}
	}
	in.Meter.Count(len(c.tree.Order))
	if in.Observer != nil {
		in.Observer(c.tree)
	}
	return c.tree
}

// unlinked returns a forest of the real vertices without any edges, and with room for the helpers.
func unlinked(in *core.Instance) step.Binary {
	n := in.Vertices()
	for v := range in.Vertices() {
		n += max(0, len(in.Arcs(v))-maxDegree)
	}
	tree := step.Binary{
		Order:    make([]int, 0, n),
		Parent:   nones(n),
		Children: slices.Repeat([][2]int{{core.None, core.None}}, n),
		Edge:     nones(n),
		Owner:    make([]int, in.Vertices(), n),
	}
	for v := range tree.Owner {
		tree.Owner[v] = v
	}
	return tree
}

// An arcRun is some successive arcs of a real vertex, counted cyclically. It becomes one subtree of the binary forest.
type arcRun struct {
	owner       int
	first, size int
}

// A subtree is a run that has yet to be hung from its parent.
type subtree struct {
	parent int
	run    arcRun
}

// A converter builds the binary forest in preorder. It keeps its own stack, since a tree may be very deep.
type converter struct {
	in      *core.Instance
	tree    step.Binary
	waiting []subtree
}

// visit puts v next in the preorder, and shares the arcs that lead down from it between its children.
func (c *converter) visit(v int, down arcRun) {
	c.tree.Order = append(c.tree.Order, v)
	switch {
	case down.size == 1:
		c.waiting = append(c.waiting, subtree{v, down})
	case down.size > 1:
		half := down.size / 2
		left := arcRun{owner: down.owner, first: down.first, size: half}
		right := arcRun{owner: down.owner, first: down.first + half, size: down.size - half}
		c.waiting = append(c.waiting, subtree{v, right}, subtree{v, left}) // the left is taken first
	}
}

// hang gives parent a child for a run: the vertex to which a single arc leads, or a new helper for several arcs.
func (c *converter) hang(parent int, run arcRun) {
	var child int
	down := run
	if run.size == 1 {
		arcs := c.in.Arcs(run.owner)
		arc := arcs[run.first%len(arcs)]
		child = arc.To
		c.tree.Edge[child] = arc.Edge
		down = arcRun{owner: child, first: arc.Back + 1, size: len(c.in.Arcs(child)) - 1} // all but the way back
	} else {
		child = len(c.tree.Owner)
		c.tree.Owner = append(c.tree.Owner, run.owner)
	}

	c.tree.Parent[child] = parent
	if children := &c.tree.Children[parent]; children[0] == core.None {
		children[0] = child
	} else {
		children[1] = child
	}
	c.visit(child, down)
}
