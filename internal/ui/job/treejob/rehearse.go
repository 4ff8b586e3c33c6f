package treejob

import (
	"context"

	"heartwood/engine"
	"heartwood/internal/format/pack"
	"heartwood/internal/model/document"
	"heartwood/internal/model/generate"
	"heartwood/internal/picture"
	"heartwood/internal/ui/job"
)

// A browser first runs WebAssembly as quickly compiled code, and optimises a function only once it has been busy, for
// its next call. A first large solve also has to grow the worker's memory. So while a file is being picked or read,
// the idle solver solves trees of its own, in rounds that are too short to keep the real one waiting.

var rehearsals = [job.SolverRehearsals]struct {
	shape     string
	objective engine.Objective
}{
	{"random", engine.Density},
	{"caterpillar", engine.Weight},
	{"chain", engine.Density},
	{"star", engine.Density},
	{"chain", engine.Weight},
	{"deep", engine.Density},
}

const (
	rehearsedVertices = 50_000
	rehearsedLength   = 1000
	// ballastSize is memory that is never touched. The collector counts it as live, and so waits for as much garbage.
	ballastSize = 32 << 20
)

var ballast []byte

func rehearse(round int) (job.Reply, error) {
	if ballast == nil {
		ballast = make([]byte, ballastSize)
	}
	if round >= job.SolverRehearsals {
		return job.Reply{}, rehearseOpening(round)
	}
	r := rehearsals[round]
	tree := generate.Grow(r.shape, rehearsedVertices, generate.Kinds["uniform"], uint64(round))
	least, most := engine.NewDecimal(rehearsedLength, 0), engine.NewDecimal(2*rehearsedLength, 0)
	problem := engine.Problem{Objective: r.objective, Min: &least, Max: &most}
	answer, err := engine.Solve(context.Background(), tree, problem)
	return job.Reply{Answer: engine.Answer{Feasible: answer.Feasible}}, err
}

// rehearseOpening unpacks a tree and lays it out. The page runs the same code as its workers, and so gains by that.
func rehearseOpening(round int) error {
	tree := generate.Grow("random", rehearsedVertices, generate.Kinds["uniform"], uint64(round))
	d, err := pack.DecodeOwn(pack.Encode(document.New(tree)), nil)
	if err == nil {
		picture.Arrange(d)
	}
	return err
}
