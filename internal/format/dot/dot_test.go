package dot_test

import (
	"fmt"
	"strings"
	"testing"

	"heartwood/internal/format/internal/formattest"
)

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
}

func TestSamples(t *testing.T) {
	formattest.CheckSamples(t, samples)
	formattest.CheckSamples(t, formattest.SavedOnWindows(samples))
}

func TestBadFiles(t *testing.T) {
	formattest.CheckRefusals(t, []formattest.Refusal{
		{Text: "graph {\na -- b\nb -- c\nc -- a\n}", Says: "line 4: the edge closes the cycle"},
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
