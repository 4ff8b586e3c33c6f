package layout

// Layered puts each depth on a line, in O(n) time. Y is the depth. The leaves stand one unit apart
// from X = 0 on, and every other vertex stands midway between its first and last child.
func Layered(parent []int) []Point {
	n := len(parent)
	at, leaves := make([]Point, n), make([]int, n)
	for v := n - 1; v > 0; v-- {
		leaves[v] = max(leaves[v], 1)
		leaves[parent[v]] += leaves[v]
	}
	free, first, last := make([]int, n), make([]int, n), make([]int, n)
	for v := 1; v < n; v++ {
		p := parent[v]
		if first[p] == 0 {
			first[p] = v
		}
		at[v], free[v], last[p] = Point{float64(free[p]), at[p].Y + 1}, free[p], v
		free[p] += leaves[v]
	}
	for v := n - 1; v >= 0; v-- {
		if first[v] != 0 {
			at[v].X = (at[first[v]].X + at[last[v]].X) / 2
		}
	}
	return at
}
