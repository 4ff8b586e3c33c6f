package picture

import (
	"cmp"
	"math"
	"slices"

	"heartwood/internal/model/document"
	"heartwood/layout"
	"heartwood/scene"
)

const (
	// clearance is the least distance between two trees, in gaps between rings.
	clearance = 0.6
	// Beyond this many trees, a forest is packed in rows rather than left where the user had it.
	mostHubs = 64
	// Beyond this many pairs of vertices, two trees are kept apart by their bounds, not their edges.
	mostPairs = 10_000
)

// Arrange lays out a whole document, in its view.
func Arrange(d *document.Document) *Figure { return ArrangeSlowly(d, nil) }

// ArrangeSlowly is Arrange, and calls pause now and then unless it is nil.
func ArrangeSlowly(d *document.Document, pause func()) *Figure {
	f := spanningForest(d, pause)
	f.At = make([]Point, len(d.Vertices))
	defer func() { f.pause = nil }()

	if arrange := arrangerOf(d); arrange != nil {
		arrange(f)
	} else {
		f.arrangeRings()
	}
	for edge, isChord := range f.chords {
		if isChord {
			f.Edges = append(f.Edges, edge)
		}
	}
	return f
}

// arrangeRings lays out each tree by itself, around its hub or else its centre. Those with a hub stay where it says,
// unless they must give way to a larger one, and the others are packed in rows beside them.
func (f *Figure) arrangeRings() {
	f.isPlaced = f.findPlacements()
	anchored, free := f.layOutTrees()
	for i, tree := range anchored {
		if !tree.pinned && i <= mostHubs {
			tree.avoid(anchored[:i])
		}
	}
	pack(free, anchored)

	for _, tree := range append(anchored, free...) {
		f.addTree(tree)
	}
	f.measure()
}

// HasPlacements reports whether the figure is a document in rings, some vertex of which has a hub or a pin.
func (f *Figure) HasPlacements() bool { return f.isPlaced }

// findPlacements spares a tree that is fresh from its file the looking up of hubs and pins, which is slow.
func (f *Figure) findPlacements() bool {
	for v := range f.Doc.Vertices {
		f.breathe()
		if vertex := &f.Doc.Vertices[v]; vertex.Hub != nil || vertex.Pin != nil {
			return true
		}
	}
	return false
}

// A treeLayout is one tree while it is being placed. Its places are relative to its centre.
type treeLayout struct {
	rootedTree
	layout.Drawing
	centre Point
	bounds scene.Rect
	pinned bool // whether any of its vertices is
}

// layOutTrees returns the trees that have a hub and those that have none, each with the largest first.
func (f *Figure) layOutTrees() (anchored, free []*treeLayout) {
	hasHub := func(v int) bool { return f.isPlaced && f.Doc.Vertices[v].Hub != nil }
	for _, tree := range f.components() {
		f.breathe()
		var laid *treeLayout
		if at := slices.IndexFunc(tree.vertices, hasHub); at >= 0 {
			laid = f.layOut(tree.vertices[at])
			anchored = append(anchored, laid)
		} else {
			laid = f.layOut(f.centre(tree))
			free = append(free, laid)
		}
		laid.pinned = f.isPlaced && slices.ContainsFunc(laid.vertices, f.isPinned)
	}
	largestFirst := func(a, b *treeLayout) int { return cmp.Compare(len(b.vertices), len(a.vertices)) }
	slices.SortStableFunc(anchored, largestFirst)
	slices.SortStableFunc(free, largestFirst)
	return anchored, free
}

// layOut puts a tree in rings around a root. If the root has a hub, that says where the tree stands, and either
// how it is turned or, with the vertices' seats, where each of them is.
func (f *Figure) layOut(root int) *treeLayout {
	t := &treeLayout{rootedTree: f.rootAt(root, nil)}
	t.Drawing = layout.RadialSlowly(t.parent, f.pause)
	turn := XY(1, 0)
	if hub := f.Doc.Vertices[root].Hub; hub != nil {
		t.centre = pointOf(hub.At)
		if drawing, complete := f.seated(t.rootedTree); complete {
			t.Drawing = drawing
		} else {
			turn = layout.Polar(1, radians(hub.Turn))
		}
	}
	for i := range t.At {
		f.breathe()
		t.At[i] = t.At[i].Turn(turn)
		t.bounds = t.bounds.Including(t.At[i])
	}
	return t
}

