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

const balanceTextSize = 15

// A balancePainter draws a balance on a scale of densities that includes 0.
type balancePainter struct {
	*Canvas
	unit            float64    // the canvas's, or less in a narrow area
	inner           scene.Rect // the scale runs from its top to its bottom
	highest, lowest float64
}

// Draw draws the bars in the middle of an area.
func (b *Balance) Draw(c *Canvas, area scene.Rect) {
	const (
		fullWidth = 520 // in a narrower area everything shrinks
		barsWidth = 420
		marginX   = 24 // of both sides together
		marginY   = 28
	)
	unit := math.Min(c.Unit, area.Size().X/fullWidth)
	p := balancePainter{
		Canvas:  c,
		unit:    unit,
		inner:   area.Inset(0, marginY*unit),
		highest: max(0, b.Parts[0].Density, b.Parts[1].Density),
		lowest:  min(0, b.Parts[0].Density, b.Parts[1].Density),
	}
	textWidth := Width(b.Whole.Text, balanceTextSize*unit, bold)
	width := math.Min(barsWidth*unit, area.Size().X-textWidth-marginX*unit)
	left := area.Centre().X - (width+textWidth)/2
	x := left
	for i, bar := range b.Parts {
		right := x + width*bar.Length/b.Whole.Length
		p.drawBar(i, bar, x, right)
		x = right
	}
	p.drawLevel(b.Whole, left, x)
}

// y returns the height at which a density stands.
func (p *balancePainter) y(density float64) float64 {
	span := math.Max(p.highest-p.lowest, math.SmallestNonzeroFloat64)
	return p.inner.Min.Y + p.inner.Size().Y*(p.highest-density)/span
}

func (p *balancePainter) drawBar(i int, bar Bar, left, right float64) {
	const (
		insetX      = 2 // on the screen, to part the bars
		outsetY     = 1 // on the screen, so that a density of 0 still shows
		corner      = 4
		borderWidth = 2
		tint        = 0.3
		textDrop    = 15
	)
	colour := p.Theme.Colour(bar.Tone)
	area := scene.Rect{
		Min: XY(left+insetX, p.y(max(bar.Density, 0))-outsetY),
		Max: XY(right-insetX, p.y(min(bar.Density, 0))+outsetY),
	}
	box := p.Box(scene.Key{Role: BarRole, A: i}, CellLayer, area, corner*p.unit, p.Theme.Tint(bar.Tone, tint))
	outline(box, borderWidth*p.unit, colour)
	box.Target = box.Key

	below := XY((left+right)/2, p.inner.Max.Y+textDrop*p.unit)
	p.Text(scene.Key{Role: "bar text", A: i}, ChipLayer, below, bar.Text, balanceTextSize*p.unit, colour).Bold = true
}

// drawLevel draws a dashed line across the bars at the density of the whole.
func (p *balancePainter) drawLevel(whole Bar, left, right float64) {
	const (
		overhang = 8
		width    = 2.4
		dash     = 7
		delay    = 0.3
		textGap  = 14
	)
	y := p.y(whole.Density)
	from := XY(left-overhang*p.unit, y)
	to := XY(right+overhang*p.unit, y)
	level := p.Line(scene.Key{Role: "level"}, ChipLayer, from, to, width*p.unit, p.Theme.Ink)
	level.Dash = dash * p.unit
	level.Grows = true
	level.Delay = delay

	beyond := XY(right+textGap*p.unit, y)
	text := p.Text(scene.Key{Role: "level text"}, ChipLayer, beyond, whole.Text, balanceTextSize*p.unit, p.Theme.Ink)
	text.Align = flushLeft
	text.Bold = true
}
