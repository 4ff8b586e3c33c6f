package graph

import (
	"math"
	"slices"

	"heartwood/engine/internal/core"
	"heartwood/engine/step"
)

// maxDepth is the most edges that branching may take in a row. A browser worker's stack would not hold more levels.
const maxDepth = 1500

// A partialTree is the subtree that has grown from a root. All candidates of a subproblem contain it.
type partialTree struct {
	vertices []int // the root first
	edges    []int
	weight   float64
	length   int64
}

// startAt sets the root of a partial tree without edges.
func (t *partialTree) startAt(root int) { t.vertices = append(t.vertices[:0], root) }

// push adds an edge and the vertex that it leads to.
func (t *partialTree) push(arc core.Arc, weight float64, length int64) {
	t.vertices = append(t.vertices, arc.To)
	t.edges = append(t.edges, arc.Edge)
	t.weight += weight
	t.length += length
}

// pop undoes a push. It takes the totals from before, since subtracting a weight could round differently.
func (t *partialTree) pop(weight float64, length int64) {
	t.vertices = t.vertices[:len(t.vertices)-1]
	t.edges = t.edges[:len(t.edges)-1]
	t.weight = weight
	t.length = length
}

// decidedEdges is the set of edges that a subproblem has taken or excluded. Neither kind can be added again.
type decidedEdges struct {
	has   []bool // by edge
	trail []int  // the edges in the order of deciding, for backtracking
}

func (d *decidedEdges) add(edge int) {
	d.has[edge] = true
	d.trail = append(d.trail, edge)
}

// backtrack undoes all but the first count decisions.
func (d *decidedEdges) backtrack(count int) {
	for _, edge := range d.trail[count:] {
		d.has[edge] = false
	}
	d.trail = d.trail[:count]
}

// branch tries all subtrees that extend the partial tree by undecided edges, and reports false if the budget ran out.
// It is steps 4 to 7 of the plan. Taking an edge is a recursive call, and excluding it is the next round of the loop.
func (s *search) branch(cursor priceCursor) (finished bool) {
	defer s.decided.backtrack(len(s.decided.trail))
	for s.buildSubgraph() {
		s.subproblems++
		if s.shouldStop() {
			return false
		}
		bound, promising := s.boundSubproblem(&cursor, pricesPerSubproblem)
		if !promising {
			s.reportEnding(step.Closed)
			return true
		}
		price := s.prices.at(cursor.position)
		decisions := len(s.decided.trail)
		if excluded := s.excludeByReducedCost(price); excluded {
			s.reportNarrowing(s.decided.trail[decisions:])
			continue
		}

		arc, hasCycle := s.branchingArc(price)
		if !hasCycle {
			s.reportEnding(step.Solved)
			unprovedBound := s.solveExtensions(s.subgraph.edges)
			s.leaveOpen(math.Min(bound, unprovedBound))
			return true
		}
		if len(s.partial.edges) == maxDepth {
			s.reportEnding(step.GivenUp)
			s.leaveOpen(bound)
			return true
		}

		s.reportBranching(arc)
		weight, length := s.partial.weight, s.partial.length
		s.take(arc)
		if s.partial.length >= s.in.Min {
			s.offer(s.partial.edges)
		}
		finished = s.branch(cursor)
		s.partial.pop(weight, length)
		if !finished {
			return false
		}
	}
	s.reportEnding(step.OutOfReach)
	return true
}

// take adds an edge to the partial tree.
func (s *search) take(arc core.Arc) {
	s.decided.add(arc.Edge)
	s.partial.push(arc, s.weights[arc.Edge], s.in.Length[arc.Edge])
}

// branchingArc returns the most profitable of the edges that leave the partial tree towards a cycle. It reports false
// if there is none, which means that the subgraph is a tree.
func (s *search) branchingArc(price float64) (best core.Arc, found bool) {
	g := &s.subgraph
	degree := g.degreesWithoutLeaves()
	for _, arc := range g.arcsInto(contracted) {
		neighbour := g.tail(arc)
		if degree[neighbour] == 0 {
			continue
		}
		edge := g.edgeOf(arc).original
		if !found || s.profit(edge, price) > s.profit(best.Edge, price) {
			best = core.Arc{To: g.vertices[neighbour], Edge: edge}
			found = true
		}
	}
	return best, found
}

// degreesWithoutLeaves peels off leaves other than the contracted vertex until there are none, and returns the degrees
// that are left. A vertex that keeps a degree lies on a cycle, or on the way from the contracted vertex to one.
func (g *subgraph) degreesWithoutLeaves() []int32 {
	degree := make([]int32, len(g.vertices))
	for v := range degree {
		degree[v] = int32(len(g.arcsInto(int32(v))))
	}
	fromUnpeeled := func(arc int32) bool { return degree[g.tail(arc)] > 0 }
	for leaf := range int32(len(degree)) {
		for v := leaf; v != contracted && degree[v] == 1; {
			arcs := g.arcsInto(v)
			neighbour := g.tail(arcs[slices.IndexFunc(arcs, fromUnpeeled)])
			degree[v] = 0
			degree[neighbour]--
			v = neighbour
		}
	}
	return degree
}
