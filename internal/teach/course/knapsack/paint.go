package knapsack

import (
	"math"

	"heartwood/internal/picture"
	"heartwood/internal/text/prose"
	"heartwood/scene"
)

// A gridPainter draws the part of a grid that has room in an area.
type gridPainter struct {
	*picture.Canvas
	*grid
	rows, columns []option
	em            float64
	origin        picture.Point // the middle of the first cell
	pitch, half   picture.Point // from cell to cell, and from a cell's middle to its corner
}

// Draw draws the grid, and the table under it.
func (g *grid) Draw(c *picture.Canvas, area scene.Rect) {
	line := area.Size().Y / g.lines()
	foot := area
	foot.Min.Y = area.Max.Y - g.tableLines()*line
	g.table.Draw(c, foot)

	area.Max.Y = foot.Min.Y
	p := g.fit(c, area, line)
	p.drawAxes()
	p.drawDiagonals()
	for row, down := range p.rows {
		for column, across := range p.columns {
			p.drawPair(g.pairAt(down, across), p.place(row, column))
		}
	}
}

func (g *grid) fit(c *picture.Canvas, area scene.Rect, line float64) *gridPainter {
	// These are in ems.
	const (
		padding    = 0.5
		gap        = 0.7
		leastGap   = 0.15
		halfHeight = 0.68
	)
	p := &gridPainter{Canvas: c, grid: g, em: math.Min(picture.LegibleSize*c.PanelUnit(area), line)}
	width := g.widest() + padding
	p.half = picture.XY(width/2, halfHeight).Mul(p.em)
	margin := picture.Width(g.axes[g.down()].label, p.em, true) + gap*p.em
	room := area.Size().X - margin
	fitting := int(room/((width+leastGap)*p.em)) - 1 // the headings take a column
	p.rows, p.columns = g.shown(mostGridRows, min(fitting, mostGridColumns))
	p.pitch = picture.XY(math.Min((width+gap)*p.em, room/float64(len(p.columns)+1)), gridRowLines*line)
	p.origin = picture.XY(
		area.Centre().X+margin/2-p.pitch.X*float64(len(p.columns)-2)/2,
		area.Min.Y+gridLabelLines*line+p.pitch.Y*3/2,
	)
	return p
}

// place returns the middle of a cell. The headings have row or column -1.
func (p *gridPainter) place(row, column int) picture.Point {
	return p.origin.Add(picture.XY(float64(column)*p.pitch.X, float64(row)*p.pitch.Y))
}

func (p *gridPainter) drawAxes() {
	const labelRise = 1.5 // in ems
	down := p.down()
	across := 1 - down
	for row, o := range p.rows {
		p.drawHeading(down, o, p.place(row, -1))
	}
	for column, o := range p.columns {
		p.drawHeading(across, o, p.place(-1, column))
	}

	middle := p.place(0, 0).Toward(p.place(len(p.rows)-1, len(p.columns)-1), 0.5)
	corner := p.place(-1, -1)
	above := picture.XY(middle.X, corner.Y-labelRise*p.em)
	p.drawLabel(across, p.axes[across].label+p.partOf(across, p.columns), above)
	beside := picture.XY(corner.X-p.pitch.X/2, middle.Y)
	p.drawLabel(down, p.axes[down].label, beside).Align = 1
	if part := p.partOf(down, p.rows); part != "" {
		under := beside.Add(picture.XY(0, labelRise*p.em))
		p.Text(scene.Key{Role: "axis part"}, picture.CellLayer, under, part, p.em, p.Theme.Muted).Align = 1
	}
}

// partOf says how much of an offer is shown, unless all of it is.
func (p *gridPainter) partOf(side int, shown []option) string {
	if all := len(p.axes[side].options); len(shown) < all {
		return prose.Say(" (<> of <>)", len(shown), all).String()
	}
	return ""
}

func (p *gridPainter) drawLabel(side int, label string, at picture.Point) *scene.Shape {
	key := scene.Key{Role: "axis label", A: side}
	text := p.Text(key, picture.CellLayer, at, label, p.em, p.Theme.Colour(p.axes[side].tone))
	text.Bold = true
	return text
}

func (p *gridPainter) drawHeading(side int, o option, at picture.Point) {
	p.drawCell(scene.Key{Role: axisRole, A: side, B: int(o.length)}, at, p.write(o), p.axes[side].tone)
}

// drawDiagonals joins each cell to the last before it that has the same length. Where lengths are
// missing such lines would cross other cells, so then only the lit one is drawn.
func (p *gridPainter) drawDiagonals() {
	const plainWidth, litWidth = 1.5, 4
	before := map[int64]picture.Point{}
	for row, down := range p.rows {
		for column, across := range p.columns {
			cell := p.pairAt(down, across)
			length := cell.sum().length
			from, found := before[length]
			before[length] = p.place(row, column)
			lit := p.table.Rows[0].Lit != nil && p.table.Rows[0].Lit(length) == picture.Best
			adjacent := from == p.place(row-1, column+1)
			if !found || p.tone(cell) == picture.Faint || !lit && !adjacent {
				continue
			}
			key := pairKey(cell)
			key.Role = "diagonal"
			line := p.Line(key, picture.LinkLayer, from, before[length], plainWidth*p.Unit, p.Theme.Edge)
			if lit {
				line.Width = litWidth * p.Unit
				line.Stroke = p.Theme.Colour(picture.Best)
			}
		}
	}
}

func (p *gridPainter) drawPair(cell pair, at picture.Point) {
	p.drawCell(pairKey(cell), at, p.text(cell), p.tone(cell))
}

func (p *gridPainter) drawCell(key scene.Key, at picture.Point, text string, tone picture.Tone) {
	const (
		corner = 0.3 // in ems
		tint   = 0.16
	)
	theme := p.Theme
	fill := theme.Tint(tone, tint)
	border := theme.Colour(tone)
	ink := theme.Ink
	switch tone {
	case picture.Plain, picture.Removed:
		fill = theme.Card
		border = theme.Edge
	case picture.Faint:
		fill = theme.Paper
		ink = theme.DimInk
	case picture.Best:
		fill = border
		ink = theme.Card
	case picture.Walked:
		fill = theme.Tint(picture.Best, tint)
		border = theme.Colour(picture.Best)
	default:
	}
	box := p.Box(key, picture.CellLayer, scene.Around(at, p.half), corner*p.em, fill)
	box.Width = 1
	box.Stroke = border
	box.Target = key
	if text != "" {
		key.Role += " text"
		p.Text(key, picture.CellLayer, at, text, p.em, ink).Bold = tone != picture.Plain && tone != picture.Faint
	}
}
