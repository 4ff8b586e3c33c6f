// Package examples writes documents briefly, and holds the small trees of the Examples menu.
package examples

import (
	"strings"

	"heartwood/engine"
	"heartwood/internal/format/textpanel"
	"heartwood/internal/model/document"
)

// An Example is a small document that makes one point.
type Example struct {
	Title, Caption string

	Options string // name=value, with spaces between
	Edges   string // lines of the text panel, with commas between
	Columns int    // unless it is 0, the vertices a, b, c… are pinned in rows of this many

	// Build makes a document that is not written out as Edges. It may be nil.
	Build func() (*document.Document, error)
}

// Document returns the example as a document.
func (e Example) Document() *document.Document {
	build := e.Build
	if build == nil {
		build = e.parse
	}
	d, err := build()
	if err != nil {
		panic("the example " + e.Title + " is wrong: " + err.Error())
	}
	return d
}

func (e Example) parse() (*document.Document, error) {
	tree, _, err := textpanel.Read(strings.ReplaceAll(e.Edges, ", ", "\n"), engine.Search)
	if err != nil {
		return nil, err
	}
	d := document.New(tree).WithCaption(e.Caption)
	if e.Columns > 0 {
		pinInRows(d.Vertices, e.Columns)
	}
	var options []document.Option
	for option := range strings.FieldsSeq(e.Options) {
		name, value, _ := strings.Cut(option, "=")
		options = append(options, document.Option{Name: name, Value: value})
	}
	d.Problem, _, err = document.SetOptions(d.Problem, options...)
	return d, err
}

func pinInRows(vertices []document.Vertex, columns int) {
	const columnGap, rowGap = 150, 130 // in a Spot's units
	for v, vertex := range vertices {
		place := int(vertex.Name[0] - 'a')
		vertices[v].Pin = &document.Spot{X: columnGap * (place % columns), Y: rowGap * (place / columns)}
	}
}
