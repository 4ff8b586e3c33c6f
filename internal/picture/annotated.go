package picture

import "heartwood/scene"

// Annotated is a drawing with a working beside it. In a narrow area the working stands under it.
type Annotated struct {
	Drawing Panel
	Working *Working
	Share   float64 // of the width that the drawing takes
}

// Transcript returns the drawing's text, if it has any, and the working's.
func (a *Annotated) Transcript() (lines []string) {
	if drawing, can := a.Drawing.(interface{ Transcript() []string }); can {
		lines = drawing.Transcript()
	}
	return append(lines, a.Working.Transcript()...)
}

// Draw divides an area between the two. Side by side, the drawing keeps its place whatever the working holds.
func (a *Annotated) Draw(c *Canvas, area scene.Rect) {
	const (
		leastWidth  = 560 // for the two to stand side by side
		gutter      = 14
		lineHeight  = 20
		largestPart = 0.42 // of the height, that a working under the drawing takes
	)
	drawing, working := area, area
	if area.Size().X >= leastWidth*c.Unit {
		drawing.Max.X = area.Min.X + a.Share*area.Size().X
		working.Min.X = drawing.Max.X + gutter*c.Unit
	} else {
		drawing.Max.Y -= min(float64(len(a.Working.Lines))*lineHeight*c.Unit, largestPart*area.Size().Y)
		working.Min.Y = drawing.Max.Y
	}
	a.Drawing.Draw(c, drawing)
	a.Working.Draw(c, working)
}
