package centroid

import (
	"errors"
	"testing"

	"heartwood/engine/internal/core"
)

func TestSparseRowsKeepToTheirLimit(t *testing.T) {
	// Every set of this star's edges has a length of its own.
	const edges = 12
	in := &core.Instance{Through: 0, Max: 1 << edges, Sparse: true, Meter: core.NewMeter(t.Context(), nil)}
	var ends [][2]int
	for i := range edges {
		ends = append(ends, [2]int{0, i + 1})
		in.Length = append(in.Length, 1<<i)
		in.Weight = append(in.Weight, 1)
	}
	in.Graph = core.NewGraph(edges+1, ends)
	in.Index()
	const lastRow = (bytesPerCell + bytesPerLength) << edges
	for limit, want := range map[int64]error{lastRow: core.ErrTableLimit, 4 * lastRow: nil} {
		rows := &sparseTables{walkState: walkState{in: in}, limit: limit}
		if err := newSolver(in, in.Max, rows).walk(0, nil); !errors.Is(err, want) {
			t.Errorf("with %d bytes the walk ends with %v, want %v", limit, err, want)
		}
	}
}
