package picture

import (
	"math"

	"heartwood/scene"
)

// A Balance shows parts as bars whose width is their length and whose height is their density, so that
// their area is their weight, and the density of the whole as a level among them.
type Balance struct {
	Parts []Bar
	Whole Bar
}

// A Bar is one part of a Balance. Its place among the parts is the A of its target, and the whole's
// place is after the last.
type Bar struct {
	Length, Density float64
	Text            string
	Tone            Tone
}

const balanceLegend = "width: length · height: density · area: weight"

// Transcript returns the texts of the parts and of the whole.
func (b *Balance) Transcript() (lines []string) {
	for _, bar := range b.Parts {
		lines = append(lines, bar.Text)
	}
	return append(lines, b.Whole.Text)
}

// A balancePainter draws a balance on a scale of densities that includes 0.
type balancePainter struct {
	*Canvas
	unit            float64    // the canvas's, or less in a narrow area
	bars            scene.Rect // the scale runs from its top to its bottom
	highest, lowest float64
	textSize        float64
}

// Draw draws the bars in the middle of an area, with their texts beside them.
func (b *Balance) Draw(c *Canvas, area scene.Rect) {
	const (
		barsWidth = 380
		margin    = 8
		gap       = 24
		textShare = 0.5 // of the width, at the most
		leading   = 1.6 // in ems
	)
	u := c.PanelUnit(area)
	area = c.columnsOf(area, 1, balanceLegend)[0].Inset(margin*u, margin*u)
	ems := tiny
	for _, line := range b.Transcript() {
		ems = math.Max(ems, Width(line, 1, bold))
	}
	p := balancePainter{Canvas: c, unit: u, textSize: math.Min(LegibleSize*u, textShare*area.Size().X/ems)}
	for _, bar := range b.Parts {
		p.highest = math.Max(p.highest, bar.Density)
		p.lowest = math.Min(p.lowest, bar.Density)
	}
	beside := gap*u + ems*p.textSize
	width := math.Min(barsWidth*u, area.Size().X-beside)
	left := area.Centre().X - (width+beside)/2
	p.bars = scene.Rect{Min: XY(left, area.Min.Y), Max: XY(left+width, area.Max.Y)}

	textAt := func(i int) Point {
		return XY(p.bars.Max.X+gap*u, area.Centre().Y+(float64(i)-float64(len(b.Parts))/2)*leading*p.textSize)
	}
	for i, bar := range b.Parts {
		right := left + width*bar.Length/b.Whole.Length
		p.drawBar(i, bar, left, right)
		p.drawText(i, bar, textAt(i))
		left = right
	}
	p.drawLevel(len(b.Parts), b.Whole.Density)
	p.drawText(len(b.Parts), b.Whole, textAt(len(b.Parts)))
}

// y returns the height at which a density stands.
func (p *balancePainter) y(density float64) float64 {
	span := math.Max(p.highest-p.lowest, math.SmallestNonzeroFloat64)
	return p.bars.Min.Y + p.bars.Size().Y*(p.highest-density)/span
}

func (p *balancePainter) drawBar(i int, bar Bar, left, right float64) {
	const (
		largestInset = 2 // on the screen, to part the bars
		outsetY      = 1 // on the screen, so that a density of 0 still shows
		corner       = 4
		borderWidth  = 2
		tint         = 0.3
	)
	inset := math.Min(largestInset, (right-left)/2)
	area := scene.Rect{
		Min: XY(left+inset, p.y(max(bar.Density, 0))-outsetY),
		Max: XY(right-inset, p.y(min(bar.Density, 0))+outsetY),
	}
	box := p.Box(scene.Key{Role: BarRole, A: i}, CellLayer, area, corner*p.unit, p.Theme.Tint(bar.Tone, tint))
	outline(box, borderWidth*p.unit, p.Theme.Colour(bar.Tone))
	box.Target = box.Key
}

func (p *balancePainter) drawText(i int, bar Bar, at Point) {
	text := p.Text(scene.Key{Role: "bar text", A: i}, ChipLayer, at, bar.Text, p.textSize, p.Theme.Colour(bar.Tone))
	text.Align = flushLeft
	text.Bold = true
}

// drawLevel draws a dashed line across the bars at the density of the whole.
func (p *balancePainter) drawLevel(place int, density float64) {
	const (
		overhang = 6
		width    = 2.4
		dash     = 7
		delay    = 0.3
	)
	from := XY(p.bars.Min.X-overhang*p.unit, p.y(density))
	to := XY(p.bars.Max.X+overhang*p.unit, p.y(density))
	level := p.Line(scene.Key{Role: "level"}, ChipLayer, from, to, width*p.unit, p.Theme.Ink)
	level.Target = scene.Key{Role: BarRole, A: place}
	level.Dash = dash * p.unit
	level.Grows = true
	level.Delay = delay
}
