package format

import (
	"strings"
	"testing"
	"unicode/utf16"

	"pgregory.net/rapid"

	"heartwood/engine"
	"heartwood/internal/dev/treetest"
	"heartwood/internal/model/document"
)

func TestMain(m *testing.M) { treetest.Main(m, 500) }

func options(text string) []document.Option {
	var all []document.Option
	for field := range strings.FieldsSeq(text) {
		name, value, _ := strings.Cut(field, "=")
		all = append(all, document.Option{Name: name, Value: value})
	}
	return all
}

// A sample is an input with the edges that it must give, in the text panel's form, and a part of
// what the reader must say about it.
type sample struct{ name, text, options, want, says string }

func checkSamples(t *testing.T, samples []sample) {
	t.Helper()
	for _, s := range samples {
		t.Run(s.name, func(t *testing.T) {
			in, err := Read([]byte(s.text), options(s.options))
			if err != nil {
				t.Fatal(err)
			}
			if got := WritePanel(in.Document, 100); got != s.want {
				t.Errorf("got\n%swant\n%s", got, s.want)
			}
			if said := in.Summary + strings.Join(in.Notes, " "); !strings.Contains(said, s.says) {
				t.Errorf("%q does not say %q", said, s.says)
			}
		})
	}
}

func checkRefusals(t *testing.T, refusals map[string]string) {
	t.Helper()
	for text, want := range refusals {
		if _, err := Read([]byte(text), nil); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: want an error with %q, got %v", text, want, err)
		}
	}
}

func inUTF16(text string, bigEndian bool) string {
	var out []byte
	for _, unit := range utf16.Encode([]rune(text)) {
		if bigEndian {
			out = append(out, byte(unit>>8), byte(unit))
		} else {
			out = append(out, byte(unit), byte(unit>>8))
		}
	}
	return string(out)
}

const (
	clean    = "é b 3.5 2\nb c -1 0.25\n"
	cleanCSV = "from,to,weight,length\né,b,3.5,2\nb,c,-1,0.25\n"
)

