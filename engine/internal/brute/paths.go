package brute

import (
	"cmp"
	"maps"
	"slices"

	"heartwood/engine/internal/core"
	"heartwood/engine/step"
)

// mostLengths is as many as a map holds within the limit for tables.
const mostLengths = core.TableLimit / 100

// PathProfile returns the best entry of each length up to in.Max that a path can have. It follows
// every path that is not too long, and so takes O(n²) time at worst.
func PathProfile(in *core.Instance) ([]step.Cell, error) {
	type trail struct {
		step.Arm
		edge   int
		passed bool
	}
	shrinks := slices.ContainsFunc(in.Length, func(length int64) bool { return length < 0 })
	best := map[int64]step.Cell{}
	var open []trail
	for start := range in.Vertices() {
		for open = append(open, trail{in.Still(start), core.None, in.Through == core.None || in.Through == start}); len(open) > 0; {
			t := open[len(open)-1]
			open = open[:len(open)-1]
			if held := best[t.Length]; t.edge != core.None && t.passed && t.Length <= in.Max && (!held.Found || t.Weight > held.Entry) {
				if best[t.Length] = (step.Cell{Found: true, Length: t.Length, Entry: t.Weight}); len(best) > mostLengths {
					return nil, core.ErrTableLimit
				}
			}
			in.Meter.Count(len(in.Arcs(t.End)))
			for _, arc := range in.Arcs(t.End) {
				if arm := in.Then(t.Arm, in.Across(arc.Edge, arc.To)); arc.Edge != t.edge && (shrinks || arm.Length <= in.Max) {
					open = append(open, trail{arm, arc.Edge, t.passed || arc.To == in.Through})
				}
			}
		}
		in.Meter.Advance(1 / float64(in.Vertices()))
	}
	return slices.SortedFunc(maps.Values(best), func(a, b step.Cell) int { return cmp.Compare(a.Length, b.Length) }), nil
}
