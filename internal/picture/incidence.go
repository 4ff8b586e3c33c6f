package picture

import "slices"

// An incidence lists the edges at each vertex, in the document's order. It is compact and has no pointers, since
// in a large tree a search costs what it fetches from memory, and the collector what it must follow.
type incidence struct {
	starts []int32 // by vertex: its first half; and last the number of halves
	halves []halfEdge
}

// A halfEdge is an edge as seen from one of its ends.
type halfEdge struct{ edge, to int32 }

// findIncidence leaves out the chords.
func (f *Figure) findIncidence() {
	edges := f.Doc.Edges
	isKept := func(edge int) bool { return f.chords == nil || !f.chords[edge] }

	// First each start is where its vertex's halves end. They are then filled in backwards.
	starts := make([]int32, len(f.Doc.Vertices)+1)
	for i := range edges {
		f.breathe()
		if isKept(i) {
			starts[edges[i].From]++
			starts[edges[i].To]++
		}
	}
	for v := 1; v < len(starts); v++ {
		starts[v] += starts[v-1]
	}
	halves := make([]halfEdge, starts[len(starts)-1])
	for i := range slices.Backward(edges) {
		f.breathe()
		if isKept(i) {
			from, to := edges[i].From, edges[i].To
			starts[from]--
			halves[starts[from]] = halfEdge{edge: int32(i), to: int32(to)}
			starts[to]--
			halves[starts[to]] = halfEdge{edge: int32(i), to: int32(from)}
		}
	}
	f.incidence = incidence{starts: starts, halves: halves}
}

func (in *incidence) halvesAt(v int) []halfEdge { return in.halves[in.starts[v]:in.starts[v+1]] }

func (in *incidence) degree(v int) int { return int(in.starts[v+1] - in.starts[v]) }

// Incident lists the edges at a vertex, clockwise, without the chords.
func (f *Figure) Incident(v int) []int {
	edges := make([]int, f.degree(v))
	for i, half := range f.halvesAt(v) {
		edges[i] = int(half.edge)
	}
	return edges
}
