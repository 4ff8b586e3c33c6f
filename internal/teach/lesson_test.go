package teach

import (
	"context"
	"fmt"
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"heartwood/engine"
	"heartwood/internal/dev/treetest"
	"heartwood/internal/model/document"
	"heartwood/internal/model/examples"
	"heartwood/internal/model/reduction"
	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/tables"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/scene"
)

func TestMain(m *testing.M) { treetest.Main(m, 150) }

type tester interface {
	Helper()
	Cleanup(func())
	Fatalf(format string, args ...any)
}

func open(t tester, d *document.Document, name string) *lesson.Lesson {
	t.Helper()
	l, err := Open(context.Background(), picture.Arrange(d), name, func(float64) {})
	if err != nil {
		t.Fatalf("%v", err)
	}
	t.Cleanup(l.Close)
	return l
}

func box(left, top, right, bottom float64) scene.Rect {
	return scene.Rect{Min: picture.XY(left, top), Max: picture.XY(right, bottom)}
}

var slots = lesson.Slots{
	Stage:    box(16, 58, 864, 520),
	Board:    box(16, 520, 864, 645),
	SideCard: box(880, 474, 1264, 645),
	Side:     box(896, 505, 1248, 640),
}

func shapes(f *lesson.Frame) scene.Frame {
	c, slots := &picture.Canvas{Theme: picture.Light, Unit: 1, View: box(0, 0, 1280, 720)}, slots
	slots.Stage.Max.Y = 645 - 16*max(f.Rows, 7.8)
	slots.Board.Min.Y = slots.Stage.Max.Y
	f.Draw(c, slots, f.Camera(slots, 1), nil)
	return c.Frame
}

// checkFrames plays a lesson both ways, and follows the link to each step and every pointer.
func checkFrames(t tester, l *lesson.Lesson) {
	var forward []scene.Frame
	var texts []string
	for step := range l.Steps {
		f := l.Frame(step)
		if q := questionAt(f); q != nil && len(shapes(q.Frame)) == 0 {
			t.Fatalf("%s: the question at step %d has no picture", l.Name, step)
		}
		forward, texts = append(forward, shapes(f)), append(texts, f.Title+f.Text.String())
		if found, ok := l.Find(l.Moment(f)); !ok || found != step {
			t.Fatalf("%s: the moment %v of step %d leads to %d", l.Name, l.Moment(f), step, found)
		}
		garbled := strings.Contains(texts[step], "NaN") || strings.ContainsAny(texts[step], "{}")
		if f.Title == "" || len(f.Text.String()) < 15 || f.Line >= len(l.Code) || garbled {
			t.Fatalf("%s: step %d says %q at line %d", l.Name, step, texts[step], f.Line)
		}
		keys := map[scene.Key]bool{}
		for _, s := range forward[step] {
			if keys[s.Key] || math.IsNaN(s.A.X+s.A.Y+s.B.X+s.B.Y+s.Size) {
				t.Fatalf("%s: step %d has the shape %+v twice, or nowhere", l.Name, step, s)
			}
			keys[s.Key] = true
			if f.Explain != nil && s.Target.Role != "" {
				f.Explain(s.Target)
			}
		}
	}
	for step := l.Steps - 1; step >= 0; step-- {
		if f := l.Frame(step); !reflect.DeepEqual(shapes(f), forward[step]) || f.Title+f.Text.String() != texts[step] {
			t.Fatalf("%s: step %d differs when reached backwards", l.Name, step)
		}
	}
}

func bestEdges(f *lesson.Frame) []int {
	var edges []int
	for edge, tone := range f.Marks.Edges {
		if tone == picture.Best {
			edges = append(edges, edge)
		}
	}
	return edges
}

