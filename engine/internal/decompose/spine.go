package decompose

import (
	"slices"
	"sort"

	"heartwood/engine/internal/core"
	"heartwood/engine/step"
)

// Spines is the spine decomposition of Bhattacharyya and Dehne (2008), §2.2. A place is an index into Vertices.
//
// The search tree above each spine is not stored: its nodes are stretches of places, and Middle divides them.
type Spines struct {
	step.Spines
	Tops    []int // the spines that start at a root
	Hanging []int // by place: the spine that hangs from it, or core.None

	// before holds, by place, the sum of λ over all earlier places. Here λ counts the vertex at a place and all those
	// that hang from it.
	before []int
}

// BySpines follows the larger child from each root, and from each child that is passed over (Definition 5). It takes
// O(n) time. With its search trees the decomposition is O(log n) high.
//
// Sizes count vertices. The paper goes by leaves, but counts 1 for a vertex from which nothing hangs, and so long
// chains with few leaves can make it O(log² n) high.
func BySpines(tree step.Binary) *Spines {
	n := len(tree.Order)
	mostSpines := len(tree.Parent)/2 + 1 // each ends in a leaf, and no more than every other vertex is one
	s := &Spines{
		Spines:  step.Spines{Vertices: make([]int, 0, n), Starts: make([]int, 0, mostSpines+1)},
		Hanging: make([]int, 0, n),
		before:  make([]int, 1, n+1),
	}
	heads := make([]int, 0, mostSpines) // by spine: its top vertex
	for _, v := range tree.Order {
		if tree.Parent[v] == core.None {
			s.Tops = append(s.Tops, len(heads))
			heads = append(heads, v)
		}
	}

	sizes := subtreeSizes(tree)
	for spine := 0; spine < len(heads); spine++ { // heads grows on the way
		s.Starts = append(s.Starts, len(s.Vertices))
		for v := heads[spine]; v != core.None; {
			larger, smaller := bySize(tree.Children[v], sizes)
			if smaller == core.None {
				s.add(v, core.None, 1)
			} else {
				s.add(v, len(heads), 1+sizes[smaller])
				heads = append(heads, smaller)
			}
			v = larger
		}
	}
	s.Starts = append(s.Starts, len(s.Vertices))
	return s
}

// subtreeSizes returns, by vertex, the number of vertices in its subtree.
func subtreeSizes(tree step.Binary) []int {
	sizes := make([]int, len(tree.Parent))
	for _, v := range slices.Backward(tree.Order) {
		sizes[v]++
		if parent := tree.Parent[v]; parent != core.None {
			sizes[parent] += sizes[v]
		}
	}
	return sizes
}

// bySize orders a vertex's children, either of which may be core.None. The first wins a tie.
func bySize(children [2]int, sizes []int) (larger, smaller int) {
	first, second := children[0], children[1]
	if second != core.None && sizes[second] > sizes[first] {
		return second, first
	}
	return first, second
}

// add puts a vertex at the next place, with the spine that hangs from it and its λ.
func (s *Spines) add(v, hanging, lambda int) {
	s.before = append(s.before, s.before[len(s.Vertices)]+lambda)
	s.Vertices = append(s.Vertices, v)
	s.Hanging = append(s.Hanging, hanging)
}

// Whole returns the stretch that is all of a spine, and so the root of its search tree.
func (s *Spines) Whole(spine int) (first, last int) { return s.Starts[spine], s.Starts[spine+1] - 1 }

// Middle returns the first place of a stretch's right half: that which balances the sums of λ best. It is m + 1 in
// §2.2. The stretch must have at least two places.
func (s *Spines) Middle(first, last int) int {
	// excess is how much the left half outweighs the right. It grows with middle, so its change of sign is bisected.
	excess := func(middle int) int {
		left := s.before[middle] - s.before[first]
		right := s.before[last+1] - s.before[middle]
		return left - right
	}
	earliest := first + 1
	middle := earliest + sort.Search(last-earliest, func(i int) bool { return excess(earliest+i) >= 0 })
	if middle > earliest && -excess(middle-1) <= excess(middle) {
		return middle - 1
	}
	return middle
}
