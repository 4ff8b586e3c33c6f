// Package export writes a frame as a vector figure.
//
// Start reading at [Figure]. This file has what the formats share, and svg.go and tikz.go have a writer each, with one
// case for each kind of shape.
package export

import (
	"image/color"
	"math"
	"strconv"
	"strings"

	"heartwood/internal/text/typeface"
	"heartwood/scene"
)

// A Figure is the part of a frame that lies in an area.
type Figure struct {
	Frame       scene.Frame
	Area        scene.Rect
	Paper       color.NRGBA // transparent for none
	Description string      // for those who cannot see it
}

// The ends of a colour's alpha channel.
const (
	transparent = 0
	opaque      = math.MaxUint8
)

// shortestDash is what is left of a dash that is all round ends, as in [scene.Shape.Strokes].
const shortestDash = 0.1

// number writes x with at most two decimals.
func number(x float64) string {
	const hundredths = 100
	rounded := math.Round(x*hundredths)/hundredths + 0 // adding 0 turns −0 into 0
	return strconv.FormatFloat(rounded, 'f', -1, 64)
}

// opacity writes a colour's alpha as a number from 0 to 1.
func opacity(c color.NRGBA) string { return number(float64(c.A) / opaque) }

// printable puts spaces for what neither XML nor TeX can hold: control characters and two noncharacters.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if r < ' ' || r == '\x7f' || r == '\ufffe' || r == '\uffff' {
			return ' '
		}
		return r
	}, text)
}

// dashes returns the lengths of a dash and of a gap, or zeros for a solid stroke. It allows for each dash's round ends.
func dashes(s *scene.Shape) (on, off float64) {
	if s.Dash == 0 {
		return 0, 0
	}
	on = math.Max(s.Dash-s.Width/2, shortestDash)
	return on, 2*s.Dash - on
}

// boxOutline returns the middle of a box's stroke, which lies inside the box, and the radius of its corners.
func boxOutline(s *scene.Shape) (area scene.Rect, round float64) {
	inset := s.Width / 2
	outerRound := math.Min(s.Round, math.Min(s.B.X, s.B.Y))
	return scene.Around(s.A, s.B).Inset(inset, inset), math.Max(0, outerRound-inset)
}

// baseline returns the point on a text's baseline at which it is anchored.
func baseline(s *scene.Shape) scene.Point {
	return s.A.Add(scene.Point{Y: typeface.Baseline * s.Size}.Turn(s.Direction()))
}

// clockwise returns the degrees by which a text is turned.
func clockwise(s *scene.Shape) float64 {
	const halfTurn = 180
	return s.Direction().Angle() * halfTurn / math.Pi
}

// anchor chooses, from a format's three names, that of the alignment nearest to a text's own.
func anchor(s *scene.Shape, left, middle, right string) string {
	halves := int(math.Round(2 * s.Align))
	switch {
	case halves < 1:
		return left
	case halves > 1:
		return right
	default:
		return middle
	}
}
