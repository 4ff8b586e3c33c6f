package centroid

import "heartwood/engine/internal/core"

// The paper finds only the value of the best subtree. The only choices behind an entry are the maxima
// of the ascents, so one bit for each of those is enough to find its edges too.

// recoveryShare is the part of the progress that is set aside for recovering the edges.
const recoveryShare = 0.15

// recoverEdges walks piece i again, and lists the edges of its best subtree of the given length.
func (s *solver) recoverEdges(i int, length int64) ([]int, error) {
	t := s.tables
	route := &t.state().traversal
	if err := s.plan(route, s.in, i); err != nil {
		return nil, err
	}
	t.initialiseRecording()
	for _, m := range route.moves {
		if err := t.cross(m); err != nil {
			return nil, err
		}
		s.in.Meter.Advance(recoveryShare / float64(len(route.moves)))
	}
	return candidateEdges(t, length), nil
}

// initialiseRecording is initialise for a walk whose edges are wanted.
func (t *tables) initialiseRecording() {
	t.initialise()
	t.won = newBitSet(t.bitCount)
}

// recordWins notes where a child's row ay is about to replace the same lengths of its parent's, ax.
func (t *tables) recordWins(child *node, ax, ay []float64) {
	for i, entry := range ay {
		if entry > ax[i] {
			t.won.add(child.firstBit + int64(i))
		}
	}
}

// wonAscent reports whether node y's entry for a length replaced its parent's.
func (t *tables) wonAscent(y int, length int64) bool {
	n := &t.nodes[y]
	return n.distance <= length && length <= n.lastLength && t.won.has(n.firstBit+length-n.distance)
}

// candidateEdges lists the edges behind the best candidate of a length in the root's finished row.
func candidateEdges(p programme, length int64) []int {
	t := p.state()
	x := root
	if length == 0 {
		x = t.zeroChild
	}
	return trace(p, x, t.nodes[x].lastChild, length)
}

// trace lists the edges behind A_x[length], as it stood after the ascent from child y, or before any
// ascent if y is core.None. It runs the walk backwards along the recorded wins.
func trace(p programme, x, y int, length int64) []int {
	t := p.state()
	var edges []int
	for x != root || y != core.None {
		switch {
		case y == core.None:
			// The entry came with the descent to x, so the edge above x is in the subtree.
			n := &t.nodes[x]
			edges = append(edges, n.edge)
			length -= t.in.Length[n.edge]
			x, y = n.parent, n.previousSibling
		case p.wonAscent(y, length):
			// The entry came up from the finished row of y.
			x, y = y, t.nodes[y].lastChild
		default:
			// The entry was there before the walk entered y.
			y = t.nodes[y].previousSibling
		}
	}
	return edges
}

// A bitSet is a set of small numbers that are not negative.
type bitSet []uint64

const bitsPerWord = 64

func newBitSet(size int64) bitSet { return make(bitSet, size/bitsPerWord+1) }

// As unsigned numbers, the quotient and the remainder take only a shift and a mask.
func (b bitSet) add(i int64)      { b[uint64(i)/bitsPerWord] |= 1 << (uint64(i) % bitsPerWord) }
func (b bitSet) has(i int64) bool { return b[uint64(i)/bitsPerWord]&(1<<(uint64(i)%bitsPerWord)) != 0 }
