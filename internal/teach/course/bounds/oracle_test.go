package bounds

import (
	"context"
	"math"
	"math/bits"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"heartwood/engine"
	"heartwood/engine/step"
	"heartwood/internal/dev/lessontest"
	"heartwood/internal/model/document"
	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/words"
)

// The oracles take only the piece and the price from the solver, and try every subtree.

func teacherOf(t lessontest.T, d *document.Document) (found *teacher) {
	course := *Course
	course.Write = func(s *lesson.Script) {
		if rounds := roundsOf(s.Steps); len(rounds) > 0 {
			found = newTeacher(s.Setting, rounds)
		}
	}
	if _, err := course.Teach(context.Background(), picture.Arrange(d), func(float64) {}); err != nil {
		t.Fatalf("%v", err)
	}
	return found
}

// A subtree is some connected members.
type subtree struct {
	step.Totals
	top     int
	members uint
	edges   []int
}

func (s subtree) profit(price float64) float64 { return s.Weight - price*float64(s.Length) }

func (t *teacher) subtreesOf(region step.Region) (all []subtree) {
	members := region.Members()
	for set := uint(1); set < 1<<len(members); set++ {
		s := subtree{top: bits.TrailingZeros(set), members: set}
		for i := s.top + 1; i < len(members); i++ {
			if set>>i&1 == 1 && set>>members[i].Parent&1 == 1 {
				s.edges = append(s.edges, members[i].Edge)
			}
		}
		if len(s.edges) == bits.OnesCount(set)-1 {
			s.Totals = t.totalsOf(s.edges...)
			all = append(all, s)
		}
	}
	return all
}

func (t *teacher) mostProfit(r round, counts func(subtree) bool) float64 {
	most := math.Inf(-1)
	for _, s := range t.subtreesOf(r.Region) {
		if counts(s) {
			most = max(most, s.profit(r.Price))
		}
	}
	return most
}

func (r round) allows(s subtree) bool { return !r.Region.Rooted || s.top == 0 }

// wantNumber allows for the rounding of what the student sees.
func wantNumber(t lessontest.T, q *lesson.Question, right, scale float64) {
	right = math.Round(right*1e10) / 1e10
	for _, miss := range []float64{0, 1, -1} {
		verdict, err := q.Type(words.Exact(right + miss*max(0.25, math.Abs(scale)/100)))
		if err != nil || verdict.Right != (miss == 0) {
			t.Fatalf("%v: %v is right, and a miss of %v gets %+v, %v", q.Frame.Text, right, miss, verdict, err)
		}
	}
}

func gainOracle(t lessontest.T, q *lesson.Question, shown *lesson.Frame) {
	teacher := teacherOf(t, shown.Figure.Doc)
	r := teacher.rounds[0]
	gain := teacher.mostProfit(r, func(s subtree) bool { return teacher.members[s.top].Vertex == shown.At[0] })
	wantNumber(t, q, gain, r.Price*float64(r.Region.Length))
}

func boundOracle(t lessontest.T, q *lesson.Question, shown *lesson.Frame) {
	teacher := teacherOf(t, shown.Figure.Doc)
	r := teacher.rounds[0]
	profit := teacher.mostProfit(r, r.allows)
	bound := math.Inf(-1)
	for _, length := range []int64{teacher.Grid.Min, r.Region.Longest} {
		bound = max(bound, teacher.Value(profit+r.Price*float64(length), length))
	}
	wantNumber(t, q, bound, math.Abs(bound)+teacher.Value(profit, max(teacher.Grid.Min, 1)))
}

// priceOracle wants the price at which the two subtrees that the question shows make the same profit.
func priceOracle(t lessontest.T, q *lesson.Question, _ *lesson.Frame) {
	marks := q.Frame.Board.(*chart).Marks
	rise := marks[0].At.Sub(marks[1].At)
	wantNumber(t, q, rise.Y/rise.X, rise.Y/rise.X)
}

func promiseOracle(t lessontest.T, q *lesson.Question, shown *lesson.Frame) {
	teacher := teacherOf(t, shown.Figure.Doc)
	r := teacher.rounds[teacher.cut]
	usesEdge := func(s subtree) bool { return r.allows(s) && slices.Contains(s.edges, shown.At[0]) }
	promise := teacher.mostProfit(r, usesEdge)
	wantNumber(t, q, promise, math.Abs(r.Price)*float64(r.Region.Length)+r.Profit)
}

// At any price, the story says that no allowed subtree passes the bound, that none which is better loses an edge,
// and perhaps that the bound is at its lowest.
func TestWhatTheDialClaimsIsTrue(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		d := draw(t)
		if len(d.Edges) == 0 || d.Problem.Objective == engine.Bottleneck {
			return
		}
		teacher := teacherOf(t, d)
		if teacher == nil || teacher.cut == none {
			return
		}
		const tolerance = 1e-9
		r := teacher.rounds[teacher.cut]
		subtrees := teacher.subtreesOf(r.Region)
		const stops = 24
		dial := teacher.newDial()
		for stop := range stops + 1 {
			price := dial.Least + (dial.Most-dial.Least)*float64(stop)/stops
			v := teacher.openAt(teacher.cut, price*teacher.Unit())
			sample := picture.XY(price, teacher.bound(v.Relaxation))
			if teacher.isLowest(r.Relaxation) && sample.Y < teacher.bound(r.Relaxation)-tolerance {
				t.Fatalf("%+v is not the lowest: %v", r.Relaxation, sample)
			}
			fallen := v.edgesWhere(func(a step.Account) bool { return !a.Survives })
			for _, s := range subtrees {
				if len(s.edges) == 0 || !r.allows(s) || !teacher.Fits(s.Length) {
					continue
				}
				value := teacher.Value(s.Weight, s.Length)
				better := exceeds(value, teacher.value(r.Best)) && (v.capNote() == nil || s.Length <= r.Region.Longest)
				loses := slices.ContainsFunc(s.edges, func(edge int) bool { return slices.Contains(fallen, edge) })
				if value > sample.Y+tolerance || better && loses {
					t.Fatalf("at %v, %v fall, and %+v has the value %v", sample, fallen, s, value)
				}
			}
		}
	})
}

func TestEachDotIsASubtree(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		d := draw(t)
		if len(d.Edges) == 0 {
			return
		}
		teacher := teacherOf(t, d)
		if teacher == nil {
			return
		}
		v := teacher.open(rapid.IntRange(0, len(teacher.rounds)-1).Draw(t, "round"))
		missesRoot := func(s subtree) bool { return !v.round.allows(s) }
		subtrees := slices.DeleteFunc(teacher.subtreesOf(v.round.Region), missesRoot)
		all := v.allSubtrees()
		if len(all) != len(subtrees) {
			t.Fatalf("%d of %d subtrees are listed", len(all), len(subtrees))
		}
		for _, dot := range append(all, v.someSubtrees()...) {
			same := func(s subtree) bool { return s.Length == dot.Length && math.Abs(s.Weight-dot.Weight) < 1e-9 }
			if !slices.ContainsFunc(subtrees, same) {
				t.Fatalf("no subtree has %+v", dot)
			}
		}
	})
}
