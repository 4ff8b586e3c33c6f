// Package input gives the user's gestures and keys their meaning: an edit, a move of the camera, a pick in a
// trial or an answer in a lesson. It has no state of its own, and acts on the other parts.
//
// Start reading at Pointer.Press. Keyboard does the same things by keys, and what the two share is in this file.
// It is tested in package app, where the parts are joined.
package input

import (
	"heartwood/internal/model/document"
	"heartwood/internal/picture"
	"heartwood/internal/ui/attempt"
	"heartwood/internal/ui/camera"
	"heartwood/internal/ui/editing"
	"heartwood/internal/ui/gesture"
	"heartwood/internal/ui/motion"
	"heartwood/internal/ui/notice"
	"heartwood/internal/ui/playback"
	"heartwood/internal/ui/solving"
	"heartwood/internal/ui/view"
	"heartwood/scene"
)

// Parts are what input acts on.
type Parts struct {
	Editor   *editing.Editor
	Solving  *solving.Tracker
	Player   *playback.Player
	Attempt  *attempt.Attempt
	Camera   *camera.Camera
	Gestures *gesture.Tracker
	Notices  *notice.Board
	View     *view.View
}

// New returns the two ways of acting on the parts.
func New(p Parts) (*Pointer, *Keyboard) {
	shared := actions{
		editor:    p.Editor,
		selection: &p.Editor.Selection,
		player:    p.Player,
		attempt:   p.Attempt,
		camera:    p.Camera,
		gestures:  p.Gestures,
		notices:   p.Notices,
		view:      p.View,
	}
	return &Pointer{actions: shared}, &Keyboard{actions: shared, solving: p.Solving}
}

// actions are the things that can be done by pointer and by keys alike.
type actions struct {
	editor    *editing.Editor
	selection *editing.Selection
	player    *playback.Player
	attempt   *attempt.Attempt
	camera    *camera.Camera
	gestures  *gesture.Tracker
	notices   *notice.Board
	view      *view.View
}

// editable reports whether the tree can be edited, which it cannot in a lesson or a trial.
func (a actions) editable() bool { return !a.player.IsOpen() && !a.attempt.Active() }

// restOn records the number that the mouse is on. The keys' steps on one number are undone together.
func (a actions) restOn(n *document.Number) {
	before := a.gestures.Resting()
	left := before != nil && (n == nil || *n != *before)
	if left && a.editor.Fields() == nil {
		a.editor.EndRun()
	}
	a.gestures.RestOn(n)
}

func (a actions) isEmpty() bool { return len(a.editor.Document().Vertices) == 0 }

func (a actions) hover(target scene.Key) {
	if target == a.gestures.Over() {
		return
	}
	a.gestures.Hover(target)
	a.view.Redraw(motion.Overlay)
	if a.player.Point(target) {
		a.view.Redraw(motion.Restyle)
	}
}

// selectAfresh selects a target, and closes the fields of whatever was being edited.
func (a actions) selectAfresh(target scene.Key) {
	a.selection.Select(target)
	a.selection.CloseFields()
	a.view.Redraw(motion.Restyle)
}

// takePart is a click in a trial or a lesson.
func (a actions) takePart(target scene.Key) {
	switch {
	case a.attempt.Active():
		if target.Role == picture.EdgeRole || target.Role == picture.LabelRole {
			a.attempt.Toggle(a.editor.Document(), target.A)
		}
	case a.player.IsAnswer(target):
		a.player.Answer(target)
	default:
		a.hover(target)
		if pointing := a.player.Pointing(); pointing != nil && pointing.Leads {
			a.player.Follow(pointing.Step)
		}
	}
}

// addVertex adds a vertex at a place on the screen.
func (a actions) addVertex(at scene.Point) {
	if a.isEmpty() {
		a.camera.PlaceOrigin(at)
	}
	a.editor.AddVertex(a.camera.EditingTransform().Unshow(at))
}

// complainOf shows an error, if there is one.
func (a actions) complainOf(err error) {
	if err != nil {
		a.notices.Complain(err)
	}
}

func (a actions) connect(from, to int) {
	if err := a.editor.Connect(from, to); err != nil {
		a.notices.Complain(err)
		a.view.Redraw(motion.Restyle)
	}
}

// pin fixes a vertex at a place of the layout. The camera follows only if that is off the stage.
func (a actions) pin(v int, at scene.Point) {
	pin := func() {
		if err := a.editor.Pin(v, at); err != nil {
			a.notices.Complain(err)
		}
	}
	if a.view.Screen().Stage.Holds(a.camera.EditingTransform().Show(at)) {
		a.camera.HoldStill(pin)
	} else {
		pin()
	}
	a.view.Redraw(motion.Glide)
}
