package centroid

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"heartwood/engine"
	"heartwood/internal/dev/lessontest"
	"heartwood/internal/dev/treetest"
	"heartwood/internal/model/document"
	"heartwood/internal/model/examples"
	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/scene"
)

func TestMain(m *testing.M) { lessontest.Main(m) }

func draw(t *rapid.T) *document.Document {
	return lessontest.Case(t, lessontest.WeighVertices(t), engine.Subtree)
}

func TestCourse(t *testing.T) {
	lessontest.Suite{
		Course: Course,
		Draw:   draw,
		Large: []*document.Document{
			lessontest.Grown("random", 3000, 5, engine.Problem{}, "300", "600"),
			lessontest.Grown("star", 300, 5, engine.Problem{Objective: engine.Weight}, "2", "40"),
			lessontest.Grown("chain", 300, 1, engine.Problem{}, "2", "40"),
		},
		Oracles: map[string]lessontest.Oracle{
			"count": lessontest.Centroids,
			"down":  lessontest.AskedCell,
			"up":    lessontest.AskedCell,
			"read":  lessontest.BestLength(0),
		},
	}.Run(t)
}

func frameAt(t lessontest.T, l *lesson.Lesson, event string) *lesson.Frame {
	for _, step := range l.Story {
		if f := l.Frame(step); f.Event == event {
			return f
		}
	}
	t.Fatalf("the story has no %q", event)
	return nil
}

func TestACellStandsForASubtreeOfItsLengthAndWeight(t *testing.T) {
	d := examples.All[0].Document()
	l := lessontest.Open(t, Course, d)
	cells := 0
	for step := range l.Steps {
		f := l.Frame(step)
		table, has := f.Board.(*picture.Table)
		for i := 0; has && i < len(table.Rows) && !table.Rows[i].Blank; i++ {
			row := table.Rows[i]
			for _, column := range row.Reached() {
				var weight, length float64
				for _, edge := range f.Explain(scene.Key{Role: picture.CellRole, A: i, B: int(column)}).Edges {
					weight += d.Edges[edge].Weight
					length += d.Edges[edge].Length.Float()
				}
				cells++
				if weight != row.Entry(column) || length != float64(column) {
					t.Fatalf("step %d, %s, length %d: the entry is %v, the subtree %v / %v",
						step, row.Label, column, row.Entry(column), weight, length)
				}
			}
		}
	}
	if cells < 100 {
		t.Errorf("only %d cells were tried", cells)
	}
}

// With sums, a cell that beat the answer's part would lead to a better answer.
func TestTheTracedCellsHoldTheAnswersOwnWeights(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		l := lessontest.Open(t, Course, draw(t))
		if !l.Answer.Feasible || l.Doc.Problem.Objective == engine.Bottleneck || l.Answer.Length.Sign() == 0 {
			return
		}
		table := frameAt(t, l, "trace").Board.(*picture.Table)
		last := table.Links[len(table.Links)-1]
		taken, arrived := table.Rows[last.FromRow].Entry(last.From), table.Rows[last.ToRow].Entry(last.To)
		if last.From != last.To || taken != l.Answer.Weight || arrived != l.Answer.Weight {
			t.Fatalf("the trace ends on %v, and the answer weighs %v", table.Transcript(), l.Answer.Weight)
		}
	})
}

func TestTheExampleMeetsTheHardCase(t *testing.T) {
	l := lessontest.Open(t, Course, Course.Examples[0].Document())
	const intoFirstBranch, intoSecondBranch, richest = 0, 2, 6
	edges := l.Answer.Edges
	inBoth := slices.Contains(edges, intoFirstBranch) && slices.Contains(edges, intoSecondBranch)
	if !inBoth || slices.Contains(edges, richest) {
		t.Errorf("the answer is %v", edges)
	}
}

func TestEveryEntryOfHomeworkIsDrawnAsANumber(t *testing.T) {
	for options, edges := range map[string]string{
		"min=20 max=40": "a b 9 3, a c 14 7, a d 8 4, b e 21 15, b f 6 5, c g 17 11, d h 12 9, d i 5 6",
		"min=2 max=5":   "a b 9 1.000001, a c 4 2.718281, a d 8 0.314159, b e 2 1.414213, c f 6 0.577215",
	} {
		l := lessontest.Open(t, Course, examples.Example{Options: options, Edges: edges}.Document())
		for step := range l.Steps {
			f := l.Frame(step)
			table, has := f.Board.(*picture.Table)
			if !has {
				continue
			}
			shapes := lessontest.Shapes(f)
			for i, row := range table.Rows {
				for _, column := range row.Reached() {
					box, drawn := shapes.Find(scene.Key{Role: picture.CellRole, A: i, B: int(column)}, scene.Box)
					numbered := slices.ContainsFunc(shapes, func(s scene.Shape) bool {
						return s.Kind == scene.Text && box.Distance(s.A) < 0 && s.Size >= picture.LegibleSize-0.5
					})
					if !drawn || !numbered {
						t.Fatalf("%s, step %d: %s has no number at length %s",
							options, step, row.Label, table.Column(column))
					}
				}
			}
		}
	}
}

func TestThePairsHoldTheRowThatTheWalkGetsWithoutThem(t *testing.T) {
	l := lessontest.Open(t, Course, Course.Examples[0].Document())
	pairs := frameAt(t, l, "pairs").Board.(*picture.Pairs)
	best := map[int64]float64{}
	for down := range pairs.Down.Items {
		for across := range pairs.Across.Items {
			var weight float64
			var length int64
			text, tone := pairs.Cell(down, across)
			if _, err := fmt.Fscanf(strings.NewReader(text), "%g / %d", &weight, &length); err != nil {
				t.Fatal(err)
			}
			if tone != picture.Faint {
				best[length] = max(best[length], weight)
			}
		}
	}
	step, _ := l.Find(document.Moment{Event: "up", At: []int{l.Doc.Named("c"), l.Doc.Named("d")}})
	row := l.Frame(step).Board.(*picture.Table).Rows[mergedRow]
	for length := range int64(7) {
		if row.Entry(length) != best[length] {
			t.Errorf("at length %d the walk has %v, the pairs %v", length, row.Entry(length), best[length])
		}
	}
}

func TestTheWeightsOfVerticesAreToldAndAddedUp(t *testing.T) {
	d := document.New(treetest.Parse("a b 2 1, b c 1 1, b d 3 1"))
	d = d.SetVertexWeight(1, 4).SetVertexWeight(2, 6).WithProblem(engine.Problem{Objective: engine.Weight})
	l := lessontest.Open(t, Course, d)
	var told []string
	for step := range l.Steps {
		f := l.Frame(step)
		told = append(told, f.Text.String())
		if board, has := f.Board.(interface{ Transcript() []string }); has {
			told = append(told, board.Transcript()...)
		}
	}
	for _, want := range []string{
		"Vertices count too: b adds 4.",
		"b alone: its own weight 4 at length 0",
		"gains 7 (1 for the edge, 6 for c)",
		"6 / 1: 6 / 1 | 13 / 2", // a pair of branches counts b once
		"2 + 1 + 3 + 4 + 6 = 16",
	} {
		if !strings.Contains(strings.ReplaceAll(strings.Join(told, "\n"), "\u00a0", " "), want) {
			t.Errorf("the lesson never says %q", want)
		}
	}
}
