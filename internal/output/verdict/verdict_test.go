package verdict

import (
	"fmt"
	"strings"
	"testing"

	"heartwood/engine"
	"heartwood/internal/dev/treetest"
	"heartwood/internal/format"
	"heartwood/internal/model/document"
)

// judge reads a text with options such as "min=2 top=3", and words its answers.
func judge(t *testing.T, text, options string) []Verdict {
	t.Helper()
	var asked []document.Option
	for option := range strings.FieldsSeq(options) {
		name, value, _ := strings.Cut(option, "=")
		asked = append(asked, document.Option{Name: name, Value: value})
	}
	in, err := format.Read([]byte(text), asked)
	if err != nil {
		t.Fatal(err)
	}
	answer, err := engine.SolveTop(t.Context(), in.Document.Tree(), in.Document.Problem)
	if err != nil {
		t.Fatal(err)
	}
	return Of(in.Document, answer)
}

// spider returns a hub with legs of one edge, of which the later are heavier.
func spider(legs int) (text string) {
	for leg := range legs {
		text += fmt.Sprintf("hub v%d %d 1\n", leg, leg)
	}
	return text
}

func TestThePlaceOfAnAnswer(t *testing.T) {
	const apes = "(((Homo:1,Pan:1)95:1,Gorilla:1,Pongo:2,Oreopithecus:2)Hominidae:9,(Hylobates:8,Nomascus:8):0.5);"
	for _, c := range []struct{ text, options, want string }{
		{">chrM mito\nATGCGCAT\n", "min=4", "Bases 3 to 6 of chrM."},
		{">a\nATTA\n>b\nATGA\n", "", "Base 3 of b."},
		{apes, "min=4 max=4 through=Homo", "3 tips in Hominidae: Homo, Pan and Gorilla."},
		{apes, "min=8 max=8 through=Homo", "5 tips in Hominidae: Homo, Pan, Gorilla and 2 more."},
		{apes, "max=0.5", "Inner branches, which lead to 2 tips, from Hylobates to Nomascus."},
		{apes, "shape=path min=16 max=16", "From Hylobates to Nomascus."},
		{"((a:1,b:1)97:5,c:9)Top;", "shape=path min=2 max=2", "From a to b in Top."},
		{"a b 1 1\nb c 5 1\nb d 4 1\n", "shape=path min=2", "From c to d."},
		{"a b 1 1\nb c 5 1\nb d 4 1\n", "min=2", ""},
		{spider(50), "min=6", "Its ends are v44, v45, v46 and 3 more."},
	} {
		if got := judge(t, c.text, c.options)[0].Place; got != c.want {
			t.Errorf("%s: %q, want %q", c.options, got, c.want)
		}
	}
}

func TestAnAnswerOverBinsSaysSo(t *testing.T) {
	d := document.New(treetest.Parse("0 500 1 500, 500 1000 400 500, 1000 1200 190 200"))
	d.Sequence = document.NewSequence([]document.Record{{Name: "chr", Size: 1200}}, 500)
	v := Of(d, engine.Answer{Feasible: true, Edges: []int{1, 2}})[0]
	if v.Place != "Bases 501 to 1,200 of chr, over bins of 500 bases." || v.Size != "2 bins" {
		t.Errorf("%+v", v)
	}
}

func TestTotalsHaveTheNamesOfTheFile(t *testing.T) {
	const lines = "from,to,kW,metres\na,b,2560112.4,120\nb,c,-3,0.25\n"
	v := judge(t, lines, "weight=kW length=metres objective=weight")[0]
	if v.Totals() != "kW 2,560,112 / metres 120 · 1 edge" || v.ValueName != "kW" {
		t.Errorf("%+v", v)
	}
}

func TestNumbersThatDifferLookDifferent(t *testing.T) {
	d := document.New(treetest.Parse("a b 1 1"))
	for _, c := range []struct {
		value, bound, second float64
		want                 string
	}{
		{0.063096698, 0.063096698, 0.05, "0.0631 0.0631 0.05"},
		{0.644711, 0.644711, 0.644708, "0.644711 0.644711 0.644708"},
		{0.30000000000000004, 0.30000000000000004, 0.3, "0.3 0.3 0.3"},
		{1.00001, 1.00002, -1234.5678, "1.00001 1.00002 −1,234.57"},
		{2, 3.14141, 1, "2 3.142 1"}, // a bound is rounded up
		{2, 51234.2, 1, "2 51,235 1"},
		{-9, -1.23456, -10, "−9 −1.234 −10"},
	} {
		second := engine.Answer{Feasible: true, Value: c.second, Bound: c.second, Edges: []int{0}}
		best := engine.Answer{Feasible: true, Value: c.value, Bound: c.bound, Edges: []int{0}}
		best.RunnersUp = []engine.Answer{second}
		v := Of(d, best)
		if got := v[0].Value + " " + v[0].Bound + " " + v[1].Value; got != c.want {
			t.Errorf("%q, want %q", got, c.want)
		}
	}
}

func TestALengthIsSeenToLieInTheWindow(t *testing.T) {
	for options, want := range map[string]string{"": "100", "min=100": "100.001", "max=100.00123": "100.00123"} {
		if got := judge(t, "a b 1 100.00123\n", options)[0].Length; got != want {
			t.Errorf("%s: %s, want %s", options, got, want)
		}
	}
}

func TestWeightsOnVerticesAreNamed(t *testing.T) {
	tree := treetest.Parse(strings.ReplaceAll(spider(50), "\n", ","))
	tree.VertexWeights = make([]float64, len(tree.Names))
	tree.VertexWeights[2] = 9
	d := document.New(tree)
	d.Units.VertexWeight = "kW"
	v := Of(d, engine.Answer{Feasible: true, Edges: []int{0, 1, 2}})[0]
	if v.Place != "1 vertex with kW: v1." || v.WeightName != "weight + kW" {
		t.Errorf("%+v", v)
	}
}
