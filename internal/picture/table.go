package picture

import (
	"math"
	"strconv"

	"heartwood/internal/text/words"
	"heartwood/scene"
)

// A Table is rows of numbers under a heading. Where the cells would be too narrow to read, each
// row is a heat strip.
type Table struct {
	Heading  string
	Last     int64 // the last column; the first is 0
	Column   func(column int64) string
	From, To int64 // the columns that are shaded; none if From > To
	Rows     []Row
	Links    []Link
	Step     int // tells this table's moving parts from those of the one before
}

// A Row is one line of a table.
type Row struct {
	ID      int // follows the row from table to table
	Label   string
	Tone    Tone      // of the label
	First   int64     // the column of the first entry
	Entries []float64 // -Inf stands for none
	Blank   bool      // whether such a cell is left out, rather than shown as −∞
	Asked   *int64    // the column whose entry is left for the student to say, or nil
	// Lit returns the tone of a cell. It may be nil.
	Lit func(column int64) Tone
	// Source says from which cell a lit cell's number moves in. It may be nil.
	Source func(column int64) (row int, from int64)
}

// A Link joins two cells. Cells that have a Source are joined to it without one.
type Link struct {
	FromRow, ToRow int
	From, To       int64
	Tone           Tone
}

// Entry returns the number in a column.
func (r *Row) Entry(column int64) float64 {
	if i := column - r.First; i >= 0 && i < int64(len(r.Entries)) {
		return r.Entries[i]
	}
	return math.Inf(-1)
}

// isEmpty reports whether a column has no number.
func (r *Row) isEmpty(column int64) bool { return math.IsInf(r.Entry(column), -1) }

func (r *Row) cellTone(column int64) Tone {
	if r.Lit == nil || r.isEmpty(column) {
		return Plain
	}
	return r.Lit(column)
}

// CellText is an entry as a cell shows it.
func CellText(entry float64) string {
	const digits = 3
	return words.Typeset(entry, digits)
}

const (
	headingSize  = 12.5
	headingRise  = 12 // above the first row
	rowLabelSize = 15
	rowLabelGap  = 10
	cellCorner   = 6
)

// A tablePainter draws a table that has been fitted into an area.
type tablePainter struct {
	*Canvas
	*Table
	labelUnit  float64 // the canvas's Unit, or less in a narrow area
	left, top  float64 // of the first cell
	pitch      Point   // from column to column, and from row to row
	cellHeight float64
	numberSize float64 // 0 for heat strips
}

// Draw draws the table in the middle of an area.
func (t *Table) Draw(c *Canvas, area scene.Rect) {
	const linkDelay = 0.1
	p := t.fit(c, area)
	p.drawHeading()
	p.drawWindow()
	p.drawColumnHeadings()
	for i := range t.Rows {
		p.drawRowLabel(i)
		if p.numberSize > 0 {
			p.drawCells(i)
		} else {
			p.drawHeatStrip(i)
		}
	}
	for i, link := range t.Links {
		p.drawLink(scene.Key{Role: "table link", A: t.Step, B: i}, link, linkDelay)
	}
}

// fit shares an area out among the labels, the columns and the rows.
func (t *Table) fit(c *Canvas, area scene.Rect) tablePainter {
	const (
		fullWidth    = 440 // in a narrower area the labels shrink
		largestPitch = 62
		tallestCell  = 31
		cellPerRow   = 0.7 // the rest of a row's height is left for the links
		fewestRows   = 2   // so that a lone row stays where it is when a second comes
		topMargin    = 24
		bottomMargin = 6
		rightMargin  = 4 // on the screen
	)
	p := tablePainter{Canvas: c, Table: t}
	p.labelUnit = math.Min(c.Unit, area.Size().X/fullWidth)

	margin := p.labelMargin()
	columns := float64(t.Last + 1)
	p.pitch.X = math.Min(largestPitch*c.Unit, (area.Size().X-margin-rightMargin)/columns)
	p.left = area.Centre().X - (margin+p.pitch.X*columns)/2 + margin

	rows := math.Max(fewestRows, float64(len(t.Rows)))
	p.top = area.Min.Y + topMargin*c.Unit
	height := area.Max.Y - p.top
	p.cellHeight = math.Min(tallestCell*c.Unit, height/rows*cellPerRow)
	p.pitch.Y = math.Min(largestPitch*c.Unit, (height-p.cellHeight-bottomMargin*c.Unit)/(rows-1))

	p.numberSize = p.fitNumbers()
	return p
}

