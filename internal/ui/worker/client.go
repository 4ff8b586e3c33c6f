//go:build js

package worker

import (
	"syscall/js"

	"heartwood/internal/format/pack"
	"heartwood/internal/model/document"
	"heartwood/internal/teach/whatif"
	"heartwood/internal/ui/dom"
	"heartwood/internal/ui/job"
	"heartwood/internal/ui/solving"
)

// A TreeCache keeps the packed form of the last tree, which all clients send. Its zero value is empty.
type TreeCache struct {
	of     *document.Document
	packed js.Value
}

// Put stores a document that has been packed already, as a Uint8Array.
func (c *TreeCache) Put(d *document.Document, packed js.Value) {
	*c = TreeCache{of: d, packed: packed}
}

// Get returns a packed document with the same tree, as a Uint8Array.
func (c *TreeCache) Get(d *document.Document) js.Value {
	if c.of == nil || !c.of.SameTree(d) {
		c.Put(d, job.Bytes(pack.Encode(d)))
	}
	return c.packed
}

// patience is how many milliseconds a needless job may go on. Starting another worker takes about as long.
const patience = 150

// A Client has a worker that is only ever needed for the latest document.
type Client struct {
	worker    Worker
	trees     *TreeCache
	sent      *document.Document // whose vertices and edges the worker has, if that is known
	next      func()             // starts the job that waits for a needless one to end
	started   int                // counts the jobs
	rehearsed int                // rounds
	ahead     *headStart         // or nil
}

// NewClient returns a client, whose worker starts when it is needed.
func NewClient(trees *TreeCache) *Client { return &Client{trees: trees} }

// Do has a task done on a document. A job that is under way gets a moment to end, and one that waits is dropped.
func (c *Client) Do(task job.Task, d *document.Document, handler Handler) {
	c.ask(job.Request{Task: task}, d, handler)
}

func (c *Client) ask(request job.Request, d *document.Document, handler Handler) {
	c.ahead = nil
	timerIsSet := c.next != nil
	c.next = func() { c.start(request, d, handler) }
	if !c.worker.busy() {
		c.next()
		return
	}
	if timerIsSet {
		return
	}
	needless := c.started
	dom.After(patience, func() {
		if c.started == needless && c.next != nil {
			c.worker.Stop()
			c.next()
		}
	})
}

func (c *Client) start(request job.Request, d *document.Document, handler Handler) {
	request.Options = document.Options(d.Problem)
	request.Caption = d.Caption
	request.View = d.View
	c.send(request, c.treeToSend(d), handler)
}

func (c *Client) send(request job.Request, tree js.Value, handler Handler) {
	c.next = nil
	c.started++
	c.worker.Ask(request, tree, func(reply job.Reply, data js.Value) {
		handler(reply, data)
		if reply.Done && c.next != nil {
			c.next()
		}
	})
}

// Rehearse readies an idle worker for a large tree, round by round, until it has done some or has a real job.
func (c *Client) Rehearse(rounds int) {
	if c.worker.busy() || c.rehearsed >= rounds {
		return
	}
	if !c.worker.running() {
		c.sent = nil // a new worker has no tree
	}
	c.send(job.Request{Task: job.Rehearse, Round: c.rehearsed}, job.Bytes(nil), func(reply job.Reply, _ js.Value) {
		c.rehearsed++
		if c.next == nil && reply.Err() == nil {
			c.Rehearse(rounds)
		}
	})
}

// treeToSend returns no bytes if the worker has the tree already.
func (c *Client) treeToSend(d *document.Document) js.Value {
	if c.worker.running() && c.sent != nil && c.sent.SameTree(d) {
		return job.Bytes(nil)
	}
	c.sent = d
	return c.trees.Get(d)
}

// Stop ends the job that is under way.
func (c *Client) Stop() {
	c.ahead = nil
	c.worker.Stop()
}

// Solve makes a client a solving.Solver.
func (c *Client) Solve(d *document.Document, progress func(float64, *solving.Outcome), done func(solving.Outcome)) {
	handler := func(reply job.Reply, _ js.Value) {
		outcome := solving.Outcome{Answer: reply.Answer, Seconds: reply.Seconds, Misfits: reply.Misfits}
		switch {
		case reply.Done:
			outcome.Err = reply.Err()
			done(outcome)
		case reply.Interim != nil:
			outcome.Answer = *reply.Interim
			progress(reply.Progress, &outcome)
		default:
			progress(reply.Progress, nil)
		}
	}
	if !c.catchUp(d, handler) {
		c.Do(job.Solve, d, handler)
	}
}

// FindInterval makes a client a leeway.Finder.
func (c *Client) FindInterval(d *document.Document, edge int, shown []int, done func(whatif.Interval, error)) {
	c.ask(job.Request{Task: job.Interval, Edge: edge, Shown: shown}, d, func(reply job.Reply, _ js.Value) {
		done(reply.Interval, reply.Err())
	})
}
