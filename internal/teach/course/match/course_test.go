package match

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"heartwood/engine"
	"heartwood/engine/step"
	"heartwood/internal/dev/lessontest"
	"heartwood/internal/model/document"
	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/arms"
	"heartwood/internal/teach/lesson"
)

func TestMain(m *testing.M) { lessontest.Main(m) }

func draw(t *rapid.T) *document.Document {
	return lessontest.Case(t, func(tree *engine.Tree, p *engine.Problem) {
		p.Objective = engine.Density
		p.Through = ""
		for i, e := range tree.Edges {
			if e.Length.Sign() <= 0 {
				tree.Edges[i].Length = engine.NewDecimal(1, 0)
			}
		}
	}, engine.Path)
}

func TestCourse(t *testing.T) {
	path := engine.Problem{Shape: engine.Path}
	lessontest.Suite{
		Course: Course,
		Draw:   draw,
		Large: []*document.Document{
			lessontest.Grown("random", 2000, 9, path, "20", "40"),
			lessontest.Grown("chain", 600, 3, path, "40", "400"),
			lessontest.Grown("star", 500, 9, path, "5", "12"),
		},
		Oracles: map[string]lessontest.Oracle{"gaps": gapWeight, "probe": bestStart, "again": bestStart},
	}.Run(t)
}

// named lists the vertices that a question's text names.
func named(q *lesson.Question) (vertices []int) {
	for _, span := range q.Frame.Text {
		if r := lesson.ReferentOf(span); r != nil {
			vertices = append(vertices, r.Vertices...)
		}
	}
	return vertices
}

// gapWeight adds up the tree's edges from its top to each of the two vertices.
func gapWeight(t lessontest.T, q *lesson.Question, _ *lesson.Frame) {
	figure := q.Frame.Figure
	weight := func(v int) (total float64) {
		for _, edge := range figure.Between(figure.Vertices[0], v) {
			total += figure.Doc.Edges[edge].Weight
		}
		return total
	}
	lessontest.WantNumber(t, q, weight(named(q)[0])-weight(named(q)[1]))
}

// bestStart adds up the tree's path to the end from each point left of the middle, which alone has no colour.
func bestStart(t lessontest.T, q *lesson.Question, _ *lesson.Frame) {
	points := q.Frame.Figure.Vertices
	middle := slices.IndexFunc(points, func(v int) bool { return q.Frame.Marks.Vertices[v] == picture.Plain })
	lessontest.WantPartners(t, q, slices.Clone(points[:middle]), named(q)[0])
}

// The story states the rule for the parts, and shows the sweep as the one that found each match.
func TestTheStorysRulesAreTheSolvers(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		probe := &lesson.Course{Name: method, Write: func(s *lesson.Script) {
			teacher := newTeacher(s.Setting)
			for i, split := range teacher.splits {
				if !isDivided(split) {
					continue
				}
				checkParts(t, teacher.open(i))
				for pair := range split.Matches {
					checkSweep(t, teacher.unroll(place{piece: i, pair: pair}))
				}
			}
		}}
		d := draw(t)
		if len(d.Edges) > 0 && engine.Check(d.Tree(), d.Problem) == nil {
			lessontest.Open(t, probe, d)
		}
	})
}

func checkParts(t *rapid.T, p *piece) {
	reaching := len(p.parts) - 2
	before := 1
	if reaching > 0 {
		before += len(p.parts[0].Edges)
	}
	own := p.branches(p.parts[reaching : reaching+1])
	if len(own) != 1 || reaching > 0 && 2*before >= p.vertices() || 2*(before+own[0].vertices) < p.vertices() {
		t.Fatalf("of %d vertices, %d come before the branches %v", p.vertices(), before, own)
	}
	if p.split.Parent != none {
		return
	}
	var stems []int
	for _, b := range p.branches(p.parts) {
		stems = append(stems, p.Whole.Between(p.centroid, b.top)[0])
	}
	if p.entry != p.centroid {
		if last := stems[len(stems)-1]; last != p.Whole.Between(p.centroid, p.entry)[0] {
			t.Fatalf("the last branch, by the edge %d, does not lead to the entry", last)
		}
		stems = stems[:len(stems)-1]
	}
	if !slices.IsSorted(stems) {
		t.Fatalf("the branches come in the order %v", stems)
	}
}

func checkSweep(t *rapid.T, u *unrolled) {
	var best step.Path
	arms.Replay(u.Setting, u.sweep(), func(_ int, probe step.Probe) {
		drawn := u.plane().Path(probe.Start, probe.End)
		if drawn.From != probe.Path.From || drawn.To != probe.Path.To || drawn.Length != probe.Path.Length {
			t.Fatalf("the plot shows %+v for %+v", drawn, probe.Path)
		}
		if probe.Improves {
			best = probe.Path
		}
	})
	if best != u.Best {
		t.Fatalf("the sweep that is shown finds %+v, the solver %+v", best, u.Best)
	}
}
