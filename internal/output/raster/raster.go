// Package raster draws a figure in pixels, where there is no browser to do it.
//
// Start with [Paint]. Like the page's shader, it colours each pixel by its distance from a shape,
// which gives smooth edges.
package raster

import (
	"bytes"
	"image"
	"image/color"
	"image/draw"
	"image/png"
	"math"
	"slices"
	"strings"

	"heartwood/internal/text/typeface"
	"heartwood/internal/text/typeset"
	"heartwood/internal/text/words"
	"heartwood/scene"
	"heartwood/scene/export"
)

// pngRatio makes a PNG sharp enough for a projector.
const pngRatio = 2

// PNG returns the file, and the texts that the bundled font cannot set, which stand as question marks.
func PNG(f export.Figure) (file []byte, unset []string, err error) {
	var out bytes.Buffer
	err = png.Encode(&out, Paint(f, pngRatio))
	return out.Bytes(), Unset(f.Frame), err
}

// Paint is PNG without the file. The ratio is the number of pixels, across and down, for each of the figure's.
func Paint(f export.Figure, ratio float64) *image.RGBA {
	p := newPainter(f.Area, f.Paper, ratio)
	for _, s := range f.Frame {
		switch s.Kind {
		case scene.Box:
			p.box(s)
		case scene.Text:
			p.text(s)
		default:
			p.strokes(s)
		}
	}
	return p.pixels
}

// Unset returns the texts of a frame that the bundled font cannot set.
func Unset(frame scene.Frame) (texts []string) {
	for _, s := range frame {
		if s.Kind == scene.Text && typeset.Set(s.Text, s.Bold).Foreign {
			texts = append(texts, s.Text)
		}
	}
	return texts
}

// Warning returns a sentence that names some of the texts which could not be set.
func Warning(unset []string) string {
	const mostListed = 3
	// An edge's name, or a sentence, says no more than the name within it.
	holdsAnother := func(text string) bool {
		isWithin := func(other string) bool { return other != text && strings.Contains(text, other) }
		return slices.ContainsFunc(unset, isWithin)
	}
	names := slices.DeleteFunc(slices.Clone(unset), holdsAnother)
	return "The bundled font cannot set " + words.List(names, mostListed) + "."
}

// A painter draws shapes on an image.
type painter struct {
	pixels *image.RGBA
	origin scene.Point // the point of the figure that is at the image's top left corner
	ratio  float64
}

// newPainter returns a painter of a blank image that shows an area of the figure.
func newPainter(area scene.Rect, paper color.NRGBA, ratio float64) painter {
	size := area.Size().Mul(ratio)
	pixels := image.NewRGBA(image.Rect(0, 0, int(size.X), int(size.Y)))
	draw.Draw(pixels, pixels.Rect, image.NewUniform(paper), image.Point{}, draw.Src)
	return painter{pixels: pixels, origin: area.Min, ratio: ratio}
}

// box fills a box as far as the middle of its border, so that no fill shows outside it, and draws the border.
func (p painter) box(s scene.Shape) {
	area := scene.Around(s.A, s.B)
	fromMidBorder := func(at scene.Point) float64 { return s.Distance(at) + s.Width/2 }
	fromBorder := func(at scene.Point) float64 { return math.Abs(fromMidBorder(at)) - s.Width/2 }
	p.fill(area, p.betweenCorners(s), s.Fill, fromMidBorder)
	if s.Width > 0 {
		p.fill(area, p.betweenCorners(s), s.Stroke, fromBorder)
	}
}

// columns are those of the image from one up to, but not with, another.
type columns struct{ from, to int }

// betweenCorners returns the columns in which a box looks the same.
func (p painter) betweenCorners(s scene.Shape) columns {
	const softEdge = 2
	corner := max(min(s.Round, s.B.Y), s.Width)
	middle := (s.A.X - p.origin.X) * p.ratio
	reach := (s.B.X-corner)*p.ratio - softEdge
	return columns{from: int(math.Ceil(middle - reach)), to: int(math.Floor(middle + reach))}
}

// strokes draws a line, a curve or an ellipse as straight pieces with round ends.
func (p painter) strokes(s scene.Shape) {
	for a, b := range s.Strokes() {
		area := scene.Rect{Min: a, Max: a}.Including(b).Inset(-s.Width, -s.Width)
		p.fill(area, columns{}, s.Stroke, func(at scene.Point) float64 { return scene.Distance(at, a, b) - s.Width/2 })
	}
}

