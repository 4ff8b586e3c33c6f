package bounds

import (
	"context"
	"math"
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
	"heartwood/internal/text/prose"
	"heartwood/scene"
)

func TestMain(m *testing.M) { lessontest.Main(m) }

func draw(t *rapid.T) *document.Document { return lessontest.Case(t, nil, engine.Subtree) }

func TestCourse(t *testing.T) {
	heaviest := engine.Problem{Objective: engine.Weight}
	lessontest.Suite{
		Course: Course,
		Draw:   draw,
		Large: []*document.Document{
			lessontest.Grown("random", 3000, 9, engine.Problem{}, "20", "60"),
			lessontest.Grown("deep", 1000, 1000, heaviest, "0", "20000"),
			lessontest.Grown("star", 500, 9, engine.Problem{Objective: engine.Weight, Through: "7"}, "40", "40"),
			lessontest.Grown("chain", 500, 9, engine.Problem{Objective: engine.Bottleneck}, "20", "40"),
		},
		Oracles: map[string]lessontest.Oracle{
			"gain":    gainOracle,
			"bound":   boundOracle,
			"pass":    priceOracle,
			"promise": promiseOracle,
		},
		// Among equal optima, the suite wants the one that auto takes on a small tree. See the next test.
		NoAnswer: true,
	}.Run(t)
}

func drawLesson(t *rapid.T) *lesson.Lesson {
	d := draw(t)
	for len(d.Edges) == 0 {
		d = draw(t)
	}
	return lessontest.Open(t, Course, d)
}

func TestTheStepsReachTheOptimum(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		l := drawLesson(t)
		want, err := engine.Solve(t.Context(), l.Doc.Tree(), l.Doc.Problem)
		edges := lessontest.BestEdges(l.Frame(l.Steps - 1))
		if err != nil || want.Feasible != (edges != nil) {
			t.Fatalf("the lesson ends on %v, the solver on %+v (%v)", edges, want, err)
		}
		worth := lessontest.WorthOf(picture.Arrange(l.Doc), edges)
		reached := l.Frame(l.Steps - 2).Best
		if want.Feasible && (!lesson.Alike(worth, want.Value) || reached != prose.Number(want.Value)) {
			t.Fatalf("the steps reach %q and end on %v, but the optimum is %v", reached, worth, want.Value)
		}
	})
}

func TestTheDialGivesAFrameAtEveryStop(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		l := drawLesson(t)
		for _, step := range l.Story {
			f := l.Frame(step)
			dial := f.Dial
			if dial == nil {
				continue
			}
			if dial.Value < dial.Least || dial.Value > dial.Most || dial.Interval <= 0 {
				t.Fatalf("%s has the dial %+v", f.Event, dial)
			}
			for _, value := range []float64{dial.Least, dial.Least + dial.Interval, dial.Most} {
				turned := dial.Turn(value)
				misplaced := func(s scene.Shape) bool { return math.IsNaN(s.A.X + s.A.Y + s.B.X + s.B.Y) }
				if turned.Dial.Value != value || turned.Rows != f.Rows || turned.Event != f.Event ||
					slices.ContainsFunc(lessontest.Shapes(turned), misplaced) {
					t.Fatalf("%s at %v: %+v", f.Event, value, turned)
				}
			}
		}
	})
}

func frameOf(t *testing.T, l *lesson.Lesson, event string) *lesson.Frame {
	t.Helper()
	for _, step := range l.Story {
		if f := l.Frame(step); f.Event == event {
			return f
		}
	}
	t.Fatalf("the story has no %q", event)
	return nil
}

func TestFewerEdgesFallAtAPoorPrice(t *testing.T) {
	f := frameOf(t, lessontest.Open(t, Course, Course.Examples[0].Document()), "cut")
	fallen := func(f *lesson.Frame) (count int) {
		for _, tone := range f.Marks.Edges {
			if tone == picture.Removed {
				count++
			}
		}
		return count
	}
	if best, free := fallen(f), fallen(f.Dial.Turn(0)); best < 3 || free != 0 {
		t.Errorf("%d edges fall at the best price, and %d at the price 0", best, free)
	}
}

func TestTheStoryCutsWhereEdgesFall(t *testing.T) {
	search := func(stage step.Stage, rooted bool, fate step.Fate) round {
		r := round{outcome: &step.Outcome{Fate: fate}}
		r.Stage = stage
		r.Region = step.Region{Largest: true, Rooted: rooted}
		r.Best.Edges = []int{0}
		return r
	}
	rounds := []round{
		search(step.Scouting, false, step.Settled),
		search(step.Trial, false, step.Branched),
		search(step.Trial, true, step.Shrunk), // only the subtrees with the centroid
		search(step.Proof, false, step.Shrunk),
	}
	if cut := findCut(rounds); cut != 3 {
		t.Errorf("the cut is in round %d, though edges first fall in the last", cut)
	}
	if cut := findCut(rounds[:3]); cut != 1 {
		t.Errorf("where none fall, the cut is in round %d, and not in the first search", cut)
	}
}

