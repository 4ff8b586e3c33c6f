package through

import (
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

// draw mostly passes through the end of an edge, which favours vertices with many branches.
func draw(t *rapid.T) *document.Document {
	return lessontest.Case(t, func(tree *engine.Tree, p *engine.Problem) {
		vertices := []int{0}
		for _, e := range tree.Edges {
			vertices = append(vertices, e.From, e.To)
		}
		p.Through = tree.Names[rapid.SampledFrom(vertices).Draw(t, "through")]
	}, engine.Path)
}

// grown passes through a vertex with the most edges.
func grown(shape string, vertices int, objective engine.Objective, least, most string) *document.Document {
	const longest = 50
	anyPath := engine.Problem{Shape: engine.Path, Objective: objective}
	d := lessontest.Grown(shape, vertices, longest, anyPath, least, most)
	busiest := slices.MaxFunc(d.Incident(), func(a, b []int) int { return len(a) - len(b) })
	p := d.Problem
	p.Through = d.Vertices[slices.IndexFunc(d.Incident(), func(e []int) bool { return len(e) == len(busiest) })].Name
	return d.WithProblem(p)
}

func TestCourse(t *testing.T) {
	lessontest.Suite{
		Course: Course,
		Draw:   draw,
		Large: []*document.Document{
			grown("random", 3000, engine.Density, "100", "250"),
			grown("star", 1000, engine.Weight, "30", "60"),
			grown("chain", 500, engine.Bottleneck, "100", "900"),
		},
		Oracles: map[string]lessontest.Oracle{"probe": bestPartner, "again": bestPartner},
	}.Run(t)
}

// bestPartner adds up the path from the end of each card in the upper row to the one that is pointed at in the lower.
func bestPartner(t lessontest.T, q *lesson.Question, _ *lesson.Frame) {
	rows := q.Frame.Board.(*picture.Lists).Rows
	var offered []int
	for _, card := range rows[0].Cards {
		offered = append(offered, card.Vertex)
	}
	lessontest.WantPartners(t, q, offered, rows[1].Cards[rows[1].Pointer].Vertex)
}

// The lesson follows the queue by counting, and argues from how few rounds there are and how little each handles.
func TestRoundsHalveTheSolversQueue(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		check := func(s *lesson.Script) { checkRounds(t, newTeacher(s.Setting)) }
		lessontest.Open(t, &lesson.Course{Solve: solve, Write: check}, draw(t))
	})
}

func checkRounds(t *rapid.T, taught *teacher) {
	for _, j := range taught.joins {
		if !slices.Equal(j.left.arms, j.Left) || !slices.Equal(j.right.arms, j.Right) {
			t.Fatalf("join %d takes %v and %v, the solver %v and %v", j.number, j.left, j.right, j.Left, j.Right)
		}
	}
	for earlier, round := range taught.allRounds().Blocks {
		if 1<<earlier >= len(taught.fan.Lists) || round.Columns > int64(len(taught.fan.Arms)) {
			t.Fatalf("round %d of %d lists handles %d arms", earlier+1, len(taught.fan.Lists), round.Columns)
		}
	}
}
