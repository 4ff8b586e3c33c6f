package centroid

import (
	"math"
	"slices"

	"heartwood/engine/internal/core"
	"heartwood/engine/step"
)

// minusInfinity is the entry for a length that no subtree has.
var minusInfinity = math.Inf(-1)

// tables are the paper's A_x, for the nodes x of one traversal from a root r.
//
// By Lemma 1, while the walk is at x, A_x[i] is the greatest weight of a subtree of length i that contains
// both r and x, and lies in the part walked so far. So when the walk ends, A_r covers all subtrees that
// contain r. For the bottleneck objective, the weight of a subtree is that of its lightest edge.
//
// Only a stretch of each table is stored, which is called its row. A subtree that contains r and x is no
// shorter than the path between them, and no longer than the part walked so far.
type tables struct {
	walkState
	cells    []float64 // the rows of the nodes on the path from the root, one after another
	filledTo []int64   // by node: the length at which its row ends so far

	// won holds a bit for each cell of each finished row: whether it won the ascent into its
	// parent's row. It is nil unless edges are wanted.
	won bitSet
}

// initialise sets A_r[0] to the weight of the root alone, before the first move.
func (t *tables) initialise() {
	t.cells = slices.Grow(t.cells[:0], int(t.cellCount))[:t.cellCount]
	t.filledTo = slices.Grow(t.filledTo[:0], len(t.nodes))[:len(t.nodes)]
	t.filledTo[root] = 0
	t.row(root)[0] = t.in.Alone(t.nodes[root].vertex).Weight
	t.won = nil
	t.forgetZero()
}

// row returns the filled part of A_x. Its index 0 stands for the distance of x from the root.
func (t *tables) row(x int) []float64 {
	n := &t.nodes[x]
	return t.cells[n.firstCell : n.firstCell+t.filledTo[x]-n.distance+1]
}

func (t *tables) stored(x int) storedRow { return storedRow{entries: t.row(x)} }

// cross makes one move. It cannot fail, since the rows have been placed within the limit.
func (t *tables) cross(m move) error {
	switch m.direction {
	case step.Down:
		t.descend(m.node)
	case step.Up:
		t.ascend(m.node)
	case step.TooFar: // No table changes.
	}
	return nil
}

// descend is the descending direction of §2, from a parent x to its child y:
//
//	A_y[i] = A_x[i − l(x, y)] + w(x, y) + w(y)
//
// The paper has no weight w(y) on a vertex. The row of y starts l(x, y) later than that of x, so the shift is made by
// copying index for index.
func (t *tables) descend(y int) {
	child := &t.nodes[y]
	x := child.parent
	l, w := t.in.Length[child.edge], t.in.WeightOnto(child.edge, child.vertex)
	t.filledTo[y] = min(t.lastLength, t.filledTo[x]+l)
	ay := t.row(y)
	ax := t.row(x)[:len(ay)]
	t.in.Meter.Count(len(ay))

	if t.in.Objective != core.Bottleneck {
		for i, entry := range ax {
			ay[i] = entry + w
		}
		return
	}
	for i, entry := range ax {
		// In WebAssembly the built-in min and max on floats are ten times slower than a branch.
		if entry > w {
			entry = w
		}
		ay[i] = entry
	}
}

// ascend is the ascending direction of §2, from a child y back to its parent x:
//
//	A_x[i] = max(A_x[i], A_y[i])
//
// The best subtree either stays out of y, or contains it. In the paper the two letters change places
// here, since its y is always the node that the walk arrives at.
func (t *tables) ascend(y int) {
	child := &t.nodes[y]
	x := child.parent

	// The row of x grows to the end of the row of y.
	filled := len(t.row(x))
	t.filledTo[x] = t.filledTo[y]
	ax, ay := t.row(x), t.row(y)
	for i := filled; i < len(ax); i++ {
		ax[i] = minusInfinity
	}
	t.in.Meter.Count(len(ax) - filled + len(ay))

	if x == root && child.distance == 0 {
		t.offerZero(y, ay[0])
	}

	// From here on, equal indices stand for equal lengths.
	ax = ax[t.in.Length[child.edge]:][:len(ay)]
	if t.won != nil {
		t.recordWins(child, ax, ay)
	}
	for i, entry := range ay {
		if entry > ax[i] {
			ax[i] = entry
		}
	}
}

// candidate returns A_r[length], but counts only subtrees that have an edge. The length must be within
// the root's row.
func (t *tables) candidate(length int64) float64 {
	if length == 0 {
		return t.zeroEntry
	}
	return t.cells[length] // The root's row comes first, and starts at length 0.
}

// best reads the finished table of the root. For density it returns the paper's maximum of A_r[i]/i over
// L ≤ i ≤ U. Of equal values it takes the shortest.
func (t *tables) best() step.Cell {
	var best step.Cell
	bestValue := minusInfinity
	last := min(t.in.Max, t.filledTo[root])
	for length := max(t.in.Min, 0); length <= last; length++ {
		entry := t.candidate(length)
		if value := t.in.Value(entry, length); value > bestValue {
			best = step.Cell{Found: true, Length: length, Entry: entry}
			bestValue = value
		}
	}
	t.in.Meter.Count(int(t.filledTo[root]))
	return best
}
