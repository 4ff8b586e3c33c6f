package scene

import (
	"iter"
	"math"

	"heartwood/layout"
)

// Curved shapes are drawn in straight pieces.
const (
	curvePieces = 20

	// An ellipse's pieces grow in number with the square root of its radius, which keeps their error about the same.
	leastEllipsePieces   = 16
	ellipsePiecesPerRoot = 5
	mostEllipsePieces    = 720
)

const (
	// solidAboveDashes is the length, in dashes, above which a piece is drawn solid. It bounds the work for a line that
	// is far longer than the screen.
	solidAboveDashes = 400
	// shortestDash is what is left of a dash that is all round ends.
	shortestDash = 0.1
)

// Controls returns the inner control points of a Curve as a cubic Bézier curve.
func (s *Shape) Controls() (Point, Point) {
	return s.A.Add(s.Bend).Add(s.Bow), s.B.Sub(s.Bend).Add(s.Bow)
}

// Outline appends points along a Line, Curve or Ellipse, near enough to be joined by straight lines.
func (s *Shape) Outline(points []Point) []Point {
	switch s.Kind {
	case Curve:
		c, d := s.Controls()
		for i := range curvePieces + 1 {
			// This is de Casteljau's construction.
			t := float64(i) / curvePieces
			first := s.A.Toward(c, t)
			middle := c.Toward(d, t)
			last := d.Toward(s.B, t)
			from := first.Toward(middle, t)
			to := middle.Toward(last, t)
			points = append(points, from.Toward(to, t))
		}
	case Ellipse:
		radius := math.Max(s.B.X, s.B.Y)
		pieces := int(math.Min(mostEllipsePieces, leastEllipsePieces+ellipsePiecesPerRoot*math.Sqrt(radius)))
		for i := range pieces + 1 {
			p := layout.Polar(1, 2*math.Pi*float64(i)/float64(pieces))
			points = append(points, s.A.Add(Point{X: p.X * s.B.X, Y: p.Y * s.B.Y}))
		}
	default:
		points = append(points, s.A, s.B)
	}
	return points
}

// Strokes yields the straight pieces in which a Line, Curve or Ellipse is drawn, with its dashes.
func (s *Shape) Strokes() iter.Seq2[Point, Point] {
	return func(yield func(Point, Point) bool) {
		var ends [2]Point // room for a Line, which then needs no allocation
		points := s.Outline(ends[:0])
		dashed := 0.0 // the length so far, so that the pattern runs on from piece to piece
		for i := 1; i < len(points); i++ {
			a, b := points[i-1], points[i]
			length := b.Sub(a).Length()
			if s.Dash == 0 || length > solidAboveDashes*s.Dash {
				if !yield(a, b) {
					return
				}
				continue
			}
			period := 2 * s.Dash
			dash := math.Max(s.Dash-s.Width/2, shortestDash) // this allows for its round ends
			for start := -math.Mod(dashed, period); start < length; start += period {
				if end := start + dash; end > 0 {
					from := a.Toward(b, math.Max(start, 0)/length)
					to := a.Toward(b, math.Min(end, length)/length)
					if !yield(from, to) {
						return
					}
				}
			}
			dashed += length
		}
	}
}
