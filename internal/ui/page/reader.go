//go:build js

package page

import (
	"errors"
	"syscall/js"

	"heartwood/internal/format/pack"
	"heartwood/internal/model/document"
	"heartwood/internal/picture"
	"heartwood/internal/ui/dom"
	"heartwood/internal/ui/job"
	"heartwood/internal/ui/notice"
	"heartwood/internal/ui/opening"
	"heartwood/internal/ui/worker"
)

// A reading is a file that has been read, kept so that it can be read again with other columns.
type reading struct {
	job.Import
	data    js.Value
	options []document.Option
	doc     *document.Document
	figure  *picture.Figure
}

// A fileReader reads a file in a worker, and then lays it out between frames. A newer file overtakes an older one.
type fileReader struct {
	trees   *worker.TreeCache
	notices *notice.Board

	worker          worker.Worker
	begun, finished int // the numbers of the last files that were
}

var errOvertaken = errors.New("another file was opened meanwhile")

// After a file of more bytes than this, the worker is ended: WebAssembly never gives memory back.
const largeFile = 1 << 20

func (f *fileReader) idle() bool { return f.finished == f.begun }

// read calls done once, with the file or with the reason why it is not to be opened.
func (f *fileReader) read(task job.Task, data js.Value, options []document.Option, done func(*reading, error)) {
	f.worker.Abort(errOvertaken.Error())
	f.begun++
	this := f.begun
	finish := func(r *reading, err error) {
		if this == f.begun {
			f.finished = this
			f.notices.Clear()
		} else if err == nil {
			err = errOvertaken
		}
		done(r, err)
	}
	f.notices.Say(opening.Reading)
	f.worker.Ask(job.Request{Task: task, Options: options}, data, func(reply job.Reply, packed []byte) {
		if data.Length() > largeFile {
			f.worker.Stop()
		}
		switch {
		case reply.Cyclic:
			finish(nil, opening.CycleError{Description: reply.Error})
		case reply.Err() != nil:
			finish(nil, reply.Err())
		default:
			f.arrange(&reading{Import: reply.Import, data: data, options: options}, packed, finish)
		}
	})
}

// arrange gives a reading its document and its figure.
func (f *fileReader) arrange(r *reading, packed []byte, done func(*reading, error)) {
	var err error
	work := func(pause func()) {
		r.doc, err = pack.DecodeSlowly(packed, pause)
		if err == nil {
			r.figure = picture.ArrangeSlowly(r.doc, pause)
		}
	}
	dom.Background(work, func() {
		f.trees.Put(r.doc, packed)
		done(r, err)
	})
}
