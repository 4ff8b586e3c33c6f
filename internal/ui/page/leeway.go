//go:build js

package page

import (
	"heartwood/internal/picture"
	"heartwood/internal/teach/whatif"
	"heartwood/internal/text/prose"
	"heartwood/internal/ui/dom"
	"heartwood/internal/ui/editing"
	"heartwood/internal/ui/leeway"
	"heartwood/internal/ui/view"
	"heartwood/scene"
)

// A leewayPanel says how far the selected edge's weight can change, and shows the answer that takes over at each
// end. Pointing at one of those shows it on the tree.
type leewayPanel struct {
	editor *editing.Editor
	leeway *leeway.Tracker
	view   *view.View

	card, title, text *dom.Element
	below, above      *successor
	shown             dom.Last[leewayKey]
}

type leewayKey struct {
	report *leeway.Report
	theme  *picture.Theme
}

// A successor is the button for one end of the interval.
type successor struct {
	button, bound, sketch, exchange *dom.Element
	end                             *whatif.End
}

func newLeewayPanel(editor *editing.Editor, tracker *leeway.Tracker, v *view.View) *leewayPanel {
	return &leewayPanel{
		editor: editor,
		leeway: tracker,
		view:   v,
		card:   dom.ByID("what-if"),
		title:  dom.ByID("what-if-title"),
		text:   dom.ByID("what-if-text"),
		below:  newSuccessor("what-if-below", tracker),
		above:  newSuccessor("what-if-above", tracker),
	}
}

func newSuccessor(id string, tracker *leeway.Tracker) *successor {
	b := dom.ByID(id)
	part := func(i int) *dom.Element { return dom.Wrap(b.Child(i)) }
	s := &successor{button: b, bound: part(0), sketch: part(1), exchange: part(2)}
	for _, event := range []string{"mouseenter", "focus", "click"} {
		b.On(event, func() { tracker.Preview(s.end) })
	}
	for _, event := range []string{"mouseleave", "blur"} {
		b.On(event, func() { tracker.Preview(nil) })
	}
	b.OnEvent("mousedown", dom.PreventDefault) // it would close the fields, and so drop the selection
	return s
}

func (p *leewayPanel) show() {
	edge, selected := p.editor.Selection.Edge()
	p.card.Show(selected && p.leeway.Active())
	if !selected || !p.leeway.Active() {
		return
	}
	p.title.Text("What if " + editing.Describe(p.editor.Document(), editing.Edge(edge)) + " had another weight?")
	report := p.leeway.Report()
	if !p.shown.Changed(leewayKey{report: report, theme: p.view.Screen().Theme}) {
		return
	}
	if report == nil {
		report = &leeway.Report{Text: prose.Say("Working it out…")}
	}
	p.text.Prose(report.Text)
	p.showEnd(p.below, "Below ", report, report.Interval.Low)
	p.showEnd(p.above, "Above ", report, report.Interval.High)
}

func (p *leewayPanel) showEnd(s *successor, side string, report *leeway.Report, end *whatif.End) {
	const sketchWidth, sketchHeight = 132, 84
	s.end = end
	s.button.Show(end != nil)
	if end == nil {
		return
	}
	s.bound.Text(side + end.String())
	s.exchange.Text(report.Exchange(end))
	figure := p.editor.Figure()
	s.sketch.Show(len(figure.Vertices) <= leeway.MostSketched)
	if len(figure.Vertices) <= leeway.MostSketched {
		screen := p.view.Screen()
		room := scene.Rect{Max: picture.XY(sketchWidth, sketchHeight).Mul(screen.Unit)}
		s.sketch.Figure(leeway.Sketch(&picture.Canvas{Theme: screen.Theme, Unit: screen.Unit, View: room}, figure, end))
	}
}
