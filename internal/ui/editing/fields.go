package editing

import (
	"cmp"
	"fmt"
	"strings"

	"heartwood/internal/model/document"
	"heartwood/internal/picture"
	"heartwood/internal/text/words"
)

// While a name or a label is edited in place, two fields stand where it was.
const (
	nameField   = 0
	WeightField = 0
	LengthField = 1

	vertexWeightField = 1
)

var fieldOf = map[document.NumberKind]int{
	document.EdgeWeight:   WeightField,
	document.EdgeLength:   LengthField,
	document.VertexWeight: vertexWeightField,
}

// Fields returns the values that the fields open with, or nil if nothing is being edited in place.
func (e *Editor) Fields() []string {
	d := e.Document()
	target := e.Selection.InPlace()
	switch target.Role {
	case picture.VertexRole:
		vertex := d.Vertices[target.A]
		if vertex.Weight == 0 {
			return []string{vertex.Name, ""}
		}
		return []string{vertex.Name, words.Exact(vertex.Weight)}
	case picture.EdgeRole:
		edge := d.Edges[target.A]
		return []string{words.Exact(edge.Weight), edge.Length.String()}
	}
	return nil
}

// A Revision is the document as the fields would have it.
type Revision struct {
	Document *document.Document
	Note     string // for the user, if a value was not taken as it was typed
}

// ReadFields works out what the fields' values would make of the document, and changes nothing.
// With an error comes the index of the value that is bad.
func (e *Editor) ReadFields(values ...string) (r Revision, bad int, err error) {
	d := e.Document()
	target := e.Selection.InPlace()
	switch target.Role {
	case picture.VertexRole:
		return readVertex(d, target.A, values)
	case picture.EdgeRole:
		return readNumbers(d, target.A, values)
	}
	return Revision{Document: d}, 0, nil
}

func readVertex(d *document.Document, v int, values []string) (r Revision, bad int, err error) {
	d, err = d.Rename(v, values[nameField])
	if err != nil || len(values) <= vertexWeightField {
		return Revision{Document: d}, nameField, err
	}
	weight, err := document.ParseWeight(cmp.Or(strings.TrimSpace(values[vertexWeightField]), "0"))
	if err != nil {
		return Revision{}, vertexWeightField, fmt.Errorf("the weight: %w", err)
	}
	if weight != d.Vertices[v].Weight {
		d = d.SetVertexWeight(v, weight)
	}
	return Revision{Document: d}, 0, nil
}

func readNumbers(d *document.Document, edge int, values []string) (r Revision, bad int, err error) {
	values = Divided(values)
	weight, err := document.ParseWeight(values[WeightField])
	if err != nil {
		return Revision{}, WeightField, fmt.Errorf("the weight: %w", err)
	}
	length, rounded, err := document.ParseLength(values[LengthField])
	if err != nil {
		return Revision{}, LengthField, fmt.Errorf("the length: %w", err)
	}
	r.Document = d.SetNumbers(edge, weight, length)
	if rounded {
		r.Note = fmt.Sprintf("The length was rounded to %v.", length)
	}
	return r, 0, nil
}

// Divided takes a value such as 7/2, in either of an edge's fields, for the weight and the length.
// If nothing follows the stroke yet, the length stays.
func Divided(values []string) []string {
	for _, value := range values {
		weight, length, hasStroke := strings.Cut(value, "/")
		if !hasStroke {
			continue
		}
		if strings.TrimSpace(weight) == "" {
			weight, _, _ = strings.Cut(values[WeightField], "/")
		}
		if strings.TrimSpace(length) == "" {
			length, _, _ = strings.Cut(values[LengthField], "/")
		}
		return []string{strings.TrimSpace(weight), strings.TrimSpace(length)}
	}
	return values
}
