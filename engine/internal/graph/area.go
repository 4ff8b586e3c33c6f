package graph

import (
	"cmp"
	"math"
	"slices"

	"heartwood/engine/internal/core"
)

// An area is the part of the graph that the growing subtree can still reach, with that subtree as its vertex 0.
type area struct {
	vertices []int // the graph's, but for the first
	edges    []span
	length   int64 // of the subtree and all edges

	place    []int32 // by vertex of the graph: 1 + its number in the area, or 0
	first    []int32 // by vertex: where its arcs begin
	arcs     []int32 // 2 × edge + the end at which it arrives
	distance []int64
	near     queue[int64]
	dual     dual
}

// A span is an edge of the graph, and its ends in an area.
type span struct {
	edge int
	ends [2]int32
}

// survey works the area out, and reports whether it can hold a candidate that is not yet known.
func (s *search) survey() bool {
	a, in, left := &s.area, s.in, s.in.Max-s.length
	a.vertices, a.distance, a.edges, a.length = append(a.vertices[:0], s.within[0]), append(a.distance[:0], 0), a.edges[:0], s.length
	for _, v := range s.within {
		a.place[v] = 1
	}
	const settled = -1
	// Each edge is met first from its nearer end.
	spread := func(v int, from int32, distance int64) {
		in.Meter.Count(len(in.Arcs(v)))
		for _, arc := range in.Arcs(v) {
			far, to := distance+in.Length[arc.Edge], a.place[arc.To]-1
			if s.out[arc.Edge] || far > left || s.rank[arc.To] < s.rank[s.within[0]] || to >= 0 && a.distance[to] == settled {
				continue
			}
			if to < 0 {
				to, a.vertices, a.distance = int32(len(a.vertices)), append(a.vertices, arc.To), append(a.distance, math.MaxInt64)
				a.place[arc.To] = to + 1
			}
			if a.edges, a.length = append(a.edges, span{arc.Edge, [2]int32{from, to}}), a.length+in.Length[arc.Edge]; far < a.distance[to] {
				a.distance[to] = far
				a.near.push(far, to)
			}
		}
	}
	a.distance[0] = settled
	for _, v := range s.within {
		spread(v, 0, 0)
	}
	for len(a.near) > 0 {
		if distance, v := a.near.pop(); a.distance[v] != settled {
			a.distance[v] = settled
			spread(a.vertices[v], v, distance)
		}
	}
	for _, list := range [][]int{s.within, a.vertices} {
		for _, v := range list {
			a.place[v] = 0
		}
	}
	a.index()
	return len(a.edges) > 0 && a.length >= in.Min
}

func sized[T any](buffer []T, n int) []T { return slices.Grow(buffer[:0], n)[:n] }

func (a *area) index() {
	a.first, a.arcs = sized(a.first, len(a.vertices)+2), sized(a.arcs, 2*len(a.edges))
	clear(a.first)
	for _, e := range a.edges {
		a.first[e.ends[0]+2]++
		a.first[e.ends[1]+2]++
	}
	for v := 2; v < len(a.first); v++ {
		a.first[v] += a.first[v-1]
	}
	for i, e := range a.edges {
		for end, v := range e.ends {
			a.arcs[a.first[v+1]] = int32(2*i + end)
			a.first[v+1]++
		}
	}
}

// into lists the arcs that arrive at a vertex. Arc x ^ 1 is the same edge the other way.
func (a *area) into(v int32) []int32 { return a.arcs[a.first[v]:a.first[v+1]] }

func (a *area) tail(arc int32) int32 { return a.edges[arc>>1].ends[arc&1^1] }

// towardCycle returns, of the edges at the subtree that lead to a cycle, the one that is worth most.
func (a *area) towardCycle(s *search, price float64) (next core.Arc, found bool) {
	degree := make([]int32, len(a.vertices))
	for v := range degree {
		degree[v] = int32(len(a.into(int32(v))))
	}
	for leaf := range int32(len(degree)) {
		for v := leaf; v != 0 && degree[v] == 1; {
			arcs := a.into(v)
			degree[v], v = 0, a.tail(arcs[slices.IndexFunc(arcs, func(arc int32) bool { return degree[a.tail(arc)] > 0 })])
			degree[v]--
		}
	}
	for _, arc := range a.into(0) {
		if to, edge := a.tail(arc), a.edges[arc>>1].edge; degree[to] > 0 && (!found || s.worth(edge, price) > s.worth(next.Edge, price)) {
			next, found = core.Arc{To: a.vertices[to], Edge: edge}, true
		}
	}
	return next, found
}

// spanAt returns a spanning tree of the area that is worth most at a price.
func (a *area) spanAt(s *search, price float64) []span {
	order := slices.SortedStableFunc(slices.Values(a.edges), func(x, y span) int { return cmp.Compare(s.worth(y.edge, price), s.worth(x.edge, price)) })
	trees := core.NewUnion(len(a.vertices))
	return slices.DeleteFunc(order, func(e span) bool { return !trees.Join(int(e.ends[0]), int(e.ends[1])) })
}

// A queue is a binary heap of vertices, nearest first. container/heap would allocate for each.
type queue[T int64 | float64] []waiting[T]

type waiting[T int64 | float64] struct {
	distance T
	vertex   int32
}

func (q *queue[T]) push(distance T, vertex int32) {
	heap, i := append(*q, waiting[T]{}), len(*q)
	for ; i > 0 && heap[(i-1)/2].distance > distance; i = (i - 1) / 2 {
		heap[i] = heap[(i-1)/2]
	}
	heap[i], *q = waiting[T]{distance, vertex}, heap
}

func (q *queue[T]) pop() (T, int32) {
	heap := *q
	top, last, n, i := heap[0], heap[len(heap)-1], len(heap)-1, 0
	for child := 1; child < n; child = 2*i + 1 {
		if child+1 < n && heap[child+1].distance < heap[child].distance {
			child++
		}
		if heap[child].distance >= last.distance {
			break
		}
		heap[i], i = heap[child], child
	}
	heap[i], *q = last, heap[:n]
	return top.distance, top.vertex
}
