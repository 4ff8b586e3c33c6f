package format

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"heartwood/internal/dev/treetest"
	"heartwood/internal/model/document"
)

const (
	cherry  = "r a 1 0.5\nr b 1 2\n"
	graphML = `<?xml version="1.0" encoding="ISO-8859-1"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
<key id="d0" for="node" attr.name="weight"><default>9</default></key>
<key id="d1" for="edge" attr.name="weight"><default>-1</default></key>
<key id="d2" for="edge" attr.name="length"/>
<graph><node id="&#233;"><data key="d0">7</data></node>
<edge source="é" target="b"><data key="d1"> 3.5 </data><data key="d2">2</data></edge>
<edge source="b" target="c"><data key="d2">0.25</data></edge>
</graph></graphml>`
)

var otherFormats = []sample{
	{"Newick", "(a:0.5,b:2)r:7;", "", cherry, `Weight is 1 for every edge, length is "length"`},
	{"Newick over lines", "# from a paper\n[&R] (\na : 5e-1 [a [nested] comment],\nb:[x]2\n)\nr;\n", "", cherry, ""},
	{"Newick without a semicolon", "(a:0.5,b:2)r", "", cherry, ""},
	{"Newick with a broken line", "(a:0.\n5,b:2)r;", "", cherry, ""},
	{"several trees", "(a:0.5,b:2)r;\n(c,d);\n(e,f);", "", cherry, "3 trees, and the first was taken"},
	{"quoted labels", `('it''s (a)':1,"b, c":2)'r';`, "", "r \"it's (a)\" 1 1\nr \"b, c\" 1 2\n", ""},
	{"bare apostrophes", "(O'Brien:1,'Akeke'e:2,d'Urville:3)r;", "", "r O'Brien 1 1\nr 'Akeke'e 1 2\nr d'Urville 1 3\n", ""},
	{"unnamed vertices", "(,(_1,));", "", "_2 _3 1 1\n_2 _4 1 1\n_4 _1 1 1\n_4 _5 1 1\n", ""},
	{"support values", "((a,b)90:2,(c,d)90:3);", "weight=support", "_1 90 90 2\n90 a 1 1\n90 b 1 1\n_1 90#2 90 3\n90#2 c 1 1\n90#2 d 1 1\n", "without a length got 1"},
	{"NHX and BEAST", "(a:0.5[&&NHX:S=x:B=80],b[&B=70,length=9,range={1,2}]:2)r;", "weight=B", "r a 80 0.5\nr b 70 2\n", ""},
	{"branch lengths as weights", "(a:0.5,b:2)r;", "weight=length length=1", "r a 0.5 1\nr b 2 1\n", ""},
	{"FASTA", ">one, with a title\nGa\n n-C\n", "", "0 1 1 1\n1 2 0 1\n2 3 0 1\n3 4 1 1\n", "such as N weighs 0 (line 3)"},
	{"two sequences", ">x 1\nG\n>y\nT\n", "", "x:0 x:1 1 1\ny:0 y:1 0 1\n", "2 sequences"},
	{"DOT", "/* c */ strict Graph \"g\" {\n rankdir=LR; node [weight=8]\n é:n -- \"b\" [weight=3.5; len=\"2\"] // c\n b--c[weight=-1][len=.25]}", "", clean, "Graphviz"},
	{"DOT chains and groups", "digraph { edge [w=2]; a -> b -> {c; d} subgraph s { edge [w=5] e -> a } f -> a; g }", "", "a b 2 1\nb c 2 1\nb d 2 1\ne a 5 1\nf a 2 1\ng\n", ""},
	{"DOT strings", `graph { "a\"" + "b" -- <<i>c</i>> [weight=1e-3] }`, "", "\"a\"\"b\" <i>c</i> 0.001 1\n", ""},
	{"DOT labels", "graph { a -- b [label=7] }", "", "a b 1 1\n", `"label" are not used`},
	{"GraphML", graphML, "", clean, "GraphML"},
	{"node-link", `{"links": [{"source": "é", "target": "b", "value": 3.5, "length": 2, "x": [{"length": 9}]}, {"source": "b", "target": "c", "value": -1, "length": "0.25"}],
		"nodes": [{"id": "é"}, {"id": "b"}, {"id": "c"}]}`, "", clean, ""},
	{"links by position", `{"nodes": [{"name": "x"}, {"name": "x"}], "edges": [{"source": 1, "target": 0}]}`, "", "x#2 x 1 1\n", ""},
	{"links by numeric id", `{"nodes": [{"id": 1}, {"id": 0}], "edges": [{"source": 1, "target": 0}]}`, "", "1 0 1 1\n", ""},
	{"Cytoscape", `{"elements": {"nodes": [{"data": {"id": "a"}}, {"data": {"id": "b"}}], "edges": [{"data": {"source": "a", "target": "b", "weight": 4}}]}}`, "", "a b 4 1\n", ""},
	{"a list of edges", `[["é", "b", 3.5, 2], ["b", "c", {"weight": -1, "length": 0.25}]]`, "", clean, ""},
	{"records", `[{"p": "a", "q": "b", "w": 2}]`, "from=p to=q", "a b 2 1\n", ""},
	{"children", `{"children": [{"name": "a", "length": 0.5}, {"length": 2, "children": [], "name": "b"}], "name": "r", "length": 8}`, "", cherry, ""},
	{"children with values at the leaves", `{"name": "r", "children": [{"name": "a", "children": [{"name": "a", "value": 5}, "z"]}]}`, "", "r a 1 1\na a#2 5 1\na z 1 1\n", "without a weight got 1"},
	{"a named format", ">a b", "format=edges", ">a b 1 1\n", ""},
}

