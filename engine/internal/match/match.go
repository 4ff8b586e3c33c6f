// Package match finds the densest path by the method of Lau, Ngo and Nguyen (2006), §2.
package match

import (
	"cmp"
	"slices"

	"heartwood/engine/internal/core"
	"heartwood/engine/internal/decompose"
	"heartwood/engine/internal/sweep"
	"heartwood/engine/step"
)

// Solve returns a densest path, given positive lengths. It takes O(n log² n) time, and O(n log n)
// with equal lengths.
//
// A path lies within one of the parts around the centroid, or crosses from one to another. Two
// parts' paths from the centroid, sorted by length and laid end to end, are their match sequence,
// and the best crossing path is its densest segment across the middle. Beyond the paper:
//   - The recursion ends at a single edge, since a part of two vertices never gets smaller.
//   - The branch that passes the half is always a part of its own. §2.1 adds it to those before it
//     if only one follows, and that part can hold nearly the whole tree.
//   - Weights may be negative, and pieces shorter than L are skipped.
func Solve(in *core.Instance) (core.Result, error) {
	s := newSearch(in)
	for _, root := range in.Roots() {
		s.solve(decompose.InPreorder(in, root), core.None, nil)
	}
	return s.leader.Result(in), nil
}

type search struct {
	in      *core.Instance
	equal   bool
	sweeper *sweep.Sweeper
	leader  core.Leader
	splits  int
	toEach  []step.Arm
	lists   [3][]step.Arm
}

func newSearch(in *core.Instance) *search {
	return &search{in: in, equal: in.EqualLengths(), sweeper: sweep.New(in)}
}

// solve recurses O(log n) deep. For an observer, again makes the piece anew.
func (s *search) solve(piece decompose.Rooted, parent int, again func() decompose.Rooted) {
	split := step.Split{Parent: parent, Centroid: piece[0].Vertex, Edges: len(piece) - 1}
	for _, m := range piece[1:] {
		split.Length += s.in.Length[m.Edge]
	}
	s.in.Meter.Count(len(piece))
	var parts []decompose.Rooted
	switch split.Skipped = split.Length < s.in.Min; {
	case split.Skipped:
	case split.Edges == 1:
		edge := s.sweeper.Join([]step.Arm{s.in.Still(piece[0].Vertex)}, s.arms(piece, 0))
		split.Matches = []step.Match{{Best: edge, Improves: s.leader.Offer(s.in, edge)}}
	default:
		parts = piece.Split()
		split.Centroid, split.Matches = parts[0][0].Vertex, s.match(parts)
	}
	if parts == nil {
		s.in.Meter.Advance(float64(split.Edges) / float64(len(s.in.Length)))
	}

	index := s.splits
	if s.splits++; s.in.Observer != nil {
		if root := piece[0].Vertex; again == nil {
			again = func() decompose.Rooted { return decompose.InPreorder(s.in, root) }
		}
		whole := parts == nil
		split.Open = func() []step.Part { return newSearch(s.in.Aside()).open(again(), whole) }
		s.in.Observer(split)
	}
	for i, part := range parts {
		parts[i] = nil
		s.solve(part, index, func() decompose.Rooted { return again().Split()[i] })
	}
}

func (s *search) match(parts []decompose.Rooted) (matches []step.Match) {
	for i, part := range parts {
		s.arms(part, i)
	}
	for left := range parts {
		for right := left + 1; right < len(parts); right++ {
			best := s.sweeper.Join(s.lists[left], s.lists[right])
			matches = append(matches, step.Match{Left: left, Right: right, Best: best, Improves: s.leader.Offer(s.in, best)})
		}
	}
	return matches
}

// arms fills one of the lists with the heaviest path of each length from a part's root.
func (s *search) arms(part decompose.Rooted, list int) []step.Arm {
	s.toEach = append(s.toEach[:0], s.in.Still(part[0].Vertex))
	for _, m := range part[1:] {
		s.toEach = append(s.toEach, s.in.Then(s.toEach[m.Parent], s.in.Across(m.Edge, m.Vertex)))
	}
	s.in.Meter.Count(len(part))
	arms := s.lists[list][:0]
	if s.equal {
		// A counting sort that keeps one arm for each count. In preorder no depth is skipped.
		for _, arm := range s.toEach[1:] {
			if int(arm.Length) > len(arms) {
				arms = append(arms, arm)
			} else if arm.Weight > arms[arm.Length-1].Weight {
				arms[arm.Length-1] = arm
			}
		}
	} else {
		arms = append(arms, s.toEach[1:]...)
		slices.SortFunc(arms, func(a, b step.Arm) int {
			s.in.Meter.Count(1)
			return cmp.Or(cmp.Compare(a.Length, b.Length), cmp.Compare(b.Weight, a.Weight))
		})
		arms = slices.CompactFunc(arms, func(a, b step.Arm) bool { return a.Length == b.Length })
	}
	s.lists[list] = arms
	return arms
}

func (s *search) open(piece decompose.Rooted, whole bool) []step.Part {
	parts := []decompose.Rooted{piece}
	if !whole {
		parts = piece.Split()
	}
	opened := make([]step.Part, len(parts))
	for i, part := range parts {
		opened[i].Arms = s.arms(part, i)
		for _, m := range part[1:] {
			opened[i].Edges = append(opened[i].Edges, m.Edge)
		}
	}
	return opened
}
