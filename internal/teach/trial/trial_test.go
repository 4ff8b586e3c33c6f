package trial

import (
	"math"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"heartwood/engine"
	"heartwood/internal/dev/treetest"
	"heartwood/internal/model/document"
)

func TestMain(m *testing.M) { treetest.Main(m, 200) }

func TestTheBestAllowedChoiceIsTheOptimum(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		tree, p := treetest.Case(t, rapid.SampledFrom([]engine.Shape{engine.Subtree, engine.Path}).Draw(t, "shape"), 6)
		d, best := document.New(tree).WithProblem(p), math.Inf(-1)
		for set := range 1 << len(tree.Edges) {
			var edges []int
			for edge := range tree.Edges {
				if set>>edge&1 == 1 {
					edges = append(edges, edge)
				}
			}
			if score := Judge(d, edges); score.Fault == "" {
				best = math.Max(best, score.Value)
			}
		}
		answer, err := engine.Solve(t.Context(), tree, p)
		asGood := strings.Contains(Judge(d, answer.Edges).Against(answer), "as good")
		if err != nil || answer.Feasible == math.IsInf(best, -1) ||
			answer.Feasible && (math.Abs(best-answer.Value) > 1e-9 || !asGood) {
			t.Fatalf("the best choice has %v, and the answer is %+v (%v)", best, answer, err)
		}
	})
}

func TestAFaultIsNamed(t *testing.T) {
	p := engine.Problem{Shape: engine.Path, Min: treetest.Decimal("0.3"), Max: treetest.Decimal("0.3"), Through: "b"}
	d := document.New(treetest.Parse("a b 1 0.1, b c 1 0.2, b d 1 0, d e 1 1")).WithProblem(p)
	faults := map[string][]int{
		"":          {0, 1},
		"2 pieces":  {0, 3},
		"does at b": {0, 1, 2},
		"through b": {3},
		"too short": {0},
		"too long":  {2, 3},
	}
	for want, edges := range faults {
		if got := Judge(d, edges).Fault; !strings.Contains(got, want) || want == "" && got != "" {
			t.Errorf("%v: %q, want %q", edges, got, want)
		}
	}
}
