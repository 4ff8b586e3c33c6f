package format_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"heartwood/internal/format"
	"heartwood/internal/format/link"
	"heartwood/internal/format/textpanel"
	"heartwood/internal/model/document"
)

const (
	feeder = "Name,Bus1,Bus2,Length\nL1,1,2,5\nL2,2,3,4\nL3,2,4,1\n"
	loads  = "# Loads,,,\nName,phases,Bus,kW\nA,1,3,0.1\nB,1,4,2\nC,1,3,0.2\n"
	places = "bus;X (m);Y (m)\n1;0,5;7\n2;1,25;8\n"

	weighed = "1 2 0 5\n2 3 0 4\n2 4 0 1\n3 = 0.3\n4 = 2\n"
)

// readWith reads a text with tables of vertices, and options such as "vertex-weight=kW".
func readWith(text, options string, tables ...string) (*format.Import, error) {
	var all []document.Option
	for option := range strings.FieldsSeq(options) {
		name, value, _ := strings.Cut(option, "=")
		all = append(all, document.Option{Name: name, Value: value})
	}
	for _, table := range tables {
		all = append(all, document.Option{Name: format.VerticesOption, Value: table})
	}
	return format.Read([]byte(text), all)
}

func mustReadWith(t *testing.T, text, options string, tables ...string) *format.Import {
	t.Helper()
	in, err := readWith(text, options, tables...)
	if err != nil {
		t.Fatal(err)
	}
	return in
}

func TestATableGivesVerticesTheirWeights(t *testing.T) {
	const plain = "1 2 1 5\n2 3 1 4\n2 4 1 1\n"
	for _, c := range []struct {
		options    string
		tables     []string
		want, says string
	}{
		{"vertex-weight=kW", []string{loads}, weighed, `"Bus" names 2 vertices. The vertices' weight is "kW"`},
		{"vertex-weight=KW", []string{places, loads}, weighed,
			"Several rows for one vertex add their weights (line 5)"},
		{"", []string{loads}, plain, `numbers in "phases" and "kW", which do not count: --vertex-weight`},
		{"vertex-weight=kW", []string{"bus\tkW\n3.0\t0,3\n4.0\t2\n9\t7\n"}, weighed, `no such vertex as "9" (line 4)`},
		{"vertex-weight=kW", []string{"bus,kW\n3,0.3\n4,2\n1,\n"}, weighed, "without a weight counts 0 (line 4)"},
		{"vertex-weight=kW", []string{"bus,kW\n3,0.3\n", "bus,kW\n4,2\n"}, weighed, "were added to those"},
		{"vertex-weight=kW", []string{"bus,row,kW\n3,1,0.3\n4,2,2\n"}, weighed,
			`"row" may be the key as well as "bus"`},
		{"vertex-weight=kW vertex-key=bus", []string{"row,bus,kW\n1,3,0.3\n2,4,2\n"}, weighed, `"bus" names`},
		{"vertex-weight=load", []string{"bus,load\n-,kW\n3,0.3\n4,2\n"}, weighed,
			"Line 2 was taken as the columns' units"},
		{"vertex-weight=kW", []string{"Loads,\n,kW\n3,0.3\n4,2\n"}, weighed, "title"},
		{"vertex-weight=column2", []string{"3 0.3\n4 2\n"}, weighed, `"column1" names`},
	} {
		in := mustReadWith(t, feeder, c.options, c.tables...)
		said := in.Summary + " " + strings.Join(in.Notes, " ")
		if got := textpanel.Write(in.Document, 100); got != c.want || !strings.Contains(said, c.says) {
			t.Errorf("%s with %q gives\n%s%s", c.options, c.tables, got, said)
		}
	}
}

func TestAnUnclearMarkInATableOfVerticesIsWarnedOfAndCanBeDecided(t *testing.T) {
	for _, c := range []struct {
		table, format string
		want          float64
		says          string
	}{
		{"bus;kW\n3;1.200\n4;2\n", "", 1.2, "1.200 on line 2. If they separate thousands, use --format decimal-comma"},
		{"bus,kW\n3,1.200\n4,950\n", "", 1.2, "In the table of vertices: Points in numbers"},
		{"bus;kW\n3;1,200\n4;2\n", "", 1.2, "use --format decimal-point"},
		{"bus,kW\n3,\"1,200\"\n4,2\n", "", 1200, "use --format decimal-comma"},
		{"bus;kW\n3;1.200\n4;2\n", "decimal-comma", 1200, ""},
		{"bus;kW\n3;1,200\n4;2\n", "decimal-point", 1200, ""},
		{"bus;kW\n3;1.200\n4;2.5\n", "decimal-comma", 1.2, ""},
	} {
		in := mustReadWith(t, feeder, "vertex-weight=kW format="+c.format, c.table)
		said := strings.Join(in.Notes, " ")
		rightlySaid := strings.Contains(said, c.says) && (said == "") == (c.says == "")
		if got := in.Document.Vertices[2].Weight; got != c.want || !rightlySaid {
			t.Errorf("%q as %q gives %v, and says %q", c.table, c.format, got, said)
		}
	}
}

