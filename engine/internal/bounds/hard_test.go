package bounds

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"heartwood/engine/internal/core"
)

// A hardCase is a kind of tree and a window for which no table fits. Weights are 1 to 1,000, unless it says otherwise.
type hardCase struct {
	name     string
	parent   func(r *rand.Rand, v int) int
	edges    int
	length   func(r *rand.Rand) int64
	density  bool // or else the objective is weight
	min, max int64

	through        bool // whether a candidate must contain the last vertex
	weighsVertices bool
	fewLoads       bool // whether one edge in 16 weighs 1 and all others 0, as in a power grid
}

func caterpillar(_ *rand.Rand, v int) int { return v - 2 + v%2 }
func deep(r *rand.Rand, v int) int        { return max(0, v-1-r.IntN(10)) }
func random(r *rand.Rand, v int) int      { return r.IntN(v) }
func star(*rand.Rand, int) int            { return 0 }

// upTo draws lengths from a hundredth of the longest up.
func upTo(longest int64) func(*rand.Rand) int64 {
	return func(r *rand.Rand) int64 { return longest/100 + r.Int64N(longest-longest/100+1) }
}

var hardCases = []hardCase{
	{name: "caterpillar", parent: caterpillar, edges: 30_000, length: upTo(100), max: 200_000},
	{name: "caterpillar", parent: caterpillar, edges: 10_000, length: upTo(1e4), max: 1e7},
	{name: "caterpillar", parent: caterpillar, edges: 100_000, length: upTo(1e4), density: true, min: 2e7, max: 4e7},
	{name: "deep", parent: deep, edges: 30_000, length: upTo(1e4), max: 3e7},
	{name: "deep", parent: deep, edges: 30_000, length: upTo(1e4), density: true, min: 1e7, max: 2e7},
	{name: "random", parent: random, edges: 1000, length: upTo(1e5), density: true, min: 5e6, max: 5e6},
	{name: "random", parent: random, edges: 1000, length: upTo(1e6), density: true, min: 5e7, max: 5e7},
	{name: "random, through", parent: random, edges: 1000, length: upTo(1e6), min: 5e7, max: 5e7, through: true},
	{
		name: "random, vertex weights", parent: random, edges: 1000, length: upTo(1e6), min: 5e7, max: 5e7,
		weighsVertices: true,
	},
	{name: "deep, few loads", parent: deep, edges: 1000, length: upTo(1e6), min: 2e8, max: 2e8, fewLoads: true},
}

// slowCases are only for the benchmark.
var slowCases = []hardCase{
	{name: "caterpillar", parent: caterpillar, edges: 1_000_000, length: upTo(1e4), max: 1e9},
	{name: "random", parent: random, edges: 100_000, length: upTo(1e6), min: 5e9, max: 5e9},
	{name: "random", parent: random, edges: 1000, length: upTo(1e9), min: 5e10, max: 5e10},
}

func (c hardCase) draw(seed uint64) *core.Instance {
	const heaviest, edgesPerLoad = 1000, 16
	r := rand.New(rand.NewPCG(seed, 0))
	in := &core.Instance{
		Objective: core.Weight,
		Min:       c.min,
		Max:       c.max,
		Through:   core.None,
		Meter:     core.NewMeter(context.Background(), nil),
	}
	var ends [][2]int
	for v := 1; v <= c.edges; v++ {
		weight := 1 + r.IntN(heaviest)
		if c.fewLoads {
			weight = 1 - min(1, r.IntN(edgesPerLoad))
		}
		ends = append(ends, [2]int{c.parent(r, v), v})
		in.Length = append(in.Length, c.length(r))
		in.Weight = append(in.Weight, float64(weight))
	}
	in.Graph = core.NewGraph(c.edges+1, ends)
	if c.density {
		in.Objective = core.Density
	}
	if c.through {
		in.Through = c.edges
	}
	if c.weighsVertices {
		for range in.Vertices() {
			in.VertexWeight = append(in.VertexWeight, float64(r.IntN(heaviest)-heaviest/2))
		}
	}
	return in
}

func (c hardCase) String() string {
	objective := "weight"
	if c.density {
		objective = "density"
	}
	return fmt.Sprintf("%s | %d | %s | %g to %g", c.name, c.edges, objective, float64(c.min), float64(c.max))
}

func TestDeepTreesAndNarrowWindowsAreProvedWithLittleWork(t *testing.T) {
	const seeds, mostWork = 2, 100e6
	for _, c := range hardCases {
		for seed := range uint64(seeds) {
			in := c.draw(seed)
			result, err := solveWithin(in, fullBudget)
			valueOf(t, seed, in, result.Edges)
			if err != nil || result.Unproved || result.Edges == nil || in.Meter.Work() > mostWork {
				t.Errorf("%v, seed %d: %v; unproved: %v; %d operations", c, seed, err, result.Unproved, in.Meter.Work())
			}
		}
	}
}

// BenchmarkHardTrees prints the table of docs/performance.md.
func BenchmarkHardTrees(b *testing.B) {
	const seeds = 5
	fmt.Println("| tree | edges | objective | window | proved | widest gap | most operations, millions | slowest, s |")
	fmt.Println("|---|---|---|---|---|---|---|---|")
	for _, c := range slices.Concat(hardCases, slowCases) {
		var proved int
		var widestGap float64
		var mostWork int64
		var slowest time.Duration
		for seed := range uint64(seeds) {
			in := c.draw(seed)
			start := time.Now()
			result, err := Solve(in)
			if err != nil {
				b.Fatal(err)
			}
			slowest = max(slowest, time.Since(start))
			mostWork = max(mostWork, in.Meter.Work())
			if result.Unproved {
				value, _ := valueOf(b, seed, in, result.Edges)
				widestGap = max(widestGap, 1-value/result.Bound)
			} else {
				proved++
			}
		}
		fmt.Printf("| %v | %d | %.2g%% | %.0f | %.2f |\n",
			c, proved, 100*widestGap, float64(mostWork)/1e6, slowest.Seconds())
	}
}
