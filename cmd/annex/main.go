//go:build js

// Command annex is what the page can start without, and is fetched after it. Beside the page it paints the canvas.
// In a Web Worker it reads and writes files.
package main

import (
	"heartwood/internal/format"
	"heartwood/internal/ui/canvas"
	"heartwood/internal/ui/job"
	"heartwood/internal/ui/job/filejob"
)

func main() {
	if job.InWorker() {
		job.Serve(filejob.Do)
	}
	job.Offer("isPanel", format.IsPanel)
	canvas.Run()
}
