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
)

// text adds a Text. It draws glyphs at the size of the device's pixels, and never scales them, so that they are sharp.
func (p *Painter) text(s *scene.Shape) {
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
		v.DstX = float32(pen.X) + float32(s.offset.X+x)
		v.DstY = float32(pen.Y) + float32(s.offset.Y+y)
		v.SrcX = float32(s.area.Min.X + x)
		v.SrcY = float32(s.area.Min.Y + y)
		v.Custom3 = fromAtlas
	}
}
