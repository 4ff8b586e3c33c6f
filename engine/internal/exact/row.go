package exact

import (
	"math/big"

	"heartwood/engine/internal/core"
)

// A search is the state of Profile.
type search struct {
	in        *core.Instance
	scale     scale
	mayShrink bool // whether some length is negative, so that what is too long may yet be of use
	left      int  // of the budget; negative once it is spent
	levels    row  // the result

	sum big.Int // kept for its memory
}

// A row holds the heaviest subtree of each length, in the order in which the lengths were first reached.
type row struct {
	best  []*Candidate
	place map[int64]int // by length
}

// vertex returns a vertex alone.
func (s *search) vertex(v int) *Candidate { return s.single(core.None, 0, s.in.WeightAt(v)) }

// edge returns an edge without its ends.
func (s *search) edge(e int) *Candidate { return s.single(e, s.in.Length[e], s.in.Weight[e]) }

func (s *search) single(edge int, length int64, weight float64) *Candidate {
	c := &Candidate{Length: length, weight: s.scale.whole(weight), scale: s.scale, edge: edge}
	s.charge(c.weight)
	return c
}

// join returns the union of two parts that share neither edge nor vertex.
func (s *search) join(a, b *Candidate) *Candidate {
	weight := new(big.Int).Add(a.weight, b.weight)
	s.charge(weight)
	parts := [2]*Candidate{a, b}
	return &Candidate{Length: a.Length + b.Length, weight: weight, scale: s.scale, edge: core.None, parts: parts}
}

// offer puts the union of two parts into a row, unless it is too long, or no heavier than what is there.
func (s *search) offer(r *row, a, b *Candidate) {
	length := a.Length + b.Length
	s.charge(&s.sum)
	if length > s.in.Max && !s.mayShrink {
		return
	}
	i, reached := r.place[length]
	switch {
	case !reached:
		if r.place == nil {
			r.place = map[int64]int{}
		}
		r.place[length] = len(r.best)
		r.best = append(r.best, s.join(a, b))
	case s.sum.Add(a.weight, b.weight).Cmp(r.best[i].weight) > 0:
		r.best[i] = s.join(a, b)
	}
}

// charge takes the work on one number out of the budget.
func (s *search) charge(n *big.Int) {
	cost := 1 + n.BitLen()/bitsPerSum
	s.left -= cost
	s.in.Meter.Count(cost)
}
