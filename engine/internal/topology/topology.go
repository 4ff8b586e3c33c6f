// Package topology finds the densest path of a tree with equal lengths by the method of Kim (2014).
//
// Start reading at [Solve], which follows the four steps at the end of §3. The path sum query of step 1 is in
// pathsum.go and ancestor.go, the topology tree of step 2 is [decompose.ByTopology], the arrays W of step 3 are in
// arrays.go, and step 4 is in this file.
package topology

import (
	"slices"

	"heartwood/engine/internal/core"
	"heartwood/engine/internal/decompose"
	"heartwood/engine/internal/sweep"
	"heartwood/engine/step"
)

// Solve returns a densest path, given equal lengths. It takes O(n) time, whatever the bounds (Theorem 2).
//
// A basic component has at most L vertices, so every candidate crosses the edge that joins some two components. Some
// optimum has fewer than 2L edges (Lemma 1), so the O(L) heaviest paths from each side's connector are enough to find
// the best across that edge (§3). There are O(n/L) such edges. Beyond the paper:
//   - There may be an upper bound too.
//   - Either side may add no edge, or paths that end at the joining edge would be missed.
//   - For L = 1 the basic components are single vertices.
//   - The recursion of Fig. 5 runs upward from the connector's basic component. Fig. 5 stops at a copy and returns its
//     array, which is that of another vertex.
//   - An array W ends at its longest path, where the paper fills it up with −∞. It includes the length 2L − 1, since
//     the other side and a helper's edge may both add nothing.
//   - Steps 3 and 4 share one pass over the topology tree.
//   - The helpers of a vertex form a balanced tree, where Fig. 6 has a chain.
//   - Package sweep stands in for the method of Chung and Lu in step 4.
func Solve(in *core.Instance) (core.Result, error) {
	s := newSearch(in) // steps 1 and 2
	for p := range s.Components {
		in.Meter.Advance(1 / float64(len(s.Components)))
		s.visit(p) // steps 3 and 4
	}
	return s.result(), nil
}

// A search holds the topology tree T*, and what is known of its nodes. As in the paper, p is a node, and q and r are
// its children. A node is an index into Components, where children come before their parents.
type search struct {
	step.Topology
	in      *core.Instance
	tree    step.Binary
	sums    *pathSums
	longest int64 // no candidate needs to be longer
	sweeper *sweep.Sweeper
	leader  core.Leader

	// w[p][i] is the heaviest path of length i from the connector of p to a vertex of its component.
	w [][]step.Arm

	// The vertices of each basic component are a linked list, which ends in core.None.
	firstVertex []int // by node
	nextVertex  []int // by vertex

	// This memory is reused from node to node.
	newW    []step.Arm // the array that is being computed
	crossed []step.Arm // the paths of W_r, with the joining edge put in front
}

// newSearch makes the tree binary, prepares the path sum query, and builds the topology tree of order z = L.
func newSearch(in *core.Instance) *search {
	tree := decompose.ToBinary(in)
	sums := newPathSums(in, tree)
	z := int(min(in.Min, int64(len(tree.Order))))
	topology := decompose.ByTopology(tree, z, in.Meter)
	if in.Observer != nil {
		aside := in.Aside()
		topology.Gluings = func() []step.Gluing { return decompose.Gluings(tree, z, aside.Meter) }
		in.Observer(topology)
	}
	s := &search{
		Topology: topology,
		in:       in,
		tree:     tree,
		sums:     sums,
		longest:  max(0, min(in.Max, 2*in.Min-1)), // Lemma 1; an array always has the length 0
		sweeper:  sweep.New(in),
		w:        make([][]step.Arm, len(topology.Components)),
	}
	s.sweeper.Max = s.longest
	s.listBasicComponents()
	return s
}

// visit offers the leader the best path between the children of p, and computes W_p.
func (s *search) visit(p int) {
	node := &s.Components[p]
	q, r := node.Children[0], node.Children[1]
	basic := node.Level == 0
	if !basic && r == core.None {
		s.w[p] = s.w[q] // p is a copy of q
		return
	}

	merge := step.Merge{Component: p}
	if !basic {
		merge.Best = s.bestAcross(q, r)
		merge.Improves = s.leader.Offer(s.in, merge.Best)
	}
	if node.Connector != core.None { // a whole tree is joined to nothing, and needs no array
		s.w[p] = s.computeW(p)
	}
	if s.in.Observer != nil {
		s.report(merge)
	}
}

// report tells the observer of a node, and lets it see the node's work again in detail.
func (s *search) report(merge step.Merge) {
	p := merge.Component
	node := &s.Components[p]
	merge.W = s.w[p]
	if node.Level > 0 {
		upper := s.w[node.Children[0]]
		crossed := slices.Clone(s.crossed)
		merge.Sweep = s.sweeper.Replay(func(again *sweep.Sweeper) { again.Join(upper, crossed) })
	}
	if node.Connector != core.None {
		merge.Shares = func() []step.Share { return s.shares(p) }
	}
	s.in.Observer(merge)
}

// bestAcross returns the densest feasible path with one end in each of two siblings: the path of density d′ in §3.
// The paper's array A holds the differences of W_q and W_r. The sweep needs their sums, which are those arrays.
func (s *search) bestAcross(q, r int) step.Path {
	// The second child is the lower one, so the joining edge ê leads from its connector to that vertex's parent.
	joining := s.in.Across(s.tree.Edge[s.Components[r].Connector], core.None)
	s.crossed = s.crossed[:0]
	for _, arm := range s.w[r] {
		s.crossed = append(s.crossed, s.in.Then(joining, arm))
	}
	return s.sweeper.Join(s.w[q], s.crossed)
}

// result lists the edges of the best path in the original tree.
func (s *search) result() core.Result {
	if s.leader.Found {
		// An end may be a helper.
		s.leader.From = s.tree.Owner[s.leader.From]
		s.leader.To = s.tree.Owner[s.leader.To]
	}
	result := s.leader.Result(s.in)

	// A path is two arms, and each is made of at most one path sum for each level.
	levels := s.Components[len(s.Components)-1].Level + 1
	result.Slack = 2 * s.sums.slack * float64(levels)
	return result
}
