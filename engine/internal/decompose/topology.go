package decompose

import (
	"slices"

	"heartwood/engine/internal/core"
	"heartwood/engine/step"
)

// pairs is the order of the partitions above the basic one.
const pairs = 2

// ByTopology builds Frederickson's restricted multilevel partition of order z, and its topology tree, in O(n): see Kim
// (2014), §2. It has O(n/z) components, and O(log(n/z)) levels, since each has at most 5/6 as many as the one below.
//
// The basic components are a restricted partition of order z. Each further level is one of order two of the forest in
// which the components of the level below are contracted. The paper counts levels from 1, and we count from 0.
func ByTopology(tree step.Binary, z int, meter *core.Meter) step.Topology {
	b := topologyBuilder{Topology: step.Topology{Order: z}, tree: tree, edges: edgesByPreorder(tree)}

	groups, count := partition(len(tree.Order), b.edges, z, meter)
	b.addBasicLevel(groups, count)
	b.contract(groups, 0)
	for level := 1; len(b.edges) > 0; level++ {
		first := len(b.Components)
		groups, count = partition(len(b.nodes), b.edges, pairs, meter)
		b.addLevel(level, groups, count)
		b.contract(groups, first)
	}
	b.connectCopies()
	return b.Topology
}

// A topologyBuilder holds the levels so far, and the contracted forest from which the next one is made.
type topologyBuilder struct {
	step.Topology
	tree step.Binary

	// The contracted forest has a node for each component of the top level that is not yet a whole tree.
	nodes []int      // by node: its component
	edges []nodeEdge // from the bottom up
}

// A nodeEdge is an edge of the binary forest that joins two nodes of the contracted one.
type nodeEdge struct {
	upper, lower int // the nodes, of which the upper has the smaller number
	child        int // the vertex at its lower end
}

// edgesByPreorder returns the edges before anything is contracted, when a node is a vertex's place in the preorder.
func edgesByPreorder(tree step.Binary) []nodeEdge {
	place := make([]int, len(tree.Parent))
	for i, v := range tree.Order {
		place[v] = i
	}
	edges := make([]nodeEdge, 0, len(tree.Order))
	for _, v := range slices.Backward(tree.Order) {
		if parent := tree.Parent[v]; parent != core.None {
			edges = append(edges, nodeEdge{upper: place[parent], lower: place[v], child: v})
		}
	}
	return edges
}

// newComponent returns a component that is not linked to any other.
func newComponent(level int) step.Component {
	return step.Component{
		Level:     level,
		Parent:    core.None,
		Children:  [2]int{core.None, core.None},
		Connector: core.None,
	}
}

// addBasicLevel makes a component of each group of vertices.
func (b *topologyBuilder) addBasicLevel(groups []int, count int) {
	b.Components = slices.Repeat([]step.Component{newComponent(0)}, count)
	b.Basic = nones(len(b.tree.Parent))
	for place, v := range b.tree.Order {
		b.Basic[v] = groups[place]
		b.Components[groups[place]].Vertices++
	}
}

// addLevel makes a component of each group of nodes: a copy of a single one, or two and the edge between them.
func (b *topologyBuilder) addLevel(level int, groups []int, count int) {
	first := len(b.Components)
	for range count {
		b.Components = append(b.Components, newComponent(level))
	}
	for node, child := range b.nodes {
		parent := first + groups[node]
		b.Components[child].Parent = parent
		b.Components[parent].Children[0] = child // the next loop sets both children of a pair
		b.Components[parent].Vertices += b.Components[child].Vertices
	}
	for _, e := range b.edges {
		if groups[e.upper] != groups[e.lower] {
			continue
		}
		upper, lower := b.nodes[e.upper], b.nodes[e.lower]
		b.Components[first+groups[e.upper]].Children = [2]int{upper, lower}
		b.Components[upper].Connector = b.tree.Parent[e.child]
		b.Components[lower].Connector = e.child
	}
}

// contract makes a node of each group that still has an edge to another, and keeps only those edges. The groups must
// be the newest components, from first on.
func (b *topologyBuilder) contract(groups []int, first int) {
	b.edges = slices.DeleteFunc(b.edges, func(e nodeEdge) bool { return groups[e.upper] == groups[e.lower] })

	// The nodes are numbered as they are met from the top down, so that an upper one has the smaller number.
	b.nodes = b.nodes[:0]
	nodeOf := nones(len(b.Components) - first) // by group
	for i := range slices.Backward(b.edges) {
		e := &b.edges[i]
		upper, lower := groups[e.upper], groups[e.lower]
		for _, group := range [2]int{upper, lower} {
			if nodeOf[group] == core.None {
				nodeOf[group] = len(b.nodes)
				b.nodes = append(b.nodes, first+group)
			}
		}
		e.upper, e.lower = nodeOf[upper], nodeOf[lower]
	}
}

// connectCopies gives each component that is only copied the connector of its copy, as §3 of the paper does.
func (b *topologyBuilder) connectCopies() {
	for _, c := range slices.Backward(b.Components) {
		if isCopy := c.Level > 0 && c.Children[1] == core.None; isCopy {
			b.Components[c.Children[0]].Connector = c.Connector
		}
	}
}
