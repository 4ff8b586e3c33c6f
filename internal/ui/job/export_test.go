package job

import (
	"strings"
	"testing"
)

func TestAHandoutIsOfTheLessonAndTheProblemThatAreAskedFor(t *testing.T) {
	got := ask(t, new(Worker), Request{Task: Handout, Lesson: "knapsack", Options: option("max", "3")}, packed(star))
	other := ask(t, new(Worker), Request{Task: Handout, Options: option("max", "3")}, packed(star))
	if got.Err() != nil || !strings.Contains(string(got.data), "U = 3") {
		t.Errorf("the handout lacks the window: %v", got.Err())
	}
	const title = "<h1>Centroid"
	if strings.Contains(string(got.data), title) || !strings.Contains(string(other.data), title) {
		t.Error("the lesson that was named, or the one that fits, was not given")
	}
}

func TestALessonThatCannotBeGivenIsAnError(t *testing.T) {
	got := ask(t, new(Worker), Request{Task: GIF, Lesson: "sorting"}, packed(star))
	if !strings.Contains(got.Error, `no lesson "sorting"`) || len(got.data) > 0 {
		t.Errorf("%d bytes, and the error %q", len(got.data), got.Error)
	}
}
