package topology

import (
	"math/bits"
	"slices"

	"heartwood/engine/internal/core"
	"heartwood/engine/step"
)

// ancestors finds lowest common ancestors in O(1), after O(n) preparation, by the method of Schieber and Vishkin
// (1988), which §2 cites.
//
// A vertex's inlabel is the preorder number, in its subtree, that ends in the most zeros. The vertices with one inlabel
// form a path. The inlabels on the way to the root gain zeros, and each is an ancestor of those before in a complete
// binary tree that is numbered in inorder. So an ancestor's inlabel is known from its lowest set bit, and one word can
// list all the paths above a vertex.
type ancestors struct {
	preorder  []uint32 // by vertex, counted from 1
	inlabel   []uint32 // by vertex
	ascendant []uint32 // by vertex: the lowest set bits of the inlabels from it to the root
	above     []int    // by inlabel: the parent of the path's top
}

func newAncestors(tree step.Binary) ancestors {
	n := len(tree.Parent)
	a := ancestors{
		preorder:  make([]uint32, n),
		inlabel:   make([]uint32, n),
		ascendant: make([]uint32, n),
		above:     make([]int, n+1),
	}
	for i, v := range tree.Order {
		a.preorder[v] = uint32(i + 1)
		a.inlabel[v] = a.preorder[v]
	}
	for _, v := range slices.Backward(tree.Order) {
		parent := tree.Parent[v]
		if parent != core.None && lowestBit(a.inlabel[v]) > lowestBit(a.inlabel[parent]) {
			a.inlabel[parent] = a.inlabel[v]
		}
		a.above[a.inlabel[v]] = parent // the path's top is the last to write this
	}
	for _, v := range tree.Order {
		a.ascendant[v] = lowestBit(a.inlabel[v])
		if parent := tree.Parent[v]; parent != core.None {
			a.ascendant[v] |= a.ascendant[parent]
		}
	}
	return a
}

// lowestCommon returns the lowest common ancestor of two vertices of one tree. It climbs from both to the lowest path
// that is above both, where the higher of the two is the answer.
func (a *ancestors) lowestCommon(u, v int) int {
	if differing := a.inlabel[u] ^ a.inlabel[v]; differing != 0 {
		// A bit stands for the same path on both sides only if the inlabels agree above it.
		shared := a.ascendant[u] & a.ascendant[v] & bitsFrom(highestBit(differing))
		path := lowestBit(shared)
		u, v = a.climb(u, path), a.climb(v, path)
	}
	if a.preorder[u] < a.preorder[v] {
		return u
	}
	return v
}

// climb returns the vertex at which the way up from v enters a path, which is named by the lowest bit of its inlabel.
func (a *ancestors) climb(v int, path uint32) int {
	below := a.ascendant[v] &^ bitsFrom(path) // the paths that come first
	if below == 0 {
		return v
	}
	last := highestBit(below)
	inlabel := a.inlabel[v]&bitsFrom(last) | last
	return a.above[inlabel]
}

// lowestBit returns x with only its lowest set bit left.
func lowestBit(x uint32) uint32 { return x & -x }

// highestBit returns x, which must not be 0, with only its highest set bit left.
func highestBit(x uint32) uint32 { return 1 << (bits.Len32(x) - 1) }

// bitsFrom returns the mask of a single bit and all higher ones.
func bitsFrom(bit uint32) uint32 { return -bit }
