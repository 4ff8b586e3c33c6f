// Package opening is the page's policy for opening another document in place of the open one: how a file is read,
// what carries over to it, what is offered when it has a cycle, and what the notice says.
// Start reading at CarryOver.
package opening

import (
	"fmt"
	"slices"
	"strings"

	"heartwood/engine"
	"heartwood/internal/format/link"
	"heartwood/internal/model/document"
	"heartwood/internal/teach"
	"heartwood/internal/text/words"
)

// SniffLength is as many bytes of a file as IsLink needs. The rest may be 64 MB.
const SniffLength = 500

// IsLink reports whether a file that starts with some bytes is a link. They may end within a letter.
func IsLink(start []byte) bool { return link.Is(strings.ToValidUTF8(string(start), "")) }

// Options returns the options with which a file is first read. If the open document allows cycles then so does
// the file, but a link says that for itself.
func Options(open *document.Document, isLink bool) []document.Option {
	if open.Problem.Cycles == engine.Search && !isLink {
		return []document.Option{{Name: "cycles", Value: string(engine.Search)}}
	}
	return nil
}

// WithOption returns a copy of some options in which one has been set anew.
func WithOption(options []document.Option, change document.Option) []document.Option {
	isReplaced := func(o document.Option) bool { return o.Name == change.Name }
	return append(slices.DeleteFunc(slices.Clone(options), isReplaced), change)
}

// BareProblem returns the part of a problem that suits any other tree.
func BareProblem(p engine.Problem) engine.Problem {
	return engine.Problem{Shape: p.Shape, Objective: p.Objective, Cycles: p.Cycles, Top: p.Top}.WithDefaults()
}

// CarryOver gives a file that poses no problem of its own the problem of the open document. Whether cycles are
// allowed stays as the file was read.
func CarryOver(open, file *document.Document) *document.Document {
	problem := BareProblem(open.Problem)
	problem.Cycles = file.Problem.Cycles
	// An example's bounds mean nothing for another tree.
	if !teach.IsExampleCaption(open.Caption) {
		problem.Min = open.Problem.Min
		problem.Max = open.Problem.Max
	}
	return file.WithProblem(problem)
}

// CarryOverAll gives a file that has been read again, with other columns, the whole problem of the open document.
// If the file needs cycles, they are allowed. The view stays, unless the file has just become a map.
func CarryOverAll(open, file *document.Document) *document.Document {
	problem := open.Problem
	if file.Problem.Cycles == engine.Search {
		problem.Cycles = engine.Search
	}
	if file.Named(problem.Through) < 0 {
		problem.Through = "" // other columns have given other vertices
	}
	if file.IsMap() == open.IsMap() && file.CheckView(open.View) == nil {
		file = file.WithView(open.View)
	}
	return file.WithProblem(problem)
}

// CarryTour gives a new document the tour of the open one, so that it can be added as a stop.
func CarryTour(open, next *document.Document) *document.Document { return next.WithTour(open.Tour) }

// Reading is the notice while a file is being read.
const Reading = "Reading…"

// Opened returns the notice for a file that has been opened.
func Opened(summary string, notes []string) string {
	return strings.Join(append([]string{summary}, notes...), " ")
}

// Joined returns the summary of a reading in which the open document stood in for a file, as its link.
func Joined(summary string) string {
	return strings.Replace(summary, "Read a link:", "The tree has", 1)
}

// Refused returns the notice for a file that has not been opened. It is a sentence, but the name keeps its case.
func Refused(name string, cause error) string {
	return name + words.Sentence(fmt.Sprintf(" was not opened: %v", cause))
}

// A Remedy is a way to open a file that has a cycle.
type Remedy string

// The remedies.
const (
	Span   Remedy = "span"   // keep the heaviest spanning forest
	Search Remedy = "search" // keep every edge, and allow cycles
)

// Options returns the options with which the file is read again.
func (r Remedy) Options() []document.Option {
	return []document.Option{{Name: "cycles", Value: string(r)}}
}

// A CycleError is a file's cycle, as the worker has described it.
type CycleError struct{ Description string }

func (e CycleError) Error() string { return e.Description }
