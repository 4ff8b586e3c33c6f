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
	corner scene.Point  // in the target's pixels
	ratio  float64
}

// PaintKept draws the part of a frame that lies in an area, moved by a camera. The same frame is
// painted only once, and after that its image is moved.
func (p *Painter) PaintKept(target *ebiten.Image, frame scene.Frame, area scene.Rect, slide scene.Camera, ratio float64) {
	if len(frame) == 0 {
		return
	}
	k := &p.kept
	// The margin gives way before the sharpness does.
	screen := target.Bounds().Size()
	size := image.Pt(max(screen.X, min(largestImage, int(area.Size().X*ratio))), max(screen.Y, min(largestImage, int(area.Size().Y*ratio))))
	if k.image == nil || k.image.Bounds().Size() != size {
		if k.image != nil {
			k.image.Deallocate()
		}
		*k = kept{image: ebiten.NewImageWithOptions(image.Rectangle{Max: size}, &ebiten.NewImageOptions{Unmanaged: true})}
	}
	if k.first != &frame[0] || k.ratio != ratio {
		k.first, k.ratio, k.corner = &frame[0], ratio, scene.Point{X: math.Floor(float64(screen.X-size.X) / 2), Y: math.Floor(float64(screen.Y-size.Y) / 2)}
		k.image.Clear()
		p.paint(k.image, frame, ratio, k.corner)
	}
	options := &ebiten.DrawImageOptions{}
	options.GeoM.Translate(k.corner.X, k.corner.Y)
	options.GeoM.Scale(slide.Scale.X, slide.Scale.Y)
	options.GeoM.Translate(math.Round(slide.Origin.X*ratio), math.Round(slide.Origin.Y*ratio))
	if slide.Scale.X != 1 {
		options.Filter = ebiten.FilterLinear
	}
	target.DrawImage(k.image, options)
}