// addTree adds a tree that has found its place. A pinned vertex stays at its pin.
func (f *Figure) addTree(t *treeLayout) {
	for i, v := range t.vertices {
		f.breathe()
		if t.pinned && f.isPinned(v) {
			f.At[v] = pointOf(*f.Doc.Vertices[v].Pin)
		} else {
			f.At[v] = t.At[i].Add(t.centre)
		}
	}
	f.list(t.rootedTree)
	f.Trees = append(f.Trees, Tree{Root: t.vertices[0], Size: len(t.vertices), Centre: t.centre, Rings: t.Rings})
}

// area returns the part of the plane that a tree takes, with half the clearance on every side.
func (t *treeLayout) area() scene.Rect {
	size := t.bounds.Size().Add(XY(clearance, clearance))
	return scene.Around(t.centre.Add(t.bounds.Centre()), size.Mul(0.5))
}

// avoid moves a tree away from the first that it touches, until it touches none.
func (t *treeLayout) avoid(placed []*treeLayout) {
	const (
		firstStep = 0.1  // in gaps between rings
		growth    = 1.15 // so that even a large tree is left behind in a few steps
	)
	var step Point
	for {
		touched := slices.IndexFunc(placed, t.touches)
		if touched < 0 {
			return
		}
		if step == (Point{}) {
			away := t.area().Centre().Sub(placed[touched].centre)
			step = layout.Polar(firstStep, away.Angle())
		}
		t.centre = t.centre.Add(step)
		step = step.Mul(growth)
	}
}

// touches reports whether two trees come within the clearance of each other.
func (t *treeLayout) touches(other *treeLayout) bool {
	if !t.area().Meets(other.area()) {
		return false
	}
	if len(t.At)*len(other.At) > mostPairs {
		return true
	}
	// Compare each edge ab of one with each edge cd of the other. A root counts as an edge to itself.
	offset := other.centre.Sub(t.centre)
	for i, a := range t.At {
		b := t.At[t.parent[i]]
		for k := range other.At {
			c := other.At[k].Add(offset)
			d := other.At[other.parent[k]].Add(offset)
			if scene.Distance(a, c, d) < clearance || scene.Distance(c, a, b) < clearance || crosses(a, b, c, d) {
				return true
			}
		}
	}
	return false
}

// cell returns the size that a tree takes in a row: its own, and the gap between two rings.
func (t *treeLayout) cell() Point { return t.bounds.Size().Add(XY(1, 1)) }

// pack puts trees in rows, to the right of those that have their place. A lone tree stays at the origin.
func pack(free, anchored []*treeLayout) {
	if len(free) == 1 && len(anchored) == 0 {
		return
	}
	left := 0.0
	for _, tree := range anchored {
		left = math.Max(left, tree.area().Max.X+clearance)
	}
	width := rowWidth(free)
	var corner Point // of the next cell
	rowHeight := 0.0
	for _, tree := range free {
		cell := tree.cell()
		if corner.X+cell.X > width {
			corner = XY(0, corner.Y+rowHeight)
			rowHeight = 0
		}
		tree.centre = corner.Add(XY(left, 0)).Sub(tree.bounds.Min)
		corner.X += cell.X
		rowHeight = math.Max(rowHeight, cell.Y)
	}
}

// rowWidth returns the width at which rows of the trees are, like a screen, wider than they are tall.
func rowWidth(trees []*treeLayout) float64 {
	const widerThanSquare = 1.4
	var surface, widest float64
	for _, tree := range trees {
		cell := tree.cell()
		surface += cell.X * cell.Y
		widest = math.Max(widest, cell.X)
	}
	return math.Max(widest, widerThanSquare*math.Sqrt(surface))
}
