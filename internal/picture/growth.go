package picture

import (
	"slices"

	"heartwood/scene"
)

// Growth compares the same ways on a small input and on a large one, since their costs may part only as it grows.
// Each comparison has a scale of its own, and its legend says what the input is.
type Growth struct{ Small, Large Work }

// Transcript returns both comparisons as plain text.
func (g *Growth) Transcript() []string {
	return slices.Concat(g.Small.Transcript(), g.Large.Transcript())
}

// Draw draws the comparisons side by side. The two drawings of a way differ in their keys, and share a target.
func (g *Growth) Draw(c *Canvas, area scene.Rect) {
	u := c.PanelUnit(area)
	ways := len(g.Small.Ways)
	above := area
	above.Max.Y -= headingLeading * u
	columns := c.columnsOf(above, 2*ways, "")
	half := func(w *Work, columns []scene.Rect) {
		left := columns[0].Min.X
		right := columns[ways-1].Max.X
		at := XY((left+right)/2, area.Max.Y-headingLeading*u/2)
		c.fittedText(scene.Key{Role: "legend"}, at, w.Legend, right-left, u, bold)
		w.drawWays(c, columns, u)
	}
	half(&g.Small, columns[:ways])
	first := len(c.Frame)
	half(&g.Large, columns[ways:])
	for i := first; i < len(c.Frame); i++ {
		c.Frame[i].Key.Role += ", large"
	}
	top := XY(area.Centre().X, area.Min.Y)
	c.Line(scene.Key{Role: "divider"}, CellLayer, top, XY(top.X, area.Max.Y), hairline, c.Theme.Edge)
}
