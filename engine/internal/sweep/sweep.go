// Package sweep finds the best segment of a sequence, in linear time. All path methods end in it.
//
// A segment is a pair of points, a start and an end: its length is their distance along x, its
// weight their difference in y, and its density their slope.
package sweep

import (
	"slices"

	"heartwood/engine/internal/core"
	"heartwood/engine/step"
)

// A Point is a prefix of a sequence.
type Point struct {
	X      int64
	Y      core.Sum
	Vertex int
}

// A Sweeper keeps its memory from one sweep to the next.
type Sweeper struct {
	In       *core.Instance
	Min, Max int64
	Watch    func(step.Probe) // or nil

	starts, ends []Point
	joined       []Point
	kept         []int // kept[head:tail] are the starts that can still win
	head, tail   int
	best         step.Path
	bestValue    float64
}

// New returns a sweeper for the instance's window.
func New(in *core.Instance) *Sweeper { return &Sweeper{In: in, Min: in.Min, Max: in.Max} }

// Again returns a sweep that does what run has done to this sweeper, without counting the work.
func (s *Sweeper) Again(run func(*Sweeper)) step.Sweep {
	in, least, most := s.In.Aside(), s.Min, s.Max
	return func(watch func(step.Probe)) { run(&Sweeper{In: in, Min: least, Max: most, Watch: watch}) }
}

// Segment returns the best segment between two points of a list that is sorted by x. Min must be positive.
func (s *Sweeper) Segment(points []Point) step.Path { return s.run(points, points) }

// Join returns the best path that is made of one arm from each of two lists, which are sorted by
// length and leave one vertex in different directions. Mirrored and laid end to end they are a
// sequence, of which only the segments across the middle count.
func (s *Sweeper) Join(left, right []step.Arm) step.Path {
	if len(left) == 0 || len(right) == 0 || left[len(left)-1].Length+right[len(right)-1].Length < s.Min {
		return step.Path{}
	}
	s.joined = slices.Grow(s.joined[:0], len(left)+len(right))[:len(left)+len(right)]
	for i, arm := range left {
		s.joined[len(left)-1-i] = Point{-arm.Length, core.Sum{High: -arm.Weight}, arm.End}
	}
	for i, arm := range right {
		s.joined[len(left)+i] = Point{arm.Length, core.Sum{High: arm.Weight}, arm.End}
	}
	return s.run(s.joined[:len(left)], s.joined[len(left):])
}

func (s *Sweeper) run(starts, ends []Point) step.Path {
	s.starts, s.ends, s.best = starts, ends, step.Path{}
	s.kept = slices.Grow(s.kept[:0], len(starts))[:len(starts)]
	if s.In.Objective == core.Density {
		s.densest()
	} else {
		s.heaviest()
	}
	return s.best
}

// window moves [first, stop) on to the starts that are at a feasible distance from an end.
func (s *Sweeper) window(end, first, stop int) (int, int) {
	x := s.ends[end].X
	for first < len(s.starts) && x-s.starts[first].X > s.Max {
		first++
	}
	for stop < len(s.starts) && x-s.starts[stop].X >= s.Min {
		stop++
	}
	return first, stop
}

// probe tries the first of the kept starts.
func (s *Sweeper) probe(end, first, stop int, backward bool) {
	from, to := &s.starts[s.kept[s.head]], &s.ends[end]
	path := step.Path{Found: true, From: from.Vertex, To: to.Vertex, Length: to.X - from.X, Weight: to.Y.Minus(from.Y)}
	if s.In.Objective == core.Bottleneck {
		path.Weight = min(-from.Y.High, to.Y.High)
	}
	value := s.In.Value(path.Weight, path.Length)
	improves := !s.best.Found || value > s.bestValue
	if improves {
		s.best, s.bestValue = path, value
	}
	if s.Watch != nil {
		s.Watch(step.Probe{
			End: end, First: first, Last: stop - 1, Kept: s.kept[s.head:s.tail], Start: s.kept[s.head], Backward: backward, Path: path, Improves: improves,
		})
	}
}

// heaviest keeps the starts that no later one undercuts, so the first is the lowest in the window.
func (s *Sweeper) heaviest() {
	s.head, s.tail = 0, 0
	first, stop, added, dropped := 0, 0, 0, 0
	for end := range s.ends {
		first, stop = s.window(end, first, stop)
		for ; added < stop; added++ {
			for s.tail > s.head && s.starts[added].Y.Minus(s.starts[s.kept[s.tail-1]].Y) <= 0 {
				s.tail, dropped = s.tail-1, dropped+1
			}
			s.kept[s.tail], s.tail = added, s.tail+1
		}
		for s.head < s.tail && s.kept[s.head] < first {
			s.head, dropped = s.head+1, dropped+1
		}
		if s.head < s.tail {
			s.probe(end, first, stop, false)
		}
	}
	s.In.Meter.Count(len(s.ends) + added + dropped)
}
