package camera

import (
	"math"

	"heartwood/internal/model/document"
	"heartwood/internal/picture"
	"heartwood/scene"
)

// PlaceOrigin puts the origin of the layout at a place on the screen, where a first vertex is to appear.
func (c *Camera) PlaceOrigin(at scene.Point) {
	c.editing.transform = c.editing.transform.Aimed(scene.Point{}, at)
}

// HoldStill makes an edit without letting the view follow it.
func (c *Camera) HoldStill(edit func()) {
	before := c.editing
	edit()
	c.editing = before
}

// Calmly makes an edit, and holds the view unless a vertex would then be off the stage.
func (c *Camera) Calmly(edit func()) {
	const clearance = 10 // between the middle of a vertex and the side of the stage
	before := c.editing
	view := c.hooks.Figure().ShownAs()
	edit()
	if c.hooks.Figure().ShownAs() != view {
		return
	}
	bounds := c.hooks.Figure().Bounds
	allowed := before.stage.Inset(clearance*c.unit, clearance*c.unit)
	if allowed.Holds(before.transform.Show(bounds.Min)) && allowed.Holds(before.transform.Show(bounds.Max)) {
		c.editing = before
	}
}

const (
	// The view stays if the figure spills by no more than mostSpill pixels, and has at least leastKeptShare of
	// the size that it could have.
	mostSpill      = 8
	leastKeptShare = 0.8
	// The centre stays if that leaves the figure leastAnchoredShare of its best size, or a scale that is ample.
	leastAnchoredShare = 0.7
	ampleScale         = 75
)

// KeepInView follows an edit of the tree. It rescales about the centre of the largest tree, so that the centre
// stays put while the tree grows. Only when that wastes most of the stage does the centre move.
func (c *Camera) KeepInView() {
	view := &c.editing
	figure := c.hooks.Figure()
	if view.free || len(figure.Trees) == 0 {
		return
	}
	if figure.ShownAs() != document.Rings {
		view.transform = figure.Fit(view.stage, c.unit)
		return
	}
	bounds := figure.Bounds
	stage := figure.Within(view.stage, c.unit)
	inner := picture.Inner(stage, c.unit)
	best := picture.Camera(bounds, stage, c.unit)
	centre := figure.Trees[0].Centre
	at := view.transform.Show(centre)
	if !inner.Holds(at) {
		view.transform = best
		return
	}

	// This part fills the whole stage at the scale at which the real one first touches a side.
	width := extent(centre.X-bounds.Min.X, bounds.Max.X-centre.X, at.X-inner.Min.X, inner.Max.X-at.X)
	height := extent(centre.Y-bounds.Min.Y, bounds.Max.Y-centre.Y, at.Y-inner.Min.Y, inner.Max.Y-at.Y)
	part := scene.Rect{Max: picture.XY(width, height)}
	anchored := picture.Camera(part, stage, c.unit).Aimed(centre, at)

	allowed := inner.Inset(-mostSpill, -mostSpill)
	stillFits := allowed.Holds(view.transform.Show(bounds.Min)) && allowed.Holds(view.transform.Show(bounds.Max))
	if stillFits && meanScale(view.transform) > leastKeptShare*meanScale(anchored) {
		return
	}
	if meanScale(anchored) > math.Min(leastAnchoredShare*meanScale(best), ampleScale*c.unit) {
		view.transform = anchored
	} else {
		view.transform = best
	}
}

// extent returns how much of the layout the stage must span along one axis, if the figure reaches near and far
// from its centre, and the stage leaves roomNear and roomFar on those sides.
func extent(near, far, roomNear, roomFar float64) float64 {
	return math.Max(near/math.Max(roomNear, 1), far/math.Max(roomFar, 1)) * (roomNear + roomFar)
}

func meanScale(c scene.Camera) float64 { return math.Sqrt(c.Scale.X * c.Scale.Y) }
