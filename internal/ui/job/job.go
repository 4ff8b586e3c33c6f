// Package job is the work that the page hands to its worker, and the form in which it travels:
// a JSON header, and bytes beside it.
package job

import (
	"context"
	"errors"
	"time"

	"heartwood/engine"
	"heartwood/internal/model/document"
	"heartwood/internal/teach/compare"
	"heartwood/internal/ui/chart"
)

// A Task is what a worker can do.
type Task int

// The tasks.
const (
	Solve Task = iota
	Chart
	Compare
	Link // the body of a link, as the reply's bytes
	Read
	ReadSolvable // Read, refusing a problem that the engine would refuse
)

// A Request asks for a task. For reading, its bytes are a file. Otherwise they are a packed tree, or
// are left out to mean the one from before.
type Request struct {
	Task    Task
	Options []document.Option
	Caption string // for Link
}

// A Reply reports progress, or ends a request. After reading, its bytes are the packed document.
type Reply struct {
	Done     bool
	Progress float64
	Error    string
	Cyclic   bool // whether the error is a cycle in a file

	Interim    *engine.Answer // what a search would answer if it were stopped now
	Answer     engine.Answer
	Seconds    float64
	Misfits    map[string]string
	Chart      *chart.Chart
	Comparison *compare.Comparison

	Import Import
}

// An Import is a format.Import without its document.
type Import struct {
	Moment  document.Moment
	Posed   bool
	Taken   []document.Option
	Columns []string
	Summary string
	Notes   []string
}

// Err returns the reply's error, or nil.
func (r Reply) Err() error {
	if r.Error == "" {
		return nil
	}
	return errors.New(r.Error)
}

const progressEvery = 80 * time.Millisecond

func solve(tree engine.Tree, problem engine.Problem, report func(Reply)) (Reply, error) {
	start := time.Now()
	reported := start
	var interim *engine.Answer
	var misfits map[string]string
	answer, err := engine.Solve(context.Background(), tree, problem, engine.WithInterim(func(a engine.Answer) {
		if interim = &a; misfits == nil {
			misfits = engine.Misfits(tree, problem)
		}
	}), engine.WithProgress(func(done float64) {
		if now := time.Now(); now.Sub(reported) > progressEvery {
			report(Reply{Progress: done, Interim: interim, Misfits: misfits, Seconds: now.Sub(start).Seconds()})
			reported, interim = now, nil
		}
	}))
	return Reply{Answer: answer, Seconds: time.Since(start).Seconds(), Misfits: engine.Misfits(tree, problem)}, err
}
