package segment

import (
	"slices"
	"strconv"
	"testing"

	"pgregory.net/rapid"

	"heartwood/engine"
	"heartwood/engine/step"
	"heartwood/internal/dev/lessontest"
	"heartwood/internal/model/document"
	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/slopes"
	"heartwood/internal/teach/lesson"
)

func TestMain(m *testing.M) { lessontest.Main(m) }

// draw draws one or two chains.
func draw(t *rapid.T) *document.Document {
	var tree engine.Tree
	edges := rapid.IntRange(1, 12).Draw(t, "edges")
	gap := rapid.IntRange(1, 2*edges).Draw(t, "gap")
	for i := range edges + 1 {
		if i != gap {
			tree.Edges = append(tree.Edges, engine.Edge{
				From:   i,
				To:     i + 1,
				Weight: float64(rapid.IntRange(-6, 9).Draw(t, "weight")),
				Length: engine.NewDecimal(5*rapid.Int64Range(1, 4).Draw(t, "halves"), -1),
			})
		}
	}
	for v := range edges + 2 {
		tree.Names = append(tree.Names, "v"+strconv.Itoa(v))
	}
	least := rapid.Int64Range(0, 4).Draw(t, "L")
	low := engine.NewDecimal(least, 0)
	high := engine.NewDecimal(least+rapid.Int64Range(0, 5).Draw(t, "U − L"), 0)
	objectives := []engine.Objective{engine.Density, engine.Density, engine.Weight}
	return document.New(tree).WithProblem(engine.Problem{
		Shape:     engine.Path,
		Objective: rapid.SampledFrom(objectives).Draw(t, "objective"),
		Min:       &low,
		Max:       rapid.SampledFrom([]*engine.Decimal{&high, &high, nil}).Draw(t, "U"),
	})
}

func TestCourse(t *testing.T) {
	lessontest.Suite{
		Course: Course,
		Draw:   draw,
		Large: []*document.Document{
			lessontest.Grown("chain", 3000, 3, engine.Problem{Shape: engine.Path}, "40", "400"),
			lessontest.Grown("chain", 500, 3, engine.Problem{Shape: engine.Path, Objective: engine.Weight}, "5", "30"),
		},
		Oracles: map[string]lessontest.Oracle{"window": bestStart, "probe": bestStart, "again": bestStart},
	}.Run(t)
}

// bestStart adds up the path to the end from each corner of the hull, or without one from each earlier vertex.
func bestStart(t lessontest.T, q *lesson.Question, _ *lesson.Frame) {
	f := q.Frame
	end := slices.Index(f.Marks.Vertices, picture.Root)
	offered := slices.Clone(f.Figure.Vertices[:slices.Index(f.Figure.Vertices, end)])
	if slices.Contains(f.Marks.Vertices, picture.Active) {
		offered = slices.DeleteFunc(offered, func(v int) bool { return f.Marks.Vertices[v] != picture.Active })
	}
	lessontest.WantPartners(t, q, offered, end)
}

// The story argues from these counts, and from each allowed pair lying in exactly one pass.
func TestPassesCoverEachPairOnceWithinTheTally(t *testing.T) {
	probe := &lesson.Course{Name: method}
	rapid.Check(t, func(t *rapid.T) {
		probe.Write = func(s *lesson.Script) {
			for _, reported := range lesson.StepsOf[step.Chain](s.Setting) {
				checkTally(t, newChain(s.Setting, reported))
			}
		}
		lessontest.Open(t, probe, draw(t))
	})
}

func checkTally(t *rapid.T, c *chain) {
	var covered int64
	slopes.Count(c.Setting, c.sweep, func(at int, probe step.Probe, joined, dropped int) {
		covered += int64(probe.Last - probe.First + 1)
		if v := c.visit(at); len(v.Joined) != joined || len(v.Dropped) != dropped {
			t.Fatalf("%d joined and %d were dropped, but the frame shows %+v", joined, dropped, v)
		}
	})
	limit := int(c.passes()) * len(c.Points)
	if covered != c.pairs() || max(c.joined, c.dropped+c.passed, c.probes) > limit {
		t.Fatalf("%d of %d pairs are covered, with %+v", covered, c.pairs(), c.survey)
	}
}
