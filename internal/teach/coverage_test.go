package teach

import (
	"fmt"
	"testing"

	"heartwood/engine"
	"heartwood/internal/dev/treetest"
	"heartwood/internal/model/document"
	"heartwood/internal/teach/lesson"
)

// inputs returns a graph of each kind by which auto chooses its route.
func inputs(vertices int) map[string]engine.Tree {
	const longest, seed = 4, 1
	grow := func(shape string) engine.Tree { return treetest.Grow(shape, vertices, longest, seed) }
	forest := grow("random")
	forest.Edges = forest.Edges[1:]
	network := grow("chain")
	network.Edges = append(network.Edges, engine.Edge{To: vertices / 2, Weight: 1, Length: engine.NewDecimal(1, 0)})
	return map[string]engine.Tree{
		"tree":         grow("random"),
		"chain":        grow("chain"),
		"equal length": treetest.Grow("random", vertices, 1, seed),
		"forest":       forest,
		"network":      network,
	}
}

// problemsOn returns a problem for each shape and objective, with and without a vertex to pass through.
func problemsOn(tree engine.Tree) (problems []engine.Problem) {
	p := engine.Problem{Min: treetest.Decimal("3"), Max: treetest.Decimal("9"), Cycles: engine.Search}
	for _, p.Shape = range []engine.Shape{engine.Subtree, engine.Path} {
		for _, p.Objective = range []engine.Objective{engine.Density, engine.Weight, engine.Bottleneck} {
			for _, p.Through = range []string{"", tree.Names[1]} {
				problems = append(problems, p)
			}
		}
	}
	return problems
}

func TestEveryProblemThatIsAnsweredHasALesson(t *testing.T) {
	for _, vertices := range []int{8, 40, 300} {
		for kind, tree := range inputs(vertices) {
			for _, p := range problemsOn(tree) {
				name := fmt.Sprintf("%s of %d, %s by %s through %q", kind, vertices, p.Shape, p.Objective, p.Through)
				t.Run(name, func(t *testing.T) { checkHasLesson(t, document.New(tree).WithProblem(p)) })
			}
		}
	}
}

func checkHasLesson(t *testing.T, d *document.Document) {
	p := d.Problem
	answer, err := engine.Solve(t.Context(), d.Tree(), p)
	beyondSolver := d.Tree().Validate() != nil && (p.Shape == engine.Path || p.Objective == engine.Bottleneck)
	if (err != nil) != beyondSolver {
		t.Fatalf("the solver gives the error %v", err)
	}
	if beyondSolver {
		return
	}
	l := open(t, d, "")
	if l.Answer.Feasible != answer.Feasible || !lesson.Alike(l.Answer.Value, answer.Value) {
		t.Errorf("%s ends on %+v, the solver on %+v", l.Name, l.Answer, answer)
	}
	if wanted := p.Shape == engine.Path && p.Through != ""; wanted != (l.Name == "through") {
		t.Errorf("the lesson is %s", l.Name)
	}
	for _, step := range l.Story {
		if f := l.Frame(step); f.Title == "" {
			t.Errorf("step %d of %s has no title", step, l.Name)
		}
	}
}
