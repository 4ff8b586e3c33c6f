package bounds

import (
	"slices"
)

// A state is a subtree of the part of a tour that has been walked.
type state struct {
	length int64
	weight float64
	last   int32 // its last edge, among the links
}

// A link is an edge of a state, and the link of the edge before. Link 0 is none.
type link struct{ edge, before int32 }

// A sparseWalk keeps its tables as lists of states, sorted by length.
type sparseWalk struct {
	*search
	tour
	price, floor float64 // a state is kept if it can still become worth the floor
	rate         float64 // the slope of the goal
	widest       int
	complete     bool

	future []float64 // by place: the most that the rest of the tour can add to a state's worth
	rest   []int64   // and to its length
	links  []link
	tidyAt int
	winner int32
	spare  [][]state
}

// A waiting table holds the states that have left an edge out, until the walk passes its subtree.
type waiting struct {
	until  int32
	states []state
}

// walkSparsely reports whether it has ruled out all that beats the goal. It has not if it had to thin
// a table out, as it does beyond the given width, or gave up because the budget was down to stop.
func (s *search) walkSparsely(p piece, price float64, widest int, stop int64) bool {
	t, promising := s.reduce(p, price)
	if !promising || len(t.nodes) == 1 || t.length < s.least {
		return true
	}
	w, n := &s.sparse, len(t.nodes)
	w.search, w.tour, w.price, w.widest = s, t, price, widest
	s.relax(t.piece, price, true)
	w.future, w.rest = slices.Grow(w.future[:0], n+1)[:n+1], slices.Grow(w.rest[:0], n+1)[:n+1]
	w.future[n], w.rest[n] = 0, 0
	for i := n - 1; i > 0; i-- {
		if w.future[i], w.rest[i] = w.future[t.ends[i]], w.rest[i+1]+t.nodes[i].length; s.offer[i] > 0 {
			w.future[i] += s.offer[i]
		}
	}
	for {
		before := s.Value
		w.run(stop)
		if w.gain[0] < s.Needed(t.length, price) {
			return true
		}
		// Which state outdoes another depends on the best density, so a better one means another walk.
		if !w.complete || !s.perLength || s.Value == before {
			return w.complete
		}
	}
}

func (w *sparseWalk) aimHigher() {
	_, w.rate = w.goal()
	w.floor = w.Needed(w.tour.length, w.price)
}

func (w *sparseWalk) run(stop int64) {
	w.links, w.tidyAt, w.winner, w.complete = append(w.links[:0], link{}), 1<<20, 0, true
	w.aimHigher()
	var ahead []waiting
	current, n := w.fresh(), int32(len(w.nodes))
	for i := int32(1); i < n && w.gain[0] >= w.floor; i++ {
		for top := len(ahead) - 1; top >= 0 && ahead[top].until <= i; top-- {
			merged := w.merge(ahead[top].states, current, i)
			w.spare = append(w.spare, ahead[top].states, current)
			current, ahead = merged, ahead[:top]
		}
		end, atRoot := w.ends[i], w.nodes[i].parent == 0
		if len(current) == 0 && !atRoot {
			i = end - 1
			continue
		}
		// A state that waits for the end of the tour has been looked at already.
		if end < n {
			if top := len(ahead) - 1; top < 0 || ahead[top].until != end {
				ahead = append(ahead, waiting{end, w.fresh()})
			}
			top := &ahead[len(ahead)-1]
			merged := w.merge(top.states, current, end)
			top.states, w.spare = merged, append(w.spare, top.states)
		}
		if atRoot && (len(current) == 0 || current[0].length > 0) {
			current = slices.Insert(current, 0, state{}) // the root alone, which is no candidate until now
		} else if atRoot && current[0].weight < 0 {
			current[0] = state{}
		}
		if current = w.take(current, i); len(w.links) > w.tidyAt {
			w.tidy(current, ahead)
		}
		if w.left.States <= stop || len(w.links) > mostLinks {
			w.complete = false
			break
		}
	}
	for _, table := range append(ahead, waiting{states: current}) {
		w.spare = append(w.spare, table.states)
	}
	if w.winner != 0 {
		var edges []int
		for at := w.winner; at != 0; at = w.links[at].before {
			edges = append(edges, int(w.links[at].edge))
		}
		w.edges = func() []int { return edges }
	}
}

