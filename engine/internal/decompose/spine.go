package decompose

import (
	"slices"
	"sort"

	"heartwood/engine/internal/core"
	"heartwood/engine/step"
)

// Spines is a spine decomposition. The search tree above each spine is not stored: its nodes are
// stretches of Vertices, and Middle divides them.
type Spines struct {
	step.Spines
	Tops    []int // the spines that start at a root
	Hanging []int // by place in Vertices: the spine that hangs from it, or core.None
	before  []int // by place: the vertices at all earlier places, and those that hang from them
}

// BySpines follows the larger child from each root, and from each child that is passed over. With
// its search trees the decomposition is O(log n) high. The paper goes by leaves, but counts 1 for a
// vertex from which nothing hangs, and so long chains with few leaves can make it O(log² n).
func BySpines(b step.Binary) *Spines {
	sizes := make([]int, len(b.Parent))
	for _, v := range slices.Backward(b.Order) {
		if sizes[v]++; b.Parent[v] != core.None {
			sizes[b.Parent[v]] += sizes[v]
		}
	}
	s := &Spines{Hanging: make([]int, 0, len(b.Order)), before: make([]int, 1, len(b.Order)+1)}
	s.Vertices = make([]int, 0, len(b.Order))
	var heads []int
	for _, v := range b.Order {
		if b.Parent[v] == core.None {
			s.Tops, heads = append(s.Tops, len(heads)), append(heads, v)
		}
	}
	for spine := 0; spine < len(heads); spine++ {
		s.Starts = append(s.Starts, len(s.Vertices))
		for v := heads[spine]; v != core.None; {
			next, other := b.Children[v][0], b.Children[v][1]
			hanging, load := core.None, 1
			if other != core.None {
				if sizes[other] > sizes[next] {
					next, other = other, next
				}
				hanging, load, heads = len(heads), 1+sizes[other], append(heads, other)
			}
			s.Vertices, s.Hanging, s.before = append(s.Vertices, v), append(s.Hanging, hanging), append(s.before, s.before[len(s.Vertices)]+load)
			v = next
		}
	}
	s.Starts = append(s.Starts, len(s.Vertices))
	return s
}

// Whole returns the stretch that is all of a spine.
func (s *Spines) Whole(spine int) (first, last int) { return s.Starts[spine], s.Starts[spine+1] - 1 }

// Middle returns the first place of a stretch's right half: that which balances the vertices best.
func (s *Spines) Middle(first, last int) int {
	excess := func(middle int) int { return 2*s.before[middle] - s.before[first] - s.before[last+1] }
	middle := first + 1 + sort.Search(last-first-1, func(i int) bool { return excess(first+1+i) >= 0 })
	if middle > first+1 && -excess(middle-1) <= excess(middle) {
		return middle - 1
	}
	return middle
}
