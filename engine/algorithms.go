package engine

import (
	"fmt"

	"heartwood/engine/internal/centroid"
	"heartwood/engine/internal/core"
)

type algorithm struct {
	name  string
	solve core.Solver
	// misfit says why an instance is outside the algorithm's domain, or returns "".
	misfit func(*core.Instance) string
}

var algorithms = []algorithm{
	{"centroid", centroid.Solve, centroid.Misfit},
}

// Algorithms lists the names that Problem.Algorithm accepts besides Auto.
func Algorithms() []string {
	names := make([]string, len(algorithms))
	for i, a := range algorithms {
		names[i] = a.name
	}
	return names
}

func choose(name string, in *core.Instance) (algorithm, error) {
	chosen := algorithms[0]
	if why := chosen.misfit(in); why != "" {
		return algorithm{}, fmt.Errorf("%s does not fit: %s %s", name, chosen.name, why)
	}
	return chosen, nil
}
