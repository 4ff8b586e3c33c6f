//go:build js

package page

import (
	"heartwood/internal/picture"
	"heartwood/internal/text/words"
	"heartwood/internal/ui/app"
	"heartwood/internal/ui/attempt"
	"heartwood/internal/ui/camera"
	"heartwood/internal/ui/dom"
	"heartwood/internal/ui/editing"
	"heartwood/internal/ui/solving"
)

// A toolbar is the plain buttons at the top of the page.
type toolbar struct {
	editor                         *editing.Editor
	undo, redo, tidy, undoInLesson *dom.Element
}

func newToolbar(a *app.App) *toolbar {
	button("help", dom.ByID("help-dialog").ShowModal)
	return &toolbar{
		editor:       a.Editor,
		undo:         button("undo", a.Undo),
		undoInLesson: button("undo-number", a.Undo),
		redo:         button("redo", a.Redo),
		tidy:         button("tidy", a.Tidy),
	}
}

func (t *toolbar) show() {
	t.undo.Enable(t.editor.CanUndo())
	t.undoInLesson.Show(t.editor.UndoesNumbers())
	t.redo.Enable(t.editor.CanRedo())
	t.tidy.Enable(t.editor.CanTidy())
}

// zoomControls are the buttons on the stage, and the field that finds a vertex in a large tree.
type zoomControls struct {
	editor  *editing.Editor
	solving *solving.Tracker
	attempt *attempt.Attempt
	camera  *camera.Camera

	fit, toAnswer, finder *dom.Element
}

func newZoomControls(a *app.App) *zoomControls {
	z := &zoomControls{
		editor:   a.Editor,
		solving:  a.Solving,
		attempt:  a.Attempt,
		camera:   a.Camera,
		fit:      button("fit", a.Camera.Fit),
		toAnswer: button("to-answer", a.ZoomToAnswer),
		finder:   dom.ByID("finding"),
	}
	button("zoom-in", a.Camera.ZoomIn)
	button("zoom-out", a.Camera.ZoomOut)

	sought := dom.ByID("find")
	found := dom.ByID("found")
	z.finder.On("input", func() { found.Text("") })
	z.finder.OnSubmit(func() { found.Text(describeMatch(a.Find(sought.Typed()))) })
	return z
}

func describeMatch(nth, matches int) string {
	if matches == 0 {
		return "none"
	}
	return words.Grouped(nth) + " of " + words.Grouped(matches)
}

func (z *zoomControls) show() {
	z.fit.Enable(!z.camera.Fitted())
	z.finder.Show(len(z.editor.Document().Vertices) > picture.LectureSize)
	z.toAnswer.Show(z.solving.Answer().Feasible && !z.attempt.Active())
}
