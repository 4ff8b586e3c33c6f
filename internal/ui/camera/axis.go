package camera

import (
	"math"

	"heartwood/internal/picture"
	"heartwood/scene"
)

// An axis is the freedom that the camera has over a figure that lies along one: it moves and magnifies only sideways,
// and never leaves empty the room that the whole figure takes.
type axis struct {
	bounds scene.Rect
	whole  scene.Camera
	most   float64 // the largest X scale
}

// axis reports false unless the figure on the stage lies along one.
func (c *Camera) axis() (a axis, exists bool) {
	figure := c.hooks.Figure()
	if c.lesson != nil {
		figure = c.hooks.LessonFigure()
	}
	most, exists := figure.AxisZoom(c.unit)
	if !exists {
		return axis{}, false
	}
	a = axis{bounds: figure.Bounds, whole: c.directed}
	if c.lesson == nil {
		a.whole = c.whole()
	}
	a.most = math.Max(most, a.whole.Scale.X)
	return a, true
}

// KeepToAxis brings the view back within the freedom of an axis, after the figure or the stage has changed.
func (c *Camera) KeepToAxis() {
	a, exists := c.axis()
	if !exists {
		return
	}
	view := c.current()
	if view.free {
		view.transform = a.zoomed(view.transform, c.stage.Centre(), 1)
	} else {
		view.transform = a.whole
	}
}

// zoomed returns the allowed camera that is nearest to one that is magnified about a place on the screen.
func (a axis) zoomed(from scene.Camera, about scene.Point, factor float64) scene.Camera {
	next := a.whole
	next.Scale.X = math.Max(a.whole.Scale.X, math.Min(a.most, factor*from.Scale.X))
	wanted := about.X - from.Unshow(about).X*next.Scale.X
	pinning := func(end scene.Point) float64 { return a.whole.Show(end).X - end.X*next.Scale.X }
	next.Origin.X = math.Max(pinning(a.bounds.Max), math.Min(wanted, pinning(a.bounds.Min)))
	return next
}

// closeUp returns the camera that shows a part of the figure, with as much again around it.
func (a axis) closeUp(part scene.Rect, unit float64) scene.Camera {
	const share = 0.5
	middle := a.whole.Show(a.bounds.Centre())
	factor := math.Min(share*a.bounds.Size().X/part.Size().X, closeUpScale*unit/a.whole.Scale.X)
	if math.IsNaN(factor) { // the figure is a lone vertex
		return a.whole
	}
	return a.zoomed(a.whole.Aimed(picture.XY(part.Centre().X, 0), middle), middle, factor)
}
