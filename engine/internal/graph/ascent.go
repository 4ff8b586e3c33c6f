package graph

import (
	"cmp"
	"math"
	"slices"

	"heartwood/engine/internal/bounds"
	"heartwood/engine/internal/core"
)

// An ascent bounds the profit of any subtree that extends the partial tree, at one price.
//
// The edges of positive profit form clusters. A subtree gains no more in a cluster than the profit of the cluster's
// best spanning tree, which is its prize. Within a cluster those edges are free, and every other edge costs its loss.
// To choose the clusters that are worth connecting is the prize-collecting Steiner tree problem, which is NP-hard too.
//
// Wong's dual ascent bounds it. Think of a subtree as arcs that point away from the contracted vertex. Each cluster in
// turn pays, out of its prize, for the cheapest way from there, and what one has paid for is free to the rest. What is
// left of an arc's cost is its reduced cost. No subtree gains more than what is left of the prizes, less the reduced
// costs of its own arcs.
type ascent struct {
	price       float64   // of the last ascent
	profitBound float64   // its result
	reducedCost []float64 // by arc
	prize       []float64 // by vertex: that of the cluster whose lowest vertex it is, or 0
	paid        []float64 // by vertex: what that cluster has paid; nil unless an observer asks

	// These are kept only for their memory.
	profitable []profitableEdge
	clusters   core.Union
	distance   []float64 // by vertex; +Inf before each search for shortest paths
	reached    []int32   // the vertices whose distance is finite
	queue      minHeap[float64]
}

type profitableEdge struct {
	profit float64
	ends   [2]int32
}

// prizeMargins is how many margins of rounding the prizes get, since they are added up and then paid from.
const prizeMargins = 4

// ascend runs the dual ascent on the subgraph, and returns its upper bound on the profit at a price.
func (s *search) ascend(price float64) float64 {
	a, g := &s.ascent, &s.subgraph
	a.reset(g)
	s.setCosts(price)
	prizes := a.formClusters()

	charge := price * float64(s.partial.length)
	margin := bounds.Margin * (math.Abs(s.partial.weight) + math.Abs(charge) + prizeMargins*prizes)
	a.price = price
	a.profitBound = s.partial.weight - charge + margin
	for v, prize := range a.prize {
		// A cluster that pays nothing only loosens the bound, so the ascent can stop anywhere.
		if prize > 0 && !s.shouldStop() {
			paid := a.growMoat(g, int32(v), prize)
			s.in.Meter.Count(2 * a.payForMoat(g, paid))
			prize -= paid
			if a.paid != nil {
				a.paid[v] = paid
			}
		}
		a.profitBound += prize
	}
	s.in.Meter.Count(2*len(g.edges) + sortWork*len(a.profitable))
	return a.profitBound
}

// reset makes each vertex of a subgraph a cluster of its own, without a prize.
func (a *ascent) reset(g *subgraph) {
	a.reducedCost = resized(a.reducedCost, len(g.arcs))
	a.prize = resized(a.prize, len(g.vertices))
	a.clusters = resized(a.clusters, len(g.vertices))
	a.distance = resized(a.distance, len(g.vertices))
	a.profitable = a.profitable[:0]
	for v := range a.prize {
		a.prize[v] = 0
		a.clusters[v] = int32(v)
		a.distance[v] = math.Inf(1)
	}
}

// setCosts gives each arc its cost at a price, and lists the profitable edges.
func (s *search) setCosts(price float64) {
	a := &s.ascent
	for i, e := range s.subgraph.edges {
		profit := s.profit(e.original, price)
		cost := -profit
		if profit > 0 {
			a.profitable = append(a.profitable, profitableEdge{profit: profit, ends: e.ends})
			cost = 0
		}
		a.reducedCost[2*i] = cost
		a.reducedCost[2*i+1] = cost
	}
}

// formClusters finds the clusters and their prizes by Kruskal's algorithm, and returns the sum of the prizes.
func (a *ascent) formClusters() (prizes float64) {
	slices.SortFunc(a.profitable, func(x, y profitableEdge) int { return cmp.Compare(y.profit, x.profit) })
	for _, e := range a.profitable {
		x := a.clusters.Find(e.ends[0])
		y := a.clusters.Find(e.ends[1])
		if x == y {
			continue
		}
		low, high := min(x, y), max(x, y)
		a.clusters[high] = low
		a.prize[low] = a.prize[low] + a.prize[high] + e.profit
		a.prize[high] = 0
		prizes += e.profit
	}
	return prizes
}

