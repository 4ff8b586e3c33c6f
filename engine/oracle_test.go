package engine_test

import (
	"math"
	"slices"

	"heartwood/engine"
)

// The oracle shares no code with the solvers: it tries every set of edges.

type candidate struct {
	edges  []int
	tenths int64
	weight float64
	value  float64
}

func tenths(d engine.Decimal) int64 { return int64(math.Round(d.Float() * 10)) }

// measure says whether edges have the problem's shape and vertex, whatever their length.
func measure(tree engine.Tree, p engine.Problem, edges []int) (candidate, bool) {
	c := candidate{edges: edges}
	degree := map[int]int{}
	lightest := math.Inf(1)
	for _, i := range edges {
		e := tree.Edges[i]
		degree[e.From]++
		degree[e.To]++
		c.tenths += tenths(e.Length)
		c.weight += e.Weight
		lightest = min(lightest, e.Weight)
	}
	for v, weight := range tree.VertexWeights {
		if degree[v] > 0 {
			c.weight += weight
		}
	}
	// Without a cycle, k edges are connected just when they touch k + 1 vertices.
	ok := len(degree) == len(edges)+1 && (p.Cycles != engine.Search || !closeACycle(tree, edges))
	if p.Through != "" {
		ok = ok && degree[slices.Index(tree.Names, p.Through)] > 0
	}
	for _, d := range degree {
		ok = ok && (p.Shape != engine.Path || d <= 2)
	}
	switch p.WithDefaults().Objective {
	case engine.Density:
		c.value = c.weight * 10 / float64(c.tenths)
		ok = ok && c.tenths > 0
	case engine.Weight:
		c.value = c.weight
	case engine.Bottleneck:
		c.value = lightest
	}
	return c, ok
}

func closeACycle(graph engine.Tree, edges []int) bool {
	leader := map[int]int{}
	find := func(v int) int {
		for next, led := leader[v]; led; next, led = leader[v] {
			v = next
		}
		return v
	}
	for _, i := range edges {
		from, to := find(graph.Edges[i].From), find(graph.Edges[i].To)
		if from == to {
			return true
		}
		leader[from] = to
	}
	return false
}

func (c candidate) fits(p engine.Problem) bool {
	return (p.Min == nil || c.tenths >= tenths(*p.Min)) && (p.Max == nil || c.tenths <= tenths(*p.Max))
}

// enumerate lists the candidates of every length.
func enumerate(tree engine.Tree, p engine.Problem) []candidate {
	var all []candidate
	for set := 1; set < 1<<len(tree.Edges); set++ {
		var edges []int
		for i := range tree.Edges {
			if set>>i&1 == 1 {
				edges = append(edges, i)
			}
		}
		if c, ok := measure(tree, p, edges); ok {
			all = append(all, c)
		}
	}
	return all
}

func near(a, b float64) bool { return math.Abs(a-b) <= 1e-11*max(math.Abs(a), math.Abs(b)) }

// A fataler is a *testing.T or a *rapid.T.
type fataler interface {
	Helper()
	Fatalf(format string, args ...any)
}

// checkEdges fails unless the answer's edges are a candidate with the answer's figures.
func checkEdges(t fataler, tree engine.Tree, p engine.Problem, a engine.Answer) {
	t.Helper()
	c, ok := measure(tree, p, a.Edges)
	distinct := len(slices.Compact(slices.Clone(a.Edges))) == len(a.Edges)
	if !ok || !c.fits(p) || !slices.IsSorted(a.Edges) || !distinct {
		t.Fatalf("%s: edges %v are no candidate", a.Algorithm, a.Edges)
	}
	sameFigures := near(c.value, a.Value) && near(c.weight, a.Weight) && c.tenths == tenths(a.Length)
	if !sameFigures || !a.Exact || a.Bound != a.Value {
		t.Fatalf("%s: the edges have %+v, the answer says %+v", a.Algorithm, c, a)
	}
}
