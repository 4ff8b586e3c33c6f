package bounds

import (
	"math"

	"heartwood/engine/internal/core"
)

// A relaxation is the subtree of a piece that has the greatest profit at a price, whatever its length. It may be a
// single node, whose profit is the weight of its vertex.
type relaxation struct {
	price  float64
	profit float64 // rounded up
	length int64
	top    int // its highest node

	contracted bool // whether the root of the piece stands for some edges
}

// relax solves the Lagrangian relaxation of a piece, in one pass from the leaves up. If rooted, the subtree must
// contain node 0. For each node i it leaves
//
//	s.nodeProfit[i], the greatest profit of a subtree with i at its top, and
//	s.edgeProfit[i], that plus the profit of the edge above i.
//
// The best subtree at a node takes just those children whose edgeProfit is positive. The edge above i brings the
// weight of i's vertex with it, so s.edgeProfit[i] counts that once. In a rooted piece, s.nodeProfit[i] leaves it out
// for all but the root.
func (s *search) relax(p piece, price float64, rooted bool) relaxation {
	nodes := p.nodes
	nodeProfit := s.nodeProfit[:len(nodes)]
	edgeProfit := s.edgeProfit[:len(nodes)]
	lengths := s.lengths[:len(nodes)] // of the subtrees of nodeProfit
	clear(nodeProfit)
	clear(lengths)

	lowPrice := price - Margin*math.Abs(price)
	top, topProfit := 0, 0.0
	for i := len(nodes) - 1; i > 0; i-- {
		n := &nodes[i]
		below := nodeProfit[i]
		if below > topProfit {
			top, topProfit = i, below
		}
		own := n.weight + Margin*math.Abs(n.weight) - lowPrice*float64(n.length)
		profit := below + own
		edgeProfit[i] = profit
		taken := int64(core.OneIf(profit > 0))
		nodeProfit[n.parent] += profit * float64(taken)
		lengths[n.parent] += (lengths[i] + n.length) * taken
	}
	s.in.Meter.Count(len(nodes))
	nodeProfit[0] += roundedUp(nodes[0].weight) - lowPrice*float64(nodes[0].length)
	lengths[0] += nodes[0].length
	if s.weighsVertices() && !rooted {
		top, topProfit = s.weighTops(p)
	}
	if rooted || nodeProfit[0] >= topProfit {
		top = 0
	}
	return relaxation{
		price:      price,
		profit:     nodeProfit[top],
		length:     lengths[top],
		top:        top,
		contracted: p.contracted != nil,
	}
}

// markSurvivors marks in s.kept each edge that is in some subtree whose profit reaches the threshold, and counts them.
//
// It must follow relax, and is one pass from the root down. It overwrites s.nodeProfit and s.edgeProfit with the
// greatest profit of any subtree that contains the node or the edge, wherever its top is.
func (s *search) markSurvivors(p piece, threshold float64, rooted bool) (count int) {
	nodes := p.nodes
	nodeProfit := s.nodeProfit[:len(nodes)]
	edgeProfit := s.edgeProfit[:len(nodes)]
	kept := s.kept[:len(nodes)]
	for i := 1; i < len(nodes); i++ {
		// The best subtree with the parent has this edge already, unless it brings a loss.
		withEdge := nodeProfit[nodes[i].parent] + edgeProfit[i]*float64(core.OneIf(edgeProfit[i] < 0))
		edgeProfit[i] = withEdge
		if rooted || withEdge > nodeProfit[i] {
			nodeProfit[i] = withEdge
		}
		survives := withEdge >= threshold
		kept[i] = survives
		count += core.OneIf(survives)
	}
	s.in.Meter.Count(len(nodes))
	return count
}

// relaxedSubtree returns the subtree of a relaxation as a piece. It must follow relax.
func (s *search) relaxedSubtree(p piece, r relaxation) piece {
	nodes := p.nodes
	edgeProfit := s.edgeProfit[:len(nodes)]
	number := s.newIndex[:len(nodes)] // counted from 1, so that 0 is outside
	members := s.sizes[:len(nodes)]
	clear(number[:r.top])
	number[r.top] = 1
	count := 1
	for i := r.top + 1; i < len(nodes); i++ {
		inside := core.OneIf(number[nodes[i].parent] > 0) & core.OneIf(edgeProfit[i] > 0)
		members[count] = int32(i)
		count += inside
		number[i] = int32(count * inside)
	}

	subtree := piece{nodes: make([]node, count), length: r.length, contracted: p.contracted}
	subtree.nodes[0] = s.asRoot(&nodes[r.top])
	for k := 1; k < count; k++ {
		n := &nodes[members[k]]
		subtree.nodes[k] = n.under(number[n.parent] - 1)
	}
	return subtree
}

// relaxAndOffer is relax, but also makes the subtree the incumbent if it happens to be a better candidate.
func (s *search) relaxAndOffer(p piece, price float64, rooted bool) relaxation {
	r := s.relax(p, price, rooted)
	if r.length < s.minLength || r.length > s.maxLength || r.profit < s.Threshold(p.length, price) {
		return r
	}
	subtree := s.relaxedSubtree(p, r)
	hasEdges := subtree.edgeCount() > 0 || subtree.contracted != nil
	if hasEdges && s.Offer(subtree.weight(), subtree.length) {
		s.incumbentEdges = subtree.edges
	}
	return r
}