func TestABadTableOfVerticesIsRefusedWithItsCause(t *testing.T) {
	for _, c := range []struct {
		options string
		tables  []string
		says    string
	}{
		{"vertex-weight=kW", nil, "give a table of them with --vertices"},
		{"vertex-weight=load", []string{loads}, `no column or attribute "load", only phases and kW`},
		{"vertex-key=node", []string{loads}, `column "node" to be its key`},
		{"", []string{"town,people\nAsh,70\nElm,90\n"},
			`no column holds the names of the tree's vertices, such as "1"`},
		{"vertex-weight=kW", []string{places, "bus,kW\n3,7\n4,much\n"}, "table 2 of vertices: line 3"},
	} {
		if _, err := readWith(feeder, c.options, c.tables...); err == nil || !strings.Contains(err.Error(), c.says) {
			t.Errorf("%s with %q: %v", c.options, c.tables, err)
		}
	}
}

func TestWeightsAndSitesSurviveALinkAndWeightsEveryExport(t *testing.T) {
	d := mustReadWith(t, feeder, "vertex-weight=kW", loads, places).Document
	if site := d.Vertices[1].Site; site == nil || *site != (document.Site{X: 1.25, Y: 8}) || d.Vertices[2].Site != nil {
		t.Errorf("the sites are %v and %v", site, d.Vertices[2].Site)
	}
	body, err := link.Body(d)
	if err != nil {
		t.Fatal(err)
	}
	address := "#" + link.Fragment(body, document.Moment{})
	if !mustReadWith(t, address, "").Document.Equal(d) {
		t.Error("the link differs")
	}
	for extension, write := range format.Writers {
		if got := textpanel.Write(mustReadWith(t, write(d, nil), "").Document, 100); got != weighed {
			t.Errorf("%s gives\n%s", extension, got)
		}
	}
	anew := mustReadWith(t, address, "vertex-weight=people", "bus,people\n2,70\n").Document
	if got := fmt.Sprint(anew.Tree().VertexWeights); got != "[0 70 0 0]" {
		t.Errorf("with another table, the link has the weights %s", got)
	}
}

func TestThePreviewHasEachColumnsPart(t *testing.T) {
	var got []string
	for _, preview := range mustReadWith(t, feeder, "vertex-weight=kW", loads, places).Previews {
		for _, column := range preview.Columns {
			got = append(got, column.Name+":"+column.Part)
		}
		got = append(got, fmt.Sprint(preview.Rows[0]))
	}
	const want = "Name: Bus1:from Bus2:to Length:length [L1 1 2 5] " +
		"Name: phases: Bus:vertex-key kW:vertex-weight [A 1 3 0.1] bus:vertex-key X (m):x Y (m):y [1 0,5 7]"
	if strings.Join(got, " ") != want {
		t.Error(got)
	}
}

func TestUnusedNumbersOfVerticesAreToldOfEvenIfEdgesHaveTheirName(t *testing.T) {
	const graph = `graph { a [weight=3]; a -- b [weight=2] }`
	const want = `The vertices have numbers in "weight", which do not count: --vertex-weight chooses one.`
	if in := mustReadWith(t, graph, ""); !slices.Contains(in.Notes, want) {
		t.Errorf("%q", in.Notes)
	}
}

func TestTheReadingThatWasTakenReadsTheSameAgain(t *testing.T) {
	first := mustReadWith(t, feeder, "vertex-weight=kW", loads)
	again := mustReadWith(t, feeder, "vertex-weight=kW weight="+first.Taken.Weight, loads)
	if !again.Document.Equal(first.Document) {
		t.Errorf("the weight %q gives %v", first.Taken.Weight, again.Document.Edges)
	}
}

func FuzzTableOfVertices(f *testing.F) {
	for _, seed := range []string{loads, places, "3 0.3\n4 2\n", "bus,lon,lat,kW\n1,8.5,50,3\n"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, table string) {
		_, _ = format.TreeAmong([][]byte{[]byte(table)}, func() []string { return []string{"1", "2"} })
		in, err := readWith(feeder, "vertex-weight=kW", table)
		if err != nil {
			return
		}
		body, _ := link.Body(in.Document)
		again := mustReadWith(t, "#"+link.Fragment(body, document.Moment{}), "")
		if !again.Document.Equal(in.Document) {
			t.Error("the link differs")
		}
	})
}
