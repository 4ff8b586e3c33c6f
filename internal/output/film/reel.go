package film

import (
	"image"
	"image/color"
	"slices"
	"time"

	"heartwood/internal/output/raster"
	"heartwood/internal/output/still"
	"heartwood/internal/output/storyboard"
	"heartwood/internal/picture"
	"heartwood/scene"
	"heartwood/scene/export"
)

// tileSize divides the screen's.
var tileSize = image.Pt(128, 48)

// A reel turns frames into the images of a GIF. Of each it paints only the tiles whose shapes have changed, and
// keeps only the pixels that have.
type reel struct {
	writer  *gifWriter
	palette *palette
	tiles   []tile
	shown   *image.Paletted // as a viewer has it
	changes *image.Paletted // that the next image makes
}

// A tile is a part of the screen, with the shapes that were last painted on it.
type tile struct {
	area   scene.Rect
	shapes scene.Frame
	fresh  bool // whether it has yet to be painted
}

func newReel() *reel {
	bounds := image.Rect(0, 0, int(storyboard.Screen.Max.X), int(storyboard.Screen.Max.Y))
	p := newPalette(still.Theme)
	r := &reel{
		writer:  newGIFWriter(bounds.Size(), p.colours),
		palette: p,
		shown:   image.NewPaletted(bounds, p.colours),
		changes: image.NewPaletted(bounds, p.colours),
	}
	size := picture.XY(float64(tileSize.X), float64(tileSize.Y))
	for y := 0.0; y < storyboard.Screen.Max.Y; y += size.Y {
		for x := 0.0; x < storyboard.Screen.Max.X; x += size.X {
			corner := picture.XY(x, y)
			r.tiles = append(r.tiles, tile{area: scene.Rect{Min: corner, Max: corner.Add(size)}, fresh: true})
		}
	}
	return r
}

// add shows a frame for some time. If it looks like the last one, that is held for longer.
func (r *reel) add(frame scene.Frame, hold time.Duration) {
	extents := make([]scene.Rect, len(frame))
	for i := range frame {
		const softEdge = 2
		extents[i] = still.Extent(&frame[i]).Inset(-softEdge, -softEdge)
	}
	clear(r.changes.Pix)
	var changed image.Rectangle
	for i := range r.tiles {
		t := &r.tiles[i]
		shapes := shapesOn(t.area, frame, extents)
		if t.fresh || !slices.Equal(shapes, t.shapes) {
			t.shapes = shapes
			t.fresh = false
			changed = changed.Union(r.repaint(t))
		}
	}
	if !changed.Empty() {
		r.writer.add(r.changes, changed)
	}
	r.writer.hold(hold)
}

// shapesOn returns the shapes whose extents meet an area.
func shapesOn(area scene.Rect, frame scene.Frame, extents []scene.Rect) (shapes scene.Frame) {
	for i, extent := range extents {
		if extent.Meets(area) {
			shapes = append(shapes, frame[i])
		}
	}
	return shapes
}

// repaint brings a tile up to date, and returns the least rectangle that holds the pixels which change.
func (r *reel) repaint(t *tile) (changed image.Rectangle) {
	const pixelRatio, channels = 1, 4
	pixels := raster.Paint(export.Figure{Frame: t.shapes, Area: t.area, Paper: still.Theme.Paper}, pixelRatio)
	corner := image.Pt(int(t.area.Min.X), int(t.area.Min.Y))
	for y := range tileSize.Y {
		painted := pixels.Pix[pixels.PixOffset(0, y):]
		start := r.shown.PixOffset(corner.X, corner.Y+y)
		shown := r.shown.Pix[start:][:tileSize.X]
		changes := r.changes.Pix[start:][:tileSize.X]
		var row image.Rectangle
		for x := range shown {
			rgb := painted[channels*x:][:channels]
			place := r.palette.nearest(color.RGBA{R: rgb[0], G: rgb[1], B: rgb[2], A: rgb[3]})
			if place == shown[x] {
				continue
			}
			shown[x] = place
			changes[x] = place
			if row.Empty() {
				row.Min = image.Pt(x, y)
			}
			row.Max = image.Pt(x+1, y+1)
		}
		changed = changed.Union(row)
	}
	return changed.Add(corner)
}
