package treejob

import (
	"context"
	"time"

	"heartwood/engine"
	"heartwood/internal/ui/job"
)

// solve answers a problem. On the way it reports its progress, and each interim answer at most once.
func solve(tree engine.Tree, problem engine.Problem, report func(job.Reply)) (job.Reply, error) {
	start := time.Now()
	lastReport := start
	var interim *engine.Answer // that has yet to be reported
	var misfits map[string]string

	keepInterim := func(answer engine.Answer) {
		interim = &answer
		if misfits == nil {
			misfits = engine.Misfits(tree, problem)
		}
	}
	reportProgress := func(done float64) {
		now := time.Now()
		if now.Sub(lastReport) <= job.ProgressInterval {
			return
		}
		report(job.Reply{
			Progress: done,
			Interim:  interim,
			Misfits:  misfits,
			Seconds:  now.Sub(start).Seconds(),
		})
		lastReport = now
		interim = nil
	}

	options := []engine.Option{engine.WithInterim(keepInterim), engine.WithProgress(reportProgress)}
	answer, err := engine.SolveTop(context.Background(), tree, problem, options...)
	seconds := time.Since(start).Seconds()
	return job.Reply{Answer: answer, Seconds: seconds, Misfits: engine.Misfits(tree, problem)}, err
}
