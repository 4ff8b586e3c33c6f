// Package treejob does the jobs about the open tree. Start reading at [Worker.Do].
package treejob

import (
	"context"
	"runtime"

	"heartwood/engine"
	"heartwood/internal/format/link"
	"heartwood/internal/format/pack"
	"heartwood/internal/model/document"
	"heartwood/internal/teach/compare"
	"heartwood/internal/teach/whatif"
	"heartwood/internal/ui/chart"
	"heartwood/internal/ui/job"
)

// A Worker does jobs, one at a time. It keeps the last tree, since most requests change only the problem.
type Worker struct {
	tree     engine.Tree
	sequence *document.Sequence
	doc      *document.Document // kept only for Link and the exports, since the other tasks need no more than the tree
}

// Do is a job.Doer.
func (w *Worker) Do(r job.Request, data []byte, report func(job.Reply)) (job.Reply, []byte, error) {
	if len(data) > 0 {
		if err := w.replaceTree(r.Task, data); err != nil {
			return job.Reply{}, nil, err
		}
	}
	problem, _, err := document.SetOptions(engine.Problem{}, r.Options...)
	if err != nil {
		return job.Reply{}, nil, err
	}
	switch r.Task {
	case job.Rehearse:
		reply, err := rehearse(r.Round)
		return reply, nil, err
	case job.Link:
		release := job.HoldCollector()
		defer release()
		body, err := link.Body(w.doc.WithProblem(problem).WithView(r.View).WithCaption(r.Caption).WithTour(nil))
		return job.Reply{}, []byte(body), err
	case job.Handout, job.Storyboard:
		return export(r, w.doc.WithProblem(problem), report)
	case job.Chart:
		bars, err := chart.New(context.Background(), w.tree, problem)
		return job.Reply{Chart: bars}, nil, err
	case job.Compare:
		comparison, err := compare.New(w.tree, problem, func(done float64) { report(job.Reply{Progress: done}) })
		return job.Reply{Comparison: comparison}, nil, err
	case job.Interval:
		interval, err := whatif.Find(context.Background(), w.tree, problem, r.Edge, r.Shown)
		return job.Reply{Interval: interval}, nil, err
	default:
		reply, err := solve(w.tree, problem, report)
		reply.Answer = w.sequence.NoteBins(w.tree, problem, reply.Answer)
		return reply, nil, err
	}
}

// largeTree is the size of a packed tree, in bytes, from which the collector is better run before than meanwhile.
const largeTree = 1 << 20

// replaceTree unpacks a document, and keeps what the task needs of it.
func (w *Worker) replaceTree(task job.Task, packed []byte) error {
	*w = Worker{} // the old tree's memory is then free for the new one
	if len(packed) > largeTree {
		runtime.GC()
		release := job.HoldCollector()
		defer release()
	}
	doc, err := pack.DecodeOwn(packed, nil)
	if err != nil {
		return err
	}
	w.tree = doc.Tree()
	w.sequence = doc.Sequence
	if task == job.Link || task == job.Handout || task == job.Storyboard {
		w.doc = doc
	}
	return nil
}
