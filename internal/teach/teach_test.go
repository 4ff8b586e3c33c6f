package teach

import (
	"context"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"heartwood/engine"
	"heartwood/internal/dev/lessontest"
	"heartwood/internal/model/document"
	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
)

func TestMain(m *testing.M) { lessontest.Main(m) }

func open(t lessontest.T, d *document.Document, name string) *lesson.Lesson {
	t.Helper()
	l, err := Open(context.Background(), picture.Arrange(d), name, func(float64) {})
	if err != nil {
		t.Fatalf("%v", err)
	}
	t.Cleanup(l.Close)
	return l
}

func TestTheLessonThatFitsEndsOnThePagesAnswer(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		d := lessontest.Case(t, nil, engine.Subtree, engine.Path)
		if len(d.Edges) == 0 {
			return
		}
		l := open(t, d, "")
		answer, err := engine.Solve(t.Context(), d.Tree(), d.Problem)
		otherEdges := l.Name != "brute" && !slices.Equal(answer.Edges, l.Answer.Edges)
		if err != nil || answer.Value != l.Answer.Value || otherEdges {
			t.Fatalf("%s ends on %+v, the page on %+v (%v)", l.Name, l.Answer, answer, err)
		}
	})
}

func TestEveryMethodHasACourse(t *testing.T) {
	for _, method := range engine.Algorithms() {
		if _, err := named(method); err != nil {
			t.Error(err)
		}
	}
}

func TestPricesStandInWhereRowsGrowTooLong(t *testing.T) {
	const fine = 10_000_000 // so that hardly two subtrees have the same length
	heaviest := engine.Problem{Objective: engine.Weight}
	wants := map[string]*document.Document{
		"centroid": lessontest.Grown("random", 15, fine, heaviest, "0", "50000000"),
		"bounds":   lessontest.Grown("random", 150, fine, heaviest, "0", "150000000"),
	}
	for want, d := range wants {
		if got := open(t, d, "").Name; got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestALargeTreeOpensOnTheRouteThatAutoTakes(t *testing.T) {
	wants := map[string]*document.Document{
		"centroid": lessontest.Grown("random", 201, 9, engine.Problem{}, "5", "20"),
		"bounds":   lessontest.Grown("random", 202, 9, engine.Problem{}, "5", "20"),
		"segment":  lessontest.Grown("chain", 202, 9, engine.Problem{}, "5", "20"),
		"knapsack": lessontest.Grown("random", 202, 9, engine.Problem{Algorithm: "knapsack"}, "5", "20"),
	}
	for want, d := range wants {
		if course, err := fittest(d); err != nil || course.Name != want {
			t.Errorf("got %v (%v), want %s", course, err, want)
		}
	}
}

func TestTheFirstCourseIsTheLastResort(t *testing.T) {
	first := Courses[0]
	d := first.Examples[0].Document()
	problem := d.Problem
	problem.Algorithm = engine.Auto
	d = d.WithProblem(problem)
	if first.Fit(lesson.Survey(d)) == lesson.Unfit {
		t.Fatalf("%s does not fit its own tree", first.Name)
	}
	if l := open(t, d, ""); l.Name == first.Name {
		t.Errorf("%s is given although other courses fit", l.Name)
	}
}
