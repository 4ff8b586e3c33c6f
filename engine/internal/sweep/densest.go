package sweep

// densest finds the steepest feasible pair. For one end, that is its tangent to the lower hull of
// its starts. A hull can grow cheaply but cannot shrink, so each window is cut at a pivot: the
// starts from the pivot on are added while the ends go forward, and those before it while the same
// ends go backward. A new pivot is set when the window has passed the old one.
//
// Hull points before a tangent point are dropped for good: they could only win with a slope below
// one that has been found. So every point is added and dropped at most twice.
func (s *Sweeper) densest() {
	first, stop, pivot := 0, 0, 0
	for end := 0; end < len(s.ends); {
		opening, added := end, pivot
		s.head, s.tail = 0, 0
		for ; end < len(s.ends); end++ {
			if first, stop = s.window(end, first, stop); first > pivot {
				break
			}
			for ; added < stop; added++ {
				s.addRight(added)
			}
			s.tangent(end, pivot, stop, false)
		}
		s.head, s.tail, added = len(s.kept), len(s.kept), pivot
		for back := end - 1; back >= opening && pivot > 0; back-- {
			for ; added > 0 && s.ends[back].X-s.starts[added-1].X <= s.Max; added-- {
				s.addLeft(added - 1)
			}
			s.tangent(back, added, pivot, true)
		}
		pivot = max(first, stop)
	}
}

func slope(from, to *Point) float64 { return to.Y.Minus(from.Y) / float64(to.X-from.X) }

// convex is false for two equal points, whose slope is NaN, so that one of them goes.
func (s *Sweeper) convex(a, b, c int) bool {
	s.In.Meter.Count(1)
	return slope(&s.starts[a], &s.starts[b]) < slope(&s.starts[b], &s.starts[c])
}

func (s *Sweeper) addRight(start int) {
	for s.tail-s.head > 1 && !s.convex(s.kept[s.tail-2], s.kept[s.tail-1], start) {
		s.tail--
	}
	s.kept[s.tail], s.tail = start, s.tail+1
}

func (s *Sweeper) addLeft(start int) {
	for s.tail-s.head > 1 && !s.convex(start, s.kept[s.head], s.kept[s.head+1]) {
		s.head++
	}
	s.head--
	s.kept[s.head] = start
}

// tangent compares with the hull's own slope, since two slopes to a distant end may round to one number.
func (s *Sweeper) tangent(end, first, stop int, backward bool) {
	to, head := &s.ends[end], s.head
	for s.tail-s.head > 1 && slope(&s.starts[s.kept[s.head+1]], to) >= slope(&s.starts[s.kept[s.head]], &s.starts[s.kept[s.head+1]]) {
		s.head++
	}
	if s.In.Meter.Count(1 + s.head - head); s.head < s.tail {
		s.probe(end, first, stop, backward)
	}
}
