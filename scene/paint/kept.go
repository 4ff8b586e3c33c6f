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

// A kept frame has been painted into an image of its own.
type kept struct {
	image  *ebiten.Image
	first  *scene.Shape // tells the frame from others
	corner scene.Point  // of the image, in the target's pixels
	ratio  float64      // at which it was painted
}

// PaintKept draws the part of a frame that lies in an area, moved by a camera. The same frame is
// painted only once, and after that its image is moved.
func (p *Painter) PaintKept(
	target *ebiten.Image, frame scene.Frame, area scene.Rect, slide scene.Camera, ratio float64,
) {
	if len(frame) == 0 {
		return
	}
	screen := target.Bounds().Size()
	size := image.Pt(keptSide(area.Size().X*ratio, screen.X), keptSide(area.Size().Y*ratio, screen.Y))
	k := &p.kept
	k.resize(size)
	if k.first != &frame[0] || k.ratio != ratio {
		k.first = &frame[0]
		k.ratio = ratio
		// The image is centred on the screen.
		spare := screen.Sub(size)
		k.corner = scene.Point{X: math.Floor(float64(spare.X) / 2), Y: math.Floor(float64(spare.Y) / 2)}
		k.image.Clear()
		p.paint(k.image, frame, ratio, k.corner)
	}
	k.draw(target, slide)
}

// keptSide returns a side of the image: the one wanted, if a device allows it, but at least the screen's. So the margin
// gives way before the sharpness does.
func keptSide(wanted float64, screen int) int { return max(screen, min(largestImage, int(wanted))) }

// resize makes sure of an image of the given size. With a new image, the frame is forgotten.
func (k *kept) resize(size image.Point) {
	if k.image != nil {
		if k.image.Bounds().Size() == size {
			return
		}
		k.image.Deallocate()
	}
	*k = kept{image: newImage(size)}
}

// draw puts the image on the target. It moves by whole pixels, so it stays sharp unless it is scaled.
func (k *kept) draw(target *ebiten.Image, slide scene.Camera) {
	origin := snapped(slide.Origin.Mul(k.ratio))
	options := &ebiten.DrawImageOptions{}
	options.GeoM.Translate(k.corner.X, k.corner.Y)
	options.GeoM.Scale(slide.Scale.X, slide.Scale.Y)
	options.GeoM.Translate(origin.X, origin.Y)
	if slide.Scale.X != 1 {
		options.Filter = ebiten.FilterLinear
	}
	target.DrawImage(k.image, options)
}
