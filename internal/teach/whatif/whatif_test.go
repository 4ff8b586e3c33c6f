package whatif

import (
	"context"
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"heartwood/engine"
	"heartwood/internal/dev/treetest"
	"heartwood/internal/model/document"
	"heartwood/internal/teach/trial"
)

// candidates tries every set of edges.
func candidates(tree engine.Tree, problem engine.Problem) (all [][]int) {
	d := document.New(tree).WithProblem(problem)
	for set := 1; set < 1<<len(tree.Edges); set++ {
		var edges []int
		for edge := range tree.Edges {
			if set>>edge&1 == 1 {
				edges = append(edges, edge)
			}
		}
		if trial.Judge(d, edges).Fault == "" {
			all = append(all, edges)
		}
	}
	return all
}

// valueAt is a candidate's value when an edge has some weight.
func valueAt(tree engine.Tree, objective engine.Objective, edges []int, edge int, at *big.Rat) *big.Rat {
	var weights []*big.Rat
	total, length := new(big.Rat), new(big.Rat)
	for _, e := range edges {
		weight := exact(fmt.Sprint(tree.Edges[e].Weight))
		if e == edge {
			weight = at
		}
		weights = append(weights, weight)
		total.Add(total, weight)
		length.Add(length, exact(tree.Edges[e].Length.String()))
	}
	total.Add(total, exact(fmt.Sprint(document.New(tree).WeightOfEnds(edges)))) // whole numbers
	switch objective {
	case engine.Bottleneck:
		return slices.MinFunc(weights, (*big.Rat).Cmp)
	case engine.Density:
		return total.Quo(total, length)
	}
	return total
}

func randomCase(dice *rand.Rand) (engine.Tree, engine.Problem) {
	tree := treetest.Grow("random", 2+dice.IntN(7), 3, dice.Uint64())
	problem := engine.Problem{
		Shape:     []engine.Shape{engine.Subtree, engine.Path}[dice.IntN(2)],
		Objective: []engine.Objective{engine.Density, engine.Weight, engine.Bottleneck}[dice.IntN(3)],
	}
	last := len(tree.Names) - 1
	mayCycle := problem.Shape == engine.Subtree && problem.Objective != engine.Bottleneck
	withChord := engine.Tree{Names: tree.Names, Edges: append(slices.Clip(tree.Edges), engine.Edge{From: 0, To: last})}
	if mayCycle && dice.IntN(4) == 0 && withChord.ValidateFor(engine.Search) == nil {
		tree = withChord
		problem.Cycles = engine.Search
	}
	divisor := []float64{1, 10}[dice.IntN(2)]
	for edge := range tree.Edges {
		tree.Edges[edge].Weight = float64(dice.IntN(9)-2) / divisor
		tree.Edges[edge].Length = engine.NewDecimal(5*(1+dice.Int64N(5)), -1)
	}
	least := dice.Int64N(4)
	problem.Min = new(engine.NewDecimal(least, 0))
	problem.Max = new(engine.NewDecimal(least+dice.Int64N(5), 0))
	if dice.IntN(4) == 0 {
		problem.Through = tree.Names[last]
	}
	if problem.Objective != engine.Bottleneck && problem.Cycles == "" && dice.IntN(3) == 0 {
		for range tree.Names {
			tree.VertexWeights = append(tree.VertexWeights, float64(dice.IntN(5)-2))
		}
	}
	return tree, problem
}

func TestTheIntervalIsThatOfEnumeration(t *testing.T) {
	dice := rand.New(rand.NewPCG(1, 2))
	kinds := map[string]int{}
	for range 1500 {
		tree, problem := randomCase(dice)
		answer, err := engine.Solve(context.Background(), tree, problem)
		if err != nil || !answer.Feasible {
			continue
		}
		edge := dice.IntN(len(tree.Edges))
		interval, err := Find(context.Background(), tree, problem, edge, answer.Edges)
		if err != nil || !interval.Proved {
			t.Fatalf("%v, %+v: %+v, %v", tree, problem, interval, err)
		}
		all := candidates(tree, problem)
		isOptimal := func(edges []int, at *big.Rat) bool {
			own := valueAt(tree, problem.Objective, edges, edge, at)
			beats := func(rival []int) bool { return valueAt(tree, problem.Objective, rival, edge, at).Cmp(own) > 0 }
			return !slices.ContainsFunc(all, beats)
		}
		for way, end := range map[int64]*End{-1: interval.Low, 1: interval.High} {
			right := isOptimal(answer.Edges, big.NewRat(way*1e9, 1))
			if end != nil {
				beyond := new(big.Rat).Add(end.Weight, big.NewRat(way, 1e9))
				ends := isOptimal(answer.Edges, end.Weight) && !isOptimal(answer.Edges, beyond)
				right = ends && isOptimal(end.Successor, beyond)
			}
			if !right {
				t.Fatalf("%v, %+v, edge %d, shown %v: the end on side %d is %v",
					tree, problem, edge, answer.Edges, way, end)
			}
		}
		kinds[fmt.Sprint(problem.Objective, interval.Low != nil, interval.High != nil)]++
	}
	// Only for the weight can there be no interval with two ends.
	if len(kinds) != 11 {
		t.Errorf("some kinds of interval never came up: %v", kinds)
	}
}

func TestAnIntervalIsWrittenExactly(t *testing.T) {
	end := func(weight string) *End { return &End{Weight: exact(weight)} }
	for want, interval := range map[string]Interval{
		"This answer stays optimal at any weight.": {Proved: true},
		"This answer stays optimal up to a weight of −7.5.": {
			High: end("-15/2"), Proved: true,
		},
		"This answer stays optimal at weights from 2 to 22/3 ≈ 7.33.": {end("2"), end("22/3"), true},
		"This answer stays optimal only at a weight of 4.":            {end("4"), end("4"), true},
		"This answer stays optimal from a weight of about 0.081103 up.": {
			Low: end("100/1233"), Proved: true,
		},
		"Not proved. No better answer was found at any weight, but there may be one.": {},
	} {
		if got := interval.Sentence().String(); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
