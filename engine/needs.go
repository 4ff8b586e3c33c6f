package engine

import "fmt"

// A need is a precondition of an algorithm. It returns "" if it is met, and otherwise the rest of a
// sentence that begins with the algorithm's name.
type need func(facts) (whyNot string)

// needs are the preconditions of one algorithm, in the order in which they are complained of.
type needs []need

func (all needs) firstUnmet(f facts) (whyNot string) {
	for _, need := range all {
		if whyNot := need(f); whyNot != "" {
			return whyNot
		}
	}
	return ""
}

// require is the body of a need.
func require(met bool, whyNot string) string {
	if met {
		return ""
	}
	return whyNot
}

// These are the needs that concern the problem.

func subtrees(f facts) string {
	return require(f.Shape == Subtree, "finds subtrees, not "+string(f.Shape)+"s")
}

func paths(f facts) string {
	return require(f.Shape == Path, "finds paths, not "+string(f.Shape)+"s")
}

func densest(f facts) string {
	return require(f.Objective == Density, "finds only the densest path")
}

func heaviest(f facts) string {
	return require(f.Objective == Weight, "finds only the heaviest path")
}

func sums(f facts) string {
	return require(f.Objective != Bottleneck, "adds weights up, and cannot find a bottleneck")
}

func anywhere(f facts) string {
	return require(f.Through == "", "cannot be made to pass through a vertex")
}

// These are the needs that concern the tree.

func chains(f facts) string {
	return require(!f.branches, "needs a chain, without branches")
}

func positiveLengths(f facts) string {
	return require(!f.nonPositiveLength, "needs positive lengths")
}

func equalLengths(f facts) string {
	return require(!f.unequalLengths, "needs equal lengths")
}

func edgeWeights(f facts) string {
	return require(!f.weighsVertices, "cannot count weights on vertices")
}

func atMost(edges int) need {
	return func(f facts) string {
		return require(f.edges <= edges, fmt.Sprintf("takes at most %d edges", edges))
	}
}
