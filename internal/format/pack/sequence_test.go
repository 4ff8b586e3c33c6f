package pack_test

import (
	"cmp"
	"errors"
	"strings"
	"testing"

	"heartwood/engine"
	"heartwood/internal/format"
	"heartwood/internal/format/pack"
	"heartwood/internal/model/document"
)

func twoRecords(t *testing.T) *document.Document {
	t.Helper()
	in, err := format.Read([]byte(">x\nGATC\n>y\nTN\n"), nil)
	if err != nil {
		t.Fatal(err)
	}
	return in.Document
}

// spell writes the base of each edge, or a dash.
func spell(d *document.Document) string {
	var bases strings.Builder
	for edge := range d.Edges {
		bases.WriteString(cmp.Or(d.Base(edge), "-"))
	}
	return bases.String()
}

func TestBasesOutlastEditsAndPacking(t *testing.T) {
	d := twoRecords(t)
	connect := func(d *document.Document, from, to int) *document.Document {
		next, err := d.Connect(from, to, len(d.Edges))
		if err != nil {
			t.Fatal(err)
		}
		return next
	}
	retyped := d.Tree()
	retyped.Edges = retyped.Edges[1:]
	other := engine.Tree{Names: []string{"x:0", "x:1"}, Edges: d.Edges[:1]}
	cases := map[string]struct {
		doc  *document.Document
		want string
	}{
		"as read":           {d, "GATCTN"},
		"other numbers":     {d.SetNumbers(1, 7, engine.NewDecimal(3, 0)), "GATCTN"},
		"without an edge":   {d.RemoveEdge(1), "GTCTN"},
		"without a vertex":  {d.RemoveVertex(1), "TCTN"},
		"records joined":    {connect(d, 4, 5), "GATCTN-"},
		"a gap bridged":     {connect(d.RemoveVertex(1), 0, 1), "TCTN-"},
		"the end made anew": {connect(d.RemoveVertex(7).AddVertex(), 6, 7), "GATCT-"},
		"retyped":           {d.WithTree(retyped), "ATCTN"},
		"replaced":          {d.WithTree(other), "-"},
	}
	for name, c := range cases {
		back, err := pack.Decode(pack.Encode(c.doc))
		if err != nil {
			t.Fatalf("%s: %v", name, err)
		}
		if spell(c.doc) != c.want || spell(back) != c.want || !back.Equal(c.doc) {
			t.Errorf("%s: got %s, and %s from the link, want %s", name, spell(c.doc), spell(back), c.want)
		}
	}
}

func TestNoTwoVerticesShareAPosition(t *testing.T) {
	d := twoRecords(t).WithVertices(func(vertices []document.Vertex) { vertices[1].ID = 0 })
	if _, err := pack.Decode(pack.Encode(d)); !errors.Is(err, pack.ErrDamaged) {
		t.Errorf("got %v", err)
	}
}