// lessonCase draws a problem that suits a course, and opens its lesson.
func lessonCase(t *rapid.T, name string) *lesson.Lesson {
	for name == "cover" {
		var sets string
		for set := range rapid.IntRange(1, 4).Draw(t, "sets") {
			members := rapid.SliceOfN(rapid.IntRange(1, 5), 0, 3).Draw(t, "set")
			sets += fmt.Sprintf("%c: %s\n", 'A'+set, strings.Trim(fmt.Sprint(members), "[]"))
		}
		most := rapid.IntRange(1, 2).Draw(t, "most")
		if cover, err := reduction.Parse(sets, fmt.Sprint(most), rapid.Bool().Draw(t, "density")); err == nil {
			return open(t, cover.Document(), "")
		}
	}
	for {
		shape := engine.Subtree
		switch name {
		case "match", "topology", "spine":
			shape = engine.Path
		case "brute", "segment":
			shape = rapid.SampledFrom([]engine.Shape{engine.Subtree, engine.Path}).Draw(t, "shape")
		}
		tree, p := treetest.Case(t, shape, 10)
		for i := range tree.Edges {
			switch name {
			case "topology", "halving":
				tree.Edges[i].Length = engine.NewDecimal(5, -1)
			case "segment":
				tree.Edges[i].From, tree.Edges[i].To = i, i+1
			}
		}
		if last := len(tree.Edges) - 1; name == "search" && last > 0 {
			chord := tree.Edges[0]
			chord.To, p.Cycles = tree.Edges[last].To, engine.Search
			mayBeChord := func(e engine.Edge) bool { return e.From+e.To == chord.From+chord.To }
			if chord.From != chord.To && !slices.ContainsFunc(tree.Edges, mayBeChord) {
				tree.Edges = append(tree.Edges, chord)
			}
		}
		if name == "match" || name == "topology" || name == "halving" {
			p.Objective, p.Through = engine.Density, ""
		}
		figure := picture.Arrange(document.New(tree).WithProblem(p))
		if l, err := Open(context.Background(), figure, name, func(float64) {}); err == nil {
			t.Cleanup(l.Close)
			return l
		}
	}
}

func TestEveryLessonOnRandomTrees(t *testing.T) {
	for _, course := range Courses {
		t.Run(course.Name, rapid.MakeCheck(func(t *rapid.T) {
			l := lessonCase(t, course.Name)
			checkFrames(t, l)
			if course.Name == "decomposition" {
				return
			}
			p := l.Doc.Problem
			p.Algorithm = engine.Auto
			if slices.Contains(engine.Algorithms(), l.Answer.Algorithm) {
				p.Algorithm = l.Answer.Algorithm
			}
			answer, err := engine.Solve(t.Context(), l.Doc.Tree(), p)
			if last := bestEdges(l.Frame(l.Steps - 1)); err != nil || !slices.Equal(last, answer.Edges) {
				t.Fatalf("the lesson ends on %v, the solver on %v (%v)", last, answer.Edges, err)
			}
			// Knapsack looks at edges of length 0 apart from its tables, and halving is no search.
			reached := answer.Feasible && answer.Length.Sign() != 0 && course.Name != "halving"
			if best := l.Frame(l.Steps - 2).Best; reached && best != prose.Number(answer.Value) {
				t.Fatalf("the steps reach %q, the solver %v", best, answer.Value)
			}
		}))
	}
}

func TestTheLessonThatFitsEndsOnThePagesAnswer(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		tree, p := treetest.Case(t, rapid.SampledFrom([]engine.Shape{engine.Subtree, engine.Path}).Draw(t, "shape"), 10)
		if len(tree.Edges) == 0 {
			return
		}
		l := open(t, document.New(tree).WithProblem(p), "")
		answer, err := engine.Solve(t.Context(), tree, p)
		otherEdges := l.Name != "brute" && !slices.Equal(answer.Edges, l.Answer.Edges)
		if err != nil || answer.Value != l.Answer.Value || otherEdges {
			t.Fatalf("%s ends on %+v, the page on %+v (%v)", l.Name, l.Answer, answer, err)
		}
	})
}

func TestEachLessonsExamplePlaysAndAsks(t *testing.T) {
	for _, example := range Examples {
		l, questions := open(t, example.Document(), example.Name), 0
		checkFrames(t, l)
		for step := range l.Steps {
			if questionAt(l.Frame(step)) != nil {
				questions++
			}
		}
		if questions == 0 {
			t.Errorf("%s asks nothing", example.Title)
		}
	}
}

func TestLargeTreesPlayInEveryLesson(t *testing.T) {
	trees := map[string]string{
		"knapsack": "random", "segment": "chain", "match": "deep", "topology": "random",
		"spine": "star", "decomposition": "deep", "halving": "random",
	}
	for name, shape := range trees {
		p := engine.Problem{Shape: engine.Path, Min: treetest.Decimal("2"), Max: treetest.Decimal("40")}
		switch name {
		case "knapsack", "halving":
			p.Shape = engine.Subtree
		case "spine":
			p.Objective = engine.Weight
		}
		l, played := open(t, document.New(treetest.Grow(shape, 500, 1, 1)).WithProblem(p), name), 0
		for step := 0; step < l.Steps-1; step = l.Next(step) {
			played++
			if played%7 == 0 && len(shapes(l.Frame(step))) == 0 {
				t.Fatalf("%s: step %d has no picture", name, step)
			}
		}
		if played > 30*len(l.Chapters) {
			t.Errorf("%s plays %d steps in %d chapters", name, played, len(l.Chapters))
		}
	}
}

