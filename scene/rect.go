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
	return r.Min.X <= other.Max.X && other.Min.X <= r.Max.X &&
		r.Min.Y <= other.Max.Y && other.Min.Y <= r.Max.Y
}
