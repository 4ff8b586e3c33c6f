// Package segment finds the densest or heaviest segment of a sequence.
package segment

import (
	"slices"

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
	var result core.Result
	points, edges := make([]sweep.Point, 0, in.Vertices()), make([]int, 0, len(in.Ends))
	for _, first := range in.Leaves() {
		// Each chain takes the room after the one before, since an observer may keep both.
		points, edges = append(points[len(points):], sweep.Point{Vertex: first}), edges[len(edges):]
		for arc := in.Arcs(first)[0]; ; {
			before, onward := &points[len(points)-1], in.Arcs(arc.To)
			y, dropped := before.Y.Plus(in.Weight[arc.Edge])
			points, edges = append(points, sweep.Point{X: before.X + in.Length[arc.Edge], Y: y, Vertex: arc.To}), append(edges, arc.Edge)
			if result.Slack += 2 * dropped; len(onward) == 1 {
				break
			}
			arc = onward[1-arc.Back]
		}
		in.Meter.Count(len(points))
		best := sweeper.Segment(points)
		improves := leader.Offer(in, best)
		if in.Meter.Advance(float64(len(points)) / float64(in.Vertices())); improves {
			place := func(v int) int { return slices.IndexFunc(points, func(p sweep.Point) bool { return p.Vertex == v }) }
			result.Edges = slices.Clone(edges[place(best.From):place(best.To)])
		}
		if swept := points; in.Observer != nil {
			chain := step.Chain{Edges: edges, Best: best, Improves: improves, Sweep: sweeper.Again(func(s *sweep.Sweeper) { s.Segment(swept) })}
			for _, p := range points {
				chain.Points = append(chain.Points, step.Arm{End: p.Vertex, Length: p.X, Weight: p.Y.Minus(core.Sum{})})
			}
			in.Observer(chain)
		}
	}
	return result, nil
}
