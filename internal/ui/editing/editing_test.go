package editing

import (
	"slices"
	"testing"

	"heartwood/internal/dev/treetest"
	"heartwood/internal/model/document"
	"heartwood/scene"
)

func open(edges string) (*Editor, *[]Change) {
	var changes []Change
	return New(document.New(treetest.Parse(edges)), func(c Change) { changes = append(changes, c) }), &changes
}

func TestTheSelectionLastsAsLongAsTheTree(t *testing.T) {
	e, changes := open("a b 1 1, b c 1 1")
	e.Selection.Select(Edge(1))
	e.Apply(e.Document().WithCaption("A path"), "caption")
	e.Delete()
	e.Delete() // nothing is selected
	want := []Change{
		{SameTree: true, SameShape: true, SameView: true, SameQuestion: true, Run: "caption"},
		{SameView: true},
	}
	if !slices.Equal(*changes, want) || e.Selection.Target() != (scene.Key{}) || e.Figure().Doc != e.Document() {
		t.Errorf("the changes are %+v, and %v is selected", *changes, e.Selection.Target())
	}
}

func TestARefusedEdgeNamesItsCycle(t *testing.T) {
	e, changes := open("a b 1 1, b c 1 1, c d 1 1")
	if err := e.Connect(0, 2); err == nil || len(*changes) > 0 {
		t.Fatal("a cycle was closed")
	}
	if cycle := slices.Sorted(slices.Values(e.Selection.Refused().Cycle)); !slices.Equal(cycle, []int{0, 1}) {
		t.Errorf("the cycle is %v", cycle)
	}
}

func TestReadFieldsSaysWhichValueIsBad(t *testing.T) {
	e, _ := open("a b 1 1")
	e.Selection.Select(Edge(0))
	e.Selection.EditInPlace()
	for want, values := range [][]string{{"x", "1"}, {"1", "x"}} {
		if _, bad, err := e.ReadFields(values...); err == nil || bad != want {
			t.Errorf("%q gives %d, %v", values, bad, err)
		}
	}
}

func TestFindTakesTheExactNameFirstAndGoesRound(t *testing.T) {
	e, _ := open("Red_oak oak 1 1, oak elm 1 1")
	for _, want := range []string{"oak", "Red_oak", "oak"} {
		_, matches := e.Selection.Find(e.Document(), "OAK")
		if got := Describe(e.Document(), e.Selection.Target()); got != want || matches != 2 {
			t.Errorf("found %s among %d, want %s", got, matches, want)
		}
	}
}
