package cover

import (
	"slices"

	"heartwood/engine"
	"heartwood/internal/model/document"
	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
)

// A chart draws Set Cover before it is a graph: the elements in a line, and under them a row for each set.
//
// It is a figure whose sets and elements are the graph's own vertices, so that they are seen to move to their
// places there. The members of a row are further vertices. No edge is drawn, but a halo along them makes the row.
type chart struct {
	figure   *picture.Figure
	elements []int // the vertices in the top line
	rows     []picture.Halo
}

func (t *teacher) newChart() *chart {
	c := &chart{}
	tree := engine.Tree{Names: t.Doc.Tree().Names}
	at := make([]picture.Point, len(tree.Names))
	place := func(column, row int) picture.Point {
		const rowGap = 1.2 // of the gap between columns
		return picture.XY(float64(column), rowGap*float64(row))
	}
	for element := range t.cover.Elements {
		c.elements = append(c.elements, t.cover.Element(element))
		at[t.cover.Element(element)] = place(element, -1)
	}
	shown := slices.Clone(c.elements)
	for set, s := range t.cover.Sets {
		row := picture.Halo{Vertices: []int{vertexOf(set)}}
		at[vertexOf(set)] = place(-1, set)
		for _, element := range s.Members {
			member := len(tree.Names)
			tree.Names = append(tree.Names, t.cover.Elements[element])
			at = append(at, place(element, set))
			row.Vertices = append(row.Vertices, member)
			row.Edges = append(row.Edges, len(tree.Edges))
			tree.Edges = append(tree.Edges, engine.Edge{From: vertexOf(set), To: member})
		}
		c.rows = append(c.rows, row)
		shown = append(shown, row.Vertices...)
	}
	c.figure = picture.Placed(document.New(tree), shown, at)
	c.figure.Edges = nil
	return c
}

// frame draws the chart, with a tone for the rows of some sets.
func (c *chart) frame(title string, tone picture.Tone, sets ...int) *lesson.Frame {
	f := lesson.NewFrame(title, lesson.NoLine, c.figure, picture.Plain)
	for set, row := range c.rows {
		if slices.Contains(sets, set) {
			row.Tone = tone
			for _, v := range row.Vertices {
				f.Marks.Vertices[v] = tone
			}
		}
		f.Marks.Vertices[vertexOf(set)] = picture.Root
		f.Marks.Halos = append(f.Marks.Halos, row)
	}
	return f
}
