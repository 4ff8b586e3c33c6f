//go:build js

package paint

import (
	"image"
	"math"
	"sync"
	"syscall/js"

	"heartwood/internal/text/measure"
	"heartwood/internal/text/typeset"
)

// The browser measures and draws the labels with characters that the bundled font lacks.

// A label's margin, for accents and overhangs, is this many times smaller than its font.
const marginsPerSize = 3

// scratch returns the 2D context of a canvas that is never shown.
var scratch = sync.OnceValue(func() js.Value {
	canvas := js.Global().Get("document").Call("createElement", "canvas")
	return canvas.Call("getContext", "2d", map[string]any{"willReadFrequently": true})
})

// drawLabel returns a whole label in white, with the pen at its origin. What is wider than the atlas is cut off.
func drawLabel(key spriteKey) *image.RGBA {
	margin := key.size / marginsPerSize
	width := int(math.Ceil(typeset.Set(key.label, key.bold).Width * float64(key.size)))
	area := image.Rect(-margin, -key.size-margin, min(width+margin, atlasSize-margin), 2*margin)

	// Resizing a canvas clears it and resets its font, so that comes first.
	context := scratch()
	context.Get("canvas").Set("width", area.Dx())
	context.Get("canvas").Set("height", area.Dy())
	context.Set("font", measure.Font(key.size, key.bold))
	context.Set("fillStyle", "#fff")
	context.Call("fillText", key.label, -area.Min.X, -area.Min.Y)

	picture := image.NewRGBA(area)
	js.CopyBytesToGo(picture.Pix, context.Call("getImageData", 0, 0, area.Dx(), area.Dy()).Get("data"))
	premultiply(picture.Pix)
	return picture
}

// premultiply turns a canvas's pixels into those of an image.RGBA, whose colours are multiplied by their alpha.
func premultiply(pixels []uint8) {
	const colours = 3 // red, green and blue, which alpha follows
	for i := 0; i < len(pixels); i += colours + 1 {
		alpha := int(pixels[i+colours])
		for channel := i; channel < i+colours; channel++ {
			pixels[channel] = uint8(int(pixels[channel]) * alpha / opaque)
		}
	}
}
