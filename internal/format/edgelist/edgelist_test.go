package edgelist_test

import (
	"encoding/binary"
	"slices"
	"strings"
	"testing"

	"heartwood/internal/dev/treetest"
	"heartwood/internal/format"
	"heartwood/internal/format/internal/formattest"
	"heartwood/internal/model/document"
)

const cleanCSV = "from,to,weight,length\né,b,3.5,2\nb,c,-1,0.25\n"

var samples = []formattest.Sample{
	{
		Name: "spaces",
		Text: "  é   b 3.5  2\n\nb c -1 .25",
		Want: formattest.Chain,
		Says: `Weight is "weight", length is "length"`,
	},
	{Name: "commas", Text: "é, b, 3.5, 2\nb, c, -1, 0.25\n", Want: formattest.Chain, Says: "2 edges and 3 vertices"},
	{Name: "header", Text: cleanCSV, Want: formattest.Chain},
	{Name: "tabs", Text: "é\tb\t3.5\t2\nb\tc\t-1\t0.25\n", Want: formattest.Chain},
	{Name: "tabs that pad", Text: "é\t\tb\t3.5\t2\nb\t\tc\t-1\t0.25\n", Want: formattest.Chain},
	{Name: "semicolons and decimal commas", Text: "é;b;3,5;2\nb;c;-1;0,25\n", Want: formattest.Chain},
	{Name: "spaces and decimal commas", Text: "é b 3,5 2\nb c -1 0,25\n", Want: formattest.Chain},
	{Name: "quoted decimal commas", Text: "é,b,\"3,5\",2\nb,c,-1,\"0,25\"\n", Want: formattest.Chain},
	{Name: "sep line", Text: "sep=:\né:b:3.5:2\nb:c:-1:0.25\n", Want: formattest.Chain},
	{
		Name: "any order and case",
		Text: "Length (km),TARGET,note,Source,W\n2,b,x,é,3.5\n0.25,c,,b,-1\n",
		Want: formattest.Chain,
		Says: `length is "Length (km)"`,
	},
	{Name: "pandas index", Text: ",u,v,value,distance\n0,é,b,3.5,2\n1,b,c,-1,0.25\n", Want: formattest.Chain},
	{
		Name: "R row numbers",
		Text: "\"from\" \"to\" \"w\" \"l\"\n\"1\" \"é\" \"b\" 3.5 2\n\"2\" \"b\" \"c\" -1 0.25\n",
		Want: formattest.Chain,
	},
	{
		Name: "unknown header",
		Text: "von,nach,Gewicht,Länge\né,b,3.5,2\nb,c,-1,0.25\n",
		Want: formattest.Chain,
		Says: `Weight is "Gewicht"`,
	},
	{Name: "header in a comment", Text: "# length weight u v\n2 3.5 é b\n0.25 -1 b c\n", Want: formattest.Chain},
	{
		Name: "title, comment and empty rows",
		Text: "Survey of 2020,,,\n,,,\n# made by hand\n" + cleanCSV + ",,,\n",
		Want: formattest.Chain,
		Says: "title was skipped (line 1)",
	},
	{
		Name: "title without a header",
		Text: "My little tree\n" + formattest.Chain,
		Want: formattest.Chain,
		Says: "title",
	},
	{Name: "count", Text: "3\n" + formattest.Chain, Want: formattest.Chain, Says: "count"},
	{Name: "two counts", Text: "3 2\n" + formattest.Chain, Want: formattest.Chain, Says: "count"},
	{Name: "two counts above pairs", Text: "3 2\n1 2\n1 3\n", Want: "1 2 1 1\n1 3 1 1\n", Says: "count"},
	{
		Name: "pairs that start like counts",
		Text: "3 2\n1 2\n4 3\n",
		Want: "3 2 1 1\n1 2 1 1\n4 3 1 1\n",
		Says: "1 for every edge",
	},
	{Name: "vertices named u and v", Text: "u v\nv w\n", Want: "u v 1 1\nv w 1 1\n"},
	{
		Name: "NetworkX",
		Text: "é b {'weight': 3.5, 'kind': 'x, y', 'length': 2}\nb c {'length': np.float64(0.25), 'weight': -1}\n",
		Want: formattest.Chain,
	},
	{Name: "NetworkX without data", Text: "a b {}\n", Want: "a b 1 1\n"},
	{
		Name: "NetworkX with a gap",
		Text: "a b {'weight': 3}\nb c {}\n",
		Want: "a b 3 1\nb c 1 1\n",
		Says: "without a weight got 1 (line 2)",
	},
	{
		Name:    "span",
		Text:    "a b 1 1\nb c 5 1\nc a 2 1\nc c 9 1\nc b 7 1\n",
		Options: "cycles=span",
		Want:    "c a 2 1\nc b 7 1\n",
		Says:    "spanning forest, which leaves out 3 edges",
	},
	{
		Name: "names in brackets",
		Text: "(0, 0) (0, 1) {}\n(0, 1) (1,1) {}\n",
		Want: "\"(0, 0)\" \"(0, 1)\" 1 1\n\"(0, 1)\" \"(1,1)\" 1 1\n",
	},
	{Name: "a vertex named graph", Text: "graph b {'weight': 2}\n", Want: "graph b 2 1\n"},
	{Name: "byte-order mark", Text: "\ufeff" + cleanCSV, Want: formattest.Chain},
	{Name: "UTF-16", Text: formattest.InUTF16("\ufeff"+cleanCSV, binary.LittleEndian), Want: formattest.Chain},
	{
		Name: "UTF-16 big-endian without a mark",
		Text: formattest.InUTF16(cleanCSV, binary.BigEndian),
		Want: formattest.Chain,
	},
	{
		Name: "Windows-1252",
		Text: strings.Replace(cleanCSV, "é", "\xe9", 1),
		Want: formattest.Chain,
		Says: "Windows-1252",
	},
	{Name: "a stray byte in UTF-8", Text: "# \xff\n" + formattest.Chain, Want: formattest.Chain, Says: "Windows-1252"},
	{Name: "CRLF", Text: strings.ReplaceAll(cleanCSV, "\n", "\r\n"), Want: formattest.Chain},
	{Name: "CR", Text: strings.ReplaceAll(cleanCSV, "\n", "\r"), Want: formattest.Chain},
	{Name: "code fence", Text: "```csv\n" + cleanCSV + "```\n", Want: formattest.Chain},
	{
		Name: "repeated edge",
		Text: formattest.Chain + "c b -1 0.250\n",
		Want: formattest.Chain,
		Says: "counts once (line 3)",
	},
	{Name: "thousands", Text: "a,b,\"1,234.5\",1\nb,c,\"2,000\",1\n", Want: "a b 1234.5 1\nb c 2000 1\n"},
	{Name: "European thousands", Text: "a;b;1.234,5;1 000\n", Want: "a b 1234.5 1000\n"},
	{Name: "float ids and a root row", Text: "parent,child\n,1\n1.0,2\n", Want: "1 2 1 1\n"},
	{Name: "names with spaces and quotes", Text: "New York,5\" pipe,1,2\n", Want: "\"New York\" \"5\"\" pipe\" 1 2\n"},
	{Name: "a lone vertex", Text: "a b 1 2\nz\n", Want: "a b 1 2\nz\n", Says: "one name"},
	{Name: "unused numbers", Text: "from,to,cost\na,b,7\n", Want: "a b 1 1\n", Says: `"cost" are not used`},
	{
		Name:    "chosen columns",
		Text:    "x,p,q,cost,km\n0,a,b,7,2\n",
		Options: "from=p to=Q weight=cost length=km",
		Want:    "a b 7 2\n",
	},
	{Name: "length as weight", Text: "a b 7 2\n", Options: "weight=length length=1", Want: "a b 2 1\n"},
	{Name: "rounding", Text: "a b 1 0.1234567890123456789\n", Want: "a b 1 0.123456789012345679\n", Says: "rounded"},
}

