package engine

import (
	"context"

	"heartwood/engine/internal/core"
	"heartwood/engine/step"
)

// An Option lets the caller of Solve look on, or changes how it works.
type Option func(*settings)

// WithProgress has report called now and then with the share of the work that is done, from 0 to 1.
func WithProgress(report func(done float64)) Option {
	return func(s *settings) { s.progress = report }
}

// WithObserver has the algorithm report its steps. The answer is then always the one that the steps lead to:
// where rounding has misled them, Auto does not put a better one in its place.
func WithObserver(observer step.Observer) Option {
	return func(s *settings) { s.observer = observer }
}

// WithCarelessRoots has the centroid method take whichever vertex of a piece comes first, in place of
// its centroid. The optimum is the same, and the work shows what the centroid is good for.
func WithCarelessRoots() Option {
	return func(s *settings) { s.carelessRoots = true }
}

// WithSparseRows has the centroid method keep only the lengths that are reached. A small tree is then
// solved at once, however many digits its lengths have. The walk and the answer are the same, but not the
// work. An observer reads the rows with [step.Tables.Sparse].
func WithSparseRows() Option {
	return func(s *settings) { s.sparseRows = true }
}

// WithPrices has Auto find a subtree of a forest by its route "bounds", which puts a price on length, however
// small the forest is. It has no effect where the weights are too extreme for prices.
func WithPrices() Option {
	return func(s *settings) { s.prices = true }
}

// WithEffort scales the work budget of Auto, after which it gives an answer that is not exact.
// The share must be positive; 1 is the usual budget.
func WithEffort(share float64) Option {
	return func(s *settings) { s.effort = share }
}

// WithInterim has a search among cycles report now and then what it would answer if it were stopped.
// SolveTop also reports the ranking each time that it has grown.
func WithInterim(report func(Answer)) Option {
	return func(s *settings) { s.interim = report }
}

// settings are what the options have set. The zero value of each field stands for no option.
type settings struct {
	progress      func(done float64)
	observer      step.Observer
	carelessRoots bool
	prices        bool
	sparseRows    bool
	effort        float64
	interim       func(Answer)
	withoutReason bool // saves finding out why nothing is feasible
}

func newSettings(options []Option) settings {
	var s settings
	for _, option := range options {
		option(&s)
	}
	return s
}

// apply puts the context and the settings where the chosen algorithm will look for them.
func (in instance) apply(ctx context.Context, s settings, chosen algorithm, f facts) {
	in.Meter = core.NewMeter(ctx, s.progress)
	in.Observer = s.observer
	in.Careless = s.carelessRoots
	in.Sparse = s.sparseRows
	in.Effort = s.effort
	if s.interim != nil {
		in.Interim = func(result core.Result) {
			answer := in.answer(chosen, result)
			in.widenBound(&answer, result, newDoubter(in.Instance, f))
			if answer.finite() {
				s.interim(answer)
			}
		}
	}
}
