package engine_test

import (
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"strconv"

	"pgregory.net/rapid"

	"heartwood/engine"
)

// This is the oracle of oracle_test.go in exact arithmetic, for weights on which float64 fails.

// A reading takes a weight for a fraction.
type reading func(weight float64) *big.Rat

func asStored(weight float64) *big.Rat { return new(big.Rat).SetFloat64(weight) }

func asWritten(weight float64) *big.Rat {
	written, _ := new(big.Rat).SetString(strconv.FormatFloat(weight, 'e', -1, 64))
	return written
}

// An exactOracle knows the true value of every candidate, under one reading of the weights.
type exactOracle struct {
	graph           engine.Tree
	problem         engine.Problem
	edges, vertices []*big.Int // the weights, times denominator
	denominator     *big.Int
}

func newExactOracle(graph engine.Tree, p engine.Problem, read reading) exactOracle {
	o := exactOracle{graph: graph, problem: p.WithDefaults(), denominator: big.NewInt(1)}
	var fractions []*big.Rat
	for _, e := range graph.Edges {
		fractions = append(fractions, read(e.Weight))
	}
	for _, weight := range graph.VertexWeights {
		fractions = append(fractions, read(weight))
	}
	for _, f := range fractions {
		shared := new(big.Int).GCD(nil, nil, o.denominator, f.Denom())
		o.denominator.Mul(o.denominator, shared.Quo(f.Denom(), shared))
	}
	var whole []*big.Int
	for _, f := range fractions {
		n := new(big.Int).Quo(o.denominator, f.Denom())
		whole = append(whole, n.Mul(n, f.Num()))
	}
	o.edges, o.vertices = whole[:len(graph.Edges)], whole[len(graph.Edges):]
	return o
}

// oracles returns one for each reading that Answer.Exact allows.
func oracles(graph engine.Tree, p engine.Problem) []exactOracle {
	all := []exactOracle{newExactOracle(graph, p, asStored)}
	written := newExactOracle(graph, p, asWritten)
	if new(big.Int).Mod(big.NewInt(1e12), written.denominator).Sign() == 0 {
		all = append(all, written)
	}
	return all
}

// total returns the weight of a candidate, or its smallest weight, times the denominator.
func (o exactOracle) total(edges []int) *big.Int {
	total := new(big.Int).Set(o.edges[edges[0]])
	for _, edge := range edges[1:] {
		if o.problem.Objective != engine.Bottleneck {
			total.Add(total, o.edges[edge])
		} else if o.edges[edge].Cmp(total) < 0 {
			total.Set(o.edges[edge])
		}
	}
	for v, weight := range o.vertices {
		touches := func(edge int) bool { return o.graph.Edges[edge].From == v || o.graph.Edges[edge].To == v }
		if slices.ContainsFunc(edges, touches) {
			total.Add(total, weight)
		}
	}
	return total
}

func (o exactOracle) valueOf(total *big.Int, tenths int64) *big.Rat {
	value := new(big.Rat).SetFrac(total, o.denominator)
	if o.problem.Objective == engine.Density {
		value.Mul(value, big.NewRat(10, tenths))
	}
	return value
}

func (o exactOracle) value(c candidate) *big.Rat { return o.valueOf(o.total(c.edges), c.tenths) }

// levels returns the best value of each length, in tenths, among the candidates that fit.
func (o exactOracle) levels(all []candidate) map[int64]*big.Rat {
	totals := map[int64]*big.Int{}
	for _, c := range all {
		if !c.fits(o.problem) {
			continue
		}
		if total := o.total(c.edges); totals[c.tenths] == nil || total.Cmp(totals[c.tenths]) > 0 {
			totals[c.tenths] = total
		}
	}
	levels := map[int64]*big.Rat{}
	for tenths, total := range totals {
		levels[tenths] = o.valueOf(total, tenths)
	}
	return levels
}

// optimum returns the best value, or nil if nothing fits.
func (o exactOracle) optimum(all []candidate) (best *big.Rat) {
	for _, value := range o.levels(all) {
		if best == nil || value.Cmp(best) > 0 {
			best = value
		}
	}
	return best
}

