package engine

import (
	"fmt"

	"heartwood/engine/internal/core"
)

// whyNothingWasFound is the Reason of a search that has neither a candidate nor a proof that there is none.
func (in instance) whyNothingWasFound() string {
	const format = "The search ended before it found a %s with %s. There may be one."
	return fmt.Sprintf(format, in.problem.Shape, describeWindow(in.problem))
}

// whyNothingFits is the Reason of a problem that is proved to have no candidate.
func (in instance) whyNothingFits(nearest core.Nearest) string {
	p := in.problem
	if len(in.Ends) == 0 {
		return "There are no edges."
	}
	candidate := string(p.Shape)
	if in.Through != core.None {
		if len(in.Arcs(in.Through)) == 0 {
			return fmt.Sprintf("No edge touches %s.", p.Through)
		}
		candidate += " through " + p.Through
	}
	if p.Objective == Density && nearest.HasBelow && nearest.Below == 0 {
		if !nearest.HasAbove {
			return fmt.Sprintf("Every %s has length 0, and a density needs a positive length.", candidate)
		}
		nearest.HasBelow = false // No window would make a candidate of length 0 feasible.
	}

	missing := fmt.Sprintf("No %s has %s.", candidate, describeWindow(p))
	below := in.grid.decimal(nearest.Below)
	above := in.grid.decimal(nearest.Above)
	switch {
	case nearest.HasBelow && nearest.HasAbove:
		return fmt.Sprintf("%s The nearest lengths are %v and %v.", missing, below, above)
	case nearest.HasBelow:
		return fmt.Sprintf("%s The longest has length %v.", missing, below)
	case nearest.HasAbove && p.Objective == Density:
		return fmt.Sprintf("%s The shortest with a density has length %v.", missing, above)
	case nearest.HasAbove:
		return fmt.Sprintf("%s The shortest has length %v.", missing, above)
	default:
		return missing
	}
}

// describeWindow puts the bounds into words that can follow "has" or "with".
func describeWindow(p Problem) string {
	switch {
	case p.Min == nil && p.Max == nil:
		return "any length"
	case p.Max == nil:
		return fmt.Sprintf("a length of at least %v", p.Min)
	case p.Min == nil:
		return fmt.Sprintf("a length of at most %v", p.Max)
	case *p.Min == *p.Max:
		return fmt.Sprintf("length %v", p.Min)
	default:
		return fmt.Sprintf("a length from %v to %v", p.Min, p.Max)
	}
}
