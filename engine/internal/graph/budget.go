package graph

import "cmp"

const (
	// fullBudget is the most operations that the branch and bound takes at the usual effort. That includes its calls
	// of the tree solver, but not those on the first forests.
	fullBudget = 1 << 29
	// smallTreeShare is the share of its own budget that the tree solver gets for each of many small trees.
	smallTreeShare = 1.0 / 64
	// reviewEvery is the number of operations between two looks at the gap between the incumbent and the bound.
	reviewEvery = 1 << 22
)

// These are the operations that are counted for work whose steps are not counted one by one.
const (
	sortWork       = 4   // for each edge that is sorted
	treeSetUpWork  = 200 // for each call of the tree solver
	treeVertexWork = 8   // and for each vertex that it is given
)

// A budget limits the operations that the meter counts from the start of the branch and bound.
type budget struct {
	effort     float64 // the factor on all budgets; 1 is the usual
	limit      int64
	startedAt  int64 // the meter's count at the start
	nextReview int64 // counted from the start, like the limit
}

// newBudget returns the budget for an instance's Effort.
func newBudget(effort float64) budget {
	effort = cmp.Or(effort, 1)
	return budget{effort: effort, limit: int64(fullBudget * effort)}
}

// smallTreeEffort returns the tree solver's Effort for one of many small trees.
func (b *budget) smallTreeEffort() float64 { return smallTreeShare * b.effort }

// start begins to count. If the work so far has taken long, the first review is due at once.
func (b *budget) start(work int64) {
	b.startedAt = work
	if work < reviewEvery {
		b.nextReview = reviewEvery
	}
}

// shouldStop reports whether the budget is spent. It also reports the progress, and now and then reviews the search:
// it passes on an interim result, or ends the budget early if only ties are left to find.
func (s *search) shouldStop() bool {
	b := &s.budget
	spent := s.in.Meter.Work() - b.startedAt
	if spent >= b.nextReview {
		b.nextReview = spent + reviewEvery
		result := s.result()
		if !result.Unproved {
			b.limit = spent
		} else if s.in.Interim != nil {
			s.in.Interim(result)
		}
	}
	s.in.Meter.Reach(float64(spent) / float64(max(b.limit, 1)))
	return spent >= b.limit
}
