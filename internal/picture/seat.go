package picture

import (
	"slices"

	"heartwood/internal/model/document"
	"heartwood/layout"
	"heartwood/scene"
)

// The radial layout spreads each ring anew, so that one more leaf moves all the vertices. While a small tree is
// drawn by hand they keep their seats instead, and a new leaf takes the free place on its ring that is nearest to
// where it was dropped.

// The room that a seated tree leaves, in gaps between rings. Labels need it.
const (
	leastSeatGap  = 0.62 // between two vertices
	leastEdgeGap  = 0.3  // between a vertex and an edge that it is no end of
	leastRingGap  = 0.85
	widestRingGap = 1.6
)

// A seating is a tree with a place for each vertex, as seen from its root.
type seating struct {
	rootedTree
	at    []Point
	depth []int
}

func newSeating(tree rootedTree) *seating {
	s := &seating{rootedTree: tree, at: make([]Point, len(tree.vertices)), depth: make([]int, len(tree.vertices))}
	for i := 1; i < len(tree.vertices); i++ {
		s.depth[i] = s.depth[tree.parent[i]] + 1
	}
	return s
}

// seated returns the drawing that a tree's seats make, and whether every vertex that needs one has it.
func (f *Figure) seated(tree rootedTree) (drawing layout.Drawing, complete bool) {
	lacksSeat := func(v int) bool { return f.Doc.Vertices[v].Seat == nil && !f.isPinned(v) }
	if slices.ContainsFunc(tree.vertices[1:], lacksSeat) {
		return drawing, false
	}
	s := newSeating(tree)
	hasSeats := false
	for i, v := range tree.vertices[1:] {
		if seat := f.Doc.Vertices[v].Seat; seat != nil {
			s.at[i+1] = pointOf(*seat)
			hasSeats = true
		}
	}
	isOnRing := func(i int) bool { return f.Doc.Vertices[tree.vertices[i]].Seat != nil }
	return layout.Drawing{At: s.at, Rings: s.rings(isOnRing)}, hasSeats
}

// rings returns the radius of each depth from 1, going by the vertices that are on their ring.
func (s *seating) rings(isOnRing func(i int) bool) []float64 {
	radii := make([]float64, slices.Max(s.depth)+1)
	for i := 1; i < len(s.at); i++ {
		depth := s.depth[i]
		if isOnRing(i) {
			radii[depth] = s.at[i].Length()
		} else if radii[depth] == 0 {
			radii[depth] = radii[depth-1] + 1
		}
	}
	return radii[1:]
}

// seats returns a place for each vertex of an edited tree, or nil if it had better be laid out afresh.
func (a *anchoring) seats(tree rootedTree, centre Point) []Point {
	leaf, keepsRings := a.newLeaf(tree)
	if !keepsRings || len(tree.vertices) > LectureSize {
		return nil
	}
	s := newSeating(tree)
	for i, v := range tree.vertices {
		at, _ := a.place(v)
		s.at[i] = at.Sub(centre)
	}
	if leaf == noLeaf || a.after.isPinned(tree.vertices[leaf]) {
		return s.at
	}
	isOnRing := func(i int) bool { return i != leaf && !a.after.isPinned(tree.vertices[i]) }
	s.putOnRing(leaf, isOnRing)
	if s.findRoom(leaf) {
		return s.at
	}
	return s.giveWay(func(i int) bool { return a.after.isPinned(tree.vertices[i]) })
}

const noLeaf = -1

// newLeaf returns where in a tree the vertex is that was dropped, if one was, and whether all the others are
// where they were: under the same root, and under the same parent.
func (a *anchoring) newLeaf(tree rootedTree) (leaf int, keepsRings bool) {
	idOf := func(i int) int { return a.after.Doc.Vertices[tree.vertices[i]].ID }
	before, wasRoot := a.treeByID[idOf(0)]
	if !wasRoot || before.Size > 2*LectureSize {
		return noLeaf, false
	}
	old := a.before.rootAt(before.Root, nil)
	parentByID := map[int]int{}
	for i, v := range old.vertices {
		parentByID[a.before.Doc.Vertices[v].ID] = a.before.Doc.Vertices[old.vertices[old.parent[i]]].ID
	}
	leaf = noLeaf
	for i, v := range tree.vertices {
		parent, stays := parentByID[idOf(i)]
		if _, pull := a.place(v); pull == droppedPull {
			leaf = i
		} else if !stays || parent != idOf(tree.parent[i]) {
			return noLeaf, false
		}
	}
	return leaf, true
}

