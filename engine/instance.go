package engine

import (
	"errors"
	"fmt"
	"math"

	"heartwood/engine/internal/core"
	"heartwood/engine/step"
)

// largestFloat is math.MaxFloat64, as error messages put it.
const largestFloat = "1.8e308, the largest number that can be kept"

// An instance is a problem on a tree as the solvers see it, in whole numbers, together with what it
// takes to put their results back into the user's terms.
type instance struct {
	*core.Instance
	problem  Problem // with its defaults
	grid     grid
	warnings []string
}

// newInstance checks a problem against its tree and restates both in whole numbers.
func newInstance(t Tree, p Problem) (instance, error) {
	p = p.WithDefaults()
	if err := errors.Join(t.ValidateFor(p.Cycles), p.Validate()); err != nil {
		return instance{}, err
	}
	through, err := t.vertexNamed(p.Through)
	if err != nil {
		return instance{}, err
	}
	weights, err := checkedWeights(t, p)
	if err != nil {
		return instance{}, err
	}

	grid, lengths, rounded := fitGrid(t.Edges)
	least, most := grid.window(p, lengths)
	in := instance{problem: p, grid: grid}
	in.Instance = &core.Instance{
		Graph:          t.graph(),
		Weight:         weights,
		Length:         lengths,
		SpanningForest: t.Span,
		Path:           p.Shape == Path,
		Objective:      p.Objective.forSolvers(),
		Min:            least,
		Max:            most,
		Through:        through,
	}
	if t.weighsVertices() {
		in.VertexWeight = t.VertexWeights
	}
	if rounded {
		in.warnings = []string{grid.roundingWarning()}
	}
	return in, nil
}

var errBottleneckOfVertices = errors.New("the bottleneck objective cannot count weights on vertices: " +
	"ask for density or weight, or leave those weights out")

// checkedWeights lists the weights by edge, or returns an error if the tree does not suit the problem.
func checkedWeights(t Tree, p Problem) ([]float64, error) {
	if p.Objective == Bottleneck && t.weighsVertices() {
		return nil, errBottleneckOfVertices
	}
	heaviestPath := p.Shape == Path && p.Objective == Weight
	weights := make([]float64, len(t.Edges))
	var totalMagnitude float64
	for i := range t.Edges {
		e := &t.Edges[i]
		if e.Length.digits < 0 && !heaviestPath {
			const format = "the length of %s is %v, and a negative length is allowed only for the heaviest path"
			return nil, fmt.Errorf(format, t.edgeName(i), e.Length)
		}
		weights[i] = e.Weight
		totalMagnitude += math.Abs(e.Weight)
	}
	for _, weight := range t.VertexWeights {
		totalMagnitude += math.Abs(weight)
	}
	if math.IsInf(totalMagnitude, 0) && p.Objective != Bottleneck {
		return nil, errors.New("the weights add up to more than " + largestFloat)
	}
	return weights, nil
}

// forSolvers returns the solvers' name for a valid objective.
func (o Objective) forSolvers() core.Objective {
	switch o {
	case Weight:
		return core.Weight
	case Bottleneck:
		return core.Bottleneck
	default:
		return core.Density
	}
}

// gridStep tells an observer how to read the lengths in the steps that follow.
func (in instance) gridStep() step.Grid {
	return step.Grid{Digits: in.grid.digits, Exponent: in.grid.exponent, Min: in.Min, Max: in.Max}
}

// userValue converts a solver's value of the objective. A solver's density is per unit of the grid.
func (in instance) userValue(value float64) float64 {
	if in.Objective == core.Density {
		return value / in.grid.unit().Float()
	}
	return value
}

// explain adds what to do about tables that pass the limit. It returns any other error as it is.
func (in instance) explain(err error) error {
	if !errors.Is(err, core.ErrTableLimit) {
		return err
	}
	const advice = "Lower the greatest length, or round the lengths to fewer digits"
	unit := in.grid.unit()
	greatest := in.grid.decimal(in.Max)
	return fmt.Errorf("%w: lengths are counted in steps of %v, up to %v. %s", err, unit, greatest, advice)
}
