//go:build js

package page

import (
	"errors"
	"runtime"
	"syscall/js"

	"heartwood/engine"
	"heartwood/internal/format/pack"
	"heartwood/internal/model/document"
	"heartwood/internal/output/verdict"
	"heartwood/internal/picture"
	"heartwood/internal/ui/dom"
	"heartwood/internal/ui/editing"
	"heartwood/internal/ui/job"
	"heartwood/internal/ui/notice"
	"heartwood/internal/ui/opening"
	"heartwood/internal/ui/worker"
)

// An order is a file, and how to read it.
type order struct {
	name    string
	data    js.Value // a Uint8Array
	tables  [][]byte // of its vertices
	options []document.Option
}

func (o order) with(options []document.Option) order {
	o.options = options
	return o
}

// A reading is a file that has been read, kept so that it can be read again with other columns.
// Of one that was refused, there are only the order and the previews.
type reading struct {
	job.Import
	order
	doc    *document.Document
	figure *picture.Figure
}

// A fileReader reads a file in a worker, and then lays it out between frames. A newer file overtakes an older one.
type fileReader struct {
	trees   *worker.TreeCache
	atlas   *verdict.Atlas
	solver  *worker.Client
	editor  *editing.Editor
	notices *notice.Board

	worker          worker.Worker
	begun, finished int // the numbers of the last files that were
}

var errOvertaken = errors.New("another file was opened meanwhile")

// After a file of more bytes than this, the worker is ended: WebAssembly never gives memory back.
const largeFile = 1 << 20

// From a packed tree of this many bytes on, collecting garbage takes longer than a page may stall.
const hugeTree = 4 << 20

func (f *fileReader) idle() bool { return f.finished == f.begun }

// expect puts the seconds to use in which the user picks or drags a file.
func (f *fileReader) expect() {
	if f.idle() {
		f.worker.Ready(job.Read)
		f.solver.Rehearse(job.Rehearsals)
	}
}

// begin overtakes the file that is being read. Its result is called at the end, and reports whether no other file has
// come meanwhile.
func (f *fileReader) begin() (end func() bool) {
	f.worker.Abort(errOvertaken.Error())
	f.begun++
	this := f.begun
	f.notices.Say(opening.Reading)
	return func() bool {
		if this == f.begun {
			f.finished = this
			f.notices.Clear()
		}
		return this == f.begun
	}
}

// sort finds out which of the files that start with some bytes is a tree, and which are about the vertices of one.
func (f *fileReader) sort(starts [][]byte, open *document.Document, done func(job.Reply)) {
	end := f.begin()
	f.worker.Ask(job.Request{Task: job.Sort, Tables: starts}, f.trees.Get(open), func(reply job.Reply, _ js.Value) {
		end()
		done(reply)
	})
}

// read calls done once, with the file or with the reason why it is not to be opened.
func (f *fileReader) read(task job.Task, o order, done func(*reading, error)) {
	end := f.begin()
	finish := func(r *reading, err error) {
		if isLatest := end(); !isLatest && err == nil {
			err = errOvertaken
		}
		done(r, err)
	}
	if o.data.Length() > largeFile/2 {
		f.solver.Rehearse(job.SolverRehearsals) // more would only hold up the reading
	}
	request := job.Request{Task: task, Options: o.options, Tables: o.tables}
	f.worker.Ask(request, o.data, func(reply job.Reply, packed js.Value) {
		if o.data.Length() > largeFile {
			f.worker.Stop()
		}
		r := &reading{Import: reply.Import, order: o}
		switch {
		case reply.Cyclic:
			finish(r, opening.CycleError{Description: reply.Error})
		case reply.Err() != nil:
			finish(r, reply.Err())
		default:
			f.arrange(task, r, packed, finish)
		}
	})
}

// arrange gives a reading its document and its figure. A large one is solved meanwhile.
func (f *fileReader) arrange(task job.Task, r *reading, packed js.Value, done func(*reading, error)) {
	var err error
	work := func(pause func()) {
		release := job.HoldCollector()
		defer release()
		if packed.Length() > largeFile {
			f.solver.SolveAhead(packed, f.likelyProblem(task, r))
		}
		r.doc, err = pack.DecodeOwn(job.BytesOf(packed, pause), pause)
		if err == nil {
			f.trees.Put(r.doc, packed)
			r.figure = picture.ArrangeSlowly(r.doc, pause)
			f.atlas.Survey(r.doc, pause)
		}
		if packed.Length() > hugeTree {
			job.PutOffCollector()
		} else if packed.Length() > largeFile {
			dom.GiveTurn()
			runtime.GC() // it is due and cannot pause, so it gets a turn to itself
		}
	}
	dom.Background(work, func() { done(r, err) })
}

// likelyProblem returns the problem that a file will most likely be opened with.
func (f *fileReader) likelyProblem(task job.Task, r *reading) engine.Problem {
	own, _, _ := document.SetOptions(engine.Problem{}.WithDefaults(), r.Problem...) // our own worker wrote them
	if r.Posed || task == job.ReadSolvable {
		return own
	}
	return opening.CarryOver(f.editor.Document(), &document.Document{Problem: own}).Problem
}
