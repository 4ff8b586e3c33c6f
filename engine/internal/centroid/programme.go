package centroid

import (
	"heartwood/engine/internal/core"
	"heartwood/engine/step"
)

// A programme fills the tables along a traversal. There are two, which differ only in how they store a
// row: tables has a cell for every length, and sparseTables only for those that are reached.
type programme interface {
	state() *walkState
	initialise()
	cross(m move) error
	best() step.Cell
	stored(x int) storedRow

	// These serve the recovery of the edges.
	initialiseRecording()
	wonAscent(y int, length int64) bool

	// These serve the answer that nothing fits.
	noteShortestAbove(m move, nearest *core.Nearest)
	noteLongestBelow(nearest *core.Nearest)
}

func newProgramme(in *core.Instance) programme {
	if in.Sparse {
		return &sparseTables{walkState: walkState{in: in}, limit: core.TableLimit}
	}
	return &tables{walkState: walkState{in: in}}
}

// A walkState is what a programme keeps beside its rows.
type walkState struct {
	traversal
	in *core.Instance

	// A_r[0] may stand for the root alone, which is no candidate. So the best subtree of length 0 that
	// has an edge is kept apart, with the last child of the root that it enters.
	zeroEntry float64
	zeroChild int
}

func (w *walkState) state() *walkState { return w }

func (w *walkState) forgetZero() {
	w.zeroEntry = minusInfinity
	w.zeroChild = core.None
}

// offerZero takes into account the entry for length 0 of y, a child of the root.
func (w *walkState) offerZero(y int, entry float64) {
	if entry > w.zeroEntry {
		w.zeroEntry = entry
		w.zeroChild = y
	}
}

// A storedRow is the entries of a row. Only a sparse row lists their lengths, which rise.
type storedRow struct {
	lengths []int64
	entries []float64
}

func (r *storedRow) copyFrom(other storedRow) {
	r.lengths = append(r.lengths[:0], other.lengths...)
	r.entries = append(r.entries[:0], other.entries...)
}
