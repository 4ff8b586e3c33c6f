package graph

import (
	"cmp"
	"math"
	"slices"

	"heartwood/engine/internal/bounds"
	"heartwood/engine/internal/core"
)

// firstPrices say at which prices the search for a first incumbent spans the graph, as shares of the price scale.
var firstPrices = [...]float64{0.1, 0.3}

// findFirstIncumbent runs the tree solver on the given spanning forest, and then on some that favour dense edges.
func (s *search) findFirstIncumbent(span []int) {
	s.reportSpanning(span)
	s.solveForest(span, s.budget.effort)
	ratios := s.prices.ratios
	for _, share := range firstPrices {
		price := ratios[int(share*float64(len(ratios)))]
		forest := s.spanGraph(price)
		s.reportSpanning(forest)
		s.solveForest(forest, s.budget.smallTreeEffort())
	}
}

// disconnectedBound returns an upper bound on all candidates, as if they need not be connected. No forest has more
// profit than the profitable edges of the best spanning forest. The bound is loose, but it is there from the start.
func (s *search) disconnectedBound() float64 {
	// The fewer edges a candidate has, the higher its best price. So most of these are near the top of the scale.
	ratios := s.prices.ratios
	n := len(ratios)
	prices := [...]float64{0, ratios[0], ratios[n/50], ratios[n/8], ratios[n/2]}

	bound := math.Inf(1)
	for _, price := range prices {
		var profit float64
		for _, edge := range s.spanGraph(price) {
			profit += math.Max(0, s.profit(edge, price))
		}
		bound = math.Min(bound, s.UpperBound(s.in.Max, price, profit))
	}
	return bound
}

// spanGraph returns a spanning forest of the whole graph with the greatest profit at a price, by Kruskal's algorithm.
func (s *search) spanGraph(price float64) []int {
	edges := make([]int, len(s.in.Ends))
	for edge := range edges {
		edges[edge] = edge
	}
	slices.SortFunc(edges, func(a, b int) int {
		return cmp.Or(cmp.Compare(s.profit(b, price), s.profit(a, price)), a-b)
	})
	s.in.Meter.Count(sortWork * len(edges))
	trees := core.NewUnion(s.in.Vertices())
	return slices.DeleteFunc(edges, func(edge int) bool {
		return !trees.Join(s.in.Ends[edge][0], s.in.Ends[edge][1])
	})
}

// spanSubgraph is spanGraph for the subgraph.
func (s *search) spanSubgraph(price float64) []subgraphEdge {
	edges := slices.SortedStableFunc(slices.Values(s.subgraph.edges), func(a, b subgraphEdge) int {
		return cmp.Compare(s.profit(b.original, price), s.profit(a.original, price))
	})
	trees := core.NewUnion(len(s.subgraph.vertices))
	return slices.DeleteFunc(edges, func(e subgraphEdge) bool {
		return !trees.Join(int(e.ends[0]), int(e.ends[1]))
	})
}

// A treeProblem is a forest that is handed to the tree solver.
type treeProblem struct {
	vertices int
	edges    []int    // the graph's, or partialEdge
	ends     [][2]int // of those edges, as this forest numbers its vertices
	through  int      // or None
}

// partialEdge is an edge that stands for the whole partial tree, with its weight and length.
const partialEdge = core.None

// solveForest is solveTree for some edges of the graph that close no cycle.
func (s *search) solveForest(edges []int, effort float64) (unprovedBound float64) {
	ends := make([][2]int, len(edges))
	for i, edge := range edges {
		ends[i] = s.in.Ends[edge]
	}
	forest := treeProblem{vertices: s.in.Vertices(), edges: edges, ends: ends, through: s.in.Through}
	return s.solveTree(forest, effort)
}

// solveExtensions is solveTree for the subtrees that extend the partial tree within a tree of the subgraph.
func (s *search) solveExtensions(edges []subgraphEdge) (unprovedBound float64) {
	tree := treeProblem{vertices: len(s.subgraph.vertices), through: contracted}
	for _, e := range edges {
		tree.edges = append(tree.edges, e.original)
		tree.ends = append(tree.ends, [2]int{int(e.ends[0]), int(e.ends[1])})
	}
	// Passing through a new leaf forces the one edge that stands for what has been taken.
	if len(s.partial.edges) > 0 {
		leaf := tree.vertices
		tree.vertices++
		tree.edges = append(tree.edges, partialEdge)
		tree.ends = append(tree.ends, [2]int{contracted, leaf})
		tree.through = leaf
	}
	return s.solveTree(tree, s.budget.smallTreeEffort())
}

// solveTree runs the tree solver, and offers its answer to the incumbent. It returns the upper bound of what that left
// unproved, or -Inf.
func (s *search) solveTree(tree treeProblem, effort float64) (unprovedBound float64) {
	if len(tree.edges) == 0 {
		return minusInf
	}
	s.in.Meter.Count(treeSetUpWork + treeVertexWork*tree.vertices)
	result, _ := bounds.Solve(s.instanceOf(tree, effort)) // it has no error: where tables are too large it does without

	var found []int
	for _, i := range result.Edges {
		if edge := tree.edges[i]; edge == partialEdge {
			found = append(found, s.partial.edges...)
		} else {
			found = append(found, edge)
		}
	}
	s.offer(found)
	if result.Unproved {
		return result.Bound
	}
	return minusInf
}

// instanceOf restates the search's problem on a forest. The two share a meter.
func (s *search) instanceOf(tree treeProblem, effort float64) *core.Instance {
	in := &core.Instance{
		Graph:     core.NewGraph(tree.vertices, tree.ends),
		Objective: s.in.Objective,
		Min:       s.in.Min,
		Through:   tree.through,
		Meter:     s.in.Meter,
		Effort:    effort,
	}
	var total int64
	for _, edge := range tree.edges {
		weight, length := s.partial.weight, s.partial.length
		if edge != partialEdge {
			weight, length = s.weights[edge], s.in.Length[edge]
		}
		in.Weight = append(in.Weight, weight)
		in.Length = append(in.Length, length)
		total += length
	}
	in.Max = min(s.in.Max, total)
	return in
}
