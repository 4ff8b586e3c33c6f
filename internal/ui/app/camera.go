package app

import (
	"math"

	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/scene"
)

// A Screen is the room that the page's panels leave, and how things are to look in it.
type Screen struct {
	lesson.Slots
	View  scene.Rect
	Unit  float64
	Theme *picture.Theme
	Still bool // the user has asked for less motion
	Keeps bool // the painter can keep an image of the tree
}

// A viewpoint is a camera, and whether the user has moved it. If so it is left alone.
type viewpoint struct {
	camera scene.Camera
	stage  scene.Rect // that the camera was fitted to
	free   bool
}

// SetScreen takes the page's measurements.
func (a *App) SetScreen(s Screen) {
	if s == a.screen {
		return
	}
	change := glide
	if s.View != a.screen.View {
		change = jump
	}
	a.screen = s
	a.redraw(change)
	if a.lesson == nil && s.Stage != a.editView.stage {
		if view := &a.editView; view.free {
			view.camera.Origin, view.stage = view.camera.Origin.Add(s.Stage.Centre().Sub(view.stage.Centre())), s.Stage
		} else {
			a.Fit()
		}
	}
}

func (a *App) view() *viewpoint {
	if a.lesson != nil {
		return &a.lesson.view
	}
	return &a.editView
}

// Fitted reports whether the camera is the page's choice rather than the user's.
func (a *App) Fitted() bool { return !a.view().free }

// Fit shows the whole figure.
func (a *App) Fit() {
	*a.view() = viewpoint{camera: picture.Camera(a.figure.Bounds, a.figure.Within(a.screen.Stage, a.screen.Unit), a.screen.Unit), stage: a.screen.Stage}
	a.redraw(glide)
}

// keepInView rescales about the centre of the largest tree, so that the centre stays put while the
// tree grows. Only when that wastes most of the stage does the centre move.
func (a *App) keepInView() {
	view, bounds := &a.editView, a.figure.Bounds
	if view.free || len(a.figure.Trees) == 0 {
		return
	}
	stage := a.figure.Within(view.stage, a.screen.Unit)
	centre, inner := a.figure.Trees[0].Centre, picture.Inner(stage, a.screen.Unit)
	at, best := view.camera.Show(centre), picture.Camera(bounds, stage, a.screen.Unit)
	if !inner.Holds(at) {
		view.camera = best
		return
	}
	// This part fills the whole stage at the scale at which the real one first touches a side.
	share := func(near, far, roomNear, roomFar float64) float64 {
		return math.Max(near/math.Max(roomNear, 1), far/math.Max(roomFar, 1)) * (roomNear + roomFar)
	}
	part := scene.Rect{Max: picture.XY(
		share(centre.X-bounds.Min.X, bounds.Max.X-centre.X, at.X-inner.Min.X, inner.Max.X-at.X),
		share(centre.Y-bounds.Min.Y, bounds.Max.Y-centre.Y, at.Y-inner.Min.Y, inner.Max.Y-at.Y),
	)}
	anchored := picture.Camera(part, stage, a.screen.Unit).Aimed(centre, at)
	size := func(c scene.Camera) float64 { return math.Sqrt(c.Scale.X * c.Scale.Y) }
	switch now := view.camera; {
	case inner.Inset(-8, -8).Holds(now.Show(bounds.Min)) && inner.Inset(-8, -8).Holds(now.Show(bounds.Max)) && size(now) > 0.8*size(anchored):
	case size(anchored) > math.Min(0.7*size(best), 75*a.screen.Unit):
		view.camera = anchored
	default:
		view.camera = best
	}
}

func (a *App) pan(by scene.Point) {
	view := a.view()
	view.camera.Origin, view.free = view.camera.Origin.Add(by), true
	a.moved()
}

// Zoom magnifies about a place on the screen.
func (a *App) Zoom(about scene.Point, factor float64) {
	a.zoom(about, factor)
	a.moved()
}

// ZoomStep magnifies about the middle of the stage, smoothly.
func (a *App) ZoomStep(factor float64) {
	a.zoom(a.screen.Stage.Centre(), factor)
	a.redraw(glide)
}

func (a *App) zoom(about scene.Point, factor float64) {
	view := a.view()
	whole := picture.Camera(a.figure.Bounds, a.screen.Stage, a.screen.Unit).Scale.Y
	least, most := whole/5, 500*a.screen.Unit
	if len(a.figure.Vertices) > 1000 {
		most *= 40 // the rings of a large tree are crowded
	}
	factor = math.Max(least/view.camera.Scale.Y, math.Min(most/view.camera.Scale.Y, factor))
	view.camera, view.free = view.camera.Zoomed(about, factor), true
}

// shownFigure is the figure that is on the stage.
func (a *App) shownFigure() *picture.Figure {
	if a.lesson != nil {
		return a.lesson.shownFrame(a.figure).Figure
	}
	return a.figure
}

// VertexAt returns where a vertex of the document is on the screen, or will be once it has glided there.
func (a *App) VertexAt(v int) scene.Point { return a.VerticesAt()(v) }

// VerticesAt is VertexAt for many vertices.
func (a *App) VerticesAt() func(v int) scene.Point {
	a.compose()
	figure, camera := a.shownFigure(), a.view().camera
	drawn := a.drawnAt(picture.VertexRole)
	return func(v int) scene.Point {
		if at := camera.Show(figure.At[v]); a.lesson == nil || drawn[v] == nil {
			return at
		}
		return *drawn[v]
	}
}

// LabelsAt returns where each edge's label is on the screen, or the edge's middle if it has none.
func (a *App) LabelsAt() func(edge int) scene.Point {
	vertexAt, drawn := a.VerticesAt(), a.drawnAt(picture.LabelRole)
	return func(edge int) scene.Point {
		if at := drawn[edge]; at != nil {
			return *at
		}
		e := a.Document().Edges[edge]
		return vertexAt(e.From).Toward(vertexAt(e.To), 0.5)
	}
}

func (a *App) drawnAt(role string) map[int]*scene.Point {
	drawn := map[int]*scene.Point{}
	for i := 0; i < len(a.motion.target) && !a.sliding(); i++ {
		if s := &a.motion.target[i]; s.Target.Role == role {
			drawn[s.Target.A] = &s.A
		}
	}
	return drawn
}
