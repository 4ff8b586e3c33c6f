package teach

import (
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"heartwood/engine"
	"heartwood/internal/dev/treetest"
	"heartwood/internal/model/document"
	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/words"
	"heartwood/scene"
)

func questionAt(f *lesson.Frame) *lesson.Question {
	if f.Ask == nil {
		return nil
	}
	return f.Ask()
}

// worthOf adds up some edges of a figure, and returns their value, or -Inf if they are not allowed.
func worthOf(figure *picture.Figure, edges []int) float64 {
	weight, tenths, lightest, p := 0.0, int64(0), math.Inf(1), figure.Doc.Problem.WithDefaults()
	for _, edge := range edges {
		if e := figure.Doc.Edges[edge]; figure.Owner == nil || figure.Owner[e.From] != figure.Owner[e.To] {
			weight += e.Weight
			tenths += int64(math.Round(10 * e.Length.Float()))
			lightest = math.Min(lightest, e.Weight)
		}
	}
	length := engine.NewDecimal(tenths, -1)
	outside := p.Min != nil && length.Compare(*p.Min) < 0 || p.Max != nil && length.Compare(*p.Max) > 0
	if len(edges) == 0 || outside || p.Objective == engine.Density && tenths == 0 {
		return math.Inf(-1)
	}
	switch p.Objective {
	case engine.Density:
		return weight / length.Float()
	case engine.Weight:
		return weight
	default:
		return lightest
	}
}

// centroidsOf tries each vertex of what a question shows in full colour.
func centroidsOf(f *lesson.Frame) (centroids []int) {
	dimmed := func(v int) bool { return f.Marks.Vertices[v] != picture.Plain }
	shown := slices.DeleteFunc(slices.Clone(f.Figure.Vertices), dimmed)
	for _, v := range shown {
		behind := map[int]int{}
		for _, u := range shown {
			if u != v {
				behind[f.Figure.Between(v, u)[0]]++
			}
		}
		if 2*slices.Max(slices.Collect(maps.Values(behind))) <= len(shown) {
			centroids = append(centroids, v)
		}
	}
	return centroids
}

// partnersOf tries the path from each vertex that a question offers to the end that it names.
func partnersOf(asked, shown *lesson.Frame) (partners []int) {
	var offered []int
	var end int
	switch board := shown.Board.(type) {
	case *picture.Sequence:
		for _, stop := range board.Stops[:board.Middle] {
			offered = append(offered, stop.Vertex)
		}
		end = board.Stops[board.To].Vertex
	case *picture.Lists:
		for _, card := range board.Rows[0].Cards {
			offered = append(offered, card.Vertex)
		}
		end = board.Rows[1].Cards[board.Rows[1].Pointer].Vertex
	case *picture.Plot:
		last := board.Dots[len(board.Dots)-1]
		for _, dot := range board.Dots {
			end = last.Vertex
			if dot.At.X < last.At.X {
				offered = append(offered, dot.Vertex)
			}
		}
	}
	best := math.Inf(-1)
	for _, v := range offered {
		best = math.Max(best, worthOf(asked.Figure, asked.Figure.Between(v, end)))
	}
	return slices.DeleteFunc(offered, func(v int) bool {
		return math.Abs(worthOf(asked.Figure, asked.Figure.Between(v, end))-best) > 1e-9
	})
}

