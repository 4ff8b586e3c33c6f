//go:build js

// Command wasm is the page, and in a Web Worker the page's worker. They are one program because
// they share most of their code, which would otherwise be downloaded twice.
package main

import (
	"syscall/js"

	"heartwood/internal/ui/job"
	"heartwood/internal/ui/page"
)

func main() {
	if js.Global().Get("WorkerGlobalScope").Truthy() {
		job.Serve()
	}
	page.Run()
}
