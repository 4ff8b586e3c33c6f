//go:build js

// Command wasm is the page, and in a Web Worker its solver. What the page can start without is in cmd/annex.
package main

import (
	"heartwood/internal/ui/job"
	"heartwood/internal/ui/job/treejob"
	"heartwood/internal/ui/page"
)

func main() {
	if job.InWorker() {
		job.Serve(new(treejob.Worker).Do)
	}
	page.Run()
}
