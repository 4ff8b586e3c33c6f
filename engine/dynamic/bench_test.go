package dynamic

import (
	"testing"
	"time"

	"heartwood/engine"
	"heartwood/internal/model/generate"
)

// BenchmarkEdits gives the figures of docs/performance.md. An edit is one of each kind in turn, with its answer.
func BenchmarkEdits(b *testing.B) {
	const solves = 3
	p := heaviestPath("", "100")
	for _, shape := range generate.Shapes {
		for _, kind := range []string{"uniform", "unit"} {
			b.Run(shape+"/"+kind, func(b *testing.B) {
				tree, err := generate.Typed(shape, "100000", kind, "1")
				must(b, err)
				solving := time.Hour
				for range solves {
					start := time.Now()
					_, err := engine.Solve(b.Context(), tree, p)
					must(b, err)
					solving = min(solving, time.Since(start))
				}
				start := time.Now()
				e := newEditor(b, tree, p, 1)
				building := time.Since(start)
				if kind == "unit" {
					e.longest = 1
				}
				edits := []func(){e.addLeaf, e.change, e.regraft}
				for i := 0; b.Loop(); i++ {
					edits[i%len(edits)]()
					e.Answer()
				}
				b.ReportMetric(float64(building.Milliseconds()), "ms/New")
				b.ReportMetric(float64(solving.Milliseconds()), "ms/Solve")
				b.ReportMetric(float64(solving)*float64(b.N)/float64(b.Elapsed()), "times-faster")
			})
		}
	}
}
