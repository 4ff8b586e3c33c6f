// Package camera decides which part of the figure is on the stage. The page keeps the whole figure in view until
// the user pans or zooms, and from then on leaves the camera alone. Start reading at Camera.
package camera

import (
	"math"

	"heartwood/internal/picture"
	"heartwood/scene"
)

// Hooks connect a camera to the rest of the page.
type Hooks struct {
	Figure       func() *picture.Figure // returns the figure of the whole document
	LessonFigure func() *picture.Figure // returns the one that the open lesson shows
	Glide        func()                 // the picture should glide to the new view
	Dragged      func()                 // the picture should follow at once, since the user is moving it
}

// A Camera has one viewpoint for editing, and another for as long as a lesson is open.
type Camera struct {
	hooks Hooks
	stage scene.Rect
	unit  float64

	editing  viewpoint
	lesson   *viewpoint
	directed scene.Camera // the last view that the page chose for a lesson
}

type viewpoint struct {
	transform scene.Camera
	stage     scene.Rect // the stage that the transform was fitted to
	free      bool       // whether the user has moved it
}

// New returns a camera that has yet to be told of its stage.
func New(hooks Hooks) *Camera { return &Camera{hooks: hooks, unit: 1} }

func (c *Camera) current() *viewpoint {
	if c.lesson != nil {
		return c.lesson
	}
	return &c.editing
}

// Transform maps what is on the stage to the screen.
func (c *Camera) Transform() scene.Camera { return c.current().transform }

// EditingTransform maps the document's figure to the screen, as it is seen outside a lesson.
func (c *Camera) EditingTransform() scene.Camera { return c.editing.transform }

// Fitted reports whether the view is the page's choice rather than the user's.
func (c *Camera) Fitted() bool { return !c.current().free }

// SetStage takes the room that the panels leave, and the size of a CSS pixel at the user's font size.
// A view that the user has chosen moves with the middle of the stage, and any other is fitted again.
func (c *Camera) SetStage(stage scene.Rect, unit float64) {
	c.stage = stage
	c.unit = unit
	view := &c.editing
	if c.lesson != nil || stage == view.stage {
		return
	}
	if !view.free {
		c.Fit()
		return
	}
	shift := stage.Centre().Sub(view.stage.Centre())
	view.transform.Origin = view.transform.Origin.Add(shift)
	view.stage = stage
}

// Fit shows the whole figure.
func (c *Camera) Fit() {
	*c.current() = viewpoint{transform: c.whole(), stage: c.stage}
	c.hooks.Glide()
}

func (c *Camera) whole() scene.Camera { return c.hooks.Figure().Fit(c.stage, c.unit) }

// Refit is Fit for a figure that has been laid out anew, which neither viewpoint suits any longer.
func (c *Camera) Refit() {
	c.editing = viewpoint{transform: c.whole()}
	c.Fit()
}

// Pan moves the picture across the screen.
func (c *Camera) Pan(by scene.Point) {
	view := c.current()
	view.transform.Origin = view.transform.Origin.Add(by)
	view.free = true
	c.KeepToAxis()
	c.hooks.Dragged()
}

// Zoom magnifies about a place on the screen.
func (c *Camera) Zoom(about scene.Point, factor float64) {
	c.zoom(about, factor)
	c.hooks.Dragged()
}

// zoomStep is the factor of one press of a button or a key.
const zoomStep = 1.6

// ZoomIn magnifies by one step about the middle of the stage.
func (c *Camera) ZoomIn() {
	c.zoom(c.stage.Centre(), zoomStep)
	c.hooks.Glide()
}

// ZoomOut is the opposite of ZoomIn.
func (c *Camera) ZoomOut() {
	c.zoom(c.stage.Centre(), 1/zoomStep)
	c.hooks.Glide()
}

// The limits of zooming. A scale is the number of pixels for one unit of the layout.
const (
	mostShrinking = 5 // times smaller than the figure is when it fills the stage
	largestScale  = 500

	// The rings of a large tree are crowded, so it may be magnified further.
	crowdedVertices = 1000
	crowdedFactor   = 40
)

func (c *Camera) zoom(about scene.Point, factor float64) {
	view := c.current()
	view.free = true
	if axis, exists := c.axis(); exists {
		view.transform = axis.zoomed(view.transform, about, factor)
		return
	}
	figure := c.hooks.Figure()
	least := c.whole().Scale.Y / mostShrinking
	most := largestScale * c.unit
	if len(figure.Vertices) > crowdedVertices {
		most *= crowdedFactor
	}
	scale := view.transform.Scale.Y
	factor = math.Max(least/scale, math.Min(most/scale, factor))
	view.transform = view.transform.Zoomed(about, factor)
}

const (
	closeUpShare = 0.8 // of the stage, that the vertices of a close-up may fill
	closeUpScale = 110 // at most, so that a lone vertex is seen among its neighbours
)

// ZoomTo brings one or more vertices to the middle of the stage, as large as they fit.
func (c *Camera) ZoomTo(vertices ...int) {
	figure := c.hooks.Figure()
	first := figure.At[vertices[0]]
	part := scene.Rect{Min: first, Max: first}
	for _, v := range vertices {
		part = part.Including(figure.At[v])
	}

	if axis, exists := c.axis(); exists {
		*c.current() = viewpoint{transform: axis.closeUp(part, c.unit), stage: c.stage, free: true}
		c.hooks.Glide()
		return
	}
	whole := c.whole()
	size := whole.Show(part.Max).Sub(whole.Show(part.Min))
	room := picture.Inner(c.stage, c.unit).Size()
	factor := min(closeUpShare*room.X/size.X, closeUpShare*room.Y/size.Y, closeUpScale*c.unit/whole.Scale.Y)

	view := c.current()
	view.transform = whole
	c.zoom(scene.Point{}, math.Max(1, factor))
	view.transform = view.transform.Aimed(part.Centre(), c.stage.Centre())
	c.hooks.Glide()
}

// EnterLesson switches to a fresh viewpoint, and keeps the one for editing as it is.
func (c *Camera) EnterLesson() { c.lesson = &viewpoint{transform: c.editing.transform} }

// LeaveLesson returns to the viewpoint for editing.
func (c *Camera) LeaveLesson() { c.lesson = nil }

// Reclaim makes the view the page's choice again.
func (c *Camera) Reclaim() { c.current().free = false }

// Direct sets the view to one that the page has chosen, such as that of a lesson's frame.
func (c *Camera) Direct(transform scene.Camera) {
	c.current().transform = transform
	c.directed = transform
}
