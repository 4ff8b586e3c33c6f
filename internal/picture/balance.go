package picture

import (
	"math"

	"heartwood/scene"
)

// A Balance shows two parts as bars whose width is their length and whose height is their density,
// so that their area is their weight, and the density of the whole as a level between them.
type Balance struct {
	Parts [2]Bar
	Whole Bar
}

// A Bar is one part of a Balance. Its place among the parts is the A of its target.
type Bar struct {
	Length, Density float64
	Text            string
	Tone            Tone
}

// BarRole is the role of a balance's targets.
const BarRole = "bar"

// Draw draws the bars in the middle of an area.
func (b *Balance) Draw(c *Canvas, area scene.Rect) {
	u := math.Min(c.Unit, area.Size().X/520)
	high, low := max(0, b.Parts[0].Density, b.Parts[1].Density), min(0, b.Parts[0].Density, b.Parts[1].Density)
	width := math.Min(420*u, area.Size().X-Width(b.Whole.Text, 15*u, true)-24*u)
	inner := area.Inset(0, 28*u)
	height := func(density float64) float64 {
		return inner.Min.Y + inner.Size().Y*(high-density)/math.Max(high-low, math.SmallestNonzeroFloat64)
	}
	left := area.Centre().X - (width+Width(b.Whole.Text, 15*u, true))/2
	x := left
	for i, bar := range b.Parts {
		right, look := x+width*bar.Length/b.Whole.Length, c.Theme.Colour(bar.Tone)
		box := c.Box(scene.Key{Role: BarRole, A: i}, CellLayer, scene.Rect{Min: XY(x+2, height(max(bar.Density, 0))-1), Max: XY(right-2, height(min(bar.Density, 0))+1)}, 4*u, c.Theme.Tint(bar.Tone, 0.3))
		box.Width, box.Stroke, box.Target = 2*u, look, box.Key
		c.Text(scene.Key{Role: "bar text", A: i}, ChipLayer, XY((x+right)/2, inner.Max.Y+15*u), bar.Text, 15*u, look).Bold = true
		x = right
	}
	y := height(b.Whole.Density)
	level := c.Line(scene.Key{Role: "level"}, ChipLayer, XY(left-8*u, y), XY(x+8*u, y), 2.4*u, c.Theme.Ink)
	level.Dash, level.Grows, level.Delay = 7*u, true, 0.3
	label := c.Text(scene.Key{Role: "level text"}, ChipLayer, XY(x+14*u, y), b.Whole.Text, 15*u, c.Theme.Ink)
	label.Align, label.Bold = 0, true
}
