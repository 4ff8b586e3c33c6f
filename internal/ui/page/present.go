//go:build js

package page

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"
	"syscall/js"

	"heartwood/internal/model/document"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
)

func root() js.Value { return dom.Get("documentElement") }

func rootIs(class string) bool { return root().Get("classList").Call("contains", class).Bool() }

func setRoot(class string, on bool) { root().Get("classList").Call("toggle", class, on) }

// present works without full screen too, which an iPhone does not have.
func (p *page) present(on bool) {
	setRoot("presenting", on)
	setRoot("blanked", false)
	focusSurface()
	switch full := dom.Get("fullscreenElement").Truthy(); {
	case on && root().Get("requestFullscreen").Truthy():
		p.Escape()
		p.await(root().Call("requestFullscreen"), func(js.Value) {}, func(error) {})
	case !on && full:
		p.await(dom.Call("exitFullscreen"), func(js.Value) {}, func(error) {})
	}
}

// turning wraps a move that may go to another stop, so that the document that is left stays among the recent ones.
func (p *page) turning(move func(int)) func(int) {
	return func(by int) {
		p.leave()
		before := p.Document()
		if move(by); p.Document() != before {
			p.recent.begin(p.Document())
		}
	}
}

func (p *page) wirePresenting() {
	p.choose(byID("present").Value, func() { p.present(true) })
	p.click("leave", func() { p.present(false) })
	p.on(dom, "fullscreenchange", func(js.Value) {
		if !dom.Get("fullscreenElement").Truthy() && rootIs("presenting") {
			p.present(false)
		}
	})
	p.click("tour-back", func() { p.turning(p.Page)(-1) })
	p.click("tour-on", func() { p.turning(p.Page)(1) })

	field := byID("caption-field")
	p.choose(byID("arrange-tour").Value, func() {
		p.Pause()
		field.Set("value", p.Document().Caption)
		byID("tour-dialog").Call("showModal")
		field.Call("select")
	})
	p.on(field.Value, "input", func(js.Value) { p.SetCaption(field.typed()) })
	p.on(field.Value, "change", func(js.Value) { p.EndRun() })
	p.on(byID("captioning").Value, "submit", func(event js.Value) {
		event.Call("preventDefault")
		p.AddStop()
	})
	p.onButton(byID("stops"), func(value string) {
		action, number, _ := strings.Cut(value, " ")
		i, _ := strconv.Atoi(number) // the buttons are ours
		map[string]func(int){"go": p.turning(func(i int) { p.GoToStop(i) }), "replace": p.ReplaceStop, "raise": p.RaiseStop, "remove": p.RemoveStop}[action](i)
		field.Set("value", p.Document().Caption)
		field.Call("focus")
	})
}

func (p *page) showTour() {
	tour, list := p.Document().Tour, byID("stops")
	if byID("tour").show(tour != nil).changed("of", p.Document()) && tour != nil {
		byID("tour-place").text(map[bool]string{true: fmt.Sprintf("%d of %d", tour.At+1, len(tour.Stops)), false: "off the tour"}[p.Document().OnTour()])
		byID("tour-back").set("disabled", p.NextStop(-1) < 0)
		byID("tour-on").set("disabled", tour.At == len(tour.Stops)-1)
	}
	if !list.refill(tour) || tour == nil {
		return
	}
	for i, stop := range tour.Stops {
		item := add(list.Value, "li", "")
		button := func(action, text, label string) js.Value {
			b := add(item, "button", text)
			b.Set("value", action+" "+strconv.Itoa(i))
			b.Call("setAttribute", "aria-label", label)
			return b
		}
		title := fmt.Sprintf("%d. %s", i+1, titleOf(stop.Doc))
		button("go", title, title).Call("setAttribute", "aria-current", i == tour.At)
		button("replace", "Replace", fmt.Sprintf("Replace stop %d by what is on the screen", i+1))
		button("raise", "↑", fmt.Sprintf("Move stop %d earlier", i+1)).Set("disabled", i == 0)
		button("remove", "×", fmt.Sprintf("Remove stop %d", i+1))
	}
}

// titleOf names a document in a list.
func titleOf(d *document.Document) string {
	if d.Caption == "" && d.Tour != nil {
		return "A tour of " + words.Count(len(d.Tour.Stops), "stop")
	}
	return cmp.Or(d.Caption, words.Count(len(d.Edges), "edge")+", "+words.Goal(d.Problem))
}

// showBillboard gives the answer in one line, and has screen readers told of the tree and of the answer's edges.
func (p *page) showBillboard() {
	d, o := p.Document(), p.Outcome()
	label := "The tree: " + words.Count(len(d.Vertices), "vertex") + " and " + words.Count(len(d.Edges), "edge")
	byID("surface").attribute("aria-label", label)
	byID("spoken").text(p.Spoken)
	if solving, _ := p.Solving(); solving || !byID("billboard").changed("of", o) {
		return
	}
	line, edges := prose.Text{{Text: byID("answer-remarks").Get("textContent").String()}}, []string{}
	if a := o.Answer; a.Feasible {
		claim := map[bool]string{true: "The ", false: "Not proved: the best found for the "}[a.Exact]
		line = prose.Text{{Text: claim + words.Goal(d.Problem) + " has " + string(d.Problem.Objective) + " "}, {Text: words.Typeset(a.Value, 6), Bold: true}}
		for _, edge := range a.Edges {
			edges = append(edges, d.Vertices[d.Edges[edge].From].Name+" to "+d.Vertices[d.Edges[edge].To].Name)
		}
	}
	byID("billboard").prose(line)
	byID("answer-edges").text(words.List(edges, 12))
}
