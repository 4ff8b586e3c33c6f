package engine

import (
	"heartwood/engine/internal/bounds"
	"heartwood/engine/internal/core"
	"heartwood/engine/internal/graph"
	"heartwood/engine/internal/spine"
)

// Auto's own methods, for paths and for subtrees.
var (
	arms   = algorithm{name: "arms", solve: spine.SolveAny}
	pruned = algorithm{name: "bounds", solve: bounds.Solve}
)

// searchName is that of its method for graphs with cycles.
const searchName = "search"

// Up to this many edges, and cells in a table, every method is instant. Auto then takes one that has a lesson, so that
// among equal optima the answer is the one on which the lesson ends.
const lectureEdges, lectureCells = 200, 10_000

// route chooses the algorithm for Auto.
func route(t Tree, f facts, in *core.Instance) algorithm {
	if f.cyclic {
		return algorithm{name: searchName, solve: func(in *core.Instance) (core.Result, error) { return graph.Solve(in, t.Span()) }}
	}
	// Running sums keep about 32 digits, and n additions may each lose n roundings' worth of the rest.
	sweepable := named("segment").misfit(f) == "" && f.heft*float64(f.edges)*float64(f.edges) <= 1e20*f.lightest
	switch small := f.edges <= lectureEdges; {
	case sweepable && (in.Path || !small || in.Max > lectureCells):
		return named("segment")
	case !in.Path && f.extreme() && in.Max > lectureCells && named("brute").misfit(f) == "":
		return named("brute")
	case !in.Path && (small && in.Max <= lectureCells || f.extreme()):
		return named("centroid")
	case !in.Path:
		return pruned
	case small && named("match").misfit(f) == "":
		return named("match")
	case small && named("spine").misfit(f) == "":
		return named("spine")
	}
	return arms
}
