//go:build js

package paint

import (
	"image/color"
	"math"

	"heartwood/internal/text/typeface"
	"heartwood/internal/text/typeset"
	"heartwood/scene"
)

const (
	smallestText = 3   // smaller text cannot be read, and is left out
	largestGlyph = 256 // no glyph is drawn larger, so that the atlas holds many
	phases       = 3   // the places within a pixel at which a glyph may start

	// fromAtlas is the width of rim that tells the shader that a quad is a piece of the atlas.
	fromAtlas = -1
	// turnedFromAtlas is the same for a piece that is drawn twice as large, and is to be smoothed.
	turnedFromAtlas = -2
	oversampling    = 2
)

// text adds a Text. It draws glyphs at the size of the device's pixels, and never scales them, so that they are sharp.
func (p *Painter) text(s *scene.Shape) {
	if s.Bend != (scene.Point{}) {
		p.turnedText(s)
		return
	}
	size := s.Size * p.ratio
	line := typeset.Set(s.Text, s.Bold)
	pen := s.A.Mul(p.ratio).Add(scene.Point{X: -s.Align * line.Width * size, Y: typeface.Baseline * size})
	bounds := scene.Around(pen, scene.Point{X: line.Width * size, Y: size})
	if s.Fill.A == transparent || size < smallestText || !p.view.Meets(bounds) {
		return
	}

	pixels := int(math.Min(math.Round(size), largestGlyph))
	if line.Foreign {
		p.addSprite(spriteKey{label: s.Text, size: pixels, bold: s.Bold}, snapped(pen), s.Fill)
	}
	for _, g := range line.Glyphs {
		// The glyph's place along the line is split into a whole pixel and a phase within it.
		inPhases := math.Round((pen.X + g.X*size) * phases)
		at := scene.Point{X: math.Floor(inPhases / phases), Y: math.Round(pen.Y + g.Y*size)}
		phase := int(inPhases - at.X*phases)
		p.addSprite(spriteKey{glyph: g.ID, size: pixels, phase: phase, bold: s.Bold}, at, s.Fill)
	}
}

// addSprite adds the quad of a glyph or a label, with the pen at a whole pixel.
func (p *Painter) addSprite(key spriteKey, pen scene.Point, colour color.NRGBA) {
	p.placeSprite(key, pen, scene.Point{X: 1}, fromAtlas, colour)
}

// turnedText adds a Text that has a direction. Its glyphs are turned by the shader, since an atlas cannot hold them
// at every angle.
func (p *Painter) turnedText(s *scene.Shape) {
	size := s.Size * p.ratio
	line := typeset.Set(s.Text, s.Bold)
	anchor := s.A.Mul(p.ratio)
	reach := (line.Width + 1) * size
	bounds := scene.Around(anchor, scene.Point{X: reach, Y: reach})
	if s.Fill.A == transparent || size < smallestText || !p.view.Meets(bounds) {
		return
	}
	pixels := math.Min(math.Round(oversampling*size), largestGlyph)
	em := s.Direction().Mul(size)
	add := func(key spriteKey, x, y float64) {
		key.size = int(pixels)
		key.bold = s.Bold
		pen := anchor.Add(scene.Point{X: x - s.Align*line.Width, Y: y + typeface.Baseline}.Turn(em))
		p.placeSprite(key, pen, em.Mul(1/pixels), turnedFromAtlas, s.Fill)
	}
	if line.Foreign {
		add(spriteKey{label: s.Text}, 0, 0)
	}
	for _, g := range line.Glyphs {
		add(spriteKey{glyph: g.ID}, g.X, g.Y)
	}
}

// placeSprite adds the quad of a sprite, one of whose pixels along the baseline is the given step on the target.
func (p *Painter) placeSprite(key spriteKey, pen, step scene.Point, kind float32, colour color.NRGBA) {
	s, known := p.atlas.sprites[key]
	if !known {
		s = p.atlas.store(key, p.flush)
	}
	pen = pen.Sub(p.view.Min)
	corners := p.quad(colour)
	for i := range corners {
		x, y := cornerOfUnitSquare(i)
		x, y = x*s.area.Dx(), y*s.area.Dy()

		v := &corners[i]
		at := pen.Add(scene.Point{X: float64(s.offset.X + x), Y: float64(s.offset.Y + y)}.Turn(step))
		v.DstX, v.DstY = float32(at.X), float32(at.Y)
		v.SrcX = float32(s.area.Min.X + x)
		v.SrcY = float32(s.area.Min.Y + y)
		v.Custom3 = kind
	}
}
