package cover

import (
	"slices"
	"strings"

	"heartwood/engine"
	"heartwood/internal/model/reduction"
	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
	"heartwood/scene"
)

// The graph's vertices are the hub and its twin, the sets, the elements, and the elements' twins.

func vertexOf(set int) int { return reduction.FirstSet + set }

func verticesOf(sets []int) (vertices []int) {
	for _, set := range sets {
		vertices = append(vertices, vertexOf(set))
	}
	return vertices
}

func (t *teacher) everySet() (sets []int) {
	for set := range t.cover.Sets {
		sets = append(sets, set)
	}
	return sets
}

func (t *teacher) edgesWhere(passes func(engine.Edge) bool) (edges []int) {
	for edge, e := range t.Doc.Edges {
		if passes(e) {
			edges = append(edges, edge)
		}
	}
	return edges
}

// heavyEdges lists the hub's, and then one for each element.
func (t *teacher) heavyEdges() []int {
	return t.edgesWhere(func(e engine.Edge) bool { return e.Weight > 1 })
}

func (t *teacher) lightEdges() []int {
	return t.edgesWhere(func(e engine.Edge) bool { return e.Weight == 1 })
}

// edgesFrom lists the edges that lead from a vertex to the next column.
func (t *teacher) edgesFrom(v int) []int {
	return t.edgesWhere(func(e engine.Edge) bool { return e.From == v })
}

func (t *teacher) edgeBetween(from, to int) int {
	return slices.IndexFunc(t.Doc.Edges, func(e engine.Edge) bool { return e.From == from && e.To == to })
}

// holders returns those of some sets that hold an element.
func (t *teacher) holders(element int, sets []int) []int {
	lacks := func(set int) bool { return !slices.Contains(t.cover.Sets[set].Members, element) }
	return slices.DeleteFunc(slices.Clone(sets), lacks)
}

// route returns the two edges that lead from the hub through a set to an element.
func (t *teacher) route(set, element int) []int {
	return []int{t.edgeBetween(reduction.Hub, vertexOf(set)), t.edgeBetween(vertexOf(set), t.cover.Element(element))}
}

// A cycle is two routes to one element.
type cycle struct {
	element       int
	first, second []int
}

// shared returns the cycle at the first element that two sets share, or nil if the graph is a tree.
func (t *teacher) shared() *cycle {
	for element := range t.cover.Elements {
		if sets := t.holders(element, t.everySet()); len(sets) > 1 {
			return &cycle{element: element, first: t.route(sets[0], element), second: t.route(sets[1], element)}
		}
	}
	return nil
}

func (t *teacher) members(set int) []string { return t.cover.MembersOf(t.cover.Sets[set]) }

func (t *teacher) listMembers(set int) string {
	const mostListed = 10
	if len(t.members(set)) == 0 {
		return "nothing"
	}
	return words.List(t.members(set), mostListed)
}

// listVertices names some vertices, each as a term.
func (t *teacher) listVertices(vertices []int) prose.Text {
	var names []prose.Span
	for _, v := range vertices {
		names = append(names, t.Vertex(v))
	}
	return prose.List(names)
}

// standFor returns words that stand for some vertices.
func standFor(text string, vertices ...int) prose.Span {
	return lesson.Term(text, lesson.Referent{Vertices: vertices})
}

// A progress is how much of the graph is built. The elements always are.
type progress struct {
	sets int
	hub  bool
}

func (t *teacher) complete() progress { return progress{sets: len(t.cover.Sets), hub: true} }

// figure returns the part of the graph that is built.
func (t *teacher) figure(built progress) *picture.Figure {
	missing := func(v int) bool {
		if v < reduction.FirstSet {
			return !built.hub
		}
		return vertexOf(built.sets) <= v && v < t.cover.Element(0)
	}
	figure := t.Whole.Moved(func(v int) picture.Point { return t.Whole.At[v] })
	figure.Vertices = slices.DeleteFunc(slices.Clone(figure.Vertices), missing)
	figure.Edges = slices.DeleteFunc(slices.Clone(figure.Edges), func(edge int) bool {
		return missing(t.Doc.Edges[edge].From) || missing(t.Doc.Edges[edge].To)
	})
	figure.Unlabelled = func(edge int) bool { return t.Doc.Edges[edge].Weight == 1 }
	return figure
}

// newFrame starts a frame with the graph as far as it is built, and a card for each set.
func (t *teacher) newFrame(title string, line int, built progress) *lesson.Frame {
	const longestText = 20
	list := picture.List{Label: "the sets", Pointer: -1}
	for set := range t.cover.Sets {
		text := words.Shorten(strings.Join(t.members(set), ","), longestText)
		list.Cards = append(list.Cards, picture.Card{Vertex: vertexOf(set), Name: t.Name(vertexOf(set)), Text: text})
	}
	f := lesson.NewFrame(title, line, t.figure(built), picture.Plain)
	f.Board = &picture.Lists{Rows: []picture.List{list}}
	f.Explain = func(target scene.Key) *lesson.Pointing {
		set := target.A - reduction.FirstSet
		if target.Role != picture.ArmRole && target.Role != picture.VertexRole || set < 0 || set >= built.sets {
			return nil
		}
		return &lesson.Pointing{
			Edges:   t.edgesFrom(target.A),
			Targets: []scene.Key{{Role: picture.ArmRole, A: target.A}},
			Text:    prose.Say("The set {} holds {}.", t.Name(target.A), t.listMembers(set)),
		}
	}
	return f
}

// light gives a tone to the vertices and the cards of some sets.
func light(f *lesson.Frame, tone picture.Tone, sets ...int) {
	cards := f.Board.(*picture.Lists).Rows[0].Cards
	for _, set := range sets {
		cards[set].Tone = tone
		f.Marks.Vertices[vertexOf(set)] = tone
	}
}

// workOut adds a line of arithmetic under a frame's cards, and returns words that stand for it.
func workOut(f *lesson.Frame, label string, tone picture.Tone, pattern string, values ...any) prose.Span {
	board := f.Board.(*picture.Lists)
	if board.Working == nil {
		board.Working = &picture.Working{}
	}
	board.Working.Add(label, prose.Say(pattern, values...).String(), tone)
	return lesson.Shape(label, tone, picture.LineRole, len(board.Working.Lines)-1)
}
