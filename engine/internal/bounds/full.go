package bounds

import (
	"math"
	"slices"
)

// mostWidth is the widest full table. A few dozen of them, and the records of one stage, stay within about 200 MB.
const mostWidth = 1 << 17

// A row is a full table. Its cell i stands for the length first + i, and lacks the weight pending,
// so that taking an edge touches no cell.
type row struct {
	cells   []float64
	first   int64
	pending float64
	until   int32 // for one that waits: the place at which it is merged
}

// A fullWalk is the state of the published walk at a place of a tour. It has O(log n) rows.
type fullWalk struct {
	*search
	tour
	at      int32
	current row
	ahead   []row
	spare   [][]float64
	record  *[]move // or nil
}

// A move is one thing that the walk did, kept so that it can be followed backwards.
type move struct {
	kind  int8
	index int32    // the row that waits, or for takeEdge the place
	first int64    // the length of the first bit
	won   []uint64 // the cells in which the current row was better
	all   bool     // or else that it was in all
}

const (
	takeEdge  = iota
	startOver // the root alone became cell 0
	setAside  // the current row went into one that waits
	rejoin    // it did, and that became the current row
)

// walkFully keeps no decisions, but saves its rows at the start of each of O(√n) stages. If its best
// stays the best, the stages are walked again and recorded one at a time, from the last.
func (s *search) walkFully(t tour) {
	n, w := int32(len(t.nodes)), fullWalk{search: s, tour: t, at: 1}
	s.left.Cells -= (min(s.most, t.length) + 1) * int64(n)
	stage := 64 + 16*int32(math.Sqrt(float64(n)))
	var saved []fullWalk
	for w.at < n {
		kept := w
		kept.current.cells, kept.ahead, kept.spare = slices.Clone(w.current.cells), slices.Clone(w.ahead), nil
		for i := range kept.ahead {
			kept.ahead[i].cells = slices.Clone(kept.ahead[i].cells)
		}
		saved = append(saved, kept)
		s.in.Meter.Advance(float64(stage) * float64(len(w.current.cells)) / float64(Budget.Cells))
		w.advance(min(w.at+stage, n))
	}
	for i, weight := range w.current.cells {
		if length := w.current.first + int64(i); s.Improves(weight+w.current.pending, length) {
			s.edges = func() []int { return retrace(t, saved, stage, length) }
		}
	}
}

func retrace(t tour, saved []fullWalk, stage int32, length int64) (edges []int) {
	n := int32(len(t.nodes))
	in := int32(-1) // the waiting row that holds the subtree, or -1 for the current one
	for _, w := range slices.Backward(saved) {
		var moves []move
		w.record = &moves
		w.advance(min(w.at+stage, n))
		for _, m := range slices.Backward(moves) {
			bit := length - m.first
			switch won := m.all || bit >= 0 && bit>>6 < int64(len(m.won)) && m.won[bit>>6]>>(bit&63)&1 == 1; {
			case m.kind == takeEdge && in < 0:
				edges, length = append(edges, int(t.nodes[m.index].edge)), length-t.nodes[m.index].length
			case m.kind == startOver && in < 0 && length == 0:
				return edges
			case m.kind == setAside && in == m.index && won:
				in = -1
			case m.kind == rejoin && in < 0 && !won:
				in = m.index
			}
		}
	}
	return edges
}

func (w *fullWalk) note(m move) {
	if w.record != nil {
		*w.record = append(*w.record, m)
	}
}

func (w *fullWalk) advance(to int32) {
	for w.at < to {
		n, end := &w.nodes[w.at], w.ends[w.at]
		if top := len(w.ahead) - 1; top < 0 || w.ahead[top].until != end {
			fresh := row{first: w.current.first, until: end}
			if last := len(w.spare) - 1; last >= 0 {
				fresh.cells, w.spare = w.spare[last][:0], w.spare[:last]
			}
			w.ahead = append(w.ahead, fresh)
		}
		w.mergeUp(setAside)
		if n.parent == 0 {
			w.addRoot()
		}
		c := &w.current
		c.first, c.pending = c.first+n.length, c.pending+n.weight
		c.cells = c.cells[:max(0, min(int64(len(c.cells)), w.most-c.first+1))]
		w.note(move{kind: takeEdge, index: w.at})
		w.at++
		for top := len(w.ahead) - 1; top >= 0 && w.ahead[top].until == w.at; top-- {
			w.mergeUp(rejoin)
			w.spare, w.current, w.ahead = append(w.spare, w.current.cells), w.ahead[top], w.ahead[:top]
		}
	}
}

// addRoot enters the root alone, just before it gets an edge. At the root, a row starts at length 0 and has nothing pending.
func (w *fullWalk) addRoot() {
	if len(w.current.cells) == 0 {
		w.current = row{cells: append(w.current.cells, nothing)}
	}
	if w.current.cells[0] < 0 {
		w.current.cells[0] = 0
		w.note(move{kind: startOver})
	}
}

// mergeUp raises the last waiting row to the current one.
func (w *fullWalk) mergeUp(kind int8) {
	top, from, pending := &w.ahead[len(w.ahead)-1], w.current.cells, w.current.pending
	m, start := move{kind: kind, index: int32(len(w.ahead) - 1), first: w.current.first}, int(w.current.first-top.first)
	w.in.Meter.Count(len(from) + 1)
	if len(top.cells) == 0 && start == 0 && pending == 0 {
		top.cells, m.all = append(top.cells, from...), true
		w.note(m)
		return
	}
	if len(from) > 0 {
		for len(top.cells) < start+len(from) {
			top.cells = append(top.cells, nothing)
		}
		into := top.cells[start:][:len(from)]
		if w.record != nil {
			m.won = make([]uint64, len(from)/64+1)
			for i, weight := range from {
				if weight+pending > into[i] {
					m.won[i>>6] |= 1 << (i & 63)
				}
			}
		}
		for i, weight := range from {
			if weight += pending; weight > into[i] {
				into[i] = weight
			}
		}
	}
	w.note(m)
}
