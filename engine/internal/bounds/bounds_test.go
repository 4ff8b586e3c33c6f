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

func TestAgainstEnumeration(t *testing.T) {
	cases := family{count: 20_000, maxEdges: 14, maxLengths: []int64{1, 4, 300, 1e9}}
	if unproved := compare(t, cases, brute.Solve, fullBudget); unproved > 0 {
		t.Errorf("%d were not proved", unproved)
	}
}

func TestAgainstTheCentroidMethod(t *testing.T) {
	cases := family{count: 1200, maxEdges: 300, maxLengths: []int64{1, 3, 20}}
	budgets := map[string]budget{
		"as shipped":         fullBudget,
		"only Pareto lists":  {states: 1 << 40},
		"mostly full tables": {cells: 1 << 40},
	}
	for name, allowed := range budgets {
		if unproved := compare(t, cases, centroid.Solve, allowed); unproved > 0 {
			t.Errorf("%s: %d were not proved", name, unproved)
		}
	}
}

func TestASpentBudgetStillGivesATrueBound(t *testing.T) {
	cases := family{count: 1500, maxEdges: 150, maxLengths: []int64{20, 100}}
	if unproved := compare(t, cases, centroid.Solve, budget{states: 300}); unproved < 100 {
		t.Errorf("the budget ran out only %d times", unproved)
	}
}

func TestVertexWeightsAgainstEnumeration(t *testing.T) {
	cases := family{count: 20_000, maxEdges: 14, maxLengths: []int64{1, 4, 300, 1e9}, weighsVertices: true}
	if unproved := compare(t, cases, brute.Solve, fullBudget); unproved > 0 {
		t.Errorf("%d were not proved", unproved)
	}
}

func TestVertexWeightsAgainstTheCentroidMethod(t *testing.T) {
	cases := family{count: 1200, maxEdges: 300, maxLengths: []int64{1, 3, 20}, weighsVertices: true}
	for _, allowed := range []budget{fullBudget, {states: 1 << 40}, {cells: 1 << 40}} {
		if unproved := compare(t, cases, centroid.Solve, allowed); unproved > 0 {
			t.Errorf("%+v: %d were not proved", allowed, unproved)
		}
	}
	if unproved := compare(t, cases, centroid.Solve, budget{states: 300}); unproved < 100 {
		t.Errorf("the budget ran out only %d times", unproved)
	}
}

// compare checks that each result is as good as the oracle's, or if it is not proved that its bound is. It returns
// how many were not proved.
func compare(t *testing.T, cases family, oracle core.Solver, allowed budget) (unproved int) {
	solve := func(in *core.Instance) (core.Result, error) { return solveWithin(in, allowed) }
	return compareSolvers(t, cases, oracle, solve, allowed != fullBudget)
}

// compareSolvers is compare for any solver. If that may stop early, a bound that ties with its value counts as a proof.
func compareSolvers(t *testing.T, cases family, oracle, solve core.Solver, stopsEarly bool) (unproved int) {
	for seed := range cases.count {
		in := cases.draw(seed)
		want, oracleErr := oracle(in)
		got, err := solve(in)
		if oracleErr != nil || err != nil {
			t.Fatalf("seed %d: %v, %v", seed, oracleErr, err)
		}
		best, bestError := valueOf(t, seed, in, want.Edges)
		value, valueError := valueOf(t, seed, in, got.Edges)
		if got.Unproved {
			unproved++
			value = got.Bound
		}
		if in.Objective == core.Bottleneck {
			bestError, valueError = 0, 0
		} else if stopsEarly && !got.Unproved {
			valueError += 64 * Margin * math.Abs(best) * float64(min(len(want.Edges), 1))
		}
		if len(want.Edges) > 0 && value < best-bestError-valueError {
			t.Fatalf("seed %d: %+v has %v, and %v has %v", seed, got, value, want.Edges, best)
		}
	}
	return unproved
}

// valueOf checks that some edges are a candidate, and returns its value and the size of its rounding error.
func valueOf(t testing.TB, seed uint64, in *core.Instance, edges []int) (value, roundingError float64) {
	if len(edges) == 0 {
		return minusInf, 0
	}
	sum := in.Still(0)
	touched := map[int]bool{}
	var absoluteSum float64
	for _, edge := range edges {
		sum = in.Then(sum, in.Across(edge, 0))
		absoluteSum += math.Abs(in.Weight[edge])
		touched[in.Ends[edge][0]] = true
		touched[in.Ends[edge][1]] = true
	}
	for v, weight := range in.VertexWeight {
		if touched[v] {
			sum.Weight += weight
			absoluteSum += math.Abs(weight)
		}
	}
	connected := len(touched) == len(edges)+1
	inWindow := in.Min <= sum.Length && sum.Length <= in.Max
	passesThrough := in.Through == core.None || touched[in.Through]
	if !connected || !inWindow || !passesThrough {
		t.Fatalf("seed %d: %v is no candidate", seed, edges)
	}
	roundingError = in.Value(absoluteSum, max(sum.Length, 1)) * float64(len(edges)) / (1 << 52)
	return in.Value(sum.Weight, sum.Length), roundingError
}