var edgeLists = []sample{
	{"spaces", "  é   b 3.5  2\n\nb c -1 .25", "", clean, `Weight is "weight", length is "length"`},
	{"commas", "é, b, 3.5, 2\nb, c, -1, 0.25\n", "", clean, "2 edges and 3 vertices"},
	{"header", cleanCSV, "", clean, ""},
	{"tabs", "é\tb\t3.5\t2\nb\tc\t-1\t0.25\n", "", clean, ""},
	{"tabs that pad", "é\t\tb\t3.5\t2\nb\t\tc\t-1\t0.25\n", "", clean, ""},
	{"semicolons and decimal commas", "é;b;3,5;2\nb;c;-1;0,25\n", "", clean, ""},
	{"spaces and decimal commas", "é b 3,5 2\nb c -1 0,25\n", "", clean, ""},
	{"quoted decimal commas", "é,b,\"3,5\",2\nb,c,-1,\"0,25\"\n", "", clean, ""},
	{"sep line", "sep=:\né:b:3.5:2\nb:c:-1:0.25\n", "", clean, ""},
	{"any order and case", "Length (km),TARGET,note,Source,W\n2,b,x,é,3.5\n0.25,c,,b,-1\n", "", clean, `length is "Length (km)"`},
	{"pandas index", ",u,v,value,distance\n0,é,b,3.5,2\n1,b,c,-1,0.25\n", "", clean, ""},
	{"R row numbers", "\"from\" \"to\" \"w\" \"l\"\n\"1\" \"é\" \"b\" 3.5 2\n\"2\" \"b\" \"c\" -1 0.25\n", "", clean, ""},
	{"unknown header", "von,nach,Gewicht,Länge\né,b,3.5,2\nb,c,-1,0.25\n", "", clean, `Weight is "Gewicht"`},
	{"header in a comment", "# length weight u v\n2 3.5 é b\n0.25 -1 b c\n", "", clean, ""},
	{"title, comment and empty rows", "Survey of 2020,,,\n,,,\n# made by hand\n" + cleanCSV + ",,,\n", "", clean, "title was skipped (line 1)"},
	{"title without a header", "My little tree\n" + clean, "", clean, "title"},
	{"count", "3\n" + clean, "", clean, "count"},
	{"two counts", "3 2\n" + clean, "", clean, "count"},
	{"two counts above pairs", "3 2\n1 2\n1 3\n", "", "1 2 1 1\n1 3 1 1\n", "count"},
	{"pairs that start like counts", "3 2\n1 2\n4 3\n", "", "3 2 1 1\n1 2 1 1\n4 3 1 1\n", "1 for every edge"},
	{"vertices named u and v", "u v\nv w\n", "", "u v 1 1\nv w 1 1\n", ""},
	{"NetworkX", "é b {'weight': 3.5, 'kind': 'x, y', 'length': 2}\nb c {'length': np.float64(0.25), 'weight': -1}\n", "", clean, ""},
	{"NetworkX without data", "a b {}\n", "", "a b 1 1\n", ""},
	{"NetworkX with a gap", "a b {'weight': 3}\nb c {}\n", "", "a b 3 1\nb c 1 1\n", "without a weight got 1 (line 2)"},
	{"span", "a b 1 1\nb c 5 1\nc a 2 1\nc c 9 1\nc b 7 1\n", "cycles=span", "c a 2 1\nc b 7 1\n", "spanning forest, which leaves out 3 edges"},
	{"names in brackets", "(0, 0) (0, 1) {}\n(0, 1) (1,1) {}\n", "", "\"(0, 0)\" \"(0, 1)\" 1 1\n\"(0, 1)\" \"(1,1)\" 1 1\n", ""},
	{"a vertex named graph", "graph b {'weight': 2}\n", "", "graph b 2 1\n", ""},
	{"byte-order mark", "\ufeff" + cleanCSV, "", clean, ""},
	{"UTF-16", inUTF16("\ufeff"+cleanCSV, false), "", clean, ""},
	{"UTF-16 big-endian without a mark", inUTF16(cleanCSV, true), "", clean, ""},
	{"Windows-1252", strings.Replace(cleanCSV, "é", "\xe9", 1), "", clean, "Windows-1252"},
	{"a stray byte in UTF-8", "# \xff\n" + clean, "", clean, "Windows-1252"},
	{"CRLF", strings.ReplaceAll(cleanCSV, "\n", "\r\n"), "", clean, ""},
	{"CR", strings.ReplaceAll(cleanCSV, "\n", "\r"), "", clean, ""},
	{"code fence", "```csv\n" + cleanCSV + "```\n", "", clean, ""},
	{"repeated edge", clean + "c b -1 0.250\n", "", clean, "counts once (line 3)"},
	{"thousands", "a,b,\"1,234.5\",1\nb,c,\"2,000\",1\n", "", "a b 1234.5 1\nb c 2000 1\n", ""},
	{"European thousands", "a;b;1.234,5;1 000\n", "", "a b 1234.5 1000\n", ""},
	{"float ids and a root row", "parent,child\n,1\n1.0,2\n", "", "1 2 1 1\n", ""},
	{"names with spaces and quotes", "New York,5\" pipe,1,2\n", "", "\"New York\" \"5\"\" pipe\" 1 2\n", ""},
	{"a lone vertex", "a b 1 2\nz\n", "", "a b 1 2\nz\n", "one name"},
	{"unused numbers", "from,to,cost\na,b,7\n", "", "a b 1 1\n", `"cost" are not used`},
	{"chosen columns", "x,p,q,cost,km\n0,a,b,7,2\n", "from=p to=Q weight=cost length=km", "a b 7 2\n", ""},
	{"length as weight", "a b 7 2\n", "weight=length length=1", "a b 2 1\n", ""},
	{"rounding", "a b 1 0.1234567890123456789\n", "", "a b 1 0.123456789012345679\n", "rounded"},
}

func TestEdgeLists(t *testing.T) { checkSamples(t, edgeLists) }

