package cover

import (
	"context"
	"fmt"
	"math/bits"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"heartwood/engine"
	"heartwood/internal/dev/lessontest"
	"heartwood/internal/model/document"
	"heartwood/internal/model/reduction"
	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
)

func TestMain(m *testing.M) { lessontest.Main(m) }

func parse(t lessontest.T, sets string, most int, density bool) reduction.Cover {
	cover, err := reduction.Parse(sets, strconv.Itoa(most), density)
	if err != nil {
		t.Fatalf("%v", err)
	}
	return cover
}

// drawCover keeps the graph small enough for enumeration. Any set but the first may be empty.
func drawCover(t *rapid.T) reduction.Cover {
	const mostSets, mostElements, largestSet = 4, 4, 3
	count := rapid.IntRange(1, mostSets).Draw(t, "sets")
	var text strings.Builder
	for set := range count {
		fmt.Fprintf(&text, "\n%c:", 'A'+set)
		members := rapid.SliceOfN(rapid.IntRange(1, mostElements), max(0, 1-set), largestSet)
		for _, element := range members.Draw(t, "set") {
			fmt.Fprint(&text, " ", element)
		}
	}
	return parse(t, text.String(), rapid.IntRange(1, count).Draw(t, "most"), rapid.Bool().Draw(t, "density"))
}

func TestCourse(t *testing.T) {
	const largest = "A: 1 2 3\nB: 3 4 5\nC: 5 6 7\nD: 7 8 9\nE: 9 10 1\nF: 2 4 6\nG: 6 8 10\nH: 1 5 9"
	lessontest.Suite{
		Course:  Course,
		Draw:    func(t *rapid.T) *document.Document { return drawCover(t).Document() },
		Large:   []*document.Document{parse(t, largest, 4, false).Document(), parse(t, largest, 3, true).Document()},
		Oracles: map[string]lessontest.Oracle{"budget": budget, "best": mostHeavyEdges},
	}.Run(t)
}

// budget reads the answer off the document's window.
func budget(t lessontest.T, q *lesson.Question, _ *lesson.Frame) {
	problem := q.Frame.Figure.Doc.Problem
	bound := problem.Max
	if bound == nil {
		bound = problem.Min
	}
	lessontest.WantNumber(t, q, bound.Float())
}

// mostHeavyEdges solves the graph in which only heavy edges count.
func mostHeavyEdges(t lessontest.T, q *lesson.Question, _ *lesson.Frame) {
	d := q.Frame.Figure.Doc
	tree := engine.Tree{Names: d.Tree().Names}
	for _, e := range d.Edges {
		e.Weight = min(e.Weight-1, 1)
		tree.Edges = append(tree.Edges, e)
	}
	problem := d.Problem
	problem.Algorithm = "brute"
	answer, err := engine.Solve(context.Background(), tree, problem)
	if err != nil {
		t.Fatalf("%v", err)
	}
	lessontest.WantNumber(t, q, answer.Value)
}

func hasCover(c reduction.Cover) bool {
	for chosen := range uint(1) << len(c.Sets) {
		held := map[int]bool{}
		for set, s := range c.Sets {
			for _, element := range s.Members {
				if chosen>>set&1 == 1 {
					held[element] = true
				}
			}
		}
		if len(held) == len(c.Elements) && bits.OnesCount(chosen) <= c.Most {
			return true
		}
	}
	return false
}

func frameAt(t *rapid.T, l *lesson.Lesson, event string) *lesson.Frame {
	step, found := l.Find(document.Moment{Event: event})
	if !found {
		t.Fatalf("there is no step %q", event)
	}
	return l.Frame(step)
}

// results returns the number that ends each line of a frame's working.
func results(t *rapid.T, f *lesson.Frame) (numbers []float64) {
	for _, line := range f.Board.(*picture.Lists).Working.Lines {
		last := line.Text[strings.LastIndex(line.Text, " ")+1:]
		number, err := strconv.ParseFloat(strings.ReplaceAll(last, ",", ""), 64)
		if err != nil {
			t.Fatal(err)
		}
		numbers = append(numbers, number)
	}
	return numbers
}

func TestTheStorysSumsDecideThePuzzle(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		cover := drawCover(t)
		l := lessontest.Open(t, Course, cover.Document())
		exists := hasCover(cover)
		if said := l.Frame(l.Steps - 1).Text.String(); strings.Contains(said, "no cover") == exists {
			t.Fatalf("a cover exists: %v, but the lesson says %q", exists, said)
		}
		if sums := results(t, frameAt(t, l, "best")); (sums[0] == sums[1]) != exists || sums[0] > sums[1] {
			t.Fatalf("a cover exists: %v, but the best and the target are %v", exists, sums)
		}
		if sums := results(t, frameAt(t, l, "enough")); (sums[0] == sums[1]) != exists {
			t.Fatalf("a cover exists: %v, but its edges and the budget are %v", exists, sums)
		}
		if sums := results(t, frameAt(t, l, "prizes")); sums[0] >= sums[1] {
			t.Fatalf("the bound without a heavy edge and the target are %v", sums)
		}
	})
}

func TestAnotherGraphIsRefused(t *testing.T) {
	edited := Course.Examples[0].Document().RemoveEdge(0)
	_, err := Course.Teach(t.Context(), picture.Arrange(edited), func(float64) {})
	if err == nil || Course.Fit(lesson.Survey(edited)) != lesson.Unfit {
		t.Errorf("the course takes an edited graph (%v)", err)
	}
}
