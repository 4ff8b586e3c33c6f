//go:build js

package paint

import (
	"image"
	"image/color"
	"math"

	"github.com/go-text/typesetting/font"
	"github.com/hajimehoshi/ebiten/v2"

	"heartwood/internal/text/typeset"
	"heartwood/scene"
)

const (
	atlasSize = 2048
	phases    = 3 // the places within a pixel at which a glyph may start
)

// A stamp names a picture in the atlas: a glyph, or a whole label that the browser drew.
type stamp struct {
	glyph       font.GID
	label       string
	size, phase int
	bold        bool
}

// A sprite is where a stamp lies in the atlas, and its offset from the pen.
type sprite struct {
	area   image.Rectangle
	offset image.Point
}

// An atlas is filled shelf by shelf, and emptied when it is full.
type atlas struct {
	image   *ebiten.Image
	sprites map[stamp]sprite
	pen     image.Point
	shelf   int
}

func newAtlas() atlas {
	return atlas{
		image:   ebiten.NewImageWithOptions(image.Rect(0, 0, atlasSize, atlasSize), &ebiten.NewImageOptions{Unmanaged: true}),
		sprites: map[stamp]sprite{},
	}
}

// text draws glyphs at the size of the device's pixels, and never scales them, so that they are sharp.
func (p *Painter) text(s *scene.Shape) {
	size, line := s.Size*p.ratio, typeset.Set(s.Text, s.Bold)
	pen := s.A.Mul(p.ratio).Add(scene.Point{X: -s.Align * line.Width * size, Y: typeset.Baseline * size})
	if s.Fill.A == 0 || size < 3 || !p.view.Meets(scene.Around(pen, scene.Point{X: line.Width * size, Y: size})) {
		return
	}
	pixels := int(math.Min(math.Round(size), 256))
	if line.Foreign {
		p.print(stamp{label: s.Text, size: pixels, bold: s.Bold}, snapped(pen), s.Fill)
	}
	for _, g := range line.Glyphs {
		thirds := math.Round((pen.X + g.X*size) * phases)
		x := math.Floor(thirds / phases)
		p.print(stamp{glyph: g.ID, size: pixels, phase: int(thirds - x*phases), bold: s.Bold}, scene.Point{X: x, Y: math.Round(pen.Y + g.Y*size)}, s.Fill)
	}
}

func (p *Painter) print(what stamp, pen scene.Point, colour color.NRGBA) {
	s, known := p.atlas.sprites[what]
	if !known {
		draw := drawGlyph
		if what.label != "" {
			draw = drawLabel
		}
		s = p.store(draw(what))
		p.atlas.sprites[what] = s
	}
	corners := p.quad(colour)
	pen = pen.Sub(p.view.Min)
	for i := range corners {
		x, y, v := i&1*s.area.Dx(), i>>1*s.area.Dy(), &corners[i]
		v.DstX, v.DstY = float32(pen.X)+float32(s.offset.X+x), float32(pen.Y)+float32(s.offset.Y+y)
		v.SrcX, v.SrcY, v.Custom3 = float32(s.area.Min.X+x), float32(s.area.Min.Y+y), -1
	}
}

func (p *Painter) store(picture *image.RGBA) sprite {
	a, size := &p.atlas, picture.Rect.Size()
	if picture.Rect.Empty() {
		return sprite{}
	}
	if a.pen.X+size.X > atlasSize {
		a.pen, a.shelf = image.Pt(0, a.pen.Y+a.shelf), 0
	}
	if a.pen.Y+size.Y > atlasSize {
		p.flush()
		clear(a.sprites)
		a.pen, a.shelf = image.Point{}, 0
	}
	area := image.Rectangle{a.pen, a.pen.Add(size)}
	a.image.SubImage(area).(*ebiten.Image).WritePixels(picture.Pix)
	a.pen.X, a.shelf = a.pen.X+size.X, max(a.shelf, size.Y)
	return sprite{area, picture.Rect.Min}
}

func drawGlyph(what stamp) *image.RGBA {
	return typeset.Draw(what.glyph, what.bold, float64(what.size), float64(what.phase)/phases)
}
