package spine

import (
	"math"
	"slices"

	"heartwood/engine/internal/core"
	"heartwood/engine/step"
)

// A merger merges lists of arms that are sorted by length.
type merger struct {
	in       *core.Instance
	bestOnly bool  // whether it keeps only the best arm of each length
	longest  int64 // it makes no arm that is longer than this
}

// keepAll returns the paper's merger, which drops nothing.
func keepAll(in *core.Instance) merger {
	return merger{in: in, longest: math.MaxInt64}
}

// keepBest returns a merger that drops the arms that no optimum needs.
func keepBest(in *core.Instance) merger {
	m := merger{in: in, bestOnly: true, longest: in.Max}
	if slices.ContainsFunc(in.Length, func(length int64) bool { return length < 0 }) {
		m.longest = math.MaxInt64 // a negative edge may bring a long arm back into the window
	}
	return m
}

// merge appends, in order of length, the arms of near and those of far with the way to them put in front. Where
// lengths are equal, the arms of near come first, and win a tie in weight.
func (m *merger) merge(into, near []step.Arm, way step.Arm, far []step.Arm) []step.Arm {
	m.in.Meter.Count(len(near) + len(far))
	for _, arm := range far {
		arm = m.in.Then(way, arm)
		if arm.Length > m.longest {
			break
		}
		for len(near) > 0 && near[0].Length <= arm.Length {
			if !m.bestOnly || near[0].Length < arm.Length {
				into = append(into, near[0])
			} else if near[0].Weight >= arm.Weight {
				arm = near[0]
			}
			near = near[1:]
		}
		into = append(into, arm)
	}
	return append(into, near...)
}
