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

// The browser draws labels with characters that the bundled font lacks.

var scratch = sync.OnceValue(func() js.Value {
	return js.Global().Get("document").Call("createElement", "canvas").Call("getContext", "2d", map[string]any{"willReadFrequently": true})
})

func init() {
	typeset.MeasureForeign = func(text string, bold bool) float64 {
		const size = 100
		setFont(size, bold)
		return scratch().Call("measureText", text).Get("width").Float() / size
	}
}

func setFont(size int, bold bool) {
	weight := 400
	if bold {
		weight = 700
	}
	scratch().Set("font", fmt.Sprintf("%d %dpx Heartwood, system-ui, sans-serif", weight, size))
}

func drawLabel(what stamp) *image.RGBA {
	margin := what.size / 3
	width := int(math.Ceil(typeset.Set(what.label, what.bold).Width * float64(what.size)))
	area := image.Rect(-margin, -what.size-margin, min(width+margin, atlasSize-margin), 2*margin)
	context := scratch()
	context.Get("canvas").Set("width", area.Dx())
	context.Get("canvas").Set("height", area.Dy())
	setFont(what.size, what.bold)
	context.Set("fillStyle", "#fff")
	context.Call("fillText", what.label, -area.Min.X, -area.Min.Y)
	picture := image.NewRGBA(area)
	js.CopyBytesToGo(picture.Pix, context.Call("getImageData", 0, 0, area.Dx(), area.Dy()).Get("data"))
	for i := 0; i < len(picture.Pix); i += 4 {
		pixel := picture.Pix[i : i+4]
		for channel := range 3 {
			pixel[channel] = uint8(int(pixel[channel]) * int(pixel[3]) / 255)
		}
	}
	return picture
}
