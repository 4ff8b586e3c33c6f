// Package leeway follows the selected edge, and keeps the interval of its weight in which the answer stays optimal.
// Package whatif does the reckoning, and a Finder has it done in its own time. Start reading at Tracker.Follow.
package leeway

import (
	"heartwood/internal/model/document"
	"heartwood/internal/teach/whatif"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
	"heartwood/internal/ui/solving"
)

// A Finder finds intervals, usually later. Each call makes the one before it needless.
type Finder interface {
	FindInterval(d *document.Document, edge int, shown []int, done func(whatif.Interval, error))
}

// A Report is what there is to say of an edge.
type Report struct {
	Doc      *document.Document
	Edge     int
	Shown    []int // the answer's edges
	Interval whatif.Interval
	Text     prose.Text
}

// A Tracker has the report on one edge at a time.
type Tracker struct {
	finder  Finder
	changed func()

	asked     question
	busy      bool
	report    *Report
	previewed *whatif.End
}

type question struct {
	edge    int
	outcome *solving.Outcome
}

// New returns a tracker that calls changed whenever there are other edges to show.
func New(finder Finder, changed func()) *Tracker { return &Tracker{finder: finder, changed: changed} }

// Follow asks about an edge, unless it has been asked about with this outcome. The last report on the same edge
// stays until there is a new one, so that nothing flickers while its weight is dragged.
func (t *Tracker) Follow(d *document.Document, edge int, outcome *solving.Outcome) {
	asked := question{edge: edge, outcome: outcome}
	if asked == t.asked {
		return
	}
	if edge != t.asked.edge {
		t.Drop()
	}
	t.asked = asked
	report := Report{Doc: d, Edge: edge, Shown: outcome.Answer.Edges}
	if !outcome.Answer.Exact {
		report.Text = prose.Say("This answer is not proved optimal, so no interval can be proved for it.")
		t.finish(&report)
		return
	}
	t.busy = true
	t.finder.FindInterval(d, edge, report.Shown, func(interval whatif.Interval, err error) {
		if t.asked != asked {
			return
		}
		if err != nil {
			report.Text = prose.Say("No interval could be proved. <>", words.Sentence(err.Error()))
		} else {
			report.Interval = interval
			report.Text = interval.Sentence()
		}
		t.finish(&report)
	})
}

func (t *Tracker) finish(report *Report) {
	t.busy = false
	t.report = report
	t.Preview(nil)
}

// Drop forgets the edge.
func (t *Tracker) Drop() {
	t.Preview(nil)
	*t = Tracker{finder: t.finder, changed: t.changed}
}

// Active reports whether an edge is being followed.
func (t *Tracker) Active() bool { return t.asked.outcome != nil }

// Busy reports whether an interval is awaited.
func (t *Tracker) Busy() bool { return t.busy }

// Report returns the latest report, or nil.
func (t *Tracker) Report() *Report { return t.report }

// Preview has the tree show the answer that takes over at an end of the report's interval, or for nil its own.
func (t *Tracker) Preview(end *whatif.End) {
	if end != t.previewed {
		t.previewed = end
		t.changed()
	}
}

// Previewed returns what Preview was last given.
func (t *Tracker) Previewed() *whatif.End { return t.previewed }
