package arms

import (
	"slices"

	"heartwood/engine/step"
	"heartwood/internal/teach/lesson"
)

const probesPerPause = 1 << 14

// Replay runs a sweep again, and numbers its probes.
func Replay(s *lesson.Setting, sweep step.Sweep, each func(i int, probe step.Probe)) {
	count := 0
	sweep(func(probe step.Probe) {
		each(count, probe)
		count++
		if count%probesPerPause == 0 {
			s.Pause()
		}
	})
}

// ProbeAt returns one probe of a sweep.
func ProbeAt(s *lesson.Setting, sweep step.Sweep, at int) (found step.Probe) {
	Replay(s, sweep, func(i int, probe step.Probe) {
		if i == at {
			found = probe
			found.Kept = slices.Clone(probe.Kept)
		}
	})
	return found
}

// Event names a probe in a link.
func Event(probe step.Probe) string {
	if probe.Backward {
		return "again"
	}
	return "probe"
}
