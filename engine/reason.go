package engine

import (
	"fmt"

	"heartwood/engine/internal/bounds"
	"heartwood/engine/internal/core"
	"heartwood/engine/internal/spine"
)

// nearestLengths finds the lengths beside a window that holds no candidate.
func nearestLengths(t Tree, f facts) func(*core.Instance) (core.Nearest, error) {
	return func(in *core.Instance) (near core.Nearest, err error) {
		if f.edges == 0 {
			return near, nil
		}
		asked := *in
		solve := spine.SolveAny
		if asked.Observer, asked.Interim = nil, nil; f.cyclic {
			solve = route(t, f, in).solve
		} else if !in.Path && f.branches {
			solve = bounds.Solve
		} else if f.Objective = Weight; named("segment").misfit(f) == "" {
			solve = named("segment").solve
		}
		// With its length for each edge's weight, the heaviest candidate below the window is the longest.
		asked.Objective, asked.Weight = core.Weight, make([]float64, f.edges)
		for i, window := range [][2]int64{{-2 * maxTotal, in.Min - 1}, {max(in.Min, in.Max+1), 2 * maxTotal}} {
			sign := float64(1 - 2*i)
			for edge, length := range in.Length {
				asked.Weight[edge] = sign * float64(length)
			}
			// Weights have fewer digits than lengths, so it takes another look to be sure.
			for asked.Min, asked.Max = window[0], window[1]; asked.Min <= asked.Max; {
				result, err := solve(&asked)
				if err != nil || result.Unproved {
					return core.Nearest{}, err
				} else if len(result.Edges) == 0 {
					break
				}
				var length int64
				for _, edge := range result.Edges {
					length += in.Length[edge]
				}
				if near.Note(in, length); max(length, -length) < 1<<50 {
					break
				} else if sign > 0 {
					asked.Min = length + 1
				} else {
					asked.Max = length - 1
				}
			}
		}
		return near, nil
	}
}

func whyNothingFits(in *core.Instance, p Problem, g grid, near core.Nearest) string {
	if len(in.Length) == 0 {
		return "There are no edges."
	}
	candidate := string(p.Shape)
	if in.Through != core.None {
		if len(in.Arcs(in.Through)) == 0 {
			return fmt.Sprintf("No edge touches %s.", p.Through)
		}
		candidate += " through " + p.Through
	}
	if near.HasBelow && near.Below == 0 && p.Objective == Density {
		if !near.HasAbove {
			return fmt.Sprintf("Every %s has length 0, and a density needs a positive length.", candidate)
		}
		near.HasBelow = false
	}

	missing := fmt.Sprintf("No %s has %s.", candidate, describeWindow(p))
	switch {
	case near.HasBelow && near.HasAbove:
		return fmt.Sprintf("%s The nearest lengths are %v and %v.", missing, g.decimal(near.Below), g.decimal(near.Above))
	case near.HasBelow:
		return fmt.Sprintf("%s The longest has length %v.", missing, g.decimal(near.Below))
	case near.HasAbove && p.Objective == Density:
		return fmt.Sprintf("%s The shortest with a density has length %v.", missing, g.decimal(near.Above))
	case near.HasAbove:
		return fmt.Sprintf("%s The shortest has length %v.", missing, g.decimal(near.Above))
	}
	return missing
}

func describeWindow(p Problem) string {
	switch {
	case p.Min == nil && p.Max == nil:
		return "any length"
	case p.Min != nil && p.Max != nil && *p.Min == *p.Max:
		return fmt.Sprintf("length %v", p.Min)
	case p.Min != nil && p.Max != nil:
		return fmt.Sprintf("a length from %v to %v", p.Min, p.Max)
	case p.Min != nil:
		return fmt.Sprintf("a length of at least %v", p.Min)
	}
	return fmt.Sprintf("a length of at most %v", p.Max)
}
