//go:build js

package page

import (
	"math"
	"syscall/js"

	"heartwood/engine"
	"heartwood/internal/model/document"
	"heartwood/internal/ui/chart"
	"heartwood/internal/ui/dom"
	"heartwood/internal/ui/editing"
	"heartwood/internal/ui/job"
	"heartwood/internal/ui/solving"
	"heartwood/internal/ui/worker"
)

// Beyond this many edges the bars would take a second copy of the tree, and minutes.
const mostCharted = 200_000

// A chartPanel shows the best value at each length, and lets the bounds be dragged. It has a worker of its own,
// so that the bars never hold up an answer.
type chartPanel struct {
	editor  *editing.Editor
	solving *solving.Tracker
	poser   poser
	worker  *worker.Client

	box, title, plot, shade, bars *dom.Element

	measured *document.Document // the tree that extent is of
	extent   chart.Extent
	asked    chartKey
	chart    *chart.Chart
	stale    bool
	drag     *chart.Drag
	best     dom.Last[int] // the bar that holds the answer
}

// A chartKey is all that the bars depend on.
type chartKey struct {
	tree    *document.Document
	problem engine.Problem // without its bounds and its method
	axis    chart.Axis
}

func newChartPanel(editor *editing.Editor, tracker *solving.Tracker, poser poser, client *worker.Client) *chartPanel {
	c := &chartPanel{
		editor:  editor,
		solving: tracker,
		poser:   poser,
		worker:  client,
		box:     dom.ByID("chart"),
		title:   dom.ByID("chart-title"),
		plot:    dom.ByID("plot"),
		shade:   dom.ByID("shade"),
		bars:    dom.ByID("bars"),
	}
	c.plot.OnEvent("pointerdown", c.press)
	c.plot.OnEvent("pointermove", c.move)
	c.plot.On("lostpointercapture", func() {
		c.drag = nil
		poser.EndRun()
	})
	return c
}

func (c *chartPanel) hasBars() bool { return c.chart != nil && c.chart.Count > 0 }

// place returns how far along the chart a pointer is, in bars.
func (c *chartPanel) place(event js.Value) float64 {
	area := c.plot.Area()
	return (event.Get("clientX").Float() - area.Min.X) / area.Size().X * float64(c.chart.Count)
}

func (c *chartPanel) grab(event js.Value) chart.Drag {
	return c.chart.Grab(c.editor.Document().Problem, c.place(event))
}

func (c *chartPanel) press(event js.Value) {
	if c.hasBars() && event.Get("button").Int() == mainButton {
		c.plot.Call("setPointerCapture", event.Get("pointerId"))
		c.drag = new(c.grab(event))
		c.move(event)
	}
}

func (c *chartPanel) move(event js.Value) {
	if c.drag != nil {
		// Bounds that would cross, between two bars, leave the problem as it is.
		_ = c.poser.Pose("chart", c.drag.To(c.place(event))...)
		return
	}
	if c.chart == nil {
		return
	}
	cursor := "ew-resize"
	if drag := c.grab(event); drag.Min && drag.Max {
		cursor = "grab"
	}
	c.plot.Style("cursor", cursor)
}

// ask has the bars worked out if they are out of date. It waits for the answer, and for the end of a drag, under
// which the axis must stand still.
func (c *chartPanel) ask(d *document.Document) {
	if c.measured == nil || !c.measured.SameTree(d) {
		c.measured = d
		c.extent = chart.Measure(d.Edges)
	}
	key := chartKey{tree: c.measured, problem: d.Problem, axis: c.extent.Axis(d.Problem)}
	key.problem.Min, key.problem.Max = nil, nil
	key.problem.Algorithm = ""
	if key == c.asked || c.drag != nil || c.solving.Busy() {
		return
	}
	c.asked = key
	c.stale = true
	c.worker.Do(job.Chart, d, func(reply job.Reply, _ js.Value) { c.receive(key, reply.Chart) })
}

func (c *chartPanel) receive(key chartKey, bars *chart.Chart) {
	if key != c.asked {
		return
	}
	if c.drag != nil {
		c.asked = chartKey{} // to be asked for again after the drag
		return
	}
	c.chart = bars
	c.stale = false
}

func (c *chartPanel) show() {
	d := c.editor.Document()
	charted := len(d.Edges) > 0 && len(d.Edges) <= mostCharted
	c.box.Show(charted)
	if !charted {
		return
	}
	c.ask(d)
	title := "Best " + string(d.Problem.Objective) + " at each length"
	c.title.Text(title)
	c.box.Class("stale", c.stale)
	c.shade.Show(c.hasBars())
	refilled := c.bars.Refill(c.chart)
	if c.chart == nil {
		return
	}
	if refilled {
		spoken := addBars(c.bars, c.chart)
		c.plot.Attribute("aria-label", title+":"+spoken)
		c.best.Forget()
	}
	from, to := c.chart.Window(d.Problem)
	c.shade.Style("--from", dom.Percent(from/float64(c.chart.Count)))
	c.shade.Style("--to", dom.Percent(to/float64(c.chart.Count)))
	c.markBest()
}

func (c *chartPanel) markBest() {
	best := -1
	if answer := c.solving.Answer(); answer.Feasible {
		best = int(math.Floor(c.chart.Place(answer.Length)))
	}
	if !c.best.Changed(best) {
		return
	}
	for i := range c.chart.Values {
		c.bars.Child(i).Get("classList").Call("toggle", "best", i == best)
	}
}
