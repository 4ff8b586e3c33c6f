package topology

import (
	"slices"
	"strconv"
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

// drawMedium draws a tree that has several rounds, and mostly needs close-ups.
func drawMedium(t *rapid.T) *document.Document {
	shape := rapid.SampledFrom([]string{"random", "deep", "star"}).Draw(t, "shape")
	tree := treetest.Grow(shape, rapid.IntRange(8, 60).Draw(t, "vertices"), 1, rapid.Uint64().Draw(t, "seed"))
	least := strconv.Itoa(rapid.IntRange(1, 7).Draw(t, "L"))
	return document.New(tree).WithProblem(engine.Problem{Shape: engine.Path, Min: treetest.Decimal(least)})
}

// A hand follows the story's words on the story's picture. It knows an edge by its right end.
type hand struct {
	figure *picture.Figure
	parent []int
	order  []int
	group  []int // by vertex: the leftmost vertex of its component
}

// number lists each edge right after all that hang from it, with the lower branch of a fork first.
func (h *hand) number(v int) {
	var children []int
	for child, parent := range h.parent {
		if parent == v {
			children = append(children, child)
		}
	}
	slices.SortFunc(children, func(a, b int) int { return int(sign(h.figure.At[b].Y - h.figure.At[a].Y)) })
	for _, child := range children {
		h.number(child)
		h.order = append(h.order, child)
	}
}

// count returns the vertices of an edge's two sides, and the edges that lead out of them.
func (h *hand) count(edge int) (vertices int, out []int) {
	inside := func(v int) bool { return h.group[v] == h.group[edge] || h.group[v] == h.group[h.parent[edge]] }
	for v := range h.group {
		if inside(v) {
			vertices++
		}
	}
	for _, other := range h.order {
		if inside(other) != inside(h.parent[other]) {
			out = append(out, other)
		}
	}
	return vertices, out
}

func (h *hand) isCut(edge int) bool { return h.group[edge] != h.group[h.parent[edge]] }

func (h *hand) unite(edge int) {
	absorbed := h.group[edge]
	for v := range h.group {
		if h.group[v] == absorbed {
			h.group[v] = h.group[h.parent[edge]]
		}
	}
}

// glue tries an edge and then, if that is glued, those that leave the new component and have had their turn.
func (h *hand) glue(edge, largest int, tried []int) {
	vertices, out := h.count(edge)
	if !h.isCut(edge) || vertices > largest || len(out) > 2 {
		return
	}
	h.unite(edge)
	for _, other := range slices.Backward(out) {
		if slices.Contains(tried, other) {
			h.glue(other, largest, tried)
		}
	}
}

// pair plans one round. It returns its edges, and those that wait because a side is paired.
func (h *hand) pair() (edges, blocked []int) {
	paired := map[int]bool{}
	for _, edge := range h.order {
		_, out := h.count(edge)
		switch {
		case !h.isCut(edge):
		case paired[h.group[edge]] || paired[h.group[h.parent[edge]]]:
			blocked = append(blocked, edge)
		case len(out) <= 2:
			h.unite(edge)
			paired[h.group[edge]] = true
			edges = append(edges, edge)
		}
	}
	return edges, blocked
}

// checkNames wants the components of each level named from the root, upper branch first. That is against
// the order of the edges above them.
func (h *hand) checkNames(t *rapid.T, teacher *teacher) {
	named := slices.Concat(teacher.basics, teacher.joins)
	for k, i := range named[1:] {
		before := teacher.components[named[k]]
		c := teacher.components[i]
		isRoot := h.parent[before.top] == none
		if c.Level == before.Level && !isRoot && slices.Index(h.order, c.top) > slices.Index(h.order, before.top) {
			t.Fatalf("by hand %s comes earlier", teacher.label(i))
		}
	}
}

// checkWaiting wants the plan to give the hand's reason for each edge that the first round passes over.
func checkWaiting(t *rapid.T, teacher *teacher, blocked []int) {
	for _, join := range teacher.joins {
		if teacher.components[join].Level == 1 {
			continue
		}
		line := teacher.waitingLine(join, teacher.turns())
		if strings.Contains(line.Text, "paired") != slices.Contains(blocked, teacher.joint(join)) {
			t.Fatalf("by hand there is another reason than %+v", line)
		}
	}
}

func TestTheStorysRulesGiveTheSolversComponentsAndPlan(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		teacher := teacherOf(t, drawMedium(t))
		h := &hand{figure: teacher.Figure, parent: teacher.Parent}
		for v := range h.parent {
			h.group = append(h.group, v)
		}
		h.number(teacher.Order[0])
		turns := teacher.turns()
		for i, edge := range h.order {
			if turns[edge] != i+1 {
				t.Fatalf("the edge above %d has the number %d, and by hand %d", edge, turns[edge], i+1)
			}
			h.glue(edge, int(teacher.Grid.Min), h.order[:i])
		}
		for v, top := range h.group {
			if want := teacher.components[teacher.basicOf[v]].top; top != want {
				t.Fatalf("%d lies in the component of %d, and by hand in that of %d", v, want, top)
			}
		}
		h.checkNames(t, teacher)
		roundOf := map[int]int{}
		for round := 1; slices.ContainsFunc(h.order, h.isCut); round++ {
			edges, blocked := h.pair()
			if round == 1 {
				checkWaiting(t, teacher, blocked)
			}
			for _, edge := range edges {
				roundOf[edge] = round
			}
		}
		for _, join := range teacher.joins {
			if got, want := roundOf[teacher.joint(join)], teacher.components[join].Level; got != want {
				t.Fatalf("%s is made in round %d, and by hand in %d", teacher.label(join), want, got)
			}
		}
	})
}

