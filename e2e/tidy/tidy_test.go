//go:build js

// Package tidy races layout.Radial against the tidy tree of d3-hierarchy, in one process of Node.js.
// Run it with make bench-layout.
package tidy

import (
	"fmt"
	"os"
	"slices"
	"syscall/js"
	"testing"

	"heartwood/internal/model/generate"
	"heartwood/layout"
)

const (
	vertices = 100_000
	seed     = 1
	warmUps  = 10 // so that both have been through the optimising compiler
	runs     = 31
)

// newTidyTree returns a function that lays out a tree around a circle. The hierarchy is built beforehand, and the
// result stays in polar coordinates, so d3 is spared two steps that Radial is not.
const newTidyTree = `
	const nodes = parents.map(() => ({ children: [] }));
	parents.forEach((parent, v) => v > 0 && nodes[parent].children.push(nodes[v]));
	const root = d3.hierarchy(nodes[0]);
	const tidy = d3.tree().size([2 * Math.PI, 1]);
	return () => void tidy(root);`

// A stopwatch keeps the milliseconds of each run, by the clock and by the processor.
type stopwatch struct{ clock, processor []float64 }

func (s *stopwatch) time(run func()) {
	clock, processor := now()
	run()
	clockAfter, processorAfter := now()
	s.clock = append(s.clock, clockAfter-clock)
	s.processor = append(s.processor, processorAfter-processor)
}

func now() (clock, processor float64) {
	const microsecondsPerMillisecond = 1000
	usage := js.Global().Get("process").Call("cpuUsage")
	used := usage.Get("user").Float() + usage.Get("system").Float()
	return js.Global().Get("performance").Call("now").Float(), used / microsecondsPerMillisecond
}

// compare returns the medians of two lists of times, and their ratio, as cells of a table.
func compare(ours, theirs []float64) string {
	median := func(times []float64) float64 { return slices.Sorted(slices.Values(times[warmUps:]))[runs/2] }
	return fmt.Sprintf("%.1f | %.0f | %.1f", median(ours), median(theirs), median(theirs)/median(ours))
}

func BenchmarkAgainstTheTidyTree(b *testing.B) {
	d3, err := os.ReadFile("../../node_modules/d3-hierarchy/dist/d3-hierarchy.js")
	if err != nil {
		b.Fatal(err)
	}
	function := js.Global().Get("Function")
	function.New(string(d3)).Invoke()

	fmt.Println("\n| shape | Radial ms | d3 ms | ratio | processor: Radial ms | d3 ms | ratio |")
	fmt.Println("|---|---|---|---|---|---|---|")
	for _, shape := range []string{"random", "binary", "deep"} {
		parents := make([]int, vertices)
		array := js.Global().Get("Array").New(0)
		array.Call("push", 0)
		for _, e := range generate.Grow(shape, vertices, generate.Kinds["unit"], seed).Edges {
			parents[e.To] = e.From
			array.Call("push", e.From)
		}
		tidy := function.New("parents", newTidyTree).Invoke(array)
		var ours, theirs stopwatch
		for range warmUps + runs {
			ours.time(func() { layout.Radial(parents) })
			theirs.time(func() { tidy.Invoke() })
		}
		byClock := compare(ours.clock, theirs.clock)
		fmt.Printf("| %s | %s | %s |\n", shape, byClock, compare(ours.processor, theirs.processor))
	}
}