func TestSamples(t *testing.T) {
	formattest.CheckSamples(t, samples)
}

func TestBadFiles(t *testing.T) {
	formattest.CheckRefusals(t, []formattest.Refusal{
		{Text: "", Says: "no edges"},
		{Text: "from,to,note\na,b,x\nc,\n", Says: "line 3: the edge from c has no other end"},
		{Text: "a b 1 1\nb c 1 1\n\nc a 1 1\n", Says: "line 4: the edge closes the cycle c – b – a – c"},
		{Text: "a a 1 1\n", Says: "line 1: the edge joins a to itself"},
		{Text: "a b 1 1\nb a 2 1\n", Says: "line 2: the edge b–a is already on line 1"},
		{Text: "a b heavy\nb c 1\n", Says: `line 1: the weight "heavy" is not a number`},
		{Text: "a b 1 1\nb c 1 NaN\n", Says: `line 2: the length "NaN" is not a number`},
		{Text: cleanCSV + "c,d,,1\n", Says: "line 4: the weight is missing"},
		{Text: cleanCSV + "c,d,4", Says: "line 4: the row has 3 columns instead of 4: is the file cut off?"},
		{Text: cleanCSV + "c,d,4,5,1\n", Says: "line 4: the row has 5 columns instead of 4"},
		{Text: cleanCSV + "\"c,d,4,1\n", Says: "line 4: a quotation mark is not closed"},
		{Text: "9\n" + formattest.Chain, Says: "gives the count 9, but 2 edges follow"},
		{Text: "a b 1,234 1\n", Says: "could mean 1234 or 1.234"},
		{Text: "a;b;1,5;1.234\n", Says: "unclear among decimal commas"},
		{Text: "0,a,b,1,1\n1,b,c,1,1\n", Says: "5 columns and no header"},
		{Text: "from,to,w,W\na,b,1,2\n", Says: "two columns"},
		{Text: "a b {'weight': 3\n", Says: "line 1: the attributes in braces are cut off"},
		{Text: formattest.InUTF16("\ufeffa b 1", binary.LittleEndian)[:9], Says: "cut off"},
	})
}

func TestTheExportCarriesWeightsOnVertices(t *testing.T) {
	tree := treetest.Parse("a b 0 2")
	tree.VertexWeights = []float64{0, 5}
	const want = "from,to,weight,length,answer,vertex-weight\na,b,0,2,0,\nb,,,,,5\n"
	if got := format.Writers["csv"](document.New(tree), nil); got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}

func TestASpreadsheetRunsNoName(t *testing.T) {
	d := document.New(treetest.Parse("=1+1 @a -2 1, @a +b 1 1, -c"))
	const want = "from,to,weight,length,answer\n'=1+1,'@a,-2,1,0\n'@a,'+b,1,1,1\n'-c,,,,\n"
	if got := format.Writers["csv"](d, []int{1}); got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}

// FuzzEdges asks for csv, which leaves the kind of table to the content.
func FuzzEdges(f *testing.F) {
	seeds := slices.Clone(samples)
	for _, c := range readCases(f) {
		seeds = append(seeds, c.Sample)
	}
	formattest.Fuzz(f, "csv", seeds)
}
