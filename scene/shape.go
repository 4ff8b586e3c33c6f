// Package scene describes a picture as a list of shapes, with a camera, blending and hit-testing.
// Distances are CSS pixels, and the y axis points down.
package scene

import (
	"image/color"
	"iter"
	"math"

	"heartwood/layout"
)

// A Point is a place, or the step from one place to another.
type Point = layout.Point

// A Kind says what a Shape is.
type Kind uint8

// The kinds.
const (
	Box     Kind = iota // about A, reaching B.X and B.Y to either side, with corners of radius Round
	Ellipse             // about A, with the radii B.X and B.Y; outline only
	Line                // from A to B, with round ends
	Curve               // from A to B, leaving A and entering B in the direction Bend
	Text                // with the middle of its capitals at the height of A
)

// A Key names a shape, so that it can be followed from one frame to the next, or names what a
// shape stands for. The zero Key names nothing.
type Key struct {
	Role string
	A, B int
}

// A Shape is one thing to draw.
type Shape struct {
	Key    Key // unique within its frame
	Target Key // what pointing at the shape means
	Kind   Kind
	Layer  uint8 // higher ones are drawn later

	A, B, Bend Point
	Bow        Point // moves both inner control points of a Curve, which makes it an arc
	Round      float64
	Width      float64 // of the stroke; a Box's lies inside it
	Dash       float64 // the length of a dash, or 0
	Fill       color.NRGBA
	Stroke     color.NRGBA

	Text  string // drawn in Fill
	Size  float64
	Align float64 // the share of the text that lies left of A
	Bold  bool

	// A shape that is new in a frame waits for the share Delay of the blend, and then arrives
	// from this far away. A new Line or Curve with Grows set is drawn out from A.
	Arrival Point
	Delay   float64
	Grows   bool
}

// A Frame is a picture, in the order of drawing.
type Frame []Shape

// Sort orders a frame by layer, and keeps the order within each.
func (f Frame) Sort() Frame {
	var next [257]int
	for i := range f {
		next[int(f[i].Layer)+1]++
	}
	for layer := range 256 {
		next[layer+1] += next[layer]
	}
	sorted := make(Frame, len(f))
	for i := range f {
		sorted[next[f[i].Layer]] = f[i]
		next[f[i].Layer]++
	}
	return sorted
}

// Find returns the topmost shape of a kind that stands for the target.
func (f Frame) Find(target Key, kind Kind) (Shape, bool) {
	for i := range f {
		if s := &f[len(f)-1-i]; s.Target == target && s.Kind == kind {
			return *s, true
		}
	}
	return Shape{}, false
}

// Hit returns what is pointed at: the topmost box that holds p, or else the nearest box within
// slack of it, or else the nearest line.
func (f Frame) Hit(p Point, slack float64) Key {
	var box, line Key
	toBox, toLine := slack, slack
	for i := len(f) - 1; i >= 0; i-- {
		s := &f[i]
		if s.Target == (Key{}) {
			continue
		}
		switch d := s.Distance(p); {
		case s.Kind == Box && d <= 0:
			return s.Target
		case s.Kind == Box && d < toBox:
			box, toBox = s.Target, d
		case s.Kind != Box && d < toLine:
			line, toLine = s.Target, d
		}
	}
	if box != (Key{}) {
		return box
	}
	return line
}

// Distance returns how far p is outside a shape. It is negative inside a Box or a stroke, and infinite for Text.
func (s *Shape) Distance(p Point) float64 {
	switch s.Kind {
	case Box:
		round := math.Min(s.Round, math.Min(s.B.X, s.B.Y))
		x, y := math.Abs(p.X-s.A.X)-s.B.X+round, math.Abs(p.Y-s.A.Y)-s.B.Y+round
		return Point{X: math.Max(x, 0), Y: math.Max(y, 0)}.Length() + math.Min(math.Max(x, y), 0) - round
	case Line:
		return Distance(p, s.A, s.B) - s.Width/2
	case Curve, Ellipse:
		nearest, points := math.Inf(1), s.Outline(nil)
		for i := 1; i < len(points); i++ {
			nearest = math.Min(nearest, Distance(p, points[i-1], points[i]))
		}
		return nearest - s.Width/2
	default:
		return math.Inf(1)
	}
}

// Distance returns how far p is from the segment between a and b.
func Distance(p, a, b Point) float64 {
	along, t := b.Sub(a), 0.0
	if square := along.Dot(along); square > 0 {
		t = math.Max(0, math.Min(1, p.Sub(a).Dot(along)/square))
	}
	return p.Sub(a.Toward(b, t)).Length()
}

// Controls returns the inner control points of a Curve as a cubic Bézier curve.
func (s *Shape) Controls() (Point, Point) {
	return s.A.Add(s.Bend).Add(s.Bow), s.B.Sub(s.Bend).Add(s.Bow)
}

// Strokes yields the straight pieces in which a Line, Curve or Ellipse is drawn, with its dashes.
func (s *Shape) Strokes() iter.Seq2[Point, Point] {
	return func(yield func(Point, Point) bool) {
		var few [2]Point
		points, along := s.Outline(few[:0]), 0.0
		for i := 1; i < len(points); i++ {
			a, b := points[i-1], points[i]
			length := b.Sub(a).Length()
			if s.Dash == 0 || length > 400*s.Dash {
				if !yield(a, b) {
					return
				}
				continue
			}
			for start := -math.Mod(along, 2*s.Dash); start < length; start += 2 * s.Dash {
				end := start + math.Max(s.Dash-s.Width/2, 0.1)
				if end > 0 && !yield(a.Toward(b, math.Max(start, 0)/length), a.Toward(b, math.Min(end, length)/length)) {
					return
				}
			}
			along += length
		}
	}
}

// Outline appends points along a Line, Curve or Ellipse, near enough to be joined by straight lines.
func (s *Shape) Outline(points []Point) []Point {
	switch s.Kind {
	case Curve:
		const pieces = 20
		c, d := s.Controls()
		for i := range pieces + 1 {
			t := float64(i) / pieces
			middle := c.Toward(d, t)
			points = append(points, s.A.Toward(c, t).Toward(middle, t).Toward(middle.Toward(d.Toward(s.B, t), t), t))
		}
	case Ellipse:
		pieces := int(math.Min(720, 16+5*math.Sqrt(math.Max(s.B.X, s.B.Y))))
		for i := range pieces + 1 {
			p := layout.Polar(1, 2*math.Pi*float64(i)/float64(pieces))
			points = append(points, s.A.Add(Point{X: p.X * s.B.X, Y: p.Y * s.B.Y}))
		}
	default:
		points = append(points, s.A, s.B)
	}
	return points
}
