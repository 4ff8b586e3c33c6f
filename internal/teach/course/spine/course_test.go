package spine

import (
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"heartwood/engine"
	"heartwood/internal/dev/lessontest"
	"heartwood/internal/dev/treetest"
	"heartwood/internal/model/document"
	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/scene"
)

func TestMain(m *testing.M) { lessontest.Main(m) }

var heaviest = engine.Problem{Shape: engine.Path, Objective: engine.Weight}

func draw(t *rapid.T) *document.Document {
	return lessontest.Case(t, func(_ *engine.Tree, p *engine.Problem) { p.Through = "" }, engine.Path)
}

func TestCourse(t *testing.T) {
	widest := engine.Problem{Shape: engine.Path, Objective: engine.Bottleneck}
	lessontest.Suite{
		Course: Course,
		Draw:   draw,
		Large: []*document.Document{
			lessontest.Grown("random", 1000, 9, heaviest, "10", "30"),
			lessontest.Grown("chain", 500, 9, heaviest, "900", "1000"),
			lessontest.Grown("star", 300, 9, heaviest, "100", "200"),
			lessontest.Grown("caterpillar", 300, 9, widest, "10", "30"),
		},
		Oracles: map[string]lessontest.Oracle{"balance": evenCuts, "probe": partners},
	}.Run(t)
}

// partners tries each card of the upper row with the one that is pointed at.
func partners(t lessontest.T, q *lesson.Question, _ *lesson.Frame) {
	rows := q.Frame.Board.(*picture.Lists).Rows
	var offered []int
	for _, card := range rows[upperRow].Cards {
		offered = append(offered, card.Vertex)
	}
	lower := rows[lowerRow]
	lessontest.WantPartners(t, q, offered, lower.Cards[lower.Pointer].Vertex)
}

// evenCuts tries each edge on the top line of the picture, and counts the vertices on its two sides.
func evenCuts(t lessontest.T, q *lesson.Question, _ *lesson.Frame) {
	figure := q.Frame.Figure
	top := figure.At[figure.Vertices[0]].Y
	var best []int
	least := math.MaxInt
	for _, e := range figure.Doc.Edges {
		if figure.At[e.From].Y != top || figure.At[e.To].Y != top {
			continue
		}
		left := figure.Part(e.From, func(v int) bool { return v != e.To })
		right := figure.Part(e.To, func(v int) bool { return v != e.From })
		larger := max(len(left.Vertices), len(right.Vertices))
		if larger < least {
			least, best = larger, nil
		}
		if larger == least {
			best = append(best, e.From)
		}
	}
	lessontest.WantVertices(t, q, best)
}

func framesOf(l *lesson.Lesson, events ...string) (frames []*lesson.Frame) {
	for step := range l.Steps {
		if f := l.Frame(step); slices.Contains(events, f.Event) {
			frames = append(frames, f)
		}
	}
	return frames
}

func TestTheStoryMeetsTheHardCase(t *testing.T) {
	for _, example := range append(slices.Clone(Course.Examples), Course.Exercise) {
		l := lessontest.Open(t, Course, example.Document())
		hard := func(step int) bool {
			f := l.Frame(step)
			if f.Event != "toolong" {
				return false
			}
			rows := f.Board.(*picture.Lists).Rows
			upper, lower := rows[upperRow], rows[lowerRow]
			path := f.Figure.Between(upper.Cards[upper.Pointer].Vertex, lower.Cards[lower.Pointer].Vertex)
			return len(upper.Cards) >= 3 && len(lower.Cards) >= 3 && math.IsInf(lessontest.WorthOf(f.Figure, path), -1)
		}
		if !slices.ContainsFunc(l.Story, hard) {
			t.Errorf("%s: no pair from two lists of three cards is too long", example.Title)
		}
	}
}

// The story leaves probes out, and must not then say that a pointer stays which the student sees move.
func TestAPointerThatIsSaidToStayStays(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		tree := treetest.Grow("random", 14, 4, rapid.Uint64().Draw(t, "seed"))
		p := heaviest
		p.Min = treetest.Decimal(rapid.SampledFrom([]string{"0", "6"}).Draw(t, "L"))
		p.Max = treetest.Decimal("11")
		l := lessontest.Open(t, Course, document.New(tree).WithProblem(p))
		pointer := func(step int) int { return l.Frame(step).Board.(*picture.Lists).Rows[upperRow].Pointer }
		for _, step := range l.Story {
			text := l.Frame(step).Text.String()
			if strings.Contains(text, "pointer stays") && pointer(step) != pointer(l.StoryBefore(step)) {
				t.Fatalf("the pointer has moved before %q", text)
			}
		}
	})
}

