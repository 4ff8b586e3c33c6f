package engine

import (
	"errors"
	"fmt"
	"slices"

	"heartwood/engine/internal/bounds"
	"heartwood/engine/internal/brute"
	"heartwood/engine/internal/centroid"
	"heartwood/engine/internal/core"
	"heartwood/engine/internal/graph"
	"heartwood/engine/internal/knapsack"
	"heartwood/engine/internal/match"
	"heartwood/engine/internal/segment"
	"heartwood/engine/internal/spine"
	"heartwood/engine/internal/topology"
)

// algorithms is the table of all methods, and the only place that spells their names. A new method is
// a package under internal and one line here, with its name, its solver and what it needs.
//
// The order shows: Algorithms keeps it, and a refusal suggests the first method that fits.
var algorithms = []algorithm{
	{name: "centroid", solve: centroid.Solve, needs: needs{subtrees}, role: forFullTables},
	{name: "knapsack", solve: knapsack.Solve, needs: needs{subtrees, sums, anywhere, edgeWeights}},
	{
		name: "segment", solve: segment.Solve,
		needs: needs{chains, sums, positiveLengths, anywhere}, needsNoIndex: true, role: forChains,
	},
	{name: "match", solve: match.Solve, needs: needs{paths, densest, positiveLengths, anywhere}, role: forSmallPaths},
	{
		name: "topology", solve: topology.Solve,
		needs: needs{paths, densest, positiveLengths, equalLengths, anywhere, edgeWeights},
	},
	{name: "spine", solve: spine.Solve, needs: needs{paths, heaviest, anywhere}, role: forSmallPaths},
	{name: "brute", solve: brute.Solve, needs: needs{atMost(brute.MostEdges)}, takesCycles: true, role: forFewEdges},

	{name: "arms", solve: spine.SolveAny, autoOnly: true, needsNoIndex: true, role: forPaths},
	{name: "bounds", solve: bounds.Solve, autoOnly: true, needsNoIndex: true, role: forSubtrees},
	{
		name: "search", solve: searchAmongCycles,
		needs: needs{edgeWeights}, autoOnly: true, takesCycles: true, role: forCycles,
	},
}

// An algorithm is a line of the table. All fields after the first two may be left out.
type algorithm struct {
	name  string
	solve core.Solver
	needs needs // what it asks of the input and the problem; see needs.go
	role  role  // what Auto takes it for, if anything; see auto.go

	takesCycles  bool // whether its input may be any graph, and not only a forest
	needsNoIndex bool // whether it can do without Graph.Index, which is worth saving on a large tree
	autoOnly     bool // whether it is one of Auto's own routes, which a Problem cannot name
}

// searchAmongCycles starts the search from the heaviest spanning forest, so that its answer is never
// worse than that on Tree.Span.
func searchAmongCycles(in *core.Instance) (core.Result, error) {
	return graph.Solve(in, in.SpanningForest())
}

// nameable returns the algorithms that a Problem may name.
func nameable() []algorithm {
	return slices.DeleteFunc(slices.Clone(algorithms), func(a algorithm) bool { return a.autoOnly })
}

// Algorithms lists the names that Problem.Algorithm accepts besides Auto.
func Algorithms() []string {
	var names []string
	for _, a := range nameable() {
		names = append(names, a.name)
	}
	return slices.Clip(names)
}

// Misfits says, for each algorithm that cannot answer p on t, why not: "needs equal lengths".
func Misfits(t Tree, p Problem) map[string]string {
	facts := survey(t, p)
	misfits := map[string]string{}
	for _, a := range nameable() {
		if why := a.misfit(facts); why != "" {
			misfits[a.name] = why
		}
	}
	return misfits
}

// choose returns the algorithm for a valid problem, and an error if that algorithm cannot answer it.
// The window ends at maxLength units of the grid.
func choose(f facts, maxLength int64) (algorithm, error) {
	if f.Algorithm == Auto {
		preferred := route(f, maxLength).algorithm(f)
		return preferred, preferred.refusal(f)
	}
	named := algorithms[slices.IndexFunc(algorithms, func(a algorithm) bool { return a.name == f.Algorithm })]
	return named, named.refusal(f)
}

// misfit says why an algorithm cannot answer a problem, or returns "" if it can.
func (a algorithm) misfit(f facts) string {
	if f.cyclic && !a.takesCycles {
		return "needs a forest, without cycles"
	}
	if f.weighsVertices && f.Objective == Bottleneck {
		return "cannot find a bottleneck with weights on vertices"
	}
	return a.needs.firstUnmet(f)
}

func (a algorithm) fits(f facts) bool { return a.misfit(f) == "" }

var (
	errProblemWithCycles = errors.New("with cycles, only the densest and the heaviest subtree can be found: " +
		"ask for one of those, or solve on a spanning forest")
	// MaxEdges weights of this size stay below mostPriceable together.
	errWeightsWithCycles  = errors.New("with cycles, the size of each weight must be 0 or from 1e-250 to 1e240")
	errVerticesWithCycles = fmt.Errorf("the search among cycles cannot count weights on vertices beyond %d edges: "+
		"solve on a spanning forest, or leave those weights out", brute.MostEdges)
)

// refusal returns nil if an algorithm can answer a problem, and otherwise an error that says what to do.
func (a algorithm) refusal(f facts) error {
	switch {
	case f.cyclic && (f.Shape != Subtree || f.Objective == Bottleneck):
		return errProblemWithCycles
	case a.role == forCycles && !a.fits(f):
		return errVerticesWithCycles
	case a.role == forCycles && f.extremeWeights():
		return errWeightsWithCycles
	case !a.fits(f):
		return fmt.Errorf("the %s method %s: use %s", a.name, a.misfit(f), suggestion(f))
	}
	return nil
}

// suggestion names what a problem could ask for in place of an algorithm that does not fit.
func suggestion(f facts) string {
	for _, a := range nameable() {
		if a.fits(f) {
			return a.name + " or " + Auto
		}
	}
	return Auto
}