// putOnRing moves a leaf straight to its ring. The first vertex of a ring decides how far out that is.
func (s *seating) putOnRing(leaf int, isOnRing func(i int) bool) {
	radii := append([]float64{0}, s.rings(isOnRing)...)
	depth := s.depth[leaf]
	radius := radii[depth]
	hasCompany := false
	for i := range s.at {
		hasCompany = hasCompany || i != leaf && s.depth[i] >= depth
	}
	if !hasCompany {
		inner := radii[depth-1]
		radius = inner + max(leastRingGap, min(widestRingGap, s.at[leaf].Length()-inner))
	}
	s.at[leaf] = layout.Polar(radius, s.at[leaf].Angle())
}

// findRoom slides a leaf a little way along its ring until it is clear of the others, and reports whether it is.
func (s *seating) findRoom(leaf int) bool {
	const (
		stride  = 0.04 // in gaps between rings
		strides = 18
	)
	wanted := s.at[leaf]
	for step := range 2*strides + 1 {
		along := stride * float64((step+1)/2)
		if step%2 == 1 {
			along = -along
		}
		s.at[leaf] = wanted.Turn(layout.Polar(1, along/wanted.Length()))
		if s.isClear(leaf) {
			return true
		}
	}
	s.at[leaf] = wanted
	return false
}

// giveWay moves all vertices towards the radial layout, no further than it takes to give each its room.
// It returns nil if that is all the way.
func (s *seating) giveWay(isPinned func(i int) bool) []Point {
	const stages = 8
	held := slices.Clone(s.at)
	spread := layout.Radial(s.parent).At
	var turn Point
	for i := range held {
		if isPinned(i) {
			return nil
		}
		turn = turn.Add(rotation(spread[i], held[i]))
	}
	for stage := 1; stage < stages; stage++ {
		share := float64(stage) / stages
		allClear := true
		for i := 1; i < len(held); i++ {
			s.at[i] = alongRing(held[i], spread[i].Turn(layout.Polar(1, turn.Angle())), share)
		}
		for i := 1; i < len(held) && allClear; i++ {
			allClear = s.isClear(i)
		}
		if allClear {
			return s.at
		}
	}
	return nil
}

// alongRing goes a share of the way from one point to another, round the origin rather than straight.
func alongRing(from, to Point, share float64) Point {
	radius := from.Length() + share*(to.Length()-from.Length())
	return layout.Polar(radius, from.Angle()+share*rotation(from, to).Angle())
}

// isClear reports whether a vertex and the edge to its parent keep their distance from all others.
func (s *seating) isClear(i int) bool {
	parent := s.parent[i]
	for k := range s.at {
		if k == i {
			continue
		}
		kParent := s.parent[k]
		touchesVertex := s.at[i].Sub(s.at[k]).Length() < leastSeatGap
		liesOnEdge := kParent != i && scene.Distance(s.at[i], s.at[k], s.at[kParent]) < leastEdgeGap
		passesVertex := k != parent && scene.Distance(s.at[k], s.at[i], s.at[parent]) < leastEdgeGap
		shareNoEnd := k != parent && kParent != parent && kParent != i
		crossesEdge := shareNoEnd && crosses(s.at[i], s.at[parent], s.at[k], s.at[kParent])
		if touchesVertex || liesOnEdge || passesVertex || crossesEdge {
			return false
		}
	}
	return true
}

// seat records the places of a tree's vertices, but for its root and those that are pinned.
func seat(vertices []document.Vertex, tree rootedTree, seats []Point) {
	for i := 1; i < len(seats); i++ {
		if vertex := &vertices[tree.vertices[i]]; vertex.Pin == nil {
			vertex.Seat = new(Spot(seats[i]))
		}
	}
}