// growMoat finds the moat of a cluster: the vertices from which it can be reached for less than some width. It is
// Dijkstra's algorithm on the reduced costs, against the direction of the arcs. The moat grows until it holds the
// contracted vertex or the prize is spent. Its width is returned, and is what the cluster pays.
func (a *ascent) growMoat(g *subgraph, cluster int32, prize float64) (width float64) {
	a.distance[cluster] = 0
	a.reached = append(a.reached[:0], cluster)
	a.queue = a.queue[:0]
	a.queue.push(0, cluster)
	for len(a.queue) > 0 {
		distance, v := a.queue.pop()
		if v == contracted {
			return distance
		}
		if distance > a.distance[v] {
			continue // it has been reached by a cheaper way
		}
		for _, arc := range g.arcsInto(v) {
			tail := g.tail(arc)
			further := distance + a.reducedCost[arc]
			if further < prize && further < a.distance[tail] {
				if math.IsInf(a.distance[tail], 1) {
					a.reached = append(a.reached, tail)
				}
				a.distance[tail] = further
				a.queue.push(further, tail)
			}
		}
	}
	return prize
}

// payForMoat follows growMoat. It lowers the reduced cost of each arc by as much of the moat's width as the arc
// crosses inwards, and resets the distances. It returns the number of arcs that it has looked at.
func (a *ascent) payForMoat(g *subgraph, width float64) (arcs int) {
	for _, v := range a.reached {
		for _, arc := range g.arcsInto(v) {
			arcs++
			outer := a.distance[g.tail(arc)]
			if outer > width {
				outer = width
			}
			if crossed := outer - a.distance[v]; crossed > 0 {
				a.reducedCost[arc] -= min(crossed, a.reducedCost[arc])
			}
		}
	}
	for _, v := range a.reached {
		a.distance[v] = math.Inf(1)
	}
	return arcs
}

// excludeByReducedCost follows boundSubproblem. A subtree with an edge also has a way to it from the contracted vertex,
// and falls short of the bound by at least the reduced costs on that way. It excludes each edge for which that is more
// than the bound has to spare over the threshold, and reports whether there was any.
func (s *search) excludeByReducedCost(price float64) (excluded bool) {
	a, g := &s.ascent, &s.subgraph
	if a.price != price {
		s.ascend(price)
	}
	spare := a.profitBound - s.Threshold(g.length, price)
	a.findCheapestWays(g)
	for i, e := range g.edges {
		if a.shortfall(g, i) > spare {
			s.decided.add(e.original)
			excluded = true
		}
	}
	s.in.Meter.Count(3 * len(g.edges)) // the two arcs of each edge, and its test
	return excluded
}

// shortfall follows findCheapestWays. It returns the reduced cost of the cheapest way that ends with an edge of the
// subgraph, in either direction.
func (a *ascent) shortfall(g *subgraph, edge int) float64 {
	ends := g.edges[edge].ends
	forwards := a.distance[ends[0]] + a.reducedCost[2*edge+1]
	backwards := a.distance[ends[1]] + a.reducedCost[2*edge]
	if forwards < backwards {
		return forwards
	}
	return backwards
}

// findCheapestWays sets each vertex's distance from the contracted one, by Dijkstra's algorithm on the reduced costs.
func (a *ascent) findCheapestWays(g *subgraph) {
	a.distance[contracted] = 0
	a.queue = a.queue[:0]
	a.queue.push(0, contracted)
	for len(a.queue) > 0 {
		distance, v := a.queue.pop()
		if distance > a.distance[v] {
			continue // it has been reached by a cheaper way
		}
		for _, inward := range g.arcsInto(v) {
			neighbour := g.tail(inward)
			further := distance + a.reducedCost[reverse(inward)]
			if further < a.distance[neighbour] {
				a.distance[neighbour] = further
				a.queue.push(further, neighbour)
			}
		}
	}
}
