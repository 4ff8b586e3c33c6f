// Package topology finds the densest path of a tree with equal lengths by the method of Kim (2014).
package topology

import (
	"heartwood/engine/internal/core"
	"heartwood/engine/internal/decompose"
	"heartwood/engine/internal/sweep"
	"heartwood/engine/step"
)

// Solve returns a densest path, given equal lengths. It takes O(n) time, whatever the bounds.
//
// A basic component has at most L vertices, so every candidate crosses the edge that joins some two
// components. Some optimum has fewer than 2L edges, so the O(L) heaviest paths from each side's
// connector are enough to find the best across that edge (§3). Beyond the paper:
//   - There may be an upper bound too.
//   - Either side may add no edge, or paths that end at the joining edge would be missed.
//   - For L = 1 the basic components are single vertices.
//   - The recursion of Fig. 5 runs upward from the connector's basic component. Fig. 5 stops at a
//     copy and returns its array, which is that of another vertex.
func Solve(in *core.Instance) (core.Result, error) {
	b := decompose.ToBinary(in)
	s := &search{in: in, sums: newPathSums(in, b), last: min(in.Max, 2*in.Min-1)}
	s.Topology = decompose.ByTopology(b, int(min(in.Min, int64(len(b.Order)))), in.Meter)
	if in.Observer != nil {
		in.Observer(s.Topology)
	}
	s.listMembers(b.Order)
	s.w = make([][]step.Arm, len(s.Components))

	sweeper := sweep.New(in)
	sweeper.Max = s.last
	var leader core.Leader
	var across []step.Arm
	for i, c := range s.Components {
		in.Meter.Advance(1 / float64(len(s.Components)))
		upper, lower := c.Children[0], c.Children[1]
		if c.Level > 0 && lower == core.None {
			s.w[i] = s.w[upper]
			continue
		}
		merge := step.Merge{Component: i}
		if c.Level > 0 {
			edge := in.Across(b.Edge[s.Components[lower].Connector], core.None)
			across = across[:0]
			for _, arm := range s.w[lower] {
				across = append(across, in.Then(edge, arm))
			}
			merge.Best = sweeper.Join(s.w[upper], across)
			merge.Improves = leader.Offer(in, merge.Best)
		}
		if c.Connector != core.None {
			s.w[i] = s.reach(i)
		}
		if merge.W = s.w[i]; in.Observer != nil {
			in.Observer(merge)
		}
	}
	if leader.Found {
		leader.From, leader.To = b.Owner[leader.From], b.Owner[leader.To]
	}
	result := leader.Result(in)
	result.Slack = 2 * s.sums.slack * float64(s.Components[len(s.Components)-1].Level+1)
	return result, nil
}

type search struct {
	step.Topology
	in   *core.Instance
	sums *pathSums
	last int64        // no candidate needs to be longer
	w    [][]step.Arm // by component

	firstMember, nextMember []int // the vertices of each basic component, as linked lists
	scratch                 []step.Arm
}

func (s *search) listMembers(vertices []int) {
	s.firstMember, s.nextMember = make([]int, len(s.Components)), make([]int, len(s.Basic))
	for i := range s.firstMember {
		s.firstMember[i] = core.None
	}
	for _, v := range vertices {
		s.nextMember[v], s.firstMember[s.Basic[v]] = s.firstMember[s.Basic[v]], v
	}
}

// reach computes a component's W: directly within the connector's basic component, and for each
// sibling on the way up by moving the sibling's W across the path to its connector.
func (s *search) reach(component int) []step.Arm {
	from := s.Components[component].Connector
	at := s.Basic[from]
	s.scratch = s.scratch[:0]
	for v := s.firstMember[at]; v != core.None; v = s.nextMember[v] {
		s.keep(s.sums.between(from, v))
	}
	s.in.Meter.Count(s.Components[at].Vertices)
	for ; at != component; at = s.Components[at].Parent {
		children := s.Components[s.Components[at].Parent].Children
		if s.in.Meter.Count(1); children[1] == core.None {
			continue
		}
		sibling := children[0] + children[1] - at
		way := s.sums.between(from, s.Components[sibling].Connector)
		arms := s.w[sibling][:max(0, min(int64(len(s.w[sibling])), s.last-way.Length+1))]
		for _, arm := range arms {
			s.keep(s.in.Then(way, arm))
		}
		s.in.Meter.Count(len(arms))
	}
	return append([]step.Arm(nil), s.scratch...)
}

// keep enters an arm in the W that is being made. That ends up without gaps, as a component is connected.
func (s *search) keep(arm step.Arm) {
	if arm.Length > s.last {
		return
	}
	for int64(len(s.scratch)) <= arm.Length {
		s.scratch = append(s.scratch, step.Arm{End: core.None})
	}
	if held := &s.scratch[arm.Length]; held.End == core.None || arm.Weight > held.Weight {
		*held = arm
	}
}
