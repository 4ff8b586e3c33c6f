//go:build js

package page

import (
	"fmt"
	"math"
	"syscall/js"

	"heartwood/engine"
	"heartwood/internal/model/document"
	"heartwood/internal/text/words"
	"heartwood/internal/ui/chart"
	"heartwood/internal/ui/job"
)

// A chartView has a worker of its own, so that the bars never hold up an answer.
type chartView struct {
	solver solver
	tree   *document.Document // that extent is of
	extent chart.Extent
	asked  chartKey
	shown  *chart.Chart
	stale  bool
	drag   *chart.Drag
}

// A chartKey is all that the bars depend on.
type chartKey struct {
	tree    *document.Document
	problem engine.Problem // without its bounds
	axis    chart.Axis
}

// Beyond this many edges the bars would take a second copy of the tree, and minutes.
const mostCharted = 200_000

func (p *page) wireChart() {
	c, plot := &p.chart, byID("plot")
	place := func(event js.Value) float64 {
		area := plot.area()
		return (event.Get("clientX").Float() - area.Min.X) / area.Size().X * float64(c.shown.Count)
	}
	follow := func(event js.Value) {
		if c.drag != nil {
			// Bounds that would cross, between two bars, leave the problem as it is.
			_ = p.Pose("chart", c.drag.To(place(event))...)
		} else if c.shown != nil {
			grab := c.shown.Grab(p.Document().Problem, place(event))
			plot.style("cursor", map[bool]string{true: "grab", false: "ew-resize"}[grab.Min && grab.Max])
		}
	}
	p.on(plot.Value, "pointerdown", func(event js.Value) {
		if c.shown != nil && c.shown.Count > 0 && event.Get("button").Int() == 0 {
			plot.Call("setPointerCapture", event.Get("pointerId"))
			c.drag = new(c.shown.Grab(p.Document().Problem, place(event)))
			follow(event)
		}
	})
	p.on(plot.Value, "pointermove", follow)
	p.on(plot.Value, "lostpointercapture", func(js.Value) {
		c.drag = nil
		p.EndRun()
	})
}

// askForChart waits for the answer, and for the end of a drag, under which the axis must stand still.
func (p *page) askForChart() {
	c, d := &p.chart, p.Document()
	if c.tree == nil || !c.tree.SameTree(d) {
		c.tree, c.extent = d, chart.Measure(d.Edges)
	}
	key := chartKey{c.tree, d.Problem, c.extent.Axis(d.Problem)}
	key.problem.Min, key.problem.Max, key.problem.Algorithm = nil, nil, ""
	if solving, _ := p.Solving(); key == c.asked || c.drag != nil || solving {
		return
	}
	c.asked, c.stale = key, true
	c.solver.work(job.Chart, d, func(reply job.Reply, _ []byte) {
		if c.asked == key && c.drag == nil {
			c.shown, c.stale = reply.Chart, false
		} else if c.asked == key {
			c.asked = chartKey{}
		}
	})
}

func (p *page) showChart() {
	c, d := &p.chart, p.Document()
	if byID("chart").show(len(d.Edges) > 0 && len(d.Edges) <= mostCharted); len(d.Edges) == 0 || len(d.Edges) > mostCharted {
		return
	}
	p.askForChart()
	byID("chart").class("stale", c.stale)
	title := "Best " + string(d.Problem.Objective) + " at each length"
	byID("chart-title").text(title)
	bars := byID("bars")
	refilled := bars.refill(c.shown)
	if byID("shade").show(c.shown != nil && c.shown.Count > 0); c.shown == nil {
		return
	}
	if refilled {
		byID("plot").attribute("aria-label", title+":"+drawBars(bars.Value, c.shown))
	}
	from, to := c.shown.Window(d.Problem)
	byID("shade").style("--from", percent(from/float64(c.shown.Count))).style("--to", percent(to/float64(c.shown.Count)))
	best := -1
	if outcome := p.Outcome(); outcome != nil && outcome.Answer.Feasible {
		best = int(math.Floor(c.shown.Place(outcome.Answer.Length)))
	}
	if bars.changed("best", best) || refilled {
		for i := range c.shown.Values {
			bars.Get("children").Index(i).Get("classList").Call("toggle", "best", i == best)
		}
	}
}

// drawBars returns the bars in words.
func drawBars(parent js.Value, c *chart.Chart) (spoken string) {
	var low, high float64
	for _, value := range c.Values {
		if value != nil {
			low, high = math.Min(low, *value), math.Max(high, *value)
		}
	}
	depth := func(value float64) float64 {
		return (high/2 - value/2) / math.Max(high/2-low/2, math.SmallestNonzeroFloat64)
	}
	every := int64(1)
	for i := 0; c.Count*int64(len(c.Length(c.Count-1).String())+1) > 36*every; i++ {
		every = every * []int64{4, 5, 4}[i%3] / 2
	}
	for i, value := range c.Values {
		bar, length := add(parent, "div", ""), words.Minus(c.Length(int64(i)).String())
		if (c.First+int64(i))%every == 0 {
			add(bar, "span", length)
		}
		if value != nil {
			atLeast := map[bool]string{true: "at least "}[c.Unproved != nil && c.Unproved[i]]
			bar.Get("classList").Call("toggle", "unproved", atLeast != "")
			spoken += fmt.Sprintf(" %s%s at %s;", atLeast, words.Typeset(*value, 4), length)
			bar.Set("title", fmt.Sprintf("%s%s at length %s", atLeast, words.Typeset(*value, 6), length))
			top, bottom := math.Min(depth(math.Max(*value, 0)), 0.98), 1-depth(math.Min(*value, 0))
			bar.Get("style").Set("cssText", "--top:"+percent(top)+";--bottom:"+percent(math.Min(bottom, 0.98-top)))
		}
	}
	return spoken
}
