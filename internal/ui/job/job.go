// Package job is the work that the page hands to its worker, and the form in which it travels:
// a JSON header, and bytes beside it.
//
// Start with [Request] and [Reply]. Packages treejob and filejob turn the one into the other, in plain Go, and
// message.go carries both between the browser's threads.
package job

import (
	"errors"

	"heartwood/engine"
	"heartwood/internal/format/preview"
	"heartwood/internal/model/document"
	"heartwood/internal/teach/compare"
	"heartwood/internal/teach/whatif"
	"heartwood/internal/ui/chart"
)

// A Task is what a worker can do.
type Task int

// The tasks. Those about the open tree are done by the page's program, and those from Read on by the annex.
const (
	Solve      Task = iota // the answer to the problem
	Chart                  // the best value at each length
	Compare                // the work of each method
	Interval               // the weights of an edge at which an answer stays optimal
	Rehearse               // a solve for its own sake, which makes the next one quicker
	Link                   // the body of a link, as the reply's bytes
	Handout                // a lesson as a page to print, likewise
	Storyboard             // the slides of its story, likewise

	Read         // the document in a file
	ReadSolvable // Read, refusing a problem that the engine would refuse
	Sort         // which of some files is the tree
	Write        // a document as a file, as the reply's bytes
	GIF          // a storyboard in motion, likewise
)

// The numbers of rounds of Rehearse. The first ones solve, and the others do what the page does with a tree.
const (
	SolverRehearsals = 6
	Rehearsals       = SolverRehearsals + 2
)

// Program returns the name by which the loader knows the program that does a task.
func (t Task) Program() string {
	if t >= Read {
		return "annex"
	}
	return "page"
}

// A Doer does a task, and may report its progress on the way.
type Doer func(r Request, data []byte, report func(Reply)) (Reply, []byte, error)

// Do carries out a request. Its last call of send has Done set.
func (do Doer) Do(r Request, data []byte, send func(Reply, []byte)) {
	reply, replyData, err := do(r, data, func(progress Reply) { send(progress, nil) })
	reply.Done = true
	if err != nil {
		reply.Error = err.Error()
	}
	send(reply, replyData)
}

// A Request asks for a task. For reading, its bytes are a file, and for GIF a storyboard. Otherwise they are a packed
// tree, which the page's program takes to be the one from before if they are left out.
type Request struct {
	Task      Task
	Options   []document.Option
	Caption   string        // for Link
	Lesson    string        // for Handout and Storyboard: a course's name, or "" for the one that fits
	Tables    [][]byte      // for reading: files that are tables of vertices; for Sort: the start of each file
	Round     int           // for Rehearse: from 0 to Rehearsals − 1
	Edge      int           // for Interval
	Shown     []int         // for Interval: the answer's edges
	Answer    engine.Answer // for Write
	View      document.View // likewise
	Extension string        // for Write
}

// A Reply reports progress, or ends a request. After reading, its bytes are the packed document.
type Reply struct {
	Done     bool
	Progress float64 // from 0 to 1
	Error    string
	Cyclic   bool   // whether the error is a cycle in a file
	Warning  string // about a file that was made

	Interim    *engine.Answer // what a search would answer if it were stopped now
	Answer     engine.Answer
	Seconds    float64           // that the solver has run for
	Misfits    map[string]string // for each method that cannot solve the problem, why not
	Chart      *chart.Chart
	Comparison *compare.Comparison
	Interval   whatif.Interval

	Import Import
	Tree   int  // for Sort: the file that is the tree
	Joins  bool // for Sort: whether instead all files are about the open tree's vertices
}

// An Import is a format.Import without its document.
type Import struct {
	Moment   document.Moment
	Posed    bool
	Problem  []document.Option // the document's, so that solving need not wait for it to be unpacked
	Taken    []document.Option
	Columns  []string
	Summary  string
	Notes    []string
	Previews []preview.Table // there may be one even with an error
}

// Err returns the reply's error, or nil.
func (r Reply) Err() error {
	if r.Error == "" {
		return nil
	}
	return errors.New(r.Error)
}
