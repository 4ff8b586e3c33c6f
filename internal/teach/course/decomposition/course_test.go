package decomposition

import (
	"strings"
	"testing"

	"pgregory.net/rapid"

	"heartwood/engine"
	"heartwood/internal/dev/lessontest"
	"heartwood/internal/dev/treetest"
	"heartwood/internal/model/document"
)

func TestMain(m *testing.M) { lessontest.Main(m) }

func TestCourse(t *testing.T) {
	lessontest.Suite{
		Course: Course,
		Draw:   func(t *rapid.T) *document.Document { return lessontest.Case(t, nil, engine.Subtree) },
		Large: []*document.Document{
			lessontest.Grown("deep", 3000, 1, engine.Problem{}, "2", "40"),
			lessontest.Grown("chain", 500, 1, engine.Problem{}, "2", "40"),
			lessontest.Grown("star", 500, 1, engine.Problem{}, "2", "40"),
		},
		Oracles:  map[string]lessontest.Oracle{"count": lessontest.Centroids},
		NoAnswer: true,
	}.Run(t)
}

func TestEitherOfTwoCentroidsIsRight(t *testing.T) {
	l := lessontest.Open(t, Course, document.New(treetest.Parse("a b 1 1, b c 1 1, c d 1 1")))
	step, _ := l.Find(document.Moment{Event: "count", At: []int{1}})
	q := lessontest.QuestionAt(l.Frame(step))
	reasons := map[string]string{
		"b": "both centroids",
		"c": "both centroids",
		"a": "the piece with b has 3 vertices, more than half of 4",
	}
	for name, want := range reasons {
		verdict, err := q.Type(name)
		if err != nil || verdict.Right != (name != "a") || !strings.Contains(verdict.Why.String(), want) {
			t.Errorf("%s: %+v, %v", name, verdict, err)
		}
	}
}
