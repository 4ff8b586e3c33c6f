package job

import (
	"context"
	"slices"

	"heartwood/engine"
	"heartwood/internal/format"
	"heartwood/internal/format/link"
	"heartwood/internal/format/pack"
	"heartwood/internal/model/document"
	"heartwood/internal/teach/compare"
	"heartwood/internal/teach/whatif"
	"heartwood/internal/ui/chart"
)

// A Worker does jobs, one at a time. It keeps the last tree, since most requests change only the problem.
type Worker struct {
	tree engine.Tree
	doc  *document.Document // kept only for Link and the exports, since the other tasks need no more than the tree
}

// Do carries out a request. Its last call of send has Done set.
func (w *Worker) Do(r Request, data []byte, send func(Reply, []byte)) {
	report := func(progress Reply) { send(progress, nil) }
	reply, replyData, err := w.do(r, data, report)
	reply.Done = true
	if err != nil {
		reply.Error = err.Error()
		reply.Cyclic = format.IsCycle(err)
	}
	send(reply, replyData)
}

func (w *Worker) do(r Request, data []byte, report func(Reply)) (Reply, []byte, error) {
	if r.Task == Read || r.Task == ReadSolvable {
		return read(r, data)
	}
	if len(data) > 0 {
		if err := w.replaceTree(r.Task, data); err != nil {
			return Reply{}, nil, err
		}
	}
	problem, _, err := document.SetOptions(engine.Problem{}, r.Options...)
	if err != nil {
		return Reply{}, nil, err
	}
	switch r.Task {
	case Link:
		body, err := link.Body(w.doc.WithProblem(problem).WithCaption(r.Caption).WithTour(nil))
		return Reply{}, []byte(body), err
	case Handout, GIF:
		return export(r, w.doc.WithProblem(problem), report)
	case Chart:
		bars, err := chart.New(context.Background(), w.tree, problem)
		return Reply{Chart: bars}, nil, err
	case Compare:
		comparison, err := compare.New(w.tree, problem, func(done float64) { report(Reply{Progress: done}) })
		return Reply{Comparison: comparison}, nil, err
	case Interval:
		interval, err := whatif.Find(context.Background(), w.tree, problem, r.Edge, r.Shown)
		return Reply{Interval: interval}, nil, err
	default:
		reply, err := solve(w.tree, problem, report)
		return reply, nil, err
	}
}

// replaceTree unpacks a document, and keeps what the task needs of it.
func (w *Worker) replaceTree(task Task, packed []byte) error {
	*w = Worker{} // the old tree's memory is then free for the new one
	doc, err := pack.Decode(packed)
	if err != nil {
		return err
	}
	w.tree = doc.Tree()
	if task == Link || task == Handout || task == GIF {
		w.doc = doc
	}
	return nil
}

// read returns what a file holds, with its document packed.
func read(r Request, file []byte) (Reply, []byte, error) {
	options := slices.Clone(r.Options)
	for _, table := range r.Tables {
		options = append(options, document.Option{Name: format.VerticesOption, Value: string(table)})
	}
	in, err := format.Read(file, options)
	if err != nil {
		return Reply{Import: Import{Previews: format.PreviewOf(err, options)}}, nil, err
	}
	if r.Task == ReadSolvable {
		if err := engine.Check(in.Document.Tree(), in.Document.Problem); err != nil {
			return Reply{}, nil, err
		}
	}
	imported := Import{
		Moment: in.Moment,
		Posed:  in.Posed,
		Taken: []document.Option{
			{Name: "weight", Value: in.Taken.Weight},
			{Name: "length", Value: in.Taken.Length},
		},
		Columns:  in.Columns,
		Summary:  in.Summary,
		Notes:    in.Notes,
		Previews: in.Previews,
	}
	return Reply{Import: imported}, pack.Encode(in.Document), nil
}
