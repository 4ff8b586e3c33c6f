package picture

import (
	"image/color"
	"math"

	"heartwood/internal/text/words"
	"heartwood/scene"
)

// A table that shows only a stretch of its columns has an overview below it: the whole of one row as
// a heat strip, with a frame round the stretch, and a legend. These heights are in ems.
const (
	stripGap       = 0.4
	stripHeight    = 1.1
	legendHeight   = 1.5
	overviewHeight = stripGap + stripHeight + legendHeight
)

// A heatStrip spreads the lengths from first to last evenly over an area, in stripes of equal width.
type heatStrip struct {
	area        scene.Rect
	first, last int64
	stripes     int
}

// stripeOf returns the stripe that a column falls in.
func (s heatStrip) stripeOf(column int64) int {
	share := float64(column-s.first) / float64(s.last-s.first+1)
	return min(int(share*float64(s.stripes)), s.stripes-1)
}

// span returns the area of the stripes from one to another, both included.
func (s heatStrip) span(from, to int) scene.Rect {
	width := s.area.Size().X / float64(s.stripes)
	return scene.Rect{
		Min: XY(s.area.Min.X+float64(from)*width, s.area.Min.Y),
		Max: XY(s.area.Min.X+float64(to+1)*width, s.area.Max.Y),
	}
}

// drawOverview draws the overview of the row that matters most.
func (p *tablePainter) drawOverview() {
	const (
		stripeWidth = 4   // on the screen
		frameGap    = 0.2 // in ems
		frameWeight = 2
	)
	top := p.heightOf(&p.tableFit, p.spacing) - legendHeight - stripHeight
	strip := heatStrip{
		area:  scene.Rect{Min: XY(p.left, p.y(top)), Max: XY(p.slotLeft(p.perBand), p.y(top+stripHeight))},
		first: p.overview[0],
		last:  p.overview[len(p.overview)-1],
	}
	strip.area = strip.area.Inset(frameGap*p.size, 0)
	strip.stripes = int(max(1, min(int64(strip.area.Size().X/stripeWidth), strip.last-strip.first+1)))
	outline(p.Box(scene.Key{Role: "strip"}, LinkLayer, strip.area, 0, p.Theme.Card), hairline, p.Theme.Rule)

	i := p.overviewRow()
	scale := heatScaleOf(&p.Rows[i])
	p.drawLabel(scene.Key{Role: "strip label"}, strip.area.Centre().Y, p.Rows[i].Label, p.Theme.Muted)
	p.drawStripes(strip, i, scale)
	p.drawLegend(strip, scale)

	shown := strip.span(strip.stripeOf(p.columns[0]), strip.stripeOf(p.columns[len(p.columns)-1]))
	shown = shown.Inset(-frameGap*p.size, -frameGap*p.size)
	frame := p.Box(scene.Key{Role: "stretch"}, ChipLayer, shown, frameGap*p.size, color.NRGBA{})
	outline(frame, frameWeight*p.Unit, p.Theme.Ink)
}

// overviewRow returns the row of the focus, or the longest if that is not one that needs an overview.
func (p *tablePainter) overviewRow() int {
	row, _ := p.focus()
	if len(p.Rows[row].Entries) > len(p.columns) {
		return row
	}
	for i := range p.Rows {
		if len(p.Rows[i].Entries) > len(p.Rows[row].Entries) {
			row = i
		}
	}
	return row
}

// drawStripes shades each stripe by the greatest number of row i that falls in it.
func (p *tablePainter) drawStripes(strip heatStrip, i int, scale heatScale) {
	type peak struct {
		found  bool
		column int64
		entry  float64
	}
	peaks := make([]peak, strip.stripes)
	for column, entry := range p.Rows[i].numbers {
		if highest := &peaks[strip.stripeOf(column)]; !highest.found || entry > highest.entry {
			*highest = peak{found: true, column: column, entry: entry}
		}
	}
	for at, highest := range peaks {
		if highest.found {
			key := scene.Key{Role: "stripe", B: at}
			stripe := p.Box(key, LinkLayer, strip.span(at, at), 0, p.heatColour(scale.share(highest.entry)))
			stripe.Target = scene.Key{Role: CellRole, A: i, B: int(highest.column)}
		}
	}
}

// heatColour returns the shade for a share of the way from the least number to the greatest.
func (p *tablePainter) heatColour(share float64) color.NRGBA {
	const coldest = 0.15
	return scene.Mix(p.Theme.Card, p.Theme.Blue, coldest+(1-coldest)*share)
}

// drawLegend says below the strip which lengths it spans, and what its palest and strongest shades mean.
func (p *tablePainter) drawLegend(strip heatStrip, scale heatScale) {
	const (
		swatches   = 4
		swatchSide = 0.7 // in ems
		gap        = 0.3 // likewise
	)
	y := strip.area.Max.Y + (legendHeight+gap)*p.size/2
	write := func(role, text string, x, align float64) {
		p.Text(scene.Key{Role: role}, CellLayer, XY(x, y), text, p.size, p.Theme.Muted).Align = align
	}
	least := words.Typeset(scale.least, mostDigits)
	most := words.Typeset(scale.most, mostDigits)
	side := swatchSide * p.size
	swatchesLeft := strip.area.Max.X - Width(most, p.size, regular) - gap*p.size - swatches*side
	write("legend most", most, strip.area.Max.X, flushRight)
	write("legend least", least, swatchesLeft-gap*p.size, flushRight)
	for i := range swatches {
		area := scene.Around(XY(swatchesLeft+(float64(i)+0.5)*side, y), XY(side/2, side/2))
		p.Box(scene.Key{Role: "legend swatch", A: i}, CellLayer, area, 0, p.heatColour(float64(i)/(swatches-1)))
	}

	// The lengths start under the strip, unless they then run into the shades.
	lengths := p.Heading + " " + p.Column(strip.first) + " to " + p.Column(strip.last)
	latest := swatchesLeft - Width(least, p.size, regular) - Width(lengths, p.size, regular) - p.size
	write("legend lengths", lengths, max(p.area.Min.X, min(strip.area.Min.X, latest)), flushLeft)
}

// A heatScale is the range of a row's numbers.
type heatScale struct{ least, most float64 }

// heatScaleOf leaves out ∞, which a bottleneck's row has for the root alone, unless there is nothing else.
func heatScaleOf(row *Row) heatScale {
	s := heatScale{least: math.Inf(1), most: math.Inf(-1)}
	for _, entry := range row.numbers {
		if !math.IsInf(entry, 1) {
			s.least = min(s.least, entry)
			s.most = max(s.most, entry)
		}
	}
	s.most = max(s.most, s.least)
	return s
}

// share returns how far a number lies from the least to the greatest, from 0 to 1.
func (s heatScale) share(entry float64) float64 {
	if entry >= s.most {
		return 1
	}
	// Halves are subtracted, since the whole difference may overflow.
	return (entry/2 - s.least/2) / (s.most/2 - s.least/2)
}