func TestACellStandsForASubtreeOfItsLengthAndWeight(t *testing.T) {
	d := examples.All[0].Document()
	l, cells := open(t, d, ""), 0
	for step := range l.Steps {
		f := l.Frame(step)
		table, has := f.Board.(*picture.Table)
		if !has {
			continue
		}
		for i, row := range table.Rows {
			for column := range table.Last + 1 {
				if row.Blank || tables.None(row.Entry(column)) {
					continue
				}
				var weight, length float64
				for _, edge := range f.Explain(scene.Key{Role: picture.CellRole, A: i, B: int(column)}).Edges {
					weight, length = weight+d.Edges[edge].Weight, length+d.Edges[edge].Length.Float()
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

func TestNarrationHasTheNumbers(t *testing.T) {
	l := open(t, examples.All[0].Document(), "")
	for moment, want := range map[string]string{
		"centroid [2]": "From a, follow the sizes that are more than half of 13. " +
			"The last is 10, at c. Its branches have 3, 4 and 5 vertices",
		"down [2 5]": "weight 6 and length 2, so every entry moves 2 to the right and gains 6. " +
			"The new table holds subtrees that contain both c and f.",
		"up [2 5]":   "4 entries rise, such as length 3 from 3 to 7.",
		"read [2]":   "density 21 / 6 = 3.5. That is the best so far.",
		"remove [2]": "Pieces of 4 and 5 vertices are left to solve. We skip 1 piece",
		"end []":     "density 20 / 4 = 5. It was found at centroid m. It misses the first centroid",
	} {
		got := ""
		for step := range l.Steps {
			if f := l.Frame(step); fmt.Sprint(f.Event, " ", f.At) == moment {
				got = f.Text.String()
			}
		}
		if !strings.Contains(got, want) {
			t.Errorf("%s: %q lacks %q", moment, got, want)
		}
	}
}

func TestABigTreePlaysInStridesThroughEveryChapter(t *testing.T) {
	d := document.New(treetest.Grow("random", 3000, 5, 1))
	p := engine.Problem{Objective: engine.Density, Min: treetest.Decimal("300"), Max: treetest.Decimal("600")}
	l := open(t, d.WithProblem(p), "")
	var played []int
	for step := 0; step < l.Steps-1; step = l.Next(step) {
		played = append(played, step)
	}
	for _, chapter := range l.Chapters[:len(l.Chapters)-1] {
		if !slices.Contains(played, chapter.First) {
			t.Errorf("playing skips the start of %s", chapter.Title)
		}
	}
	if len(played) > 30*len(l.Chapters) || l.Steps < 10_000 {
		t.Errorf("%d of %d steps are played, in %d chapters", len(played), l.Steps, len(l.Chapters))
	}
}

func TestOnAPhoneNoBadgeCoversAnEdgesNumbers(t *testing.T) {
	phone, badges := lesson.Slots{Stage: box(8, 115, 382, 430), Board: box(8, 430, 382, 540)}, 0
	for _, example := range Examples {
		l := open(t, example.Document(), example.Name)
		for step := range l.Steps {
			f, c := l.Frame(step), &picture.Canvas{Theme: picture.Light, Unit: 1, View: box(0, 0, 390, 844)}
			f.Draw(c, phone, f.Camera(phone, 1), nil)
			for _, badge := range c.Frame {
				if badge.Key.Role != "badge" {
					continue
				}
				badges++
				for _, label := range c.Frame {
					// The round ends of a label hold no digits.
					digits := scene.Around(label.A, label.B).Inset(3, 3)
					isLabel := label.Kind == scene.Box && label.Target.Role == picture.LabelRole
					if isLabel && digits.Meets(scene.Around(badge.A, badge.B)) {
						t.Errorf("%s, step %d: a badge covers the label of edge %d",
							example.Title, step, label.Target.A)
					}
				}
			}
		}
	}
	if badges < 50 {
		t.Errorf("only %d badges were met", badges)
	}
}
