package spine

import (
	"slices"

	"heartwood/engine"
	"heartwood/engine/step"
	"heartwood/internal/teach/kit/arms"
)

// A story is what the story shows of the nodes: one sweep, and the merges around it.
type story struct {
	swept   int   // the node whose sweep is followed
	probes  []int // of that sweep
	tooLong int   // the probe before which a pair is seen to be too long, or none
	heads   []int // the nodes whose X is merged
	tail    int   // the node whose Y is merged, or none
	cards   int   // the node whose two lists are shown before any is made
}

// A move is a probe of a sweep, with what has happened to the upper pointer since the probe before.
type move struct {
	at       int // its number in the sweep
	event    string
	path     step.Path
	improves bool
	moved    bool // whether the upper pointer has moved
	tooLong  int  // the card that it has left for being too long, as a start of the sweep; or none
	leaps    bool // whether the story has left out the step before
}

// leapsTo reports whether the story leaves out the step before one of its probes.
func (s story) leapsTo(m move) bool {
	if m.at == 0 {
		return false
	}
	if m.tooLong != none {
		return m.at != s.tooLong
	}
	return !slices.Contains(s.probes, m.at-1)
}

// advances reports whether the upper pointer moves in the middle of the sweep.
func (m move) advances() bool { return m.at > 0 && m.moved }

// queues reports whether the sweep keeps a queue, as the paper's objective allows. For density it keeps hulls.
func (t *teacher) queues() bool { return t.Problem.Objective != engine.Density }

func (t *teacher) moves(node int) (moves []move) {
	pointer := 0 // it starts at the longest card
	arms.Replay(t.Setting, t.open(node).Sweep, func(at int, probe step.Probe) {
		m := move{
			at:       at,
			event:    arms.Event(probe),
			path:     probe.Path,
			improves: probe.Improves,
			moved:    probe.Start != pointer,
			tooLong:  none,
		}
		if t.queues() && pointer < probe.First {
			m.tooLong = pointer
		}
		pointer = probe.Start
		moves = append(moves, m)
	})
	return moves
}

// bestMove returns the probe that finds a sweep's best path.
func bestMove(moves []move) (best int) {
	for _, m := range moves {
		if m.improves {
			best = m.at
		}
	}
	return best
}

const toldProbes = 3

func (t *teacher) chooseStory() story {
	s := story{swept: t.chooseSweep(), tooLong: none, tail: none}
	moves := t.moves(s.swept)
	for _, m := range moves {
		// A pointer that moves in the middle of the sweep shows more than one that moves at its start.
		if m.tooLong != none && s.tooLong <= 0 {
			s.tooLong = m.at
		}
	}
	for _, at := range []int{0, s.tooLong, bestMove(moves), slices.IndexFunc(moves, move.advances), 1, 2} {
		if at != none && len(s.probes) < toldProbes && !slices.Contains(s.probes, at) {
			s.probes = append(s.probes, at)
		}
	}

	// The first merge of each kind, and the one that makes the lower list of the sweep.
	first := t.firstUnder(s.swept)
	under := t.nodes[first : s.swept+1]
	n := t.nodes[s.swept]
	along := slices.IndexFunc(under, func(n node) bool { return !n.hangs() })
	if along >= 0 {
		s.heads = append(s.heads, first+along)
	}
	hanging := slices.IndexFunc(under, node.hangs)
	rightHangs := n.right.node != none && t.nodes[n.right.node].hangs()
	if hanging >= 0 && !rightHangs {
		s.heads = append(s.heads, first+hanging)
	}
	if n.right.node != none {
		s.heads = append(s.heads, n.right.node)
	}
	s.cards = s.swept
	if n.left.node != none && !t.nodes[n.left.node].hangs() {
		s.cards = n.left.node
	}
	// The swept node's own Y shows that struck cards return, and its way may have several edges.
	if !n.hangs() {
		s.tail = s.swept
	}
	return s
}

// chooseSweep returns a node whose sweep shows much, and can still be read.
func (t *teacher) chooseSweep() int {
	const mostTried = 60
	var candidates []int
	var best []int
	for i, n := range t.nodes {
		rank := promiseOf(n)
		if slices.Compare(rank, best) > 0 {
			best = rank
			candidates = candidates[:0]
		}
		if slices.Equal(rank, best) {
			candidates = append(candidates, i)
		}
	}
	if t.nodes[candidates[0]].size() > mostShown {
		return candidates[0]
	}
	overflows := make([]int, len(t.nodes))
	for _, node := range candidates {
		overflows[node] = t.overflow(node)
	}
	slices.SortStableFunc(candidates, func(a, b int) int { return overflows[a] - overflows[b] })
	candidates = candidates[:min(len(candidates), mostTried)]
	return slices.MaxFunc(candidates, func(a, b int) int { return slices.Compare(t.interestOf(a), t.interestOf(b)) })
}

// promiseOf ranks a node without opening it. The first number counts most.
func promiseOf(n node) []int {
	const enoughCards = 3
	return []int{
		oneIf(n.Best.Found),
		min(n.left.real, n.right.real, enoughCards),
		-max(n.size(), mostShown),
	}
}

// interestOf ranks a node by its sweep and its close-up. The hard case counts for more than large labels.
func (t *teacher) interestOf(node int) []int {
	moves := t.moves(node)
	return []int{
		oneIf(slices.ContainsFunc(moves, func(m move) bool { return m.advances() && m.tooLong != none })),
		-t.overflow(node),
		oneIf(slices.ContainsFunc(moves, move.advances)),
		min(len(moves), toldProbes),
		oneIf(node == t.winner),
	}
}

func oneIf(condition bool) int {
	if condition {
		return 1
	}
	return 0
}
