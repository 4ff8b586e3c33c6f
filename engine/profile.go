package engine

import (
	"context"

	"heartwood/engine/internal/brute"
	"heartwood/engine/internal/centroid"
	"heartwood/engine/internal/core"
)

// A Level is the best weight among the candidates of one length: their greatest total, or for
// Bottleneck their greatest smallest weight.
type Level struct {
	Length Decimal
	Weight float64
}

// Profile returns a level for each length up to p.Max that the shape can have, shortest first.
// It ignores p.Min and p.Algorithm, needs a forest, and fails as Solve does.
func Profile(ctx context.Context, t Tree, p Problem, options ...Option) ([]Level, error) {
	p = p.WithDefaults()
	p.Min, p.Cycles = nil, Refuse
	in, g, _, err := instance(t, p)
	if err != nil {
		return nil, err
	}
	in.Index()
	in.Min, in.Meter = 0, core.NewMeter(ctx, gather(options).progress)
	profile := centroid.Profile
	if in.Path {
		profile = brute.PathProfile
	}
	cells, err := core.Run(in, profile)
	levels := make([]Level, len(cells))
	for i, cell := range cells {
		levels[i] = Level{g.decimal(cell.Length), cell.Entry}
	}
	return levels, g.explain(err, in)
}
