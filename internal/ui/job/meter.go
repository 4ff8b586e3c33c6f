package job

import "time"

// ProgressInterval is the least time between two reports, so that they do not flood the page.
const ProgressInterval = 80 * time.Millisecond

// A Meter reports progress that only rises, although a lesson may solve again while it is being drawn.
type Meter struct {
	Report     func(Reply)
	done       float64
	lastReport time.Time
}

// Advance says that a share of the work is done.
func (m *Meter) Advance(done float64) {
	if done > m.done && time.Since(m.lastReport) > ProgressInterval {
		m.done = done
		m.lastReport = time.Now()
		m.Report(Reply{Progress: done})
	}
}
