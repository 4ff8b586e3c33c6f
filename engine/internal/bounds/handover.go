package bounds

import (
	"errors"

	"heartwood/engine/internal/centroid"
	"heartwood/engine/internal/core"
	"heartwood/engine/step"
)

// handOver lets the centroid method answer, and tells an observer why. It reports false if that method's tables would
// pass the memory limit.
func handOver(in *core.Instance, why step.Handover) (result core.Result, answered bool, err error) {
	in.Index()
	result, err = centroid.Solve(in)
	if errors.Is(err, core.ErrTableLimit) {
		return core.Result{}, false, nil
	}
	if in.Observer != nil {
		in.Observer(why)
	}
	return result, true, err
}

// solveOrHandOver is solveWithin, but turns to the centroid method where the budget does not suffice. So it proves
// whatever that method can.
func solveOrHandOver(in *core.Instance, allowed budget) (core.Result, error) {
	result, err := solveWithin(in, allowed)
	if err != nil || !result.Unproved {
		return result, err
	}
	if proved, answered, err := handOver(in, step.Handover{Spent: true}); answered {
		return proved, err
	}
	return result, nil
}
