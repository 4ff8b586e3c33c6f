package topology

import (
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"heartwood/engine"
	"heartwood/internal/dev/lessontest"
	"heartwood/internal/dev/treetest"
	"heartwood/internal/model/document"
	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
)

func TestMain(m *testing.M) { lessontest.Main(m) }

// edgeLength is not 1, so that a count of edges cannot pass for a length.
const edgeLength = "0.5"

func draw(t *rapid.T) *document.Document {
	return lessontest.Case(t, func(tree *engine.Tree, p *engine.Problem) {
		for i := range tree.Edges {
			tree.Edges[i].Length = *treetest.Decimal(edgeLength)
		}
		p.Objective = engine.Density
		p.Through = ""
	}, engine.Path)
}

func TestCourse(t *testing.T) {
	path := engine.Problem{Shape: engine.Path}
	lessontest.Suite{
		Course: Course,
		Draw:   draw,
		Large: []*document.Document{
			lessontest.Grown("random", 2000, 1, path, "2", "40"),
			lessontest.Grown("deep", 1000, 1, path, "60", "90"),
			lessontest.Grown("star", 300, 1, path, "2", "40"),
			lessontest.Grown("star", 300, 1, path, "3", "40"),
		},
		Oracles: map[string]lessontest.Oracle{"basic": heaviestArm, "shift": heaviestArm, "cross": densestAcross},
	}.Run(t)
}

// named lists the vertices behind each term of a frame's text.
func named(f *lesson.Frame) (terms [][]int) {
	for _, span := range f.Text {
		if r := lesson.ReferentOf(span); r != nil {
			terms = append(terms, r.Vertices)
		}
	}
	return terms
}

// walk adds up the path between two vertices. The edge to a helper does not count.
func walk(figure *picture.Figure, from, to int) (weight float64, edges int64) {
	for _, edge := range figure.Between(from, to) {
		if e := figure.Doc.Edges[edge]; e.Length.Sign() != 0 {
			weight += e.Weight
			edges++
		}
	}
	return weight, edges
}

// heaviest tries the path from a vertex to each of some others, and keeps those of so many edges.
func heaviest(figure *picture.Figure, from int, ends []int, length int64) float64 {
	best := math.Inf(-1)
	for _, end := range ends {
		if weight, edges := walk(figure, from, end); edges == length {
			best = max(best, weight)
		}
	}
	return best
}

func heaviestArm(t lessontest.T, q *lesson.Question, _ *lesson.Frame) {
	terms := named(q.Frame)
	rows := q.Frame.Board.(*picture.Table).Rows
	lessontest.WantNumber(t, q, heaviest(q.Frame.Figure, terms[0][0], terms[1], *rows[len(rows)-1].Asked))
}

func densestAcross(t lessontest.T, q *lesson.Question, _ *lesson.Frame) {
	figure := q.Frame.Figure
	terms := named(q.Frame)
	best := math.Inf(-1)
	for _, from := range terms[0] {
		for _, to := range terms[1] {
			if _, edges := walk(figure, from, to); edges <= q.Frame.Board.(*picture.Table).Last {
				best = max(best, lessontest.WorthOf(figure, figure.Between(from, to)))
			}
		}
	}
	lessontest.WantNumber(t, q, best)
}

// teacherOf returns the teacher of a document's lesson, or nil if the course refuses it.
func teacherOf(t *rapid.T, d *document.Document) (made *teacher) {
	course := &lesson.Course{Name: Course.Name, Write: func(s *lesson.Script) { made = newTeacher(s.Setting) }}
	if _, err := course.Teach(t.Context(), picture.Arrange(d), func(float64) {}); err != nil {
		t.Skip(err)
	}
	return made
}

func TestEachShareHasTheHeaviestArmsIntoItsPart(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		teacher := teacherOf(t, draw(t))
		for _, join := range teacher.joins {
			if teacher.components[join].Connector != none {
				checkShares(t, teacher, join)
			}
		}
	})
}

func checkShares(t *rapid.T, teacher *teacher, join int) {
	c := teacher.components[join]
	covered := 0
	for _, share := range c.merge.Shares() {
		part := teacher.verticesOf(share.Component)
		covered += len(part)
		weight, edges := walk(teacher.Figure, c.Connector, share.Way.End)
		if edges != share.Way.Length || math.Abs(weight-share.Way.Weight) > tolerance {
			t.Fatalf("the way %+v has weight %v and %d edges", share.Way, weight, edges)
		}
		for length := range teacher.last + 1 {
			want := heaviest(teacher.Figure, c.Connector, part, length)
			arm, found := array{arms: share.Arms}.at(length)
			if found == math.IsInf(want, -1) || found && math.Abs(arm.Weight-want) > tolerance {
				t.Fatalf("the share %+v should have %v at length %d", share, want, length)
			}
		}
	}
	if covered != c.Vertices {
		t.Fatalf("the parts have %d vertices of %d", covered, c.Vertices)
	}
}

const tolerance = 1e-6

func TestTheOptimumIsFoundAtItsLastJoinAndByThatSweep(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		teacher := teacherOf(t, draw(t))
		if found := teacher.winner != none; found != teacher.Answer.Feasible {
			t.Fatalf("the join %d wins, and the answer is %+v", teacher.winner, teacher.Answer)
		}
		if teacher.winner == none {
			return
		}
		path := lessontest.BestEdges(teacher.overview().meetingFrame())
		crossed := slices.DeleteFunc(slices.Clone(teacher.joins), func(join int) bool {
			return !slices.Contains(path, teacher.joiningEdges(join)[0])
		})
		if slices.Max(crossed) != teacher.winner {
			t.Fatalf("the optimum crosses the joins %v, and %d wins", crossed, teacher.winner)
		}
		p := teacher.overview().slopesFrame().Board.(*plot)
		rise := p.dots[p.to].at.Sub(p.dots[p.from].at)
		if slope := teacher.Value(rise.Y, int64(rise.X)); math.Abs(slope-teacher.Answer.Value) > tolerance {
			t.Fatalf("the steepest line has the slope %v, and the answer is %v", slope, teacher.Answer.Value)
		}
	})
}

func TestTheWorkOnTheExampleIsAsCountedByHand(t *testing.T) {
	l := lessontest.Open(t, Course, Course.Examples[0].Document())
	step, _ := l.Find(document.Moment{Event: "work"})
	ways := l.Frame(step).Board.(*picture.Work).Ways
	const (
		basicArrays = 2 + 2 + 2 + 3 + 1
		offers      = (3 + 2) + (3 + 1) + (2 + 2 + 3)
		swept       = (2 + 2) + (3 + 1) + (4 + 3) + (6 + 2)
		paths       = 12 * 11 / 2
	)
	if ways[0].Total() != basicArrays+offers+swept || ways[1].Total() != paths {
		t.Errorf("the work is %v against %v", ways[0].Total(), ways[1].Total())
	}
}
