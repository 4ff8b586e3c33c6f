//go:build js

package page

import (
	"syscall/js"

	"heartwood/internal/model/document"
	"heartwood/internal/model/generate"
	"heartwood/internal/text/words"
)

func (p *page) wireGenerate() {
	dialog := byID("generate-dialog")
	for _, shape := range generate.Shapes {
		add(byID("generate-shape").Value, "option", shape)
	}
	p.menuItem("example-list", "Generate a tree…", "By shape, size and seed.", func() { dialog.Call("showModal") })
	p.on(byID("generating").Value, "submit", func(event js.Value) {
		event.Call("preventDefault")
		tree, err := generate.Typed(byID("generate-shape").typed(), byID("generate-size").typed(), byID("generate-numbers").typed(), byID("generate-seed").typed())
		if byID("generate-error").say(""); err != nil {
			byID("generate-error").say(words.Sentence(err.Error()))
			return
		}
		problem := p.keptProblem(false)
		problem.Min, problem.Max = generate.Window(tree)
		dialog.Call("close")
		p.openFresh(document.New(tree).WithProblem(problem))
		focusSurface()
	})
}
