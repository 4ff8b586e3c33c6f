package layout

// Layered puts each depth on a line, in O(n) time. Y is the depth. The leaves stand one unit apart
// from X = 0 on, and every other vertex stands midway between its first and last child.
func Layered(parent []int) []Point { return layered(parent, &pace{}) }

func layered(parent []int, pace *pace) []Point {
	n := len(parent)
	leaves := make([]int, n) // by vertex: how many its subtree has
	for v := n - 1; v > 0; v-- {
		pace.visited(1)
		leaves[v] = max(leaves[v], 1)
		leaves[parent[v]] += leaves[v]
	}

	// From the top down, each vertex takes a column for each of its leaves, and stands in the first of them.
	at := make([]Point, n)
	nextColumn := make([]int, n) // by vertex: the first that none of its children has taken
	firstChild := make([]int, n)
	lastChild := make([]int, n)
	for v := 1; v < n; v++ {
		pace.visited(1)
		p := parent[v]
		if firstChild[p] == noChild {
			firstChild[p] = v
		}
		lastChild[p] = v
		at[v] = Point{X: float64(nextColumn[p]), Y: at[p].Y + 1}
		nextColumn[v] = nextColumn[p]
		nextColumn[p] += leaves[v]
	}

	// From the bottom up, each parent moves to the middle of its children.
	for v := n - 1; v >= 0; v-- {
		pace.visited(1)
		if firstChild[v] != noChild {
			at[v].X = (at[firstChild[v]].X + at[lastChild[v]].X) / 2
		}
	}
	return at
}
