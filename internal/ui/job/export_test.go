package job_test

import (
	"strings"
	"testing"

	"heartwood/engine"
	"heartwood/internal/dev/treetest"
	"heartwood/internal/format"
	"heartwood/internal/model/document"
	"heartwood/internal/ui/job"
	"heartwood/internal/ui/job/treejob"
)

func TestAHandoutIsOfTheLessonAndTheProblemThatAreAskedFor(t *testing.T) {
	got := askAnew(t, job.Request{Task: job.Handout, Lesson: "knapsack", Options: option("max", "3")}, packed(star))
	other := askAnew(t, job.Request{Task: job.Handout, Options: option("max", "3")}, packed(star))
	if got.Err() != nil || !strings.Contains(string(got.data), "U = 3") {
		t.Errorf("the handout lacks the window: %v", got.Err())
	}
	const title = "<h1>Centroid"
	if strings.Contains(string(got.data), title) || !strings.Contains(string(other.data), title) {
		t.Error("the lesson that was named, or the one that fits, was not given")
	}
}

func TestALessonThatCannotBeGivenIsAnError(t *testing.T) {
	got := askAnew(t, job.Request{Task: job.Storyboard, Lesson: "sorting"}, packed(star))
	if !strings.Contains(got.Error, `no lesson "sorting"`) || len(got.data) > 0 {
		t.Errorf("%d bytes, and the error %q", len(got.data), got.Error)
	}
}

func TestAStoryboardBecomesAGIF(t *testing.T) {
	var w treejob.Worker
	slides := ask(t, &w, job.Request{Task: job.Storyboard, Lesson: "brute"}, packed("a 東 1 1"))
	got := ask(t, &w, job.Request{Task: job.GIF}, slides.data)
	if got.Err() != nil || !strings.HasPrefix(string(got.data), "GIF89a") || !strings.Contains(got.Warning, "東") {
		t.Errorf("%d bytes, the warning %q and the error %v", len(got.data), got.Warning, got.Err())
	}
}

func TestAFileThatIsWrittenMarksTheAnswer(t *testing.T) {
	answer := engine.Answer{Feasible: true, Edges: []int{1}}
	got := ask(t, nil, job.Request{Task: job.Write, Extension: "csv", Answer: answer}, packed(star))
	want := format.Writers["csv"](document.New(treetest.Parse(star)), []int{1})
	if string(got.data) != want {
		t.Errorf("%q (%v), want %q", got.data, got.Err(), want)
	}
}

func TestSortingTellsATreeFromATableOfTheOpenOne(t *testing.T) {
	tree, loads := []byte("(p,q);"), []byte("bus,kW\na,1\nb,2\nc,3\n")
	if got := ask(t, nil, job.Request{Task: job.Sort, Tables: [][]byte{loads, tree}}, packed(star)); got.Tree != 1 {
		t.Errorf("the tree is file %d (%v)", got.Tree, got.Err())
	}
	if got := ask(t, nil, job.Request{Task: job.Sort, Tables: [][]byte{loads}}, packed(star)); !got.Joins {
		t.Errorf("the loads are not joined (%v)", got.Err())
	}
}