// The story's rule for striking out is tried on the cards as they are shown, and so is its claim
// that the pointer stands on the longest that is left.
func TestACardIsStruckOutIfAShadedOneToItsLeftIsAsHeavy(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		tree := treetest.Grow("random", 14, 4, rapid.Uint64().Draw(t, "seed"))
		p := heaviest
		p.Min = treetest.Decimal(rapid.SampledFrom([]string{"0", "6"}).Draw(t, "L"))
		p.Max = treetest.Decimal("9")
		for _, f := range framesOf(lessontest.Open(t, Course, document.New(tree).WithProblem(p)), "probe") {
			rows := f.Board.(*picture.Lists).Rows
			upper := rows[upperRow]
			end := rows[lowerRow].Cards[rows[lowerRow].Pointer].Vertex
			best, longest := math.Inf(-1), none
			for i, card := range upper.Cards {
				worth := lessontest.WorthOf(f.Figure, f.Figure.Between(card.Vertex, end))
				fits := !math.IsInf(worth, -1)
				if fits != (upper.From <= i && i < upper.To) || card.Struck != (fits && worth <= best) {
					t.Fatalf("card %d is worth %v after %v, in %+v", i, worth, best, upper)
				}
				if worth > best {
					best, longest = worth, i
				}
			}
			if upper.Pointer != longest {
				t.Fatalf("card %d is best, in %+v", longest, upper)
			}
		}
	})
}

func TestAMergeHasJustTheCardsOfTheRowsAboveIt(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		tree := treetest.Grow("random", 14, 4, rapid.Uint64().Draw(t, "seed"))
		l := lessontest.Open(t, Course, document.New(tree).WithProblem(heaviest))
		for _, f := range framesOf(l, "merge", "tail") {
			rows := f.Board.(*picture.Lists).Rows
			byVertex := func(a, b picture.Card) int { return a.Vertex - b.Vertex }
			sources := slices.Concat(rows[nearRow].Cards, rows[farRow].Cards)
			slices.SortFunc(sources, byVertex)
			if !slices.Equal(sources, slices.SortedFunc(slices.Values(rows[resultRow].Cards), byVertex)) {
				t.Fatalf("%s: %q", f.Title, f.BoardLines())
			}
		}
	})
}

// The two halvings on which the story rests its bound.
func TestPiecesHalveAsTheStorySays(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		shape := rapid.SampledFrom(treetest.Shapes).Draw(t, "shape")
		tree := treetest.Grow(shape, rapid.IntRange(2, 200).Draw(t, "n"), 1, rapid.Uint64().Draw(t, "seed"))
		var h *hierarchy
		course := &lesson.Course{Solve: solve, Write: func(s *lesson.Script) { h = newTeacher(s.Setting).hierarchy }}
		lessontest.Open(t, course, document.New(tree).WithProblem(heaviest))

		alongSpine := func(s side) bool { return s.node != none && !h.nodes[s.node].hangs() }
		for _, n := range h.nodes {
			if n.hangs() {
				subtree := h.forest.Below(h.spines.Vertices[n.First])
				if 2*n.right.size > len(subtree) {
					t.Fatalf("%d of %d vertices hang", n.right.size, len(subtree))
				}
				continue
			}
			for _, child := range []side{n.left, n.right} {
				if !alongSpine(child) {
					continue
				}
				for _, grandchild := range []side{h.nodes[child.node].left, h.nodes[child.node].right} {
					if alongSpine(grandchild) && 2*grandchild.size > n.size() {
						t.Fatalf("two cuts leave %d of %d vertices", grandchild.size, n.size())
					}
				}
			}
		}
	})
}

// A large tree has many nodes to choose from, and auto's pruning has more to say than the paper's merge.
func TestALargeTreesMergesAreShortAndLegible(t *testing.T) {
	const (
		mostWords = 40
		rounding  = 0.5
	)
	for _, objective := range []engine.Objective{engine.Weight, engine.Bottleneck} {
		p := engine.Problem{Shape: engine.Path, Objective: objective}
		l := lessontest.Open(t, Course, lessontest.Grown("random", 2000, 9, p, "0", "30"))
		for _, step := range l.Story {
			f := l.Frame(step)
			if len(strings.Split(f.Text.String(), " ")) > mostWords {
				t.Errorf("too many words: %v", f.Text)
			}
			small := func(s scene.Shape) bool {
				return s.Kind == scene.Text && s.Text != "" && s.Size < picture.LegibleSize-rounding
			}
			if (f.Event == "merge" || f.Event == "tail") && slices.ContainsFunc(lessontest.Shapes(f), small) {
				t.Errorf("%s has small text", f.Title)
			}
		}
	}
}
