//go:build js

// Package worker is the page's end of its Web Workers; package job is the other end. Start reading at Worker.
// A Client (client.go) adds what most jobs need: only the latest document matters, and its tree is sent once.
package worker

import (
	"syscall/js"

	"heartwood/internal/ui/dom"
	"heartwood/internal/ui/job"
)

// A Handler takes a job's replies, of which the last has Done set. Their bytes come as a Uint8Array.
type Handler func(reply job.Reply, data js.Value)

// A Worker is a Web Worker that does one job at a time. Its zero value is ready, and starts when it is needed.
type Worker struct {
	thread   js.Value
	program  string // that it runs
	listener js.Func
	handler  Handler // nil while it is idle
}

func (w *Worker) running() bool { return w.thread.Truthy() }

func (w *Worker) busy() bool { return w.handler != nil }

// Ready starts an idle worker's program for a task, unless that is running.
func (w *Worker) Ready(task job.Task) {
	if w.program != task.Program() {
		w.Stop()
	}
	if !w.running() {
		w.program = task.Program()
		w.thread = dom.Host.Call("spawn", w.program)
		w.listener = dom.Listener(w.receive)
		w.thread.Set("onmessage", w.listener)
		w.thread.Set("onerror", w.listener)
	}
}

// Ask gives an idle worker a job.
func (w *Worker) Ask(request job.Request, data js.Value, handler Handler) {
	w.Ready(request.Task)
	w.handler = handler
	dom.Host.Call("post", w.thread, job.Text(request), data)
}

const crashed = "the solver stopped, most likely for lack of memory. " +
	"Your tree is safe, and the next change starts it again"

func (w *Worker) receive(event js.Value) {
	if !event.Get("target").Equal(w.thread) {
		return
	}
	if !w.busy() {
		w.Stop() // An idle worker tells only of a failure. The next job starts another.
		return
	}
	message := event.Get("data")
	if message.Type() == js.TypeString {
		w.Abort(message.String()) // the loader says why the program has not come
		return
	}
	if !message.Truthy() || !message.Get("header").Truthy() {
		w.Abort(crashed)
		return
	}
	handler := w.handler
	reply, data := job.Open[job.Reply](message)
	if reply.Done {
		w.handler = nil
	}
	handler(reply, data)
}

// Abort ends the job that is under way, if there is one, and gives its handler the reason as an error.
func (w *Worker) Abort(reason string) {
	if handler := w.handler; handler != nil {
		w.Stop()
		handler(job.Reply{Done: true, Error: reason}, js.Undefined())
	}
}

// Stop ends the worker. A busy one hears no messages, so this is the only way to cancel its job.
func (w *Worker) Stop() {
	if w.running() {
		w.thread.Set("onmessage", nil)
		w.thread.Set("onerror", nil)
		w.thread.Call("terminate")
		w.listener.Release()
	}
	w.thread = js.Undefined()
	w.handler = nil
}
