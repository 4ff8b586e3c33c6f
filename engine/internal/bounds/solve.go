package bounds

import (
	"math"
	"slices"

	"heartwood/engine/internal/core"
	"heartwood/engine/step"
)

// Solve returns a best subtree for any objective, given lengths that are not negative. If its budget runs out, and
// the tables of the centroid method do not fit, the result is the best that was found, with a bound. It needs no index
// of the graph.
func Solve(in *core.Instance) (core.Result, error) {
	allowed := fullBudget.share(in.Effort)
	if allowed.states < fullBudget.states {
		return solveWithin(in, allowed) // The caller wants an answer soon, and the centroid method keeps to no budget.
	}
	return solveOrHandOver(in, allowed)
}

// solveWithin searches until a budget is spent.
func solveWithin(in *core.Instance, allowed budget) (core.Result, error) {
	if in.Min > in.Max {
		return core.Result{}, nil
	}
	if in.Objective == core.Bottleneck {
		return solveBottleneck(in, allowed), nil
	}
	weights, scale := wholeWeighting(in)
	whole := scale > 0
	s := newSearch(in, allowed, whole)
	trees := s.rootForest(weights, nil)
	if len(trees) == 0 {
		return core.Result{}, nil
	}

	largest := slices.MaxFunc(trees, bySize)
	s.report = newReporter(s, largest, scale)
	price := s.findFirstIncumbent(largest)
	if s.pruningIsFutile(largest, price) && allowed.coversCentroidMethod(in) {
		if result, answered, err := handOver(in, step.Handover{Tied: s.hasIncumbent()}); answered {
			return result, err
		}
	}

	s.report.enter(step.Proof)
	for _, tree := range trees {
		s.solve(tree, price, s.hasThrough)
	}
	result := s.result()
	if whole {
		result.Bound /= scale
	}
	return result, nil
}

// minusInf is the value of no candidate, and the weight of a length that no subtree has.
var minusInf = math.Inf(-1)

// A search is the state of one branch and bound.
type search struct {
	Incumbent
	in         *core.Instance
	hasThrough bool   // whether there is a vertex to pass through, which is then the root of the only tree
	left       budget // what has not been spent
	parts      weightParts

	// incumbentEdges is nil until there is an incumbent. It is a function, since recovering edges can take a second
	// walk, which only the last incumbent is worth.
	incumbentEdges func() []int
	openBound      float64 // the highest upper bound of the pieces that the budget left unsolved

	heuristic    bool // whether this is the search for a first incumbent, which gives up early
	rootedPieces int  // how many have gone to dynamic programming
	listFailures int  // how many of those in a row needed full tables

	scratch
	lists      [2]listWalk // one for each half of a piece, kept for their memory
	spareLists [][]state   // lists whose memory can be used again
	report     *reporter   // nil unless somebody observes
}

// scratch is memory for the linear passes, indexed by the nodes of a piece. All pieces share it, so its contents
// last only until the next pass.
type scratch struct {
	nodeProfit, edgeProfit []float64 // see relax and markSurvivors
	kept                   []bool    // whether the edge above a node stays
	lengths                []int64
	sizes                  []int32
	newIndex               []int32 // where a node goes in a piece that is being built
}

func newScratch(nodes int) scratch {
	return scratch{
		nodeProfit: make([]float64, nodes),
		edgeProfit: make([]float64, nodes),
		kept:       make([]bool, nodes),
		lengths:    make([]int64, nodes),
		sizes:      make([]int32, nodes),
		newIndex:   make([]int32, nodes),
	}
}

// newSearch returns a search without an incumbent. Whole says that all weights are whole numbers.
func newSearch(in *core.Instance, allowed budget, whole bool) *search {
	s := &search{
		Incumbent:  NewIncumbent(in, whole),
		in:         in,
		hasThrough: in.Through != core.None,
		left:       allowed,
		openBound:  minusInf,
	}
	// With equal lengths, a subtree of 3L edges has a part of at least L that is no less dense (Su, Lu and Tang, §3).
	// That part may miss a vertex to pass through.
	capped := 3*in.Min - 1
	if s.density && !s.hasThrough && capped < s.maxLength && in.EqualLengths() && in.CutsLoseNothing() {
		s.maxLength = capped
	}
	return s
}

func (s *search) hasIncumbent() bool { return s.incumbentEdges != nil }

// leaveOpen gives a piece up. Its upper bound becomes part of the result's.
func (s *search) leaveOpen(bound float64) { s.openBound = math.Max(s.openBound, bound) }

// result recovers the incumbent's edges. It may be called only once, since that uses up the checkpoints.
func (s *search) result() core.Result {
	var result core.Result
	if s.hasIncumbent() {
		result.Edges = s.incumbentEdges()
	}
	result.Unproved, result.Bound = s.Unproved(s.openBound)
	return result
}
