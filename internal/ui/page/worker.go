//go:build js

package page

import (
	"syscall/js"

	"heartwood/internal/format"
	"heartwood/internal/model/document"
	"heartwood/internal/ui/app"
	"heartwood/internal/ui/job"
)

// A worker is a Web Worker that does one job at a time. It is started when it is needed.
type worker struct {
	page     *page
	thread   js.Value
	listener js.Func
	replied  func(job.Reply, []byte) // nil while it is idle
}

func (w *worker) running() bool { return w.thread.Truthy() }

func (w *worker) ask(request job.Request, data js.Value, replied func(job.Reply, []byte)) {
	if !w.running() {
		w.thread, w.listener = host.Call("spawn"), w.page.listener(w.hear)
		w.thread.Set("onmessage", w.listener)
		w.thread.Set("onerror", w.listener)
	}
	w.replied = replied
	job.Post(w.thread, request, data)
}

func (w *worker) hear(event js.Value) {
	replied := w.replied
	if replied == nil || !event.Get("target").Equal(w.thread) {
		return
	}
	message := event.Get("data")
	if !message.Truthy() || !message.Get("header").Truthy() {
		w.stop()
		replied(job.Reply{Done: true, Error: "the solver stopped, most likely for lack of memory. Your tree is safe, and the next change starts it again"}, nil)
		return
	}
	reply, data := job.Open[job.Reply](message)
	if reply.Done {
		w.replied = nil
	}
	replied(reply, data)
}

// stop ends the worker. A busy one hears no messages, so this is the only way to cancel its job.
func (w *worker) stop() {
	if w.running() {
		w.thread.Set("onmessage", nil)
		w.thread.Set("onerror", nil)
		w.thread.Call("terminate")
		w.listener.Release()
	}
	w.thread, w.replied = js.Undefined(), nil
}

// patience is how long a needless solve may go on. Starting another worker takes about as long.
const patience = 150

// A solver is a worker that is only ever needed for the latest document.
type solver struct {
	worker
	next func() // the job that waits for a needless one to end
	turn int
	tree *document.Document // whose vertices and edges it has
}

// Solve makes it the app's Solver.
func (s *solver) Solve(d *document.Document, progress func(float64, *app.Outcome), done func(app.Outcome)) {
	s.work(job.Solve, d, func(reply job.Reply, _ []byte) {
		switch {
		case reply.Done:
			done(app.Outcome{Answer: reply.Answer, Seconds: reply.Seconds, Misfits: reply.Misfits, Err: reply.Err()})
		case reply.Interim != nil:
			progress(reply.Progress, &app.Outcome{Answer: *reply.Interim, Seconds: reply.Seconds, Misfits: reply.Misfits})
		default:
			progress(reply.Progress, nil)
		}
	})
}

// Stop ends the solve that is under way.
func (s *solver) Stop() { s.stop() }

func (s *solver) work(task job.Task, d *document.Document, replied func(job.Reply, []byte)) {
	waiting := s.next != nil
	s.next = func() {
		s.next, s.turn = nil, s.turn+1
		s.ask(job.Request{Task: task, Options: document.Options(d.Problem), Caption: d.Caption}, s.treeOf(d), func(reply job.Reply, data []byte) {
			if replied(reply, data); reply.Done && s.next != nil {
				s.next()
			}
		})
	}
	if s.replied == nil {
		s.next()
	} else if turn := s.turn; !waiting {
		s.page.after(patience, func() {
			if s.turn == turn && s.next != nil {
				s.stop()
				s.next()
			}
		})
	}
}

// treeOf returns the bytes to send: none if the worker has the tree already.
func (s *solver) treeOf(d *document.Document) js.Value {
	if s.running() && s.tree.SameTree(d) {
		return job.Bytes(nil)
	}
	packed := &s.page.packed
	if s.tree = d; packed.of == nil || !packed.of.SameTree(d) {
		*packed = packedTree{d, job.Bytes(format.Pack(d))}
	}
	return packed.bytes
}

// A packedTree is what all workers are sent.
type packedTree struct {
	of    *document.Document
	bytes js.Value
}
