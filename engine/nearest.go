package engine

import "heartwood/engine/internal/core"

// nearestLengths returns the lengths beside a window that holds no candidate. Unless the algorithm has
// noted them on its way, it searches each side, and finds none if a search runs out of its budget.
//
// With its length for each edge's weight, the heaviest candidate below the window is the longest.
// With the negative of its length, the heaviest candidate above the window is the shortest.
func (in instance) nearestLengths(noted core.Nearest, f facts) (core.Nearest, error) {
	if noted != (core.Nearest{}) {
		return noted, nil
	}
	f.Objective = Weight
	f.weighsVertices = false
	solve := nearestRoute(f).algorithm(f).solve
	below := side{least: -beyondReach, most: in.Min - 1, sign: +1}
	above := side{least: max(in.Min, in.Max+1), most: beyondReach, sign: -1}

	return core.Run(in.Instance, func(*core.Instance) (core.Nearest, error) {
		var nearest core.Nearest
		if f.edges == 0 {
			return nearest, nil
		}
		for _, s := range []side{below, above} {
			proved, err := in.searchSide(s, solve, &nearest)
			if err != nil || !proved {
				return core.Nearest{}, err
			}
		}
		return nearest, nil
	})
}

// nearestRoute chooses among the algorithms that need no table as wide as the window, since the
// windows of nearestLengths have no end.
func nearestRoute(f facts) role {
	switch {
	case f.cyclic:
		return forCycles
	case f.Shape == Subtree && f.branches:
		return forSubtrees
	case forChains.fits(f):
		return forChains
	default:
		return forPaths // Without branches, every subtree is a path.
	}
}

// A side is all lengths below the window, or all above it.
type side struct {
	least, most int64
	sign        float64 // +1 if longer is nearer to the window, and −1 if shorter is
}

// exactAsWeight is a size below which sums of lengths are safe in a float64, which holds 53 bits.
const exactAsWeight = 1 << 50

// searchSide notes the nearest length on one side, and reports whether it is proved to be the nearest.
func (in instance) searchSide(s side, solve core.Solver, nearest *core.Nearest) (proved bool, err error) {
	question := in.heaviestOn(s)
	for question.Min <= question.Max {
		result, err := solve(question)
		if err != nil || result.Unproved {
			return false, err
		}
		if len(result.Edges) == 0 {
			break
		}
		length := in.lengthOf(result.Edges)
		nearest.Note(in.Instance, length)
		if abs(length) < exactAsWeight {
			break
		}
		// Weights have fewer digits than lengths, so it takes another look to be sure.
		if s.sign > 0 {
			question.Min = length + 1
		} else {
			question.Max = length - 1
		}
	}
	return true, nil
}

// heaviestOn returns the instance whose optimum is the candidate on one side that is nearest to the window.
// Nobody observes it.
func (in instance) heaviestOn(s side) *core.Instance {
	question := *in.Instance
	question.Observer = nil
	question.Interim = nil
	question.Objective = core.Weight
	question.Min, question.Max = s.least, s.most
	question.VertexWeight = nil
	question.Weight = make([]float64, len(in.Length))
	for edge, length := range in.Length {
		question.Weight[edge] = s.sign * float64(length)
	}
	return &question
}
