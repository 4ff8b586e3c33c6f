// Package filejob does the annex's jobs: reading and writing files.
package filejob

import (
	"context"
	"errors"
	"slices"

	"heartwood/engine"
	"heartwood/internal/format"
	"heartwood/internal/format/pack"
	"heartwood/internal/model/document"
	"heartwood/internal/output/film"
	"heartwood/internal/output/storyboard"
	"heartwood/internal/ui/job"
)

// Do is a job.Doer.
func Do(r job.Request, data []byte, report func(job.Reply)) (job.Reply, []byte, error) {
	switch r.Task {
	case job.Sort:
		reply, err := sortFiles(r.Tables, data)
		return reply, nil, err
	case job.Write:
		file, err := write(r, data)
		return job.Reply{}, file, err
	case job.GIF:
		return animate(data, report)
	default:
		return read(r, data)
	}
}

// read returns what a file holds, with its document packed.
func read(r job.Request, file []byte) (job.Reply, []byte, error) {
	release := job.HoldCollector()
	defer release()
	options := slices.Clone(r.Options)
	for _, table := range r.Tables {
		options = append(options, document.Option{Name: format.VerticesOption, Value: string(table)})
	}
	in, err := format.Read(file, options)
	if err != nil {
		refused := job.Import{Previews: format.PreviewOf(err, options)}
		return job.Reply{Import: refused, Cyclic: format.IsCycle(err)}, nil, err
	}
	if r.Task == job.ReadSolvable {
		if err := engine.Check(in.Document.Tree(), in.Document.Problem); err != nil {
			return job.Reply{Cyclic: format.IsCycle(err)}, nil, err
		}
	}
	imported := job.Import{
		Moment:  in.Moment,
		Posed:   in.Posed,
		Problem: document.Options(in.Document.Problem),
		Taken: []document.Option{
			{Name: "weight", Value: in.Taken.Weight},
			{Name: "length", Value: in.Taken.Length},
		},
		Columns:  in.Columns,
		Summary:  in.Summary,
		Notes:    in.Notes,
		Previews: in.Previews,
	}
	return job.Reply{Import: imported}, pack.Encode(in.Document), nil
}

// sortFiles finds the tree among files that came together.
func sortFiles(starts [][]byte, packedOpen []byte) (job.Reply, error) {
	var damage error
	openNames := func() []string {
		open, err := pack.Decode(packedOpen)
		if err != nil {
			damage = err
			return nil
		}
		return open.Tree().Names
	}
	tree, err := format.TreeAmong(starts, openNames)
	return job.Reply{Tree: tree, Joins: tree == format.OpenTree}, errors.Join(damage, err)
}

func write(r job.Request, packed []byte) ([]byte, error) {
	d, err := pack.Decode(packed)
	if err != nil {
		return nil, err
	}
	text, err := format.Write(r.Extension, d, r.Answer)
	return []byte(text), err
}

func animate(slides []byte, report func(job.Reply)) (job.Reply, []byte, error) {
	meter := &job.Meter{Report: report}
	gif, unset, err := film.GIF(context.Background(), storyboard.Read(slides), meter.Advance)
	var reply job.Reply
	if len(unset) > 0 {
		reply.Warning = film.Warning(unset)
	}
	return reply, gif, err
}