func TestTheReasonsForSpeedHold(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		teacher := teacherOf(t, drawMedium(t))
		for _, r := range teacher.rounds() {
			if 6*r.joins < r.components {
				t.Fatalf("a round removes under a sixth: %+v", r)
			}
		}
		sizeAt := func(v int) int { return teacher.components[teacher.basicOf[v]].Vertices }
		isLoneFork := func(v int) bool { return sizeAt(v) == 1 && len(teacher.Figure.Incident(v)) == 3 }
		for _, join := range teacher.joins {
			c := teacher.components[join]
			lower := teacher.joint(join)
			upper := teacher.Parent[lower]
			together := sizeAt(upper) + sizeAt(lower)
			if together <= teacher.largest && !isLoneFork(upper) && !isLoneFork(lower) {
				t.Fatalf("the neighbours at %s have only %d vertices", teacher.edgeLabel(lower), together)
			}
			if c.Connector != none && len(c.merge.Shares())-1 > c.Level {
				t.Fatalf("%s shifts more than %d arrays", teacher.label(join), c.Level)
			}
		}
	})
}

func TestACloseUpShowsWhatItsWordsAndCellsStandFor(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		l := lessontest.Open(t, Course, drawMedium(t))
		for _, step := range l.Story {
			f := l.Frame(step)
			var pointings []*lesson.Pointing
			for span := range f.Text {
				pointings = append(pointings, f.PointAtWords(span))
			}
			if _, hasTable := f.Board.(*picture.Table); hasTable {
				pointings = append(pointings, f.Explain(scene.Key{Role: picture.CellRole, B: 2}))
			}
			for _, p := range pointings {
				if p != nil && (!allIn(p.Edges, f.Figure.Edges) || !allIn(p.Vertices, f.Figure.Vertices)) {
					t.Fatalf("%q does not show all of %+v", f.Title, p)
				}
			}
		}
	})
}

func allIn(some, all []int) bool {
	return !slices.ContainsFunc(some, func(x int) bool { return !slices.Contains(all, x) })
}
