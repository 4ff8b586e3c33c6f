package editing

import (
	"slices"
	"strings"

	"heartwood/internal/model/document"
	"heartwood/internal/picture"
	"heartwood/internal/text/words"
	"heartwood/scene"
)

// Vertex returns the key of a vertex.
func Vertex(v int) scene.Key { return scene.Key{Role: picture.VertexRole, A: v} }

// Edge returns the key of an edge.
func Edge(edge int) scene.Key { return scene.Key{Role: picture.EdgeRole, A: edge} }

// A Selection is all that the user has singled out in the tree. In each of its keys, the zero Key means nothing.
type Selection struct {
	target     scene.Key
	inPlace    scene.Key
	firstField int // the one that is selected when the fields open
	edgeStart  scene.Key
	refused    *Refusal
	sought     string // what was last looked for
}

// Target returns the selected vertex or edge.
func (s *Selection) Target() scene.Key { return s.target }

// Vertex returns the selected vertex, and whether it is a vertex that is selected.
func (s *Selection) Vertex() (v int, ok bool) { return s.target.A, s.target.Role == picture.VertexRole }

// Select selects a vertex or an edge.
func (s *Selection) Select(target scene.Key) { s.target = target }

// InPlace returns the vertex or edge that is being edited in place.
func (s *Selection) InPlace() scene.Key { return s.inPlace }

// EditInPlace opens the fields on what is selected.
func (s *Selection) EditInPlace() {
	s.inPlace = s.target
	s.firstField = 0
}

// OwnerOf returns the key of the edge or the vertex that has a number.
func OwnerOf(n document.Number) scene.Key {
	if n.Kind == document.VertexWeight {
		return Vertex(n.Of)
	}
	return Edge(n.Of)
}

// EditNumber selects the owner of a number, and opens the fields on that number.
func (s *Selection) EditNumber(n document.Number) {
	s.target = OwnerOf(n)
	s.inPlace = s.target
	s.firstField = fieldOf[n.Kind]
}

// FirstField returns the field that is selected when they open.
func (s *Selection) FirstField() int { return s.firstField }

// NumberIn returns the number that one of the open fields holds, and whether it holds one.
func (s *Selection) NumberIn(field int) (n document.Number, holdsNumber bool) {
	for kind, its := range fieldOf {
		n = document.Number{Kind: kind, Of: s.inPlace.A}
		if its == field && OwnerOf(n) == s.inPlace {
			return n, true
		}
	}
	return n, false
}

// Edge returns the selected edge, and whether it is an edge that is selected.
func (s *Selection) Edge() (edge int, ok bool) { return s.target.A, s.target.Role == picture.EdgeRole }

// CloseFields ends editing in place, and keeps nothing that was typed.
func (s *Selection) CloseFields() { s.inPlace = scene.Key{} }

// StartEdge has the keys start an edge at the selected vertex.
func (s *Selection) StartEdge() { s.edgeStart = s.target }

// TakeEdgeStart returns the vertex at which the keys have started an edge, and forgets it.
func (s *Selection) TakeEdgeStart() scene.Key {
	start := s.edgeStart
	s.edgeStart = scene.Key{}
	return start
}

// Refused returns the edge that has just been refused, or nil.
func (s *Selection) Refused() *Refusal { return s.refused }

// ForgetRefusal stops showing the refused edge.
func (s *Selection) ForgetRefusal() { s.refused = nil }

// Clear leaves nothing singled out.
func (s *Selection) Clear() { *s = Selection{sought: s.sought} }

// Find selects the next vertex whose name holds some text, and returns which of how many it is, counting from 1.
// Case does not count, an underscore is a space, and a name that is the text comes first.
func (s *Selection) Find(d *document.Document, text string) (nth, matches int) {
	wanted := fold(strings.TrimSpace(text))
	var found []int
	for v, vertex := range d.Vertices {
		name := fold(vertex.Name)
		if name == wanted {
			found = slices.Insert(found, 0, v)
		} else if wanted != "" && strings.Contains(name, wanted) {
			found = append(found, v)
		}
	}
	if found == nil {
		return 0, 0
	}
	next := 0
	if v, ok := s.Vertex(); ok && s.sought == wanted {
		next = (slices.Index(found, v) + 1) % len(found)
	}
	s.sought = wanted
	s.target = Vertex(found[next])
	return next + 1, len(found)
}

func fold(name string) string { return strings.ToLower(strings.ReplaceAll(name, "_", " ")) }

// Describe cuts names to these lengths.
const (
	longestVertexName = 24
	longestEndName    = 16
)

// Describe names a vertex or an edge in a few letters.
func Describe(d *document.Document, target scene.Key) string {
	if target.Role == picture.VertexRole {
		return words.Shorten(d.Vertices[target.A].Name, longestVertexName)
	}
	edge := d.Edges[target.A]
	from := words.Shorten(d.Vertices[edge.From].Name, longestEndName)
	to := words.Shorten(d.Vertices[edge.To].Name, longestEndName)
	return from + "–" + to
}
