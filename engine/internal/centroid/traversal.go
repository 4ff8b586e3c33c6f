package centroid

import (
	"heartwood/engine/internal/core"
	"heartwood/engine/step"
)

// A traversal is the route of the depth-first walk of one piece (§2), and the memory that its tables
// need. It is planned before any table is filled, so that tables past the limit are refused in time.
type traversal struct {
	nodes      []node // in preorder
	moves      []move
	lastLength int64 // no row goes beyond this length

	cellCount int64 // the most cells that are in use at one time
	bitCount  int64 // the cells of all rows but the root's

	stack []visit // kept only for its memory
}

// root is the number of the node at which the walk starts and ends, the paper's r.
const root = 0

// A node is a vertex that the walk enters.
type node struct {
	vertex int
	edge   int // to the parent

	// These three are numbers of nodes, or core.None.
	parent          int
	previousSibling int
	lastChild       int

	distance   int64 // from the root; the first length in its row
	lastLength int64 // the greatest length that its row will reach
	firstCell  int64 // where its row starts in tables.cells
	firstBit   int64 // where its bits start in tables.won
}

// width returns the number of cells in the node's finished row.
func (n *node) width() int64 { return n.lastLength - n.distance + 1 }

// A move crosses an edge, or finds that it leads too far.
type move struct {
	direction step.Direction
	node      int      // the child; for TooFar the parent, since the child is no node
	arc       core.Arc // from the parent to the child
}

// parentOf returns the node at the upper end of a move's edge.
func (t *traversal) parentOf(m move) int {
	if m.direction == step.TooFar {
		return m.node
	}
	return t.nodes[m.node].parent
}

// A visit is a node on the path from the root, with the arcs that it has yet to try.
type visit struct {
	node     int
	nextArc  int // counted cyclically
	arcsLeft int
}

// plan routes a depth-first walk from a vertex, which enters no vertex that is outside, and none further
// away than lastLength. It takes a vertex's edges in cyclic order from the one it came by, which is
// clockwise in the drawing. It keeps a stack of its own, since a piece may be a million vertices deep.
func (t *traversal) plan(in *core.Instance, start int, outside func(v int) bool, lastLength int64) error {
	t.reset(start, lastLength)
	t.stack = append(t.stack[:0], visit{node: root, arcsLeft: len(in.Arcs(start))})
	var walked int64 // the length of all edges crossed so far
	for len(t.stack) > 0 {
		top := &t.stack[len(t.stack)-1]
		x := top.node
		if top.arcsLeft == 0 {
			t.leave(x, walked)
			t.stack = t.stack[:len(t.stack)-1]
			continue
		}
		arcs := in.Arcs(t.nodes[x].vertex)
		arc := arcs[top.nextArc%len(arcs)]
		top.nextArc++
		top.arcsLeft--
		if outside(arc.To) {
			continue
		}
		distance := t.nodes[x].distance + in.Length[arc.Edge]
		if distance > lastLength {
			t.moves = append(t.moves, move{direction: step.TooFar, node: x, arc: arc})
			continue
		}
		y := t.enter(x, arc, distance)
		walked += in.Length[arc.Edge]
		t.stack = append(t.stack, visit{node: y, nextArc: arc.Back + 1, arcsLeft: len(in.Arcs(arc.To)) - 1})
	}
	in.Meter.Count(len(t.moves))
	if in.Sparse {
		return nil // How long sparse rows are is known only as they are filled.
	}
	return t.placeRows()
}

// reset leaves only the root, and no moves.
func (t *traversal) reset(start int, lastLength int64) {
	t.nodes = append(t.nodes[:0], node{
		vertex:          start,
		edge:            core.None,
		parent:          core.None,
		previousSibling: core.None,
		lastChild:       core.None,
	})
	t.moves = t.moves[:0]
	t.lastLength = lastLength
}

// enter adds the move down an arc of node x, and returns the new node.
func (t *traversal) enter(x int, arc core.Arc, distance int64) int {
	y := len(t.nodes)
	t.nodes = append(t.nodes, node{
		vertex:          arc.To,
		edge:            arc.Edge,
		parent:          x,
		previousSibling: t.nodes[x].lastChild,
		lastChild:       core.None,
		distance:        distance,
	})
	t.nodes[x].lastChild = y
	t.moves = append(t.moves, move{direction: step.Down, node: y, arc: arc})
	return y
}

// leave ends the row of node y at the length walked so far, and adds the move up to its parent.
func (t *traversal) leave(y int, walked int64) {
	n := &t.nodes[y]
	n.lastLength = min(t.lastLength, walked)
	if y != root {
		t.moves = append(t.moves, move{direction: step.Up, node: y, arc: core.Arc{To: n.vertex, Edge: n.edge}})
	}
}

const (
	bytesPerCell = 8 // a float64
	bitsPerByte  = 8
)

// placeRows puts each row right after its parent's, since only the rows on one path are in use at a time.
// The bits are all kept to the end, and so share no memory.
func (t *traversal) placeRows() error {
	t.cellCount = 0
	t.bitCount = 0
	for x := range t.nodes {
		n := &t.nodes[x]
		if n.width() > core.TableLimit {
			return core.ErrTableLimit // before the sums below can overflow
		}
		if x != root {
			parent := &t.nodes[n.parent]
			n.firstCell = parent.firstCell + parent.width()
			n.firstBit = t.bitCount
			t.bitCount += n.width()
		}
		t.cellCount = max(t.cellCount, n.firstCell+n.width())
	}
	if t.cellCount*bytesPerCell+t.bitCount/bitsPerByte > core.TableLimit {
		return core.ErrTableLimit
	}
	return nil
}