func TestBadEdgeLists(t *testing.T) {
	checkRefusals(t, map[string]string{
		"":                                "no edges",
		"from,to,note\na,b,x\nc,\n":       "line 3: the edge from c has no other end",
		"a b 1 1\nb c 1 1\n\nc a 1 1\n":   "line 4: the edge closes the cycle c – b – a – c",
		"a a 1 1\n":                       "line 1: the edge joins a to itself",
		"a b 1 1\nb a 2 1\n":              "line 2: the edge b–a is already on line 1",
		"a b heavy\nb c 1\n":              `line 1: the weight "heavy" is not a number`,
		"a b 1 1\nb c 1 NaN\n":            `line 2: the length "NaN" is not a number`,
		cleanCSV + "c,d,,1\n":             "line 4: the weight is missing",
		cleanCSV + "c,d,4":                "line 4: the row has 3 columns instead of 4: is the file cut off?",
		cleanCSV + "c,d,4,5,1\n":          "line 4: the row has 5 columns instead of 4",
		cleanCSV + "\"c,d,4,1\n":          "line 4: a quotation mark is not closed",
		"9\n" + clean:                     "gives the count 9, but 2 edges follow",
		"a b 1,234 1\n":                   "could mean 1234 or 1.234",
		"a;b;1,5;1.234\n":                 "unclear among decimal commas",
		"0,a,b,1,1\n1,b,c,1,1\n":          "5 columns and no header",
		"from,to,w,W\na,b,1,2\n":          "two columns",
		"a b {'weight': 3\n":              "line 1: the attributes in braces are cut off",
		"PK\x03\x04":                      "save it as CSV",
		inUTF16("\ufeffa b 1", false)[:9]: "cut off",
	})
	if _, err := Read(make([]byte, MaxBytes+1), nil); err == nil || !strings.Contains(err.Error(), "64 MB") {
		t.Errorf("got %v", err)
	}
}

func TestPanelTakesUnfinishedLines(t *testing.T) {
	tree, _, err := ReadPanel("from to weight length\na b\n# note\nb, c, 2\nc d 1,5 3 # why\ne\n", engine.Refuse)
	if got := WritePanel(document.New(tree), 10); err != nil || got != "a b 1 1\nb c 2 1\nc d 1.5 3\ne\n" {
		t.Fatalf("got %q, %v", got, err)
	}
	for text, line := range map[string]int{"a b\nb c x": 2, "a b 1 2 3": 1, "\n\n\"a b": 3, "a b\nb c\nc a": 3} {
		if _, _, err := ReadPanel(text, engine.Refuse); BadLine(err) != line {
			t.Errorf("%q: want line %d, got %v", text, line, err)
		}
	}
}

func TestPanelKeepsItsColumnsBesideRightToLeftNames(t *testing.T) {
	tree, _, err := ReadPanel("a b 1 2\nb \"תל אביב\" 3 4\n", engine.Refuse)
	if got := WritePanel(document.New(tree), 10); err != nil || got != "a\tb\t1\t2\nb\t\"תל אביב\"\t3\t4\n" {
		t.Fatalf("got %q, %v", got, err)
	}
}

var awkwardNames = []string{
	"=1+1", "<b>", "a_b%", `"x"`, "'", "'=x", "a b", "a,b", "a;b", "#1", "%", "//", "-1", "@x", "{'k'", "back\\", "a|b", "日本", "עברית", "from", "to", "1", "1.0", "(x)", "x:y", "[z]", "&amp;", "node",
}

// drawDocument makes a forest with awkward names and numbers.
func drawDocument(t *rapid.T) *document.Document {
	tree, p := treetest.Case(t, engine.Subtree, 12)
	tree.Names = rapid.Permutation(awkwardNames).Draw(t, "names")[:len(tree.Names)]
	for i := range tree.Edges {
		if rapid.Bool().Draw(t, "wild") {
			tree.Edges[i].Weight = rapid.Float64().Draw(t, "weight")
			tree.Edges[i].Length = engine.NewDecimal(rapid.Int64Range(0, 1e18-1).Draw(t, "digits"), rapid.IntRange(-40, 40).Draw(t, "exponent"))
		}
	}
	if p.Through != "" {
		p.Through = tree.Names[0]
	}
	return document.New(tree).WithProblem(p)
}

func TestPanelReadsWhatItWrites(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		text := WritePanel(drawDocument(t), 100)
		tree, _, err := ReadPanel(text, engine.Refuse)
		if again := WritePanel(document.New(tree), 100); err != nil || again != text {
			t.Fatalf("%s\nbecame\n%s\n%v", text, again, err)
		}
	})
}
