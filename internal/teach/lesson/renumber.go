package lesson

import (
	"slices"

	"heartwood/internal/model/document"
)

// A Meaning says what a number of a moment stands for.
type Meaning int

// The meanings.
const (
	OfVertex Meaning = iota // helpers are numbered after the real vertices
	OfEdge
	OfCount // such as a level or a length, which an edit does not renumber
)

// Renumber returns what a moment of a lesson on one document is called after an edit, and whether the vertices
// and edges that it names are still there.
func (c *Course) Renumber(m document.Moment, before, after *document.Document) (document.Moment, bool) {
	meanings := c.Meanings[m.Event]
	if meanings == nil {
		meanings = []Meaning{OfVertex}
	}
	m.At = slices.Clone(m.At)
	for i, number := range m.At {
		switch meanings[min(i, len(meanings)-1)] {
		case OfVertex:
			m.At[i] = sameVertex(before, after, number)
		case OfEdge:
			m.At[i] = sameEdge(before, after, number)
		case OfCount:
			continue
		}
		if m.At[i] == gone {
			return m, false
		}
	}
	return m, true
}

const gone = -1

func sameVertex(before, after *document.Document, v int) int {
	if v >= len(before.Vertices) {
		return v - len(before.Vertices) + len(after.Vertices)
	}
	id := before.Vertices[v].ID
	return slices.IndexFunc(after.Vertices, func(vertex document.Vertex) bool { return vertex.ID == id })
}

func sameEdge(before, after *document.Document, edge int) int {
	from := sameVertex(before, after, before.Edges[edge].From)
	to := sameVertex(before, after, before.Edges[edge].To)
	for i, e := range after.Edges {
		if e.From == from && e.To == to || e.From == to && e.To == from {
			return i
		}
	}
	return gone
}
