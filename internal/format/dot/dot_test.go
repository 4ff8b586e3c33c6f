package dot_test

import (
	_ "embed"
	"fmt"
	"strings"
	"testing"

	"heartwood/internal/format/internal/formattest"
)

//go:embed testdata/strict.gv
var strictFile string

var samples = []formattest.Sample{
	{
		Name: "DOT",
		Text: "/* c */ strict Graph \"g\" {\n rankdir=LR; node [weight=8]\n" +
			" é:n -- \"b\" [weight=3.5; len=\"2\"] // c\n b--c[weight=-1][len=.25]}",
		Want: formattest.Chain,
		Says: "Graphviz",
	},
	{
		Name: "DOT chains and groups",
		Text: "digraph { edge [w=2]; a -> b -> {c; d} subgraph s { edge [w=5] e -> a } f -> a; g }",
		Want: "a b 2 1\nb c 2 1\nb d 2 1\ne a 5 1\nf a 2 1\ng\n",
	},
	{
		Name: "DOT strings",
		Text: `graph { "a\"" + "b" -- <<i>c</i>> [weight=1e-3] }`,
		Want: "\"a\"\"b\" <i>c</i> 0.001 1\n",
	},
	{Name: "DOT labels", Text: "graph { a -- b [label=7] }", Want: "a b 1 1\n", Says: `"label" are not used`},
	{
		Name: "defaults of nodes apply to those that are new, within their subgraph",
		Text: "graph { a; node [kW=2]; a -- b [w=1]; { node [kW=3]; b -- c [w=1] } c -- d [w=1]; d, e [kW=4];" +
			" {a} [kW=9] }",
		Options: "vertex-weight=kW",
		Want:    "a b 1 1\nb c 1 1\nc d 1 1\nb = 2\nc = 3\nd = 4\ne = 4\n",
	},
	{
		Name: "a strict graph updates an edge with what is stated, and not with defaults",
		Text: "strict graph { a -- {b c} [w=1, len=2]; edge [len=7]\nb -- a [w=5] }",
		Want: "a b 5 2\na c 1 2\n",
		Says: "updates the earlier one (line 2)",
	},
	{Name: "a strict file", Text: strictFile, Want: "a b 5 1\na c 3 1\nc d 4 1\n"},
	{Name: "a position that is none", Text: "graph { a -- b\na [pos=top] }", Want: "a b 1 1\n", Says: "(line 2)"},
	{Name: "a root that is none", Text: "graph { root=z; a -- b }", Want: "a b 1 1\n", Says: `root "z"`},
}

func TestSamples(t *testing.T) {
	formattest.CheckSamples(t, samples)
	formattest.CheckSamples(t, formattest.SavedOnWindows(samples))
}

func TestPlaces(t *testing.T) {
	formattest.CheckPlaces(t, `graph { root=b; a [pos="1,2.5!"]; b [pos="-3,4,9"]; a -- b }`, "a 1,2.5; b -3,4 root")
	formattest.CheckPlaces(t, `graph { a [pos="(1, 2)", root=true]; b [root=false]; { root=b } }`, "a 1,2 root; b")
}

func TestBadFiles(t *testing.T) {
	formattest.CheckRefusals(t, []formattest.Refusal{
		{Text: "graph {\na -- b\nb -- c\nc -- a\n}", Says: "line 4: the edge closes the cycle"},
		{Text: "graph { a -- b [w=1]; a -- b [w=2] }", Says: "with different numbers"},
		{Text: "strict digraph { a -> b [w=1]; b -> a [w=2] }", Says: "with different numbers"},
		{Text: "graph { a -- b [weight=2", Says: "is the file cut off?"},
		{Text: "graph {\na -- ; }", Says: `line 2: a name is missing before "; }"`},
		{Text: "graph { a -- \"b }", Says: "quotation mark is not closed"},
		{Text: "graph { a -- b [weight=big] }", Says: `the weight "big" is not a number`},
		{Text: "graph " + strings.Repeat("{", 999), Says: "nested more than 200 deep"},
	})
}

func TestNoCutOffFileOpensAsIfWhole(t *testing.T) {
	formattest.CheckCutOff(t, "graph { a -- b [weight=2]; b -- c }")
}

func TestTheLimitOfEdges(t *testing.T) {
	var group strings.Builder
	for i := range 3000 {
		fmt.Fprint(&group, i, " ")
	}
	tooMany := "graph { {" + group.String() + "} -- {" + group.String() + "} }"
	formattest.CheckRefusals(t, []formattest.Refusal{{Text: tooMany, Says: "1,000,000 edges"}})
}

func FuzzDOT(f *testing.F) { formattest.Fuzz(f, "dot", samples) }