func TestOtherFormats(t *testing.T) {
	checkSamples(t, otherFormats)
	var saved []sample
	for _, s := range otherFormats {
		s.text = inUTF16("\ufeff"+strings.ReplaceAll(s.text, "\n", "\r\n"), false)
		saved = append(saved, s)
	}
	checkSamples(t, saved)
}

func TestBadFilesOfOtherFormats(t *testing.T) {
	checkRefusals(t, map[string]string{
		"((a:1,\nb:2":                        "line 2: the tree ends with 2 brackets open: is the file cut off?",
		"((a,b);":                            "semicolon with 1 bracket open",
		"(a,b));":                            "no opening one",
		"(a:1,\nb:x);":                       `line 2: the length "x" is not a number`,
		"(a:NaN,b);":                         `"NaN" is not a number`,
		"(a,'b c":                            "quotation mark",
		"(a[,b);":                            "comment in square brackets is not closed",
		">p\nMKV\nLLE":                       "line 3: 'L' is no base",
		">empty":                             "no edges",
		"graph {\na -- b\nb -- c\nc -- a\n}": "line 4: the edge closes the cycle",
		"graph { a -- b [weight=2":           "is the file cut off?",
		"graph {\na -- ; }":                  `line 2: a name is missing before "; }"`,
		"graph { a -- \"b }":                 "quotation mark is not closed",
		"graph { a -- b [weight=big] }":      `the weight "big" is not a number`,
		"graph " + strings.Repeat("{", 999):  "nested more than 200 deep",
		graphML[:len(graphML)-30]:            "line 8: the XML ends too early",
		`<?xml version="1.0"?><gexf/>`:       "only GraphML",
		`{"links": [{"source": "a"`:          "is the file cut off?",
		"{\"links\": [\n{\"source\": 1}]}":   "line 2: an edge lacks its source or its target",
		"[[1, 2],\n[2, 3, NaN]]":             `line 2: the JSON is damaged at "NaN]]"`,
		`{"a": 1}`:                           `no "links"`,
		"#NEXUS\nbegin trees;":               "save its tree as Newick",
		`{"nodes": [{"id": "a"}], "links": [{"source": "a", "target": "z"}]}`: `"z", which is not among the nodes`,
	})
}

func TestNoCutOffFileOpensAsIfWhole(t *testing.T) {
	for _, text := range []string{"((a:1,b:2):3,'c d':4)", "graph { a -- b [weight=2]; b -- c }", graphML, `{"links": [{"source": "a", "target": "b"}]}`} {
		for cut := strings.IndexAny(text, "({?") + 6; cut < len(text); cut++ {
			if in, err := Read([]byte(text[:cut]), nil); err == nil {
				t.Errorf("%q opens: %s", text[:cut], in.Summary)
			}
		}
	}
}

func TestDeepNestingAndTheLimitOfEdges(t *testing.T) {
	for text, want := range map[string]int{
		strings.Repeat("(", 400_000) + "a" + strings.Repeat("):1", 400_000) + ";":       400_000,
		strings.Repeat(`{"children":[`, 100_000) + "{}" + strings.Repeat("]}", 100_000): 100_000,
	} {
		if in, err := Read([]byte(text), nil); err != nil || len(in.Document.Edges) != want {
			t.Errorf("%.20s: %v", text, err)
		}
	}
	var group strings.Builder
	for i := range 3000 {
		fmt.Fprint(&group, i, " ")
	}
	checkRefusals(t, map[string]string{
		">x\n" + strings.Repeat("G", 1_000_001):                          "1,000,000 edges",
		"(" + strings.Repeat(",", 1_000_000) + ");":                      "1,000,000 edges",
		"graph { {" + group.String() + "} -- {" + group.String() + "} }": "1,000,000 edges",
	})
}

func sortedPanel(d *document.Document) []string {
	return slices.Sorted(strings.Lines(WritePanel(d, 100)))
}

func TestEveryExportReadsBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		d := drawDocument(t)
		for kind, write := range Writers {
			text := write(d, []int{0}[:min(1, len(d.Edges))])
			in, err := Read([]byte(text), nil)
			if err != nil || !slices.Equal(sortedPanel(in.Document), sortedPanel(d)) {
				t.Fatalf("%s: %v\n%s", kind, err, text)
			}
		}
	})
}

func TestASpreadsheetRunsNoName(t *testing.T) {
	d := document.New(treetest.Parse("=1+1 @a -2 1, @a +b 1 1, -c"))
	if got, want := Writers["csv"](d, []int{1}), exportHeader+"\n'=1+1,'@a,-2,1,0\n'@a,'+b,1,1,1\n'-c,,,,\n"; got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}
