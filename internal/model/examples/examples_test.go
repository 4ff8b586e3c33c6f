package examples

import (
	"slices"
	"strings"
	"testing"

	"heartwood/engine"
	"heartwood/engine/step"
)

func endsAtFive(s step.Step) bool {
	limit, is := s.(step.Cap)
	return is && limit.Length == 5
}

func TestEachExampleMakesItsPoint(t *testing.T) {
	want := map[string]string{
		"Away from the centroid": "km mn kp",
		"Greed fails":            "de ef eg",
		"Equal lengths":          "jk kl",
		"A budget, from a depot": "wellmill millfarm millinn wellpass passmine",
		"Exact decimals":         "ab bc cd",
		"Streets to upgrade":     "bc ef jk kl bf cg ei fj",
		"Nothing fits":           "No subtree has a length from 6 to 7. The nearest lengths are 5 and 8.",
	}
	for _, example := range All {
		d := example.Document()
		var steps []step.Step
		observer := engine.WithObserver(func(s step.Step) { steps = append(steps, s) })
		answer, err := engine.Solve(t.Context(), d.Tree(), d.Problem, observer)
		if err != nil {
			t.Fatal(err)
		}
		got := answer.Reason
		for _, edge := range answer.Edges {
			got += " " + d.Vertices[d.Edges[edge].From].Name + d.Vertices[d.Edges[edge].To].Name
		}
		if strings.TrimSpace(got) != want[example.Title] {
			t.Errorf("%s: %s", example.Title, got)
		}
		if example.Title == "Equal lengths" && !slices.ContainsFunc(steps, endsAtFive) {
			t.Error("the tables do not end at 5")
		}
	}
}
