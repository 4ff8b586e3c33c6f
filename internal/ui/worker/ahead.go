//go:build js

package worker

import (
	"slices"

	"heartwood/internal/model/document"
	"heartwood/internal/ui/job"
)

// A headStart is a solve that began before it was asked for.
type headStart struct {
	doc     *document.Document
	replies []job.Reply // that came before then
	handler Handler     // nil until then
}

// SolveAhead starts on a document that is about to be opened, so that it is solved while it is being laid out.
// It never disturbs a job that is under way, and a wrong guess is just another needless job.
func (c *Client) SolveAhead(d *document.Document) {
	if c.worker.busy() {
		return
	}
	ahead := &headStart{doc: d}
	c.Do(job.Solve, d, ahead.receive)
	c.ahead = ahead
}

func (h *headStart) receive(reply job.Reply, data []byte) {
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
	if ahead == nil || !ahead.doc.SameTree(d) {
		return false
	}
	if !slices.Equal(document.Options(ahead.doc.Problem), document.Options(d.Problem)) {
		return false
	}
	ahead.handler = handler
	for _, reply := range ahead.replies {
		handler(reply, nil)
	}
	return true
}
