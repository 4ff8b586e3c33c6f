package lessontest

import (
	"maps"
	"math"
	"slices"

	"heartwood/engine"
	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/words"
	"heartwood/scene"
)

// An Oracle tries every answer to a question, and compares those that are accepted with what the
// tree itself says. Shown is the frame that follows the question.
type Oracle func(t T, q *lesson.Question, shown *lesson.Frame)

// QuestionAt returns the question before a frame, or nil.
func QuestionAt(f *lesson.Frame) *lesson.Question {
	if f.Ask == nil {
		return nil
	}
	return f.Ask()
}

func (s Suite) checkQuestions(t T, l *lesson.Lesson, asked map[string]int) {
	for step := range l.Steps {
		f := l.Frame(step)
		q := QuestionAt(f)
		if q == nil {
			continue
		}
		if s.Oracles[f.Event] == nil || len(Shapes(q.Frame)) == 0 {
			t.Fatalf("the question at %q has no oracle, or no picture", f.Event)
		}
		s.Oracles[f.Event](t, q, f)
		asked[f.Event]++
	}
}

// accepts types an answer, which must get a reason.
func accepts(t T, q *lesson.Question, text string) bool {
	const shortestReason = 10
	verdict, err := q.Type(text)
	if err != nil || len(verdict.Why.String()) < shortestReason {
		t.Fatalf("%v: %q gets %+v, %v", q.Frame.Text, text, verdict, err)
	}
	return verdict.Right
}

// WantVertices wants a question to accept exactly the given vertices.
func WantVertices(t T, q *lesson.Question, right []int) {
	if len(right) == 0 {
		t.Fatalf("%v: no answer is right", q.Frame.Text)
	}
	for v, vertex := range q.Frame.Figure.Doc.Vertices {
		if accepts(t, q, vertex.Name) != slices.Contains(right, v) {
			t.Fatalf("%v: %v are right, and %d is judged otherwise", q.Frame.Text, right, v)
		}
	}
}

// WantNumber wants a question to accept one number, and none of the quarters around it.
func WantNumber(t T, q *lesson.Question, right float64) {
	for quarters := -8.0; quarters <= 8; quarters++ {
		if answer := right + quarters/4; accepts(t, q, words.Exact(answer)) != (quarters == 0) {
			t.Fatalf("%v: %v is right, and %v is judged otherwise", q.Frame.Text, right, answer)
		}
	}
}

// WorthOf adds up some edges of a figure, and returns their value, or -Inf if they are not allowed.
// Lengths must be whole tenths.
func WorthOf(figure *picture.Figure, edges []int) float64 {
	p := figure.Doc.Problem.WithDefaults()
	weight, lightest := figure.Doc.WeightOfEnds(edges), math.Inf(1)
	var tenths int64
	for _, edge := range edges {
		if e := figure.Doc.Edges[edge]; figure.Owner == nil || figure.Owner[e.From] != figure.Owner[e.To] {
			weight += e.Weight
			tenths += int64(math.Round(10 * e.Length.Float()))
			lightest = math.Min(lightest, e.Weight)
		}
	}
	length := engine.NewDecimal(tenths, -1)
	outside := p.Min != nil && length.Compare(*p.Min) < 0 || p.Max != nil && length.Compare(*p.Max) > 0
	switch {
	case len(edges) == 0 || outside || p.Objective == engine.Density && tenths == 0:
		return math.Inf(-1)
	case p.Objective == engine.Density:
		return weight / length.Float()
	case p.Objective == engine.Weight:
		return weight
	default:
		return lightest
	}
}

// Centroids is the oracle for a centroid of what the question shows in full colour. It tries each vertex.
func Centroids(t T, q *lesson.Question, _ *lesson.Frame) {
	f := q.Frame
	dimmed := func(v int) bool { return f.Marks.Vertices[v] != picture.Plain }
	shown := slices.DeleteFunc(slices.Clone(f.Figure.Vertices), dimmed)
	var centroids []int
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
	WantVertices(t, q, centroids)
}

const tolerance = 1e-9

// WantPartners wants a question to accept those of the offered vertices whose path to an end is best.
func WantPartners(t T, q *lesson.Question, offered []int, end int) {
	worth := func(v int) float64 { return WorthOf(q.Frame.Figure, q.Frame.Figure.Between(v, end)) }
	best := math.Inf(-1)
	for _, v := range offered {
		best = math.Max(best, worth(v))
	}
	WantVertices(t, q, slices.DeleteFunc(offered, func(v int) bool { return best-worth(v) > tolerance }))
}

// BestLength returns the oracle for the length at which a row of the shown table is best.
func BestLength(row int) Oracle {
	return func(t T, q *lesson.Question, shown *lesson.Frame) {
		table := shown.Board.(*picture.Table)
		best := WorthOf(shown.Figure, BestEdges(shown))
		for column := range table.Last + 1 {
			cell := scene.Key{Role: picture.CellRole, A: row, B: int(column)}
			right := math.Abs(WorthOf(shown.Figure, shown.Explain(cell).Edges)-best) < tolerance
			if accepts(t, q, table.Column(column)) != right || q.Click(cell).Right != right {
				t.Fatalf("%v: column %d is misjudged", q.Frame.Text, column)
			}
		}
	}
}

// AskedCell is the oracle for the entry of a cell. It adds up the edges behind that cell in the shown table.
func AskedCell(t T, q *lesson.Question, shown *lesson.Frame) {
	rows := q.Frame.Board.(*picture.Table).Rows
	row := slices.IndexFunc(rows, func(r picture.Row) bool { return r.Asked != nil })
	unbounded := engine.Problem{Objective: engine.Weight}
	if shown.Figure.Doc.Problem.Objective == engine.Bottleneck {
		unbounded.Objective = engine.Bottleneck
	}
	entry := 0.0
	cell := scene.Key{Role: picture.CellRole, A: row, B: int(*rows[row].Asked)}
	behind := shown.Explain(cell)
	if len(behind.Edges) > 0 {
		entry = WorthOf(shown.Figure.For(shown.Figure.Doc.WithProblem(unbounded)), behind.Edges)
	} else if len(behind.Vertices) > 0 {
		entry = shown.Figure.Doc.Vertices[behind.Vertices[0]].Weight
	}
	WantNumber(t, q, entry)
}
