package engine

import (
	"context"
	"math"

	"heartwood/engine/internal/centroid"
	"heartwood/engine/internal/core"
	"heartwood/engine/internal/exact"
	"heartwood/engine/internal/pairs"
	"heartwood/engine/step"
)

// A Level is the best weight among the candidates of one length: their greatest total, or for
// Bottleneck their greatest smallest weight.
type Level struct {
	Length Decimal
	Weight float64
	// Doubt is 0 if Weight is exact, in the sense of Answer.Exact. Otherwise sums have lost digits, and the best
	// weight may be off by this much, either way.
	Doubt float64
}

// Profile returns a level for each length up to p.Max that the shape can have, shortest first.
// It ignores p.Min and p.Algorithm, needs a forest, and fails as Solve does.
func Profile(ctx context.Context, t Tree, p Problem, options ...Option) ([]Level, error) {
	p.Min = nil
	p.Cycles = Refuse
	in, err := newInstance(t, p)
	if err != nil {
		return nil, err
	}
	in.Index()
	in.Min = 0 // Length 0 has a best weight, even though it has no density.
	settings := newSettings(options)
	in.Meter = core.NewMeter(ctx, settings.progress)
	in.Effort = settings.effort
	if in.Objective == core.Density {
		in.Objective = core.Weight
	}
	levels, err := core.Run(in.Instance, func(*core.Instance) ([]Level, error) { return in.profile(in.survey(t, p)) })
	return levels, in.explain(err)
}

// profile finds the levels in float64, and again in exact arithmetic if rounding casts doubt on some.
func (in instance) profile(f facts) ([]Level, error) {
	mayCancel := f.cancels() && in.Objective != core.Bottleneck
	scale := 1.0
	if mayCancel {
		if decimalScale, ok := core.DecimalScale(in.Weight, in.VertexWeight); ok {
			scale = decimalScale
			in.Weight = madeWhole(in.Weight, scale)
			in.VertexWeight = madeWhole(in.VertexWeight, scale)
			mayCancel = false // Sums of whole numbers are exact.
		}
	}

	method := centroid.Profile
	if in.Path || !f.branches { // Without branches, every subtree is a path.
		method = pairs.Profile
	}
	cells, err := method(in.Instance)
	if err != nil {
		return nil, err
	}
	levels := make([]Level, len(cells))
	for i, cell := range cells {
		levels[i] = Level{Length: in.grid.decimal(cell.Length), Weight: cell.Entry / scale}
	}
	if !mayCancel || !newDoubter(in.Instance, f).markLevels(levels, cells) {
		return levels, nil
	}

	best, _ := exact.Profile(in.Instance, false) // If it gives up, the doubts stand.
	for i, candidate := range best {
		levels[i].Weight = candidate.Weight()
		levels[i].Doubt = 0
	}
	return levels, nil
}

// markLevels notes the doubt of each level that has too much, and reports whether there is one.
func (d doubter) markLevels(levels []Level, cells []step.Cell) (doubtful bool) {
	partialSums := math.Inf(1)
	if d.onlyPaths() {
		partialSums = d.pathCancellation()
	}
	for i, cell := range cells {
		doubt := d.doubt(cell.Entry, min(d.anyCancellation(cell.Length), partialSums), cell.Length)
		if doubt > d.tolerance(cell.Entry) {
			levels[i].Doubt = doubt
			doubtful = true
		}
	}
	return doubtful
}

// madeWhole returns decimals times the scale that makes them whole. Nil stays nil.
func madeWhole(weights []float64, scale float64) (whole []float64) {
	for _, weight := range weights {
		whole = append(whole, math.RoundToEven(weight*scale))
	}
	return whole
}
