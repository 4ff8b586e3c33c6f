// Package engine finds the densest, heaviest or widest-bottleneck part of a forest whose total
// length lies in a window.
//
// Lengths are exact decimals. Weights are float64, and sums of them round as float64 does.
// The same edges in the same order always give the same answer, however the vertices are numbered.
package engine

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"heartwood/engine/internal/core"
	"heartwood/engine/step"
)

// An Answer is the best candidate, or the reason why there is none.
type Answer struct {
	Feasible bool
	Reason   string // why nothing is feasible, as a sentence

	Value  float64 // of the objective
	Weight float64
	Length Decimal
	Edges  []int // indices into Tree.Edges, ascending

	Exact bool    // whether the answer is proved optimal, or else it is proved that nothing is feasible
	Bound float64 // no candidate has a greater value

	Algorithm string   // the one that ran; never Auto
	Work      int64    // the elementary operations that it counted
	Warnings  []string // sentences
}

// An Option lets the caller of Solve look on, or changes how it works.
type Option func(*onlookers)

type onlookers struct {
	progress func(done float64)
	observer step.Observer
	careless bool
	effort   float64
	interim  func(Answer)
}

func gather(options []Option) (looking onlookers) {
	for _, option := range options {
		option(&looking)
	}
	return looking
}

// WithProgress has report called now and then with the share of the work that is done, from 0 to 1.
func WithProgress(report func(done float64)) Option {
	return func(o *onlookers) { o.progress = report }
}

// WithObserver has the algorithm report its steps.
func WithObserver(observer step.Observer) Option {
	return func(o *onlookers) { o.observer = observer }
}

// WithCarelessRoots has the centroid method take whichever vertex of a piece comes first, in place of
// its centroid. The optimum is the same, and the work shows what the centroid is good for.
func WithCarelessRoots() Option { return func(o *onlookers) { o.careless = true } }

// WithEffort scales the work budget of Auto, after which it gives an answer that is not exact.
// The share must be positive; 1 is the usual budget.
func WithEffort(share float64) Option { return func(o *onlookers) { o.effort = share } }

// WithInterim has a search among cycles report now and then what it would answer if it were stopped.
func WithInterim(report func(Answer)) Option { return func(o *onlookers) { o.interim = report } }

// Solve answers problem p on forest t.
//
// That nothing is feasible is an answer. An error means bad input, a problem outside the domain of
// the named algorithm, tables past the limit of 1 GB, or that ctx was cancelled. A search among cycles
// that is cancelled after its first candidate answers with the best so far, marked as not exact.
func Solve(ctx context.Context, t Tree, p Problem, options ...Option) (Answer, error) {
	looking := gather(options)
	p = p.WithDefaults()
	in, g, warnings, err := instance(t, p)
	if err != nil {
		return Answer{}, err
	}
	facts := survey(t, p)
	facts.stunted = facts.stunted || slices.Contains(in.Length, 0) // by rounding
	var chosen algorithm
	if p.Algorithm == Auto {
		chosen = route(t, facts, in)
	} else {
		chosen = named(p.Algorithm)
	}
	if err := chosen.refusal(facts); err != nil {
		return Answer{}, err
	}
	in.Meter, in.Observer, in.Careless = core.NewMeter(ctx, looking.progress), looking.observer, looking.careless
	if in.Observer != nil {
		in.Observer(step.Grid{Digits: g.step, Exponent: g.exponent, Min: in.Min, Max: in.Max})
	}

	if chosen.name != pruned.name {
		in.Index()
	}
	answer := Answer{Algorithm: chosen.name, Warnings: warnings}
	if in.Effort = looking.effort; looking.interim != nil {
		in.Interim = func(result core.Result) {
			if interim := answer.with(result, in, p, g); interim.finite() {
				looking.interim(interim)
			}
		}
	}
	var result core.Result
	if len(t.Edges) > 0 {
		result, err = core.Run(in, chosen.solve)
	}
	if answer.Work = in.Meter.Work(); err == nil && len(result.Edges) == 0 && !result.Unproved {
		if in.Index(); result.Nearest == (core.Nearest{}) {
			result.Nearest, err = core.Run(in, nearestLengths(t, facts))
		}
	}
	if err != nil {
		return Answer{}, g.explain(err, in)
	}
	answer = answer.with(result, in, p, g)
	if doubt := in.Value(result.Slack, in.Min) / g.scale(in); answer.Feasible && doubt > 1e-11*math.Abs(answer.Value) && result.Slack > 1e-11*facts.lightest {
		answer.Exact, answer.Bound = false, answer.Value+doubt
		answer.Warnings = append(answer.Warnings, "The weights differ so much in size that this method's running sums lose digits. The auto method does not.")
	}
	if !answer.finite() {
		return Answer{}, errors.New("the best candidate's weight, value or bound is beyond 1.8e308, the largest number that can be kept")
	}
	return answer, nil
}

