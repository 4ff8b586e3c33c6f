package engine

import (
	"heartwood/engine/internal/bounds"
	"heartwood/engine/internal/core"
	"heartwood/engine/internal/spine"
)

// Auto's own methods, for paths and for subtrees.
var (
	arms   = algorithm{name: "arms", solve: spine.SolveAny}
	pruned = algorithm{name: "bounds", solve: bounds.Solve}
)

// Up to this many edges, and cells in a table, every method is instant. Auto then takes one that has a lesson, so that
// among equal optima the answer is the one on which the lesson ends.
const lectureEdges, lectureCells = 200, 10_000

// route chooses the algorithm for Auto.
func route(f facts, in *core.Instance) algorithm {
	// Running sums keep about 32 digits, and n additions may each lose n roundings' worth of the rest.
	sweepable := named("segment").misfit(f) == "" && f.heft*float64(f.edges)*float64(f.edges) <= 1e20*f.lightest
	switch small := f.edges <= lectureEdges; {
	case sweepable && (in.Path || !small || in.Max > lectureCells):
		return named("segment")
	case !in.Path && (small && in.Max <= lectureCells || f.heft > 1e250 || f.lightest < 1e-250):
		return named("centroid") // with such weights, a price on length could overflow
	case !in.Path:
		return pruned
	case small && named("match").misfit(f) == "":
		return named("match")
	case small && named("spine").misfit(f) == "":
		return named("spine")
	}
	return arms
}
