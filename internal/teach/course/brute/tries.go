package brute

import (
	"slices"

	"heartwood/engine/step"
	"heartwood/internal/teach/lesson"
)

// none stands where there is no try.
const none = -1

// A try is what the solver reported, and how it came about.
type try struct {
	step.Try
	parent   int // the try that it grew from, or none if it starts a round
	added    int // the edge that its parent lacks
	best     int // the best try up to and including this one, or none
	improves bool
}

// linkTries relies on the solver's going depth first: a try grew from the latest that has one edge fewer.
func linkTries(reported []step.Try, better []step.Candidate) []try {
	var tries []try
	latest := map[int]int{0: none} // by number of edges
	best := none
	for i, r := range reported {
		next := try{Try: r, parent: latest[len(r.Edges)-1], added: r.Edges[0]}
		if next.parent != none {
			next.added = without(r.Edges, tries[next.parent].Edges)[0]
		}
		next.improves = slices.ContainsFunc(better, func(c step.Candidate) bool { return c.Tried == int64(i+1) })
		if next.improves {
			best = i
		}
		next.best = best
		latest[len(r.Edges)] = i
		tries = append(tries, next)
	}
	return tries
}

func without(edges, unwanted []int) []int {
	return slices.DeleteFunc(slices.Clone(edges), func(edge int) bool { return slices.Contains(unwanted, edge) })
}

// goesBack reports whether edges are taken back, within a round, to get to a try.
func (t *teacher) goesBack(i int) bool { return t.tries[i].parent != none && t.tries[i].parent != i-1 }

// takenBack lists the edges that go back on the way to a try, in the order in which they were added.
func (t *teacher) takenBack(i int) (edges []int) {
	for j := i - 1; j != t.tries[i].parent; j = t.tries[j].parent {
		edges = append(edges, t.tries[j].added)
	}
	slices.Reverse(edges)
	return edges
}

// freed lists the edges that were out at the try before, and no longer are.
func (t *teacher) freed(i int) []int { return without(t.tries[i-1].RuledOut, t.tries[i].RuledOut) }

// first returns the first try that passes a test, or none.
func (t *teacher) first(passes func(i int) bool) int {
	for i := range t.tries {
		if passes(i) {
			return i
		}
	}
	return none
}

// writeTries tells the first few tries, the first going back, the start of the second round, and the winner.
func (t *teacher) writeTries(s *lesson.Script) {
	const firstFew = 4
	back := t.first(t.goesBack)
	secondRound := t.first(func(i int) bool { return i > 0 && t.tries[i].parent == none })
	winner := none
	if len(t.better) > 0 {
		winner = int(t.better[len(t.better)-1].Tried) - 1
	}
	told := []int{back - 1, back, secondRound, winner}

	for i, tried := range t.tries {
		if tried.parent == none && i > 0 {
			s.Chapter("Round of " + t.edgeName(tried.added))
		}
		if t.goesBack(i) {
			s.TellIf(i == back, "back", func() *lesson.Frame { return t.backFrame(i) }, tried.Edges...)
		}
		event := "list"
		if tried.improves {
			event = "better"
		}
		standing := s.Offer(tried.Weight, tried.Length, tried.improves)
		frame := func() *lesson.Frame { return t.tryFrame(i, standing) }
		s.TellIf(i < firstFew || slices.Contains(told, i), event, frame, tried.Edges...)
	}

	for _, found := range t.better {
		i := int(found.Tried) - 1
		if i >= len(t.tries) {
			standing := s.Offer(found.Weight, found.Length, true)
			frame := func() *lesson.Frame { return t.laterFrame(found, standing) }
			s.TellIf(i == winner, "better", frame, found.Edges...)
		}
	}
}