func TestABranchOfZeroIsKeptAsTheStorySays(t *testing.T) {
	// At the average price 2, a–b makes 2, b–c makes 0, and c–d loses 2.
	problem := engine.Problem{Objective: engine.Weight, Max: treetest.Decimal("2")}
	l := lessontest.Open(t, Course, document.New(treetest.Parse("a b 4 1, b c 2 1, c d 0 1")).WithProblem(problem))
	rule := frameOf(t, l, "gain").Text.String()
	winner := frameOf(t, l, "winner").BoardLines()[0]
	if !strings.Contains(rule, "0 or more") || winner != "winner: weight 6, length 2" {
		t.Errorf("%q leads to %q", rule, winner)
	}
}

func TestALetterStandsForOneVertex(t *testing.T) {
	d := lessontest.Grown("random", 300, 9, engine.Problem{}, "20", "60")
	for v := range d.Vertices {
		d.Vertices[v].Name = document.StandIn(v)
	}
	l := lessontest.Open(t, Course, d)
	owners := map[string]int{}
	for _, step := range l.Story {
		f := l.Frame(step)
		if f.Event != "gain" && f.Event != "promise" {
			continue
		}
		for _, v := range f.Figure.Vertices {
			name := f.Figure.Doc.Vertices[v].Name
			owner, taken := owners[name]
			if document.IsStandIn(name) || taken && owner != v {
				t.Errorf("%s calls vertex %d %q, after %v", f.Title, v, name, owners)
			}
			owners[name] = v
		}
	}
	if len(owners) == 0 {
		t.Error("no vertex has a letter")
	}
}

func TestTheWorkThatIsDrawnIsTheSolvers(t *testing.T) {
	d := lessontest.Grown("random", 1000, 100, engine.Problem{Objective: engine.Weight}, "0", "900")
	answer, err := engine.Solve(t.Context(), d.Tree(), d.Problem)
	ways := frameOf(t, lessontest.Open(t, Course, d), "work").Board.(*picture.Work).Ways
	if err != nil || math.Abs(ways[0].Total()-float64(answer.Work)) >= 999 || ways[1].Total() != 999*901 {
		t.Errorf("%v and %v are drawn, and the solver counts %d (%v)",
			ways[0].Total(), ways[1].Total(), answer.Work, err)
	}
	if c := teacherOf(t, d).larger().cost(); c.work == 0 || float64(c.work) > c.cells()/10 {
		t.Errorf("prices do not pay on the larger tree: %+v", c)
	}
}

func TestTheStorySaysWhenPricesFail(t *testing.T) {
	tied := treetest.Grow("random", 300, 1, 1)
	for i := range tied.Edges {
		tied.Edges[i].Weight = math.Pi
	}
	problem := engine.Problem{Objective: engine.Weight, Max: treetest.Decimal("20")}
	l := lessontest.Open(t, Course, document.New(tied).WithProblem(problem))
	if text := frameOf(t, l, "handover").Text.String(); !strings.Contains(text, "Nearly every edge") {
		t.Error(text)
	}

	// This is Subset Sum, and the budget is cut so that it soon runs out.
	hard := treetest.Grow("star", 70, 1, 1)
	r := rand.New(rand.NewPCG(1, 0))
	for i := range hard.Edges {
		hard.Edges[i].Length = engine.NewDecimal(1e14+r.Int64N(1e14), -14)
		hard.Edges[i].Weight = hard.Edges[i].Length.Float()
	}
	hasty := *Course
	hasty.Solve = func(s *lesson.Setting) error {
		return s.ObserveMethod(engine.Auto, engine.WithPrices(), engine.WithEffort(0.001))
	}
	l = lessontest.Open(t, &hasty, document.New(hard).WithProblem(problem))
	var story string
	for _, step := range l.Story {
		story += l.Frame(step).Text.String()
	}
	for _, want := range []string{"more than the budget allows", "That is not proved best"} {
		if !strings.Contains(story, want) || strings.Contains(story, "miss nothing") {
			t.Errorf("%q is missing, or too much is claimed: %s", want, story)
		}
	}
}

func TestOtherProblemsAreRefused(t *testing.T) {
	amongCycles := engine.Problem{Cycles: engine.Search}
	refusals := map[string]*document.Document{
		"not paths":      document.New(treetest.Parse("a b 1 1")).WithProblem(engine.Problem{Shape: engine.Path}),
		"without cycles": document.New(treetest.Parse("a b 1 1, b c 1 1, c a 1 1")).WithProblem(amongCycles),
		"too small":      document.New(treetest.Parse("a b 1e-260 1, b c 1 1")),
		"with an edge":   document.New(treetest.Parse("a")),
	}
	for want, d := range refusals {
		_, err := Course.Teach(context.Background(), picture.Arrange(d), func(float64) {})
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
