package dynamic

import (
	"slices"
	"testing"
	"time"

	"heartwood/engine"
	"heartwood/internal/model/generate"
)

// BenchmarkEdits times an edit with its answer, against solving the edited forest anew. New numbers keep the shape,
// which matters for a chain: Solve sweeps that far sooner than a tree with a single branch.
func BenchmarkEdits(b *testing.B) {
	for _, shape := range generate.Shapes {
		for _, kind := range []string{"uniform", "unit"} {
			b.Run(shape+"/"+kind+"/all", func(b *testing.B) {
				timeEdits(b, shape, kind, (*editor).addLeaf, (*editor).change, (*editor).regraft)
			})
			b.Run(shape+"/"+kind+"/numbers", func(b *testing.B) { timeEdits(b, shape, kind, (*editor).change) })
		}
	}
}

func timeEdits(b *testing.B, shape, kind string, edits ...func(*editor)) {
	const solves = 9
	p := heaviestPath("", "100")
	tree, err := generate.Typed(shape, "100000", kind, "1")
	must(b, err)
	start := time.Now()
	e := newEditor(b, tree, p, 1)
	building := time.Since(start)
	if kind == "unit" {
		e.longest = 1
	}
	for i := 0; b.Loop(); i++ {
		edits[i%len(edits)](e)
		e.Answer()
	}

	edited := e.Tree()
	var times []time.Duration
	for range solves {
		start := time.Now()
		_, err := engine.Solve(b.Context(), edited, p)
		must(b, err)
		times = append(times, time.Since(start))
	}
	solving := slices.Sorted(slices.Values(times))[solves/2]
	b.ReportMetric(float64(building.Milliseconds()), "ms/New")
	b.ReportMetric(float64(solving.Microseconds()), "µs/Solve")
	b.ReportMetric(float64(solving)*float64(b.N)/float64(b.Elapsed()), "times-faster")
}
