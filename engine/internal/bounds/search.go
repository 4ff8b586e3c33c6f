package bounds

import (
	"math"
	"slices"

	"heartwood/engine/internal/core"
)

type search struct {
	in          *core.Instance
	least, most int64
	perLength   bool    // whether the objective is density
	rooted      bool    // whether there is a vertex to pass through
	grain       float64 // two weights differ by at least this: 1 or 0
	left        Allowance

	best            incumbent
	hope            float64 // while it is above the best, only what reaches it is looked for
	open            float64 // the highest bound of what the budget did not reach
	scouted         float64 // the price at which scouting ended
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

// An incumbent is the best candidate so far. Its edges are worked out only if it stays so.
type incumbent struct {
	value, weight float64
	length        int64
	edges         func() []int
}

var nothing = math.Inf(-1)

func newSearch(in *core.Instance, left Allowance, whole bool) *search {
	s := &search{
		in: in, least: max(in.Min, 0), most: in.Max, perLength: in.Objective == core.Density, rooted: in.Through != core.None,
		left: left, best: incumbent{value: nothing}, hope: nothing, open: nothing,
	}
	if capped := 3*in.Min - 1; s.perLength && !s.rooted && capped < s.most && in.EqualLengths() {
		s.most = capped
	}
	if whole {
		s.grain = 1
	}
	return s
}

func (s *search) allot(n int) {
	s.gain, s.offer, s.span, s.size, s.place, s.kept = make([]float64, n), make([]float64, n), make([]int64, n), make([]int32, n), make([]int32, n), make([]bool, n)
}

func (s *search) result() (r core.Result) {
	if s.best.edges != nil {
		r.Edges = s.unbundle(s.best.edges())
	}
	// A bound has slack of its own, so one that is this close is only a tie.
	if r.Unproved = s.open > s.best.value && (r.Edges == nil || s.open-s.best.value > 64*slack*math.Abs(s.open)); r.Unproved {
		r.Bound = s.open
	}
	return r
}

// improves takes a candidate's figures if it is the best so far. The caller then owes its edges.
func (s *search) improves(weight float64, length int64) bool {
	value := weight
	if s.perLength {
		value /= float64(length)
	}
	if value <= s.best.value || length < s.least || length > s.most {
		return false
	}
	s.best = incumbent{value: value, weight: weight, length: length}
	return true
}

// goal returns the line, base + slope × length, that the weight of a candidate must reach to matter.
func (s *search) goal() (base, slope float64) {
	switch {
	case s.best.value == nothing && s.hope == nothing:
		return nothing, 0
	case s.perLength && s.hope > s.best.value:
		return 0, s.hope
	case s.perLength:
		return s.grain / float64(s.best.length), s.best.value
	}
	return math.Max(s.hope, s.best.weight+s.grain), 0
}

// needed returns the least that a candidate within a piece is worth at a price, if it reaches the goal.
func (s *search) needed(p piece, price float64) float64 {
	base, slope := s.goal()
	rate, length := slope-price-slack*(math.Abs(slope)+math.Abs(price)), s.least
	if rate < 0 {
		length = min(s.most, p.length)
	}
	return base - slack*math.Abs(base) + rate*float64(length)
}

// ceiling returns a value that no candidate within a piece passes.
func (s *search) ceiling(p piece, r relaxation) float64 {
	price, least, most := r.price+slack*math.Abs(r.price), float64(s.least), float64(min(s.most, p.length))
	first, last := r.worth+price*least, r.worth+price*most
	switch {
	case s.perLength && s.grain > 0 && price > 0:
		// The weight is whole: it is rounded down at the least length, or rounded up at a greater one.
		return math.Max(math.Floor(first)/least, (math.Floor(first)+1)/math.Max(least, (math.Floor(first)+1-r.worth)/price)*(1+slack))
	case s.perLength:
		return math.Max(first/least, last/most)
	case s.grain > 0:
		return math.Floor(math.Max(first, last))
	}
	return math.Max(first, last)
}

// examine relaxes a piece, and takes the result as a candidate if it is one.
func (s *search) examine(p piece, price float64, rooted bool) relaxation {
	r := s.relax(p, price, rooted)
	if r.length < s.least || r.length > s.most || r.worth < s.needed(p, price) {
		return r
	}
	sub := s.subtree(p, r)
	if len(sub.nodes) > 1 && s.improves(newHull(sub).long.weight, sub.length) {
		s.best.edges = func() (edges []int) {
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
	return s.best.edges != nil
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
		needed := s.needed(p, price)
		if r.worth < needed {
			return
		}
		if bound := s.ceiling(p, r); bound <= ceiling {
			ceiling, lowest = bound, price
		}
		if s.grain > 0 && ceiling <= s.best.value {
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
		if s.trying && s.best.edges == nil {
			return
		}
		for _, part := range s.without(p, c) {
			s.solve(part, lowest, false)
		}
	}
}
