package scene

import "math"

// A Camera maps a drawing to the screen. Its two scales may differ, so that a round drawing can
// fill a wide screen.
type Camera struct {
	Origin Point // where the drawing's origin is shown
	Scale  Point // pixels for each unit
}

// Show returns where a point of the drawing is on the screen.
func (c Camera) Show(p Point) Point {
	return Point{X: c.Origin.X + p.X*c.Scale.X, Y: c.Origin.Y + p.Y*c.Scale.Y}
}

// Unshow returns the point of the drawing that is at a place on the screen.
func (c Camera) Unshow(p Point) Point {
	return Point{X: (p.X - c.Origin.X) / c.Scale.X, Y: (p.Y - c.Origin.Y) / c.Scale.Y}
}

// Zoomed returns c magnified about a place on the screen.
func (c Camera) Zoomed(about Point, factor float64) Camera {
	return Camera{Origin: about.Toward(c.Origin, factor), Scale: c.Scale.Mul(factor)}
}

// Aimed returns c moved so that it shows a point of the drawing at a place on the screen.
func (c Camera) Aimed(p, at Point) Camera {
	c.Origin = c.Origin.Add(at.Sub(c.Show(p)))
	return c
}

// flatAspect is the ratio of width to height above which a drawing is made taller, whatever the shape of the screen.
const flatAspect = 3

// Fit returns a camera that shows a part of the drawing in the middle of an area. Neither scale is
// above largest, nor more than stretch times the other.
func Fit(part, area Rect, largest, stretch float64) Camera {
	room, size := area.Size(), part.Size()
	width := math.Max(room.X, 1) // an empty area counts as one pixel
	height := math.Max(room.Y, 1)

	// These scales would fill the area, each in its own direction.
	x := math.Min(largest, width/size.X)
	y := math.Min(largest, height/size.Y)

	// Stretching serves only to fill the screen's longer side, or to open up a flat drawing.
	stretchX := math.Max(1, math.Min(stretch, room.X/height))
	stretchY := math.Max(1, math.Min(stretch, room.Y/width))
	if size.X > flatAspect*size.Y {
		stretchY = stretch
	}

	scale := Point{X: math.Min(x, y*stretchX), Y: math.Min(y, x*stretchY)}
	return Camera{Scale: scale}.Aimed(part.Centre(), area.Centre())
}
