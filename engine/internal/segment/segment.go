// Package segment finds the densest or heaviest segment of a sequence, which is a tree without branches.
//
// Start reading at [Solve]. It only turns each chain into prefix sums; the search itself is in package sweep.
package segment

import (
	"iter"
	"slices"

	"heartwood/engine/internal/core"
	"heartwood/engine/internal/sweep"
	"heartwood/engine/step"
)

// Solve returns a best segment by density or weight, given chains with positive lengths. It takes O(n) time, even with
// both bounds and unequal lengths.
//
// These are the problems LDS and LSS of Lau, Ngo and Nguyen (2006), §1, who cite linear methods for both. Beyond the
// paper:
//   - Package sweep stands in for the methods that it cites.
//   - Vertices may have weights.
//   - There may be several chains, of which the best segment counts.
//   - The prefix sums have twice the digits of a float64, and the result's Slack bounds what is lost even so.
func Solve(in *core.Instance) (core.Result, error) {
	sweeper := sweep.New(in)
	sweeper.Min = max(in.Min, 1) // a segment has at least one edge
	var leader core.Leader
	var result core.Result
	c := chain{
		points: make([]sweep.Point, 0, in.Vertices()),
		edges:  make([]int, 0, len(in.Ends)),
	}
	if in.VertexWeight != nil {
		c.starts = make([]sweep.Point, 0, in.Vertices())
	}
	links := linksOf(in)
	for leaf := range links.leaves(in) {
		c.follow(in, links, leaf)
		in.Meter.Count(len(c.points))
		best := sweeper.Segment(c.starts, c.points)
		improves := leader.Offer(in, best)
		in.Meter.Advance(float64(len(c.points)) / float64(in.Vertices()))
		if improves {
			result.Edges = c.between(best.From, best.To)
		}
		if in.Observer != nil {
			in.Observer(c.report(sweeper, best, improves))
		}
	}
	result.Slack = c.slack
	result.OnlySlack = true
	return result, nil
}

// A link is the edges of a vertex that have yet to be followed. They are at most two, so no index is needed.
type link struct{ degree, exclusiveOr int32 }

type links []link

func linksOf(in *core.Instance) links {
	all := make(links, in.Vertices())
	for edge := range in.Ends {
		from, to := &all[in.Ends[edge][0]], &all[in.Ends[edge][1]]
		from.degree++
		from.exclusiveOr ^= int32(edge)
		to.degree++
		to.exclusiveOr ^= int32(edge)
	}
	return all
}

// leaves yields the end of each chain that the edges mention first. Each must be followed before the next is asked for.
func (all links) leaves(in *core.Instance) iter.Seq[int] {
	return func(yield func(int) bool) {
		for edge := range in.Ends {
			for _, v := range &in.Ends[edge] {
				if all[v].degree == 1 && !yield(v) {
					return
				}
			}
		}
	}
}

// A chain is the tree that is being swept, as a sequence.
type chain struct {
	points []sweep.Point // the prefix sums, one for each vertex, whose own weight they include
	starts []sweep.Point // the same without that weight
	edges  []int         // edges[i] lies between points[i] and points[i+1]
	slack  float64       // how far a difference of prefix sums may be off, on this chain or on one before
}

// follow moves on to the chain that starts at a leaf.
func (c *chain) follow(in *core.Instance, all links, leaf int) {
	// Each chain takes the room after the one before, since an observer may keep both.
	points := c.points[len(c.points):]
	starts := c.starts[len(c.starts):]
	edges := c.edges[len(c.edges):]

	at := sweep.Point{Vertex: leaf}
	for {
		if in.VertexWeight != nil {
			starts = append(starts, at)
			at.Y = c.add(at.Y, in.VertexWeight[at.Vertex])
		}
		points = append(points, at)
		here := &all[at.Vertex]
		if here.degree == 0 {
			break
		}

		edge := int(here.exclusiveOr)
		next := in.Ends[edge][0] + in.Ends[edge][1] - at.Vertex
		here.degree = 0
		all[next].degree--
		all[next].exclusiveOr ^= int32(edge)
		at = sweep.Point{X: at.X + in.Length[edge], Y: c.add(at.Y, in.Weight[edge]), Vertex: next}
		edges = append(edges, edge)
	}
	if in.VertexWeight == nil {
		starts = points
	}
	c.points = points
	c.starts = starts
	c.edges = edges
}

// add extends a prefix sum, and notes what that loses.
func (c *chain) add(prefix core.Sum, weight float64) core.Sum {
	sum, lost := prefix.Plus(weight)
	c.slack += 2 * lost // a segment's weight comes from two sums
	return sum
}

// between lists the edges from one vertex to a later one.
func (c *chain) between(from, to int) []int {
	return slices.Clone(c.edges[c.index(from):c.index(to)])
}

// index returns the place of a vertex among the points.
func (c *chain) index(v int) int {
	return slices.IndexFunc(c.points, func(p sweep.Point) bool { return p.Vertex == v })
}

// report describes the chain and its sweep for an observer.
func (c *chain) report(sweeper *sweep.Sweeper, best step.Path, improves bool) step.Chain {
	starts, points := c.starts, c.points // c will have moved on by the time of the replay
	arms := make([]step.Arm, len(points))
	for i, p := range points {
		arms[i] = step.Arm{End: p.Vertex, Length: p.X, Weight: p.Y.Minus(core.Sum{})}
	}
	return step.Chain{
		Points:   arms,
		Edges:    c.edges,
		Best:     best,
		Improves: improves,
		Sweep:    sweeper.Replay(func(s *sweep.Sweeper) { s.Segment(starts, points) }),
	}
}
