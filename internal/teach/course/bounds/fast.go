package bounds

import (
	"math/rand/v2"

	"heartwood/engine"
	"heartwood/internal/model/document"
	"heartwood/internal/model/generate"
	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
)

// A cost is the work of the search, beside the size of one table for each edge.
type cost struct{ edges, width, work int64 }

func (c cost) cells() float64 { return float64(c.edges) * float64(c.width) }

func (t *teacher) cost() cost {
	return cost{edges: int64(len(t.Doc.Edges)), width: t.rounds[0].Region.Longest + 1, work: t.Answer.Work}
}

func (t *teacher) beatsTables() bool { return float64(t.cost().work) < t.cost().cells() }

// show draws both as areas with a row for each edge, and returns terms for them.
func (c cost) show(f *lesson.Frame) (prices, tables prose.Span) {
	search := picture.Way{
		Label:  "with prices",
		Count:  words.Count(c.work, "operation"),
		Tone:   picture.Active,
		Blocks: []picture.Block{{Rows: c.edges, Columns: (c.work + c.edges - 1) / c.edges}},
	}
	full := picture.Way{
		Label:  "with tables alone",
		Count:  words.Grouped(c.edges) + " × " + words.Count(c.width, "cell"),
		Tone:   picture.Wrong,
		Blocks: []picture.Block{{Rows: c.edges, Columns: c.width}},
	}
	f.Board = &picture.Work{Ways: []picture.Way{search, full}, Legend: "the area is the work"}
	f.Rows = boardRows
	prices = lesson.Shape("prices", search.Tone, picture.WayRole, 0)
	tables = lesson.Shape("tables", full.Tone, picture.WayRole, 1)
	return prices, tables
}

func (t *teacher) workFrame() *lesson.Frame {
	f := lesson.NewFrame("A pass doesn't grow with U", lesson.NoLine, t.stage, picture.Plain)
	prices, tables := t.cost().show(f)
	f.Say("With {}, a pass visits the n edges once. Drops and splits leave three quarters at most, ", prices)
	f.Say("so there are O(log\u00a0n) levels of a few passes. But {} need n\u00a0×\u00a0U cells", tables)
	if t.Unit() != 1 {
		f.Say(", in steps of <>", t.length(1))
	}
	f.Say(". ")
	if t.beatsTables() {
		f.Say("So may the exact finish, if few edges fall.")
	} else {
		f.Say("Here tables still win.")
	}
	return f
}

// The tree on which the story shows that prices pay.
const (
	largerEdges   = 2000
	largerLimit   = 1000
	largerNumbers = 100 // the greatest weight and length
)

// larger solves that tree. It returns nil if the lesson is closed meanwhile.
func (t *teacher) larger() *teacher {
	numbers := func(r *rand.Rand) (int, int) { return 1 + r.IntN(largerNumbers), 1 + r.IntN(largerNumbers) }
	tree := generate.Grow("random", largerEdges+1, numbers, 1)
	problem := engine.Problem{Objective: engine.Weight, Max: new(engine.NewDecimal(largerLimit, 0))}
	s := *t.Setting
	s.Doc = document.New(tree).WithProblem(problem)
	s.Problem = problem.WithDefaults()
	s.Whole = picture.Arrange(s.Doc)
	if err := s.ObserveMethod(engine.Auto); err != nil {
		return nil
	}
	return newTeacher(&s, roundsOf(s.Steps))
}

func (t *teacher) largerFrame() *lesson.Frame {
	larger := t.larger()
	if larger == nil {
		return t.workFrame()
	}
	c := larger.cost()
	cut := larger.rounds[larger.cut]
	return larger.withDial(cut.Price, func(v view) *lesson.Frame {
		f := v.newFrame("Where prices pay", lesson.NoLine)
		kept, _ := v.showCut(f)
		prices, tables := c.show(f)
		f.Say("On this random tree with U\u00a0=\u00a0<>, the price <> leaves {} of <> edges. ",
			largerLimit, v.price(), lesson.Edges(len(kept), kept), largerEdges)
		f.Say("In all, {} take {} times the work of {}. ", tables, int(c.cells())/int(c.work), prices)
		f.Say("Only the exact finish grows with U, so prices gain little if few edges fall.")
		return f
	})
}
