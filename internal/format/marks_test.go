package format_test

import (
	"testing"

	"pgregory.net/rapid"

	"heartwood/internal/format"
	"heartwood/internal/format/internal/formattest"
	"heartwood/internal/model/document"
)

func TestJSONAndDOTReadBackWholeAndWithoutANote(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		d := formattest.DrawDocument(t)
		for v := range d.Vertices {
			if rapid.Bool().Draw(t, "is described") {
				d.Vertices[v].Weight = rapid.Float64Range(-1e100, 1e100).Draw(t, "weight")
				d.Vertices[v].Site = &document.Site{X: rapid.Float64().Draw(t, "x"), Y: rapid.Float64().Draw(t, "y")}
				d.Vertices[v].IsRoot = rapid.Bool().Draw(t, "is a root")
			}
		}
		d.Geographic = rapid.Bool().Draw(t, "is geographic")
		for _, extension := range []string{"json", "dot"} {
			text := format.Writers[extension](d, nil)
			in, err := format.Read([]byte(text), nil)
			if err != nil {
				t.Fatalf("%v\n%s", err, text)
			}
			if !in.Document.WithProblem(d.Problem).WithView(d.View).Equal(d) || len(in.Notes) > 0 {
				t.Fatalf("%s, with the notes %q, from\n%s", formattest.Places(in.Document), in.Notes, text)
			}
		}
	})
}
