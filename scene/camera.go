package scene

import "math"

// A Rect is the area from Min to Max.
type Rect struct{ Min, Max Point }

// Around returns the area that reaches half.X and half.Y to either side of a centre.
func Around(centre, half Point) Rect { return Rect{centre.Sub(half), centre.Add(half)} }

// Size returns the width and height.
func (r Rect) Size() Point { return r.Max.Sub(r.Min) }

// Centre returns the middle.
func (r Rect) Centre() Point { return r.Min.Toward(r.Max, 0.5) }

// Empty reports whether r has no area.
func (r Rect) Empty() bool { return r.Max.X <= r.Min.X || r.Max.Y <= r.Min.Y }

// Inset returns r with each side moved inward, but not past the middle.
func (r Rect) Inset(x, y float64) Rect {
	half := r.Size().Mul(0.5)
	return Around(r.Centre(), Point{X: math.Max(half.X-x, 0), Y: math.Max(half.Y-y, 0)})
}

// Including returns the least area that holds both r and p.
func (r Rect) Including(p Point) Rect {
	// In WebAssembly the built-in min and max on floats are ten times slower than a branch.
	if p.X < r.Min.X {
		r.Min.X = p.X
	} else if p.X > r.Max.X {
		r.Max.X = p.X
	}
	if p.Y < r.Min.Y {
		r.Min.Y = p.Y
	} else if p.Y > r.Max.Y {
		r.Max.Y = p.Y
	}
	return r
}

// Holds reports whether p lies in r or on its border.
func (r Rect) Holds(p Point) bool { return r.Meets(Rect{p, p}) }

// Meets reports whether two areas share a point.
func (r Rect) Meets(other Rect) bool {
	return r.Min.X <= other.Max.X && other.Min.X <= r.Max.X && r.Min.Y <= other.Max.Y && other.Min.Y <= r.Max.Y
}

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
	return Camera{about.Toward(c.Origin, factor), c.Scale.Mul(factor)}
}

// Aimed returns c moved so that it shows a point of the drawing at a place on the screen.
func (c Camera) Aimed(p, at Point) Camera {
	c.Origin = c.Origin.Add(at.Sub(c.Show(p)))
	return c
}

// Fit returns a camera that shows a part of the drawing in the middle of an area. Neither scale is
// above largest, nor more than stretch times the other.
func Fit(part, area Rect, largest, stretch float64) Camera {
	room, size := area.Size(), part.Size()
	x := math.Min(largest, math.Max(room.X, 1)/size.X)
	y := math.Min(largest, math.Max(room.Y, 1)/size.Y)
	// Stretching serves only to fill the screen's longer side.
	wide, tall := math.Max(1, math.Min(stretch, room.X/math.Max(room.Y, 1))), math.Max(1, math.Min(stretch, room.Y/math.Max(room.X, 1)))
	if size.X > 3*size.Y {
		tall = stretch
	}
	return Camera{Scale: Point{X: math.Min(x, y*wide), Y: math.Min(y, x*tall)}}.Aimed(part.Centre(), area.Centre())
}
