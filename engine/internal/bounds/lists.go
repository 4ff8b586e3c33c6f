package bounds

import "slices"

// A state is a subtree that contains the root, and lies in the part of the piece that has been walked.
type state struct {
	length   int64
	weight   float64
	lastLink int32 // leads to its edges; see links.go
}

func (st state) profit(price float64) float64 { return st.weight - price*float64(st.length) }

// A listWalk is the dynamic programme over a preorder, with Pareto lists for tables. A list holds at most one state of
// each length, sorted by length. It has no entry for a length that cannot be reached, so lengths may be of any size.
//
// At node i, the current list holds the states that contain the parent of i. Each goes two ways. It skips the edge
// above i, and waits in another list until the walk has passed all below i. It also takes the edge, and stays current.
type listWalk struct {
	*search
	tree     preorder
	price    float64
	isHalf   bool
	longest  int64 // the length of the piece, of which the tree may be a half
	maxWidth int   // a list with more states is thinned out

	// Bounds on what a state can still become.
	relaxedProfit float64   // the greatest profit of any subtree
	profitAhead   []float64 // by node: the most that the edges from there on can add to a state's profit
	lengthAhead   []int64   // and to its length

	// These follow the incumbent.
	threshold float64
	goalSlope float64

	exact   bool    // whether no state has been lost that might have reached the goal
	winner  int32   // the last link of the incumbent, if this walk found it
	last    []state // the list at the end of the walk of a half
	links   []link
	linkCap int // when there are more links than this, the garbage is collected
}

// A waitingList holds the states that have skipped an edge. Such lists form a stack, with the nearest end on top.
type waitingList struct {
	until  int32 // the node at which they become current again
	states []state
}

// walkLists offers the subtrees that contain node 0 of a piece to the incumbent, and reports whether it has ruled out
// all others that reach the goal. It has not if it thinned out a list of over maxWidth states, or gave up because the
// budget was down to the reserve.
func (s *search) walkLists(p piece, price float64, maxWidth int, reserve int64) (exact bool) {
	p, promising := s.reduce(p, price)
	if !promising {
		return true
	}
	walks := s.prepareWalks(p, price)
	for {
		_, slope := s.goal()
		exact = true
		for i := range walks {
			w := &walks[i]
			w.maxWidth = maxWidth
			w.run(reserve)
			exact = exact && w.exact
		}
		if len(walks) > 1 {
			s.join(&walks[0], &walks[1], p.nodes[0])
		}
		if walks[0].relaxedProfit < s.Threshold(p.length, price) {
			return true // the incumbent has risen so far that it prunes the whole piece
		}
		// Which state dominates another depends on the density to beat, so a new one means another walk.
		if _, newSlope := s.goal(); !exact || newSlope == slope {
			return exact
		}
	}
}

// prepareWalks returns one walk of a small piece, or a walk of each half of a larger one.
func (s *search) prepareWalks(p piece, price float64) []listWalk {
	parts := []piece{p}
	if p.edgeCount() >= minEdgesToHalve && !s.tablesAreSmall(p) {
		halves := s.halve(p, price)
		parts = halves[:]
	}
	walks := s.lists[:len(parts)]
	for i, part := range parts {
		w := &walks[i]
		w.search = s
		w.tree = s.toPreorder(part)
		w.price = price
		w.isHalf = len(parts) > 1
		w.longest = p.length
		w.lookAhead()
	}
	if len(walks) > 1 {
		first, second := &walks[0], &walks[1]
		firstProfit := first.profitAhead[first.tree.firstChoice()]
		secondProfit := second.profitAhead[second.tree.firstChoice()]
		first.allowFor(secondProfit, p.length-first.tree.length)
		second.allowFor(firstProfit, p.length-second.tree.length)
	}
	return walks
}

// lookAhead works out the bounds on what a state can still become.
func (w *listWalk) lookAhead() {
	w.relaxedProfit = w.relax(w.tree.piece, w.price, true).profit
	n := len(w.tree.nodes)
	w.profitAhead = slices.Grow(w.profitAhead[:0], n+1)[:n+1]
	w.lengthAhead = slices.Grow(w.lengthAhead[:0], n+1)[:n+1]
	w.profitAhead[n] = 0
	w.lengthAhead[n] = 0
	for i := n - 1; i > 0; i-- {
		w.lengthAhead[i] = w.lengthAhead[i+1] + w.tree.nodes[i].length
		w.profitAhead[i] = w.profitAhead[w.tree.ends[i]]
		if w.edgeProfit[i] > 0 {
			w.profitAhead[i] += w.edgeProfit[i]
		}
	}
}

