package centroid

import (
	"slices"

	"heartwood/engine/internal/core"
	"heartwood/engine/step"
)

// sparseTables hold what tables do, without the entries that are −∞. After k edges a row has at most 2^k
// entries, however fine the lengths are. A descent shifts a list, and an ascent merges two.
type sparseTables struct {
	walkState
	limit int64 // in bytes

	// The rows of the nodes on the path from the root lie one after another, so the last is that of the
	// node where the walk stands.
	cells storedRow
	spans []span // by node: where its row lies in cells

	// won lists, by node, the lengths at which its row won the ascent. It is nil unless edges are wanted.
	won [][]int64
	// The wins are counted even then, so that a walk that keeps to the limit does so when it is recorded.
	wins          int64
	neverRecorded bool // whether no walk will be, so that wins need no room
}

// A span is the cells from start up to but not including end.
type span struct{ start, end int }

const bytesPerLength = 8 // an int64

func (t *sparseTables) initialise() {
	t.spans = slices.Grow(t.spans[:0], len(t.nodes))[:len(t.nodes)]
	t.cells.copyFrom(storedRow{lengths: []int64{0}, entries: []float64{t.in.Alone(t.nodes[root].vertex).Weight}})
	t.spans[root] = span{end: 1}
	t.won = nil
	t.wins = 0
	t.forgetZero()
}

func (t *sparseTables) initialiseRecording() {
	t.initialise()
	t.won = make([][]int64, len(t.nodes))
}

func (t *sparseTables) stored(x int) storedRow {
	s := t.spans[x]
	return storedRow{lengths: t.cells.lengths[s.start:s.end], entries: t.cells.entries[s.start:s.end]}
}

func (t *sparseTables) cross(m move) error {
	switch m.direction {
	case step.Down:
		return t.descend(m.node)
	case step.Up:
		return t.ascend(m.node)
	default:
		return nil
	}
}

// reserve drops the cells from end on, and makes room for more if the limit allows it.
func (t *sparseTables) reserve(end, more int) error {
	if int64(end+more)*(bytesPerCell+bytesPerLength)+t.wins*bytesPerLength > t.limit {
		return core.ErrTableLimit
	}
	t.in.Meter.Count(more)
	t.cells.lengths = slices.Grow(t.cells.lengths[:end], more)
	t.cells.entries = slices.Grow(t.cells.entries[:end], more)
	return nil
}

// descend makes the row of y from its parent's: each length grows by the edge's, and each entry by the
// weights of the edge and of y.
func (t *sparseTables) descend(y int) error {
	child := &t.nodes[y]
	l, w := t.in.Length[child.edge], t.in.WeightOnto(child.edge, child.vertex)
	ax := t.stored(child.parent)
	staying, _ := slices.BinarySearch(ax.lengths, t.lastLength-l+1)
	start := t.spans[child.parent].end
	if err := t.reserve(start, staying); err != nil {
		return err
	}
	for i, entry := range ax.entries[:staying] {
		if t.in.Objective != core.Bottleneck {
			entry += w
		} else if entry > w {
			entry = w
		}
		if entry > minusInfinity { // A sum may overflow.
			t.cells.add(ax.lengths[i]+l, entry)
		}
	}
	t.spans[y] = span{start: start, end: len(t.cells.lengths)}
	return nil
}

// ascend merges the row of y into its parent's. The row of y is kept until the next move, for an observer.
func (t *sparseTables) ascend(y int) error {
	x := t.nodes[y].parent
	ax, ay := t.stored(x), t.stored(y)
	if x == root && len(ay.lengths) > 0 && ay.lengths[0] == 0 {
		t.offerZero(y, ay.entries[0])
	}

	// The merged row and a copy of the child's are written after the two rows, and then take their place.
	start := t.spans[x].start
	end := t.spans[y].end
	if err := t.reserve(end, len(ax.lengths)+2*len(ay.lengths)); err != nil {
		return err
	}
	t.merge(y, ax, ay)
	merged := len(t.cells.lengths) - end
	t.cells.addAll(ay)
	t.cells.lengths = append(t.cells.lengths[:start], t.cells.lengths[end:]...)
	t.cells.entries = append(t.cells.entries[:start], t.cells.entries[end:]...)
	t.spans[x].end = start + merged
	t.spans[y] = span{start: start + merged, end: len(t.cells.lengths)}
	return nil
}

// merge adds the greater entry for each length of a parent's row ax and the row ay of its child y. In a
// tie the parent's stays.
func (t *sparseTables) merge(y int, ax, ay storedRow) {
	i := 0
	for j, length := range ay.lengths {
		for ; i < len(ax.lengths) && ax.lengths[i] < length; i++ {
			t.cells.add(ax.lengths[i], ax.entries[i])
		}
		entry := minusInfinity
		if i < len(ax.lengths) && ax.lengths[i] == length {
			entry = ax.entries[i]
			i++
		}
		if ay.entries[j] > entry {
			entry = ay.entries[j]
			t.recordWin(y, length)
		}
		t.cells.add(length, entry)
	}
	t.cells.addAll(storedRow{lengths: ax.lengths[i:], entries: ax.entries[i:]})
}

func (t *sparseTables) recordWin(y int, length int64) {
	if t.neverRecorded {
		return
	}
	t.wins++
	if t.won != nil {
		t.won[y] = append(t.won[y], length)
	}
}

func (t *sparseTables) wonAscent(y int, length int64) bool {
	_, found := slices.BinarySearch(t.won[y], length)
	return found
}

// candidates yields the root's finished row, shortest first, but counts only subtrees that have an edge.
func (t *sparseTables) candidates(yield func(length int64, entry float64) bool) {
	row := t.stored(root)
	for i, length := range row.lengths {
		entry := row.entries[i]
		if length == 0 {
			entry = t.zeroEntry
		}
		if entry > minusInfinity && !yield(length, entry) {
			return
		}
	}
}

// best reads the finished row of the root. Of equal values it takes the shortest.
func (t *sparseTables) best() step.Cell {
	var best step.Cell
	for length, entry := range t.candidates {
		cell := step.Cell{Found: t.in.Min <= length && length <= t.in.Max, Length: length, Entry: entry}
		if t.in.Beats(cell, best) {
			best = cell
		}
	}
	t.in.Meter.Count(t.spans[root].end)
	return best
}

func (t *sparseTables) noteShortestAbove(m move, nearest *core.Nearest) {
	lengths := t.stored(t.parentOf(m)).lengths
	l := t.in.Length[m.arc.Edge]
	firstAbove := max(t.in.Max+1, t.in.Min)
	if i, _ := slices.BinarySearch(lengths, firstAbove-l); i < len(lengths) {
		nearest.Note(t.in, lengths[i]+l)
	}
}

func (t *sparseTables) noteLongestBelow(nearest *core.Nearest) {
	for length := range t.candidates {
		if length < t.in.Min {
			nearest.Note(t.in, length)
		}
	}
}

func (r *storedRow) add(length int64, entry float64) {
	r.lengths = append(r.lengths, length)
	r.entries = append(r.entries, entry)
}

func (r *storedRow) addAll(other storedRow) {
	r.lengths = append(r.lengths, other.lengths...)
	r.entries = append(r.entries, other.entries...)
}
