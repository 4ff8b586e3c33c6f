package app

import (
	"heartwood/internal/model/document"
	"heartwood/internal/picture"
	"heartwood/internal/ui/editing"
	"heartwood/internal/ui/motion"
	"heartwood/scene"
)

// Open replaces the document, as one edit that can be undone, and goes to a moment of its lesson.
func (a *App) Open(d *document.Document, moment document.Moment) { a.open(d, nil, moment) }

// OpenArranged is Open for a document that has been laid out already.
func (a *App) OpenArranged(f *picture.Figure, moment document.Moment) { a.open(f.Doc, f, moment) }

func (a *App) open(d *document.Document, arranged *picture.Figure, moment document.Moment) {
	a.Player.Close()
	a.Player.Forget()
	a.dropGestures()
	a.Editor.Selection.Clear()
	if !d.Equal(a.Editor.Document()) {
		a.EdgeList.ForgetComments()
		a.Editor.Replace(d, arranged)
	}
	a.Notices.Clear()
	a.Camera.Fit()
	a.Attempt.End()
	a.Comparing = ""
	switch {
	case moment.Mode == document.Trying:
		a.Try()
	case moment.Mode == document.Comparing:
		a.Comparing = moment.Event
	case moment.Lesson != "":
		a.Player.Open(moment)
	}
}

// Try hides the answer, and lets the user pick edges.
func (a *App) Try() {
	a.Player.Close()
	a.Escape()
	a.Attempt.Begin(a.Editor.Document())
}

// Escape drops the gesture, the selection with its fields, and the notice. It reports whether there was any.
func (a *App) Escape() bool {
	selected := a.Editor.Selection.Target() != scene.Key{}
	dropped := a.gestures.Pressed() || selected || a.Notices.Text() != ""
	a.Pointer.Cancel()
	a.Editor.Selection.Clear()
	a.Notices.Clear()
	a.View.Redraw(motion.Restyle)
	return dropped
}

// Undo takes back the last edit. A lesson stays open if that was only of numbers.
func (a *App) Undo() { a.travelInTime(a.Editor.Undo) }

// UndoWithinStop is Undo for a talk, which one key too many must not take to another page.
func (a *App) UndoWithinStop() {
	if !a.Editor.UndoesPageTurn() {
		a.Undo()
	}
}

// Redo repeats the last undone edit, likewise.
func (a *App) Redo() { a.travelInTime(a.Editor.Redo) }

func (a *App) travelInTime(move func()) {
	a.Pointer.Cancel()
	a.Editor.Selection.CloseFields()
	a.Notices.Clear()
	move()
}

// Tidy releases all pins, draws each tree around its centre, and shows the whole.
func (a *App) Tidy() {
	a.Editor.Apply(editing.Tidied(a.Editor.Document()), "")
	a.Camera.Fit()
}

// SetView draws the document in another view, as an edit that can be undone. An open lesson stays at its step.
func (a *App) SetView(view document.View) {
	d := a.Editor.Document()
	if err := d.CheckView(view); err != nil {
		a.Notices.Complain(err)
		return
	}
	a.Editor.Apply(d.WithView(view), "")
}

// Pose changes the problem. Changes within one run are undone together.
func (a *App) Pose(run string, options ...document.Option) error {
	before := a.Editor.Document()
	next, warnings, err := editing.Posed(before, options...)
	if err != nil {
		return err
	}
	a.Player.Close()
	a.Editor.Apply(next, run)
	// The line that closed a cycle may have become allowed.
	if typed := a.EdgeList.Contents(); typed.BadLine > 0 && next.Problem.Cycles != before.Problem.Cycles {
		a.Type(typed.Text)
	}
	if len(warnings) > 0 {
		a.Notices.Say(warnings[len(warnings)-1])
	}
	return nil
}

// typingRun is the run of the edits that are typed into the edge list.
const typingRun = "panel"

// Type takes the edge list's text as the user has changed it. If it is bad, the tree stays as it was.
func (a *App) Type(text string) {
	next, afresh := a.EdgeList.Type(text, a.Editor.Figure())
	if afresh {
		a.Editor.Apply(editing.Tidied(next), typingRun)
		a.Camera.Fit()
	} else if next != nil {
		a.Editor.Apply(next, typingRun)
	}
}

// EndRun makes the next edit a step of its own, as when a field is left.
func (a *App) EndRun() {
	a.Editor.EndRun()
	a.EdgeList.EndRun()
}

// KeepFields applies what was typed in place of a name or a label, and closes the fields. If a value is bad they
// stay open, and KeepFields says which it is.
func (a *App) KeepFields(values ...string) (bad int, err error) {
	target := a.Editor.Selection.InPlace()
	revision, bad, err := a.Editor.ReadFields(values...)
	if err != nil {
		return bad, err
	}
	a.Escape()
	a.Camera.HoldStill(func() { a.Editor.Apply(revision.Document, editing.AdjustingRun) })
	a.Editor.EndRun()
	if a.Notices.Spoken() != "" {
		a.Editor.Selection.Select(target) // the keys go on from there
	}
	if revision.Note != "" {
		a.Notices.Say(revision.Note)
	}
	return 0, nil
}

// StepField moves the number in one of the fields by some steps, and the answer with it.
// What has been typed counts first, unless it is bad.
func (a *App) StepField(field, steps int, values ...string) (bad int, err error) {
	revision, bad, err := a.Editor.ReadFields(values...)
	if err != nil {
		return bad, err
	}
	n, holdsNumber := a.Editor.Selection.NumberIn(field)
	if holdsNumber {
		a.Camera.HoldStill(func() { a.Editor.Apply(revision.Document, editing.AdjustingRun) })
		a.Editor.Selection.EditNumber(n) // a new name has closed the fields
		a.Editor.Step(n, steps)
	}
	return 0, nil
}

// DropFields closes the fields, and takes back the steps that were made in them.
func (a *App) DropFields() {
	a.Editor.AbandonAdjusting()
	a.Escape()
}

// Find selects the next vertex whose name holds some text, and zooms to it. It returns which of how many it is.
func (a *App) Find(text string) (nth, matches int) {
	nth, matches = a.Editor.Selection.Find(a.Editor.Document(), text)
	if matches > 0 {
		a.Player.Close()
		a.Camera.ZoomTo(a.Editor.Selection.Target().A)
	}
	return nth, matches
}

// ZoomToAnswer fills the stage with the answer, unless a lesson is open.
func (a *App) ZoomToAnswer() { a.ZoomToRank(1) }

// ZoomToRank is ZoomToAnswer for the answer of any rank, from 1.
func (a *App) ZoomToRank(rank int) {
	ranked := a.Solving.Answer().Ranked()
	if rank <= len(ranked) && !a.Player.IsOpen() {
		a.Camera.ZoomTo(a.Editor.Document().EndsOf(ranked[rank-1].Edges)...)
	}
}
