package binary

import (
	"slices"

	"heartwood/internal/picture"
)

// Sideways lays out a connected part of the forest on its own, with its depth across. Inside is by vertex.
func (b *Forest) Sideways(inside []bool) *picture.Figure {
	order := slices.DeleteFunc(slices.Clone(b.Order), func(v int) bool { return !inside[v] })
	placed := sideways(b.Figure.Doc, order, func(v int) int {
		if v == order[0] {
			return -1
		}
		return b.Parent[v]
	})
	part := placed.Part(order[0], func(v int) bool { return inside[v] })
	part.Owner = b.Owner
	return part
}
