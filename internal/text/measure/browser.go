//go:build js

package measure

import (
	"fmt"
	"sync"
	"syscall/js"

	"heartwood/internal/text/typeface"
)

// measuringSize is so large that rounding to pixels does not matter.
const measuringSize = 1000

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

// Foreign returns the width, in ems, of text that the bundled font cannot set.
func Foreign(text string, bold bool) float64 {
	ruler := regularRuler
	if bold {
		ruler = boldRuler
	}
	return ruler().Call("measureText", text).Get("width").Float() / measuringSize
}
