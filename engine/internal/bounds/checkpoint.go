package bounds

import (
	"math"
	"slices"

	"heartwood/engine/internal/core"
)

// To recover the edges behind a cell takes one bit for each cell of each merge, which is too much for a whole walk.
// So the walk is cut into O(√n) stages of O(√n) nodes, and saves only its tables at the start of each. If its best
// subtree is still the incumbent at the end of the search, the stages are walked again from the last to the first.
// Each records its moves, which are followed backwards and then forgotten.

const (
	// A stage has minStage + stageFactor × √n nodes. Stages are long, since a saved cell takes 64 bits, and a
	// recorded decision only one.
	minStage    = 64
	stageFactor = 16
)

// stageSize returns the number of nodes in a stage.
func stageSize(tree preorder) int32 {
	return minStage + stageFactor*int32(math.Sqrt(float64(len(tree.nodes))))
}

// checkpoint returns a copy of the walk that shares no table with it.
func (w *tableWalk) checkpoint() tableWalk {
	saved := *w
	saved.spare = nil
	saved.current.cells = slices.Clone(w.current.cells)
	saved.waiting = slices.Clone(w.waiting)
	for i := range saved.waiting {
		saved.waiting[i].cells = slices.Clone(w.waiting[i].cells)
	}
	return saved
}

// A move is one thing that a tableWalk did, kept so that it can be followed backwards.
type move struct {
	kind   moveKind
	wonAll bool  // for a merge: whether the current table was better in every cell
	node   int32 // for tookEdge: the node below the edge
	table  int32 // for a merge: the waiting table, by its height in the stack

	won         []uint64 // for a merge, unless wonAll: a bit for each cell in which the current table was better
	firstLength int64    // the length that the first bit stands for
}

type moveKind int8

const (
	tookEdge  moveKind = iota
	addedRoot          // the root alone became cell 0
	skipped            // the current table was merged into one that waits
	resumed            // likewise, and that one became current
)

const wordBits = 64

func (w *tableWalk) record(m move) {
	if w.log != nil {
		*w.log = append(*w.log, m)
	}
}

// winningCells returns a bit for each cell of from that, with the added weight, beats its cell of into.
func winningCells(from []float64, added float64, into []float64) []uint64 {
	won := make([]uint64, len(from)/wordBits+1)
	for i, weight := range from {
		if weight+added > into[i] {
			won[uint(i)/wordBits] |= 1 << (uint(i) % wordBits)
		}
	}
	return won
}

// currentWon reports whether a merge took the weight at a length from the current table.
func (m *move) currentWon(length int64) bool {
	if m.wonAll {
		return true
	}
	bit := length - m.firstLength
	if bit < 0 || bit/wordBits >= int64(len(m.won)) {
		return false
	}
	return m.won[bit/wordBits]>>(bit%wordBits)&1 == 1
}

// recoverEdges returns the edges of the subtree that a walk ended with at a length. It follows that subtree back
// through the tables that held it, until it is the root alone. It uses up the checkpoints.
func recoverEdges(checkpoints []tableWalk, length int64) []int {
	const current = core.None
	holder := int32(current) // the table that holds the subtree: the current one, or one that waits
	var edges []int
	for _, w := range slices.Backward(checkpoints) {
		var moves []move
		w.log = &moves
		w.walkStage()
		for _, m := range slices.Backward(moves) {
			switch {
			case m.kind == tookEdge && holder == current:
				n := &w.tree.nodes[m.node]
				edges = w.tree.appendEdge(edges, n.edge)
				length -= n.length
			case m.kind == addedRoot && holder == current && length == 0:
				return edges
			case m.kind == skipped && holder == m.table && m.currentWon(length):
				holder = current
			case m.kind == resumed && holder == current && !m.currentWon(length):
				holder = m.table
			}
		}
	}
	return edges
}
