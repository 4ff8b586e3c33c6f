package lesson

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"heartwood/engine"
	"heartwood/engine/step"
	"heartwood/internal/model/document"
	"heartwood/internal/picture"
	"heartwood/internal/text/words"
	"heartwood/layout"
)

// A binary is the forest with its helper vertices, drawn from left to right. Its document has the
// real vertices and edges first, under their own numbers.
type binary struct {
	*setting
	step.Binary
	figure *picture.Figure
	above  []int // by vertex: the edge to its parent in the figure's document, or -1
}

func newBinary(s *setting) *binary {
	b := &binary{setting: s, Binary: stepsOf[step.Binary](s)[0]}
	d := &document.Document{Vertices: slices.Clone(s.doc.Vertices), Edges: slices.Clone(s.doc.Edges), Problem: s.doc.Problem}
	helpers := map[int]int{}
	for v := len(d.Vertices); v < len(b.Owner); v++ {
		helpers[b.Owner[v]]++
		primes := strings.Repeat("′", helpers[b.Owner[v]])
		if helpers[b.Owner[v]] > 2 {
			primes = "′" + strconv.Itoa(helpers[b.Owner[v]])
		}
		d.Vertices = append(d.Vertices, document.Vertex{ID: -v, Name: words.Shorten(d.Vertices[b.Owner[v]].Name, 12) + primes})
	}
	b.above = slices.Clone(b.Edge)
	for _, v := range b.Order {
		if edge := b.Edge[v]; edge >= 0 {
			d.Edges[edge].From, d.Edges[edge].To = b.Parent[v], v
		} else if b.Parent[v] >= 0 {
			b.above[v], d.Edges = len(d.Edges), append(d.Edges, engine.Edge{From: b.Parent[v], To: v})
		}
	}
	b.figure = sideways(d, b.Order, func(v int) int { return b.Parent[v] })
	b.figure.Owner = b.Owner
	return b
}

// sideways lays out a forest, given in preorder, with its depth across and its leaves one under another.
func sideways(d *document.Document, order []int, parentOf func(v int) int) *picture.Figure {
	place, parents := make([]int, len(d.Vertices)), make([]int, len(order)+1)
	for i, v := range order {
		if place[v] = i + 1; parentOf(v) >= 0 {
			parents[i+1] = place[parentOf(v)]
		}
	}
	layered, at := layout.Layered(parents), make([]picture.Point, len(d.Vertices))
	var extent picture.Point
	for _, p := range layered {
		extent = picture.XY(math.Max(extent.X, p.Y-1), math.Max(extent.Y, p.X))
	}
	rowHeight := math.Min(0.62, math.Max(extent.X, 4)/1.9/math.Max(extent.Y, 1))
	for _, v := range order {
		at[v] = picture.XY(layered[place[v]].Y, layered[place[v]].X*rowHeight)
	}
	return picture.Placed(d, order, at)
}

func (b *binary) name(v int) string { return nameIn(b.figure.Doc, v) }

// opening adds the chapter in which the tree becomes binary. The pseudocode's first line is about that.
func (b *binary) opening(a *agenda) {
	a.chapter("A binary tree")
	a.add("hang", b.hangFrame)
	if len(b.Owner) > len(b.doc.Vertices) {
		a.add("helpers", b.helperFrame)
	}
}

func (b *binary) hangFrame() *Frame {
	order := slices.DeleteFunc(slices.Clone(b.Order), func(v int) bool { return b.Owner[v] != v })
	figure := sideways(b.doc, order, func(v int) int {
		if b.Parent[v] < 0 {
			return -1
		}
		return b.Owner[b.Parent[v]]
	})
	f := &Frame{Title: "Hanging the tree from a leaf", Figure: figure, Marks: figure.NewMarks(picture.Plain)}
	f.Marks.Vertices[b.Order[0]] = picture.Root
	f.Text = say("The leaf {} becomes the root, and each vertex has its children to its right. ", b.name(b.Order[0]))
	var crowded []string
	for _, owner := range b.Owner[len(b.doc.Vertices):] {
		if f.Marks.Vertices[owner] != picture.Active {
			f.Marks.Vertices[owner], crowded = picture.Active, append(crowded, b.name(owner))
		}
	}
	if crowded == nil {
		f.Text = f.Text.And(say("None has more than two, which is what the method needs."))
	} else {
		f.Text = f.Text.And(say("The method allows two at most, and there are more at {}.", words.List(crowded, 4)))
	}
	return f
}

func (b *binary) frameOf(title string, line int, tone picture.Tone) *Frame {
	return &Frame{Title: title, Line: line, Figure: b.figure, Marks: b.figure.NewMarks(tone)}
}

func (b *binary) helperFrame() *Frame {
	f, first := b.frameOf("Helpers share out the children", 0, picture.Plain), len(b.doc.Vertices)
	for v := first; v < len(b.Owner); v++ {
		f.Marks.Vertices[v], f.Marks.Edges[b.above[v]] = picture.Active, picture.Active
	}
	f.Text = say("We add {}, such as {} for {}. A helper's dashed edge has no weight and no length, so every <> is worth what it was.",
		words.Count(len(b.Owner)-first, "helper"), b.name(first), b.name(b.Owner[first]), b.doc.Problem.WithDefaults().Shape)
	return f
}

// below lists a vertex and all that hang from it.
func (b *binary) below(top int) []int {
	vertices := []int{top}
	for i := 0; i < len(vertices); i++ {
		vertices = append(vertices, b.children(vertices[i])...)
	}
	return vertices
}

func (b *binary) children(v int) []int {
	return slices.DeleteFunc([]int{b.Children[v][0], b.Children[v][1]}, func(child int) bool { return child < 0 })
}

// tint gives some vertices a tone, and returns the edges among them, which get it too.
func (b *binary) tint(f *Frame, tone picture.Tone, vertices []int) (edges []int) {
	within := make([]bool, len(b.Owner))
	for _, v := range vertices {
		within[v], f.Marks.Vertices[v] = true, tone
	}
	for _, v := range vertices {
		if b.Parent[v] >= 0 && within[b.Parent[v]] {
			f.Marks.Edges[b.above[v]], edges = tone, append(edges, b.above[v])
		}
	}
	return edges
}

// withHelpers adds the helper edges that join some real edges to their top vertex.
func (b *binary) withHelpers(top int, own []int) []int {
	edges, taken := slices.Clone(own), map[int]bool{}
	for _, edge := range own {
		for v := b.figure.Doc.Edges[edge].From; v != top && b.Owner[v] != v && !taken[v]; v = b.Parent[v] {
			edges, taken[v] = append(edges, b.above[v]), true
		}
	}
	return edges
}
