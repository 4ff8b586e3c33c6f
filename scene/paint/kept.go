//go:build js

package paint

import (
	"image"
	"math"

	"github.com/hajimehoshi/ebiten/v2"

	"heartwood/scene"
)

// largestImage is a side that every device with WebGL 2 allows in practice.
const largestImage = 4096

// A Kept is an image of a frame that takes too long to paint each time it moves. Its zero value is ready to begin.
type Kept struct {
	image  *ebiten.Image
	corner scene.Point // of the image, in the target's pixels
	ratio  float64     // at which it is painted
}

// Begin empties the image, and has it cover an area that is centred on the target.
func (k *Kept) Begin(target *ebiten.Image, area scene.Rect, ratio float64) {
	screen := target.Bounds().Size()
	size := keptSize(screen, area, ratio)
	k.resize(size)
	k.image.Clear()
	k.ratio = ratio
	spare := screen.Sub(size)
	k.corner = scene.Point{X: math.Floor(float64(spare.X) / 2), Y: math.Floor(float64(spare.Y) / 2)}
}

// Keep paints a frame, or the next part of one, into an image that has been begun.
func (p *Painter) Keep(k *Kept, frame scene.Frame) { p.paint(k.image, frame, k.ratio, k.corner) }

// PaintKept draws the part of a frame that lies in an area, moved by a camera. The same frame is
// painted only once, and after that its image is moved.
func (p *Painter) PaintKept(
	target *ebiten.Image, frame scene.Frame, area scene.Rect, slide scene.Camera, ratio float64,
) {
	if len(frame) == 0 {
		return
	}
	k := &p.kept
	size := keptSize(target.Bounds().Size(), area, ratio)
	if p.firstKept != &frame[0] || k.ratio != ratio || k.image.Bounds().Size() != size {
		p.firstKept = &frame[0]
		k.Begin(target, area, ratio)
		p.Keep(k, frame)
	}
	k.Draw(target, slide, ratio)
}

func keptSize(screen image.Point, area scene.Rect, ratio float64) image.Point {
	return image.Pt(keptSide(area.Size().X*ratio, screen.X), keptSide(area.Size().Y*ratio, screen.Y))
}

// keptSide returns a side of the image: the one wanted, if a device allows it, but at least the screen's. So the margin
// gives way before the sharpness does.
func keptSide(wanted float64, screen int) int { return max(screen, min(largestImage, int(wanted))) }

// resize makes sure of an image of the given size.
func (k *Kept) resize(size image.Point) {
	if k.image != nil {
		if k.image.Bounds().Size() == size {
			return
		}
		k.image.Deallocate()
	}
	k.image = newImage(size)
}

// Draw puts the image on the target, moved by a camera. It moves by whole pixels, so it stays sharp unless it is
// scaled.
func (k *Kept) Draw(target *ebiten.Image, slide scene.Camera, ratio float64) {
	origin := snapped(slide.Origin.Mul(ratio))
	scale := slide.Scale.Mul(ratio / k.ratio)
	options := &ebiten.DrawImageOptions{}
	options.GeoM.Translate(k.corner.X, k.corner.Y)
	options.GeoM.Scale(scale.X, scale.Y)
	options.GeoM.Translate(origin.X, origin.Y)
	if scale.X != 1 {
		options.Filter = ebiten.FilterLinear
	}
	target.DrawImage(k.image, options)
}
