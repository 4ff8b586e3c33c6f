package cover

import (
	"slices"
	"strings"

	"heartwood/internal/model/reduction"
	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
	"heartwood/scene"
)

// The graph's vertices are the hub and its twin, the sets, the elements, and the elements' twins.

func vertexOf(set int) int { return reduction.FirstSet + set }

func (t *teacher) heavy(edge int) bool { return t.Doc.Edges[edge].Weight > 1 }

func (t *teacher) edgesOf(set int) (edges []int) {
	for edge, e := range t.Doc.Edges {
		if e.From == vertexOf(set) {
			edges = append(edges, edge)
		}
	}
	return edges
}

func (t *teacher) members(set int) []string { return t.cover.MembersOf(t.cover.Sets[set]) }

func (t *teacher) listMembers(set int) string {
	const mostListed = 10
	return words.List(t.members(set), mostListed)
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
	figure.Unlabelled = func(edge int) bool { return !t.heavy(edge) }
	return figure
}

// newFrame starts a frame with the graph as far as it is built, and a card for each set.
func (t *teacher) newFrame(title string, line int, built progress) *lesson.Frame {
	const longestText = 20
	list := picture.List{Label: "the sets", Pointer: -1}
	for set := range t.cover.Sets {
		text := words.Shorten(strings.Join(t.members(set), " "), longestText)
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
			Edges:   t.edgesOf(set),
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
