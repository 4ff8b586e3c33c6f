package centroid

import (
	"math"
	"slices"

	"heartwood/engine/internal/core"
	"heartwood/engine/step"
)

var nothing = math.Inf(-1)

// A walk fills the tables along a tour.
type walk struct {
	tour
	in    *core.Instance
	cells []float64
	reach []int64 // by stop: the last length filled in so far

	// took holds a bit for each cell of each finished row: whether it won the merge into its
	// parent. It is nil unless edges are wanted.
	took []uint64

	// The root's cell 0 may stand for the root alone, which is no candidate. So the best subtree
	// of length 0 that has an edge is kept apart, with the last child that it enters.
	zeroEntry float64
	zeroChild int
}

func (w *walk) begin(recording bool) {
	w.cells = slices.Grow(w.cells[:0], int(w.entries))[:w.entries]
	w.reach = slices.Grow(w.reach[:0], len(w.stops))[:len(w.stops)]
	w.cells[0], w.reach[0] = 0, 0
	if w.in.Objective == core.Bottleneck {
		w.cells[0] = math.Inf(1)
	}
	w.zeroEntry, w.zeroChild, w.took = nothing, core.None, nil
	if recording {
		w.took = make([]uint64, w.bits/64+1)
	}
}

// row returns the filled part of a stop's table. Its index 0 is the length stop.first.
func (w *walk) row(at int) []float64 {
	s := &w.stops[at]
	return w.cells[s.row : s.row+w.reach[at]-s.first+1]
}

func (w *walk) cross(m move) {
	switch m.direction {
	case step.Down:
		w.down(m.stop)
	case step.Up:
		w.up(m.stop)
	case step.TooFar:
	}
}

// down sets A_y[i] = A_x[i − l] + w. Rows start at their distance, so equal indices are l apart.
func (w *walk) down(y int) {
	s := &w.stops[y]
	w.reach[y] = min(w.last, w.reach[s.parent]+w.in.Length[s.edge])
	into, weight := w.row(y), w.in.Weight[s.edge]
	from := w.row(s.parent)[:len(into)]
	w.in.Meter.Count(len(into))
	if w.in.Objective != core.Bottleneck {
		for i, entry := range from {
			into[i] = entry + weight
		}
		return
	}
	for i, entry := range from {
		// In WebAssembly the built-in min and max on floats are ten times slower than a branch.
		if entry > weight {
			entry = weight
		}
		into[i] = entry
	}
}

// up sets A_x[i] = max(A_x[i], A_y[i]).
func (w *walk) up(y int) {
	s := &w.stops[y]
	filled := len(w.row(s.parent))
	w.reach[s.parent] = w.reach[y]
	parent, from := w.row(s.parent), w.row(y)
	for i := filled; i < len(parent); i++ {
		parent[i] = nothing
	}
	w.in.Meter.Count(len(parent) - filled + len(from))
	if s.parent == 0 && s.first == 0 && from[0] > w.zeroEntry {
		w.zeroEntry, w.zeroChild = from[0], y
	}
	into := parent[w.in.Length[s.edge]:][:len(from)]
	if w.took != nil {
		for i, entry := range from {
			if bit := s.bits + int64(i); entry > into[i] {
				w.took[bit>>6] |= 1 << (bit & 63)
			}
		}
	}
	for i, entry := range from {
		if entry > into[i] {
			into[i] = entry
		}
	}
}

// candidate returns the best entry of a subtree with the root, an edge and the given length,
// which must be within the root's row.
func (w *walk) candidate(length int64) float64 {
	if length == 0 {
		return w.zeroEntry
	}
	return w.cells[length]
}

// best reads the finished table between the bounds. Of equal values it takes the shortest.
func (w *walk) best() (best step.Cell) {
	bestValue := nothing
	for length := max(w.in.Min, 0); length <= min(w.in.Max, w.reach[0]); length++ {
		if value := w.in.Value(w.candidate(length), length); value > bestValue {
			best, bestValue = step.Cell{Found: true, Length: length, Entry: w.candidate(length)}, value
		}
	}
	w.in.Meter.Count(int(w.reach[0]))
	return best
}

// candidateEdges lists the edges behind candidate(length).
func (w *walk) candidateEdges(length int64) []int {
	if length == 0 {
		return w.trace(w.zeroChild, w.stops[w.zeroChild].youngest, 0)
	}
	return w.trace(0, w.stops[0].youngest, length)
}

// trace lists the edges behind a cell of stop x, as its row stood after the merge of the given
// child, or before any merge for core.None. It runs the walk backwards along the recorded decisions.
func (w *walk) trace(x, child int, length int64) []int {
	var edges []int
	for x != 0 || child != core.None {
		if child == core.None {
			s := &w.stops[x]
			edges = append(edges, s.edge)
			x, child, length = s.parent, s.elder, length-w.in.Length[s.edge]
			continue
		}
		s := &w.stops[child]
		if bit := s.bits + length - s.first; length >= s.first && length <= s.last && w.took[bit>>6]>>(bit&63)&1 == 1 {
			x, child = child, s.youngest
		} else {
			child = s.elder
		}
	}
	return edges
}
