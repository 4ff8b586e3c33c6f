// Package exact solves small problems without rounding, for the weights on which float64 cannot be trusted.
//
// Every float64 is a whole number times a power of two, so weights are added as big whole numbers. Start with
// [Profile]. It takes a forest by the dynamic programme in forest.go, and any other graph by enumeration, in graph.go.
package exact

import (
	"cmp"
	"math/big"
	"slices"

	"heartwood/engine/internal/core"
)

const (
	// fullBudget is the most sums of short numbers that Profile forms. It bounds the memory too, and so a greater
	// effort does not raise it.
	fullBudget = 1 << 21
	// A long number costs one more sum for each bitsPerSum of its bits.
	bitsPerSum = 512
)

// A Candidate is a subtree with its true weight.
type Candidate struct {
	Length int64
	weight *big.Int // in units of 2^exponent
	scale  scale

	// Its edges are this one, unless it is core.None, and those of its parts, which may be nil.
	edge  int
	parts [2]*Candidate
}

// Profile returns the heaviest candidate of each length up to in.Max, shortest first, whatever in.Min is.
// It reports false if that takes more than its budget. Only a forest may be asked for paths.
func Profile(in *core.Instance, cyclic bool) (levels []*Candidate, finished bool) {
	budget := int(fullBudget * min(cmp.Or(in.Effort, 1), 1))
	if len(in.Ends) > budget/sumsPerEdge || cyclic && len(in.Ends) > mostGraphEdges {
		return nil, false
	}
	in.Index()
	s := &search{in: in, scale: scaleOf(in.Weight, in.VertexWeight), left: budget}
	s.mayShrink = slices.ContainsFunc(in.Length, func(length int64) bool { return length < 0 })
	if cyclic {
		s.enumerate()
	} else {
		s.climb()
	}
	if s.left < 0 {
		return nil, false
	}
	levels = slices.DeleteFunc(s.levels.best, func(c *Candidate) bool { return c.Length > in.Max })
	slices.SortFunc(levels, func(a, b *Candidate) int { return cmp.Compare(a.Length, b.Length) })
	return levels, true
}

// Improve returns the best of a profile's candidates in the window, unless none is better than the given edges.
func Improve(in *core.Instance, levels []*Candidate, edges []int) (better *Candidate) {
	best := candidateOf(in, edges)
	for _, c := range levels {
		if c.Length >= in.Min && c.beats(best, in.Objective) {
			best, better = c, c
		}
	}
	return better
}

// Weigh returns the weight of a subtree and its vertices, which is rounded only once.
func Weigh(in *core.Instance, edges []int) float64 { return candidateOf(in, edges).Weight() }

// candidateOf returns the totals of a subtree. The result does not know its edges.
func candidateOf(in *core.Instance, edges []int) *Candidate {
	c := &Candidate{weight: new(big.Int), scale: scaleOf(in.Weight, in.VertexWeight), edge: core.None}
	counted := make([]bool, in.Vertices())
	for _, edge := range edges {
		c.Length += in.Length[edge]
		c.weight.Add(c.weight, c.scale.whole(in.Weight[edge]))
		for _, v := range in.Ends[edge] {
			if !counted[v] {
				counted[v] = true
				c.weight.Add(c.weight, c.scale.whole(in.WeightAt(v)))
			}
		}
	}
	return c
}

// Weight returns the float64 that is nearest to the candidate's weight.
func (c *Candidate) Weight() float64 { return c.scale.float(c.weight) }

// Edges lists the candidate's edges, in any order.
func (c *Candidate) Edges() (edges []int) {
	for stack := []*Candidate{c}; len(stack) > 0; {
		top := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		if top == nil {
			continue
		}
		if top.edge != core.None {
			edges = append(edges, top.edge)
		}
		stack = append(stack, top.parts[:]...)
	}
	return edges
}

// beats reports whether a candidate is denser or heavier than another.
func (c *Candidate) beats(other *Candidate, objective core.Objective) bool {
	if objective != core.Density {
		return c.weight.Cmp(other.weight) > 0
	}
	ours := new(big.Int).Mul(c.weight, big.NewInt(other.Length))
	theirs := new(big.Int).Mul(other.weight, big.NewInt(c.Length))
	return ours.Cmp(theirs) > 0
}
