//go:build js

package measure

import (
	"fmt"
	"sync"
	"syscall/js"

	"heartwood/internal/text/typeface"
)

// measuringSize is the font's own grid, on which no browser rounds.
const measuringSize = 2048

// mostWidths bounds the memory. When this many are known, they are all forgotten.
const mostWidths = 40_000

type line struct {
	text string
	bold bool
}

var widths = map[line]float64{}

// A ruler is the 2D context of a canvas that is never shown. Setting a font is slow, so each face has its own.
var (
	regularRuler = sync.OnceValue(func() js.Value { return newRuler(false) })
	boldRuler    = sync.OnceValue(func() js.Value { return newRuler(true) })
)

func newRuler(bold bool) js.Value {
	context := js.Global().Get("OffscreenCanvas").New(1, 1).Call("getContext", "2d")
	context.Set("font", Font(measuringSize, bold))
	return context
}

// Font returns the CSS for text of a size in pixels. The device's fonts set what the bundled one lacks.
func Font(size int, bold bool) string {
	return fmt.Sprintf("%s %dpx %s, system-ui, sans-serif", typeface.Weight(bold), size, typeface.Family)
}

// Width returns the width of a line of text, in ems. [LoadFonts] must have been called in this page or worker.
func Width(text string, bold bool) float64 {
	key := line{text: text, bold: bold}
	if width, known := widths[key]; known {
		return width
	}
	if len(widths) == mostWidths {
		clear(widths)
	}
	ruler := regularRuler
	if bold {
		ruler = boldRuler
	}
	widths[key] = ruler().Call("measureText", text).Get("width").Float() / measuringSize
	return widths[key]
}

// LoadFonts gives the bundled font to the page or the worker, and waits until it can be used.
func LoadFonts() {
	fonts := js.Global().Get("fonts") // a worker's
	if !fonts.Truthy() {
		fonts = js.Global().Get("document").Get("fonts")
	}
	var loading []any
	for _, bold := range []bool{false, true} {
		file := js.Global().Get("Uint8Array").New(len(typeface.File(bold)))
		js.CopyBytesToJS(file, typeface.File(bold))
		face := js.Global().Get("FontFace").New(typeface.Family, file, map[string]any{"weight": typeface.Weight(bold)})
		fonts.Call("add", face)
		loading = append(loading, face.Call("load"))
	}
	// Where web fonts are forbidden, text is measured in the device's.
	loaded := make(chan struct{})
	js.Global().Get("Promise").Call("allSettled", loading).Call("then", js.FuncOf(func(js.Value, []js.Value) any {
		close(loaded)
		return nil
	}))
	<-loaded
}
