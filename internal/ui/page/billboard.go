//go:build js

package page

import (
	"heartwood/engine"
	"heartwood/internal/model/document"
	"heartwood/internal/output/verdict"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
	"heartwood/internal/ui/dom"
	"heartwood/internal/ui/editing"
	"heartwood/internal/ui/solving"
)

// A billboard gives the answer in a line or two for a lecture hall, and lists its edges for screen readers.
type billboard struct {
	editor   *editing.Editor
	solving  *solving.Tracker
	verdicts *verdicts
	remarks  func() string // say why there is no answer

	line, edges *dom.Element
	shown       dom.Last[*solving.Outcome]
}

// mostSpokenEdges is as many as a screen reader lists.
const mostSpokenEdges = 12

func newBillboard(ranked *verdicts, remarks func() string) *billboard {
	return &billboard{
		editor:   ranked.editor,
		solving:  ranked.solving,
		verdicts: ranked,
		remarks:  remarks,
		line:     dom.ByID("billboard"),
		edges:    dom.ByID("answer-edges"),
	}
}

func (b *billboard) show() {
	if b.solving.Busy() || !b.shown.Changed(b.solving.Outcome()) {
		return
	}
	d := b.editor.Document()
	answer := b.solving.Answer()
	var edges []string
	if answer.Feasible {
		b.line.Prose(claim(d.Problem, b.verdicts.current()[0]))
		edges = edgeNames(d, answer.Edges)
	} else {
		b.line.Prose(prose.Text{{Text: b.remarks()}})
	}
	b.edges.Text(words.List(edges, mostSpokenEdges))
}

func claim(problem engine.Problem, best verdict.Verdict) prose.Text {
	start := "The "
	if !best.Exact {
		start = "Not proved: the best found for the "
	}
	text := prose.Say("<> has <> {}", start+words.Goal(problem), best.ValueName, best.Value)
	if best.Place != "" {
		text = text.And(prose.Say("\n<>", words.InOrder(best.Place)))
	}
	return text
}

func edgeNames(d *document.Document, edges []int) (names []string) {
	for _, edge := range edges {
		e := d.Edges[edge]
		names = append(names, d.Vertices[e.From].Name+" to "+d.Vertices[e.To].Name)
	}
	return names
}
