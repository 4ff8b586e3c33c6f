// Package decompose cuts forests into the hierarchies on which the solvers recurse.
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
	Start    int
	Centroid int
	Vertices int
	Length   int64
	Skipped  bool // too small to hold a candidate, and not divided further
}

// Centroids is a centroid decomposition: each piece has at most half the vertices of its parent.
type Centroids struct {
	Pieces    []Piece // each before its own pieces
	removedIn []int   // by vertex: the piece whose centroid it is
}

// ByCentroids decomposes the forest in O(n log n), skipping pieces that have no edge or are
// shorter than in.Min. Where the instance has a vertex to pass through, that vertex's tree is the
// only piece, and the vertex stands in for its centroid.
func ByCentroids(in *core.Instance) *Centroids {
	d := &Centroids{removedIn: slices.Repeat([]int{math.MaxInt}, in.Vertices())}
	var waiting []Piece
	if in.Through != core.None {
		waiting = []Piece{{Parent: core.None, Start: in.Through}}
	} else {
		for _, root := range slices.Backward(in.Roots()) {
			waiting = append(waiting, Piece{Parent: core.None, Start: root})
		}
	}
	var members []step.Member
	for len(waiting) > 0 {
		index, piece := len(d.Pieces), waiting[len(waiting)-1]
		waiting = waiting[:len(waiting)-1]
		removed := d.Outside(index)
		members = in.Spread(piece.Start, removed, members)
		in.Meter.Count(len(members))
		for _, m := range members[1:] {
			piece.Length += in.Length[m.Edge]
		}
		piece.Vertices, piece.Centroid = len(members), in.Through
		piece.Skipped = len(members) == 1 || piece.Length < in.Min
		if in.Careless {
			piece.Centroid = piece.Start
		} else if in.Through == core.None {
			piece.Centroid = members[Centroid(members)].Vertex
		}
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

// Outside returns a test for the vertices that were removed before the given piece's turn.
// They fence the piece in.
func (d *Centroids) Outside(piece int) func(v int) bool {
	return func(v int) bool { return d.removedIn[v] < piece }
}

// Centroid returns the index of the lowest member whose size is more than half of all.
// Links name moments by their centroid, so this choice between two centroids must stay.
func Centroid(members []step.Member) int {
	i := len(members) - 1
	for 2*members[i].Size <= len(members) {
		i--
	}
	return i
}
