package whatif

import (
	"math"
	"slices"
)

// bottleneckEnd finds an end for the smallest weight. A candidate with the edge is worth the edge's weight t, up to
// the smallest of its other weights, and one without it does not depend on t. So only two rivals matter: the best
// when the edge is the lightest of all, and the best when it is the heaviest.
func (q *inquiry) bottleneckEnd(way direction) (*End, error) {
	if way == down && !slices.Contains(q.shown, q.edge) {
		return nil, nil
	}
	rival, err := q.solve(q.tree, q.beyondAll(way))
	if err != nil {
		return nil, err
	}
	if way == down && !slices.Contains(rival, q.edge) {
		return &End{Weight: exactWeight(q.smallestOther(rival)), Successor: rival}, nil
	}
	if own := q.smallestOther(q.shown); way == up && q.smallestOther(rival) > own {
		return &End{Weight: exactWeight(own), Successor: rival}, nil
	}
	return nil, nil
}

// beyondAll returns a weight below or above all that the tree has.
func (q *inquiry) beyondAll(way direction) float64 {
	largest := 0.0
	for _, e := range q.tree.Edges {
		largest = max(largest, math.Abs(e.Weight))
	}
	return float64(way) * math.Nextafter(largest+1, math.Inf(1))
}

// smallestOther returns the smallest weight of some edges, leaving out the one in question. It is +∞ for that alone.
func (q *inquiry) smallestOther(edges []int) float64 {
	smallest := math.Inf(1)
	for _, edge := range edges {
		if edge != q.edge {
			smallest = min(smallest, q.tree.Edges[edge].Weight)
		}
	}
	return smallest
}
