package newick_test

import (
	"strings"
	"testing"

	"heartwood/internal/format/internal/formattest"
)

var samples = []formattest.Sample{
	{
		Name: "Newick",
		Text: "(a:0.5,b:2)r:7;",
		Want: formattest.Cherry,
		Says: `Weight is 1 for every edge, length is "length"`,
	},
	{
		Name: "Newick over lines",
		Text: "# from a paper\n[&R] (\na : 5e-1 [a [nested] comment],\nb:[x]2\n)\nr;\n",
		Want: formattest.Cherry,
	},
	{Name: "Newick without a semicolon", Text: "(a:0.5,b:2)r", Want: formattest.Cherry},
	{Name: "Newick with a broken line", Text: "(a:0.\n5,b:2)r;", Want: formattest.Cherry},
	{
		Name: "several trees",
		Text: "(a:0.5,b:2)r;\n(c,d);\n(e,f);",
		Want: formattest.Cherry,
		Says: "3 trees, and the first was taken",
	},
	{
		Name: "a title",
		Text: "Best tree (ML), of 20:\n\n[&R] (a:0.5,\nb:2)r;\n",
		Want: formattest.Cherry,
		Says: `before the tree was skipped: "Best tree (ML), of …" (line 1)`,
	},
	{Name: "a title on the tree's line", Text: "tree t = [&R] (a:0.5,b:2)r;", Want: formattest.Cherry},
	{Name: "a count of trees", Text: "2\n(a:0.5,b:2)r;\n(c,d);", Want: formattest.Cherry, Says: "2 trees"},
	{
		Name: "text below",
		Text: "(a:0.5,b:2)r;\nlnL = -12\n",
		Want: formattest.Cherry,
		Says: `after the tree was skipped: "lnL = -12" (line 2)`,
	},
	{Name: "a header is no title", Text: "from;to\n(0,1);(0,2)\n", Want: `"(0,1)" "(0,2)" 1 1` + "\n"},
	{
		Name:    "attributes of vertices",
		Text:    `(a[&note="x,load=9",set={{load=8},1},load=2],b[&&NHX:load=3])r[&load=4];`,
		Options: "vertex-weight=load weight=1",
		Want:    "r a 1 1\nr b 1 1\nr = 4\na = 2\nb = 3\n",
	},
	{
		Name:    "support of vertices",
		Text:    "((a)90,(b)c:1[75])80;",
		Options: "vertex-weight=support weight=1",
		Want:    "80 90 1 1\n90 a 1 1\n80 c 1 1\nc b 1 1\n80 = 80\n90 = 90\nc = 75\n",
	},
	{Name: "quoted labels", Text: `('it''s (a)':1,"b, c":2)'r';`, Want: "r \"it's (a)\" 1 1\nr \"b, c\" 1 2\n"},
	{
		Name: "bare apostrophes",
		Text: "(O'Brien:1,'Akeke'e:2,d'Urville:3)r;",
		Want: "r O'Brien 1 1\nr 'Akeke'e 1 2\nr d'Urville 1 3\n",
	},
	{Name: "unnamed vertices", Text: "(,(_1,));", Want: "_2 _3 1 1\n_2 _4 1 1\n_4 _1 1 1\n_4 _5 1 1\n"},
	{
		Name:    "support values",
		Text:    "((a,b)90:2,(c,d)90:3);",
		Options: "weight=support",
		Want:    "_1 90 90 2\n90 a 1 1\n90 b 1 1\n_1 90#2 90 3\n90#2 c 1 1\n90#2 d 1 1\n",
		Says:    "without a length got 1",
	},
	{
		Name:    "NHX and BEAST",
		Text:    "(a:0.5[&&NHX:S=x:B=80],b[&B=70,length=9,range={1,2}]:2)r;",
		Options: "weight=B",
		Want:    "r a 80 0.5\nr b 70 2\n",
	},
	{
		Name:    "branch lengths as weights",
		Text:    "(a:0.5,b:2)r;",
		Options: "weight=length length=1",
		Want:    "r a 0.5 1\nr b 2 1\n",
	},
}

func TestSamples(t *testing.T) {
	formattest.CheckSamples(t, samples)
	formattest.CheckSamples(t, formattest.SavedOnWindows(samples))
}

func TestATitledFile(t *testing.T) {
	formattest.CheckSamples(t, []formattest.Sample{
		{Text: formattest.File(t, "titled.nwk"), Want: "_1 _2 1 1\n_2 x 1 1\n_2 y 1 2\n_1 z 1 4\n"},
	})
}

func TestTheRootIsKept(t *testing.T) { formattest.CheckPlaces(t, "((a)b)r;", "r root; b; a") }

func TestBadFiles(t *testing.T) {
	formattest.CheckRefusals(t, []formattest.Refusal{
		{Text: "((a:1,\nb:2", Says: "line 2: the tree ends with 2 brackets open: is the file cut off?"},
		{Text: "Best tree:\n((a:1,b:2):1,c", Says: "line 2: the tree ends with 1 bracket open"},
		{Text: "((a,b);", Says: "semicolon with 1 bracket open"},
		{Text: "(a,b));", Says: "no opening one"},
		{Text: "(a:1,\nb:x);", Says: `line 2: the length "x" is not a number`},
		{Text: "(a:NaN,b);", Says: `"NaN" is not a number`},
		{Text: "(a,'b c", Says: "quotation mark"},
		{Text: "(a[,b);", Says: "comment in square brackets is not closed"},
	})
}

func TestNoCutOffFileOpensAsIfWhole(t *testing.T) {
	formattest.CheckCutOff(t, "((a:1,b:2):3,'c d':4)")
}

func TestDeepNesting(t *testing.T) {
	const depth = 400_000
	formattest.CheckEdgeCount(t, strings.Repeat("(", depth)+"a"+strings.Repeat("):1", depth)+";", depth)
}

func TestTheLimitOfEdges(t *testing.T) {
	tooMany := "(" + strings.Repeat(",", 1_000_000) + ");"
	formattest.CheckRefusals(t, []formattest.Refusal{{Text: tooMany, Says: "1,000,000 edges"}})
}

func FuzzNewick(f *testing.F) { formattest.Fuzz(f, "newick", samples) }
