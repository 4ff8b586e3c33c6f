package knapsack

import (
	"slices"

	"heartwood/engine/internal/core"
)

// mostCells is as many entries, of 8 bytes each, as the limit for tables allows.
const mostCells = core.TableLimit / 8

// withinLimit reports whether there is memory for bottomUp, and for keeping the needed tables afterwards.
// It goes through the vertices as bottomUp does, but only counts cells. It counts in float64, since the
// sums could overflow an int64.
func (s *solver) withinLimit(needed []entry) bool {
	lengthBelow := make([]int64, len(s.tree.Parent))  // by vertex: of all that hangs from it
	childCells := make([]float64, len(s.tree.Parent)) // by vertex: in its children's tables
	var cells float64                                 // in the tables on the stack
	for _, u := range slices.Backward(s.tree.Order) {
		width := float64(min(lengthBelow[u], s.maxLength) + 1)
		cells += width - childCells[u]
		// While the table of u is made, its two offers and its children's tables are alive too.
		if peak := cells + 2*width + childCells[u]; peak > mostCells {
			return false
		}
		parent := s.tree.Parent[u]
		if parent == core.None {
			cells = 0 // A tree is finished.
			continue
		}
		l, _ := s.edgeAbove(u)
		lengthBelow[parent] += lengthBelow[u] + l
		childCells[parent] += width
	}

	var kept float64
	for _, e := range needed {
		kept += float64(min(lengthBelow[e.vertex], e.length) + 1)
	}
	return kept <= mostCells
}
