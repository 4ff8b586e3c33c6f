// Package graph finds the best subtree of a graph with cycles, by branch and bound. That problem is
// NP-hard even with equal lengths (Lau, Ngo and Nguyen, §3).
//
// A subtree contains a given vertex on a cycle, or lies in the graph without it; once no cycle is left,
// the tree solver has the rest. From its root, a subtree grows by taking or ruling out one edge that
// leads to a cycle, until what it can still reach is a tree, which again the tree solver has.
package graph

import (
	"cmp"
	"math"
	"slices"

	"heartwood/engine/internal/bounds"
	"heartwood/engine/internal/core"
	"heartwood/engine/step"
)

const (
	// Budget is the most operations that a search takes.
	Budget = 1 << 29
	// A worker's stack would not hold more levels than this.
	deepest      = 1500
	interimEvery = 1 << 22
)

type search struct {
	bounds.Record
	in      *core.Instance
	weights []float64
	scale   float64 // of the weights
	ratios  []float64
	free    int   // the place of the ratio 0
	edges   []int // of the record

	taken  []int   // the subtree that is growing
	weight float64 // and its totals
	length int64
	within []int  // its vertices
	out    []bool // by edge: whether it is taken or ruled out
	trail  []int  // those edges, in order
	rank   []int  // by vertex: those below the root's are gone
	area   area

	// No candidate that is still to be tried passes the greater of these: the bound of what was
	// given up, and that of what is yet to come.
	open, ahead                 float64
	budget, begun, told, visits int64
}

// A root is the subtrees that contain a vertex, and none of the roots before it.
type root struct {
	vertex  int
	ceiling float64
	dial    dial
}

// Solve returns a best subtree by density or weight, given lengths that are not negative. The first
// candidate is the best within span, a spanning forest. If the search is cancelled or passes its
// budget, the result is the best that was found, with a bound.
func Solve(in *core.Instance, span []int) (core.Result, error) {
	if in.Min > in.Max {
		return core.Result{}, nil
	}
	s := newSearch(in)
	if _, err := core.Run(in, func(*core.Instance) (struct{}, error) {
		s.run(span)
		return struct{}{}, nil
	}); err != nil && s.edges == nil {
		return core.Result{}, err
	}
	if in.Observer != nil {
		in.Observer(step.Exhausted{Tried: s.visits})
	}
	return s.result(), nil
}

func newSearch(in *core.Instance) *search {
	s := &search{in: in, out: make([]bool, len(in.Ends)), rank: make([]int, in.Vertices()), open: math.Inf(-1), budget: int64(Budget * cmp.Or(in.Effort, 1))}
	s.weights, s.scale = bounds.WholeWeights(in.Weight)
	s.Record, s.scale = bounds.NewRecord(in, s.scale > 0), cmp.Or(s.scale, 1)
	s.area.place = make([]int32, in.Vertices())
	s.setDial()
	return s
}

func (s *search) result() core.Result {
	unproved, bound := s.Doubt(math.Max(s.open, s.ahead))
	return core.Result{Edges: slices.Clone(s.edges), Unproved: unproved, Bound: bound / s.scale}
}

// spent reports whether to stop: the budget is gone, or a fair part of it is and only ties are left.
func (s *search) spent() bool {
	work := s.in.Meter.Work() - s.begun
	if work-s.told >= interimEvery {
		result := s.result()
		if s.told = work; !result.Unproved {
			s.budget = work
		} else if s.in.Interim != nil {
			s.in.Interim(result)
		}
	}
	s.in.Meter.Reach(float64(work) / float64(max(s.budget, 1)))
	return work >= s.budget
}

func (s *search) run(span []int) {
	s.ahead = s.looseCeiling()
	s.solveForest(span, s.in.Effort)
	for _, share := range []float64{0.1, 0.3} {
		s.solveForest(s.spanAt(s.ratios[int(share*float64(len(s.ratios)))]), treeEffort*cmp.Or(s.in.Effort, 1))
	}
	roots, rest := s.findRoots()
	if rest != nil {
		s.open = s.solveForest(rest, s.in.Effort)
	}
	// Those forests had the tree solver's own budget.
	s.begun, s.told = s.in.Meter.Work(), -interimEvery*min(1, s.in.Meter.Work()/interimEvery)
	last := dial{place: float64(len(s.ratios)) / 4, stride: float64(len(s.ratios)) / 8}
	for i := range roots {
		if s.spent() {
			return
		}
		s.plant(roots[i].vertex)
		roots[i].ceiling, roots[i].dial = s.appraise(last)
		last = roots[i].dial
	}
	slices.SortStableFunc(roots, func(a, b root) int { return cmp.Compare(b.ceiling, a.ceiling) })
	for _, r := range roots {
		if s.ahead = math.Min(s.ahead, r.ceiling); r.ceiling == math.Inf(-1) {
			break
		}
		if s.plant(r.vertex); !s.grow(r.dial, 0) {
			return
		}
	}
	s.ahead = math.Inf(-1)
}

