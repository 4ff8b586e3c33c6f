package halving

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

func draw(t *rapid.T) *document.Document {
	return lessontest.Case(t, func(tree *engine.Tree, p *engine.Problem) {
		for i := range tree.Edges {
			tree.Edges[i].Length = engine.NewDecimal(5, -1)
		}
		p.Objective = engine.Density
		p.Through = ""
	}, engine.Subtree)
}

func TestCourse(t *testing.T) {
	lessontest.Suite{
		Course: Course,
		Draw:   draw,
		Large: []*document.Document{
			lessontest.Grown("random", 500, 1, engine.Problem{}, "2", "40"),
			lessontest.Grown("star", 500, 1, engine.Problem{}, "40", "400"),
		},
		Oracles: map[string]lessontest.Oracle{
			"centroid": lessontest.Centroids,
			"gather":   gathered,
			"weigh":    densestPart,
		},
		NoBest: true,
	}.Run(t)
}

// edgesIn lists the edges that a frame shows in a tone.
func edgesIn(f *lesson.Frame, tone picture.Tone) (edges []int) {
	for edge, shown := range f.Marks.Edges {
		if shown == tone {
			edges = append(edges, edge)
		}
	}
	return edges
}

// gathered counts the vertices behind each edge at the centroid, and adds up the largest counts.
func gathered(t lessontest.T, q *lesson.Question, _ *lesson.Frame) {
	f := q.Frame
	centroid := slices.Index(f.Marks.Vertices, picture.Root)
	behind := make([]int, len(f.Marks.Edges))
	edges := 0
	for v, tone := range f.Marks.Vertices {
		if tone != picture.Faint && v != centroid {
			behind[f.Figure.Between(centroid, v)[0]]++
			edges++
		}
	}
	slices.Sort(behind)
	size := 0
	for i := len(behind) - 1; 3*size < edges; i-- {
		size += behind[i]
	}
	lessontest.WantNumber(t, q, float64(size))
}

func densestPart(t lessontest.T, q *lesson.Question, _ *lesson.Frame) {
	f := q.Frame
	unbounded := f.Figure.For(f.Figure.Doc.WithProblem(engine.Problem{}))
	best := math.Inf(-1)
	for _, p := range numbered("part", nil, nil) {
		best = math.Max(best, lessontest.WorthOf(unbounded, edgesIn(f, p.tone)))
	}
	lessontest.WantNumber(t, q, best)
}

// Both bounds that the story states are tried: the paper's cut at 3L, and the sharper 2L.
func TestTheCutIsFairAndSomeBestSubtreeIsUnder2L(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		least := rapid.IntRange(1, 4).Draw(t, "L")
		shape := rapid.SampledFrom([]string{"random", "deep", "star", "chain"}).Draw(t, "shape")
		tree := treetest.Grow(shape, 3*least+2, 1, rapid.Uint64().Draw(t, "seed"))
		bound := engine.NewDecimal(int64(least), 0)
		l := lessontest.Open(t, Course, document.New(tree).WithProblem(engine.Problem{Min: &bound}))
		cut, _ := l.Find(document.Moment{Event: "cut"})
		for _, p := range numbered("part", nil, nil) {
			if edges := edgesIn(l.Frame(cut), p.tone); len(edges) < least {
				t.Fatalf("%s is only %v", p.name, edges)
			}
		}

		most := engine.NewDecimal(int64(2*least-1), 0)
		short, err := engine.Solve(t.Context(), tree, engine.Problem{Min: &bound, Max: &most, Algorithm: "brute"})
		if err != nil || !lesson.Alike(short.Value, l.Answer.Value) {
			t.Fatalf("under 2L the best is %v, and in all %v (%v)", short.Value, l.Answer.Value, err)
		}
	})
}

func TestTheLegThatIsDroppedIsThePoorest(t *testing.T) {
	bars := sharperFrame().Board.(*picture.Balance).Parts
	if bars[2].Density >= min(bars[0].Density, bars[1].Density) {
		t.Errorf("the legs are %+v", bars)
	}
}
