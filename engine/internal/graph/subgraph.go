package graph

import (
	"math"
	"slices"
)

// A subgraph is the part of the graph that the partial tree can still reach, with that tree contracted to one vertex.
// It numbers its vertices and edges anew. Each edge e is also two arcs: arc 2e + i arrives at its end i.
//
// One subgraph is built over and over, so that its memory is used again.
type subgraph struct {
	vertices []int // the graph's number of each; for the contracted vertex, that of the root
	edges    []subgraphEdge
	length   int64 // of the partial tree and all edges together

	arcs     []int32 // sorted by the vertex at which they arrive
	firstArc []int32 // by vertex: where its arcs begin

	// These serve only while it is built.
	number   []int32 // by vertex of the graph: 1 + its number here, or 0 if it has none
	distance []int64 // by vertex: the shortest known way from the partial tree, or settled
	queue    minHeap[int64]
}

const (
	// contracted is the vertex of a subgraph that stands for the partial tree.
	contracted = 0
	// settled replaces the distance of a vertex whose edges have been scanned.
	settled = -1
)

// A subgraphEdge is an edge of the graph, with its ends as a subgraph numbers them.
type subgraphEdge struct {
	original int
	ends     [2]int32
}

// arcsInto lists the arcs that arrive at a vertex.
func (g *subgraph) arcsInto(v int32) []int32 { return g.arcs[g.firstArc[v]:g.firstArc[v+1]] }

func (g *subgraph) edgeOf(arc int32) *subgraphEdge { return &g.edges[arc>>1] }

// tail returns the vertex that an arc leaves.
func (g *subgraph) tail(arc int32) int32 { return g.edgeOf(arc).ends[reverse(arc)&1] }

// reverse returns the arc of the same edge that runs the other way.
func reverse(arc int32) int32 { return arc ^ 1 }

// buildSubgraph works out the subgraph of the subproblem at hand, and reports whether it can hold a candidate other
// than the partial tree. It is Dijkstra's algorithm on the lengths, from all vertices of the partial tree at once.
func (s *search) buildSubgraph() bool {
	g := &s.subgraph
	g.vertices = append(g.vertices[:0], s.partial.vertices[0])
	g.distance = append(g.distance[:0], settled)
	g.edges = g.edges[:0]
	g.length = s.partial.length
	for _, v := range s.partial.vertices {
		g.number[v] = 1 + contracted
	}

	for _, v := range s.partial.vertices {
		s.scan(v, contracted, 0)
	}
	for len(g.queue) > 0 {
		distance, v := g.queue.pop()
		if g.distance[v] != settled {
			g.distance[v] = settled
			s.scan(g.vertices[v], v, distance)
		}
	}

	for _, v := range s.partial.vertices {
		g.number[v] = 0
	}
	for _, v := range g.vertices {
		g.number[v] = 0
	}
	g.indexArcs()
	return len(g.edges) > 0 && g.length >= s.in.Min
}

// scan adds the edges at vertex v of the graph to the subgraph, in which v has the number from. It leaves out an edge
// that is decided, that is too far away for a candidate, or that leads to a root of a lower rank.
func (s *search) scan(v int, from int32, distance int64) {
	g := &s.subgraph
	in := s.in
	room := in.Max - s.partial.length
	rootRank := s.rank[s.partial.vertices[0]]
	arcs := in.Arcs(v)
	in.Meter.Count(len(arcs))
	for _, arc := range arcs {
		length := in.Length[arc.Edge]
		further := distance + length
		if s.decided.has[arc.Edge] || further > room || s.rank[arc.To] < rootRank {
			continue
		}
		to := g.number[arc.To] - 1
		if to < 0 {
			to = int32(len(g.vertices))
			g.number[arc.To] = 1 + to
			g.vertices = append(g.vertices, arc.To)
			g.distance = append(g.distance, math.MaxInt64)
		} else if g.distance[to] == settled {
			continue // the edge was met from its nearer end, or it would close a cycle in the partial tree
		}
		g.edges = append(g.edges, subgraphEdge{original: arc.Edge, ends: [2]int32{from, to}})
		g.length += length
		if further < g.distance[to] {
			g.distance[to] = further
			g.queue.push(further, to)
		}
	}
}

// indexArcs sorts the arcs by counting. The count of vertex v goes to firstArc[v+2], so the running sums leave its
// start in firstArc[v+1]. Placing its arcs moves that on to their end, which is the start of vertex v + 1.
func (g *subgraph) indexArcs() {
	g.arcs = resized(g.arcs, 2*len(g.edges))
	g.firstArc = resized(g.firstArc, len(g.vertices)+2)
	clear(g.firstArc)
	for _, e := range g.edges {
		g.firstArc[e.ends[0]+2]++
		g.firstArc[e.ends[1]+2]++
	}
	for v := 2; v < len(g.firstArc); v++ {
		g.firstArc[v] += g.firstArc[v-1]
	}
	for i, e := range g.edges {
		for end, v := range e.ends {
			g.arcs[g.firstArc[v+1]] = int32(2*i + end)
			g.firstArc[v+1]++
		}
	}
}

// resized returns a slice of n elements, in the memory of buffer if that is large enough. It does not clear them.
func resized[T any](buffer []T, n int) []T { return slices.Grow(buffer[:0], n)[:n] }
