package bounds

import (
	"math"

	"heartwood/engine/internal/core"
)

// A vertex's weight is added to that of the edge above it, so that a subtree weighs as much as its nodes below the top,
// and its top vertex. A root's node has no edge, and holds just the vertex's weight.
//
// In a rooted piece the top is the root, and that is all there is to it. In any other piece each node may be the top,
// and its own weight is wanted apart from its edge's. Subtracting would lose digits, so it is looked up. Those pieces
// all hang as rootForest has hung them, since only reroot turns edges round.

// A weightParts holds the two parts of the weight of the node below each edge. It is empty if only edges have weights.
type weightParts struct {
	edge, lowerEnd []float64 // by edge
}

func (s *search) weighsVertices() bool { return s.parts.lowerEnd != nil }

// addVertexWeights adds them to the nodes of a forest.
func (s *search) addVertexWeights(nodes []node, forest []core.Hung, w weighting) {
	s.parts = weightParts{edge: w.edges, lowerEnd: make([]float64, len(w.edges))}
	for i, hung := range forest {
		nodes[i].weight += w.vertices[hung.Vertex]
		if hung.Edge != core.None {
			s.parts.lowerEnd[hung.Edge] = w.vertices[hung.Vertex]
		}
	}
}

// asRoot returns a node without the edge above it. It must be a root, or belong to a piece that is not rooted.
func (s *search) asRoot(n *node) node {
	switch {
	case n.edge == core.None:
		return *n
	case s.weighsVertices():
		return node{weight: s.parts.lowerEnd[n.edge], parent: core.None, edge: core.None}
	}
	return rootNode
}

// turned returns the node that the parent of node i becomes when it is hung from i.
func (s *search) turned(p piece, i int32) node {
	n := p.nodes[i]
	if s.weighsVertices() {
		n.weight = s.parts.edge[n.edge] + s.asRoot(&p.nodes[n.parent]).weight
	}
	return n
}

// weighTops ends the pass of relax over a piece that is not rooted. Each node below the root has the weight of its
// vertex added to its s.nodeProfit. It returns the most profitable of them, with its profit.
func (s *search) weighTops(p piece) (top int, topProfit float64) {
	nodes := p.nodes
	nodeProfit := s.nodeProfit[:len(nodes)]
	topProfit = minusInf
	for i := 1; i < len(nodes); i++ {
		profit := nodeProfit[i] + roundedUp(s.parts.lowerEnd[nodes[i].edge])
		nodeProfit[i] = profit
		if profit > topProfit {
			top, topProfit = i, profit
		}
	}
	s.in.Meter.Count(len(nodes))
	return top, topProfit
}

func roundedUp(x float64) float64 { return x + Margin*math.Abs(x) }
