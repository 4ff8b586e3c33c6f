package job

import (
	"context"

	"heartwood/engine"
	"heartwood/internal/format"
	"heartwood/internal/model/document"
	"heartwood/internal/teach/compare"
	"heartwood/internal/ui/chart"
)

// A Desk does the jobs of one worker. It keeps the last tree, since most requests change only the problem.
type Desk struct {
	doc  *document.Document
	tree engine.Tree
}

// Do carries out a request. Its last call of send has Done set.
func (d *Desk) Do(r Request, data []byte, send func(Reply, []byte)) {
	reply, packed, err := d.do(r, data, func(progress Reply) { send(progress, nil) })
	if reply.Done = true; err != nil {
		reply.Error, reply.Cyclic = err.Error(), format.IsCycle(err)
	}
	send(reply, packed)
}

func (d *Desk) do(r Request, data []byte, report func(Reply)) (Reply, []byte, error) {
	if r.Task >= Read {
		return read(data, r)
	}
	if len(data) > 0 {
		*d = Desk{}
		unpacked, err := format.Unpack(data)
		if err != nil {
			return Reply{}, nil, err
		}
		if d.tree = unpacked.Tree(); r.Task == Link {
			d.doc = unpacked
		}
	}
	problem, _, err := document.SetOptions(engine.Problem{}, r.Options...)
	if err != nil {
		return Reply{}, nil, err
	}
	if r.Task == Link {
		body, err := format.Body(d.doc.WithProblem(problem).WithCaption(r.Caption).WithTour(nil))
		return Reply{}, []byte(body), err
	}
	if r.Task == Chart {
		bars, err := chart.New(context.Background(), d.tree, problem)
		return Reply{Chart: bars}, nil, err
	}
	if r.Task == Compare {
		comparison, err := compare.New(d.tree, problem, func(done float64) { report(Reply{Progress: done}) })
		return Reply{Comparison: comparison}, nil, err
	}
	reply, err := solve(d.tree, problem, report)
	return reply, nil, err
}

func read(data []byte, r Request) (Reply, []byte, error) {
	in, err := format.Read(data, r.Options)
	if err == nil && r.Task == ReadSolvable {
		err = engine.Check(in.Document.Tree(), in.Document.Problem)
	}
	if err != nil {
		return Reply{}, nil, err
	}
	taken := []document.Option{{Name: "weight", Value: in.Taken.Weight}, {Name: "length", Value: in.Taken.Length}}
	return Reply{Import: Import{in.Moment, in.Posed, taken, in.Columns, in.Summary, in.Notes}}, format.Pack(in.Document), nil
}
