// Package view draws what the other parts hold, and knows where on the screen everything is. It changes neither
// the document nor the lesson.
//
// Start reading at View.draw, which makes the frame that package motion glides to. What follows the pointer is
// drawn over it, in feedback.go.
package view

import (
	"heartwood/internal/model/document"
	"heartwood/internal/picture"
	"heartwood/internal/picture/wire"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/ui/attempt"
	"heartwood/internal/ui/camera"
	"heartwood/internal/ui/editing"
	"heartwood/internal/ui/gesture"
	"heartwood/internal/ui/leeway"
	"heartwood/internal/ui/motion"
	"heartwood/internal/ui/playback"
	"heartwood/internal/ui/solving"
	"heartwood/scene"
)

// A Screen is the room that the page's panels leave, and how things are to look in it.
type Screen struct {
	lesson.Slots
	View  scene.Rect // the whole window
	Unit  float64    // the size of a CSS pixel at the user's font size
	Theme *picture.Theme
	Still bool // the user has asked for less motion
	Keeps bool // the painter can keep an image of the tree
}

// Sources are the parts that a view draws.
type Sources struct {
	Editor   *editing.Editor
	Solving  *solving.Tracker
	Leeway   *leeway.Tracker
	Player   *playback.Player
	Attempt  *attempt.Attempt
	Camera   *camera.Camera
	Gestures *gesture.Tracker
}

// A View is the picture on the canvas.
type View struct {
	from   Sources
	screen Screen
	motion *motion.Motion

	drawn      *document.Document // the last
	isMorphing bool

	reuse picture.Reuse
}

// New returns a view that has yet to be told of its screen.
func New(from Sources) *View {
	v := &View{from: from, screen: Screen{Theme: picture.Light, Unit: 1}}
	v.motion = motion.New(v.draw, from.Camera.Transform)
	return v
}

// Screen returns the page's last measurements.
func (v *View) Screen() Screen { return v.screen }

// SetScreen takes the page's measurements.
func (v *View) SetScreen(s Screen) {
	if s == v.screen {
		return
	}
	if s.View == v.screen.View {
		v.Redraw(motion.Glide)
	} else {
		v.Redraw(motion.Jump)
	}
	v.screen = s
	v.from.Camera.SetStage(s.Stage, s.Unit)
}

// Redraw notes that something that is drawn has changed.
func (v *View) Redraw(change motion.Change) { v.motion.Redraw(change) }

// FollowCamera has the picture keep up with the user's panning or zooming.
func (v *View) FollowCamera() { v.motion.Dragged(v.Figure().Bounds, v.screen.View) }

// Advance lets some milliseconds pass, and reports whether the picture has changed.
func (v *View) Advance(passed float64) bool {
	pressed := v.from.Gestures.Pressed()
	// What is being edited must not move away from under the pointer.
	frozen := pressed && !v.from.Player.IsOpen() && v.from.Gestures.Held().Kind != gesture.Adjusting
	return v.motion.Advance(passed, motion.Hold{Pressed: pressed, Frozen: frozen})
}

// Settled reports whether the picture is up to date and at rest.
func (v *View) Settled() bool { return v.motion.Settled() }

// Drawing reports whether a large tree is half drawn.
func (v *View) Drawing() bool { return v.motion.Drawing() }

// Figure returns the figure that is on the stage: the document's, or the one that a lesson shows.
func (v *View) Figure() *picture.Figure {
	if v.from.Player.IsOpen() {
		return v.from.Player.Frame().Figure
	}
	return v.from.Editor.Figure()
}

// Picture returns what is to be seen.
func (v *View) Picture() wire.Picture {
	feedback := v.feedback() // comes first, since it may bring the frame up to date
	p := wire.Picture{Paper: v.screen.Theme.Paper, Frame: v.motion.Shown(), Feedback: feedback}
	if v.motion.Keeping() {
		p.Kept.Frame, p.Frame = picture.TreeAndPanels(p.Frame)
		p.Kept.Area = motion.KeptArea(v.screen.View)
		p.Kept.Camera = v.motion.KeptCamera()
		p.Camera = v.from.Camera.Transform()
	}
	return p
}

// TakeBack takes the kept tree of an earlier picture, which nobody will look at again.
func (v *View) TakeBack(kept scene.Frame) { v.reuse.TakeBack(kept) }
