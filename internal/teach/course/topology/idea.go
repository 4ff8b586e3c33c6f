package topology

import (
	"fmt"

	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/opening"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
)

func (t *teacher) ideaFrame() *lesson.Frame {
	f := t.regionFrame("Too small to hold a path", lesson.NoLine, picture.Plain, t.basics...)
	f.Say("Counted in edges, L is {}. Cut the tree into {} of at most {}. ",
		t.Grid.Min, t.basicsTerm("components"), words.Count(t.largest, "vertex"))
	f.Say("None can hold an allowed path, so each such path crosses a {}. Search only across those.",
		t.markJoining(f, "joining edge", t.joins...))
	return f
}

// basicsTerm returns words that stand for all basic components.
func (t *teacher) basicsTerm(text string) prose.Span {
	return lesson.Term(text, lesson.Referent{Vertices: t.Order, Tone: picture.Root})
}

// markJoining makes the edges of some joins stand out, and returns words that stand for them.
func (t *teacher) markJoining(f *lesson.Frame, text string, joins ...int) prose.Span {
	edges := t.joiningEdges(joins...)
	for _, edge := range edges {
		f.Marks.Edges[edge] = picture.Root
	}
	return lesson.Edges(text, edges)
}

// shortFrame shows Kim's Lemma 1, on a path of 2L edges if the first tree has one.
func (t *teacher) shortFrame() *lesson.Frame {
	f := lesson.NewFrame("Short paths are enough", lesson.NoLine, t.Figure, picture.Plain)
	working := &picture.Working{}
	var parts [2]any
	parts[0] = "one part"
	parts[1] = "another"
	if path := t.longestPath(); int64(len(path))/2 >= t.Grid.Min {
		path = path[:2*t.Grid.Min]
		for i, half := range [][]int{path[:t.Grid.Min], path[t.Grid.Min:]} {
			f.Mark(picture.Group(i), half...)
			f.Marks.Halos = append(f.Marks.Halos, picture.Halo{Tone: picture.Group(i), Edges: half})
			working.Add(prose.Write(parts[i]), t.quotient(half), picture.Group(i))
			parts[i] = lesson.Edges(parts[i], half)
		}
		working.Add("the whole", t.quotient(path), picture.Plain)
		opening.Show(f, working)
	}
	f.Say("A path of 2L edges or more splits into {} and {}, each at least L long. ", parts[0], parts[1])
	f.Say("Density is an average, so one of them is no less dense. We need no length above {}.", t.Length(t.last))
	return f
}

// quotient works out the density of some edges.
func (t *teacher) quotient(edges []int) string {
	weight := t.Entry(edges...)
	units := t.Units(edges...)
	return fmt.Sprintf("%s ÷ %s = %s", prose.Number(weight), t.Length(units), prose.Number(t.Value(weight, units)))
}

// longestPath lists the edges of a longest path of the first tree, without those of helpers.
func (t *teacher) longestPath() []int {
	end := t.farthestFrom(t.Order[0])
	return t.Whole.Between(end, t.farthestFrom(end))
}

// farthestFrom returns the vertex that a breadth-first search reaches last.
func (t *teacher) farthestFrom(start int) int {
	seen := make([]bool, len(t.Doc.Vertices))
	seen[start] = true
	queue := []int{start}
	for i := 0; i < len(queue); i++ {
		for _, edge := range t.Whole.Incident(queue[i]) {
			if next := t.Doc.Across(edge, queue[i]); !seen[next] {
				seen[next] = true
				queue = append(queue, next)
			}
		}
	}
	return queue[len(queue)-1]
}
