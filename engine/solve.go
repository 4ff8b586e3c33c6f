package engine

import (
	"context"
	"slices"

	"heartwood/engine/internal/core"
)

// Solve answers problem p on forest t.
//
// That nothing is feasible is an answer. An error means bad input, a problem outside the domain of
// the named algorithm, tables past the limit of 1 GB, or that ctx was cancelled. A search among cycles
// that is cancelled after its first candidate answers with the best so far, marked as not exact.
func Solve(ctx context.Context, t Tree, p Problem, options ...Option) (Answer, error) {
	return solve(ctx, t, p, newSettings(options))
}

func solve(ctx context.Context, t Tree, p Problem, settings settings) (Answer, error) {
	in, err := newInstance(t, p)
	if err != nil {
		return Answer{}, err
	}
	facts := in.survey(t, p)
	facts.pricesWanted = settings.prices
	chosen, err := choose(facts, in.Max)
	if err != nil {
		return Answer{}, err
	}

	in.apply(ctx, settings, chosen, facts)
	result, err := in.run(chosen)
	if err != nil {
		return Answer{}, in.explain(err)
	}
	work := in.Meter.Work() // Explaining why nothing fits is no part of the algorithm's work.
	if result.Infeasible() && settings.withoutReason {
		return Answer{Exact: true, Algorithm: chosen.name, Work: work}, nil
	}
	if result.Infeasible() {
		in.Index() // The reason needs the index, even if the algorithm did not.
		result.Nearest, err = in.nearestLengths(result.Nearest, facts)
		if err != nil {
			return Answer{}, in.explain(err)
		}
	}

	answer := in.answer(chosen, result)
	answer.Work = work
	// A named algorithm answers for itself, and the steps that an observer has seen must lead to the answer.
	mayReplace := facts.Algorithm == Auto && settings.observer == nil
	if err := in.settle(&answer, result, facts, mayReplace); err != nil {
		return Answer{}, err
	}
	if !answer.finite() {
		return Answer{}, errAnswerOverflows
	}
	return answer, nil
}

// Check returns the error that Solve would give for bad input or an algorithm that does not fit, without solving.
func Check(t Tree, p Problem) error {
	in, err := newInstance(t, p)
	if err != nil {
		return err
	}
	_, err = choose(in.survey(t, p), in.Max)
	return err
}

// Route returns the name that Answer.Algorithm would have, without solving. It is "" where Solve would refuse.
func Route(t Tree, p Problem) string {
	in, err := newInstance(t, p)
	if err != nil {
		return ""
	}
	chosen, err := choose(in.survey(t, p), in.Max)
	if err != nil {
		return ""
	}
	return chosen.name
}

// survey gathers the facts as the solver will meet them. The grid may have rounded a positive length to 0.
func (in instance) survey(t Tree, p Problem) facts {
	f := survey(t, p)
	if slices.Contains(in.Length, 0) {
		f.nonPositiveLength = true
	}
	return f
}

// run reports the grid, which is every algorithm's first step, and then runs the algorithm.
func (in instance) run(chosen algorithm) (core.Result, error) {
	if in.Observer != nil {
		in.Observer(in.gridStep())
	}
	if !chosen.needsNoIndex {
		in.Index()
	}
	if len(in.Ends) == 0 {
		return core.Result{}, nil
	}
	return core.Run(in.Instance, chosen.solve)
}
