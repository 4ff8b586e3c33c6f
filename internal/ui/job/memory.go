package job

import (
	"runtime"
	"runtime/debug"
)

// mostUncollected is the memory, in bytes, at which the collector sets to work even while it is held.
const mostUncollected = 1 << 30

// holds counts the calls of HoldCollector that have yet to be released.
var holds struct {
	count   int
	percent int // the collector's setting before the first
	limit   int64
}

// HoldCollector keeps Go's collector from running until release is called. It is for building a large document, of
// which little is garbage: on the browser's one thread, collecting meanwhile would take as long as the building.
func HoldCollector() (release func()) {
	if holds.count == 0 {
		holds.percent = debug.SetGCPercent(-1)
		holds.limit = debug.SetMemoryLimit(mostUncollected)
	}
	holds.count++
	return func() {
		holds.count--
		if holds.count == 0 {
			debug.SetMemoryLimit(holds.limit)
			debug.SetGCPercent(holds.percent)
		}
	}
}

// PutOffCollector holds the collector until memory makes it run. It cannot pause, so with a huge document a run stalls
// the page, and one that comes right after building would find little to free.
func PutOffCollector() {
	runtime.AddCleanup(new([32]byte), func(release func()) { release() }, HoldCollector())
}
