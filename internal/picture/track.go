package picture

import (
	"math"
	"slices"
	"sort"

	"heartwood/layout"
)

// A track is the look of the view sequence: chains along an axis, as a genome browser shows them. From the top down it
// has a ruler (trackruler.go), the local density (trackdensity.go), the answers' captions (trackbands.go) and the
// chains themselves (trackchain.go, tracklettering.go). trackpaint.go shares out the room.
//
// Its vertices are numbered from left to right, and such a number is a slot. A frame finds the slots in view by
// bisection and densities from running sums, so its cost does not grow with the chains.
type track struct {
	chains []trackChain

	// By slot.
	vertices []int
	edges    []int     // to the next slot, or noEdge at the end of a chain
	at       []float64 // in lengths, gaps included
	length   []float64 // of all the edges to the left
	weight   []float64 // likewise, with that of their vertices

	slotOf   []int32 // by edge: its left end
	unit     float64 // the length that is 1 in the figure's plane
	shortest float64 // of the edges
	counted  bool    // whether each edge is given the length 1, since some have none that can be drawn
	inBases  bool    // whether all chains with an edge are
}

// A trackChain is one of a track's chains.
type trackChain struct {
	first, last int // slots

	// A chain is in bases if its positions are those of a record. They then start at its origin.
	inBases        bool
	record, origin int
}

// arrangeTrack lays out a forest of chains from left to right.
func (f *Figure) arrangeTrack() {
	t := &track{slotOf: make([]int32, len(f.Doc.Edges)), inBases: f.Doc.Sequence != nil}
	t.follow(f)
	t.measure(f)
	t.sumWeights(f)

	f.look = t
	f.Vertices = t.vertices
	f.Edges = make([]int, 0, len(f.Doc.Edges))
	for slot, v := range t.vertices {
		f.breathe()
		f.At[v].X = t.at[slot] / t.unit
		if edge := t.edges[slot]; edge != noEdge {
			f.Edges = append(f.Edges, edge)
			t.slotOf[edge] = int32(slot)
		}
	}
	for _, chain := range t.chains {
		root := t.vertices[chain.first]
		middle := f.At[root].Toward(f.At[t.vertices[chain.last]], 0.5)
		f.Trees = append(f.Trees, Tree{Root: root, Size: chain.last - chain.first + 1, Centre: middle})
	}
	f.Bounds.Max = f.At[t.vertices[len(t.vertices)-1]]
}

// follow gives the vertices their slots. Chains stand in the order of their oldest vertices.
func (t *track) follow(f *Figure) {
	count := len(f.Doc.Vertices)
	t.vertices = make([]int, 0, count)
	t.edges = make([]int, 0, count)
	seen := make([]bool, count)
	for v := range count {
		if seen[v] {
			continue
		}
		first := len(t.vertices)
		t.addChain(f, v)
		for _, u := range t.vertices[first:] {
			seen[u] = true
		}
		t.chains = append(t.chains, trackChain{first: first, last: len(t.vertices) - 1})
	}
}

// addChain adds the chain of a vertex. Its older neighbour stands to the right, so that no edit turns the chain round.
func (t *track) addChain(f *Figure, oldest int) {
	left, right := noEdge, noEdge
	switch around := f.Incident(oldest); {
	case len(around) == 2 && f.Doc.Across(around[1], oldest) < f.Doc.Across(around[0], oldest):
		left, right = around[0], around[1]
	case len(around) == 2:
		left, right = around[1], around[0]
	case len(around) == 1:
		right = around[0]
	}
	first := len(t.vertices)
	t.walk(f, oldest, left)
	last := len(t.vertices) - 1
	slices.Reverse(t.vertices[first:])
	slices.Reverse(t.edges[first:last])
	t.vertices = t.vertices[:last] // the next walk starts with it again
	t.edges = t.edges[:last]
	t.walk(f, oldest, right)
}

// walk adds the slots from a vertex to the end of its chain, which it leaves by an edge or by noEdge.
func (t *track) walk(f *Figure, v, edge int) {
	for {
		t.vertices = append(t.vertices, v)
		t.edges = append(t.edges, edge)
		if edge == noEdge {
			return
		}
		f.breathe()
		v = f.Doc.Across(edge, v)
		if around := f.halvesAt(v); len(around) == 2 {
			edge = int(around[0].edge+around[1].edge) - edge
		} else {
			edge = noEdge
		}
	}
}

