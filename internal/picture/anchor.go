package picture

import (
	"math"

	"heartwood/internal/model/document"
	"heartwood/layout"
)

// An edit should move the picture as little as it can, and a link should show the same picture.
// So after each edit the document records where its trees stand, in whole numbers.

const (
	spotsPerRing = 100
	furthestSpot = 1e9 // fits in 32 bits
)

// Spot rounds a point of a figure for keeping in a document.
func Spot(p Point) document.Spot {
	round := func(x float64) int {
		within := math.Max(-furthestSpot, math.Min(furthestSpot, x*spotsPerRing))
		return int(math.Round(within))
	}
	return document.Spot{X: round(p.X), Y: round(p.Y)}
}

// pointOf is the inverse of Spot.
func pointOf(s document.Spot) Point { return XY(float64(s.X), float64(s.Y)).Mul(1.0 / spotsPerRing) }

func radians(degrees int) float64 { return float64(degrees) * math.Pi / 180 }

func degrees(radians float64) int { return int(math.Round(radians * 180 / math.Pi)) }

// Anchor returns an edited document with hubs and seats that keep each tree where the figure has it.
// A vertex that is new is taken to have been dropped at the given point, if there is one.
func (f *Figure) Anchor(d *document.Document, dropped *Point) *document.Document {
	if f.look != nil {
		// The other views need no anchors, and those of the rings must not go stale.
		return Arrange(f.Doc.WithView(document.Rings)).Anchor(d, nil)
	}
	a := newAnchoring(f, d, dropped)
	trees := a.after.components()
	return d.WithVertices(func(vertices []document.Vertex) {
		for _, tree := range trees {
			hadHub := false
			for _, v := range tree.vertices {
				hadHub = hadHub || vertices[v].Hub != nil
				vertices[v].Hub = nil
				vertices[v].Seat = nil
			}
			root, at, pull := a.chooseRoot(tree)
			leftToPacking := len(trees) > mostHubs && !hadHub && pull != droppedPull
			if pull == noPull || leftToPacking {
				continue
			}
			rooted := a.after.rootAt(root, nil)
			vertices[root].Hub = &document.Hub{At: Spot(at), Turn: a.bestTurn(rooted, at)}
			seat(vertices, rooted, a.seats(rooted, at))
		}
	})
}

// An anchoring compares a document after an edit with the figure from before it.
type anchoring struct {
	before     *Figure
	after      *Figure      // without places
	vertexByID map[int]int  // of the figure before
	treeByID   map[int]Tree // likewise, by the ID of its root
	dropped    *Point
}

// A vertex's pull is how much its place counts when its tree is turned.
const (
	noPull      = 0 // it is new, and has no place
	stayingPull = 1
	droppedPull = 2
)

func newAnchoring(before *Figure, d *document.Document, dropped *Point) *anchoring {
	a := &anchoring{
		before:     before,
		after:      spanningForest(d, nil),
		vertexByID: make(map[int]int, len(before.Doc.Vertices)),
		treeByID:   map[int]Tree{},
		dropped:    dropped,
	}
	for v, vertex := range before.Doc.Vertices {
		a.vertexByID[vertex.ID] = v
	}
	for _, tree := range before.Trees {
		a.treeByID[before.Doc.Vertices[tree.Root].ID] = tree
	}
	return a
}

// place returns where the user expects a vertex of the edited document.
func (a *anchoring) place(v int) (at Point, pull float64) {
	if old, stays := a.vertexByID[a.after.Doc.Vertices[v].ID]; stays {
		return a.before.At[old], stayingPull
	}
	if a.dropped != nil {
		return *a.dropped, droppedPull
	}
	return Point{}, noPull
}

// chooseRoot returns the vertex to draw a tree around, and its place. Of those that were roots
// before, it is the one whose tree was largest. If there is none, it is the centre.
func (a *anchoring) chooseRoot(tree rootedTree) (root int, at Point, pull float64) {
	var largest Tree
	for _, v := range tree.vertices {
		if old := a.treeByID[a.after.Doc.Vertices[v].ID]; old.Size > largest.Size {
			largest = old
			root = v
		}
	}
	if largest.Size > 0 {
		return root, largest.Centre, stayingPull
	}
	root = a.after.centre(tree)
	at, pull = a.place(root)
	return root, at, pull
}

// bestTurn returns the turn about its root, in degrees, that moves a tree's vertices least.
func (a *anchoring) bestTurn(tree rootedTree, centre Point) int {
	drawing := layout.Radial(tree.parent)
	var best Point
	for i, v := range tree.vertices {
		if a.after.isPinned(v) {
			continue
		}
		expected, pull := a.place(v)
		best = best.Add(rotation(drawing.At[i], expected.Sub(centre)).Mul(pull))
	}
	return degrees(best.Angle())
}

// Place returns where in the document's list a new edge belongs that leaves v in a direction,
// so that the edges at v stay clockwise. Of the places that do, it is the last.
func (f *Figure) Place(v int, direction Point) int {
	const fullTurn = 2 * math.Pi
	following := 0 // the edge that comes next clockwise
	least := math.Inf(1)
	for i, edge := range f.Incident(v) {
		along := f.At[f.Doc.Across(edge, v)].Sub(f.At[v])
		clockwise := math.Mod(rotation(direction, along).Angle()+fullTurn, fullTurn)
		if clockwise < least {
			following = i
			least = clockwise
		}
	}
	if following == 0 {
		return len(f.Doc.Edges) // around a vertex, before the first is also after the last
	}
	return f.Incident(v)[following]
}
