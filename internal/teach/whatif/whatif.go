// Package whatif finds how far one edge's weight can change before another answer takes over.
//
// Start reading at Find. It asks the solver about other weights, and so it works for every problem that the solver
// takes. lines.go has the method for density and weight, and bottleneck.go that for the smallest weight.
package whatif

import (
	"context"
	"math/big"
	"slices"

	"heartwood/engine"
	"heartwood/internal/text/words"
)

// An Interval is the weights of an edge at which some edges are optimal, ties included.
type Interval struct {
	Low, High *End // nil where there is no end
	// Proved is false if the solver left one of its answers unproved. The true interval may then be narrower.
	Proved bool
}

// An End is the last weight of an interval.
type End struct {
	Weight    *big.Rat
	Successor []int // the edges of an answer that is optimal from there on, for a while at least
}

// A direction is the way in which the weight changes.
type direction int

const (
	down direction = -1
	up   direction = 1
)

// An inquiry is about one edge and one optimal answer.
type inquiry struct {
	ctx     context.Context
	tree    engine.Tree
	problem engine.Problem
	edge    int
	shown   []int
	proved  bool
}

// Find returns the interval of an edge's weight in which the shown edges, which must be optimal, stay so.
func Find(ctx context.Context, tree engine.Tree, problem engine.Problem, edge int, shown []int) (Interval, error) {
	problem.Algorithm = engine.Auto
	q := &inquiry{ctx: ctx, tree: tree, problem: problem, edge: edge, shown: shown, proved: true}
	findEnd := q.crossing
	if problem.Objective == engine.Bottleneck {
		findEnd = q.bottleneckEnd
	}
	low, err := findEnd(down)
	if err != nil {
		return Interval{}, err
	}
	high, err := findEnd(up)
	return Interval{Low: low, High: high, Proved: q.proved}, err
}

// solve returns the best candidate when the edge has a weight, and all else is as in a tree.
// If the solver finds none in time, that is the shown one.
func (q *inquiry) solve(tree engine.Tree, weight float64) ([]int, error) {
	tree.Edges = slices.Clone(tree.Edges)
	tree.Edges[q.edge].Weight = weight
	answer, err := engine.Solve(q.ctx, tree, q.problem)
	q.proved = q.proved && answer.Exact
	if !answer.Feasible {
		return q.shown, err
	}
	return answer.Edges, err
}

// exactWeight takes a weight as the decimal that people see, so that 0.1 + 0.2 ties with 0.3.
func exactWeight(weight float64) *big.Rat { return exact(words.Exact(weight)) }

func exact(decimal string) *big.Rat {
	number, _ := new(big.Rat).SetString(decimal) // we wrote it ourselves
	return number
}
