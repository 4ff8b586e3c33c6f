package bounds

import (
	"math"

	"heartwood/engine/internal/core"
)

const (
	// stateCost is about how many cells take as long as one state.
	stateCost = 12
	// A glance is a walk that thins its tables out to this many states.
	glance = 48
	// No sparse table has more states than this.
	mostStates = 1 << 18
)

// walk tries all subtrees that contain a piece's first node. It hopes for the ceiling, since a high
// goal prunes most, and lowers its hopes step by step. Where that takes a fair share of the time of
// full tables, it fills those instead.
func (s *search) walk(p piece, price, ceiling float64) {
	width := min(s.most, p.length) + 1
	cells := width * int64(len(p.nodes))
	full := width <= mostWidth && cells <= s.left.Cells
	// Where bounds have not helped several times in a row, they get ever fewer tries.
	s.walks++
	worthwhile := !full || width > 4*glance && s.walks%(1<<min(s.failures, 4)) == 0
	if s.edges == nil && (worthwhile || s.trying) {
		if s.walkSparsely(p, price, glance, math.MinInt64) || s.trying && s.edges == nil {
			return
		}
	}
	stop := s.left.States / 2
	if full {
		stop = max(stop, s.left.States-cells/stateCost/4)
	}
	for _, share := range []float64{0, 1.0 / 512, 1.0 / 64, 1.0 / 8, 0.4, 1} {
		if !worthwhile || s.left.States <= stop {
			break
		}
		if share < 1 && s.edges != nil {
			s.hope = ceiling - share*(ceiling-s.Value) - 64*Slack*math.Abs(ceiling)
		}
		complete, hope := s.walkSparsely(p, price, mostStates, stop), s.hope
		if s.hope = nothing; !complete {
			break
		} else if s.Value >= hope {
			s.failures = 0
			return
		}
		ceiling = hope
	}
	// Without full tables, a last and wider glance makes the best of it.
	widest := glance
	if !full {
		widest = int(max(glance, min(mostStates/16, s.left.States/8/int64(len(p.nodes)))))
	}
	if (!full || s.trying && worthwhile) && s.walkSparsely(p, price, widest, math.MinInt64) {
		return
	}
	if !full {
		s.open = math.Max(s.open, ceiling)
	} else if t, promising := s.reduce(p, price); promising {
		s.failures++
		s.walkFully(t)
	}
}

// reduce returns the tour of a piece without the edges that rule the goal out. Those without which it
// cannot be reached become one edge, a bundle, from which all the rest hangs.
func (s *search) reduce(p piece, price float64) (t tour, promising bool) {
	worth, needed := s.relax(p, price, true).worth, s.Needed(p.length, price)
	if worth < needed {
		return tour{}, false
	}
	forced := make([]bool, len(p.nodes))
	var bundle []int
	for i, n := range p.nodes {
		if forced[i] = i == 0 || forced[n.parent] && s.offer[i] > 0 && worth+Slack*worth-s.offer[i] < needed; forced[i] && i > 0 {
			bundle = append(bundle, int(n.edge))
		}
	}
	s.survivors(p, needed, true)
	left, place := piece{nodes: []node{rootNode}}, s.place
	if bundle != nil {
		s.bundles = append(s.bundles, bundle)
		left.nodes = append(left.nodes, node{edge: int32(core.None - len(s.bundles))})
	}
	top := int32(len(left.nodes) - 1)
	place[0] = top
	for i := 1; i < len(p.nodes); i++ {
		switch n := p.nodes[i]; {
		case forced[i]:
			place[i], left.length = top, left.length+n.length
			left.nodes[top].weight += n.weight
			left.nodes[top].length += n.length
		case s.kept[i] && place[n.parent] != core.None:
			n.parent, place[i] = place[n.parent], int32(len(left.nodes))
			left.nodes, left.length = append(left.nodes, n), left.length+n.length
		default:
			place[i] = core.None
		}
	}
	return s.tourOf(left), true
}

// unbundle returns edges with each bundle replaced by its own.
func (s *search) unbundle(edges []int) (all []int) {
	for _, edge := range edges {
		if edge < 0 {
			all = append(all, s.bundles[core.None-1-edge]...)
		} else {
			all = append(all, edge)
		}
	}
	return all
}
