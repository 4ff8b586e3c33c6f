package document_test

import (
	"strconv"
	"strings"
	"testing"

	"heartwood/engine"
	"heartwood/internal/model/document"
)

// binned returns a record of 17 bases in bins of 5.
func binned() *document.Document {
	ends := []int{0, 5, 10, 15, 17}
	tree := engine.Tree{Names: []string{"0"}}
	for i, end := range ends[1:] {
		length := engine.NewDecimal(int64(end-ends[i]), 0)
		tree.Names = append(tree.Names, strconv.Itoa(end))
		tree.Edges = append(tree.Edges, engine.Edge{From: i, To: i + 1, Weight: 1, Length: length})
	}
	d := document.New(tree)
	d.Sequence = document.NewSequence([]document.Record{{Name: "x", Size: 17}}, 5)
	return d
}

func TestARegionIsUnbroken(t *testing.T) {
	d := binned()
	got, ok := d.Region([]int{3, 1, 2})
	if want := (document.Region{Start: 5, End: 17}); !ok || got != want {
		t.Errorf("got %+v, want %+v", got, want)
	}
	if got, ok := d.Region([]int{0, 2}); ok {
		t.Errorf("bins that are apart gave %+v", got)
	}
	if got, ok := document.New(d.Tree()).Region([]int{0}); ok {
		t.Errorf("a tree without a sequence gave %+v", got)
	}
}

func TestAnswersNameTheBinsThatAreInTheirWay(t *testing.T) {
	cases := []struct{ min, max, want string }{
		{min: "6", max: "10"},
		{min: "6", max: "9", want: "fits the window, so a candidate must hold a record's short last bin."},
		{min: "8", max: "9", want: "No whole number of bins of 5 bases fits the window. No subtree"},
		{min: "20", max: "30", want: "The longest has length 17. The search was over bins of 5 bases."},
	}
	for _, c := range cases {
		d := binned()
		window := []document.Option{{Name: "min", Value: c.min}, {Name: "max", Value: c.max}}
		problem, _, _ := document.SetOptions(d.Problem, window...)
		answer, err := engine.Solve(t.Context(), d.Tree(), problem)
		if err != nil {
			t.Fatal(err)
		}
		answer = d.Sequence.NoteBins(d.Tree(), problem, answer)
		got := answer.Reason + strings.Join(answer.Warnings, " ")
		if !strings.Contains(got, c.want) || c.want == "" && got != "" {
			t.Errorf("from %s to %s: got %q, want %q", c.min, c.max, got, c.want)
		}
	}
}
