// Package job is the work that the page hands to its worker, and the form in which it travels:
// a JSON header, and bytes beside it.
//
// Start with [Request] and [Reply]. [Worker.Do] turns the one into the other, in plain Go, and message.go
// carries both between the browser's threads.
package job

import (
	"errors"

	"heartwood/engine"
	"heartwood/internal/format"
	"heartwood/internal/model/document"
	"heartwood/internal/teach/compare"
	"heartwood/internal/teach/whatif"
	"heartwood/internal/ui/chart"
)

// A Task is what a worker can do.
type Task int

// The tasks.
const (
	Solve        Task = iota // the answer to the problem
	Chart                    // the best value at each length
	Compare                  // the work of each method
	Link                     // the body of a link, as the reply's bytes
	Read                     // the document in a file
	ReadSolvable             // Read, refusing a problem that the engine would refuse
	Handout                  // a lesson as a page to print, as the reply's bytes
	GIF                      // its story in motion, likewise
	Interval                 // the weights of an edge at which an answer stays optimal
)

// A Request asks for a task. For reading, its bytes are a file. Otherwise they are a packed tree, or
// are left out to mean the one from before.
type Request struct {
	Task    Task
	Options []document.Option
	Caption string   // for Link
	Lesson  string   // for Handout and GIF: a course's name, or "" for the one that fits
	Tables  [][]byte // for reading: files that are tables of vertices
	Edge    int      // for Interval
	Shown   []int    // likewise: the answer's edges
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
}

// An Import is a format.Import without its document.
type Import struct {
	Moment   document.Moment
	Posed    bool
	Taken    []document.Option
	Columns  []string
	Summary  string
	Notes    []string
	Previews []format.Preview // there may be one even with an error
}

// Err returns the reply's error, or nil.
func (r Reply) Err() error {
	if r.Error == "" {
		return nil
	}
	return errors.New(r.Error)
}
