package match

import (
	"heartwood/engine/internal/decompose"
	"heartwood/engine/internal/sweep"
	"heartwood/engine/step"
)

// matchParts offers the leader path(Tᵢ, Tⱼ), the best path from one part to another, for each pair of parts.
//
// By Lemma 1 that path is the densest feasible segment across the middle of the match sequence Mᵢⱼ. The paper's
// sequence holds the differences between successive arms. The sweep needs their sums, which are the arms themselves.
func (s *search) matchParts(parts []decompose.Rooted) []step.Match {
	s.meetAt(parts[0])
	for i, part := range parts {
		s.arms[i] = s.listArms(part, s.arms[i])
	}
	var matches []step.Match
	for i := range parts {
		for j := i + 1; j < len(parts); j++ {
			best := s.sweeper.Join(s.arms[i], s.arms[j])
			improves := s.leader.Offer(s.in, best)
			matches = append(matches, step.Match{Left: i, Right: j, Best: best, Improves: improves})
		}
	}
	return matches
}

// matchEdge is the base case. It offers the leader a piece of one edge, if that is feasible, by matching the edge with
// the path of no edges.
func (s *search) matchEdge(piece decompose.Rooted) []step.Match {
	s.meetAt(piece)
	noEdge := []step.Arm{s.in.Still(piece[0].Vertex)}
	s.arms[0] = s.listArms(piece, s.arms[0])
	best := s.sweeper.Join(noEdge, s.arms[0])
	improves := s.leader.Offer(s.in, best)
	return []step.Match{{Best: best, Improves: improves}}
}

// meetAt has the sweep count the weight of a part's root, which the arms from there leave out.
func (s *search) meetAt(part decompose.Rooted) { s.sweeper.Junction = s.in.WeightAt(part[0].Vertex) }

// listArms returns a part's half of a match sequence (§2.2): the heaviest path of each length from its root, shortest
// first. The list reuses the memory of buffer, which may be nil.
func (s *search) listArms(part decompose.Rooted, buffer []step.Arm) []step.Arm {
	s.toMember = append(s.toMember[:0], s.in.Still(part[0].Vertex))
	for _, m := range part[1:] {
		arm := s.in.Then(s.toMember[m.Parent], s.in.Onto(m.Edge, m.Vertex))
		s.toMember = append(s.toMember, arm)
	}
	s.in.Meter.Count(len(part))

	// The path of no edges is left out: a path that ends at the centroid lies within one part.
	arms := s.toMember[1:]
	if s.equalLengths {
		return countingSort(arms, buffer)
	}
	return sweep.SortArms(append(buffer[:0], arms...), s.in.Meter)
}

// countingSort returns the heaviest arm of each length from 1 on, in the memory of buffer. It is the linear sort that
// §2.3 uses for equal lengths. The arms must be in preorder, in which no length comes before all shorter ones have.
func countingSort(arms, buffer []step.Arm) []step.Arm {
	heaviest := buffer[:0]
	for _, arm := range arms {
		if int(arm.Length) > len(heaviest) {
			heaviest = append(heaviest, arm)
		} else if arm.Weight > heaviest[arm.Length-1].Weight {
			heaviest[arm.Length-1] = arm
		}
	}
	return heaviest
}
