//go:build js

package job

import (
	"fmt"
	"syscall/js"
)

// measureOffscreen returns the width of a text at size 1 in the device's fonts. A worker has no page to measure on.
func measureOffscreen(text string, bold bool) float64 {
	const size = 100
	weight := "normal"
	if bold {
		weight = "bold"
	}
	canvas := js.Global().Get("OffscreenCanvas").New(1, 1).Call("getContext", "2d")
	canvas.Set("font", fmt.Sprintf("%s %dpx sans-serif", weight, size))
	return canvas.Call("measureText", text).Get("width").Float() / size
}