// allowFor raises those bounds by the most that the other half of the piece can add.
func (w *listWalk) allowFor(profit float64, length int64) {
	w.relaxedProfit += profit
	for i := range w.profitAhead {
		w.profitAhead[i] += profit
		w.lengthAhead[i] += length
	}
}

// updateGoal follows a change of the incumbent.
func (w *listWalk) updateGoal() {
	_, w.goalSlope = w.goal()
	w.threshold = w.Threshold(w.longest, w.price)
}

// run is one walk. At each node it lets back in the states that waited for it, sets a copy of the current list aside
// to skip the node's edge, and has the current list take that edge.
func (w *listWalk) run(reserve int64) {
	w.exact = true
	w.resetLinks()
	w.updateGoal()

	var waiting []waitingList
	w.recycle(w.last)
	current := w.emptyList()
	n := int32(len(w.tree.nodes))
	for i := int32(1); i < n && w.relaxedProfit >= w.threshold; i++ {
		current, waiting = w.resume(current, waiting, i)
		end := w.tree.ends[i]
		atRoot := w.tree.nodes[i].parent == 0
		if len(current) == 0 && !atRoot {
			i = end - 1 // no state can enter this subtree
			continue
		}
		// A state that would wait for the end of the walk has been offered already, and only a join needs it.
		if end < n || w.isHalf {
			waiting = w.skip(current, waiting, end)
		}
		if atRoot {
			current = w.withBareRoot(current)
		}
		current = w.take(current, i)

		if len(w.links) > w.linkCap {
			w.collectLinks(current, waiting)
		}
		if w.left.states <= reserve || len(w.links) > maxLinks {
			w.exact = false
			break
		}
	}

	if w.isHalf {
		current, waiting = w.resume(current, waiting, n)
	}
	for _, list := range waiting {
		w.recycle(list.states)
	}
	w.last = current
	if w.winner != noLink {
		edges := w.edgesFrom(w.winner)
		w.incumbentEdges = func() []int { return edges }
	}
}

// resume merges the lists that wait for node i into the current one. It returns that, and the lists that still wait.
func (w *listWalk) resume(current []state, waiting []waitingList, i int32) ([]state, []waitingList) {
	for top := len(waiting) - 1; top >= 0 && waiting[top].until <= i; top-- {
		merged := w.merge(waiting[top].states, current, i)
		w.recycle(waiting[top].states)
		w.recycle(current)
		current = merged
		waiting = waiting[:top]
	}
	return current, waiting
}

// skip copies the current states into the list that waits for the end of a subtree.
func (w *listWalk) skip(current []state, waiting []waitingList, end int32) []waitingList {
	if len(waiting) == 0 || waiting[len(waiting)-1].until != end {
		waiting = append(waiting, waitingList{until: end, states: w.emptyList()})
	}
	top := &waiting[len(waiting)-1]
	merged := w.merge(top.states, current, end)
	w.recycle(top.states)
	top.states = merged
	return waiting
}

// withBareRoot adds the root alone to a list, unless a state of length 0 is no worse. The root alone is no candidate,
// so it enters only just before it takes an edge.
func (w *listWalk) withBareRoot(states []state) []state {
	bare := state{weight: w.tree.nodes[0].weight}
	if len(states) == 0 || states[0].length > 0 {
		return slices.Insert(states, 0, bare)
	}
	if states[0].weight < bare.weight {
		states[0] = bare
	}
	return states
}

// take adds the edge above node i to each state, in place, and offers the results to the incumbent. It drops those
// that become too long, or can no longer reach the threshold.
func (w *listWalk) take(states []state, i int32) []state {
	n := &w.tree.nodes[i]
	minProfit := w.threshold - w.profitAhead[i+1]
	kept := states[:0]
	for _, st := range states {
		st.length += n.length
		st.weight += n.weight
		if st.length > w.maxLength {
			break
		}
		if st.profit(w.price) < minProfit {
			continue
		}
		st.lastLink = w.addLink(n.edge, st.lastLink)
		kept = append(kept, st)
		if st.length >= w.minLength && w.Offer(st.weight, st.length) {
			w.winner = st.lastLink
			w.updateGoal()
		}
	}
	w.count(len(states))
	return kept
}

// count notes the states that have been read.
func (w *listWalk) count(states int) {
	w.charge(states)
	w.in.Meter.Count(states + 1)
}

// emptyList returns a list without states, in spare memory if there is any.
func (w *listWalk) emptyList() []state {
	last := len(w.spareLists) - 1
	if last < 0 {
		return nil
	}
	list := w.spareLists[last]
	w.spareLists = w.spareLists[:last]
	return list[:0]
}

func (w *listWalk) recycle(list []state) { w.spareLists = append(w.spareLists, list) }
