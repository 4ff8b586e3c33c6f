package brute

import (
	"cmp"
	"maps"
	"slices"

	"heartwood/engine/internal/core"
	"heartwood/engine/step"
)

const (
	// bytesPerLength is roughly what a cell takes in a map, with the room that the map needs to grow.
	bytesPerLength = 100
	// mostLengths is as many as a map holds within the limit for tables.
	mostLengths = core.TableLimit / bytesPerLength
)

// A path runs from the vertex at which the search started to End.
type path struct {
	step.Arm
	lastEdge int  // core.None if it has no edge
	passes   bool // whether it has the vertex to pass through, or none is asked for
}

// PathProfile returns the best entry of each length up to in.Max that a path in a forest can have,
// shortest first. From each vertex it follows, depth first, every path that is not too long, and so
// takes O(n²) time at worst.
func PathProfile(in *core.Instance) ([]step.Cell, error) {
	// With a negative length ahead, a path that is too long may yet become short enough.
	mayShrink := slices.ContainsFunc(in.Length, func(length int64) bool { return length < 0 })
	best := map[int64]step.Cell{} // by length
	var stack []path
	for start := range in.Vertices() {
		passes := in.Through == core.None || in.Through == start
		stack = append(stack, path{Arm: in.Alone(start), lastEdge: core.None, passes: passes})
		for len(stack) > 0 {
			p := stack[len(stack)-1]
			stack = stack[:len(stack)-1]

			isCandidate := p.lastEdge != core.None && p.passes && p.Length <= in.Max
			if held := best[p.Length]; isCandidate && (!held.Found || p.Weight > held.Entry) {
				best[p.Length] = step.Cell{Found: true, Length: p.Length, Entry: p.Weight}
				if len(best) > mostLengths {
					return nil, core.ErrTableLimit
				}
			}

			arcs := in.Arcs(p.End)
			in.Meter.Count(len(arcs))
			for _, arc := range arcs {
				arm := in.Then(p.Arm, in.Onto(arc.Edge, arc.To))
				if arc.Edge != p.lastEdge && (mayShrink || arm.Length <= in.Max) {
					stack = append(stack, path{Arm: arm, lastEdge: arc.Edge, passes: p.passes || arc.To == in.Through})
				}
			}
		}
		in.Meter.Advance(1 / float64(in.Vertices()))
	}
	byLength := func(a, b step.Cell) int { return cmp.Compare(a.Length, b.Length) }
	return slices.SortedFunc(maps.Values(best), byLength), nil
}
