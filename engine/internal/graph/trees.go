package graph

import (
	"cmp"
	"math"
	"slices"

	"heartwood/engine/internal/bounds"
	"heartwood/engine/internal/core"
)

// treeEffort is the share of its own budget that the tree solver gets for each of many small trees.
const treeEffort = 1.0 / 64

// solveTree has the tree solver try some edges between the given ends. The edge None stands for the
// subtree that is growing. It returns the bound of what that left unproved, or -Inf.
func (s *search) solveTree(vertices int, edges []int, ends [][2]int, through int, effort float64) float64 {
	tree := &core.Instance{Graph: core.NewGraph(vertices, ends), Objective: s.in.Objective, Min: s.in.Min, Through: through, Meter: s.in.Meter, Effort: effort}
	for _, edge := range edges {
		weight, length := s.weight, s.length
		if edge != core.None {
			weight, length = s.weights[edge], s.in.Length[edge]
		}
		tree.Weight, tree.Length, tree.Max = append(tree.Weight, weight), append(tree.Length, length), min(s.in.Max, tree.Max+length)
	}
	if len(edges) == 0 {
		return math.Inf(-1)
	}
	s.in.Meter.Count(200 + 8*vertices)
	result, _ := bounds.Solve(tree) // it has no error: where tables are too large it does without
	var found []int
	for _, i := range result.Edges {
		if edges[i] == core.None {
			found = append(found, s.taken...)
		} else {
			found = append(found, edges[i])
		}
	}
	if s.offer(found); result.Unproved {
		return result.Bound
	}
	return math.Inf(-1)
}

func (s *search) solveForest(edges []int, effort float64) float64 {
	ends := make([][2]int, len(edges))
	for i, edge := range edges {
		ends[i] = s.in.Ends[edge]
	}
	return s.solveTree(s.in.Vertices(), edges, ends, s.in.Through, effort)
}

// solveArea tries a tree within the area, from the subtree that is growing.
func (s *search) solveArea(tree []span) float64 {
	vertices, through := len(s.area.vertices), 0
	var edges []int
	var ends [][2]int
	for _, e := range tree {
		edges, ends = append(edges, e.edge), append(ends, [2]int{int(e.ends[0]), int(e.ends[1])})
	}
	// Passing through a new leaf forces the one edge that stands for what has been taken.
	if len(s.taken) > 0 {
		edges, ends, through, vertices = append(edges, core.None), append(ends, [2]int{0, vertices}), vertices, vertices+1
	}
	return s.solveTree(vertices, edges, ends, through, treeEffort*cmp.Or(s.in.Effort, 1))
}

// worth is an edge's weight less the price of its length, rounded up.
func (s *search) worth(edge int, price float64) float64 {
	w := s.weights[edge]
	return w + bounds.Slack*math.Abs(w) - (price-bounds.Slack*math.Abs(price))*float64(s.in.Length[edge])
}

// spanAt returns a spanning forest of the whole graph that is worth most at a price, best edge first.
func (s *search) spanAt(price float64) []int {
	order := make([]int, len(s.in.Ends))
	for edge := range order {
		order[edge] = edge
	}
	slices.SortFunc(order, func(a, b int) int { return cmp.Or(cmp.Compare(s.worth(b, price), s.worth(a, price)), a-b) })
	s.in.Meter.Count(4 * len(order))
	trees := core.NewUnion(s.in.Vertices())
	return slices.DeleteFunc(order, func(edge int) bool { return !trees.Join(s.in.Ends[edge][0], s.in.Ends[edge][1]) })
}

// looseCeiling bounds all candidates as if they need not be connected.
func (s *search) looseCeiling() float64 {
	ceiling := math.Inf(1)
	for _, price := range []float64{0, s.ratios[0], s.ratios[len(s.ratios)/50], s.ratios[len(s.ratios)/8], s.ratios[len(s.ratios)/2]} {
		worth := 0.0
		for _, edge := range s.spanAt(price) {
			worth += math.Max(0, s.worth(edge, price))
		}
		ceiling = math.Min(ceiling, s.Ceiling(s.in.Max, price, worth))
	}
	return ceiling
}
