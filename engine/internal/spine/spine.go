// Package spine finds the heaviest path by the method of Bhattacharyya and Dehne (2008).
package spine

import (
	"math"
	"slices"

	"heartwood/engine/internal/core"
	"heartwood/engine/internal/decompose"
	"heartwood/engine/internal/sweep"
	"heartwood/engine/step"
)

// Solve returns a heaviest path, for weights and lengths of any sign. It takes O(n log n) time.
//
// Each node of the search tree above a spine hands up the paths from its two ends, sorted by length.
// Its children's lists are joined across the edge between them, and merged, so nothing is ever
// sorted (§3). Beyond the paper:
//   - Both bounds may apply, so the sweep keeps a queue where Algorithm 3 keeps a running best.
//   - The lists hold the path of no edges, without which paths that end on a spine are lost.
//   - A path ends only at a real vertex, so that helper edges alone are no candidate.
//   - The two sides stay in lists of their own, and so no two paths need testing for shared edges.
func Solve(in *core.Instance) (core.Result, error) {
	return newSearch(in).solve(), nil
}

// SolveAny is the same method for every objective. Its lists keep only the best path of each
// length, and none that is too long.
func SolveAny(in *core.Instance) (core.Result, error) {
	if in.Through != core.None {
		return solveThrough(in), nil
	}
	s := newSearch(in)
	s.merger = thinning(in)
	return s.solve(), nil
}

type search struct {
	merger
	tree    step.Binary
	spines  *decompose.Spines
	sweeper *sweep.Sweeper
	leader  core.Leader
	share   float64 // of the progress, for each vertex

	stack   []step.Arm // the lists of the stretches that wait for their siblings
	crossed []step.Arm
	opened  *step.Lists // receives the lists of each stretch, unless it is nil
}

func newSearch(in *core.Instance) *search {
	tree := decompose.ToBinary(in)
	s := &search{merger: merger{in: in, longest: math.MaxInt64}, tree: tree, spines: decompose.BySpines(tree), sweeper: sweep.New(in), share: 1 / float64(len(tree.Order))}
	if in.Meter.Count(len(tree.Order)); in.Observer != nil {
		in.Observer(s.spines.Spines)
	}
	return s
}

func (s *search) solve() core.Result {
	for _, top := range s.spines.Tops {
		s.stack = s.stack[:0]
		s.cover(s.spines.Whole(top))
	}
	return s.leader.Result(s.in)
}

// A cover is what a stretch hands up. Its lists lie on top of the stack.
type cover struct {
	head, tail int      // where each list begins
	end        int      // of the tail
	span       step.Arm // from its first vertex to its last
}

// cover recurses only as deep as the decomposition is high.
func (s *search) cover(first, last int) cover {
	if first == last {
		return s.coverVertex(first)
	}
	middle := s.spines.Middle(first, last)
	left, right := s.cover(first, middle-1), s.cover(middle, last)
	edge := s.in.Across(s.tree.Edge[s.spines.Vertices[middle]], core.None)
	s.join(step.Stretch{First: first, Middle: middle, Last: last}, s.stack[left.tail:left.end], edge, s.stack[right.head:right.tail])

	s.stack = s.merge(s.stack, s.stack[left.head:left.tail], s.in.Then(left.span, edge), s.stack[right.head:right.tail])
	tail := left.head + len(s.stack) - right.end
	s.stack = s.merge(s.stack, s.stack[right.tail:right.end], s.in.Then(right.span, edge), s.stack[left.tail:left.end])
	s.stack = slices.Delete(s.stack, left.head, right.end)
	return cover{left.head, tail, len(s.stack), s.in.Then(s.in.Then(left.span, edge), right.span)}
}

func (s *search) coverVertex(place int) cover {
	v, head := s.spines.Vertices[place], len(s.stack)
	s.in.Meter.Advance(s.share)
	if s.tree.Owner[v] == v {
		s.stack = append(s.stack, s.in.Still(v))
	}
	if hanging := s.spines.Hanging[place]; hanging != core.None {
		first, last := s.spines.Whole(hanging)
		below, edge := s.cover(first, last), s.in.Across(s.tree.Edge[s.spines.Vertices[first]], core.None)
		alone, arms := s.stack[head:below.head], s.stack[below.head:below.tail]
		s.join(step.Stretch{First: place, Middle: place, Last: place}, alone, edge, arms)
		s.stack = slices.Delete(s.merge(s.stack, alone, edge, arms), head, below.end)
	}
	tail := len(s.stack)
	s.stack = append(s.stack, s.stack[head:]...)
	return cover{head, tail, len(s.stack), s.in.Still(v)}
}

// join finds the best path that runs out of one list, across an edge, and into the other.
func (s *search) join(stretch step.Stretch, left []step.Arm, edge step.Arm, right []step.Arm) {
	s.crossed = s.merge(s.crossed[:0], nil, edge, right)
	stretch.Best = s.sweeper.Join(left, s.crossed)
	stretch.Improves = s.leader.Offer(s.in, stretch.Best)
	if s.opened != nil {
		s.opened.Left, s.opened.Right = append(s.opened.Left[:0], left...), append(s.opened.Right[:0], s.crossed...)
	}
	if s.in.Observer != nil {
		first, last := stretch.First, stretch.Last
		stretch.Open = func() step.Lists { return s.open(first, last) }
		s.in.Observer(stretch)
	}
}

func (s *search) open(first, last int) (lists step.Lists) {
	again := &search{merger: s.merger, tree: s.tree, spines: s.spines, opened: &lists}
	again.in = s.in.Aside()
	again.sweeper = sweep.New(again.in)
	c := again.cover(first, last)
	lists.Head, lists.Tail = again.stack[c.head:c.tail], again.stack[c.tail:c.end]
	lists.Sweep = s.sweeper.Again(func(sweeper *sweep.Sweeper) { sweeper.Join(lists.Left, lists.Right) })
	return lists
}
