package search

import (
	"context"
	"fmt"
	"math/bits"
	"math/rand/v2"
	"slices"
	"strings"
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

// addChords joins vertices that are not joined yet, by edges with numbers that the graph has already.
func addChords(graph *engine.Tree, count int, seed uint64) {
	r := rand.New(rand.NewPCG(seed, 0))
	for ; count > 0 && len(graph.Edges) > 0; count-- {
		chord := graph.Edges[r.IntN(len(graph.Edges))]
		chord.Weight = graph.Edges[r.IntN(len(graph.Edges))].Weight
		chord.From = r.IntN(len(graph.Names))
		chord.To = r.IntN(len(graph.Names))
		joins := func(e engine.Edge) bool {
			return e.From == chord.From && e.To == chord.To || e.From == chord.To && e.To == chord.From
		}
		if chord.From != chord.To && !slices.ContainsFunc(graph.Edges, joins) {
			graph.Edges = append(graph.Edges, chord)
		}
	}
}

func draw(t *rapid.T) *document.Document {
	const chords = 5
	return lessontest.Case(t, func(graph *engine.Tree, p *engine.Problem) {
		addChords(graph, chords, rapid.Uint64().Draw(t, "chords"))
		p.Cycles = engine.Search
		if p.Objective == engine.Bottleneck {
			p.Objective = engine.Weight
		}
	}, engine.Subtree)
}

func network(vertices, chords int, objective engine.Objective, least, most string) *document.Document {
	graph := treetest.Grow("random", vertices, 9, 1)
	addChords(&graph, chords, 1)
	return document.New(graph).WithProblem(engine.Problem{
		Objective: objective,
		Cycles:    engine.Search,
		Min:       treetest.Decimal(least),
		Max:       treetest.Decimal(most),
	})
}

func TestCourse(t *testing.T) {
	lessontest.Suite{
		Course: Course,
		Draw:   draw,
		Large: []*document.Document{
			network(80, 60, engine.Weight, "0", "60"),
			network(400, 100, engine.Density, "30", "50"),
		},
		Oracles: map[string]lessontest.Oracle{"bound": boundFromItsParts},
	}.Run(t)
}

// boundFromItsParts solves the document again, and adds up the weights and lengths of the edges behind the bound.
func boundFromItsParts(t lessontest.T, q *lesson.Question, shown *lesson.Frame) {
	d := shown.Figure.Doc
	var subproblems []step.Subproblem
	var unit float64
	_, err := engine.Solve(context.Background(), d.Tree(), d.Problem, engine.WithObserver(func(s step.Step) {
		switch s := s.(type) {
		case step.Grid:
			unit = engine.NewDecimal(s.Digits, s.Exponent).Float()
		case step.Subproblem:
			subproblems = append(subproblems, s)
		}
	}))
	if err != nil {
		t.Fatalf("%v", err)
	}
	sub := subproblems[shown.At[0]]
	ascent := sub.Open()
	bound := sub.Price * float64(sub.Length)
	edges := ascent.Taken
	for _, cluster := range ascent.Clusters {
		edges = append(edges, cluster.Edges...)
		bound -= cluster.Paid
	}
	for _, edge := range edges {
		bound += d.Edges[edge].Weight - sub.Price*d.Edges[edge].Length.Float()/unit
	}
	if d.Problem.WithDefaults().Objective == engine.Density {
		bound /= float64(sub.Length) * unit
	}
	lessontest.WantNumber(t, q, bound)
}

// allowedSubtrees tries every set of edges.
func allowedSubtrees(s *lesson.Setting) (count int) {
	through := s.Doc.Named(s.Problem.Through)
	for set := 1; set < 1<<len(s.Doc.Edges); set++ {
		part := engine.Tree{Names: s.Doc.Tree().Names}
		var length int64
		var ends uint
		for edge, e := range s.Doc.Edges {
			if set>>edge&1 == 1 {
				part.Edges = append(part.Edges, e)
				length += s.Units(edge)
				ends |= 1<<e.From | 1<<e.To
			}
		}
		passes := through < 0 || ends>>through&1 == 1
		if passes && s.Fits(length) && bits.OnesCount(ends) == len(part.Edges)+1 && part.Validate() == nil {
			count++
		}
	}
	return count
}

// teach returns the teacher of a lesson whose solver has a share of its usual budget.
func teach(d *document.Document, effort float64) (*teacher, *lesson.Lesson, error) {
	var taught *teacher
	course := *Course
	course.Solve = func(s *lesson.Setting) error { return s.ObserveMethod(engine.Auto, engine.WithEffort(effort)) }
	course.Write = func(s *lesson.Script) {
		taught = newTeacher(s.Setting)
		write(s)
	}
	l, err := course.Teach(context.Background(), picture.Arrange(d), func(float64) {})
	return taught, l, err
}

func TestTheFullTreeHasEachSubtreeOnceAndTheSearchAtItsTop(t *testing.T) {
	const mostEdges = 12
	rapid.Check(t, func(t *rapid.T) {
		d := draw(t)
		if d.Tree().Validate() == nil || len(d.Edges) > mostEdges {
			return
		}
		taught, _, err := teach(d, 1)
		if err != nil {
			t.Fatal(err)
		}
		if taught.roots.Vertices == nil {
			return
		}
		full := taught.fullTree()
		got := full.allowed[byBound] + full.allowed[asTree]
		if want := allowedSubtrees(taught.Setting); got != want {
			t.Fatalf("the leaves hold %v subtrees, and there are %d", full.allowed, want)
		}
		unmarked := func(twig picture.Twig) bool { return !twig.Marked }
		if marked := len(slices.DeleteFunc(full.twigs, unmarked)); full.twigs != nil && marked != taught.branches {
			t.Fatalf("%d of the search's %d branches are marked", marked, taught.branches)
		}
	})
}

func TestASearchThatRunsOutOfBudgetSaysSo(t *testing.T) {
	for _, effort := range []float64{1e-9, 1e-5, 1e-4} {
		_, l, err := teach(network(150, 150, engine.Weight, "0", "100"), effort)
		if err != nil {
			t.Fatal(err)
		}
		var story strings.Builder
		for _, step := range l.Story {
			fmt.Fprintln(&story, l.Frame(step).Text)
		}
		text := story.String()
		if !strings.Contains(text, "the budget ran out") || strings.Contains(text, "The optimum") {
			t.Errorf("with the effort %v, the story is:\n%s", effort, text)
		}
	}
}

func TestAPaymentComesOffEveryWayIntoItsCluster(t *testing.T) {
	taught, _, err := teach(Course.Examples[0].Document(), 1)
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, p := range taught.open(taught.worked).Payments {
		from := taught.Doc.Across(p.Edge, p.To)
		got = append(got, fmt.Sprintf("%s%s %.4g %.4g", taught.Name(from), taught.Name(p.To), p.Paid, p.Unpaid))
	}
	slices.Sort(got)
	// The cluster e–f pays 5. The way over a loses only 4 on its last edge, so 1 comes off the edge before.
	if want := []string{"ae 4 0", "ba 1 4", "bf 5 0", "gf 5 0"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestTheExampleAndTheExerciseBranchAsPlanned(t *testing.T) {
	wants := map[string]string{
		Course.Examples[0].Title: "root b 30, root c 21, root b 30, root b 30, " +
			"take b–c 30, take c–g 21, not c–g 30, not b–c 25",
		Course.Exercise.Title: "root b 17, root b 17, take b–c 11, not b–c 16",
	}
	for _, example := range append(Course.Examples[:1:1], Course.Exercise) {
		taught, _, err := teach(example.Document(), 1)
		if err != nil {
			t.Fatal(err)
		}
		var visits []string
		for _, v := range taught.visits {
			visits = append(visits, fmt.Sprintf("%s %.4g", taught.label(v.branch), taught.bound(v)))
		}
		if got := strings.Join(visits, ", "); got != wants[example.Title] {
			t.Errorf("%s: %s", example.Title, got)
		}
	}
}
