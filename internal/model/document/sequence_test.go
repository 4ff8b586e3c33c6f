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

func TestAnswersNameTheBins(t *testing.T) {
	cases := []struct{ min, max, ending, reason string }{
		{min: "6", max: "10", ending: "where a bin does."},
		{min: "6", max: "9", ending: "only the ends of records were candidates."},
		{min: "8", max: "9", ending: "where a bin does.", reason: "No whole number of bins of 5 bases fits"},
		{min: "20", max: "30", ending: "where a bin does.", reason: "No subtree has"},
	}
	for _, c := range cases {
		d := binned()
		window := []document.Option{{Name: "min", Value: c.min}, {Name: "max", Value: c.max}}
		problem, _, _ := document.SetOptions(d.Problem, window...)
		answer, err := engine.Solve(t.Context(), d.Tree(), problem)
		if err != nil {
			t.Fatal(err)
		}
		answer = d.WithProblem(problem).NoteBins(answer)
		if !strings.HasSuffix(answer.Warnings[0], c.ending) || !strings.HasPrefix(answer.Reason, c.reason) {
			t.Errorf("from %s to %s: warns %q, with the reason %q", c.min, c.max, answer.Warnings, answer.Reason)
		}
	}
}
