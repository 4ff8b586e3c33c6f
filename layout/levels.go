package layout

import "math"

const (
	root    = 0
	noChild = 0 // the root is nobody's child, so its number is free to mean none
)

// levels is a tree renumbered in breadth-first order, so that each depth is a run of numbers and siblings are
// neighbours. All slices but starts are indexed by the new numbers.
type levels struct {
	vertex   []int32 // the number that the caller gave it
	parent   []int32
	starts   []int     // by depth: its first vertex; and last the number of vertices
	children []int32   // how many it has
	leaves   []float64 // how many its subtree has
	wedge    []float64 // the angle of the middle of its wedge, which is its leaves' share of the circle

	pace
}

func newLevels(parent []int, pause func()) *levels {
	t := &levels{pace: pace{pause: pause}}
	t.renumber(parent)
	t.countLeaves()
	t.wedge = make([]float64, len(parent))
	t.wedge[root] = math.Pi
	for from := 1; from < len(parent); from += visitsPerPause {
		t.divideCircle(from, min(from+visitsPerPause, len(parent)))
		t.visited(visitsPerPause)
	}
	return t
}

// renumber fills vertex, parent, children and starts.
func (t *levels) renumber(parent []int) {
	n := len(parent)
	firstChild := make([]int32, n)
	nextSibling := make([]int32, n)
	for v := n - 1; v > root; v-- {
		nextSibling[v] = firstChild[parent[v]]
		firstChild[parent[v]] = int32(v)
	}
	t.visited(n)

	vertex, above, children := make([]int32, n), make([]int32, n), make([]int32, n)
	t.starts = []int{root}
	numbered := 1
	for v := root; v < n; {
		start, end := v, numbered // of the depth of v
		for ; v < end; v++ {
			first := numbered
			for child := firstChild[vertex[v]]; child != noChild; child = nextSibling[child] {
				vertex[numbered] = child
				above[numbered] = int32(v)
				numbered++
			}
			children[v] = int32(numbered - first)
		}
		t.starts = append(t.starts, end)
		t.visited(end - start)
	}
	t.vertex = vertex
	t.parent = above
	t.children = children
}

// countLeaves fills leaves.
func (t *levels) countLeaves() {
	leaves := make([]float64, len(t.vertex))
	for v := len(leaves) - 1; v > root; v-- {
		if t.children[v] == 0 {
			leaves[v] = 1
		}
		leaves[t.parent[v]] += leaves[v]
	}
	t.leaves = leaves
	t.visited(len(leaves))
}

// divideCircle fills wedge for the next vertices. Each leaf has an equal share of the circle, and a vertex has those
// of its leaves.
func (t *levels) divideCircle(from, to int) {
	halfShare := math.Pi / t.leaves[root]
	for v := from; v < to; v++ {
		// A wedge starts where its parent's starts, or where that of the sibling before it ends.
		p := t.parent[v]
		start := t.wedge[p] - halfShare*t.leaves[p]
		if v > 1 && t.parent[v-1] == p {
			start = t.wedge[v-1] + halfShare*t.leaves[v-1]
		}
		t.wedge[v] = start + halfShare*t.leaves[v]
	}
}

// deepest returns the greatest depth.
func (t *levels) deepest() int { return len(t.starts) - 2 }

// continuesChains reports whether all vertices of a depth are only children, and the root is not their parent.
func (t *levels) continuesChains(depth int) bool {
	if depth <= 1 {
		return false
	}
	for v := t.starts[depth] + 1; v < t.starts[depth+1]; v++ {
		if t.parent[v] == t.parent[v-1] {
			return false
		}
	}
	return true
}

// firstChains returns the least depth that could be coiled, or one beyond the deepest.
func (t *levels) firstChains() int {
	depth := 1
	for depth <= t.deepest() && !t.continuesChains(depth) {
		depth++
	}
	return depth
}
