package bounds

import (
	"math"
	"math/rand/v2"
	"testing"

	"heartwood/engine/internal/brute"
	"heartwood/engine/internal/centroid"
	"heartwood/engine/internal/core"
	"heartwood/engine/step"
)

// A rootedMethod is one of the ways to search a rooted piece. It returns the upper bound of what it leaves open.
type rootedMethod func(s *search, sub subproblem) (open float64)

// alone makes a solver of a method, for instances with a vertex to pass through. It has no tables to fall back on.
func alone(method rootedMethod) core.Solver {
	return func(in *core.Instance) (core.Result, error) {
		if in.Min > in.Max {
			return core.Result{}, nil
		}
		weights, scale := wholeWeighting(in)
		s := newSearch(in, budget{states: fullBudget.states}, scale > 0)
		for _, tree := range s.rootForest(weights, nil) {
			if sub := s.bounded(tree, 0, math.Inf(1)); sub.bound > minusInf {
				s.leaveOpen(method(s, sub))
			}
		}
		result := s.result()
		if scale > 0 {
			result.Bound /= scale
		}
		return result, nil
	}
}

// againstOracles compares a method with enumeration and with the centroid method, and counts what it leaves unproved.
func againstOracles(t *testing.T, method rootedMethod) (unproved, all int) {
	for _, weighsVertices := range []bool{false, true} {
		tiny := family{count: 2000, maxEdges: 14, maxLengths: []int64{4, 300, 1e9}}
		larger := family{count: 400, maxEdges: 120, maxLengths: []int64{3, 20, 100}}
		check := func(cases family, oracle core.Solver) {
			cases.rooted = true
			cases.weighsVertices = weighsVertices
			unproved += compareSolvers(t, cases, oracle, alone(method), true)
			all += int(cases.count)
		}
		check(tiny, brute.Solve)
		check(larger, centroid.Solve)
	}
	return unproved, all
}

func TestBranchingOnEdgesAlone(t *testing.T) {
	const branchings = 20 // more than so small a piece would get
	used := 0
	unproved, _ := againstOracles(t, func(s *search, sub subproblem) float64 {
		e := edgeSearch{search: s, branchings: branchings}
		open := e.explore(sub, maxWaitingNodes)
		used += branchings - e.branchings
		return open
	})
	if unproved > 0 || used < 1000 {
		t.Errorf("%d were not proved, after %d branchings", unproved, used)
	}
}

func TestRepairAloneGivesTrueBoundsAndMostProofs(t *testing.T) {
	unproved, all := againstOracles(t, func(s *search, sub subproblem) float64 {
		return s.repairNearMisses(sub.piece, sub.price, sub.bound, 0)
	})
	if unproved == 0 || unproved > all/4 {
		t.Errorf("%d of %d were not proved", unproved, all)
	}
}

func TestWhatTheBudgetLeavesOpenGoesToTheCentroidMethod(t *testing.T) {
	cases := family{count: 400, maxEdges: 150, maxLengths: []int64{20, 100}}
	solve := func(in *core.Instance) (core.Result, error) { return solveOrHandOver(in, budget{states: 300}) }
	if unproved := compareSolvers(t, cases, centroid.Solve, solve, true); unproved > 0 {
		t.Errorf("%d were not proved", unproved)
	}
}

// The lengths are even and the window ends at an odd one, which no price can see. The tables are too wide for the
// search, and the lists too long.
func TestSolveProvesWhateverTheCentroidMethodCan(t *testing.T) {
	const meanLength, edges = 40_000, 80
	evenLength := func(r *rand.Rand) int64 { return 2 * (1 + r.Int64N(meanLength)) }
	in := hardCase{parent: star, edges: edges, length: evenLength, max: meanLength*edges/2 + 1}.draw(1)
	for edge, length := range in.Length {
		in.Weight[edge] = math.Pi * float64(length)
	}
	spent := false
	in.Observer = func(s step.Step) {
		if handover, ok := s.(step.Handover); ok {
			spent = handover.Spent
		}
	}

	got, err := Solve(in)
	value, _ := valueOf(t, 1, in, got.Edges)
	if err != nil || got.Unproved || !spent || math.Round(value/math.Pi) != float64(in.Max-1) {
		t.Errorf("%v at %v; unproved: %v; handed over: %v", err, value/math.Pi, got.Unproved, spent)
	}
}
