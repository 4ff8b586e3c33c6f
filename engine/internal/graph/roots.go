package graph

import (
	"math"
	"slices"

	"heartwood/engine/internal/core"
)

// A root stands for the subtrees that contain a vertex, and no vertex of a lower rank.
type root struct {
	vertex int
	bound  float64     // an upper bound on those subtrees
	cursor priceCursor // at the price that gave it
}

// notARoot is the rank of all other vertices, which no root's subtrees have to avoid.
const notARoot = math.MaxInt

// rootDegrees are the least degrees of a root in each round of choosing. A high degree breaks most cycles, and the
// last round leaves none.
var rootDegrees = [...]int{4, 3, 2}

// chooseRoots picks a feedback vertex set greedily: vertices without which no cycle is left. It ranks them in the
// order of choosing, and returns them with the edges of the forest that is left. A vertex to pass through is in every
// candidate, so it is the only root, and leaves no forest.
func (s *search) chooseRoots() (roots []root, forest []int) {
	in := s.in
	if in.Through != core.None {
		return []root{{vertex: in.Through}}, nil
	}

	degree := make([]int, in.Vertices())
	vertices := make([]int, 0, in.Vertices()) // in the order of the edges, so that their numbers do not matter
	for _, ends := range in.Ends {
		for _, v := range ends {
			if degree[v] == 0 {
				vertices = append(vertices, v)
			}
			degree[v]++
			s.rank[v] = notARoot
		}
	}
	leaves := slices.DeleteFunc(slices.Clone(vertices), func(v int) bool { return degree[v] > 1 })
	s.peel(degree, leaves...)

	slices.SortStableFunc(vertices, func(a, b int) int { return degree[b] - degree[a] })
	for _, minDegree := range rootDegrees {
		for _, v := range vertices {
			if degree[v] >= minDegree {
				s.rank[v] = len(roots)
				roots = append(roots, root{vertex: v})
				s.peel(degree, v)
			}
		}
	}

	for edge, ends := range in.Ends {
		if s.rank[ends[0]] == notARoot && s.rank[ends[1]] == notARoot {
			forest = append(forest, edge)
		}
	}
	in.Meter.Count(len(in.Ends))
	return roots, forest
}

// peel removes some vertices, and then each vertex that becomes a leaf. What is left once all leaves are peeled off
// lies on or between cycles. A vertex that is removed has a degree of 0 or less.
func (s *search) peel(degree []int, stack ...int) {
	for len(stack) > 0 {
		v := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		degree[v] = 0
		for _, arc := range s.in.Arcs(v) {
			degree[arc.To]--
			if degree[arc.To] == 1 {
				stack = append(stack, arc.To)
			}
		}
	}
}
