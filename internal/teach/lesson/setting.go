package lesson

import (
	"context"
	"math"

	"heartwood/engine"
	"heartwood/engine/step"
	"heartwood/internal/model/document"
	"heartwood/internal/picture"
)

// A Setting is what a lesson is made from: the document, and what the solver reported on it.
type Setting struct {
	Doc     *document.Document
	Problem engine.Problem  // the document's, with its defaults spelled out
	Whole   *picture.Figure // the document as the user sees it

	Answer engine.Answer
	Grid   step.Grid
	Steps  []step.Step // but for the grid

	StandsIn bool // whether the lesson stands in for one that would take too long

	ctx      context.Context
	progress func(done float64)
}

func newSetting(ctx context.Context, whole *picture.Figure, progress func(done float64)) *Setting {
	return &Setting{
		Doc:      whole.Doc,
		Problem:  whole.Doc.Problem.WithDefaults(),
		Whole:    whole,
		ctx:      ctx,
		progress: progress,
	}
}

// Pause gives the page a turn. Long work calls it now and then.
func (s *Setting) Pause() { s.progress(1) }

// Solve answers a problem on the side, and leaves the setting as it is.
func (s *Setting) Solve(tree engine.Tree, problem engine.Problem, options ...engine.Option) (engine.Answer, error) {
	return engine.Solve(s.ctx, tree, problem, append(options, engine.WithProgress(s.progress))...)
}

// Observe solves a problem, and keeps its answer and its steps.
func (s *Setting) Observe(tree engine.Tree, problem engine.Problem, options ...engine.Option) (err error) {
	s.Steps = nil
	observer := engine.WithObserver(func(reported step.Step) {
		if grid, isGrid := reported.(step.Grid); isGrid {
			s.Grid = grid
		} else {
			s.Steps = append(s.Steps, reported)
		}
	})
	s.Answer, err = s.Solve(tree, problem, append(options, observer)...)
	return err
}

// ObserveMethod is Observe for the document's own problem, solved by the given method.
func (s *Setting) ObserveMethod(method string, options ...engine.Option) error {
	problem := s.Problem
	problem.Algorithm = method
	return s.Observe(s.Doc.Tree(), problem, options...)
}

// Within runs some solving, and cancels it after about so many million operations.
func (s *Setting) Within(millions int, solve func() error) error {
	ctx, progress := s.ctx, s.progress
	defer func() { s.ctx, s.progress = ctx, progress }()
	limited, cancel := context.WithCancel(ctx)
	defer cancel()
	s.ctx = limited
	s.progress = func(float64) {
		millions--
		if millions == 0 {
			cancel()
		}
		progress(0)
	}
	return solve()
}

// StepsOf returns the reported steps of one type.
func StepsOf[T step.Step](s *Setting) []T {
	var all []T
	for _, reported := range s.Steps {
		if wanted, is := reported.(T); is {
			all = append(all, wanted)
		}
	}
	return all
}

// Decimal returns the length that a count of the grid's unit stands for.
func (s *Setting) Decimal(units int64) engine.Decimal {
	return engine.NewDecimal(units*s.Grid.Digits, s.Grid.Exponent)
}

// Unit returns the length in which the solver counts.
func (s *Setting) Unit() float64 { return s.Decimal(1).Float() }

// Units returns the total length of some edges, counted in the grid's unit.
func (s *Setting) Units(edges ...int) (units int64) {
	unit := s.Unit()
	for _, edge := range edges {
		units += int64(math.Round(s.Doc.Edges[edge].Length.Float() / unit))
	}
	return units
}

// Entry returns the total weight of some edges and their vertices, or for the bottleneck objective the smallest.
func (s *Setting) Entry(edges ...int) float64 {
	total, smallest := 0.0, math.Inf(1)
	for _, edge := range edges {
		total += s.Doc.Edges[edge].Weight
		smallest = math.Min(smallest, s.Doc.Edges[edge].Weight)
	}
	if s.Problem.Objective == engine.Bottleneck {
		return smallest
	}
	return total + s.Doc.WeightOfEnds(edges)
}

// Fits reports whether a length lies in the window.
func (s *Setting) Fits(units int64) bool { return s.Grid.Min <= units && units <= s.Grid.Max }

// Value is the objective for a table's entry.
func (s *Setting) Value(entry float64, units int64) float64 {
	if s.Problem.Objective == engine.Density {
		return entry / s.Decimal(units).Float()
	}
	return entry
}

// EndsOf says of each vertex whether one of some edges ends there.
func (s *Setting) EndsOf(edges []int) []bool {
	ends := make([]bool, len(s.Doc.Vertices))
	for _, edge := range edges {
		ends[s.Doc.Edges[edge].From] = true
		ends[s.Doc.Edges[edge].To] = true
	}
	return ends
}

// mostDetailed is the most vertices for which a lesson dwells on every part.
const mostDetailed = 64

// Small reports whether the tree is small enough for a lesson to dwell on every part.
func (s *Setting) Small() bool { return len(s.Doc.Vertices) <= mostDetailed }
