package knapsack

import (
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"heartwood/engine"
	"heartwood/engine/step"
	"heartwood/internal/dev/lessontest"
	"heartwood/internal/model/document"
	"heartwood/internal/model/examples"
	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
)

func TestMain(m *testing.M) { lessontest.Main(m) }

func draw(t *rapid.T) *document.Document {
	return lessontest.Case(t, func(_ *engine.Tree, p *engine.Problem) {
		p.Through = ""
		if p.Objective == engine.Bottleneck {
			p.Objective = engine.Density
		}
	}, engine.Subtree)
}

func TestCourse(t *testing.T) {
	lessontest.Suite{
		Course: Course,
		Draw:   draw,
		Large: []*document.Document{
			lessontest.Grown("random", 500, 1, engine.Problem{}, "2", "40"),
			lessontest.Grown("chain", 300, 5, engine.Problem{}, "2", "40"),
			lessontest.Grown("star", 300, 5, engine.Problem{}, "2", "40"),
		},
		Oracles: map[string]lessontest.Oracle{
			"slide":  lessontest.AskedCell,
			"offers": lessontest.AskedCell,
			"cell":   heaviestBelow,
			"read":   lessontest.BestLength(0),
		},
	}.Run(t)
}

// hanging lists the weight and length of every subtree with a top, in a figure whose edges point down.
func hanging(d *document.Document, top int) [][2]float64 {
	all := [][2]float64{{}}
	for _, e := range d.Edges {
		if e.From != top {
			continue
		}
		without := slices.Clone(all)
		for _, below := range hanging(d, e.To) {
			for _, rest := range without {
				all = append(all, [2]float64{rest[0] + below[0] + e.Weight, rest[1] + below[1] + e.Length.Float()})
			}
		}
	}
	return all
}

// heaviestBelow tries every subtree under the vertex that is asked about.
func heaviestBelow(t lessontest.T, q *lesson.Question, shown *lesson.Frame) {
	table := q.Frame.Board.(*grid).table
	length, err := document.ParseWeight(table.Column(*table.Rows[0].Asked))
	if err != nil {
		t.Fatalf("%v", err)
	}
	best := math.Inf(-1)
	for _, subtree := range hanging(shown.Figure.Doc, shown.At[0]) {
		if lesson.Alike(subtree[1], length) {
			best = math.Max(best, subtree[0])
		}
	}
	lessontest.WantNumber(t, q, best)
}

// teacherOf returns the teacher of a document, or nil if the course refuses it.
func teacherOf(t *rapid.T, d *document.Document) (found *teacher) {
	spy := &lesson.Course{Name: Course.Name, Write: func(s *lesson.Script) { found = newTeacher(s.Setting) }}
	if _, err := spy.Teach(t.Context(), picture.Arrange(d), func(float64) {}); err != nil {
		return nil
	}
	return found
}

func TestTheCountsOfWorkAreTrue(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		teacher := teacherOf(t, draw(t))
		if teacher == nil {
			return
		}
		var drawn float64
		for _, v := range teacher.inner {
			if teacher.forks(v) {
				axes := teacher.filledFrame(v).Board.(*grid).axes
				drawn += float64(len(axes[0].options) * len(axes[1].options))
			}
		}
		counted := teacher.grids().Total()
		bound := picture.Way{Blocks: teacher.gridBounds()}.Total()
		if drawn > bound || counted != drawn && teacher.last <= mostDiagonals {
			t.Fatalf("%v cells are drawn, %v counted, and the bound is %v", drawn, counted, bound)
		}

		everything := engine.Problem{Objective: engine.Weight, Algorithm: "brute"}
		if err := teacher.Observe(teacher.Doc.Tree(), everything); err != nil {
			t.Fatal(err)
		}
		tried := lesson.StepsOf[step.Exhausted](teacher.Setting)[0].Tried
		if teacher.subtrees() != float64(tried) {
			t.Fatalf("the lesson counts %v subtrees, and there are %d", teacher.subtrees(), tried)
		}
	})
}

func TestTheOptimumTakesFromBothSides(t *testing.T) {
	for _, example := range []examples.Example{Course.Examples[0], Course.Exercise} {
		l := lessontest.Open(t, Course, example.Document())
		swap, _ := l.Find(document.Moment{Event: "swap"})
		best := l.Frame(swap).Board.(*grid).focus
		if best[0].length == 0 || best[1].length == 0 || best.sum().weight != l.Answer.Weight {
			t.Errorf("%s: the optimum of weight %v is shown as %v", example.Title, l.Answer.Weight, best)
		}
	}
}
