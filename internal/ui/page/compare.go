//go:build js

package page

import (
	"fmt"
	"slices"
	"syscall/js"

	"heartwood/engine"
	"heartwood/internal/teach/compare"
	"heartwood/internal/text/words"
	"heartwood/internal/ui/job"
)

// A comparing has a worker of its own, which ends with its dialog.
type comparing struct {
	solver solver
	result *compare.Comparison
}

func (p *page) wireCompare() {
	c, dialog := &p.comparing, byID("compare-dialog")
	p.choose(byID("start-comparing").Value, func() {
		c.result = nil
		byID("compare-goal").text("Operations counted to find the " + words.Goal(p.Document().Problem) + ".")
		byID("compare-error").say("")
		byID("compare-progress").show(true).style("--done", "0%")
		dialog.Call("showModal")
		c.solver.work(job.Compare, p.Document(), func(reply job.Reply, _ []byte) {
			byID("compare-progress").show(!reply.Done).style("--done", percent(reply.Progress))
			byID("compare-error").say(words.Sentence(reply.Error))
			c.result = reply.Comparison
		})
	})
	p.on(dialog.Value, "close", func(js.Value) { c.solver.stop() })
	p.on(byID("growing").Value, "change", func(js.Value) {})
}

func (p *page) showComparison() {
	c := p.comparing.result
	if byID("comparison").show(c != nil); c == nil || !byID("compare-dialog").Get("open").Bool() {
		return
	}
	if rows := byID("compare-rows"); rows.refill(c) {
		var most int64
		for _, m := range c.Methods {
			most = max(most, m.Work, 1)
		}
		for _, m := range c.Methods {
			row, work := add(rows.Value, "tr", ""), m.Why
			if work == "" {
				work = words.Grouped(m.Work)
			}
			add(row, "th", map[string]string{compare.Careless: "centroid, with a ", engine.Auto: "the route of "}[m.Name]+m.Name).Set("scope", "row")
			add(row, "td", work)
			add(row, "td", "").Get("style").Call("setProperty", "--done", percent(float64(m.Work)/float64(most)))
		}
	}
	byU, plot := byID("growing").typed() == "U", byID("compare-plot")
	if width := plot.area().Size().X; plot.changed("of", [...]any{c, byU, width, p.theme}) {
		figure, note := p.WorkFigure(c, byU, width), "The trees are copies of this one, joined end to end."
		if note += " A flat line is linear work, and one that rises ever more slowly has a logarithm."; byU {
			note = fmt.Sprintf("Both bounds double, on copies of this tree with %s vertices in all. A flat line does not depend on them.", words.Grouped(c.Vertices))
		}
		if slices.ContainsFunc(c.Methods, func(m compare.Method) bool { return m.Name == compare.Careless }) {
			note += " A careless root is whichever vertex of a piece comes first."
		}
		note += " Both axes are logarithmic, and a line ends at 25 million operations."
		if plot.figure(figure); len(figure.Frame) == 0 {
			note = "This problem leaves no room to grow that way."
		}
		byID("compare-note").text(note)
	}
}
