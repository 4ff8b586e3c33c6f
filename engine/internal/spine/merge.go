package spine

import (
	"math"
	"slices"

	"heartwood/engine/internal/core"
	"heartwood/engine/step"
)

// A merger merges lists of arms that are sorted by length.
type merger struct {
	in      *core.Instance
	thin    bool  // keep only the best arm of each length
	longest int64 // and none that is longer than this
}

func thinning(in *core.Instance) merger {
	m := merger{in: in, thin: true, longest: in.Max}
	if slices.ContainsFunc(in.Length, func(length int64) bool { return length < 0 }) {
		m.longest = math.MaxInt64
	}
	return m
}

// merge appends the arms of near, and those of far with the way to them put in front.
func (m *merger) merge(into, near []step.Arm, way step.Arm, far []step.Arm) []step.Arm {
	m.in.Meter.Count(len(near) + len(far))
	for _, arm := range far {
		if arm = m.in.Then(way, arm); arm.Length > m.longest {
			break
		}
		for len(near) > 0 && near[0].Length <= arm.Length {
			if !m.thin || near[0].Length < arm.Length {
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
