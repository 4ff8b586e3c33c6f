//go:build js

// Command worker reads and solves for the page, in a Web Worker.
package main

import (
	"runtime/debug"
	"syscall/js"

	"heartwood/internal/job"
)

func main() {
	debug.SetGCPercent(200) // the collector shares the one thread
	var desk job.Desk
	js.Global().Set("work", js.FuncOf(func(_ js.Value, args []js.Value) any {
		request, data := job.Open[job.Request](args[0])
		desk.Do(request, data, func(reply job.Reply, data []byte) { job.Post(js.Global(), reply, job.Bytes(data)) })
		return nil
	}))
	select {}
}
