// Package lessontest holds a course to what every course must do. A course's test describes it in a
// Suite, and calls Run.
//
// The text of each example's lesson is a file under the course's testdata, to be read like a script.
// After a change, run the test with -update and read the difference.
package lessontest

import (
	"context"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"heartwood/engine"
	"heartwood/internal/dev/treetest"
	"heartwood/internal/model/document"
	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
)

// Main is the TestMain of a course.
func Main(m *testing.M) {
	const randomCases = 100
	treetest.Main(m, randomCases)
}

// A Suite says what a course is tried on.
type Suite struct {
	Course *lesson.Course
	// Draw draws a small document. One that the course refuses is drawn again.
	Draw func(*rapid.T) *document.Document
	// Large holds documents whose lessons have many steps.
	Large []*document.Document
	// Oracles has a check for each event at which the course asks a question. Each must come up.
	Oracles map[string]Oracle

	NoAnswer bool // the lesson does not solve the document's problem
	NoBest   bool // its steps do not keep the best value so far
}

// A T is a testing.T or a rapid.T.
type T interface {
	Helper()
	Cleanup(func())
	Fatalf(format string, args ...any)
}

// Open returns a course's lesson on a document that it must take.
func Open(t T, course *lesson.Course, d *document.Document) *lesson.Lesson {
	t.Helper()
	l, err := try(t, course, d)
	if err != nil {
		t.Fatalf("%v", err)
	}
	return l
}

func try(t T, course *lesson.Course, d *document.Document) (*lesson.Lesson, error) {
	l, err := course.Teach(context.Background(), picture.Arrange(d), func(float64) {})
	if err == nil {
		t.Cleanup(l.Close)
	}
	return l, err
}

// Case draws a small forest with a problem of one of the given shapes. Adjust may change both, or be nil.
func Case(t *rapid.T, adjust func(*engine.Tree, *engine.Problem), shapes ...engine.Shape) *document.Document {
	const mostEdges = 10
	tree, problem := treetest.Case(t, rapid.SampledFrom(shapes).Draw(t, "shape"), mostEdges)
	if adjust != nil {
		adjust(&tree, &problem)
	}
	return document.New(tree).WithProblem(problem)
}

// Grown returns a document with a tree as treetest.Grow makes it, and a problem with the given bounds.
func Grown(shape string, vertices, longest int, p engine.Problem, least, most string) *document.Document {
	p.Min = treetest.Decimal(least)
	p.Max = treetest.Decimal(most)
	return document.New(treetest.Grow(shape, vertices, longest, 1)).WithProblem(p)
}

// Run runs all checks.
func (s Suite) Run(t *testing.T) {
	asked := map[string]int{}
	t.Run("examples", func(t *testing.T) { s.checkExamples(t, asked) })
	t.Run("random", rapid.MakeCheck(func(t *rapid.T) {
		l, err := try(t, s.Course, s.Draw(t))
		for err != nil {
			l, err = try(t, s.Course, s.Draw(t))
		}
		checkFrames(t, l)
		checkStory(t, l)
		s.checkAnswer(t, l)
		s.checkQuestions(t, l, asked)
	}))
	t.Run("large", s.checkLarge)
	for event := range s.Oracles {
		if asked[event] == 0 {
			t.Errorf("no question came up at the event %q", event)
		}
	}
}

// checkAnswer compares the lesson's ending with the solver's answer.
func (s Suite) checkAnswer(t T, l *lesson.Lesson) {
	if s.NoAnswer {
		return
	}
	p := l.Doc.Problem
	p.Algorithm = engine.Auto
	if slices.Contains(engine.Algorithms(), l.Answer.Algorithm) {
		p.Algorithm = l.Answer.Algorithm
	}
	answer, err := engine.Solve(context.Background(), l.Doc.Tree(), p)
	if last := BestEdges(l.Frame(l.Steps - 1)); err != nil || !slices.Equal(last, answer.Edges) {
		t.Fatalf("the lesson ends on %v, the solver on %v (%v)", last, answer.Edges, err)
	}
	// Knapsack looks at edges of length 0 apart from its tables.
	reached := answer.Feasible && answer.Length.Sign() != 0 && !s.NoBest
	if best := l.Frame(l.Steps - 2).Best; reached && best != prose.Number(answer.Value) {
		t.Fatalf("the steps reach %q, the solver %v", best, answer.Value)
	}
}

// checkLarge plays the story of each large document, and counts the steps that playing all would show.
func (s Suite) checkLarge(t *testing.T) {
	const mostInAChapter = 30
	for _, d := range s.Large {
		l := Open(t, s.Course, d)
		checkStory(t, l)
		for _, step := range l.Story {
			checkFrame(t, l, step)
		}
		played := 0
		for step := 0; step < l.Steps-1; step = l.Next(step) {
			played++
			if played%37 == 0 {
				checkFrame(t, l, step)
			}
		}
		if played > mostInAChapter*len(l.Chapters) {
			t.Errorf("playing shows %d steps in %d chapters", played, len(l.Chapters))
		}
	}
}

// BestEdges lists the edges that a frame shows as the best.
func BestEdges(f *lesson.Frame) (edges []int) {
	for edge, tone := range f.Marks.Edges {
		if tone == picture.Best {
			edges = append(edges, edge)
		}
	}
	return edges
}

// WeighVertices is an adjustment for Case that gives the vertices of some trees weights.
func WeighVertices(t *rapid.T) func(*engine.Tree, *engine.Problem) {
	const heaviest = 9
	return func(tree *engine.Tree, problem *engine.Problem) {
		if problem.Objective != engine.Bottleneck && rapid.Bool().Draw(t, "weighs vertices") {
			for range tree.Names {
				weight := rapid.IntRange(-heaviest, heaviest).Draw(t, "vertex weight")
				tree.VertexWeights = append(tree.VertexWeights, float64(weight))
			}
		}
	}
}
