//go:build js

package page

import (
	"heartwood/engine"
	"heartwood/internal/picture"
	"heartwood/internal/ui/dom"
	"heartwood/internal/ui/editing"
)

// A primer is the line under the tree that says how to read an edge's label, and what is to be made largest.
type primer struct {
	editor *editing.Editor

	label, vertices, objective *dom.Element
}

func newPrimer(editor *editing.Editor) *primer {
	return &primer{
		editor:    editor,
		label:     dom.ByID("primer-label"),
		vertices:  dom.ByID("primer-vertices"),
		objective: dom.ByID("primer-objective"),
	}
}

var objectiveMeanings = map[engine.Objective]string{
	engine.Density:    "Density is total weight ÷ total length.",
	engine.Weight:     "The heaviest has the largest total weight.",
	engine.Bottleneck: "The widest has the largest least weight.",
}

func (p *primer) show() {
	d := p.editor.Document()
	p.label.Show(len(d.Vertices) <= picture.LectureSize)
	p.vertices.Show(len(d.Vertices) <= picture.LectureSize && d.WeighsVertices())
	p.objective.Text(objectiveMeanings[d.Problem.WithDefaults().Objective])
}