// A family is a number of random instances, one for each seed.
type family struct {
	count          uint64
	maxEdges       int
	maxLengths     []int64 // each instance takes one of these as the limit for its edges
	weighsVertices bool
	rooted         bool // whether each has a vertex to pass through, and is not for the bottleneck
}

// weightModels are the ways in which a test draws weights, among them all that could trouble a bound.
var weightModels = []func(r *rand.Rand, length int64) float64{
	func(r *rand.Rand, _ int64) float64 { return float64(r.IntN(1000)) },
	func(r *rand.Rand, _ int64) float64 { return float64(r.IntN(9) - 5) },
	func(r *rand.Rand, _ int64) float64 { return -float64(r.IntN(30)) / 10 },
	func(r *rand.Rand, _ int64) float64 { return r.NormFloat64() },
	func(_ *rand.Rand, length int64) float64 { return 50 * float64(length) },
	func(r *rand.Rand, length int64) float64 { return 50*float64(length) + float64(r.IntN(3)) },
	func(r *rand.Rand, length int64) float64 { return float64(length) * (1 + float64(r.IntN(4))/(1<<40)) },
	func(r *rand.Rand, length int64) float64 { return float64(length)*1e11 + float64(r.IntN(2)) },
	func(r *rand.Rand, _ int64) float64 { return r.Float64() * math.Pow(10, float64(r.IntN(400)-200)) },
	func(r *rand.Rand, _ int64) float64 { return oneOf(r, -1e200, 1e-200, 3e-200, 2e-200) },
	func(*rand.Rand, int64) float64 { return math.Pi },
}

func oneOf[T any](r *rand.Rand, choices ...T) T { return choices[r.IntN(len(choices))] }

// draw returns a random forest with a random problem.
func (f family) draw(seed uint64) *core.Instance {
	const twoStars = -1
	r := rand.New(rand.NewPCG(seed, 0))
	n := 2 + r.IntN(f.maxEdges)
	reach := oneOf(r, 1, 2, 6, 1<<20, twoStars) // how far before a vertex its parent may be
	drawWeight := oneOf(r, weightModels...)
	maxLength := oneOf(r, f.maxLengths...)
	zeroLengths := r.IntN(4) == 0
	in := &core.Instance{
		Objective: oneOf(r, core.Density, core.Weight, core.Bottleneck, core.Density, core.Weight),
		Through:   core.None,
		Meter:     core.NewMeter(context.Background(), nil),
	}

	var ends [][2]int
	var total int64
	for _, v := range r.Perm(n) {
		// Now and then a vertex gets no parent, which makes a forest.
		if v == 0 || len(ends) > 0 && r.IntN(2*n) == 0 {
			continue
		}
		parent := r.IntN(min(v, 2))
		length := 1 + r.Int64N(maxLength)
		if reach != twoStars {
			parent = v - 1 - r.IntN(min(v, reach))
		}
		if zeroLengths && r.IntN(3) == 0 {
			length = 0
		}
		ends = append(ends, [2]int{parent, v})
		in.Length = append(in.Length, length)
		in.Weight = append(in.Weight, drawWeight(r, length))
		total += length
	}
	in.Graph = core.NewGraph(n, ends)
	in.Index()

	in.Min = r.Int64N(total/int64(1+r.IntN(6)) + 1)
	if r.IntN(4) == 0 {
		in.Min = 0
	}
	if in.Objective == core.Density {
		in.Min = max(in.Min, 1)
	}
	windowWidth := oneOf(r, 0, 1, r.Int64N(total/3+1), total)
	in.Max = min(total, in.Min+windowWidth)
	if r.IntN(4) == 0 {
		in.Through = r.IntN(n)
	}
	if f.rooted {
		in.Through = r.IntN(n)
		in.Objective = min(in.Objective, core.Weight)
	}
	if f.weighsVertices {
		drawVertexWeights(r, in, maxLength)
	}
	return in
}

// drawVertexWeights takes them from a model of their own, in either sign. Sometimes the edges then weigh nothing.
func drawVertexWeights(r *rand.Rand, in *core.Instance, maxLength int64) {
	if in.Objective == core.Bottleneck {
		in.Objective = core.Weight
	}
	drawWeight := oneOf(r, weightModels...)
	sign := oneOf(r, 1.0, 1, -1)
	for range in.Vertices() {
		in.VertexWeight = append(in.VertexWeight, sign*drawWeight(r, 1+r.Int64N(maxLength)))
	}
	if r.IntN(3) == 0 {
		clear(in.Weight)
	}
}
