package topology

import (
	"slices"

	"heartwood/engine/internal/core"
	"heartwood/engine/step"
)

// computeW returns W_p, given the arrays of all nodes below p (Fig. 5).
//
// It starts at the basic component that holds a, the connector of p, and climbs to p. The component of p is made of
// that basic component and the siblings that are passed on the way, and each of these adds its paths from a in O(L).
func (s *search) computeW(p int) []step.Arm {
	a := s.Components[p].Connector
	s.newW = s.newW[:0]
	s.addDirectly(a)
	for q := s.Basic[a]; q != p; q = s.Components[q].Parent {
		s.in.Meter.Count(1)
		if r := s.sibling(q); r != core.None {
			s.addSibling(a, r)
		}
	}
	return append([]step.Arm(nil), s.newW...)
}

// shares repeats computeW for an observer, and keeps apart what each component adds. Its work is not counted.
func (s *search) shares(p int) []step.Share {
	again := *s
	again.in = s.in.Aside()
	a := s.Components[p].Connector
	again.newW = nil
	again.addDirectly(a)
	shares := []step.Share{{Component: s.Basic[a], Way: step.Arm{End: a}, Arms: again.newW}}
	for q := s.Basic[a]; q != p; q = s.Components[q].Parent {
		r := s.sibling(q)
		if r == core.None {
			continue
		}
		again.newW = nil
		again.addSibling(a, r)
		arms := slices.DeleteFunc(again.newW, func(arm step.Arm) bool { return arm.End == core.None })
		shares = append(shares, step.Share{Component: r, Way: s.sums.between(a, s.Components[r].Connector), Arms: arms})
	}
	return shares
}

// sibling returns the other child of a node's parent, or core.None if the parent is a copy.
func (s *search) sibling(q int) int {
	children := &s.Components[s.Components[q].Parent].Children
	if children[0] == q {
		return children[1]
	}
	return children[0]
}

// addDirectly adds the path from a to each vertex of its basic component. This is the paper's "direct" method.
func (s *search) addDirectly(a int) {
	basic := s.Basic[a]
	for v := s.firstVertex[basic]; v != core.None; v = s.nextVertex[v] {
		s.add(s.sums.between(a, v))
	}
	s.in.Meter.Count(s.Components[basic].Vertices)
}

// addSibling adds W_r^a, the paths from a into a component r that does not hold it. They all enter r at its connector
// c, so they are the paths of W_r with the path from a to c put in front.
func (s *search) addSibling(a, r int) {
	c := s.Components[r].Connector
	way := s.sums.between(a, c)
	fitting := max(0, s.longest-way.Length+1) // the lengths from 0 that are short enough
	arms := s.w[r][:min(fitting, int64(len(s.w[r])))]
	for _, arm := range arms {
		s.add(s.in.Then(way, arm))
	}
	s.in.Meter.Count(len(arms))
}

// add enters an arm in the array that is being computed, if it is the heaviest of its length so far. The gaps that
// this leaves are all filled in the end, since a component is connected.
func (s *search) add(arm step.Arm) {
	if arm.Length > s.longest {
		return
	}
	for int64(len(s.newW)) <= arm.Length {
		s.newW = append(s.newW, step.Arm{End: core.None})
	}
	if held := &s.newW[arm.Length]; held.End == core.None || arm.Weight > held.Weight {
		*held = arm
	}
}

// listBasicComponents links the vertices of each basic component.
func (s *search) listBasicComponents() {
	s.firstVertex = slices.Repeat([]int{core.None}, len(s.Components))
	s.nextVertex = make([]int, len(s.Basic))
	for _, v := range s.tree.Order {
		basic := s.Basic[v]
		s.nextVertex[v] = s.firstVertex[basic]
		s.firstVertex[basic] = v
	}
}
