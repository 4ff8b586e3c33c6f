package sweep

// densest finds the steepest feasible pair. The papers call on the method of Chung and Lu (2004) for this. Ours is
// linear too, and shorter.
//
// For one end, the best start is where its tangent touches the lower convex hull of the starts in its window. A hull
// can grow cheaply but cannot shrink, so the ends are taken in batches whose windows all reach one start, the pivot,
// and each window is cut there:
//
//	starts   · · · · · · · | · · · · · · ·
//	end 1      [ · · · · · | · ]
//	end 2          [ · · · | · · · ]
//	end 3              [ · | · · · · · ]
//
// The right halves only grow while the ends go forward, and the left halves only grow while the same ends go backward.
// A new pivot is set when the window has passed the old one.
//
// Hull points before a tangent point are dropped for good: they could only win with a slope below one that has been
// found. So every point is added and dropped at most twice.
func (s *Sweeper) densest() {
	var w window
	pivot := 0
	for from := 0; from < len(s.ends); {
		s.batch = from
		var to int // the batch is ends[from:to]
		to, w = s.sweepForward(from, pivot, w)
		if pivot > 0 {
			s.sweepBackward(from, to, pivot)
		}
		pivot = max(w.first, w.stop)
		from = to
	}
}

// sweepForward pairs the ends from the given one on with their starts from the pivot on. It returns the first end
// whose window has passed the pivot, and that window.
func (s *Sweeper) sweepForward(end, pivot int, w window) (int, window) {
	s.head, s.tail = 0, 0
	added := pivot // the hull is that of starts[pivot:added]
	for ; end < len(s.ends); end++ {
		w = s.slide(w, end)
		if w.first > pivot {
			break
		}
		for ; added < w.stop; added++ {
			s.addRight(added)
		}
		s.tangent(end, window{first: pivot, stop: w.stop}, false)
	}
	return end, w
}

// sweepBackward pairs ends[from:to], last first, with their starts before the pivot.
func (s *Sweeper) sweepBackward(from, to, pivot int) {
	s.head, s.tail = len(s.kept), len(s.kept)
	first := pivot // the hull is that of starts[first:pivot]
	for end := to - 1; end >= from; end-- {
		for first > 0 && s.ends[end].X-s.starts[first-1].X <= s.Max {
			first--
			s.addLeft(first)
		}
		s.tangent(end, window{first: first, stop: pivot}, true)
	}
}

// addRight extends the hull by a start to the right of all others.
func (s *Sweeper) addRight(start int) {
	for s.tail-s.head > 1 && !s.convex(s.kept[s.tail-2], s.kept[s.tail-1], start) {
		s.tail--
	}
	s.kept[s.tail] = start
	s.tail++
}

// addLeft extends the hull by a start to the left of all others.
func (s *Sweeper) addLeft(start int) {
	for s.tail-s.head > 1 && !s.convex(start, s.kept[s.head], s.kept[s.head+1]) {
		s.head++
	}
	s.head--
	s.kept[s.head] = start
}

// convex reports whether start b lies below the line from a to c. It is false for two equal points, whose slope is
// NaN, so that one of them goes.
func (s *Sweeper) convex(a, b, c int) bool {
	s.in.Meter.Count(1)
	return slope(&s.starts[a], &s.starts[b]) < slope(&s.starts[b], &s.starts[c])
}

// tangent drops the hull's points before the one that the end's tangent touches, and probes that one.
func (s *Sweeper) tangent(end int, w window, backward bool) {
	to := &s.ends[end]
	oldHead := s.head
	for s.tail-s.head > 1 {
		// The test is against the hull's own slope, since two slopes to a distant end may round to one number.
		first := &s.starts[s.kept[s.head]]
		second := &s.starts[s.kept[s.head+1]]
		secondWins := slope(second, to) >= slope(first, second)
		if !secondWins {
			break
		}
		s.head++
	}
	dropped := s.head - oldHead
	s.in.Meter.Count(1 + dropped)
	if s.head < s.tail {
		s.probe(end, w, dropped, backward)
	}
}

// slope returns the density of the segment between two points.
func slope(from, to *Point) float64 { return to.Y.Minus(from.Y) / float64(to.X-from.X) }