func (s *search) plant(vertex int) { s.within = append(s.within[:0], vertex) }

// offer takes some edges if they are the best candidate so far.
func (s *search) offer(edges []int) {
	var weight float64
	var length int64
	for _, edge := range edges {
		weight, length = weight+s.weights[edge], length+s.in.Length[edge]
	}
	if len(edges) > 0 && s.Improves(weight, length) {
		if s.edges = slices.Clone(edges); s.in.Observer != nil {
			s.in.Observer(step.Candidate{Edges: s.edges, Length: length, Weight: weight / s.scale, Tried: s.visits})
		}
	}
}

// appraise returns a root's ceiling, and tries the tree that looks best at its price.
func (s *search) appraise(d dial) (float64, dial) {
	if !s.survey() {
		return math.Inf(-1), d
	}
	ceiling, promising := s.bound(&d, 12)
	if !promising {
		return math.Inf(-1), d
	}
	s.solveArea(s.area.spanAt(s, s.price(d.place)))
	return ceiling, d
}

// grow tries all subtrees that extend the one that is growing, and reports false if the budget ran out.
func (s *search) grow(d dial, depth int) bool {
	defer s.restore(len(s.trail))
	for s.survey() {
		if s.visits++; s.spent() {
			return false
		}
		ceiling, promising := s.bound(&d, 3)
		if !promising {
			break
		}
		if s.ruleOut(d) {
			continue
		}
		next, found := s.area.towardCycle(s, s.price(d.place))
		if !found {
			s.open = math.Max(s.open, math.Min(ceiling, s.solveArea(s.area.edges)))
			break
		}
		if depth == deepest {
			s.open = math.Max(s.open, ceiling)
			break
		}
		s.exclude(next.Edge)
		weight, length := s.weight, s.length
		s.taken, s.within, s.weight, s.length = append(s.taken, next.Edge), append(s.within, next.To), weight+s.weights[next.Edge], length+s.in.Length[next.Edge]
		if s.length >= s.in.Min {
			s.offer(s.taken)
		}
		finished := s.grow(d, depth+1)
		if s.taken, s.within, s.weight, s.length = s.taken[:depth], s.within[:depth+1], weight, length; !finished {
			return false
		}
	}
	return true
}

func (s *search) exclude(edge int) { s.out[edge], s.trail = true, append(s.trail, edge) }

func (s *search) restore(mark int) {
	for _, edge := range s.trail[mark:] {
		s.out[edge] = false
	}
	s.trail = s.trail[:mark]
}

// findRoots ranks vertices until no cycle is left without them, and returns the forest that is left.
func (s *search) findRoots() (roots []root, rest []int) {
	in := s.in
	if in.Through != core.None {
		return []root{{vertex: in.Through}}, nil
	}
	degree, order := make([]int, in.Vertices()), make([]int, 0, in.Vertices())
	for _, ends := range in.Ends {
		for _, v := range ends {
			if degree[v]++; degree[v] == 1 {
				order = append(order, v)
			}
			s.rank[v] = math.MaxInt
		}
	}
	// What is left once all leaves are peeled off lies on or between cycles.
	peel := func(waiting ...int) {
		for len(waiting) > 0 {
			v := waiting[len(waiting)-1]
			waiting, degree[v] = waiting[:len(waiting)-1], 0
			for _, arc := range in.Arcs(v) {
				if degree[arc.To]--; degree[arc.To] == 1 {
					waiting = append(waiting, arc.To)
				}
			}
		}
	}
	peel(slices.DeleteFunc(slices.Clone(order), func(v int) bool { return degree[v] > 1 })...)
	slices.SortStableFunc(order, func(a, b int) int { return degree[b] - degree[a] })
	for _, least := range []int{4, 3, 2} {
		for _, v := range order {
			if degree[v] >= least {
				s.rank[v], roots = len(roots), append(roots, root{vertex: v})
				peel(v)
			}
		}
	}
	rest = []int{}
	for edge, ends := range in.Ends {
		if min(s.rank[ends[0]], s.rank[ends[1]]) == math.MaxInt {
			rest = append(rest, edge)
		}
	}
	in.Meter.Count(len(in.Ends))
	return roots, rest
}