// labelMargin returns the width that the heading and the rows' labels need.
func (p *tablePainter) labelMargin() float64 {
	const (
		padding = 12
		// Room is always left for this, so that the cells stay put while short labels come and go.
		usualLabel = "table of m"
	)
	size := rowLabelSize * p.labelUnit
	widest := math.Max(Width(p.Heading, headingSize*p.labelUnit, regular), Width(usualLabel, size, bold))
	for _, row := range p.Rows {
		widest = math.Max(widest, Width(row.Label, size, bold))
	}
	return widest + padding*p.labelUnit
}

// fitNumbers returns the size at which every number fits its cell, or 0 if that is too small to read.
func (p *tablePainter) fitNumbers() float64 {
	const (
		leastPitch       = 19 // on the screen
		leastSize        = 9  // likewise
		largestSize      = 16
		largestPadding   = 9
		paddingsPerPitch = 5
	)
	if p.pitch.X < leastPitch {
		return 0
	}
	padding := math.Min(largestPadding*p.labelUnit, p.pitch.X/paddingsPerPitch)
	size := math.Min(largestSize*p.Unit, (p.pitch.X-padding)/p.widestNumber())
	if size < leastSize {
		return 0
	}
	return size
}

// widestNumber returns a width, in ems, that holds any of the entries.
func (t *Table) widestNumber() float64 {
	widest := Width("−∞", 1, bold)
	for _, row := range t.Rows {
		for column := range t.Last + 1 {
			widest = math.Max(widest, Width(CellText(row.Entry(column)), 1, bold))
		}
	}
	return widest
}

// columnLeft returns where a column begins, and so where the one before it ends.
func (p *tablePainter) columnLeft(column int64) float64 { return p.left + float64(column)*p.pitch.X }

func (p *tablePainter) columnMiddle(column int64) float64 {
	return p.left + (float64(column)+0.5)*p.pitch.X
}

func (p *tablePainter) rowMiddle(row int) float64 {
	return p.top + float64(row)*p.pitch.Y + p.cellHeight/2
}

func (p *tablePainter) cellCentre(row int, column int64) Point {
	return XY(p.columnMiddle(column), p.rowMiddle(row))
}

func (p *tablePainter) drawHeading() {
	at := XY(p.left-rowLabelGap*p.labelUnit, p.top-headingRise*p.Unit)
	heading := p.Text(scene.Key{Role: "heading"}, CellLayer, at, p.Heading, headingSize*p.labelUnit, p.Theme.Muted)
	heading.Align = flushRight
}

// drawWindow shades the columns From to To, with their headings, down to the second row at least.
func (p *tablePainter) drawWindow() {
	const (
		above = 22
		below = 5
	)
	from, to := max(p.From, 0), min(p.To, p.Last)
	if from > to {
		return
	}
	lastRow := max(1, len(p.Rows)-1)
	p.window(scene.Rect{
		Min: XY(p.columnLeft(from), p.top-above*p.Unit),
		Max: XY(p.columnLeft(to+1), p.rowMiddle(lastRow)+p.cellHeight/2+below*p.Unit),
	})
}

// drawColumnHeadings heads every column, or every 2nd, 5th, 10th and so on if they need more room.
func (p *tablePainter) drawColumnHeadings() {
	const gap = 8
	size := headingSize * p.Unit
	// The last heading may happen to be a short round number, so the one before is measured too.
	widest := math.Max(Width(p.Column(p.Last), size, regular), Width(p.Column(max(p.Last-1, 0)), size, regular))
	room := widest + gap*p.Unit
	if p.numberSize == 0 {
		room *= 2 // heat strips need only a scale
	}
	every := int64(1)
	for i := 0; float64(every)*p.pitch.X < room; i++ {
		halves := int64(2 * roundFactors[i%len(roundFactors)])
		every = every * halves / 2
	}
	for column := int64(0); column <= p.Last; column += every {
		at := XY(p.columnMiddle(column), p.top-headingRise*p.Unit)
		p.Text(scene.Key{Role: "column", A: int(column)}, CellLayer, at, p.Column(column), size, p.Theme.Muted)
	}
}

func (p *tablePainter) drawRowLabel(i int) {
	row := &p.Rows[i]
	key := scene.Key{Role: "row", A: row.ID}
	at := XY(p.left-rowLabelGap*p.labelUnit, p.rowMiddle(i))
	label := p.Text(key, CellLayer, at, row.Label, rowLabelSize*p.labelUnit, p.Theme.Colour(row.Tone))
	label.Align = flushRight
	label.Bold = row.Tone != Plain
}

