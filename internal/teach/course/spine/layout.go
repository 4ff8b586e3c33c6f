package spine

import (
	"slices"

	"heartwood/internal/picture"
)

// A view draws some pieces with each spine on a line, and each node above the edge that it cuts.
type view struct {
	top    int // the node whose piece it shows, or none for the whole forest
	figure *picture.Figure
	joints []picture.Joint // their IDs are nodes
}

// mostShown is the most vertices among which one piece can still be read.
const mostShown = 14

// wholeView returns the view of the whole forest.
func (t *teacher) wholeView() *view {
	if t.whole == nil {
		var tops []span
		for _, v := range t.Order {
			if t.Parent[v] < 0 {
				tops = append(tops, t.wholeSpine(t.spineOf[v]))
			}
		}
		t.whole = t.layOut(t.Figure, tops)
		t.whole.top = none
	}
	return t.whole
}

// viewOf returns the view in which a node is shown. In a large tree that is a close-up, and the
// nodes of the story share one.
func (t *teacher) viewOf(node int) *view {
	if swept := t.story.swept; t.firstUnder(swept) <= node && node < swept && t.nodes[swept].size() <= mostShown {
		node = swept
	}
	n := t.nodes[node]
	if len(t.Order) <= mostShown || n.size() == len(t.Order) {
		return t.wholeView()
	}
	if t.closeUp == nil || t.closeUp.top != node {
		vertices := t.covered(nil, n.span())
		t.closeUp = t.layOut(t.Figure.Part(vertices[0], t.among(vertices)), []span{n.span()})
		t.closeUp.top = node
	}
	return t.closeUp
}

// among returns a test for some vertices.
func (t *teacher) among(vertices []int) func(v int) bool {
	within := make([]bool, len(t.Owner))
	for _, v := range vertices {
		within[v] = true
	}
	return func(v int) bool { return within[v] }
}

// Distances, in the figure's unit.
const (
	columnWidth = 1.25
	footing     = 0.12 // a vertex's own height, above which the lowest nodes rise
	rise        = 0.3  // from a node of a search tree to its parent
	hangingGap  = 0.75 // the least length of a hanging edge
	clearance   = 0.3  // between a search tree and the spine above it
	leastGap    = 0.45 // between two spines
)

// A placer puts each spine on the highest line that is free.
type placer struct {
	*hierarchy
	at      map[int]picture.Point // by vertex, in columns across
	skyline []float64             // by column: the lowest line that is taken
	bottom  float64
}

// height returns how far the top node of a stretch stands above its spine.
func (h *hierarchy) height(s span) float64 {
	i, isNode := h.nodeAt[s]
	if !isNode {
		return 0
	}
	n := h.nodes[i]
	if n.hangs() {
		return footing + rise
	}
	return max(footing, h.height(span{n.First, n.Middle - 1}), h.height(span{n.Middle, n.Last})) + rise
}

// place puts a stretch on a line no higher than the given one, and under it all that hangs from it.
// What hangs from furthest along comes first, so no edges cross.
func (p *placer) place(s span, column int, line float64) {
	vertices := p.along(s)
	for len(p.skyline) < column+len(vertices) {
		p.skyline = append(p.skyline, 0)
	}
	columns := p.skyline[column : column+len(vertices)]
	if p.bottom > 0 {
		line = max(line, slices.Max(columns)+max(leastGap, p.height(s)+clearance))
	}
	p.bottom = max(p.bottom, line)
	for i, v := range vertices {
		columns[i] = line
		p.at[v] = picture.XY(float64(column+i), line)
	}
	for i, v := range slices.Backward(vertices) {
		if hanging, found := p.hangingFrom(v); found {
			p.place(hanging, column+i, line+hangingGap)
		}
	}
}

