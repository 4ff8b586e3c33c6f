package bounds

import (
	"cmp"
	"math"
	"slices"

	"heartwood/engine/internal/core"
)

// The branches at the root of a piece are independent but for their total length. So they can be dealt into two
// halves, each half walked alone, and the two last lists joined in one pass. This is the meeting in the middle of
// Horowitz and Sahni (1974). Two lists of k states stand for k² subtrees, and it takes that many to hit a narrow
// window with lengths of many digits.

// minEdgesToHalve is the size from which two short lists save more than it takes to deal the branches.
const minEdgesToHalve = 16

// halve deals the branches at the root of a piece into two pieces with the same root, and about as many states.
//
// In each half the branches that offer the fewest choices come first, which keeps the lists short until the end.
func (s *search) halve(p piece, price float64) [2]piece {
	branchOf, choices := s.measureBranches(p, price)
	order := make([]int32, len(choices))
	for branch := range order {
		order[branch] = int32(branch)
	}
	slices.SortStableFunc(order, func(a, b int32) int { return cmp.Compare(choices[a], choices[b]) })

	// Dealing the largest first leaves the small ones to even the halves out.
	halfOf := make([]int, len(choices))
	var dealt [2]float64
	for _, branch := range slices.Backward(order) {
		if dealt[1] < dealt[0] {
			halfOf[branch] = 1
		}
		dealt[halfOf[branch]] += choices[branch]
	}

	root := piece{nodes: p.nodes[:1:1], length: p.nodes[0].length, contracted: p.contracted}
	halves := [2]piece{root, root}
	newIndex := s.newIndex
	newIndex[0] = 0
	move := func(i int32) {
		n := &p.nodes[i]
		half := &halves[halfOf[branchOf[i]]]
		newIndex[i] = int32(len(half.nodes))
		half.nodes = append(half.nodes, n.under(newIndex[n.parent]))
		half.length += n.length
	}
	var tops, others []int32
	for i := int32(1); int(i) < len(p.nodes); i++ {
		if p.nodes[i].parent == 0 {
			tops = append(tops, i)
		} else {
			others = append(others, i)
		}
	}
	for _, branch := range order {
		move(tops[branch])
	}
	for _, i := range others {
		move(i)
	}
	s.in.Meter.Count(len(p.nodes))
	return halves
}

// measureBranches numbers the branches at the root, and estimates for each the logarithm of the factor by which it
// multiplies the states. An edge counts as 1 if it is free to take or leave, and as less the more either choice loses.
func (s *search) measureBranches(p piece, price float64) (branchOf []int32, choices []float64) {
	// An edge that loses one part in typicalLosses of what a state may lose counts half.
	const typicalLosses = 8
	slack := s.relax(p, price, true).profit - s.Threshold(p.length, price)
	halfLoss := math.Max(slack/typicalLosses, math.SmallestNonzeroFloat64)

	branchOf = make([]int32, len(p.nodes))
	branchOf[0] = core.None
	for i := 1; i < len(p.nodes); i++ {
		branchOf[i] = branchOf[p.nodes[i].parent]
		if branchOf[i] == core.None {
			branchOf[i] = int32(len(choices))
			choices = append(choices, 0)
		}
		loss := s.edgeProfit[i] / halfLoss
		choices[branchOf[i]] += 1 / (1 + float64(loss*loss))
	}
	return branchOf, choices
}

// join offers the unions of a state from the last list of each half. As the first state grows shorter, the partners
// that bring it into the window grow longer. A queue keeps those of them that may yet have the greatest surplus.
// Both states count the root, with all that is contracted into it.
func (s *search) join(first, second *listWalk, root node) {
	partners := second.last
	var queue, winners []state
	for _, st := range slices.Backward(first.last) {
		added := st.length - root.length
		for len(partners) > 0 && partners[0].length+added <= s.maxLength {
			surplus := second.surplus(&partners[0])
			for len(queue) > 0 && second.surplus(&queue[len(queue)-1]) < surplus {
				queue = queue[:len(queue)-1]
			}
			queue = append(queue, partners[0])
			partners = partners[1:]
		}
		for len(queue) > 0 && queue[0].length+added < s.minLength {
			queue = queue[1:]
		}
		if len(queue) > 0 && s.Offer(queue[0].weight+(st.weight-root.weight), queue[0].length+added) {
			winners = append(winners[:0], st, queue[0])
		}
	}
	first.count(len(first.last) + len(second.last))
	if winners != nil {
		edges := append(first.edgesFrom(winners[0].lastLink), second.edgesFrom(winners[1].lastLink)...)
		s.incumbentEdges = func() []int {
			slices.Sort(edges)
			return slices.Compact(slices.Clone(edges))
		}
	}
}
