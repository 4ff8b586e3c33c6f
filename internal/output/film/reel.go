package film

import (
	"bytes"
	"image"
	"image/gif"
	"time"

	"heartwood/internal/output/still"
)

// tick is the unit of a GIF's delays.
const tick = 10 * time.Millisecond

// A reel collects the images of a GIF that loops. Of each it keeps only the pixels that have changed.
type reel struct {
	film    gif.GIF
	palette *palette
	painted *image.RGBA     // the last image, as it was given
	shown   *image.Paletted // and as a viewer has it
}

func newReel() *reel {
	size := screen.Size()
	bounds := image.Rect(0, 0, int(size.X), int(size.Y))
	p := newPalette(still.Theme)
	return &reel{
		film:    gif.GIF{Config: image.Config{ColorModel: p.colours, Width: bounds.Dx(), Height: bounds.Dy()}},
		palette: p,
		painted: image.NewRGBA(bounds),
		shown:   image.NewPaletted(bounds, p.colours),
	}
}

// add shows an image for some time. If it looks like the last one, that is held for longer.
func (r *reel) add(pixels *image.RGBA, hold time.Duration) {
	delay := int(hold / tick)
	changes, area := r.show(pixels)
	if area.Empty() {
		r.film.Delay[len(r.film.Delay)-1] += delay
		return
	}
	r.film.Image = append(r.film.Image, crop(changes, area))
	r.film.Delay = append(r.film.Delay, delay)
	r.film.Disposal = append(r.film.Disposal, gif.DisposalNone)
}

// show brings the viewer's image up to date. It returns the pixels that change, and the rectangle that holds them.
func (r *reel) show(pixels *image.RGBA) (changes *image.Paletted, area image.Rectangle) {
	changes = image.NewPaletted(pixels.Rect, r.palette.colours)
	for y := range pixels.Rect.Dy() {
		if bytes.Equal(rowOf(pixels, y), rowOf(r.painted, y)) {
			continue
		}
		for x := range pixels.Rect.Dx() {
			colour := pixels.RGBAAt(x, y)
			if colour == r.painted.RGBAAt(x, y) {
				continue
			}
			if place := r.palette.nearest(colour); place != r.shown.ColorIndexAt(x, y) {
				r.shown.SetColorIndex(x, y, place)
				changes.SetColorIndex(x, y, place)
				area = area.Union(image.Rect(x, y, x+1, y+1))
			}
		}
	}
	r.painted = pixels
	return changes, area
}

func rowOf(pixels *image.RGBA, y int) []uint8 { return pixels.Pix[y*pixels.Stride:][:pixels.Stride] }

// crop copies a part of an image, so that the memory of the rest can be freed.
func crop(whole *image.Paletted, area image.Rectangle) *image.Paletted {
	part := image.NewPaletted(area, whole.Palette)
	for y := area.Min.Y; y < area.Max.Y; y++ {
		row := part.Pix[part.PixOffset(area.Min.X, y):][:area.Dx()]
		copy(row, whole.Pix[whole.PixOffset(area.Min.X, y):])
	}
	return part
}

func (r *reel) encode() ([]byte, error) {
	var file bytes.Buffer
	err := gif.EncodeAll(&file, &r.film)
	return file.Bytes(), err
}