// checkQuestion tries every answer, and compares those that are accepted with what the tree says.
func checkQuestion(t tester, q *lesson.Question, shown *lesson.Frame) {
	var right, accepted []int
	try := func(answer int, text string) {
		verdict, err := q.Type(text)
		if err != nil || len(verdict.Why.String()) < 10 {
			t.Fatalf("%v: %q gets %+v, %v", q.Frame.Text, text, verdict, err)
		} else if verdict.Right {
			accepted = append(accepted, answer)
		}
	}
	switch q.Wants {
	case "vertex":
		for v, vertex := range q.Frame.Figure.Doc.Vertices {
			try(v, vertex.Name)
		}
		if strings.Contains(q.Frame.Text.String(), "centroid") {
			right = centroidsOf(q.Frame)
		} else {
			right = partnersOf(q.Frame, shown)
		}
	case "length":
		table, best := shown.Board.(*picture.Table), worthOf(shown.Figure, bestEdges(shown))
		row := slices.IndexFunc(table.Rows, func(r picture.Row) bool { return strings.HasPrefix(r.Label, "table") })
		for column := range int(table.Last) + 1 {
			try(column, table.Column(int64(column)))
			edges := shown.Explain(scene.Key{Role: picture.CellRole, A: row, B: column}).Edges
			if math.Abs(worthOf(shown.Figure, edges)-best) < 1e-9 {
				right = append(right, column)
			}
			if q.Click(scene.Key{Role: picture.CellRole, B: column}).Right != slices.Contains(accepted, column) {
				t.Fatalf("%v: clicking and typing %d differ", q.Frame.Text, column)
			}
		}
	case "number":
		if _, tabled := q.Frame.Board.(*picture.Table); !tabled {
			light := func(edge int) bool { return shown.Figure.Doc.Edges[edge].Weight == 1 }
			right = []int{len(slices.DeleteFunc(bestEdges(shown), light))}
			for count := range 12 {
				try(count, strconv.Itoa(count))
			}
			break
		}
		rows := q.Frame.Board.(*picture.Table).Rows
		row := slices.IndexFunc(rows, func(r picture.Row) bool { return r.Asked != nil })
		figure := shown.Figure.For(shown.Figure.Doc.WithProblem(engine.Problem{Objective: engine.Weight}))
		if shown.Figure.Doc.Problem.Objective == engine.Bottleneck {
			figure.Doc.Problem.Objective = engine.Bottleneck
		}
		edges := shown.Explain(scene.Key{Role: picture.CellRole, A: row, B: int(*rows[row].Asked)}).Edges
		right = []int{0}
		if len(edges) > 0 {
			right[0] = int(4 * worthOf(figure, edges))
		}
		for quarters := right[0] - 8; quarters <= right[0]+8; quarters++ {
			try(quarters, words.Exact(float64(quarters)/4))
		}
	}
	slices.Sort(right)
	if len(right) == 0 || !slices.Equal(right, accepted) {
		t.Fatalf("%v: %v are right, and %v accepted", q.Frame.Text, right, accepted)
	}
}

func TestQuestionsAcceptExactlyTheRightAnswers(t *testing.T) {
	met := map[string]int{}
	for _, course := range Courses {
		t.Run(course.Name, rapid.MakeCheck(func(t *rapid.T) {
			l := lessonCase(t, course.Name)
			for step := range l.Steps {
				f := l.Frame(step)
				if q := questionAt(f); q != nil {
					checkQuestion(t, q, f)
					met[course.Name+" "+f.Event]++
				}
			}
		}))
	}
	kinds := []string{
		"centroid count", "centroid down", "centroid up", "centroid read", "knapsack cell", "knapsack read",
		"segment probe", "match split", "match segment", "topology merge", "spine probe",
		"decomposition count", "halving centroid",
	}
	for _, kind := range kinds {
		if met[kind] == 0 {
			t.Errorf("no question of the kind %q came up", kind)
		}
	}
}

func TestEitherOfTwoCentroidsIsRight(t *testing.T) {
	q := questionAt(open(t, document.New(treetest.Parse("a b 1 1, b c 1 1, c d 1 1")), "decomposition").Frame(1))
	reasons := map[string]string{
		"b": "both centroids",
		"c": "both centroids",
		"a": "the branch with b has 3 vertices, more than half of 4",
	}
	for name, want := range reasons {
		verdict, err := q.Type(name)
		if err != nil || verdict.Right != (name != "a") || !strings.Contains(verdict.Why.String(), want) {
			t.Errorf("%s: %+v, %v", name, verdict, err)
		}
	}
}
