package spine

import (
	"heartwood/engine/step"
	"heartwood/internal/teach/kit/binary"
	"heartwood/internal/teach/lesson"
)

const none = -1

// A hierarchy is the spines that the solver has reported, and the nodes above them.
type hierarchy struct {
	forest  *binary.Forest
	spines  step.Spines
	spineOf []int        // by vertex
	nodes   []node       // each after those under it
	nodeAt  map[span]int // a lone vertex has none
}

// A span is the first and the last place of a stretch of a spine.
type span struct{ first, last int }

// A node cuts one edge of its piece. If that is a hanging edge, its left is one vertex and its right hangs from that.
type node struct {
	step.Stretch
	left, right side
	firstStep   int
}

// A side is one of the two pieces into which a node cuts its own.
type side struct {
	node int // or none for a lone vertex
	size int // its vertices, with the helpers
	real int // without them
}

func (n node) hangs() bool { return n.First == n.Last }
func (n node) size() int   { return n.left.size + n.right.size }
func (n node) real() int   { return n.left.real + n.right.real }
func (n node) span() span  { return span{n.First, n.Last} }

func newHierarchy(forest *binary.Forest) *hierarchy {
	h := &hierarchy{
		forest:  forest,
		spines:  lesson.StepsOf[step.Spines](forest.Setting)[0],
		spineOf: make([]int, len(forest.Owner)),
		nodeAt:  map[span]int{},
	}
	for spine := range h.spineCount() {
		for _, v := range h.along(h.wholeSpine(spine)) {
			h.spineOf[v] = spine
		}
	}
	for i, stretch := range lesson.StepsOf[step.Stretch](forest.Setting) {
		n := node{Stretch: stretch}
		if n.hangs() {
			hanging, _ := h.hangingFrom(h.spines.Vertices[n.First])
			n.left = h.alone(n.First)
			n.right = h.sideOver(hanging)
		} else {
			n.left = h.sideOver(span{n.First, n.Middle - 1})
			n.right = h.sideOver(span{n.Middle, n.Last})
		}
		h.nodes = append(h.nodes, n)
		h.nodeAt[n.span()] = i
	}
	return h
}

// sideOver returns the piece of a stretch that is a node or a lone vertex.
func (h *hierarchy) sideOver(s span) side {
	i, isNode := h.nodeAt[s]
	if !isNode {
		return h.alone(s.first)
	}
	return side{node: i, size: h.nodes[i].size(), real: h.nodes[i].real()}
}

// alone returns the vertex at a place, without what hangs from it.
func (h *hierarchy) alone(place int) side {
	lone := side{node: none, size: 1}
	if v := h.spines.Vertices[place]; h.forest.Owner[v] == v {
		lone.real = 1
	}
	return lone
}

func (h *hierarchy) spineCount() int { return len(h.spines.Starts) - 1 }

func (h *hierarchy) wholeSpine(spine int) span {
	return span{h.spines.Starts[spine], h.spines.Starts[spine+1] - 1}
}

// along lists the spine's own vertices in a stretch.
func (h *hierarchy) along(s span) []int { return h.spines.Vertices[s.first : s.last+1] }

// hangingFrom returns the spine that hangs from a vertex, if one does.
func (h *hierarchy) hangingFrom(v int) (spine span, found bool) {
	for _, child := range h.forest.ChildrenOf(v) {
		if h.spineOf[child] != h.spineOf[v] {
			return h.wholeSpine(h.spineOf[child]), true
		}
	}
	return span{}, false
}

// covered appends the vertices of a stretch, each followed by all that hang from it. So every piece is
// a run of the piece above it.
func (h *hierarchy) covered(vertices []int, s span) []int {
	for _, v := range h.along(s) {
		vertices = append(vertices, v)
		if hanging, found := h.hangingFrom(v); found {
			vertices = h.covered(vertices, hanging)
		}
	}
	return vertices
}

// halves returns the vertices on the two sides of a node. The edge that it cuts ends at the first on the right.
func (h *hierarchy) halves(node int) (left, right []int) {
	n := h.nodes[node]
	all := h.covered(nil, n.span())
	return all[:n.left.size], all[n.left.size:]
}

// ends returns the first and the last spine vertex of a node's piece.
func (h *hierarchy) ends(node int) (first, last int) {
	return h.spines.Vertices[h.nodes[node].First], h.spines.Vertices[h.nodes[node].Last]
}

// cut returns the two ends of the edge that a node cuts.
func (h *hierarchy) cut(node int) (upper, lower int) {
	n := h.nodes[node]
	place := n.Middle
	if n.hangs() {
		hanging, _ := h.hangingFrom(h.spines.Vertices[n.First])
		place = hanging.first
	}
	lower = h.spines.Vertices[place]
	return h.forest.Parent[lower], lower
}

// firstUnder returns the first node within a node's piece. There is one for each edge, and they come in a row.
func (h *hierarchy) firstUnder(node int) int {
	edges := h.nodes[node].size() - 1
	return node - edges + 1
}

// topOver returns the highest node of the tree in which a node lies.
func (h *hierarchy) topOver(node int) int {
	v, _ := h.ends(node)
	for h.forest.Parent[v] >= 0 {
		v = h.forest.Parent[v]
	}
	return h.nodeAt[h.wholeSpine(h.spineOf[v])]
}

func (h *hierarchy) title(node int) string {
	upper, lower := h.cut(node)
	return "The node that cuts " + h.forest.Name(upper) + "–" + h.forest.Name(lower)
}
