//go:build js

package worker

import (
	"slices"
	"syscall/js"

	"heartwood/engine"
	"heartwood/internal/model/document"
	"heartwood/internal/ui/job"
)

// A headStart is a solve that began before it was asked for.
type headStart struct {
	packed  js.Value // the tree
	options []document.Option
	replies []job.Reply // that came before then
	handler Handler     // nil until then
}

// SolveAhead starts on a document that is about to be opened, so that it is solved while it is being unpacked and
// laid out. It never disturbs a job that is under way, and a wrong guess at the problem is just another needless job.
func (c *Client) SolveAhead(packed js.Value, problem engine.Problem) {
	if c.worker.busy() {
		return
	}
	c.ahead = &headStart{packed: packed, options: document.Options(problem)}
	c.sent = nil
	c.send(job.Request{Task: job.Solve, Options: c.ahead.options}, packed, c.ahead.receive)
}

func (h *headStart) receive(reply job.Reply, data js.Value) {
	if h.handler == nil {
		h.replies = append(h.replies, reply)
	} else {
		h.handler(reply, data)
	}
}

// catchUp gives a handler the solve that has gone ahead, and reports whether there was one for its document.
func (c *Client) catchUp(d *document.Document, handler Handler) bool {
	ahead := c.ahead
	c.ahead = nil
	if ahead == nil || !ahead.packed.Equal(c.trees.Get(d)) {
		return false
	}
	c.sent = d
	if !slices.Equal(ahead.options, document.Options(d.Problem)) {
		return false
	}
	ahead.handler = handler
	for _, reply := range ahead.replies {
		handler(reply, js.Undefined())
	}
	return true
}
