package picture

import (
	"math"

	"heartwood/scene"
)

// A Point is a place, or the step from one place to another.
type Point = scene.Point

// XY returns a point.
func XY(x, y float64) Point { return Point{X: x, Y: y} }

// tiny stands in for a divisor of 0.
const tiny = 1e-9

// square returns the area that reaches equally far to every side of a centre.
func square(centre Point, radius float64) scene.Rect { return scene.Around(centre, XY(radius, radius)) }

// boundsOf returns the least area that holds two points.
func boundsOf(a, b Point) scene.Rect { return scene.Rect{Min: a, Max: a}.Including(b) }

// shifted returns an area moved by an offset.
func shifted(area scene.Rect, offset Point) scene.Rect {
	return scene.Rect{Min: area.Min.Add(offset), Max: area.Max.Add(offset)}
}

// overlap returns the size of the surface that two areas share.
func overlap(a, b scene.Rect) float64 {
	width := min(a.Max.X, b.Max.X) - max(a.Min.X, b.Min.X)
	height := min(a.Max.Y, b.Max.Y) - max(a.Min.Y, b.Min.Y)
	return max(width, 0) * max(height, 0)
}

// rotation points in the direction by which from must turn to meet to. The sum over many pairs
// points in the direction of the best turn for all.
func rotation(from, to Point) Point { return XY(from.Dot(to), from.Cross(to)) }

// crosses reports whether the segment from a to b crosses that from c to d. Touching is not crossing.
func crosses(a, b, c, d Point) bool {
	side := func(p, q, r Point) float64 { return q.Sub(p).Cross(r.Sub(p)) }
	return side(a, b, c)*side(a, b, d) < 0 && side(c, d, a)*side(c, d, b) < 0
}

// A segment is the straight line between two points.
type segment struct{ from, to Point }

// A pill is a box with fully rounded ends: all that lies within its radius of a level axis.
// The functions below take the area that such a box fills.

// pillsTouch reports whether two pills are less than a gap apart.
func pillsTouch(a, b scene.Rect, gap float64) bool {
	if a.Min.X-gap > b.Max.X || b.Min.X-gap > a.Max.X || a.Min.Y-gap > b.Max.Y || b.Min.Y-gap > a.Max.Y {
		return false
	}
	radii := (a.Size().Y + b.Size().Y) / 2
	halfAxes := (a.Size().X+b.Size().X)/2 - radii
	apart := a.Centre().Sub(b.Centre())
	apart.X = math.Max(0, math.Abs(apart.X)-halfAxes)
	return apart.Length() < radii+gap
}

// linesUnder counts the lines that a pill covers a part of.
func linesUnder(pill scene.Rect, lines []segment) int {
	radius := pill.Size().Y / 2
	halfAxis := XY(pill.Size().X/2-radius, 0)
	left := pill.Centre().Sub(halfAxis)
	right := pill.Centre().Add(halfAxis)
	count := 0
	for _, line := range lines {
		if !boundsOf(line.from, line.to).Meets(pill) {
			continue
		}
		if scene.Distance(left, line.from, line.to) < radius ||
			scene.Distance(right, line.from, line.to) < radius ||
			crosses(left, right, line.from, line.to) {
			count++
		}
	}
	return count
}
