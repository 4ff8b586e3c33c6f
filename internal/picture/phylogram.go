package picture

import (
	"cmp"
	"math"
	"slices"
	"unicode"
	"unicode/utf8"

	"heartwood/layout"
	"heartwood/scene"
)

// A phylogram is the look of the view lengths. This file lays it out, branches.go draws its edges and vertices, and
// rim.go its names. The root is at the origin.
type phylogram struct {
	nodes  []node // by vertex
	tips   []int  // clockwise
	clades []int  // the inner vertices that have a name, each after those above it
	rim    float64
	hole   float64 // the radius at which the roots of a forest stand
	depth  float64 // the length from there to the rim, or 0 if edges are counted, since none has a length

	widestName, widestClade float64 // in ems; 0 until they are needed
}

// A node is a vertex of a phylogram.
type node struct {
	heading     Point // a unit vector
	radius      float64
	reach       float64 // the greatest radius in its subtree
	parent      int32   // or noParent
	first, last int32   // its tips, as places among all
	// inner is the parent, or the next sibling on the way to it. The arc from there on is this node's alone.
	inner int32
}

const noParent = -1

func (f *Figure) arrangePhylogram() {
	const (
		leastRim  = 4    // in the figure's unit
		rimPerTip = 0.02 // so that the camera's limits let any tip be magnified
		holeShare = 0.12
	)
	parents, lengths := f.hangFromRoots()
	g := &phylogram{nodes: make([]node, len(f.At))}
	bearings := layout.PhylogramSlowly(parents, lengths, f.pause)
	for _, b := range bearings {
		f.breathe()
		g.depth = math.Max(g.depth, b.Distance)
	}
	deepest := g.depth
	if deepest == 0 {
		steps := slices.Repeat([]float64{1}, len(parents))
		for i, parent := range parents {
			if parent == 0 {
				steps[i] = 0
			}
		}
		bearings = layout.PhylogramSlowly(parents, steps, f.pause)
		deepest = math.Max(1, slices.MaxFunc(bearings, byDistance).Distance)
	}

	g.link(f, parents[1:])
	g.rim = math.Max(leastRim, rimPerTip*float64(len(g.tips)))
	if len(f.Trees) > 1 {
		g.hole = holeShare * g.rim
	}
	for i, v := range f.Vertices {
		f.breathe()
		n := &g.nodes[v]
		n.heading = layout.Polar(1, bearings[i+1].Angle)
		n.radius = g.hole + (g.rim-g.hole)*(bearings[i+1].Distance/deepest)
		f.At[v] = n.heading.Mul(n.radius)
		if n.first != n.last && isCladeName(f.name(v)) {
			g.clades = append(g.clades, v)
		}
	}
	for _, v := range slices.Backward(f.Vertices) {
		f.breathe()
		n := &g.nodes[v]
		n.reach = math.Max(n.reach, n.radius)
		if n.parent != noParent && n.reach > g.nodes[n.parent].reach {
			g.nodes[n.parent].reach = n.reach
		}
	}
	g.findInner(f, func(i int) float64 { return bearings[i+1].Angle }, parents[1:])
	f.Bounds = square(Point{}, g.rim)
	f.look = g
}

func byDistance(a, b layout.Bearing) int { return cmp.Compare(a.Distance, b.Distance) }

// isCladeName tells a name from a support value.
func isCladeName(name string) bool {
	first, _ := utf8.DecodeRuneInString(name)
	return unicode.IsLetter(first)
}

// hangFromRoots lists the figure's vertices, edges and trees. It returns them as one tree for package layout, under a
// vertex 0 that is not drawn, with the length above each.
func (f *Figure) hangFromRoots() (parents []int, lengths []float64) {
	parents = make([]int, 1, len(f.At)+1)
	lengths = make([]float64, 1, len(f.At)+1)
	for _, tree := range f.components() {
		if root := f.rootOf(tree); root != tree.vertices[0] {
			tree = f.rootAt(root, nil)
		}
		first := len(parents)
		parents = append(parents, 0)
		lengths = append(lengths, 0)
		for i, edge := range tree.edges[1:] {
			f.breathe()
			parents = append(parents, first+tree.parent[i+1])
			lengths = append(lengths, f.Doc.Edges[edge].Length.Float())
		}
		f.list(tree)
		f.Trees = append(f.Trees, Tree{Root: tree.vertices[0], Size: len(tree.vertices)})
	}
	return parents, lengths
}

// rootOf returns the file's root, or else the vertex that the rings are drawn around.
func (f *Figure) rootOf(tree rootedTree) int {
	hub := -1
	for _, v := range tree.vertices {
		f.breathe()
		if f.Doc.Vertices[v].IsRoot {
			return v
		}
		if f.Doc.Vertices[v].Hub != nil {
			hub = v
		}
	}
	if hub >= 0 {
		return hub
	}
	return f.centre(tree)
}

