package topology

import (
	"math/bits"
	"slices"

	"heartwood/engine/internal/core"
	"heartwood/engine/step"
)

// pathSums gives the length and weight of any path in O(1), after O(n) preparation: from the sums
// down from the root, and the lowest common ancestor by the method of Schieber and Vishkin.
type pathSums struct {
	length []int64
	weight []core.Sum
	slack  float64 // how far a weight may be off

	// A vertex's label is the preorder number, in its subtree, that ends in the most zeros.
	// Vertices with one label form a path, and the labels on the way to the root gain zeros.
	number, label []uint32
	heights       []uint32 // the lowest set bits of the labels from the vertex to the root
	above         []int    // by label: the parent of the path's top
}

func newPathSums(in *core.Instance, b step.Binary) *pathSums {
	n := len(b.Parent)
	p := &pathSums{
		length: make([]int64, n), weight: make([]core.Sum, n),
		number: make([]uint32, n), label: make([]uint32, n), heights: make([]uint32, n), above: make([]int, n+1),
	}
	for i, v := range b.Order {
		p.number[v], p.label[v] = uint32(i+1), uint32(i+1)
	}
	for _, v := range slices.Backward(b.Order) {
		if parent := b.Parent[v]; parent != core.None && lowestBit(p.label[v]) > lowestBit(p.label[parent]) {
			p.label[parent] = p.label[v]
		}
		p.above[p.label[v]] = b.Parent[v]
	}
	for _, v := range b.Order {
		p.heights[v] = lowestBit(p.label[v])
		if parent := b.Parent[v]; parent != core.None {
			edge := in.Across(b.Edge[v], v)
			weight, dropped := p.weight[parent].Plus(edge.Weight)
			p.length[v], p.weight[v], p.slack = p.length[parent]+edge.Length, weight, p.slack+dropped
			p.heights[v] |= p.heights[parent]
		}
	}
	in.Meter.Count(len(b.Order))
	return p
}

func lowestBit(x uint32) uint32  { return x & -x }
func highestBit(x uint32) uint32 { return 1 << (bits.Len32(x) - 1) }

func (p *pathSums) ancestor(u, v int) int {
	if differ := p.label[u] ^ p.label[v]; differ != 0 {
		shared := lowestBit(p.heights[u] & p.heights[v] & -highestBit(differ))
		u, v = p.climb(u, shared), p.climb(v, shared)
	}
	if p.number[u] < p.number[v] {
		return u
	}
	return v
}

// climb returns where the way up from v enters the path whose label has the given lowest bit.
func (p *pathSums) climb(v int, height uint32) int {
	below := p.heights[v] & (height - 1)
	if below == 0 {
		return v
	}
	last := highestBit(below)
	return p.above[p.label[v]&-last|last]
}

// between returns the path from one vertex to another of the same tree.
func (p *pathSums) between(from, to int) step.Arm {
	top := p.ancestor(from, to)
	return step.Arm{
		End: to, Length: p.length[from] + p.length[to] - 2*p.length[top],
		Weight: p.weight[from].Minus(p.weight[top]) + p.weight[to].Minus(p.weight[top]),
	}
}
