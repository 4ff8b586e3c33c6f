// Package brute tries every candidate.
package brute

import (
	"math/bits"

	"heartwood/engine/internal/core"
	"heartwood/engine/step"
)

// MostEdges is the largest input that Solve takes. A star of that size has 16 million subtrees.
const MostEdges = 24

// Solve answers any problem, by growing each subtree once, from its first edge.
func Solve(in *core.Instance) (core.Result, error) {
	s := &search{in: in, at: make([]edgeSet, in.Vertices())}
	for edge, ends := range in.Ends {
		s.at[ends[0]] |= 1 << edge
		s.at[ends[1]] |= 1 << edge
	}
	for edge, ends := range in.Ends {
		s.grow(1<<edge, s.at[ends[0]]|s.at[ends[1]], 2<<edge-1, in.Across(edge, core.None))
		in.Meter.Advance(1 / float64(len(in.Ends)))
	}
	if in.Observer != nil {
		in.Observer(step.Exhausted{Tried: s.tried})
	}
	return s.result, nil
}

type edgeSet uint32

func (set edgeSet) list() (edges []int) {
	for ; set != 0; set &= set - 1 {
		edges = append(edges, bits.TrailingZeros32(uint32(set)))
	}
	return edges
}

type search struct {
	in     *core.Instance
	at     []edgeSet // by vertex
	best   step.Cell
	result core.Result
	tried  int64
}

// grow tries a subtree, and all that extend it by edges that are not yet decided.
func (s *search) grow(taken, touching, decided edgeSet, total step.Arm) {
	s.try(taken, total)
	for open := touching &^ decided; open != 0; open &= open - 1 {
		edge := bits.TrailingZeros32(uint32(open))
		decided |= 1 << edge
		inner, outer := s.at[s.in.Ends[edge][0]], s.at[s.in.Ends[edge][1]]
		if inner&taken == 0 {
			inner, outer = outer, inner
		}
		if outer&taken == 0 && (!s.in.Path || bits.OnesCount32(uint32(inner&taken)) == 1) {
			s.grow(taken|1<<edge, touching|outer, decided, s.in.Then(total, s.in.Across(edge, core.None)))
		}
	}
}

func (s *search) try(taken edgeSet, total step.Arm) {
	s.tried++
	if s.in.Meter.Count(1); s.in.Through != core.None && s.at[s.in.Through]&taken == 0 {
		return
	}
	s.result.Nearest.Note(s.in, total.Length)
	cell := step.Cell{Found: s.in.Min <= total.Length && total.Length <= s.in.Max, Length: total.Length, Entry: total.Weight}
	if !s.in.Beats(cell, s.best) {
		return
	}
	if s.best, s.result.Edges = cell, taken.list(); s.in.Observer != nil {
		s.in.Observer(step.Candidate{Edges: taken.list(), Length: total.Length, Weight: total.Weight, Tried: s.tried})
	}
}
