package leeway

import (
	"strings"

	"heartwood/internal/picture"
	"heartwood/internal/teach/whatif"
	"heartwood/internal/text/words"
	"heartwood/internal/ui/editing"
	"heartwood/scene"
	"heartwood/scene/export"
)

// Marks returns the marks of the answer that takes over at an end.
func Marks(figure *picture.Figure, end *whatif.End) picture.Marks {
	marks := figure.NewMarks(picture.Plain)
	figure.Mark(&marks, picture.Pointed, end.Successor...)
	return marks
}

// Exchange says how the answer that takes over at an end differs from the shown one.
func (r *Report) Exchange(end *whatif.End) string {
	added, dropped := end.Exchange(r.Shown)
	if len(dropped) == len(r.Shown) {
		return r.list(added) + " instead"
	}
	var changes []string
	if len(added) > 0 {
		changes = append(changes, "with "+r.list(added))
	}
	if len(dropped) > 0 {
		changes = append(changes, "without "+r.list(dropped))
	}
	return strings.Join(changes, ", ")
}

func (r *Report) list(edges []int) string {
	const mostNamed = 3
	if len(edges) > mostNamed {
		return words.Count(len(edges), "edge")
	}
	var names []string
	for _, edge := range edges {
		names = append(names, editing.Describe(r.Doc, editing.Edge(edge)))
	}
	return words.List(names, mostNamed)
}

// MostSketched is the most vertices of a tree that Sketch is worth drawing for.
const MostSketched = 300

// Sketch draws the answer that takes over at an end, small, on a canvas whose view is the room for it.
func Sketch(c *picture.Canvas, figure *picture.Figure, end *whatif.End) export.Figure {
	marks := figure.NewMarks(picture.Faint)
	figure.Mark(&marks, picture.Pointed, end.Successor...)
	c.Miniature(figure, marks, c.View, func(int) bool { return false })
	return export.Figure{Frame: c.Frame.Sort(), Area: scene.Rect{Max: c.View.Max}}
}
