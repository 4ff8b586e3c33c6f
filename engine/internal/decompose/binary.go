package decompose

import (
	"slices"

	"heartwood/engine/internal/core"
	"heartwood/engine/step"
)

// ToBinary hangs each tree from a leaf and gives every vertex at most two children, in O(n).
// A vertex with more gets a balanced tree of helpers, which keeps its children in their order.
func ToBinary(in *core.Instance) step.Binary {
	count := in.Vertices()
	for v := range in.Vertices() {
		count += max(0, len(in.Arcs(v))-3)
	}
	b := step.Binary{
		Order: make([]int, 0, count), Parent: slices.Repeat([]int{core.None}, count), Edge: slices.Repeat([]int{core.None}, count),
		Children: slices.Repeat([][2]int{{core.None, core.None}}, count), Owner: make([]int, in.Vertices(), count),
	}
	for v := range b.Owner {
		b.Owner[v] = v
	}
	// A family is a run of a vertex's arcs, counted cyclically, that has yet to be hung from parent.
	type family struct{ parent, owner, first, size int }
	var waiting []family
	adopt := func(v, owner, first, size int) {
		b.Order = append(b.Order, v)
		if half := size / 2; half > 0 {
			waiting = append(waiting, family{v, owner, first + half, size - half}, family{v, owner, first, half})
		} else if size == 1 {
			waiting = append(waiting, family{v, owner, first, 1})
		}
	}
	for _, root := range in.Leaves() {
		for adopt(root, root, 0, 1); len(waiting) > 0; {
			f := waiting[len(waiting)-1]
			waiting = waiting[:len(waiting)-1]
			child := len(b.Owner)
			if arcs := in.Arcs(f.owner); f.size == 1 {
				arc := arcs[f.first%len(arcs)]
				child, b.Edge[arc.To] = arc.To, arc.Edge
				adopt(child, child, arc.Back+1, len(in.Arcs(child))-1)
			} else {
				b.Owner = append(b.Owner, f.owner)
				adopt(child, f.owner, f.first, f.size)
			}
			if b.Parent[child] = f.parent; b.Children[f.parent][0] == core.None {
				b.Children[f.parent][0] = child
			} else {
				b.Children[f.parent][1] = child
			}
		}
	}
	in.Meter.Count(len(b.Order))
	if in.Observer != nil {
		in.Observer(b)
	}
	return b
}
