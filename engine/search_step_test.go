package engine_test

import (
	"math"
	"reflect"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"heartwood/engine"
	"heartwood/engine/step"
)

// A reportedSearch is what an observer has heard of a search among cycles.
type reportedSearch struct {
	unit        float64
	roots       []int
	subproblems []step.Subproblem
}

func observeSearch(t *rapid.T, graph engine.Tree, p engine.Problem) (r reportedSearch) {
	observed, err := engine.Solve(t.Context(), graph, p, engine.WithObserver(func(s step.Step) {
		switch s := s.(type) {
		case step.Grid:
			r.unit = engine.NewDecimal(s.Digits, s.Exponent).Float()
		case step.Roots:
			r.roots = s.Vertices
		case step.Subproblem:
			r.subproblems = append(r.subproblems, s)
		}
	}))
	alone, _ := engine.Solve(t.Context(), graph, p)
	rounds := slices.ContainsFunc(graph.Edges, func(e engine.Edge) bool { return math.Mod(e.Weight, 0.25) != 0 })
	if rounds && near(observed.Value, alone.Value) {
		// Alone, exact arithmetic may have settled a tie in the last digit.
		alone.Edges, alone.Length, alone.Weight = observed.Edges, observed.Length, observed.Weight
		alone.Value, alone.Bound = observed.Value, observed.Bound
	}
	if err != nil || !reflect.DeepEqual(observed, alone) {
		t.Fatalf("observed it gives %+v (%v), and alone %+v", observed, err, alone)
	}
	return r
}

func TestTheSearchReportsBoundsThatAddUpAndHold(t *testing.T) {
	const mostEdgesTried = 8
	verdicts := map[step.Verdict]int{}
	rapid.Check(t, func(t *rapid.T) {
		graph, p := networkCase(t)
		r := observeSearch(t, graph, p)
		for _, sub := range r.subproblems {
			verdicts[sub.Verdict]++
			ascent := sub.Open()
			r.checkParent(t, sub, ascent)
			if sub.Verdict == step.OutOfReach {
				continue
			}
			if closed := sub.Verdict == step.Closed; sub.Profit != sub.Needed && closed != (sub.Profit < sub.Needed) {
				t.Fatalf("%+v has the wrong verdict", sub)
			}
			if len(ascent.InReach) <= mostEdgesTried {
				r.checkBound(t, graph, sub, ascent)
			}
		}
	})
	for verdict := range step.GivenUp {
		if verdicts[verdict] == 0 {
			t.Errorf("the verdict %d never came up", verdict)
		}
	}
}

// checkParent wants a subproblem to differ from its parent by the parent's decision alone.
func (r reportedSearch) checkParent(t *rapid.T, sub step.Subproblem, got step.Ascent) {
	var want step.Ascent
	if sub.Parent >= 0 {
		parent := r.subproblems[sub.Parent]
		want = parent.Open()
		switch {
		case sub.Takes:
			want.Taken = append(want.Taken, parent.Edge)
		case parent.Verdict == step.Forked:
			want.RuledOut = append(want.RuledOut, parent.Edge)
		default:
			want.RuledOut = append(want.RuledOut, parent.Excluded...)
		}
	}
	if !slices.Equal(got.Taken, want.Taken) || !slices.Equal(got.RuledOut, want.RuledOut) {
		t.Fatalf("%+v has %+v, want %+v", sub, got, want)
	}
	if !slices.Contains(r.roots, sub.Root) {
		t.Fatalf("%d is not among the roots %v", sub.Root, r.roots)
	}
}

// checkBound adds up a bound's working, and holds it against every subtree in reach.
func (r reportedSearch) checkBound(t *rapid.T, graph engine.Tree, sub step.Subproblem, ascent step.Ascent) {
	profitOf := func(edges []int) (profit float64) {
		for _, edge := range edges {
			profit += graph.Edges[edge].Weight - sub.Price*graph.Edges[edge].Length.Float()/r.unit
		}
		return profit
	}
	doubt := 0.0
	for _, e := range graph.Edges {
		doubt += 1e-11 * (math.Abs(e.Weight) + math.Abs(sub.Price)*e.Length.Float()/r.unit)
	}

	total := profitOf(ascent.Taken)
	for _, cluster := range ascent.Clusters {
		total += profitOf(cluster.Edges) - cluster.Paid
	}
	if math.Abs(total-sub.Profit) > doubt {
		t.Fatalf("%+v adds up to %v, and the bound is %v", ascent, total, sub.Profit)
	}

	throughRoot := engine.Problem{Through: graph.Names[sub.Root]}
	for set := 1; set < 1<<len(ascent.InReach); set++ {
		edges := slices.Clone(ascent.Taken)
		shortfall := 0.0
		for i, e := range ascent.InReach {
			if set>>i&1 == 1 {
				edges = append(edges, e.Edge)
				shortfall = max(shortfall, e.Shortfall)
			}
		}
		tooRich := profitOf(edges) > sub.Profit-shortfall+doubt
		if tooRich && isCandidate(graph, throughRoot, engine.Answer{Edges: edges}) {
			t.Fatalf("%v has the profit %v, and the bound is %v less %v", edges, profitOf(edges), sub.Profit, shortfall)
		}
	}
}
