package knapsack

import (
	"slices"

	"heartwood/engine/internal/core"
)

// The paper finds only the value of the best subtree. To find its edges, the tables that it can involve
// are computed again and kept, and the winning entry is followed down through them.

// An entry names A_vertex[length].
type entry struct {
	vertex int
	length int64
}

// reachable lists the tables that a subtree with the given top and length can involve, each before its
// children's. It names each by the last entry that matters: what is left of the length on arriving there.
func (s *solver) reachable(top int, length int64) []entry {
	found := []entry{{vertex: top, length: length}}
	for i := 0; i < len(found); i++ {
		for _, v := range s.children(found[i].vertex) {
			l, _ := s.edgeAbove(v)
			if rest := found[i].length - l; rest >= 0 {
				found = append(found, entry{vertex: v, length: rest})
			}
		}
	}
	return found
}

// A recovery holds the tables from which edges are read.
type recovery struct {
	*solver
	tables map[int]table // by vertex
}

// recompute computes and keeps the tables that reachable has listed.
func (s *solver) recompute(needed []entry) recovery {
	r := recovery{solver: s, tables: make(map[int]table, len(needed))}
	for _, e := range slices.Backward(needed) {
		r.tables[e.vertex] = s.combine(r.offers(e.vertex, e.length), e.length)
	}
	return r
}

// offers returns those of the children of u, up to maxLength.
func (r recovery) offers(u int, maxLength int64) []table {
	var offers []table
	for _, v := range r.children(u) {
		offers = append(offers, r.offer(v, r.tables[v], maxLength))
	}
	return offers
}

// edges lists the edges behind A_top[length].
func (r recovery) edges(top int, length int64) []int {
	return r.trace(r.pushChildren(nil, entry{vertex: top, length: length}))
}

// offerEdges lists the edges behind the given length in the offer of v.
func (r recovery) offerEdges(v int, length int64) []int {
	return r.trace(r.pushChild(nil, v, length))
}

// trace lists the edges behind the entries on a stack, and the edge above the vertex of each. It leaves out
// the edges of helpers, which turns the subtree back into one of the original tree (§4.2, step 3).
func (r recovery) trace(stack []entry) []int {
	var edges []int
	for len(stack) > 0 {
		e := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		if edge := r.tree.Edge[e.vertex]; edge != core.None {
			edges = append(edges, edge)
		}
		stack = r.pushChildren(stack, e)
	}
	return edges
}

// pushChildren undoes combine: it pushes the children's entries from which e was made.
func (r recovery) pushChildren(stack []entry, e entry) []entry {
	share := firstShare(r.offers(e.vertex, e.length), e.length)
	for _, v := range r.children(e.vertex) {
		stack = r.pushChild(stack, v, share)
		share = e.length - share // The second child has the rest.
	}
	return stack
}

// pushChild undoes offer: it pushes the entry of A_v behind a length in the offer of v, unless what v
// offers there is nothing at all.
func (r recovery) pushChild(stack []entry, v int, length int64) []entry {
	l, w := r.edgeAbove(v)
	if length == 0 && (l > 0 || r.tables[v][0]+w <= 0) {
		return stack
	}
	return append(stack, entry{vertex: v, length: length - l})
}

// firstShare returns how much of a length comes from the first offer. With two offers that is the least j
// that attains the maximum in convolve.
func firstShare(offers []table, length int64) int64 {
	if len(offers) < 2 {
		return length
	}
	left, right := offers[0], offers[1]
	var best int64
	bestSum := minusInfinity
	for j := max(0, length-right.lastLength()); j <= min(length, left.lastLength()); j++ {
		if sum := left[j] + right[length-j]; sum > bestSum {
			best, bestSum = j, sum
		}
	}
	return best
}
