// Package app is the page without the browser. It joins the parts, each of which owns its state and knows
// nothing of this package. The page calls the parts directly, and shows what they then hold.
//
// Start reading at New, which says what each part's news means for the others. The few commands that involve
// several parts are in commands.go.
package app

import (
	"heartwood/internal/model/document"
	"heartwood/internal/picture"
	"heartwood/internal/ui/attempt"
	"heartwood/internal/ui/camera"
	"heartwood/internal/ui/edgelist"
	"heartwood/internal/ui/editing"
	"heartwood/internal/ui/gesture"
	"heartwood/internal/ui/input"
	"heartwood/internal/ui/leeway"
	"heartwood/internal/ui/motion"
	"heartwood/internal/ui/notice"
	"heartwood/internal/ui/playback"
	"heartwood/internal/ui/solving"
	"heartwood/internal/ui/tour"
	"heartwood/internal/ui/view"
)

// An App is one open document, and all that the user is doing with it: editing, following a lesson, or making
// an attempt. A lesson and an attempt exclude each other.
type App struct {
	Editor   *editing.Editor
	EdgeList *edgelist.Panel
	Solving  *solving.Tracker
	Leeway   *leeway.Tracker
	Player   *playback.Player
	Attempt  *attempt.Attempt
	Tour     *tour.Navigator
	Camera   *camera.Camera
	View     *view.View
	Notices  *notice.Board
	Pointer  *input.Pointer
	Keyboard *input.Keyboard

	// Comparing is the quantity that grows while the methods are being compared, and otherwise "".
	Comparing string

	gestures *gesture.Tracker
	lastTick float64
}

// New opens a document.
func New(d *document.Document, solver solving.Solver, finder leeway.Finder) *App {
	a := &App{EdgeList: &edgelist.Panel{}, Notices: &notice.Board{}, gestures: &gesture.Tracker{}}
	restyle := func() { a.View.Redraw(motion.Restyle) }
	glide := func() { a.View.Redraw(motion.Glide) }

	a.Editor = editing.New(d, a.documentChanged)
	a.Solving = solving.New(solver, restyle)
	a.Leeway = leeway.New(finder, restyle)
	a.Attempt = attempt.New(restyle)
	a.Player = playback.New(playback.Hooks{
		Figure:  a.Editor.Figure,
		Opened:  a.lessonOpened,
		Closed:  a.lessonClosed,
		Stepped: a.lessonStepped,
		Changed: glide,
		Turned:  restyle,
		Failed:  a.Notices.Complain,
	})
	a.Tour = tour.New(a.Editor, a.Player, a.Attempt, a)
	a.Camera = camera.New(camera.Hooks{
		Figure:       a.Editor.Figure,
		LessonFigure: func() *picture.Figure { return a.View.Figure() },
		Glide:        glide,
		Dragged:      func() { a.View.FollowCamera() },
	})
	a.View = view.New(view.Sources{
		Leeway:   a.Leeway,
		Editor:   a.Editor,
		Solving:  a.Solving,
		Player:   a.Player,
		Attempt:  a.Attempt,
		Camera:   a.Camera,
		Gestures: a.gestures,
	})
	a.Pointer, a.Keyboard = input.New(input.Parts{
		Editor:   a.Editor,
		Solving:  a.Solving,
		Player:   a.Player,
		Attempt:  a.Attempt,
		Camera:   a.Camera,
		Gestures: a.gestures,
		Notices:  a.Notices,
		View:     a.View,
	})

	a.EdgeList.Write(d)
	a.Solving.Start(d, false)
	return a
}

