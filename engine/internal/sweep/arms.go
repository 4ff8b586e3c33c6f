package sweep

import (
	"cmp"
	"slices"

	"heartwood/engine/internal/core"
	"heartwood/engine/step"
)

// SortArms makes a list fit for [Sweeper.Join]: it sorts the arms by length, and keeps only the heaviest of each
// length. It works in place, and counts each comparison.
func SortArms(arms []step.Arm, meter *core.Meter) []step.Arm {
	slices.SortFunc(arms, func(a, b step.Arm) int {
		meter.Count(1)
		return cmp.Or(cmp.Compare(a.Length, b.Length), cmp.Compare(b.Weight, a.Weight))
	})
	return slices.CompactFunc(arms, func(a, b step.Arm) bool { return a.Length == b.Length })
}
