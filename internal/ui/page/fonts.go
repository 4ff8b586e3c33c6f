//go:build js

package page

import (
	"syscall/js"

	"heartwood/internal/text/typeface"
	"heartwood/internal/ui/dom"
	"heartwood/internal/ui/job"
)

// loadFonts gives the bundled font to the page, and waits until it can be used.
func loadFonts() {
	var loading []any
	for _, bold := range []bool{false, true} {
		file := job.Bytes(typeface.File(bold))
		face := dom.Window.Get("FontFace").New(typeface.Family, file, map[string]any{"weight": typeface.Weight(bold)})
		dom.Document.Get("fonts").Call("add", face)
		loading = append(loading, face.Call("load"))
	}
	// Where web fonts are forbidden, the page goes on with the device's.
	loaded := make(chan struct{})
	dom.Window.Get("Promise").Call("allSettled", loading).Call("then", js.FuncOf(func(js.Value, []js.Value) any {
		close(loaded)
		return nil
	}))
	<-loaded
}