func (a Answer) finite() bool {
	return !slices.ContainsFunc([]float64{a.Value, a.Weight, a.Bound}, func(x float64) bool { return math.IsInf(x, 0) || math.IsNaN(x) })
}

// with returns the answer that a solver's result makes of a.
func (a Answer) with(result core.Result, in *core.Instance, p Problem, g grid) Answer {
	switch a.Exact = !result.Unproved; {
	case len(result.Edges) > 0:
		if a.adopt(result.Edges, in, g); result.Unproved {
			a.Bound = max(a.Value, result.Bound/g.scale(in))
		}
	case result.Unproved:
		a.Bound = result.Bound / g.scale(in)
		a.Reason = fmt.Sprintf("The search ended before it found a %s with %s. There may be one.", p.Shape, describeWindow(p))
	default:
		a.Reason = whyNothingFits(in, p, g, result.Nearest)
	}
	return a
}

// Check returns the error that Solve would give for bad input or an algorithm that does not fit, without solving.
func Check(t Tree, p Problem) error {
	p = p.WithDefaults()
	in, _, _, err := instance(t, p)
	if err != nil {
		return err
	}
	facts := survey(t, p)
	if p.Algorithm == Auto {
		return route(t, facts, in).refusal(facts)
	}
	return named(p.Algorithm).refusal(facts)
}

// explain says what to do about tables that pass the limit.
func (g grid) explain(err error, in *core.Instance) error {
	if !errors.Is(err, core.ErrTableLimit) {
		return err
	}
	return fmt.Errorf("%w: lengths are counted in steps of %v, up to %v. Lower the greatest length, or round the lengths to fewer digits",
		err, g.decimal(1), g.decimal(in.Max))
}

// scale is what a solver's value is divided by to give the user's.
func (g grid) scale(in *core.Instance) float64 {
	if in.Objective == core.Density {
		return g.decimal(1).Float()
	}
	return 1
}

// adopt derives the figures from the edges alone, so they do not depend on the algorithm's order of adding.
func (a *Answer) adopt(edges []int, in *core.Instance, g grid) {
	slices.Sort(edges)
	var units int64
	var lost float64 // Neumaier's compensation
	lightest := math.Inf(1)
	for _, e := range edges {
		weight := in.Weight[e]
		sum := a.Weight + weight
		if math.Abs(a.Weight) >= math.Abs(weight) {
			lost += (a.Weight - sum) + weight
		} else {
			lost += (weight - sum) + a.Weight
		}
		a.Weight, units, lightest = sum, units+in.Length[e], min(lightest, weight)
	}
	a.Feasible, a.Edges, a.Weight, a.Length = true, edges, a.Weight+lost, g.decimal(units)
	switch in.Objective {
	case core.Density:
		a.Value = a.Weight / a.Length.Float()
	case core.Weight:
		a.Value = a.Weight
	case core.Bottleneck:
		a.Value = lightest
	}
	a.Bound = a.Value
}
