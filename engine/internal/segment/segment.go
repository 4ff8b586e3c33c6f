// Package segment finds the densest or heaviest segment of a sequence.
package segment

import (
	"heartwood/engine/internal/core"
	"heartwood/engine/internal/sweep"
	"heartwood/engine/step"
)

// Solve returns a best segment by density or weight, given chains with positive lengths.
// It takes O(n) time with both bounds and unequal lengths: see Lau, Ngo and Nguyen (2006), §1.
func Solve(in *core.Instance) (core.Result, error) {
	sweeper := sweep.New(in)
	sweeper.Min = max(in.Min, 1)
	var leader core.Leader
	var points []sweep.Point
	var members []step.Member
	var slack float64
	for _, first := range in.Leaves() {
		members = in.Spread(first, nil, members)
		points = append(points[:0], sweep.Point{Vertex: first})
		for i, m := range members[1:] {
			y, dropped := points[i].Y.Plus(in.Weight[m.Edge])
			points, slack = append(points, sweep.Point{X: points[i].X + in.Length[m.Edge], Y: y, Vertex: m.Vertex}), slack+dropped
		}
		in.Meter.Count(len(points))
		best := sweeper.Segment(points)
		improves := leader.Offer(in, best)
		in.Meter.Advance(float64(len(points)) / float64(in.Vertices()))
		if in.Observer != nil {
			swept := points
			chain := step.Chain{Best: best, Improves: improves, Sweep: sweeper.Again(func(s *sweep.Sweeper) { s.Segment(swept) })}
			for i, p := range points {
				chain.Points = append(chain.Points, step.Arm{End: p.Vertex, Length: p.X, Weight: p.Y.Minus(core.Sum{})})
				chain.Edges = append(chain.Edges, members[i].Edge)
			}
			chain.Edges, points = chain.Edges[1:], nil
			in.Observer(chain)
		}
	}
	result := leader.Result(in)
	result.Slack = 2 * slack
	return result, nil
}
