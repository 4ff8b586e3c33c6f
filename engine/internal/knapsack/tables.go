package knapsack

import (
	"math"
	"slices"

	"heartwood/engine/internal/core"
	"heartwood/engine/step"
)

var nothing = math.Inf(-1)

// tables computes rows whose index is a length.
type tables struct {
	in   *core.Instance
	tree step.Binary
	last int64
	kept map[int][]float64 // by vertex, for recovering edges
}

func (t *tables) children(v int) []int {
	both := &t.tree.Children[v]
	if none := slices.Index(both[:], core.None); none >= 0 {
		return both[:none]
	}
	return both[:]
}

// fit reports whether the limit allows the pass from the leaves up, and keeping the tables of the claims.
func (t *tables) fit(claims []claim) bool {
	below, waiting := make([]int64, len(t.tree.Parent)), make([]float64, len(t.tree.Parent))
	var cells float64
	for _, v := range slices.Backward(t.tree.Order) {
		width := float64(min(below[v], t.last) + 1)
		// Its two offers and its own table are alive beside those that wait.
		if cells += width - waiting[v]; 8*(cells+2*width+waiting[v]) > core.TableLimit {
			return false
		}
		if parent := t.tree.Parent[v]; parent != core.None {
			below[parent], waiting[parent] = below[parent]+below[v]+t.in.Across(t.tree.Edge[v], v).Length, waiting[parent]+width
		} else {
			cells = 0
		}
	}
	for _, c := range claims {
		cells += float64(min(below[c.vertex], c.length) + 1)
	}
	return 8*cells <= core.TableLimit
}

// offer returns what a child's side can add to its parent: nothing, or its edge and a subtree below it.
func (t *tables) offer(child int, table []float64, last int64) []float64 {
	edge := t.in.Across(t.tree.Edge[child], child)
	if edge.Length > last {
		return []float64{0}
	}
	row := slices.Repeat([]float64{nothing}, int(min(last+1, edge.Length+int64(len(table)))))
	for i := range row[edge.Length:] {
		row[edge.Length+int64(i)] = table[i] + edge.Weight
	}
	if row[0] < 0 {
		row[0] = 0
	}
	t.in.Meter.Count(len(row))
	return row
}

// combine sets A[i] to the greatest left[j] + right[i − j].
func (t *tables) combine(offers [][]float64, last int64) []float64 {
	switch len(offers) {
	case 0:
		return []float64{0}
	case 1:
		return offers[0]
	}
	left, right := offers[0], offers[1]
	if len(left) > len(right) {
		left, right = right, left
	}
	table := slices.Repeat([]float64{nothing}, min(int(last)+1, len(left)+len(right)-1))
	for j, entry := range left {
		if entry == nothing {
			continue
		}
		into := table[j:min(len(table), j+len(right))]
		for i, other := range right[:len(into)] {
			if sum := entry + other; sum > into[i] {
				into[i] = sum
			}
		}
		t.in.Meter.Count(len(into))
	}
	return table
}

// share returns the j behind an entry of a combined table.
func share(offers [][]float64, length int64) int64 {
	if len(offers) < 2 {
		return length
	}
	best, bestSum := int64(0), nothing
	for j := max(0, length-int64(len(offers[1])-1)); j <= min(length, int64(len(offers[0])-1)); j++ {
		if sum := offers[0][j] + offers[1][length-j]; sum > bestSum {
			best, bestSum = j, sum
		}
	}
	return best
}

// A claim is a vertex, and the length that is left for what hangs from it.
type claim struct {
	vertex int
	length int64
}

// near lists the tables that a subtree with the given top and length can involve.
func (t *tables) near(top int, length int64) []claim {
	near := []claim{{top, length}}
	for i := 0; i < len(near); i++ {
		for _, child := range t.children(near[i].vertex) {
			if left := near[i].length - t.in.Across(t.tree.Edge[child], child).Length; left >= 0 {
				near = append(near, claim{child, left})
			}
		}
	}
	return near
}

// keep computes some tables, each of which must stand before its children's.
func (t *tables) keep(near []claim) *tables {
	t.kept = make(map[int][]float64, len(near))
	for _, c := range slices.Backward(near) {
		t.kept[c.vertex] = t.combine(t.offers(c.vertex, c.length), c.length)
	}
	return t
}

func (t *tables) offers(v int, last int64) (offers [][]float64) {
	for _, child := range t.children(v) {
		offers = append(offers, t.offer(child, t.kept[child], last))
	}
	return offers
}

// take adds a child to the claims, unless its offer of that length is to stay out.
func (t *tables) take(claims []claim, child int, length int64) []claim {
	edge := t.in.Across(t.tree.Edge[child], child)
	if length == 0 && (edge.Length > 0 || t.kept[child][0]+edge.Weight <= 0) {
		return claims
	}
	return append(claims, claim{child, length - edge.Length})
}

func (t *tables) divide(claims []claim, c claim) []claim {
	first := share(t.offers(c.vertex, c.length), c.length)
	for i, child := range t.children(c.vertex) {
		claims = t.take(claims, child, []int64{first, c.length - first}[i])
	}
	return claims
}

// edges lists the real edges behind an entry of a kept table.
func (t *tables) edges(top int, length int64) []int {
	return t.trace(t.divide(nil, claim{top, length}))
}

// trace lists the edges above the claimed vertices, and all that they claim in turn.
func (t *tables) trace(claims []claim) (edges []int) {
	for len(claims) > 0 {
		c := claims[len(claims)-1]
		if edge := t.tree.Edge[c.vertex]; edge != core.None {
			edges = append(edges, edge)
		}
		claims = t.divide(claims[:len(claims)-1], c)
	}
	return edges
}
