package scene

import (
	"image/color"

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
	Text                // with the middle of its capitals at the height of A, and turned about A towards any Bend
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

// Direction returns the unit vector along which a Text runs.
func (s *Shape) Direction() Point {
	if s.Bend == (Point{}) {
		return Point{X: 1}
	}
	return s.Bend.Mul(1 / s.Bend.Length())
}
