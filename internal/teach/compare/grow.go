package compare

import (
	"slices"

	"heartwood/engine"
)

// times multiplies a bound, if there is one. It drops digits that would overflow.
func times(d *engine.Decimal, factor int64) *engine.Decimal {
	if d == nil {
		return nil
	}
	const largestDigits = 1e15
	digits, exponent := d.Parts()
	for max(digits, -digits) > largestDigits {
		digits /= 10
		exponent++
	}
	return new(engine.NewDecimal(digits*factor, exponent))
}

// copies joins copies of a tree from leaf to leaf, each by a copy of its first edge, so that a
// chain stays a chain and equal lengths stay equal. Only the first copy has names.
func copies(t engine.Tree, count int) engine.Tree {
	first, last := outerLeaves(t)
	grown := engine.Tree{Names: slices.Concat(t.Names, make([]string, (count-1)*len(t.Names)))}
	if t.VertexWeights != nil {
		grown.VertexWeights = slices.Repeat(t.VertexWeights, count)
	}
	for i := range count {
		offset := i * len(t.Names)
		if i > 0 {
			joint := t.Edges[0]
			joint.From = offset - len(t.Names) + last
			joint.To = offset + first
			grown.Edges = append(grown.Edges, joint)
		}
		for _, e := range t.Edges {
			e.From += offset
			e.To += offset
			grown.Edges = append(grown.Edges, e)
		}
	}
	return grown
}

// outerLeaves returns the leaves with the lowest and the highest number.
func outerLeaves(t engine.Tree) (first, last int) {
	degree := make([]int, len(t.Names))
	for _, e := range t.Edges {
		degree[e.From]++
		degree[e.To]++
	}
	last = len(degree) - 1
	for degree[last] != 1 {
		last--
	}
	return slices.Index(degree, 1), last
}
