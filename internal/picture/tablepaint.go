package picture

import (
	"image/color"
	"math"
	"slices"

	"heartwood/scene"
)

// A tablePainter draws a table that has been fitted into an area.
type tablePainter struct {
	*Canvas
	*Table
	tableFit
	spacing spacing
	area    scene.Rect
	left    float64 // of the first cell
	pitch   float64 // from column to column
}

// Draw draws the table at the top of an area.
func (t *Table) Draw(c *Canvas, area scene.Rect) {
	const linkDelay = 0.1
	p := t.newPainter(c, area)
	firstShape := len(c.Frame)
	for band := range p.bands() {
		p.drawWindow(band)
		p.drawHeadings(band)
		p.drawLabels(band)
	}
	for i := range t.Rows {
		p.drawCells(i)
	}
	for i, link := range t.Links {
		p.drawLink(scene.Key{Role: "table link", A: t.Step, B: i}, link, linkDelay)
	}
	for i := range t.Rows {
		p.drawNote(i, c.Frame[firstShape:])
	}
	if p.overview != nil {
		p.drawOverview()
	}
}

func (t *Table) newPainter(c *Canvas, area scene.Rect) *tablePainter {
	const usualPitch = 3.9 // in ems; a column is no wider unless its numbers are
	room := area.Size()
	p := &tablePainter{Canvas: c, Table: t, tableFit: t.fitLargest(room, c.Unit), area: area}
	p.spacing = t.spacingFor(&p.tableFit, room.Y/p.size)

	margin := p.margin * p.size
	columns := float64(p.perBand)
	widest := max(usualPitch, t.leastPitch(p.columns, p.digits)+1) * p.size
	p.pitch = min(widest, (room.X-margin)/columns)
	p.left = area.Centre().X + (margin-p.pitch*columns)/2
	return p
}

// y turns a distance from the table's top, in ems, into a height on the canvas.
func (p *tablePainter) y(ems float64) float64 { return p.area.Min.Y + ems*p.size }

// slotLeft returns where the column in some place of a band begins, and so where the one before it ends.
func (p *tablePainter) slotLeft(slot int) float64 { return p.left + float64(slot)*p.pitch }

func (p *tablePainter) rowMiddle(band, row int) float64 {
	return p.y(p.rowTop(band, row, p.spacing) + p.spacing.cell/2)
}

func (p *tablePainter) bandColumns(band int) []int64 {
	return p.columns[band*p.perBand : min((band+1)*p.perBand, len(p.columns))]
}

// place returns the band of a column and its slot there. One that is not shown gets those of the next.
func (p *tablePainter) place(column int64) (band, slot int, shown bool) {
	at, shown := slices.BinarySearch(p.columns, column)
	at = min(at, len(p.columns)-1)
	return at / p.perBand, at % p.perBand, shown
}

func (p *tablePainter) cellCentre(row int, column int64) Point {
	band, slot, _ := p.place(column)
	return XY(p.slotLeft(slot)+p.pitch/2, p.rowMiddle(band, row))
}

// ink returns the colour in which a tone can be read.
func (p *tablePainter) ink(tone Tone) color.NRGBA {
	if tone == Faint || tone == Removed {
		return p.Theme.Muted
	}
	return p.Theme.Colour(tone)
}

