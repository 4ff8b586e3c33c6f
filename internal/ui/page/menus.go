//go:build js

package page

import (
	"heartwood/internal/model/document"
	"heartwood/internal/model/examples"
	"heartwood/internal/teach"
	"heartwood/internal/ui/dom"
	"heartwood/internal/ui/editing"
	"heartwood/internal/ui/opening"
	"heartwood/internal/ui/playback"
)

// newExamplesMenu offers the examples and an empty document. It returns the list, to which more may be added.
func newExamplesMenu(editor *editing.Editor, opener *opener) *dom.Element {
	list := dom.ByID("example-list")
	for _, example := range examples.All {
		onChoice(addMenuItem(list, example.Title, example.Caption), func() { opener.openFresh(example.Document()) })
	}
	button("new", func() {
		opener.openFresh(&document.Document{Problem: opening.BareProblem(editor.Document().Problem)})
	})
	return list
}

// newLearnMenu offers each course on its own example, and ways to study the open document.
func newLearnMenu(player *playback.Player, opener *opener, try func()) {
	list := dom.ByID("lesson-list")
	for _, example := range teach.Examples {
		onChoice(addMenuItem(list, example.Title, example.Caption), func() {
			opener.openFresh(example.Document())
			player.Open(document.Moment{Lesson: example.Name})
		})
	}
	menuButton("start-predicting", func() {
		player.Predict(true)
		if status := player.Status(); status != nil && !status.Playing {
			player.TogglePlay()
		}
	})
	menuButton("start-trying", try)
	menuButton("start-decomposing", func() { player.Open(document.Moment{Lesson: "decomposition"}) })
	menuButton("start-halving", func() { player.Open(document.Moment{Lesson: "halving"}) })
}
