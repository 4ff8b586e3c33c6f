package bounds

import (
	"math"
	"slices"

	"heartwood/engine/internal/core"
)

type search struct {
	Record
	in     *core.Instance
	rooted bool // whether there is a vertex to pass through
	left   Allowance

	edges           func() []int // of the record; they are worked out only if it stands
	open            float64      // the highest bound of what the budget did not reach
	scouted         float64      // the price at which scouting ended
	bundles         [][]int
	walks, failures int  // the second counts those in a row that needed full tables
	trying          bool // whether to give up if the first walk finds nothing

	// Room for the passes, by node.
	gain, offer []float64
	span        []int64
	size, place []int32
	kept        []bool
	sparse      sparseWalk
}

var nothing = math.Inf(-1)

func newSearch(in *core.Instance, left Allowance, whole bool) *search {
	s := &search{Record: NewRecord(in, whole), in: in, rooted: in.Through != core.None, left: left, open: nothing}
	if capped := 3*in.Min - 1; s.perLength && !s.rooted && capped < s.most && in.EqualLengths() {
		s.most = capped
	}
	return s
}

func (s *search) allot(n int) {
	s.gain, s.offer, s.span, s.size, s.place, s.kept = make([]float64, n), make([]float64, n), make([]int64, n), make([]int32, n), make([]int32, n), make([]bool, n)
}

func (s *search) result() (r core.Result) {
	if s.edges != nil {
		r.Edges = s.unbundle(s.edges())
	}
	r.Unproved, r.Bound = s.Doubt(s.open)
	return r
}

// examine relaxes a piece, and takes the result as a candidate if it is one.
func (s *search) examine(p piece, price float64, rooted bool) relaxation {
	r := s.relax(p, price, rooted)
	if r.length < s.least || r.length > s.most || r.worth < s.Needed(p.length, price) {
		return r
	}
	sub := s.subtree(p, r)
	if len(sub.nodes) > 1 && s.Improves(newHull(sub).long.weight, sub.length) {
		s.edges = func() (edges []int) {
			for _, n := range sub.nodes[1:] {
				edges = append(edges, int(n.edge))
			}
			return edges
		}
	}
	return r
}

// scout gets a good candidate cheaply, and reports whether it has any. It follows the relaxations
// down to one of a few times the window's length, and solves that alone.
func (s *search) scout(p piece) bool {
	h := newHull(p)
	price, aim := h.slope(), s.most
	for better := true; better; {
		r := s.examine(p, price, s.rooted)
		s.scouted, aim = price, max(s.aim(r), 1)
		if price, better = s.next(&h, r); r.length/2 >= aim && r.length < p.length/2 {
			p = s.subtree(p, r)
		}
	}
	// Where all is tied, any part will do, and the first nodes are connected.
	for i, length := 1, int64(0); i < len(p.nodes); i++ {
		if length += p.nodes[i].length; length/16 > aim && i > 64 {
			p = piece{p.nodes[:i+1], length}
		}
	}
	all := s.left
	s.left, s.trying = Allowance{all.States / 16, all.Cells / 16}, true
	s.solve(p, s.scouted, s.rooted)
	s.left, s.trying, s.open = Allowance{s.left.States + all.States - all.States/16, s.left.Cells + all.Cells - all.Cells/16}, false, nothing
	return s.edges != nil
}

// solve tries all subtrees of a piece, or all that contain its first node. Each call within it has
// at most 3/4 of the nodes, but for one that roots the piece.
func (s *search) solve(p piece, price float64, rooted bool) {
	h, ceiling := newHull(p), math.Inf(1)
	var lowest float64 // the price of the ceiling
	if !s.perLength && p.length <= s.most {
		price = math.Min(price, 0) // nothing is too long
	}
	for better := true; better; {
		r := s.examine(p, price, rooted)
		needed := s.Needed(p.length, price)
		if r.worth < needed {
			return
		}
		if bound := s.Ceiling(p.length, price, r.worth); bound <= ceiling {
			ceiling, lowest = bound, price
		}
		if s.grain > 0 && ceiling <= s.Value {
			return
		}
		if needed > nothing && 4*s.survivors(p, needed, rooted) < 3*(len(p.nodes)-1) {
			pieces := s.split(p.nodes, rooted)
			slices.SortStableFunc(pieces, func(a, b piece) int { return bySize(b, a) })
			for _, part := range pieces {
				s.solve(part, price, rooted)
			}
			return
		}
		price, better = s.next(&h, r)
	}
	switch {
	case rooted:
		s.walk(p, lowest, ceiling)
	case s.left.States <= 0 && s.left.Cells < 1<<20:
		s.open = math.Max(s.open, ceiling)
	default:
		c := s.centroid(p)
		if near := s.around(p, c); near.length >= s.least && len(near.nodes) > 1 {
			s.solve(near, lowest, true)
		}
		if s.trying && s.edges == nil {
			return
		}
		for _, part := range s.without(p, c) {
			s.solve(part, lowest, false)
		}
	}
}
