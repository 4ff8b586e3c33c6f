//go:build js

package paint

import (
	"fmt"
	"image"
	"math"
	"sync"
	"syscall/js"

	"heartwood/internal/text/typeset"
)

// The browser measures and draws the labels with characters that the bundled font lacks.

// The weights of a font, as CSS numbers them.
const (
	regularWeight = 400
	boldWeight    = 700
)

const (
	measuringSize  = 100 // large enough that rounding to pixels does not matter
	marginsPerSize = 3   // a label's margin, for accents and overhangs, is this many times smaller than its font
)

// scratch returns the 2D context of a canvas that is never shown.
var scratch = sync.OnceValue(func() js.Value {
	canvas := js.Global().Get("document").Call("createElement", "canvas")
	return canvas.Call("getContext", "2d", map[string]any{"willReadFrequently": true})
})

func init() { typeset.MeasureForeign = measureLabel }

// measureLabel returns the width of a text at size 1.
func measureLabel(text string, bold bool) float64 {
	setFont(measuringSize, bold)
	return scratch().Call("measureText", text).Get("width").Float() / measuringSize
}

func setFont(size int, bold bool) {
	weight := regularWeight
	if bold {
		weight = boldWeight
	}
	scratch().Set("font", fmt.Sprintf("%d %dpx Heartwood, system-ui, sans-serif", weight, size))
}

// drawLabel returns a whole label in white, with the pen at its origin. What is wider than the atlas is cut off.
func drawLabel(key spriteKey) *image.RGBA {
	margin := key.size / marginsPerSize
	width := int(math.Ceil(typeset.Set(key.label, key.bold).Width * float64(key.size)))
	area := image.Rect(-margin, -key.size-margin, min(width+margin, atlasSize-margin), 2*margin)

	// Resizing a canvas clears it and resets its font, so that comes first.
	context := scratch()
	context.Get("canvas").Set("width", area.Dx())
	context.Get("canvas").Set("height", area.Dy())
	setFont(key.size, key.bold)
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
