// Package pieces draws a centroid decomposition, whatever is done in each of its pieces.
package pieces

import (
	"math"
	"slices"

	"heartwood/engine"
	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
)

// Method is the engine's name for the method that reports pieces.
const Method = "centroid"

// Observe decomposes some edges, and leaves the pieces in the setting. It runs the centroid method with no
// lengths and no bounds, so that this skips only single vertices and its tables are one cell wide.
func Observe(s *lesson.Setting, edges []engine.Edge) error {
	tree := s.Doc.Tree()
	tree.VertexWeights = nil
	tree.Edges = make([]engine.Edge, len(edges))
	for i, e := range edges {
		tree.Edges[i] = engine.Edge{From: e.From, To: e.To}
	}
	return s.Observe(tree, engine.Problem{Objective: engine.Weight, Algorithm: Method})
}

// A Decomposition is the pieces of a forest, each before those that fall out of it.
type Decomposition struct {
	*lesson.Setting
	Pieces    []step.Piece
	Children  [][]int // by piece
	Level     []int   // by piece, from 0
	FirstStep []int   // by piece; the course fills it in

	roots     []int // the pieces that are whole trees
	removedIn []int // by vertex: the piece whose centroid it is, or never

	centredOn map[int]*picture.Figure
	opened    int
	walk      step.Walk
}

const never = math.MaxInt

// New links the pieces to one another.
func New(s *lesson.Setting, pieces []step.Piece) *Decomposition {
	d := &Decomposition{
		Setting:   s,
		Pieces:    pieces,
		Children:  make([][]int, len(pieces)),
		Level:     levelsOf(pieces),
		FirstStep: make([]int, len(pieces)),
		removedIn: slices.Repeat([]int{never}, len(s.Doc.Vertices)),
		centredOn: map[int]*picture.Figure{},
		opened:    -1,
	}
	for i, p := range pieces {
		if p.Parent < 0 {
			d.roots = append(d.roots, i)
		} else {
			d.Children[p.Parent] = append(d.Children[p.Parent], i)
		}
		if !p.Skipped {
			d.removedIn[p.Centroid] = i
		}
	}
	return d
}

// Open returns a piece in detail. The last one is kept, since a chapter asks for it again and again.
func (d *Decomposition) Open(piece int) step.Walk {
	if d.opened != piece {
		d.opened = piece
		d.walk = d.Pieces[piece].Open()
	}
	return d.walk
}

// LargestChild returns the largest piece that falls out of one, or -1.
func (d *Decomposition) LargestChild(piece int) int {
	largest := -1
	for _, child := range d.Children[piece] {
		if largest < 0 || d.Pieces[child].Vertices > d.Pieces[largest].Vertices {
			largest = child
		}
	}
	return largest
}

// Hung returns a piece hanging from the vertex where its sizes are counted from.
func (d *Decomposition) Hung(piece int) *picture.Figure {
	return d.Whole.Hung(d.Inside(piece), d.Pieces[piece].Start)
}

// Inside tells the vertices that are left when a piece is reached.
func (d *Decomposition) Inside(piece int) func(v int) bool {
	return func(v int) bool { return d.removedIn[v] >= piece }
}

// holds reports whether a piece lies within another, or is that one.
func (d *Decomposition) holds(outer, piece int) bool {
	for piece > outer {
		piece = d.Pieces[piece].Parent
	}
	return piece == outer
}

// fallen returns a piece as it lies when it has just fallen out of its parent.
func (d *Decomposition) fallen(piece int) *picture.Figure {
	p := d.Pieces[piece]
	switch {
	case p.Vertices == len(d.Doc.Vertices):
		return d.Whole
	case p.Parent < 0:
		return d.Whole.Part(p.Start, nil)
	default:
		return d.Centred(p.Parent).Part(p.Start, d.Inside(piece))
	}
}

// mostHung is the largest piece that is drawn downward from its centroid. A larger one has more room in rings.
const mostHung = 20

// Rooted returns a piece laid out from its centroid.
func (d *Decomposition) Rooted(piece int) *picture.Figure {
	if p := d.Pieces[piece]; p.Vertices <= mostHung {
		return d.Whole.Hung(d.Inside(piece), p.Centroid)
	}
	return d.Centred(piece)
}

// parted returns a Rooted piece with its branches moved away from the centroid.
func (d *Decomposition) parted(piece int) *picture.Figure {
	const drop = 0.25
	figure := d.Rooted(piece)
	if d.Pieces[piece].Vertices > mostHung {
		return figure.Burst()
	}
	return figure.Moved(func(v int) picture.Point {
		if v == d.Pieces[piece].Centroid {
			return figure.At[v]
		}
		return figure.At[v].Add(picture.XY(0, drop))
	})
}

// Centred returns a piece laid out around its centroid.
func (d *Decomposition) Centred(piece int) *picture.Figure {
	if figure := d.centredOn[piece]; figure != nil {
		return figure
	}
	figure := d.fallen(piece).Centred(d.Pieces[piece].Centroid, d.Inside(piece))
	// Only the pieces around this one will be needed again soon.
	for other := range d.centredOn {
		if !d.holds(other, piece) {
			delete(d.centredOn, other)
		}
	}
	d.centredOn[piece] = figure
	return figure
}

// CutEarlier marks the centroids as removed that come before a piece's, in marks of the whole tree.
func (d *Decomposition) CutEarlier(marks *picture.Marks, piece int) {
	for v, in := range d.removedIn {
		if in < piece {
			cut(d.Whole, marks, v)
		}
	}
}

func cut(figure *picture.Figure, marks *picture.Marks, v int) {
	marks.Vertices[v] = picture.Removed
	for _, edge := range figure.Incident(v) {
		marks.Edges[edge] = picture.Removed
	}
}