// documentChanged brings every part into step with the editor.
func (a *App) documentChanged(change editing.Change) {
	d := a.Editor.Document()
	if !change.SameShape {
		a.Player.Close()
		a.Player.Edited(d)
		a.Leeway.Drop()
		a.dropGestures()
		a.Camera.KeepInView()
	}
	if !change.SameTree && change.Run != typingRun {
		a.EdgeList.Write(d)
	}
	if a.Notices.Bad() {
		a.Notices.Clear()
	}
	if !change.SameQuestion {
		if a.Attempt.Active() {
			a.Try()
		}
		a.Solving.Start(d, change.SameShape)
	}
	if !change.SameQuestion || !change.SameView {
		a.Player.Reload()
	}
	if !change.SameView {
		a.Camera.Refit()
		if err := d.CheckView(d.View); err != nil {
			a.Notices.Say("It is drawn in rings, since " + err.Error() + ".")
		}
	}
	if change.Run == editing.AdjustingRun {
		a.View.Redraw(motion.Restyle) // a glide would lag behind the hand
	} else {
		a.View.Redraw(motion.Glide)
	}
}

// dropGestures is for when the picture changes under the pointer.
func (a *App) dropGestures() {
	a.gestures.Drop()
	a.gestures.Unhover()
	a.gestures.RestOn(nil)
}

// followSelection keeps the leeway on the selected edge, for as long as its answer is in sight.
func (a *App) followSelection() {
	edge, selected := a.Editor.Selection.Edge()
	inSight := selected && !a.Player.IsOpen() && !a.Attempt.Active()
	switch {
	case inSight && a.Solving.Busy():
		// The last report stays for the moment.
	case inSight && a.Solving.Answer().Feasible:
		a.Leeway.Follow(a.Editor.Document(), edge, a.Solving.Outcome())
	default:
		a.Leeway.Drop()
	}
}

func (a *App) lessonOpened() {
	a.Escape()
	a.Attempt.End()
	a.dropGestures()
	a.Camera.EnterLesson()
	a.View.Redraw(motion.Glide)
}

func (a *App) lessonStepped(newBounds bool) {
	if newBounds {
		a.Camera.Reclaim()
	}
	if a.gestures.Held().Kind != gesture.Adjusting && a.Editor.Fields() == nil {
		a.Editor.Selection.Clear()
	}
	a.Notices.ClearHint()
	a.gestures.Unhover()
	a.gestures.RestOn(nil)
	a.View.Redraw(motion.Glide)
}

func (a *App) lessonClosed() {
	a.dropGestures()
	a.Notices.ClearHint()
	a.Camera.LeaveLesson()
	a.View.Redraw(motion.Glide)
}

// longestTick is the most milliseconds that pass at once. After a long frame or a hidden tab, nothing should be
// skipped unseen.
const longestTick = 120

// Tick moves everything on to a time in milliseconds, and reports whether the picture has changed.
func (a *App) Tick(now float64) bool {
	passed := max(0, min(now-a.lastTick, longestTick))
	a.lastTick = now
	a.Player.Advance(passed)
	a.Tour.CatchUp()
	a.followSelection()
	return a.View.Advance(passed)
}

// Settled reports whether nothing moves and nothing is being worked out.
func (a *App) Settled() bool {
	working := a.Solving.Busy() || a.Leeway.Busy() || a.Tour.Waiting() > 0
	return !working && a.View.Settled() && a.Player.Settled()
}

// Moment returns the moment that a link to the screen would name.
func (a *App) Moment() document.Moment {
	if a.Comparing != "" {
		return document.Moment{Mode: document.Comparing, Event: a.Comparing}
	}
	if a.Attempt.Active() {
		return document.Moment{Mode: document.Trying}
	}
	return a.Player.Moment()
}

// A Digest is all that the page's panels show and that Tick may change. Two of them can be compared with ==.
type Digest struct {
	lesson  playback.Status
	doc     *document.Document
	waiting int
	asking  bool
	report  *leeway.Report
}

// Digest returns the present one.
func (a *App) Digest() Digest {
	d := Digest{
		doc:     a.Editor.Document(),
		waiting: a.Tour.Waiting(),
		asking:  a.Leeway.Active(),
		report:  a.Leeway.Report(),
	}
	if status := a.Player.Status(); status != nil {
		d.lesson = *status
	}
	return d
}