// A cell is one entry of a table, ready to be drawn.
type cell struct {
	row    int
	column int64
	text   string
	tone   Tone
	empty  bool // whether the text is −∞
}

func (p *tablePainter) drawCells(i int) {
	row := &p.Rows[i]
	for column := range p.Last + 1 {
		c := cell{
			row:    i,
			column: column,
			text:   CellText(row.Entry(column)),
			tone:   row.cellTone(column),
			empty:  row.isEmpty(column),
		}
		if row.Asked != nil && *row.Asked == column {
			c = cell{row: i, column: column, text: "?", tone: Root}
		}
		if c.empty && row.Blank {
			continue
		}
		key := scene.Key{Role: CellRole, A: row.ID, B: int(column)}
		if c.tone == Plain || row.Source == nil {
			p.drawCell(key, CellLayer, c)
		} else {
			p.drawMovingCell(key, c)
		}
	}
}

// cellBox adds a box in the place of a cell.
func (p *tablePainter) cellBox(key scene.Key, layer uint8, c cell, style boxStyle) *scene.Shape {
	const (
		largestInset   = 3
		insetsPerPitch = 16
	)
	inset := math.Min(largestInset*p.Unit, p.pitch.X/insetsPerPitch)
	area := scene.Around(p.cellCentre(c.row, c.column), XY(p.pitch.X/2-inset, p.cellHeight/2))
	box := p.Box(key, layer, area, cellCorner*p.Unit, style.fill)
	outline(box, hairline, style.border)
	return box
}

func (p *tablePainter) drawCell(key scene.Key, layer uint8, c cell) {
	const borderShade = 0.2
	style := p.Theme.style(c.tone)
	if c.tone == Plain {
		style.border = scene.Mix(p.Theme.Rule, p.Theme.Edge, borderShade)
	}
	if c.empty {
		style.text = p.Theme.Edge
	}
	p.cellBox(key, layer, c, style).Target = scene.Key{Role: CellRole, A: c.row, B: int(c.column)}
	text := p.Text(partKey(key, textPart), layer, p.cellCentre(c.row, c.column), c.text, p.numberSize, style.text)
	text.Bold = c.tone != Plain
}

// drawMovingCell draws an empty slot, and the cell as a chip that moves into it from its source.
// The chips of a row set off from left to right.
func (p *tablePainter) drawMovingCell(key scene.Key, c cell) {
	const (
		firstDelay  = 0.25
		delaySpread = 0.4
	)
	p.cellBox(key, CellLayer, c, boxStyle{fill: p.Theme.Card, border: p.Theme.Rule})

	link := p.sourceLink(c.row, c.column, c.tone)
	delay := firstDelay + delaySpread*float64(c.column)/float64(p.Last+1)
	chip := scene.Key{Role: "chip " + strconv.Itoa(c.row), A: p.Step, B: int(c.column)}
	p.Arriving(p.arrival(link), delay, func() { p.drawCell(chip, ChipLayer, c) })
	p.drawLink(scene.Key{Role: sourceRole, A: p.Step, B: int(c.column)}, link, delay)
}

// sourceLink returns the link to a cell from the one that its number comes from.
func (t *Table) sourceLink(row int, column int64, tone Tone) Link {
	fromRow, from := t.Rows[row].Source(column)
	return Link{FromRow: fromRow, ToRow: row, From: from, To: column, Tone: tone}
}

// arrival returns from how far away a shape comes that moves along a link.
func (p *tablePainter) arrival(link Link) Point {
	return p.cellCentre(link.FromRow, link.From).Sub(p.cellCentre(link.ToRow, link.To))
}

// drawLink draws an S-shaped curve between the facing sides of two cells.
func (p *tablePainter) drawLink(key scene.Key, link Link, delay float64) {
	const (
		plainWidth = 1.6
		bestWidth  = 3
		bend       = 0.7 // as a share of the height between the cells
	)
	width := plainWidth
	if link.Tone == Best {
		width = bestWidth
	}
	from := p.cellCentre(link.FromRow, link.From)
	to := p.cellCentre(link.ToRow, link.To)
	toSide := XY(0, math.Copysign(p.cellHeight/2, to.Y-from.Y))
	from, to = from.Add(toSide), to.Sub(toSide)
	p.Add(scene.Shape{
		Key:    key,
		Kind:   scene.Curve,
		Layer:  LinkLayer,
		A:      from,
		B:      to,
		Bend:   XY(0, (to.Y-from.Y)*bend),
		Width:  width * p.Unit,
		Stroke: p.Theme.Colour(link.Tone),
		Delay:  delay,
		Grows:  true,
	})
}