// link gives each node its parent and its tips. The vertices stand level by level, and their
// parents are counted from 1.
func (g *phylogram) link(f *Figure, parents []int) {
	vertices := f.Vertices
	tipsUnder := make([]int32, len(vertices)+1)
	for i := len(vertices); i > 0; i-- {
		tipsUnder[i] = max(tipsUnder[i], 1)
		tipsUnder[parents[i-1]] += tipsUnder[i]
	}
	g.tips = make([]int, tipsUnder[0])
	nextTip := make([]int32, len(vertices)+1)
	for i, v := range vertices {
		f.breathe()
		n := &g.nodes[v]
		n.first = nextTip[parents[i]]
		n.last = n.first + tipsUnder[i+1] - 1
		nextTip[parents[i]] = n.last + 1
		nextTip[i+1] = n.first
		g.tips[n.first] = v // the deepest one comes last
		n.parent = noParent
		if parents[i] > 0 {
			n.parent = int32(vertices[parents[i]-1])
		}
	}
}

// findInner needs the headings. Siblings are neighbours among the vertices.
func (g *phylogram) findInner(f *Figure, angle func(i int) float64, parents []int) {
	vertices := f.Vertices
	for i, v := range vertices {
		f.breathe()
		n := &g.nodes[v]
		n.inner = n.parent
		if n.parent == noParent {
			continue
		}
		own, middle := angle(i), angle(parents[i]-1)
		sibling := i + 1
		if own > middle {
			sibling = i - 1
		}
		isSibling := sibling < len(vertices) && parents[sibling] == parents[i]
		if isSibling && (angle(sibling)-middle)*(own-middle) > 0 {
			n.inner = int32(vertices[sibling])
		}
	}
}

// child returns the end of an edge that is further from the root.
func (g *phylogram) child(a, b int) int {
	if int(g.nodes[a].parent) == b {
		return a
	}
	return b
}

// elbow returns where the edge above a vertex turns outward.
func (g *phylogram) elbow(v int) Point {
	return g.nodes[v].heading.Mul(g.nodes[g.nodes[v].parent].radius)
}

// route returns the straight part of the edge from a to b, which stands for its length.
func (g *phylogram) route(f *Figure, a, b int, camera scene.Camera) route {
	if g.child(a, b) == a {
		return route{from: camera.Show(f.At[a]), to: camera.Show(g.elbow(a))}
	}
	return route{from: camera.Show(g.elbow(b)), to: camera.Show(f.At[b])}
}

// anglePerTip returns the share of the circle that each tip has.
func (g *phylogram) anglePerTip() float64 {
	return (2*math.Pi - layout.PhylogramGap) / float64(len(g.tips))
}

// isDiagram reports whether a tree is small and has short names, as a drawn one. Those stand on its vertices.
func (g *phylogram) isDiagram(f *Figure) bool {
	hasLongName := func(v int) bool { return isLongPill(f.discSize(v, 1)) }
	return len(f.Vertices) <= LectureSize && !slices.ContainsFunc(f.Vertices, hasLongName)
}

// extent returns the part of the plane that holds a figure's vertices and arcs.
func (g *phylogram) extent(f *Figure) (extent scene.Rect) {
	const pointsPerArc = 8
	for _, v := range f.Vertices {
		extent = extent.Including(f.At[v])
		if n := &g.nodes[v]; n.parent != noParent {
			parent := &g.nodes[n.parent]
			from := angleOf(parent.heading)
			turn := (angleOf(n.heading) - from) / pointsPerArc
			for i := range pointsPerArc {
				extent = extent.Including(layout.Polar(parent.radius, from+turn*float64(i+1)))
			}
		}
	}
	return extent
}

// fit makes the rim as large as leaves room for its names.
func (g *phylogram) fit(f *Figure, area scene.Rect, unit float64) scene.Camera {
	const (
		margin   = 4
		halvings = 20
	)
	room := math.Max(1, math.Min(area.Size().X, area.Size().Y)/2-margin*unit)
	if g.isDiagram(f) {
		return scene.Fit(g.extent(f), Inner(area, unit), LargestScale*unit, noStretch)
	}
	fits, tooLarge := room/4, room
	for range halvings {
		radius := (fits + tooLarge) / 2
		if radius+g.letterRim(f, radius, unit).reach <= room {
			fits = radius
		} else {
			tooLarge = radius
		}
	}
	return scene.Camera{Origin: area.Centre(), Scale: XY(1, 1).Mul(fits / g.rim)}
}

func (g *phylogram) drawScale(p *treePainter, stage scene.Rect) {
	if g.depth == 0 {
		p.drawKey(stage, nil)
		return
	}
	p.drawKey(stage, &ruler{perUnit: g.depth / (g.rim - g.hole), title: p.lengthTitle(), write: writePlain})
}