// fill colours the part of an area for which a function gives a negative distance.
// The caller knows that the even columns are all covered alike.
func (p painter) fill(area scene.Rect, even columns, colour color.NRGBA, distance func(scene.Point) float64) {
	place := p.pixelsAround(area)
	for y := place.Min.Y; y < place.Max.Y; y++ {
		for x := place.Min.X; x < place.Max.X; {
			// A pixel whose middle is on the edge is half covered.
			outside := distance(p.middleOf(x, y)) * p.ratio
			coverage := max(0, min(1, 0.5-outside))
			// The pixels that are nearer than the edge is are covered alike, so they need no measuring.
			alike := max(1, int(math.Abs(outside)-0.5))
			if x >= even.from {
				alike = max(alike, even.to-x)
			}
			end := min(x+alike, place.Max.X)
			cover(p.pixels.Pix[p.pixels.PixOffset(x, y):p.pixels.PixOffset(end, y)], colour, coverage)
			x = end
		}
	}
}

// cover lays a share of a colour over a run of pixels.
func cover(run []uint8, colour color.NRGBA, share float64) {
	const (
		opaque   = math.MaxUint8
		channels = 4
	)
	over := uint32(float64(colour.A) * share)
	if over == 0 {
		return
	}
	if over == opaque {
		for ; len(run) >= channels; run = run[channels:] {
			*(*[channels]uint8)(run) = [...]uint8{colour.R, colour.G, colour.B, opaque}
		}
		return
	}
	mix := func(under, channel uint8) uint8 {
		return uint8((uint32(under)*(opaque-over) + uint32(channel)*over) / opaque)
	}
	for ; len(run) >= channels; run = run[channels:] {
		run[0] = mix(run[0], colour.R)
		run[1] = mix(run[1], colour.G)
		run[2] = mix(run[2], colour.B)
		run[3] = mix(run[3], opaque)
	}
}

// pixelsAround returns the pixels of the image that an area touches, and one more on every side.
func (p painter) pixelsAround(area scene.Rect) image.Rectangle {
	from := area.Min.Sub(p.origin).Mul(p.ratio)
	to := area.Max.Sub(p.origin).Mul(p.ratio)
	return image.Rect(int(from.X)-1, int(from.Y)-1, int(to.X)+2, int(to.Y)+2).Intersect(p.pixels.Rect)
}

// middleOf returns the point of the figure that is in the middle of a pixel.
func (p painter) middleOf(x, y int) scene.Point {
	return scene.Point{X: float64(x) + 0.5, Y: float64(y) + 0.5}.Mul(1.0 / p.ratio).Add(p.origin)
}

// text keeps the baseline on a whole pixel, for sharpness, but not the glyphs along it, for even spacing.
func (p painter) text(s scene.Shape) {
	line := typeset.Set(s.Text, s.Bold)
	if line.Foreign {
		line = typeset.Set("?", s.Bold)
	}
	direction := s.Direction()
	em := direction.Mul(s.Size * p.ratio)
	const glyphReach = 2 // from its pen, in ems
	reach := glyphReach * s.Size * p.ratio
	for _, g := range line.Glyphs {
		inEms := scene.Point{X: g.X - line.Width*s.Align, Y: g.Y + typeface.Baseline}
		pen := s.A.Sub(p.origin).Add(inEms.Mul(s.Size).Turn(direction)).Mul(p.ratio)
		if pen.X < -reach || pen.X > float64(p.pixels.Rect.Dx())+reach {
			continue
		}
		column, row := math.Floor(pen.X), math.Round(pen.Y)
		within := complex(pen.X-column, 0) // a level baseline is sharp only on the pixel grid
		if direction.Y != 0 {
			within += complex(0, pen.Y-row)
		}
		glyph := typeset.DrawTurned(g.ID, s.Bold, complex(em.X, em.Y), within)
		p.stencil(glyph, glyph.Rect.Add(image.Pt(int(column), int(row))), s.Fill)
	}
}

// stencil lays a mask on a place of the same size, and paints a colour through it.
func (p painter) stencil(mask image.Image, place image.Rectangle, colour color.NRGBA) {
	draw.DrawMask(p.pixels, place, image.NewUniform(colour), image.Point{}, mask, mask.Bounds().Min, draw.Over)
}