// measure places the slots on the axis.
func (t *track) measure(f *Figure) {
	lengths := t.lengths(f)
	t.length = make([]float64, len(lengths))
	t.shortest = math.Inf(1)
	for slot, length := range lengths[:len(lengths)-1] {
		f.breathe()
		t.length[slot+1] = t.length[slot] + length
		if length > 0 && length < t.shortest {
			t.shortest = length
		}
	}
	chains := make([]layout.Chain, len(t.chains))
	for i := range t.chains {
		chain := &t.chains[i]
		t.findOrigin(f, chain)
		t.inBases = t.inBases && (chain.inBases || chain.first == chain.last)
		chains[i] = layout.Chain{Lengths: lengths[chain.first:chain.last], Gap: t.basesBefore(i)}
	}
	t.at = layout.Axis(chains)
	t.unit = math.Exp2(math.Round(math.Log2(t.meanLength()))) // a power of two, which most edits leave as it is
	t.shortest = math.Min(t.shortest, t.unit)
}

// lengths returns that of each slot's edge.
func (t *track) lengths(f *Figure) []float64 {
	const least, most = 1e-100, 1e100
	lengths := make([]float64, len(t.edges))
	for slot, edge := range t.edges {
		if edge != noEdge {
			f.breathe()
			lengths[slot] = f.Doc.Edges[edge].Length.Float()
			t.counted = t.counted || lengths[slot] < least || lengths[slot] > most
		}
	}
	for slot, edge := range t.edges {
		if t.counted && edge != noEdge {
			lengths[slot] = 1
		}
	}
	return lengths
}

// findOrigin checks whether a chain's lengths put each of its bases at its position in one record.
func (t *track) findOrigin(f *Figure, chain *trackChain) {
	if f.Doc.Sequence == nil || t.counted {
		return
	}
	for slot := chain.first; slot < chain.last; slot++ {
		f.breathe()
		region, isRead := f.Doc.RegionOf(t.edges[slot])
		if !isRead {
			continue
		}
		start := t.length[slot] - t.length[chain.first]
		end := t.length[slot+1] - t.length[chain.first]
		if !chain.inBases {
			chain.inBases = true
			chain.record = region.Record
			chain.origin = region.Start - int(start)
		}
		runsForward := f.Doc.Vertices[t.vertices[slot]].ID < f.Doc.Vertices[t.vertices[slot+1]].ID
		isInPlace := float64(region.Start-chain.origin) == start && float64(region.End-chain.origin) == end
		if region.Record != chain.record || !runsForward || !isInPlace {
			chain.inBases = false
			return
		}
	}
}

// basesBefore returns how many bases have been deleted between a chain and the one before it, or 0.
func (t *track) basesBefore(i int) float64 {
	if i == 0 {
		return 0
	}
	before, chain := t.chains[i-1], t.chains[i]
	if !before.inBases || !chain.inBases || before.record != chain.record {
		return 0
	}
	return math.Max(0, float64(chain.origin-before.origin)-t.lengthOf(before))
}

// sumWeights shares the weight of a vertex between its edges.
func (t *track) sumWeights(f *Figure) {
	share := func(slot int) float64 {
		v := t.vertices[slot]
		return f.Doc.Vertices[v].Weight / float64(f.degree(v))
	}
	t.weight = make([]float64, len(t.edges))
	for slot, edge := range t.edges[:len(t.edges)-1] {
		f.breathe()
		t.weight[slot+1] = t.weight[slot]
		if edge != noEdge {
			t.weight[slot+1] += f.Doc.Edges[edge].Weight + share(slot) + share(slot+1)
		}
	}
}

func (t *track) lengthOf(chain trackChain) float64 {
	return t.length[chain.last] - t.length[chain.first]
}

func (t *track) meanLength() float64 {
	if len(t.slotOf) == 0 {
		return 1
	}
	return t.length[len(t.length)-1] / float64(len(t.slotOf))
}

// slotAt returns the last slot that is not to the right of a position, or else the first.
func (t *track) slotAt(position float64) int {
	return max(0, sort.Search(len(t.at), func(slot int) bool { return t.at[slot] > position })-1)
}

// chainOf returns the place among the chains of the one that has a slot.
func (t *track) chainOf(slot int) int {
	return sort.Search(len(t.chains), func(i int) bool { return t.chains[i].last >= slot })
}

// sumsAt returns the length and the weight to the left of a position. An edge's weight is spread evenly along it.
func (t *track) sumsAt(position float64) (length, weight float64) {
	slot := t.slotAt(position)
	if t.edges[slot] == noEdge || position <= t.at[slot] {
		return t.length[slot], t.weight[slot]
	}
	share := (position - t.at[slot]) / (t.at[slot+1] - t.at[slot])
	within := func(sums []float64) float64 { return sums[slot] + share*(sums[slot+1]-sums[slot]) }
	return within(t.length), within(t.weight)
}

// density returns that of the edges between two positions. It is not finite if there are none.
func (t *track) density(from, to float64) float64 {
	lengthBefore, weightBefore := t.sumsAt(from)
	length, weight := t.sumsAt(to)
	return (weight - weightBefore) / (length - lengthBefore)
}
