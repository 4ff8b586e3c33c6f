package engine

import (
	"context"

	"heartwood/engine/internal/centroid"
	"heartwood/engine/internal/core"
	"heartwood/engine/internal/pairs"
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
	p.Min = nil
	p.Cycles = Refuse
	in, err := newInstance(t, p)
	if err != nil {
		return nil, err
	}
	in.Index()
	in.Min = 0 // Length 0 has a best weight, even though it has no density.
	in.Meter = core.NewMeter(ctx, newSettings(options).progress)

	profile := centroid.Profile
	if in.Path || !t.branches() { // Without branches, every subtree is a path.
		profile = pairs.Profile
	}
	cells, err := core.Run(in.Instance, profile)
	levels := make([]Level, len(cells))
	for i, cell := range cells {
		levels[i] = Level{Length: in.grid.decimal(cell.Length), Weight: cell.Entry}
	}
	return levels, in.explain(err)
}
