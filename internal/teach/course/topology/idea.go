package topology

import (
	"fmt"

	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
)

func (v view) ideaFrame() *lesson.Frame {
	f := v.regionFrame("Too small to hold a path", lesson.NoLine, picture.Plain, v.shownBasics()...)
	f.Say("Cut the tree into {}, each too small to hold an allowed path. ", v.basicsTerm("components"))
	f.Say("Then every allowed path crosses a {}. ", v.markJoining(f, "joining edge", v.joins...))
	f.Say("Put those edges back one by one, and search only across each.")
	working := &picture.Working{}
	if v.Unit() != 1 {
		working.Add("L", "from here on, counted in edges", picture.Plain)
	}
	working.Add("an allowed path", "at least L = "+words.Count(v.Grid.Min, "edge"), picture.Plain)
	size := words.Count(v.largest, "vertex") + ", so " + words.Count(v.largest-1, "edge")
	working.Add("a component", "at most "+size, picture.Plain)
	show(f, working)
	return f
}

// basicsTerm returns words that stand for all basic components.
func (v view) basicsTerm(text string) prose.Span {
	return lesson.Term(text, lesson.Referent{Vertices: v.shownVertices(v.Order), Tone: picture.Root})
}

// markJoining makes the edges of some joins stand out, and returns words that stand for them.
func (v view) markJoining(f *lesson.Frame, text string, joins ...int) prose.Span {
	edges := v.shownEdges(v.joiningEdges(joins...))
	for _, edge := range edges {
		f.Marks.Edges[edge] = picture.Root
	}
	return lesson.Edges(text, edges)
}

// shortFrame shows Kim's Lemma 1, on a path of 2L edges if the first tree has one.
func (t *teacher) shortFrame() *lesson.Frame {
	f := t.overview().newFrame("Short paths are enough", lesson.NoLine, picture.Plain)
	if !t.fitsWhole() {
		f.Figure = t.Whole // in which no helpers break up the path
	}
	working := &picture.Working{}
	parts := [2]any{"one part", "another"}
	if path := t.longestPath(); int64(len(path))/2 >= t.Grid.Min {
		path = path[:2*t.Grid.Min]
		if !t.fitsWhole() && len(path) < mostWhole {
			t.showFolded(f, path)
		}
		for i, half := range [][]int{path[:t.Grid.Min], path[t.Grid.Min:]} {
			f.Mark(picture.Group(i), half...)
			f.Marks.Halos = append(f.Marks.Halos, picture.Halo{Tone: picture.Group(i), Edges: half})
			working.Add(prose.Write(parts[i]), t.quotient(half), picture.Group(i))
			parts[i] = lesson.Edges(parts[i], half)
		}
		working.Add("the whole", t.quotient(path), picture.Plain)
	}
	working.Add("enough", "2L − 1 = "+words.Count(2*t.Grid.Min-1, "edge"), picture.Plain)
	show(f, working)
	f.Say("A path of 2L edges or more splits into {} and {}, each at least L long. ", parts[0], parts[1])
	f.Say("Density is an average, so one of them is at least as dense. ")
	if t.last < 2*t.Grid.Min-1 {
		f.Say("Here no length above {} is possible anyway.", t.Length(t.last))
	} else {
		f.Say("So no length above {} is needed.", t.Length(t.last))
	}
	return f
}

// showFolded puts a path of the user's tree on a frame by itself, with a line for each half, and adds a map.
func (t *teacher) showFolded(f *lesson.Frame, path []int) {
	const spread = 0.7 // from the middle vertex to each line, in edges
	half := len(path) / 2
	before := t.Doc.Edges[path[half-1]]
	middle := t.Doc.Edges[path[half]].From
	if middle != before.From && middle != before.To {
		middle = t.Doc.Edges[path[half]].To
	}
	at := map[int]picture.Point{middle: {}}
	upper, lower := middle, middle
	for i := range half {
		upper = t.Doc.Across(path[half-1-i], upper)
		lower = t.Doc.Across(path[half+i], lower)
		at[upper] = picture.XY(float64(i+1), -spread)
		at[lower] = picture.XY(float64(i+1), spread)
	}
	part := t.Whole.Part(middle, func(v int) bool {
		_, onPath := at[v]
		return onPath
	})
	f.Figure = part.Moved(func(v int) picture.Point { return at[v] })
	f.Map = t.MapOf(path)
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
