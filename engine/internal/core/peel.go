package core

import "slices"

// edgesInBatch is how many edges of a large forest give their leaves at once. No step then needs the result of the one
// before, and the processor can wait for the memory of many.
const edgesInBatch = 1024

// hangByPeeling takes one leaf off after another.
func (in *Instance) hangByPeeling() []Hung {
	p := peeling{stems: stemsOf(in), list: make([]Hung, in.Vertices()+1), free: in.Vertices()}
	if in.Through != None {
		p.stems[in.Through].degree += 2 // so that it never becomes a leaf
	}
	batchSize := 1
	if in.IsLarge() {
		batchSize = edgesInBatch
	}
	for batch := range slices.Chunk(in.Ends, batchSize) {
		p.peelFrom(batch)
	}
	if in.Through != None {
		p.list[p.free] = Hung{Vertex: int32(in.Through), Parent: None, Edge: None}
		p.stems[in.Through].place = int32(p.free)
		p.free--
	}

	// Up to here a parent is a vertex, since it gets its place only after its children.
	first := int32(p.free + 1)
	list := p.list[first:]
	for i := range list {
		if hung := &list[i]; hung.Parent != None {
			hung.Parent = p.stems[hung.Parent].place - first
		}
	}
	return list
}

// A stem is the edges that a vertex has left. A leaf's one edge and one neighbour are the exclusive or of them all.
type stem struct {
	degree, edges, neighbours int32
	place                     int32 // in the list, or 0 until it is a leaf
}

func stemsOf(in *Instance) []stem {
	stems := make([]stem, in.Vertices())
	for edge := range in.Ends {
		a, b := int32(in.Ends[edge][0]), int32(in.Ends[edge][1])
		from, to := &stems[a], &stems[b]
		from.degree++
		from.edges ^= int32(edge)
		from.neighbours ^= b
		to.degree++
		to.edges ^= int32(edge)
		to.neighbours ^= a
	}
	return stems
}

// A peeling fills its list from the end. The vertices that have been added last are the queue of leaves.
type peeling struct {
	stems []stem
	list  []Hung
	free  int // the place that is filled next
}

// peelFrom takes off the leaves among the ends of some edges, and all vertices that become leaves by that.
func (p *peeling) peelFrom(edges [][2]int) {
	stems, list, free := p.stems, p.list, p.free
	enqueueIf := func(v int32, count int) {
		list[free].Vertex = v
		stems[v].place += int32(free * count)
		free -= count
	}
	for i := range edges {
		a, b := edges[i][0], edges[i][1]
		enqueueIf(int32(a), OneIf(stems[a].degree == 1))
		enqueueIf(int32(b), OneIf(stems[b].degree == 1))
	}
	for place := p.free; place > free; place-- {
		hung := &list[place]
		leaf := &stems[hung.Vertex]
		if leaf.degree == 0 {
			hung.Parent, hung.Edge = None, None
			continue
		}
		hung.Parent, hung.Edge = leaf.neighbours, leaf.edges
		leaf.degree = 0
		parent := &stems[leaf.neighbours]
		parent.degree--
		parent.edges ^= leaf.edges
		parent.neighbours ^= hung.Vertex
		enqueueIf(leaf.neighbours, OneIf(parent.degree <= 1)&OneIf(parent.place == 0))
	}
	p.free = free
}
