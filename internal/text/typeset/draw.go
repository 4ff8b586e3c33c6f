package typeset

import (
	"image"

	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/font/opentype"
	"golang.org/x/image/vector"
)

// Draw returns a glyph in white, with the pen a fraction of a pixel to the right of the origin.
func Draw(id font.GID, bold bool, size, shift float64) *image.RGBA {
	return DrawTurned(id, bold, complex(size, 0), complex(shift, 0))
}

// DrawTurned is Draw in any direction. As complex numbers, em is the step of one em along the baseline, and pen is
// the pen's place, in pixels.
func DrawTurned(id font.GID, bold bool, em, pen complex128) *image.RGBA {
	outline, units := outlineOf(id, bold)
	g := scaledGlyph{segments: outline.Segments, scale: complex64(em / complex(units, 0)), shift: complex64(pen)}
	area := g.bounds()
	pixels := image.NewRGBA(area)
	g.trace(area).Draw(pixels, area, image.White, image.Point{})
	return pixels
}

// outlineOf returns the contours of a glyph, with the y axis up, and the size of an em in their units.
func outlineOf(id font.GID, bold bool) (outline font.GlyphOutline, em float64) {
	mutex.Lock()
	defer mutex.Unlock()
	face := weightOf(bold).face
	outline, _ = face.GlyphDataOutline(id) // a space has none
	return outline, float64(face.Upem())
}

// A scaledGlyph is an outline at the size and offset at which it is drawn.
type scaledGlyph struct {
	segments     []opentype.Segment
	scale, shift complex64
}

// place returns a point of the outline in pixels, with the y axis down.
func (g scaledGlyph) place(p opentype.SegmentPoint) (x, y float32) {
	placed := complex(p.X, -p.Y)*g.scale + g.shift
	return real(placed), imag(placed)
}

// bounds returns pixels that hold all the control points, and so the whole glyph.
func (g scaledGlyph) bounds() image.Rectangle {
	const margin = 2 // for rounding, and for the soft edge
	var area image.Rectangle
	for _, segment := range g.segments {
		for _, point := range segment.ArgsSlice() {
			x, y := g.place(point)
			area = area.Union(image.Rect(int(x)-margin, int(y)-margin, int(x)+margin, int(y)+margin))
		}
	}
	return area
}

// trace returns a rasteriser of an area that holds the glyph's contours.
func (g scaledGlyph) trace(area image.Rectangle) *vector.Rasterizer {
	within := func(p opentype.SegmentPoint) (x, y float32) {
		x, y = g.place(p)
		return x - float32(area.Min.X), y - float32(area.Min.Y)
	}
	r := vector.NewRasterizer(area.Dx(), area.Dy())
	for _, segment := range g.segments {
		x, y := within(segment.Args[0])
		switch segment.Op {
		case opentype.SegmentOpMoveTo:
			r.ClosePath()
			r.MoveTo(x, y)
		case opentype.SegmentOpQuadTo:
			endX, endY := within(segment.Args[1])
			r.QuadTo(x, y, endX, endY)
		default: // TrueType has no cubic curves
			r.LineTo(x, y)
		}
	}
	r.ClosePath()
	return r
}
