// Package binary draws a forest that helper vertices have made binary, for the courses whose methods
// begin with that.
package binary

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"heartwood/engine"
	"heartwood/engine/step"
	"heartwood/internal/model/document"
	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
	"heartwood/layout"
)

// A Forest is the document's forest with its helpers, drawn from its roots on.
type Forest struct {
	*lesson.Setting
	step.Binary

	// Figure has a document of its own, with the real vertices and edges first, under their own numbers.
	Figure *picture.Figure
	Above  []int // by vertex: the edge to its parent in that document, or -1
	// Reason says why the method wants two children at most, in a short clause that starts a sentence.
	Reason string

	direction Direction
}

// A Direction is the way in which a forest is drawn from its roots.
type Direction int

// The directions. A deep forest has more room across.
const (
	Downward Direction = iota
	Rightward
)

// New draws the binary forest that the solver has reported.
func New(s *lesson.Setting, direction Direction) *Forest {
	b := &Forest{Setting: s, Binary: lesson.StepsOf[step.Binary](s)[0], direction: direction}
	b.Reason = "Forks must be two-way"
	d := &document.Document{
		Vertices: slices.Concat(s.Doc.Vertices, b.helpers()),
		Edges:    slices.Clone(s.Doc.Edges),
		Problem:  s.Doc.Problem,
	}
	b.Above = slices.Clone(b.Edge)
	for _, v := range b.Order {
		parent := b.Parent[v]
		if edge := b.Edge[v]; edge >= 0 {
			d.Edges[edge].From, d.Edges[edge].To = parent, v
		} else if parent >= 0 {
			b.Above[v] = len(d.Edges)
			d.Edges = append(d.Edges, engine.Edge{From: parent, To: v})
		}
	}
	b.Figure = b.arrange(d, b.Order, func(v int) int { return b.Parent[v] })
	b.Figure.Owner = b.Owner
	return b
}

// helpers names the helpers of a vertex b as b′, b′′, b′3 and so on.
func (b *Forest) helpers() (helpers []document.Vertex) {
	const longestOwner, mostPrimes = 12, 2
	count := map[int]int{}
	for v := len(b.Doc.Vertices); v < len(b.Owner); v++ {
		owner := b.Owner[v]
		count[owner]++
		primes := "′" + strconv.Itoa(count[owner])
		if count[owner] <= mostPrimes {
			primes = strings.Repeat("′", count[owner])
		}
		name := words.Shorten(b.Doc.Vertices[owner].Name, longestOwner) + primes
		helpers = append(helpers, document.Vertex{ID: -v, Name: name})
	}
	return helpers
}

// arrange lays out a forest that is given in preorder.
func (b *Forest) arrange(d *document.Document, order []int, parentOf func(v int) int) *picture.Figure {
	figure := sideways(d, order, parentOf)
	if b.direction == Rightward {
		return figure
	}
	roots := slices.DeleteFunc(slices.Clone(order), func(v int) bool { return parentOf(v) >= 0 })
	return figure.Hung(nil, roots...)
}

// Vertex returns the name of a vertex or a helper, as a term.
func (b *Forest) Vertex(v int) prose.Span { return lesson.VertexIn(b.Figure.Doc, v) }

// Sizes of a sideways drawing, in the distance from one depth to the next.
const (
	tallestRow = 0.62
	leastWidth = 4
	aspect     = 1.9 // its width for each unit of its height
)

// sideways lays out a forest, given in preorder, with its depth across and its leaves one under another.
func sideways(d *document.Document, order []int, parentOf func(v int) int) *picture.Figure {
	// The layout wants one tree, so place 0 is a root above all roots.
	place := make([]int, len(d.Vertices))
	parents := make([]int, len(order)+1)
	for i, v := range order {
		place[v] = i + 1
		if parent := parentOf(v); parent >= 0 {
			parents[i+1] = place[parent]
		}
	}
	layered := layout.Layered(parents)
	var depth, rows float64
	for _, p := range layered {
		depth = math.Max(depth, p.Y-1)
		rows = math.Max(rows, p.X)
	}
	rowHeight := math.Min(tallestRow, math.Max(depth, leastWidth)/aspect/math.Max(rows, 1))
	at := make([]picture.Point, len(d.Vertices))
	for _, v := range order {
		p := layered[place[v]]
		at[v] = picture.XY(p.Y, p.X*rowHeight)
	}
	return picture.Placed(d, order, at)
}

// Name returns the name of a vertex or a helper.
func (b *Forest) Name(v int) string { return lesson.NameIn(b.Figure.Doc, v) }

// ChildrenOf lists the children that a vertex has.
func (b *Forest) ChildrenOf(v int) []int {
	children := b.Children[v]
	return slices.DeleteFunc(children[:], func(child int) bool { return child < 0 })
}

// Below lists a vertex and all that hang from it.
func (b *Forest) Below(top int) []int {
	vertices := []int{top}
	for i := 0; i < len(vertices); i++ {
		vertices = append(vertices, b.ChildrenOf(vertices[i])...)
	}
	return vertices
}

// EdgesAmong lists the figure's edges that have both ends among some vertices.
func (b *Forest) EdgesAmong(vertices []int) (edges []int) {
	within := make([]bool, len(b.Owner))
	for _, v := range vertices {
		within[v] = true
	}
	for _, v := range vertices {
		if parent := b.Parent[v]; parent >= 0 && within[parent] {
			edges = append(edges, b.Above[v])
		}
	}
	return edges
}

// Tint gives a tone to some vertices and the edges among them.
func (b *Forest) Tint(f *lesson.Frame, tone picture.Tone, vertices []int) {
	for _, v := range vertices {
		f.Marks.Vertices[v] = tone
	}
	for _, edge := range b.EdgesAmong(vertices) {
		f.Marks.Edges[edge] = tone
	}
}

// WithHelpers adds the helper edges that join some real edges to their top vertex.
func (b *Forest) WithHelpers(top int, own []int) []int {
	edges := slices.Clone(own)
	taken := map[int]bool{}
	for _, edge := range own {
		for v := b.Figure.Doc.Edges[edge].From; v != top && b.isHelper(v) && !taken[v]; v = b.Parent[v] {
			edges = append(edges, b.Above[v])
			taken[v] = true
		}
	}
	return edges
}

func (b *Forest) isHelper(v int) bool { return b.Owner[v] != v }
