package decompose

import (
	"math"
	"slices"

	"heartwood/engine/internal/core"
	"heartwood/engine/step"
)

// A Piece is a connected part of what is left after some centroids have been removed.
type Piece struct {
	Parent   int // the piece that it fell out of, or core.None
	Start    int // the vertex from which sizes are counted
	Centroid int
	Vertices int
	Length   int64 // of all its edges
	Skipped  bool  // too small to hold a candidate, and not divided further
}

// Centroids is a centroid decomposition: each piece has at most half the vertices of its parent.
type Centroids struct {
	Pieces    []Piece // each before its own pieces
	removedIn []int   // by vertex: the piece whose centroid it is, or never
}

// never stands for a piece that comes after all others.
const never = math.MaxInt

// ByCentroids decomposes the forest in O(n log n): it removes the centroid of each tree, and does the same to each
// piece that is left. It skips pieces that have no edge or are shorter than in.Min.
//
// Where the instance has a vertex to pass through, that vertex's tree is the only piece, and the vertex stands in for
// its centroid.
func ByCentroids(in *core.Instance) *Centroids {
	d := &Centroids{removedIn: slices.Repeat([]int{never}, in.Vertices())}
	waiting := wholeTrees(in) // a stack, so pieces are pushed last first
	var members []step.Member
	for len(waiting) > 0 {
		piece := waiting[len(waiting)-1]
		waiting = waiting[:len(waiting)-1]
		index := len(d.Pieces)
		removed := d.Outside(index)

		members = in.Spread(piece.Start, removed, members)
		in.Meter.Count(len(members))
		piece.measure(in, members)
		d.Pieces = append(d.Pieces, piece)
		if piece.Skipped || in.Through != core.None {
			continue
		}

		d.removedIn[piece.Centroid] = index
		for _, arc := range slices.Backward(in.Arcs(piece.Centroid)) {
			if !removed(arc.To) {
				waiting = append(waiting, Piece{Parent: index, Start: arc.To})
			}
		}
	}
	return d
}

// wholeTrees returns the pieces with which the decomposition starts, last first.
func wholeTrees(in *core.Instance) []Piece {
	if in.Through != core.None {
		return []Piece{{Parent: core.None, Start: in.Through}}
	}
	var trees []Piece
	for _, root := range slices.Backward(in.Roots()) {
		trees = append(trees, Piece{Parent: core.None, Start: root})
	}
	return trees
}

// measure fills in the rest of a piece, given its members as they hang from its start.
func (p *Piece) measure(in *core.Instance, members []step.Member) {
	p.Vertices = len(members)
	for _, m := range members[1:] {
		p.Length += in.Length[m.Edge]
	}
	p.Skipped = p.Vertices == 1 || p.Length < in.Min
	switch {
	case in.Careless:
		p.Centroid = p.Start
	case in.Through != core.None:
		p.Centroid = in.Through
	default:
		p.Centroid = members[Centroid(members)].Vertex
	}
}

// Outside returns a test for the vertices that were removed before the given piece's turn. They fence the piece in.
func (d *Centroids) Outside(piece int) func(v int) bool {
	return func(v int) bool { return d.removedIn[v] < piece }
}

// Centroid returns the index of the lowest member whose size is more than half of all. Each member must come after its
// parent.
//
// A shared link names a step of a lesson by its centroid, so this choice between two centroids must stay.
func Centroid(members []step.Member) int {
	i := len(members) - 1
	for 2*members[i].Size <= len(members) {
		i--
	}
	return i
}
