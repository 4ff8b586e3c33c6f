//go:build js

package page

import (
	"heartwood/engine"
	"heartwood/internal/model/document"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
	"heartwood/internal/ui/dom"
	"heartwood/internal/ui/editing"
	"heartwood/internal/ui/solving"
)

// A billboard gives the answer in one line for a lecture hall, and lists its edges for screen readers.
type billboard struct {
	editor  *editing.Editor
	solving *solving.Tracker
	remarks func() string // say why there is no answer

	line, edges *dom.Element
	shown       dom.Last[*solving.Outcome]
}

// mostSpokenEdges is as many as a screen reader lists.
const mostSpokenEdges = 12

func newBillboard(editor *editing.Editor, tracker *solving.Tracker, remarks func() string) *billboard {
	return &billboard{
		editor:  editor,
		solving: tracker,
		remarks: remarks,
		line:    dom.ByID("billboard"),
		edges:   dom.ByID("answer-edges"),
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
		b.line.Prose(claim(d.Problem, answer))
		edges = edgeNames(d, answer.Edges)
	} else {
		b.line.Prose(prose.Text{{Text: b.remarks()}})
	}
	b.edges.Text(words.List(edges, mostSpokenEdges))
}

func claim(problem engine.Problem, answer engine.Answer) prose.Text {
	start := "The "
	if !answer.Exact {
		start = "Not proved: the best found for the "
	}
	return prose.Text{
		{Text: start + words.Goal(problem) + " has " + string(problem.Objective) + " "},
		{Text: words.Typeset(answer.Value, briefDigits), Bold: true},
	}
}

func edgeNames(d *document.Document, edges []int) (names []string) {
	for _, edge := range edges {
		e := d.Edges[edge]
		names = append(names, d.Vertices[e.From].Name+" to "+d.Vertices[e.To].Name)
	}
	return names
}
