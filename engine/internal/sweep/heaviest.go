package sweep

// heaviest finds the feasible pair with the greatest difference in y. For one end, the best start is the lowest in its
// window. That holds for the bottleneck objective too, where the lowest start is the best of the left arms.
//
// This is the minimum of a sliding window. A start can never win again once a later one is no higher, so the queue
// holds starts that rise from left to right, and its first is the lowest. Each start enters and leaves at most once.
func (s *Sweeper) heaviest() {
	s.head, s.tail = 0, 0
	var w window
	var added, dropped int
	for end := range s.ends {
		w = s.slide(w, end)

		// Add the starts that have entered the window, and drop those that they undercut.
		for ; added < w.stop; added++ {
			for s.head < s.tail && s.starts[added].Y.Minus(s.starts[s.kept[s.tail-1]].Y) <= 0 {
				s.tail--
				dropped++
			}
			s.kept[s.tail] = added
			s.tail++
		}

		// Drop the starts that have left the window.
		for s.head < s.tail && s.kept[s.head] < w.first {
			s.head++
			dropped++
		}

		if s.head < s.tail {
			s.probe(end, w, 0, false)
		}
	}
	s.in.Meter.Count(len(s.ends) + added + dropped)
}
