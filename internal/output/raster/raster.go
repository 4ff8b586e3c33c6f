// Package raster draws a figure as a PNG, where there is no browser to do it.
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

// sharpness is the number of pixels for each of the figure's.
const sharpness = 2

type painter struct {
	*image.RGBA
	origin scene.Point
}

// PNG returns the file, and the texts that the bundled font cannot set, which stand as question marks.
func PNG(f export.Figure) (file []byte, unset []string, err error) {
	size := f.Area.Size().Mul(sharpness)
	p := painter{image.NewRGBA(image.Rect(0, 0, int(size.X), int(size.Y))), f.Area.Min}
	draw.Draw(p, p.Rect, image.NewUniform(f.Paper), image.Point{}, draw.Src)
	for _, s := range f.Frame {
		switch s.Kind {
		case scene.Box:
			p.shade(scene.Around(s.A, s.B), s.Fill, func(at scene.Point) float64 { return s.Distance(at) + s.Width/2 })
			if s.Width > 0 {
				p.shade(scene.Around(s.A, s.B), s.Stroke, func(at scene.Point) float64 { return math.Abs(s.Distance(at)+s.Width/2) - s.Width/2 })
			}
		case scene.Text:
			if typeset.Set(s.Text, s.Bold).Foreign {
				unset, s.Text = append(unset, s.Text), "?"
			}
			p.text(s)
		default:
			for a, b := range s.Strokes() {
				area := scene.Rect{Min: a, Max: a}.Including(b).Inset(-s.Width, -s.Width)
				p.shade(area, s.Stroke, func(at scene.Point) float64 { return scene.Distance(at, a, b) - s.Width/2 })
			}
		}
	}
	var out bytes.Buffer
	err = png.Encode(&out, p.RGBA)
	return out.Bytes(), unset, err
}

// shade fills what a function gives a negative distance for.
func (p painter) shade(area scene.Rect, colour color.NRGBA, distance func(scene.Point) float64) {
	from, to := area.Min.Sub(p.origin).Mul(sharpness), area.Max.Sub(p.origin).Mul(sharpness)
	mask := image.NewAlpha(image.Rect(int(from.X)-1, int(from.Y)-1, int(to.X)+2, int(to.Y)+2).Intersect(p.Rect))
	for y := mask.Rect.Min.Y; y < mask.Rect.Max.Y; y++ {
		for x := mask.Rect.Min.X; x < mask.Rect.Max.X; x++ {
			at := scene.Point{X: float64(x) + 0.5, Y: float64(y) + 0.5}.Mul(1.0 / sharpness).Add(p.origin)
			mask.SetAlpha(x, y, color.Alpha{uint8(255 * max(0, min(1, 0.5-distance(at)*sharpness)))})
		}
	}
	draw.DrawMask(p.RGBA, mask.Rect, image.NewUniform(colour), image.Point{}, mask, mask.Rect.Min, draw.Over)
}

func (p painter) text(s scene.Shape) {
	line := typeset.Set(s.Text, s.Bold)
	for _, g := range line.Glyphs {
		at := s.A.Sub(p.origin).Add(scene.Point{X: g.X - line.Width*s.Align, Y: g.Y + typeset.Baseline}.Mul(s.Size)).Mul(sharpness)
		glyph := typeset.Draw(g.ID, s.Bold, s.Size*sharpness, at.X-math.Floor(at.X))
		place := glyph.Rect.Add(image.Pt(int(math.Floor(at.X)), int(math.Round(at.Y))))
		draw.DrawMask(p.RGBA, place, image.NewUniform(s.Fill), image.Point{}, glyph, glyph.Rect.Min, draw.Over)
	}
}