// overflow ranks the close-up of a small piece by how much its labels must shrink. It is 0 if they need not.
func (t *teacher) overflow(node int) int {
	const (
		mostHeight  = 2.8 // in the figure's unit
		mostColumns = 6
		percent     = 100
	)
	if len(t.Order) <= mostShown {
		return 0
	}
	n := t.nodes[node]
	p := &placer{hierarchy: t.hierarchy, at: map[int]picture.Point{}}
	p.place(n.span(), 0, t.height(n.span()))
	excess := max(p.bottom/mostHeight, float64(len(p.skyline))/mostColumns) - 1
	return int(percent * max(0, excess))
}

// layOut draws some stretches one under another. The figure has their vertices.
func (t *teacher) layOut(figure *picture.Figure, tops []span) *view {
	const (
		leastAspect = 1.8 // the width of a drawing for each unit of its height
		mostAspect  = 5
		crownShare  = 0.4 // of a crowded drawing's height, which is added for its first search tree
	)
	p := &placer{hierarchy: t.hierarchy, at: map[int]picture.Point{}}
	for _, top := range tops {
		p.place(top, 0, p.bottom+t.height(top)+clearance)
	}
	crown := t.height(tops[0])
	width := columnWidth * float64(len(p.skyline)-1)
	scale := picture.XY(columnWidth, 1)
	lift := 1.0
	crowded := len(figure.Vertices) > picture.LectureSize
	if crowded {
		scale.X *= max(1, leastAspect*p.bottom/max(width, columnWidth))
		scale.Y *= max(1, width/mostAspect/p.bottom)
		lift = max(1, crownShare*p.bottom/crown)
	}

	v := &view{}
	v.figure = figure.Moved(func(v int) picture.Point { return picture.XY(p.at[v].X*scale.X, p.at[v].Y*scale.Y) })
	v.figure.Owner = t.Owner
	if crowded {
		t.raiseCrown(v, tops[0], scale.Y*lift)
		return v
	}
	for _, top := range tops {
		t.raiseAll(v, t.nodeAt[top])
	}
	return v
}

// raiseAll adds a joint for each node within a node's piece.
func (t *teacher) raiseAll(v *view, top int) {
	for node := t.firstUnder(top); node <= top; node++ {
		t.raise(v, node, 1)
	}
}

// raiseCrown adds joints for only the largest pieces along one stretch.
func (t *teacher) raiseCrown(v *view, s span, lift float64) {
	const smallestShare = 16
	top := t.nodeAt[s]
	ground := v.figure.At[t.spines.Vertices[s.first]].Y
	for node := t.firstUnder(top); node <= top; node++ {
		n := t.nodes[node]
		if s.first <= n.First && n.Last <= s.last && n.size()*smallestShare >= t.nodes[top].size() {
			t.raise(v, node, lift)
		}
	}

	// A strut to a node that is not drawn would end in the air, so it goes down to the spine.
	for i := range v.joints {
		for k, foot := range v.joints[i].Below {
			if !slices.ContainsFunc(v.joints, func(joint picture.Joint) bool { return joint.At == foot }) {
				v.joints[i].Below[k].Y = ground
			}
		}
	}
}

// raise adds a node's joint, with its height multiplied.
func (t *teacher) raise(v *view, node int, lift float64) {
	over := func(s span) picture.Point {
		at := v.figure.At[t.spines.Vertices[s.first]]
		if s.first < s.last {
			upper, lower := t.cut(t.nodeAt[s])
			at = v.figure.At[upper].Toward(v.figure.At[lower], 0.5)
		}
		return at.Sub(picture.XY(0, lift*t.height(s)))
	}
	n := t.nodes[node]
	joint := picture.Joint{ID: node, At: over(n.span())}
	if n.hangs() {
		vertex := v.figure.At[t.spines.Vertices[n.First]]
		joint.Below = [2]picture.Point{vertex, vertex}
	} else {
		joint.Below = [2]picture.Point{over(span{n.First, n.Middle - 1}), over(span{n.Middle, n.Last})}
	}
	v.joints = append(v.joints, joint)
	v.figure.Bounds = v.figure.Bounds.Including(joint.At)
}
