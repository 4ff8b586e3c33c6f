//go:build js

package paint

import (
	"image/color"
	"math"

	"heartwood/scene"
)

const (
	// pillRoundness is the share of its half height from which a box's corners make it a circle or a pill.
	pillRoundness = 0.9
	// leastRadius is that of a stroke one pixel wide. A thinner one is drawn that wide, and fainter.
	leastRadius = 0.5
	// leastLength is the length below which a segment is a dot, and has no direction.
	leastLength = 1e-6
	// smoothingMargin is how far a quad reaches beyond its box, to hold the pixels that are partly covered.
	smoothingMargin = 1
	// solid is the width of rim that tells the shader to fill a box.
	solid = 0
)

// box adds a Box: its fill, and then its stroke.
func (p *Painter) box(s *scene.Shape) {
	centre := s.A.Mul(p.ratio)
	half := s.B.Mul(p.ratio)
	width := s.Width * p.ratio
	area := scene.Around(centre, half)
	if !area.Meets(p.view) {
		return
	}
	if s.Round < pillRoundness*s.B.Y || s.Round == 0 {
		// Straight sides are sharp only on the pixel grid.
		area = scene.Rect{Min: snapped(area.Min), Max: snapped(area.Max)}
		centre = area.Centre()
		half = area.Size().Mul(0.5)
		width = math.Max(1, math.Round(width))
	}

	round := math.Min(s.Round*p.ratio, math.Min(half.X, half.Y))
	level := scene.Point{X: 1}
	if s.Stroke.A == opaque && s.Width > 0 {
		// Filled to the rim, the colour would show as a fringe around the stroke.
		inset := width / 2
		p.roundedBox(centre, level, half.Sub(scene.Point{X: inset, Y: inset}), math.Max(round-inset, 0), solid, s.Fill)
	} else {
		p.roundedBox(centre, level, half, round, solid, s.Fill)
	}
	if s.Width > 0 {
		p.roundedBox(centre, level, half, round, width, s.Stroke)
	}
}

// stroke adds a Line, Curve or Ellipse.
func (p *Painter) stroke(s *scene.Shape) {
	for a, b := range s.Strokes() {
		p.segment(a.Mul(p.ratio), b.Mul(p.ratio), s)
	}
}

// segment adds one straight piece of a shape's stroke, as a box with fully round ends.
func (p *Painter) segment(a, b scene.Point, s *scene.Shape) {
	radius := s.Width * p.ratio / 2
	margin := scene.Point{X: radius, Y: radius}
	nearView := scene.Rect{Min: p.view.Min.Sub(margin), Max: p.view.Max.Add(margin)}
	bounds := scene.Rect{Min: a, Max: a}.Including(b)
	if !bounds.Meets(nearView) {
		return
	}

	colour := s.Stroke
	if radius < leastRadius {
		colour.A = uint8(float64(colour.A) / leastRadius * radius)
		radius = leastRadius
	}
	length := b.Sub(a).Length()
	along := scene.Point{X: 1}
	if length > leastLength {
		along = b.Sub(a).Mul(1 / length)
	}
	half := scene.Point{X: length/2 + radius, Y: radius}
	p.roundedBox(a.Toward(b, 0.5), along, half, radius, solid, colour)
}

// roundedBox adds the quad of a box that lies along a unit vector. Unless it is solid, only a rim of that width is
// drawn.
func (p *Painter) roundedBox(centre, along, half scene.Point, round, rim float64, colour color.NRGBA) {
	if colour.A == transparent {
		return
	}
	centre = centre.Sub(p.view.Min)
	reach := scene.Point{X: half.X + smoothingMargin, Y: half.Y + smoothingMargin}
	corners := p.quad(colour)
	for i := range corners {
		x, y := cornerOfUnitSquare(i)
		local := scene.Point{X: reach.X * float64(2*x-1), Y: reach.Y * float64(2*y-1)} // in the box's own axes
		at := centre.Add(local.Turn(along))

		v := &corners[i]
		v.DstX, v.DstY = float32(at.X), float32(at.Y)
		v.SrcX, v.SrcY = float32(local.X), float32(local.Y)
		// The shader reads these four as its argument box.
		v.Custom0, v.Custom1 = float32(half.X), float32(half.Y)
		v.Custom2 = float32(round)
		v.Custom3 = float32(rim)
	}
}
