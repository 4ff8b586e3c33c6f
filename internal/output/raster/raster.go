// Package raster draws a figure as a PNG, where there is no browser to do it.
//
// Start with [PNG]. Like the page's shader, it colours each pixel by its distance from a shape,
// which gives smooth edges.
package raster

import (
	"bytes"
	"image"
	"image/color"
	"image/draw"
	"image/png"
	"math"

	"heartwood/internal/text/typeset"
	"heartwood/scene"
	"heartwood/scene/export"
)

// pixelRatio is the number of pixels, across and down, for each of the figure's.
const pixelRatio = 2

// PNG returns the file, and the texts that the bundled font cannot set, which stand as question marks.
func PNG(f export.Figure) (file []byte, unset []string, err error) {
	p := newPainter(f.Area, f.Paper)
	for _, s := range f.Frame {
		switch s.Kind {
		case scene.Box:
			p.box(s)
		case scene.Text:
			if typeset.Set(s.Text, s.Bold).Foreign {
				unset = append(unset, s.Text)
				s.Text = "?"
			}
			p.text(s)
		default:
			p.strokes(s)
		}
	}
	var out bytes.Buffer
	err = png.Encode(&out, p.pixels)
	return out.Bytes(), unset, err
}

// A painter draws shapes on an image.
type painter struct {
	pixels *image.RGBA
	origin scene.Point // the point of the figure that is at the image's top left corner
}

// newPainter returns a painter of a blank image that shows an area of the figure.
func newPainter(area scene.Rect, paper color.NRGBA) painter {
	size := area.Size().Mul(pixelRatio)
	pixels := image.NewRGBA(image.Rect(0, 0, int(size.X), int(size.Y)))
	draw.Draw(pixels, pixels.Rect, image.NewUniform(paper), image.Point{}, draw.Src)
	return painter{pixels: pixels, origin: area.Min}
}

// box fills a box as far as the middle of its border, so that no fill shows outside it, and draws the border.
func (p painter) box(s scene.Shape) {
	area := scene.Around(s.A, s.B)
	fromMidBorder := func(at scene.Point) float64 { return s.Distance(at) + s.Width/2 }
	p.fill(area, s.Fill, fromMidBorder)
	if s.Width > 0 {
		p.fill(area, s.Stroke, func(at scene.Point) float64 { return math.Abs(fromMidBorder(at)) - s.Width/2 })
	}
}

// strokes draws a line, a curve or an ellipse as straight pieces with round ends.
func (p painter) strokes(s scene.Shape) {
	for a, b := range s.Strokes() {
		area := scene.Rect{Min: a, Max: a}.Including(b).Inset(-s.Width, -s.Width)
		p.fill(area, s.Stroke, func(at scene.Point) float64 { return scene.Distance(at, a, b) - s.Width/2 })
	}
}

// fill colours the part of an area for which a function gives a negative distance.
func (p painter) fill(area scene.Rect, colour color.NRGBA, distance func(scene.Point) float64) {
	mask := image.NewAlpha(p.pixelsAround(area))
	for y := mask.Rect.Min.Y; y < mask.Rect.Max.Y; y++ {
		for x := mask.Rect.Min.X; x < mask.Rect.Max.X; x++ {
			// A pixel whose middle is on the edge is half covered.
			coverage := max(0, min(1, 0.5-distance(p.middleOf(x, y))*pixelRatio))
			mask.SetAlpha(x, y, color.Alpha{A: uint8(math.MaxUint8 * coverage)})
		}
	}
	p.stencil(mask, mask.Rect, colour)
}

// pixelsAround returns the pixels of the image that an area touches, and one more on every side.
func (p painter) pixelsAround(area scene.Rect) image.Rectangle {
	from := area.Min.Sub(p.origin).Mul(pixelRatio)
	to := area.Max.Sub(p.origin).Mul(pixelRatio)
	return image.Rect(int(from.X)-1, int(from.Y)-1, int(to.X)+2, int(to.Y)+2).Intersect(p.pixels.Rect)
}

// middleOf returns the point of the figure that is in the middle of a pixel.
func (p painter) middleOf(x, y int) scene.Point {
	return scene.Point{X: float64(x) + 0.5, Y: float64(y) + 0.5}.Mul(1.0 / pixelRatio).Add(p.origin)
}

// text keeps the baseline on a whole pixel, for sharpness, but not the glyphs along it, for even spacing.
func (p painter) text(s scene.Shape) {
	line := typeset.Set(s.Text, s.Bold)
	for _, g := range line.Glyphs {
		inEms := scene.Point{X: g.X - line.Width*s.Align, Y: g.Y + typeset.Baseline}
		pen := s.A.Sub(p.origin).Add(inEms.Mul(s.Size)).Mul(pixelRatio)
		column, row := math.Floor(pen.X), math.Round(pen.Y)
		glyph := typeset.Draw(g.ID, s.Bold, s.Size*pixelRatio, pen.X-column)
		p.stencil(glyph, glyph.Rect.Add(image.Pt(int(column), int(row))), s.Fill)
	}
}

// stencil lays a mask on a place of the same size, and paints a colour through it.
func (p painter) stencil(mask image.Image, place image.Rectangle, colour color.NRGBA) {
	draw.DrawMask(p.pixels, place, image.NewUniform(colour), image.Point{}, mask, mask.Bounds().Min, draw.Over)
}
