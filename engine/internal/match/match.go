// Package match finds the densest path by the method of Lau, Ngo and Nguyen (2006), §2.
//
// Start reading at [Solve]. The cut at the centroid (§2.1) is [decompose.Rooted.Split], the match sequences (§2.2) are
// in sequence.go, and the recursion (§2.3) is in this file.
package match

import (
	"slices"

	"heartwood/engine/internal/core"
	"heartwood/engine/internal/decompose"
	"heartwood/engine/internal/sweep"
	"heartwood/engine/step"
)

// Solve returns a densest path, given positive lengths. It takes O(n log² n) time, and O(n log n) with equal lengths
// (Theorem 2).
//
// The tree is cut at its centroid into the parts T₁, T₂ and T₃, which share only the centroid. A path lies within one
// part, or crosses from one to another. Two parts' paths from the centroid, sorted by length and laid end to end, are
// their match sequence, and the best crossing path is its densest segment across the middle (§2.3). Beyond the paper:
//   - Pieces shorter than L are skipped, since they hold no candidate.
//   - The recursion ends at a single edge, since a part of two vertices never gets smaller.
//   - The branch that passes the half is always a part of its own. §2.1 adds it to those before it if only one follows,
//     and that part can hold nearly the whole tree.
//   - Of two centroids, it takes the one nearer the root. §2.1 takes the other.
//   - Weights may be negative, as the differences in a match sequence are anyway. Vertices may have weights too.
//   - Package sweep stands in for the method of Chung and Lu in step 3.
func Solve(in *core.Instance) (core.Result, error) {
	s := newSearch(in)
	for _, root := range in.Roots() {
		build := func() decompose.Rooted { return decompose.InPreorder(in, root) }
		s.solve(build(), core.None, build)
	}
	return s.leader.Result(in), nil
}

// maxParts is the greatest number of parts into which a piece is cut (§2.1).
const maxParts = 3

// A search is the state that the recursion shares.
type search struct {
	in           *core.Instance
	equalLengths bool
	sweeper      *sweep.Sweeper
	leader       core.Leader
	pieces       int // how many have been dealt with

	// This memory is reused from piece to piece.
	toMember []step.Arm           // by member of a part: the path to it from the centroid
	arms     [maxParts][]step.Arm // by part: its half of a match sequence
}

func newSearch(in *core.Instance) *search {
	return &search{in: in, equalLengths: in.EqualLengths(), sweeper: sweep.New(in)}
}

// solve offers the best path of a piece to the leader, by the procedure of §2.3. It recurses O(log n) deep.
//
// The last two arguments serve an observer: parent is the number of the piece that this one is a part of, and rebuild
// makes this piece anew, so that no step needs to keep it.
func (s *search) solve(piece decompose.Rooted, parent int, rebuild func() decompose.Rooted) {
	number := s.pieces
	s.pieces++
	length := s.lengthOf(piece)
	split := step.Split{
		Parent:   parent,
		Centroid: piece[0].Vertex,
		Edges:    len(piece) - 1,
		Length:   length,
		Skipped:  length < s.in.Min,
	}

	var parts []decompose.Rooted
	switch {
	case split.Skipped:
		// No path in it is long enough.
	case split.Edges == 1:
		split.Matches = s.matchEdge(piece)
	default:
		parts = piece.Split() // step 1
		split.Centroid = parts[0][0].Vertex
		split.Matches = s.matchParts(parts) // steps 2 and 3
	}

	whole := parts == nil
	if whole {
		// Each edge ends up in exactly one piece that stays whole.
		s.in.Meter.Advance(float64(split.Edges) / float64(len(s.in.Length)))
	}
	if s.in.Observer != nil {
		split.Open = func() []step.Part { return open(s.in, rebuild(), whole) }
		s.in.Observer(split)
	}

	// Step 4.
	for i, part := range parts {
		parts[i] = nil // so that its memory can be freed once it has been cut
		s.solve(part, number, func() decompose.Rooted { return rebuild().Split()[i] })
	}
}

// lengthOf returns the length of all edges of a piece.
func (s *search) lengthOf(piece decompose.Rooted) int64 {
	var length int64
	for _, m := range piece[1:] {
		length += s.in.Length[m.Edge]
	}
	s.in.Meter.Count(len(piece))
	return length
}

// open lists the edges and arms of each part of a piece for an observer, without counting the work. A piece that
// stays whole is its own one part.
func open(in *core.Instance, piece decompose.Rooted, whole bool) []step.Part {
	parts := []decompose.Rooted{piece}
	if !whole {
		parts = piece.Split()
	}
	s := newSearch(in.Aside())
	s.meetAt(parts[0])
	opened := make([]step.Part, len(parts))
	for i, part := range parts {
		opened[i].Arms = s.listArms(part, nil)
		opened[i].Reached = slices.Clone(s.toMember[1:])
		opened[i].Join = func(right step.Part) step.Sweep {
			return s.sweeper.Replay(func(again *sweep.Sweeper) { again.Join(opened[i].Arms, right.Arms) })
		}
		for _, m := range part[1:] {
			opened[i].Edges = append(opened[i].Edges, m.Edge)
		}
	}
	return opened
}
