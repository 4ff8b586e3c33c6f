package bounds

import (
	"context"
	"math"
	"math/rand/v2"
	"testing"

	"heartwood/engine/internal/brute"
	"heartwood/engine/internal/centroid"
	"heartwood/engine/internal/core"
)

// weighings are the ways in which a test draws weights, among them all that could trouble a bound.
var weighings = []func(r *rand.Rand, length int64) float64{
	func(r *rand.Rand, _ int64) float64 { return float64(r.IntN(1000)) },
	func(r *rand.Rand, _ int64) float64 { return float64(r.IntN(9) - 5) },
	func(r *rand.Rand, _ int64) float64 { return -float64(r.IntN(30)) / 10 },
	func(r *rand.Rand, _ int64) float64 { return r.NormFloat64() },
	func(_ *rand.Rand, length int64) float64 { return 50 * float64(length) },
	func(r *rand.Rand, length int64) float64 { return 50*float64(length) + float64(r.IntN(3)) },
	func(r *rand.Rand, length int64) float64 { return float64(length) * (1 + float64(r.IntN(4))/(1<<40)) },
	func(r *rand.Rand, length int64) float64 { return float64(length)*1e11 + float64(r.IntN(2)) },
	func(r *rand.Rand, _ int64) float64 { return r.Float64() * math.Pow(10, float64(r.IntN(400)-200)) },
	func(r *rand.Rand, _ int64) float64 { return []float64{-1e200, 1e-200, 3e-200, 2e-200}[r.IntN(4)] },
	func(*rand.Rand, int64) float64 { return math.Pi },
}

func draw(seed uint64, mostEdges int, longest []int64) *core.Instance {
	r := rand.New(rand.NewPCG(seed, 0))
	n, reach, weigh, limit, zeros := 2+r.IntN(mostEdges), []int{1, 2, 6, 1 << 20, -1}[r.IntN(5)], weighings[r.IntN(len(weighings))], longest[r.IntN(len(longest))], r.IntN(4) == 0
	in := &core.Instance{Objective: core.Objective(r.IntN(5) % 3), Through: core.None, Meter: core.NewMeter(context.Background(), nil)}
	var ends [][2]int
	var total int64
	for _, v := range r.Perm(n) {
		if v > 0 && (len(ends) == 0 || r.IntN(2*n) > 0) {
			parent, length := r.IntN(min(v, 2)), 1+r.Int64N(limit)
			if reach > 0 {
				parent = v - 1 - r.IntN(min(v, reach))
			}
			if zeros && r.IntN(3) == 0 {
				length = 0
			}
			ends, in.Length, in.Weight, total = append(ends, [2]int{parent, v}), append(in.Length, length), append(in.Weight, weigh(r, length)), total+length
		}
	}
	in.Graph, in.Min = core.NewGraph(n, ends), r.Int64N(total/int64(1+r.IntN(6))+1)*int64(min(r.IntN(4), 1))
	if in.Objective == core.Density {
		in.Min = max(in.Min, 1)
	}
	if in.Max = min(total, in.Min+[]int64{0, 1, r.Int64N(total/3 + 1), total}[r.IntN(4)]); r.IntN(4) == 0 {
		in.Through = r.IntN(n)
	}
	in.Index()
	return in
}

// valueOf checks that some edges are a candidate, and returns its value and the size of its rounding error.
func valueOf(t *testing.T, seed uint64, in *core.Instance, edges []int) (value, doubt float64) {
	if len(edges) == 0 {
		return nothing, 0
	}
	sum, touched, heft := in.Still(0), map[int]bool{}, 0.0
	for _, edge := range edges {
		sum, heft = in.Then(sum, in.Across(edge, 0)), heft+math.Abs(in.Weight[edge])
		touched[in.Ends[edge][0]], touched[in.Ends[edge][1]] = true, true
	}
	if len(touched) != len(edges)+1 || sum.Length < in.Min || sum.Length > in.Max || in.Through != core.None && !touched[in.Through] {
		t.Fatalf("seed %d: %v is no candidate", seed, edges)
	}
	return in.Value(sum.Weight, sum.Length), in.Value(heft, max(sum.Length, 1)) * float64(len(edges)) / (1 << 52)
}

// pit returns how many results were not proved.
func pit(t *testing.T, cases uint64, mostEdges int, longest []int64, oracle core.Solver, allowance Allowance) (unproved int) {
	for seed := range cases {
		in := draw(seed, mostEdges, longest)
		want, err := oracle(in)
		got, err2 := allowance.Solve(in)
		if err != nil || err2 != nil {
			t.Fatalf("seed %d: %v, %v", seed, err, err2)
		}
		best, doubt := valueOf(t, seed, in, want.Edges)
		value, own := valueOf(t, seed, in, got.Edges)
		if got.Unproved {
			unproved, value = unproved+1, got.Bound
		}
		if in.Objective == core.Bottleneck {
			doubt, own = 0, 0
		} else if allowance != Budget && !got.Unproved {
			own += 64 * Slack * math.Abs(best) * float64(min(len(want.Edges), 1))
		}
		if len(want.Edges) > 0 && value < best-doubt-own {
			t.Fatalf("seed %d: %+v has %v, and %v has %v", seed, got, value, want.Edges, best)
		}
	}
	return unproved
}

func TestAgainstEnumeration(t *testing.T) {
	if unproved := pit(t, 20_000, 14, []int64{1, 4, 300, 1e9}, brute.Solve, Budget); unproved > 0 {
		t.Errorf("%d were not proved", unproved)
	}
}

func TestAgainstTheCentroidMethod(t *testing.T) {
	for name, allowance := range map[string]Allowance{"as shipped": Budget, "only sparse tables": {States: 1 << 40}, "mostly full tables": {Cells: 1 << 40}} {
		if unproved := pit(t, 1200, 300, []int64{1, 3, 20}, centroid.Solve, allowance); unproved > 0 {
			t.Errorf("%s: %d were not proved", name, unproved)
		}
	}
}

func TestASpentBudgetStillGivesATrueBound(t *testing.T) {
	if unproved := pit(t, 1500, 150, []int64{20, 100}, centroid.Solve, Allowance{States: 300}); unproved < 100 {
		t.Errorf("the budget ran out only %d times", unproved)
	}
}