func (w *sparseWalk) fresh() (states []state) {
	if last := len(w.spare) - 1; last >= 0 {
		states, w.spare = w.spare[last][:0], w.spare[:last]
	}
	return states
}

func (w *sparseWalk) count(states int) {
	w.left.States -= int64(states)
	w.in.Meter.Advance(float64(states) / float64(Budget.States))
	w.in.Meter.Count(states + 1)
}

// take adds an edge to each state, in place.
func (w *sparseWalk) take(states []state, i int32) []state {
	n, taken := &w.nodes[i], states[:0]
	floor := w.floor - w.future[i+1]
	for _, s := range states {
		if s.length, s.weight = s.length+n.length, s.weight+n.weight; s.length > w.most {
			break
		}
		if s.weight-w.price*float64(s.length) < floor {
			continue
		}
		w.links, s.last = append(w.links, link{n.edge, s.last}), int32(len(w.links))
		if taken = append(taken, s); s.length >= w.least && w.Improves(s.weight, s.length) {
			w.winner = s.last
			w.aimHigher()
		}
	}
	w.count(len(states))
	return taken
}

// merge returns the states of two tables that matter at a place of the tour. It drops a state if
// another does as well whatever is added to both: a shorter one that is long enough, or one on each
// side that are no further apart than the window is wide.
func (w *sparseWalk) merge(a, b []state, at int32) []state {
	merged := slices.Grow(w.fresh(), len(a)+len(b))
	floor, shortest, window := w.floor-w.future[at], w.least-w.rest[at], w.most-w.least
	excess := func(s *state) float64 { return s.weight - w.rate*float64(s.length) }
	w.count(len(a) + len(b))
	for len(a) > 0 || len(b) > 0 {
		var s state
		switch {
		case len(b) == 0 || len(a) > 0 && a[0].length < b[0].length:
			s, a = a[0], a[1:]
		case len(a) == 0 || b[0].length < a[0].length:
			s, b = b[0], b[1:]
		default:
			if s = a[0]; b[0].weight > s.weight {
				s = b[0]
			}
			a, b = a[1:], b[1:]
		}
		if s.length < shortest || s.weight-w.price*float64(s.length) < floor {
			continue
		}
		own, last := excess(&s), len(merged)-1
		if last >= 0 && merged[last].length >= w.least && excess(&merged[last]) >= own {
			continue
		}
		for last > 0 && s.length-merged[last-1].length <= window && excess(&merged[last]) <= own && excess(&merged[last]) <= excess(&merged[last-1]) {
			last--
		}
		merged = append(merged[:last+1], s)
	}
	if len(merged) > w.widest {
		return w.thin(merged)
	}
	return merged
}

// thin keeps the state that is worth most in each of some equal ranges of length, and the longest.
func (w *sparseWalk) thin(states []state) []state {
	worth := func(s state) float64 { return s.weight - w.price*float64(s.length) }
	first, kept := states[0].length, states[:1]
	each := (states[len(states)-1].length-first)/int64(w.widest/2+1) + 1
	for i, s := range states[1:] {
		if last := &kept[len(kept)-1]; i == len(states)-2 || (s.length-first)/each != (last.length-first)/each {
			kept = append(kept, s)
		} else if worth(s) > worth(*last) {
			*last = s
		}
	}
	w.complete = false
	return kept
}

// mostLinks keeps the links within about 100 MB.
const mostLinks = 1 << 22

// tidy drops the links that no state leads to.
func (w *sparseWalk) tidy(current []state, ahead []waiting) {
	moved := make([]int32, len(w.links))
	each := func(visit func(last *int32)) {
		visit(&w.winner)
		for _, table := range append(slices.Clip(ahead), waiting{states: current}) {
			for i := range table.states {
				visit(&table.states[i].last)
			}
		}
	}
	each(func(last *int32) {
		for at := *last; at != 0 && moved[at] == 0; at = w.links[at].before {
			moved[at] = 1
		}
	})
	kept := w.links[:1]
	for at, l := range w.links {
		if moved[at] != 0 {
			moved[at], kept = int32(len(kept)), append(kept, link{l.edge, moved[l.before]})
		}
	}
	each(func(last *int32) { *last = moved[*last] })
	w.links, w.tidyAt = kept, max(w.tidyAt, len(kept)+len(kept)/2)
}
