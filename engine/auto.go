package engine

import (
	"heartwood/engine/internal/core"
	"heartwood/engine/internal/spine"
)

// arms is Auto's own method for paths.
var arms = algorithm{name: "arms", solve: spine.SolveAny}

// Up to this many edges every method is instant. Auto then takes one that has a lesson, so that
// among equal optima the answer is the one on which the lesson ends.
const lectureEdges = 200

// route chooses the algorithm for Auto.
func route(f facts, in *core.Instance) algorithm {
	// Running sums keep about 32 digits, and n additions may each lose n roundings' worth of the rest.
	sweepable := named("segment").misfit(f) == "" && f.heft*float64(f.edges)*float64(f.edges) <= 1e20*f.lightest
	switch small := f.edges <= lectureEdges; {
	case sweepable && (in.Path || !small || in.Max > 1000):
		return named("segment")
	case !in.Path:
		return named("centroid")
	case small && named("match").misfit(f) == "":
		return named("match")
	case small && named("spine").misfit(f) == "":
		return named("spine")
	}
	return arms
}
