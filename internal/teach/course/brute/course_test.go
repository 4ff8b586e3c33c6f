package brute

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"heartwood/engine"
	"heartwood/engine/step"
	"heartwood/internal/dev/lessontest"
	"heartwood/internal/dev/treetest"
	"heartwood/internal/model/document"
	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
)

func TestMain(m *testing.M) { lessontest.Main(m) }

// draw keeps most lists to one page, and sometimes closes a cycle.
func draw(t *rapid.T) *document.Document {
	const mostEdges = 6
	return lessontest.Case(t, func(tree *engine.Tree, p *engine.Problem) {
		tree.Edges = tree.Edges[:min(len(tree.Edges), mostEdges)]
		last := len(tree.Names) - 1
		joined := slices.ContainsFunc(tree.Edges, func(e engine.Edge) bool { return e.From+e.To == last })
		mayCycle := p.Shape == engine.Subtree && p.Objective != engine.Bottleneck && p.Through == ""
		if last > 0 && !joined && mayCycle && rapid.Bool().Draw(t, "cycle") {
			tree.Edges = append(tree.Edges, engine.Edge{To: last, Weight: 1, Length: *treetest.Decimal("1")})
			p.Cycles = engine.Search
		}
		lessontest.WeighVertices(t)(tree, p)
	}, engine.Subtree, engine.Path)
}

func TestCourse(t *testing.T) {
	lessontest.Suite{
		Course: Course,
		Draw:   draw,
		Large: []*document.Document{
			lessontest.Grown("random", 25, 5, engine.Problem{}, "12", "40"),
			lessontest.Grown("star", 16, 5, engine.Problem{}, "12", "40"),
			lessontest.Grown("chain", 25, 5, engine.Problem{Shape: engine.Path}, "12", "40"),
		},
		Oracles: map[string]lessontest.Oracle{"list": nextVertex, "better": nextVertex},
	}.Run(t)
}

// firstToJoin returns the first edge that is not out and can join some edges, and the vertex that it adds.
func firstToJoin(d *document.Document, in []int, isOut func(edge int) bool) (edge, vertex int) {
	degree := make([]int, len(d.Vertices))
	for _, edge := range in {
		degree[d.Edges[edge].From]++
		degree[d.Edges[edge].To]++
	}
	for edge, e := range d.Edges {
		inner, outer := e.From, e.To
		if degree[inner] == 0 {
			inner, outer = outer, inner
		}
		forks := d.Problem.Shape == engine.Path && degree[inner] > 1
		if !isOut(edge) && degree[inner] > 0 && degree[outer] == 0 && !forks {
			return edge, outer
		}
	}
	return none, none
}

// nextVertex reads the answer off the question's picture.
func nextVertex(t lessontest.T, q *lesson.Question, _ *lesson.Frame) {
	tones := q.Frame.Marks.Edges
	var in []int
	for edge, tone := range tones {
		if tone == picture.Active {
			in = append(in, edge)
		}
	}
	_, vertex := firstToJoin(q.Frame.Figure.Doc, in, func(edge int) bool { return tones[edge] == picture.Removed })
	lessontest.WantVertices(t, q, []int{vertex})
}

// listByHand follows the rules as the story words them.
func listByHand(d *document.Document) (list [][]int) {
	for round := range d.Edges {
		in := []int{round}
		outSince := map[int]int{} // by edge: how many were in when it was ruled out
		list = append(list, []int{round})
		for len(in) > 0 {
			edge, _ := firstToJoin(d, in, func(edge int) bool { return edge < round || outSince[edge] > 0 })
			if edge != none {
				in = append(in, edge)
				list = append(list, slices.Sorted(slices.Values(in)))
				continue
			}
			newest := in[len(in)-1]
			in = in[:len(in)-1]
			for edge, since := range outSince {
				if since > len(in) {
					delete(outSince, edge)
				}
			}
			outSince[newest] = len(in)
		}
	}
	return list
}

func TestTheStorysRulesGiveTheSolversList(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		d := draw(t)
		problem := d.Problem
		problem.Algorithm = method
		var listed [][]int
		observer := engine.WithObserver(func(reported step.Step) {
			if tried, is := reported.(step.Try); is {
				listed = append(listed, tried.Edges)
			}
		})
		answer, err := engine.Solve(t.Context(), d.Tree(), problem, observer)
		if err != nil {
			t.Fatal(err)
		}
		byHand := listByHand(d)
		if answer.Work != int64(len(byHand)) || !slices.EqualFunc(listed, byHand[:len(listed)], slices.Equal) {
			t.Fatalf("the solver tries %d, first %v, and the hand %v", answer.Work, listed, byHand)
		}
	})
}
