package scene

import "math"

// Distance returns how far p is outside a shape. It is negative inside a Box or a stroke, and infinite for Text.
func (s *Shape) Distance(p Point) float64 {
	switch s.Kind {
	case Box:
		return s.boxDistance(p)
	case Line:
		return Distance(p, s.A, s.B) - s.Width/2
	case Curve, Ellipse:
		return s.outlineDistance(p) - s.Width/2
	default:
		return math.Inf(1)
	}
}

// passesWide reports, more quickly than Distance, whether all of a Line is more than slack to one side of p.
func (s *Shape) passesWide(p Point, slack float64) bool {
	reach := slack + s.Width/2
	isBeside := func(a, b, at float64) bool { return a < at-reach && b < at-reach || a > at+reach && b > at+reach }
	return isBeside(s.A.X, s.B.X, p.X) || isBeside(s.A.Y, s.B.Y, p.Y)
}

// boxDistance is the signed distance to a rounded box, which is all points within round of a smaller, sharp one.
func (s *Shape) boxDistance(p Point) float64 {
	round := min(s.Round, s.B.X, s.B.Y)

	// By symmetry only one quadrant matters. There p lies x and y beyond the corner of the sharp box.
	x := math.Abs(p.X-s.A.X) - s.B.X + round
	y := math.Abs(p.Y-s.A.Y) - s.B.Y + round
	outside := Point{X: max(x, 0), Y: max(y, 0)}.Length()
	inside := min(max(x, y), 0)
	return outside + inside - round
}

// outlineDistance returns how far p is from the middle of a stroke.
func (s *Shape) outlineDistance(p Point) float64 {
	points := s.Outline(nil)
	nearest := math.Inf(1)
	for i := 1; i < len(points); i++ {
		nearest = math.Min(nearest, Distance(p, points[i-1], points[i]))
	}
	return nearest
}

// Distance returns how far p is from the segment between a and b.
func Distance(p, a, b Point) float64 {
	along := b.Sub(a)
	t := 0.0 // the share of the way from a to b at which the segment is nearest
	if square := along.Dot(along); square > 0 {
		t = clampShare(p.Sub(a).Dot(along) / square)
	}
	return p.Sub(a.Toward(b, t)).Length()
}

// clampShare returns the number from 0 to 1 that is nearest to t.
func clampShare(t float64) float64 { return math.Max(0, math.Min(1, t)) }
