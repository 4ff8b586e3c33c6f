package bounds

// maxTableWidth is the widest full table. A few dozen of them, and the decisions of one stage, stay within about
// 200 MB.
const maxTableWidth = 1 << 17

// tableWidth returns the number of cells in a full table of a piece: one for each length from 0 up.
func (s *search) tableWidth(p piece) int64 { return min(s.maxLength, p.length) + 1 }

// smallTableWidth is the widest table that is quicker to fill than to avoid by branching on edges or halving a piece.
const smallTableWidth = 1 << 11

// tablesAreSmall reports whether that holds for a piece, and the budget allows its tables.
func (s *search) tablesAreSmall(p piece) bool {
	width := s.tableWidth(p)
	return width <= smallTableWidth && width*int64(len(p.nodes)) <= s.left.cells
}

// A table holds the greatest weight of a subtree of each length, or minusInf. Its cell i stands for the length
// firstLength + i, and for the weight cells[i] + addedWeight, so that taking an edge touches no cell.
type table struct {
	cells       []float64
	firstLength int64
	addedWeight float64
	until       int32 // for a table that waits: the node at which it becomes current
}

// A tableWalk is the dynamic programme of Su, Lu and Tang over a preorder. It moves as a listWalk does, but prunes
// nothing, and so a cell costs far less than a state. It has O(log n) tables at a time.
type tableWalk struct {
	*search
	tree    preorder
	next    int32       // the node whose edge is decided next
	current table       // the subtrees that contain the parent of that node
	waiting []table     // those that have skipped an edge, as a stack with the nearest end on top
	spare   [][]float64 // cells whose memory can be used again
	log     *[]move     // where the moves are recorded, or nil; see checkpoint.go
}

// walkTables offers the heaviest subtree of each length that contains the root to the incumbent. It keeps no
// decisions, but saves a checkpoint at the start of each stage, from which the edges can be recovered.
func (s *search) walkTables(tree preorder) {
	n := int32(len(tree.nodes))
	s.left.cells -= s.tableWidth(tree.piece) * int64(n)

	w := tableWalk{search: s, tree: tree, next: 1}
	var checkpoints []tableWalk
	for w.next < n {
		checkpoints = append(checkpoints, w.checkpoint())
		stageCells := float64(stageSize(tree)) * float64(len(w.current.cells))
		s.in.Meter.Advance(stageCells / float64(fullBudget.cells))
		w.walkStage()
	}

	for i, weight := range w.current.cells {
		length := w.current.firstLength + int64(i)
		if s.Offer(weight+w.current.addedWeight, length) {
			s.incumbentEdges = func() []int { return recoverEdges(checkpoints, length) }
			s.report.foundInTables(checkpoints, length)
		}
	}
}

// walkStage decides on the edges of one stage.
func (w *tableWalk) walkStage() {
	stop := min(w.next+stageSize(w.tree), int32(len(w.tree.nodes)))
	for w.next < stop {
		w.skip()
		if w.tree.nodes[w.next].parent == 0 {
			w.addBareRoot()
		}
		w.take()
		w.next++
		w.resume()
	}
}

// skip copies the current subtrees into the table that waits for the end of the next node's subtree.
func (w *tableWalk) skip() {
	end := w.tree.ends[w.next]
	if len(w.waiting) == 0 || w.waiting[len(w.waiting)-1].until != end {
		empty := table{firstLength: w.current.firstLength, until: end}
		if last := len(w.spare) - 1; last >= 0 {
			empty.cells = w.spare[last][:0]
			w.spare = w.spare[:last]
		}
		w.waiting = append(w.waiting, empty)
	}
	w.mergeIntoWaiting(skipped)
}

// addBareRoot enters the root alone, which is no candidate, just before it takes an edge. At the root, a table starts
// at length 0 and has no added weight.
func (w *tableWalk) addBareRoot() {
	if len(w.current.cells) == 0 {
		w.current = table{cells: append(w.current.cells, minusInf)}
	}
	bare := w.tree.nodes[0].weight
	if w.current.cells[0] < bare {
		w.current.cells[0] = bare
		w.record(move{kind: addedRoot})
	}
}

// take adds the next node's edge to all current subtrees, and drops those that become too long.
func (w *tableWalk) take() {
	n := &w.tree.nodes[w.next]
	t := &w.current
	t.firstLength += n.length
	t.addedWeight += n.weight
	room := max(0, w.maxLength-t.firstLength+1)
	t.cells = t.cells[:min(int64(len(t.cells)), room)]
	w.record(move{kind: tookEdge, node: w.next})
}

// resume merges the current table with those that wait for the next node, and makes the result current.
func (w *tableWalk) resume() {
	for top := len(w.waiting) - 1; top >= 0 && w.waiting[top].until == w.next; top-- {
		w.mergeIntoWaiting(resumed)
		w.spare = append(w.spare, w.current.cells)
		w.current = w.waiting[top]
		w.waiting = w.waiting[:top]
	}
}

// mergeIntoWaiting raises each cell of the top waiting table to the current table's weight at that length. A waiting
// table has no added weight, and starts at no greater length than the current one.
func (w *tableWalk) mergeIntoWaiting(kind moveKind) {
	top := &w.waiting[len(w.waiting)-1]
	from := w.current.cells
	added := w.current.addedWeight
	offset := int(w.current.firstLength - top.firstLength)
	w.in.Meter.Count(len(from) + 1)

	m := move{kind: kind, table: int32(len(w.waiting) - 1), firstLength: w.current.firstLength}
	switch {
	case len(top.cells) == 0 && offset == 0 && added == 0:
		top.cells = append(top.cells, from...)
		m.wonAll = true
	case len(from) > 0:
		for len(top.cells) < offset+len(from) {
			top.cells = append(top.cells, minusInf)
		}
		into := top.cells[offset:][:len(from)]
		if w.log != nil {
			m.won = winningCells(from, added, into)
		}
		for i, weight := range from {
			weight += added
			if weight > into[i] {
				into[i] = weight
			}
		}
	}
	w.record(m)
}
