package layout

import "math"

const (
	root    = 0
	noChild = 0 // the root is nobody's child, so its number is free to mean none
)

// levels is a tree renumbered in breadth-first order, so that each depth is a run of numbers and siblings are
// neighbours. All slices but starts are indexed by the new numbers.
type levels struct {
	vertex   []int // the number that the caller gave it
	parent   []int
	starts   []int     // by depth: its first vertex; and last the number of vertices
	children []int     // how many it has
	leaves   []float64 // how many its subtree has
	wedge    []float64 // the angle of the middle of its wedge, which is its leaves' share of the circle
}

func newLevels(parent []int) *levels {
	t := &levels{}
	t.renumber(parent)
	t.count()
	t.divideCircle()
	return t
}

// renumber fills vertex, parent and starts.
func (t *levels) renumber(parent []int) {
	n := len(parent)
	firstChild := make([]int, n)
	nextSibling := make([]int, n)
	for v := n - 1; v > root; v-- {
		nextSibling[v] = firstChild[parent[v]]
		firstChild[parent[v]] = v
	}

	t.vertex = make([]int, 1, n)
	t.parent = make([]int, 1, n)
	t.starts = []int{root}
	for v := root; v < n; {
		end := len(t.vertex) // of the depth of v
		for ; v < end; v++ {
			for child := firstChild[t.vertex[v]]; child != noChild; child = nextSibling[child] {
				t.vertex = append(t.vertex, child)
				t.parent = append(t.parent, v)
			}
		}
		t.starts = append(t.starts, end)
	}
}

// count fills children and leaves.
func (t *levels) count() {
	n := len(t.vertex)
	t.children = make([]int, n)
	t.leaves = make([]float64, n)
	for v := n - 1; v > root; v-- {
		t.leaves[v] = math.Max(t.leaves[v], 1)
		t.leaves[t.parent[v]] += t.leaves[v]
		t.children[t.parent[v]]++
	}
}

// divideCircle fills wedge. Each leaf has an equal share of the circle, and a vertex has those of its leaves.
func (t *levels) divideCircle() {
	t.wedge = make([]float64, len(t.vertex))
	t.wedge[root] = math.Pi
	halfShare := math.Pi / t.leaves[root]
	for v := 1; v < len(t.vertex); v++ {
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

// hasChains reports whether any depth could be coiled.
func (t *levels) hasChains() bool {
	for depth := 1; depth <= t.deepest(); depth++ {
		if t.continuesChains(depth) {
			return true
		}
	}
	return false
}
