package sweep

import (
	"context"
	"math"
	"math/rand/v2"
	"testing"

	"heartwood/engine/internal/core"
)

func TestSkippingBlocksLosesNoDenserSegment(t *testing.T) {
	weights := []func(r *rand.Rand, i int, length float64) float64{
		func(r *rand.Rand, _ int, _ float64) float64 { return r.NormFloat64() },
		func(r *rand.Rand, _ int, _ float64) float64 { return -1 - r.Float64() },
		func(_ *rand.Rand, i int, length float64) float64 { return float64(i) * length }, // every block is better
		func(r *rand.Rand, _ int, length float64) float64 { return length + 1e-13*r.Float64() },
		func(r *rand.Rand, i int, _ float64) float64 {
			return r.Float64() - 1e15*float64(core.OneIf(i%1500 == 0))
		},
	}
	r := rand.New(rand.NewPCG(1, 0))
	for round := range 200 {
		points := make([]Point, 5000)
		for i := 1; i < len(points); i++ {
			length := 1 + r.Int64N(9)
			y, _ := points[i-1].Y.Plus(weights[round%len(weights)](r, i, float64(length)))
			points[i] = Point{X: points[i-1].X + length, Y: y, Vertex: i}
		}
		least := 1 + r.Int64N(1<<r.IntN(15))
		most := least + r.Int64N(1<<r.IntN(15))
		in := &core.Instance{Min: least, Max: most, Meter: core.NewMeter(context.Background(), nil)}
		got := New(in).densestInBlocks(points, points)
		work := in.Meter.Work()
		want := New(in).run(points, points)

		const fewRoundings = 1e-15
		density, best := in.Value(got.Weight, got.Length), in.Value(want.Weight, want.Length)
		fits := in.Min <= got.Length && got.Length <= in.Max
		if got.Found != want.Found || got.Found && (!fits || best-density > fewRoundings*math.Abs(best)) {
			t.Errorf("round %d: %+v, want %+v", round, got, want)
		}
		if work > 15*int64(len(points)) {
			t.Errorf("round %d: %d operations", round, work)
		}
	}
}