// promised returns the share of its value by which an exact answer on a graph may be beaten.
func promised(graph engine.Tree) float64 {
	return float64(len(graph.Edges)+len(graph.VertexWeights)) * 0x1p-44
}

// within reports whether a and b differ by no more than a share of b, and an amount.
func within(a, b *big.Rat, share, amount float64) bool {
	allowed := new(big.Rat).Abs(b)
	allowed.Mul(allowed, asStored(share)).Add(allowed, asStored(amount))
	difference := new(big.Rat).Sub(a, b)
	return difference.Abs(difference).Cmp(allowed) <= 0
}

// palettes are the sizes of weight that one awkward case draws from, with either sign.
var palettes = [][]float64{
	{1e15, 1e15, 0.05, 0.001, 0.3},
	{1e17, 1e17 + 16, 1, 2, 3},
	{1e15, 1e15 + 0.125, 1e15 + 0.25, 2e15},
	{1e9, 1e9 + 0.001, 0.001, 0.002, 0},
	{3e13, 3e13 + 1, 1e14, 1, 0},
	{1e300, 1e300, 1e150, 1, 1e-300, 0},
	{1e200, 1e100, 1e50, math.Pi, 1e-100},
	{1e-300, 3e-300, 1e-310, 5e-324, 0},
	{1, 1 + 0x1p-52, 1 - 0x1p-53, 1 + 1e-12, 2, 1e-16},
	{0.1, 0.2, 0.3, 0.30000000000000004, 1.0 / 3},
	{math.Pi, 2 * math.Pi, 3 * math.Pi, 1e6 * math.Pi},
}

// makeAwkward gives the edges of a graph extreme weights, and its vertices too if they have any.
func makeAwkward(t *rapid.T, graph engine.Tree) {
	r := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "awkward"), 0))
	palette := palettes[r.IntN(len(palettes))]
	negativeShare := []float64{0, 0.3, 0.5, 0.5, 1}[r.IntN(5)]
	draw := func() float64 {
		size := palette[r.IntN(len(palette))]
		if r.Float64() < negativeShare {
			return -size
		}
		return size
	}
	for i := range graph.Edges {
		graph.Edges[i].Weight = draw()
	}
	for v := range graph.VertexWeights {
		graph.VertexWeights[v] = draw()
	}
}

// A judge holds answers to one problem to the promises of Answer.Exact and Answer.Bound.
type judge struct {
	oracles []exactOracle
	optima  []*big.Rat // by oracle
	leeway  float64    // by which an exact answer may be beaten, besides a share of its value
}

func newJudge(graph engine.Tree, p engine.Problem, all []candidate) judge {
	j := judge{oracles: oracles(graph, p)}
	for _, o := range j.oracles {
		j.optima = append(j.optima, o.optimum(all))
	}
	return j
}

// check fails unless an answer is a candidate with true figures. If exact, it may be beaten by the given share.
func (j judge) check(t fataler, a engine.Answer, share float64) {
	t.Helper()
	stored := j.oracles[0]
	fail := func(why string) {
		t.Helper()
		t.Fatalf("%s: %+v\nthe optimum is %v\nfor %+v\non %v", why, a, j.optima[0], stored.problem, stored.graph)
	}
	if j.optima[0] == nil || !a.Feasible && a.Exact {
		if a.Feasible || j.optima[0] != nil {
			fail("it is wrong about whether anything fits")
		}
		return
	}
	c, ok := measure(stored.graph, stored.problem, a.Edges)
	if a.Feasible && (!ok || !c.fits(stored.problem)) {
		fail("it is no candidate")
	}
	if a.Feasible && !within(asStored(a.Value), stored.value(c), 0x1p-50, 5e-324) {
		fail("its edges have another value")
	}
	for i, o := range j.oracles {
		if a.Exact && a.Bound == a.Value && within(j.optima[i], o.value(c), share, j.leeway) {
			return
		}
		nearest, _ := j.optima[i].Float64()
		if !a.Exact && a.Bound >= nearest {
			return
		}
	}
	fail("it claims too much")
}
