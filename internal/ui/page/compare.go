//go:build js

package page

import (
	"fmt"
	"slices"
	"syscall/js"

	"heartwood/engine"
	"heartwood/internal/model/document"
	"heartwood/internal/picture"
	"heartwood/internal/teach/compare"
	"heartwood/internal/text/words"
	"heartwood/internal/ui/app"
	"heartwood/internal/ui/dom"
	"heartwood/internal/ui/job"
	"heartwood/internal/ui/worker"
	"heartwood/internal/ui/workplot"
)

// A compareDialog counts the work of each method. It has a worker of its own, which ends with the dialog.
type compareDialog struct {
	app    *app.App
	worker *worker.Client

	dialog, goal, progress, complaint  *dom.Element
	results, rows, growing, plot, note *dom.Element

	compared   *document.Document // or nil while the dialog is closed
	comparison *compare.Comparison
	plotted    dom.Last[plotKey]
}

// A plotKey is all that the plot depends on.
type plotKey struct {
	comparison *compare.Comparison
	growth     workplot.Growth
	width      float64
	theme      *picture.Theme
}

func newCompareDialog(a *app.App, client *worker.Client) *compareDialog {
	c := &compareDialog{
		app:       a,
		worker:    client,
		dialog:    dom.ByID("compare-dialog"),
		goal:      dom.ByID("compare-goal"),
		progress:  dom.ByID("compare-progress"),
		complaint: dom.ByID("compare-error"),
		results:   dom.ByID("comparison"),
		rows:      dom.ByID("compare-rows"),
		growing:   dom.ByID("growing"),
		plot:      dom.ByID("compare-plot"),
		note:      dom.ByID("compare-note"),
	}
	menuButton("start-comparing", func() {
		a.Player.Pause()
		a.Comparing = c.growing.Typed()
	})
	c.growing.On("change", func() { a.Comparing = c.growing.Typed() })
	c.dialog.On("close", func() {
		// The event comes late, and a tour may have opened the dialog again by then.
		if !c.dialog.Get("open").Bool() {
			a.Comparing = ""
		}
	})
	button("add-comparison", func() {
		a.Tour.AddStop()
		a.Comparing = ""
	})
	return c
}

// follow opens and closes the dialog as the app says.
func (c *compareDialog) follow() {
	d := c.app.Editor.Document()
	switch {
	case c.app.Comparing == "" && c.compared != nil:
		c.compared = nil
		c.worker.Stop()
		c.dialog.Close()
	case c.app.Comparing != "" && (c.compared == nil || !c.compared.SameQuestion(d)):
		c.open(d)
	}
}

func (c *compareDialog) open(d *document.Document) {
	c.compared = d
	c.comparison = nil
	c.goal.Text(comparedGoal(d))
	c.complaint.Say("")
	c.progress.Show(true)
	c.progress.Style("--done", "0%")
	c.dialog.ShowModal()
	c.worker.Do(job.Compare, d, func(reply job.Reply, _ js.Value) {
		c.progress.Show(!reply.Done)
		c.progress.Style("--done", dom.Percent(reply.Progress))
		c.complaint.SayError(reply.Err())
		c.comparison = reply.Comparison
	})
}

// comparedGoal says what the bars count. On a small tree they favour brute force, which could mislead.
func comparedGoal(d *document.Document) string {
	goal := "Operations counted to find the " + words.Goal(d.Problem) + "."
	if len(d.Vertices) <= picture.LectureSize {
		goal += " With only " + words.Count(len(d.Vertices), "vertex") + " they prove little: the plot shows growth."
	}
	return goal
}

func (c *compareDialog) show() {
	c.follow()
	if c.app.Comparing != "" {
		c.growing.Mirror(c.app.Comparing)
	}
	c.results.Show(c.comparison != nil)
	if c.comparison == nil || !c.dialog.Get("open").Bool() {
		return
	}
	if c.rows.Refill(c.comparison) {
		c.addRows()
	}
	c.showPlot()
}

func (c *compareDialog) addRows() {
	most := int64(1)
	for _, m := range c.comparison.Methods {
		most = max(most, m.Work)
	}
	for _, m := range c.comparison.Methods {
		work := m.Why
		if work == "" {
			work = words.Grouped(m.Work)
		}
		row := c.rows.Add("tr", "")
		dom.Add(row, "th", methodHeading(m.Name)).Set("scope", "row")
		dom.Add(row, "td", work)
		bar := dom.Wrap(dom.Add(row, "td", ""))
		bar.Style("--done", dom.Percent(float64(m.Work)/float64(most)))
	}
}

func methodHeading(name string) string {
	switch name {
	case compare.Careless:
		return "centroid, with a " + name
	case engine.Auto:
		return "the route of " + name
	}
	return name
}

func (c *compareDialog) showPlot() {
	screen := c.app.View.Screen()
	key := plotKey{comparison: c.comparison, growth: workplot.ByN, width: c.plot.Area().Size().X, theme: screen.Theme}
	if c.app.Comparing == document.GrowingBounds {
		key.growth = workplot.ByU
	}
	if !c.plotted.Changed(key) {
		return
	}
	canvas := &picture.Canvas{Theme: screen.Theme, Unit: screen.Unit, View: screen.View}
	figure := workplot.Figure(c.comparison, key.growth, key.width, canvas)
	c.plot.Figure(figure)
	if len(figure.Frame) == 0 {
		c.note.Text("This problem leaves no room to grow that way.")
	} else {
		c.note.Text(plotNote(c.comparison, key.growth))
	}
}

func plotNote(c *compare.Comparison, growth workplot.Growth) string {
	note := "The trees are copies of this one, joined end to end. " +
		"A flat line is linear work, and one that rises ever more slowly has a logarithm."
	if growth == workplot.ByU {
		note = fmt.Sprintf("Both bounds double, on copies of this tree with %s vertices in all. "+
			"A flat line does not depend on them.", words.Grouped(c.Vertices))
	}
	if slices.ContainsFunc(c.Methods, func(m compare.Method) bool { return m.Name == compare.Careless }) {
		note += " A careless root is whichever vertex of a piece comes first."
	}
	return note + " Both axes are logarithmic, and a line ends at 25 million operations."
}
