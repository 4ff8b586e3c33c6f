// Package sweep finds the best segment of a sequence, in linear time. All path methods end in it.
//
// The sequence is given by its prefix sums, as points in the plane. A segment is then a pair of points, a start and an
// end: its length is their distance along x, its weight their difference in y, and its density their slope. A sweep
// goes through the ends from left to right, and finds the best start for each. The starts at a feasible distance from
// an end are its window, which only ever moves to the right.
//
// Start reading at [Sweeper.Segment] and [Sweeper.Join]. The sweep for weight is in heaviest.go, and the harder one
// for density is in densest.go.
package sweep

import (
	"slices"

	"heartwood/engine/internal/core"
	"heartwood/engine/step"
)

// A Point is a prefix of a sequence.
type Point struct {
	X      int64    // its length
	Y      core.Sum // its weight
	Vertex int      // where it ends
}

// A Sweeper finds best segments. It keeps its memory from one sweep to the next.
type Sweeper struct {
	Min, Max int64 // the bounds L and U on a segment's length
	// Junction is the weight of the vertex at which Join's arms meet, if neither list counts it.
	Junction float64

	in    *core.Instance
	watch func(step.Probe) // or nil

	starts, ends []Point // each sorted by x
	joined       []Point // the memory for the starts and ends of Join

	// kept[head:tail] is a double-ended queue of the starts that can still win, from left to right.
	kept       []int
	head, tail int
	batch      int // the first end of the batch that is being swept for density

	best      step.Path
	bestValue float64
}

// New returns a sweeper for the instance's objective and bounds.
func New(in *core.Instance) *Sweeper { return &Sweeper{Min: in.Min, Max: in.Max, in: in} }

// Segment returns the best segment of a sequence. Min must be positive. Both lists have a point for each vertex, sorted
// by x: a start comes before the vertex's own weight, and an end after it.
func (s *Sweeper) Segment(starts, ends []Point) step.Path {
	if s.in.Objective == core.Density && s.watch == nil && s.in.IsLarge() {
		return s.densestInBlocks(starts, ends)
	}
	return s.run(starts, ends)
}

// Join returns the best path that is made of one arm from each of two lists, which are sorted by length and leave one
// vertex in different directions. With the left list mirrored, the two are one sequence, of which only the segments
// across the middle count.
func (s *Sweeper) Join(left, right []step.Arm) step.Path {
	if len(left) == 0 || len(right) == 0 {
		return step.Path{}
	}
	if longest := left[len(left)-1].Length + right[len(right)-1].Length; longest < s.Min {
		return step.Path{}
	}
	s.joined = resized(s.joined, len(left)+len(right))
	starts := s.joined[:len(left)]
	ends := s.joined[len(left):]
	for i, arm := range left {
		y := core.Sum{High: -arm.Weight, Low: -s.Junction}
		starts[len(left)-1-i] = Point{X: -arm.Length, Y: y, Vertex: arm.End}
	}
	for i, arm := range right {
		ends[i] = Point{X: arm.Length, Y: core.Sum{High: arm.Weight}, Vertex: arm.End}
	}
	return s.run(starts, ends)
}

// Replay returns a sweep for an observer. It calls run on a new sweeper with the same settings, which reports its
// probes and whose work is not counted.
func (s *Sweeper) Replay(run func(*Sweeper)) step.Sweep {
	in := s.in.Aside()
	least, most := s.Min, s.Max
	junction := s.Junction
	return func(watch func(step.Probe)) {
		run(&Sweeper{Min: least, Max: most, Junction: junction, in: in, watch: watch})
	}
}

// run returns the best segment from one of the starts to one of the ends.
func (s *Sweeper) run(starts, ends []Point) step.Path {
	s.starts, s.ends = starts, ends
	s.kept = resized(s.kept, len(starts))
	s.best = step.Path{}
	if s.in.Objective == core.Density {
		s.densest()
	} else {
		s.heaviest()
	}
	return s.best
}

// resized returns a slice of length n, with any contents. It reuses the buffer if that is large enough.
func resized[T any](buffer []T, n int) []T { return slices.Grow(buffer[:0], n)[:n] }

// A window is the run starts[first:stop].
type window struct{ first, stop int }

// slide moves a window to the right, until it holds the starts that are from Min to Max before the given end.
func (s *Sweeper) slide(w window, end int) window {
	x := s.ends[end].X
	for w.first < len(s.starts) && x-s.starts[w.first].X > s.Max {
		w.first++
	}
	for w.stop < len(s.starts) && x-s.starts[w.stop].X >= s.Min {
		w.stop++
	}
	return w
}

// probe tries the segment from the first of the kept starts to an end. The other arguments matter only to the
// watcher: passed is the number of starts that the end's tangent has dropped.
func (s *Sweeper) probe(end int, w window, passed int, backward bool) {
	from, to := &s.starts[s.kept[s.head]], &s.ends[end]
	path := step.Path{
		Found:  true,
		From:   from.Vertex,
		To:     to.Vertex,
		Length: to.X - from.X,
		Weight: to.Y.Minus(from.Y),
	}
	if s.in.Objective == core.Bottleneck {
		// Only Join meets this objective, so the two points are arms, of which the start is mirrored.
		path.Weight = min(-from.Y.High, to.Y.High)
	}
	value := s.in.Value(path.Weight, path.Length)
	improves := !s.best.Found || value > s.bestValue
	if improves {
		s.best = path
		s.bestValue = value
	}
	if s.watch != nil {
		s.watch(step.Probe{
			End:      end,
			First:    w.first,
			Last:     w.stop - 1,
			Kept:     s.kept[s.head:s.tail],
			Start:    s.kept[s.head],
			Backward: backward,
			Path:     path,
			Improves: improves,
			Passed:   s.kept[s.head-passed : s.head],
			Batch:    s.batch,
		})
	}
}
