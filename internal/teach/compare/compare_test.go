package compare

import (
	"fmt"
	"testing"

	"heartwood/engine"
	"heartwood/internal/model/examples"
)

func TestACarelessRootCostsAFactorOfN(t *testing.T) {
	d := examples.All[0].Document()
	c, err := New(d.Tree(), d.Problem, func(float64) {})
	if err != nil {
		t.Fatal(err)
	}
	var names []string
	growth := map[string]float64{} // of the work for each vertex, at the last doubling
	for _, m := range c.Methods {
		names = append(names, m.Name)
		if m.Name != "brute" {
			growth[m.Name] = m.ByN[len(m.ByN)-1].Work / m.ByN[len(m.ByN)-2].Work
		}
	}
	if fmt.Sprint(names) != "[centroid careless root knapsack brute]" ||
		growth["centroid"] > 1.1 || growth[Careless] < 1.7 {
		t.Errorf("%v grow by %v", names, growth)
	}
	careless, err := engine.Solve(t.Context(), d.Tree(), d.Problem, engine.WithCarelessRoots())
	if err != nil || careless.Value != 5 || careless.Work != c.Methods[1].Work {
		t.Errorf("%+v, %v", careless, err)
	}
	if u := c.Methods[2].ByU; len(u) < 5 || u[1].At != 14 || u[len(u)-1].Work < 10*u[0].Work {
		t.Errorf("knapsack, as U grows: %v", u)
	}
}