// drawWindow shades the columns of a band that lie from From to To, and names the window's ends.
func (p *tablePainter) drawWindow(band int) {
	const inset = 0.15 // in ems
	columns := p.bandColumns(band)
	first, _ := slices.BinarySearch(columns, p.From)
	end, _ := slices.BinarySearch(columns, p.To+1)
	if first >= end {
		return
	}
	bottom := p.bandTop(band+1, p.spacing) - p.spacing.betweenBands
	area := scene.Rect{
		Min: XY(p.slotLeft(first), p.y(p.bandTop(band, p.spacing))),
		Max: XY(p.slotLeft(end), p.y(bottom)),
	}
	p.window(area).Key.A = band

	name := func(letter string, x, align float64) {
		at := XY(x, p.y(bottom-footHeight/2))
		text := p.Text(scene.Key{Role: "window " + letter}, CellLayer, at, letter, p.size, p.Theme.Ink)
		text.Align = align
		text.Bold = true
	}
	if columns[first] == p.From && !p.OpenBelow {
		name("L", area.Min.X+inset*p.size, flushLeft)
	}
	if columns[end-1] == p.To && !p.OpenAbove {
		name("U", area.Max.X-inset*p.size, flushRight)
	}
}

func (p *tablePainter) drawHeadings(band int) {
	y := p.y(p.bandTop(band, p.spacing) + headingHeight/2)
	p.drawLabel(scene.Key{Role: "heading", B: band}, y, p.Heading, p.Theme.Muted)
	for slot, column := range p.bandColumns(band) {
		at := XY(p.slotLeft(slot)+p.pitch/2, y)
		p.Text(scene.Key{Role: "column", A: int(column)}, CellLayer, at, p.Column(column), p.size, p.Theme.Muted)
	}
}

func (p *tablePainter) drawLabels(band int) {
	for i := range p.Rows {
		row := &p.Rows[i]
		key := scene.Key{Role: "row", A: row.ID, B: band}
		label := p.drawLabel(key, p.rowMiddle(band, i), row.Label, p.ink(row.Tone))
		label.Bold = row.Tone != Plain
	}
}

// drawLabel writes in the margin.
func (p *tablePainter) drawLabel(key scene.Key, y float64, text string, ink color.NRGBA) *scene.Shape {
	label := p.Text(key, CellLayer, XY(p.left-labelGap*p.size, y), text, p.size, ink)
	label.Align = flushRight
	return label
}

// drawNote writes a row's note in the gap above it, as far into the margin as it goes. If links are in
// the way there and the far side is clear of them, it goes there. A patch hides the middle of any that remain.
func (p *tablePainter) drawNote(i int, drawn scene.Frame) {
	const padding = 0.25 // in ems
	row := &p.Rows[i]
	if row.Note == "" {
		return
	}
	y := p.y(p.rowTop(0, i, p.spacing) - p.spacing.notedGap/2)
	if i == 0 {
		y = p.y(noteHeight / 2)
	}
	// Only a note that is wider than the whole area is set in smaller type.
	size := min(p.size, p.area.Size().X/(Width(row.Note, 1, bold)+2*padding))
	width := Width(row.Note, size, bold) + 2*padding*size
	left := max(p.area.Min.X, p.left-(labelGap-padding)*p.size-width)
	linksLeft, linksRight := linksAcross(drawn, y)
	if farSide := linksRight + labelGap*p.size; left+width > linksLeft && farSide+width <= p.area.Max.X {
		left = farSide
	}

	key := scene.Key{Role: "row note", A: p.Step, B: i}
	at := XY(left+width/2, y)
	if left+width > p.left {
		patch := scene.Around(at, XY(width/2, noteHeight*p.size/2))
		p.Box(partKey(key, "patch"), CellLayer, patch, cellCorner*p.size, p.Theme.Card)
	}
	p.Text(key, CellLayer, at, row.Note, size, p.ink(row.Tone)).Bold = true
}

// linksAcross returns how far to the left and to the right the links reach that pass a height.
func linksAcross(shapes scene.Frame, y float64) (left, right float64) {
	left = math.Inf(1)
	right = math.Inf(-1)
	for i := range shapes {
		if s := &shapes[i]; s.Kind == scene.Curve && min(s.A.Y, s.B.Y) < y && y < max(s.A.Y, s.B.Y) {
			left = min(left, s.A.X, s.B.X)
			right = max(right, s.A.X+s.Bow.X, s.B.X+s.Bow.X)
		}
	}
	return left, right
}
