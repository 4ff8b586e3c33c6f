package typeset

import (
	"image"

	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/font/opentype"
	"golang.org/x/image/vector"
)

// Draw returns a glyph in white, with the pen a fraction of a pixel to the right of the origin.
func Draw(id font.GID, bold bool, size, shift float64) *image.RGBA {
	outline, em := outlineOf(id, bold)
	scale := float32(size / em)
	place := func(p opentype.SegmentPoint) (x, y float32) {
		return p.X*scale + float32(shift), -p.Y * scale
	}
	var area image.Rectangle
	for _, segment := range outline.Segments {
		for _, point := range segment.ArgsSlice() {
			x, y := place(point)
			area = area.Union(image.Rect(int(x)-2, int(y)-2, int(x)+2, int(y)+2))
		}
	}
	at := func(p opentype.SegmentPoint) (x, y float32) {
		x, y = place(p)
		return x - float32(area.Min.X), y - float32(area.Min.Y)
	}
	r := vector.NewRasterizer(area.Dx(), area.Dy())
	for _, segment := range outline.Segments {
		x, y := at(segment.Args[0])
		switch segment.Op {
		case opentype.SegmentOpMoveTo:
			r.ClosePath()
			r.MoveTo(x, y)
		case opentype.SegmentOpQuadTo:
			endX, endY := at(segment.Args[1])
			r.QuadTo(x, y, endX, endY)
		default: // TrueType has no cubic curves
			r.LineTo(x, y)
		}
	}
	r.ClosePath()
	picture := image.NewRGBA(area)
	r.Draw(picture, area, image.White, image.Point{})
	return picture
}
