//go:build js

package paint

import (
	"image"

	"github.com/go-text/typesetting/font"
	"github.com/hajimehoshi/ebiten/v2"

	"heartwood/internal/text/typeset"
)

// atlasSize is the side of the atlas, in pixels.
const atlasSize = 2048

// A spriteKey names a picture in the atlas: a glyph, or a whole label that the browser drew.
type spriteKey struct {
	glyph       font.GID
	label       string // empty for a glyph
	size, phase int
	bold        bool
}

// draw returns the picture, with the pen at its origin.
func (k spriteKey) draw() *image.RGBA {
	if k.label != "" {
		return drawLabel(k)
	}
	return typeset.Draw(k.glyph, k.bold, float64(k.size), float64(k.phase)/phases)
}

// A sprite is where a picture lies in the atlas, and its offset from the pen.
type sprite struct {
	area   image.Rectangle
	offset image.Point
}

// An atlas is one image that holds all sprites. It is filled shelf by shelf, and emptied when it is full.
type atlas struct {
	image       *ebiten.Image
	sprites     map[spriteKey]sprite
	free        image.Point // the next place on the current shelf
	shelfHeight int         // that of its tallest sprite
}

func newAtlas() atlas {
	return atlas{image: newImage(image.Pt(atlasSize, atlasSize)), sprites: map[spriteKey]sprite{}}
}

// newImage returns an image with a texture of its own, outside Ebitengine's atlas.
func newImage(size image.Point) *ebiten.Image {
	return ebiten.NewImageWithOptions(image.Rectangle{Max: size}, &ebiten.NewImageOptions{Unmanaged: true})
}

// store draws a picture into the atlas. Before the atlas is emptied it calls flush, which must draw the quads that
// still need the old sprites.
func (a *atlas) store(key spriteKey, flush func()) sprite {
	var s sprite
	if picture := key.draw(); !picture.Rect.Empty() {
		s = sprite{area: a.reserve(picture.Rect.Size(), flush), offset: picture.Rect.Min}
		a.image.SubImage(s.area).(*ebiten.Image).WritePixels(picture.Pix)
	}
	a.sprites[key] = s
	return s
}

// reserve finds room for a picture: on the current shelf, or else on a new one, or else in an empty atlas.
func (a *atlas) reserve(size image.Point, flush func()) image.Rectangle {
	if a.free.X+size.X > atlasSize {
		a.startShelf(a.free.Y + a.shelfHeight)
	}
	if a.free.Y+size.Y > atlasSize {
		flush()
		clear(a.sprites)
		a.startShelf(0)
	}
	area := image.Rectangle{Min: a.free, Max: a.free.Add(size)}
	a.free.X += size.X
	a.shelfHeight = max(a.shelfHeight, size.Y)
	return area
}

func (a *atlas) startShelf(y int) {
	a.free = image.Pt(0, y)
	a.shelfHeight = 0
}
