package picture

import (
	"math"
	"strconv"

	"heartwood/scene"
)

// A cell is one entry of a table, ready to be drawn.
type cell struct {
	row    int
	column int64
	text   string
	tone   Tone
}

func (p *tablePainter) drawCells(i int) {
	row := &p.Rows[i]
	for at, column := range p.columns {
		key := scene.Key{Role: CellRole, A: row.ID, B: int(column)}
		c := cell{row: i, column: column, text: row.text(column, p.digits), tone: row.cellTone(column)}
		switch {
		case row.asks(column):
			c.tone = Root
			p.drawCell(key, CellLayer, c)
		case row.isEmpty(column):
			if !row.Blank {
				p.drawSlot(key, c)
			}
		case row.Source != nil && (c.tone != Plain || row.hasRival(column)):
			p.drawSlot(key, c)
			p.drawMovingCell(c, float64(at)/float64(len(p.columns)))
		default:
			p.drawCell(key, CellLayer, c)
		}
	}
}

func (r *Row) hasRival(column int64) bool {
	if r.Rival == nil {
		return false
	}
	_, _, found := r.Rival(column)
	return found
}

// cellBox adds a box in the place of a cell, at which the student can point.
func (p *tablePainter) cellBox(key scene.Key, layer uint8, c cell, style boxStyle) {
	const (
		largestInset   = 0.2 // in ems
		insetsPerPitch = 24
	)
	inset := min(largestInset*p.size, p.pitch/insetsPerPitch)
	area := scene.Around(p.cellCentre(c.row, c.column), XY(p.pitch/2-inset, p.spacing.cell*p.size/2))
	box := p.Box(key, layer, area, cellCorner*p.size, style.fill)
	outline(box, hairline, style.border)
	box.Target = scene.Key{Role: CellRole, A: c.row, B: int(c.column)}
}

// drawSlot draws the faint outline of a place without a number.
func (p *tablePainter) drawSlot(key scene.Key, c cell) {
	style := boxStyle{fill: p.Theme.Card, border: p.Theme.Rule}
	style.fill.A = 0
	p.cellBox(key, CellLayer, c, style)
}

func (p *tablePainter) drawCell(key scene.Key, layer uint8, c cell) {
	const borderShade = 0.6
	style := p.Theme.style(c.tone)
	if c.tone == Plain {
		style.border = scene.Mix(p.Theme.Rule, p.Theme.Edge, borderShade)
	}
	if c.tone == Faint {
		style.text = p.ink(Faint)
	}
	p.cellBox(key, layer, c, style)
	text := p.Text(partKey(key, textPart), layer, p.cellCentre(c.row, c.column), c.text, p.size, style.text)
	text.Bold = c.tone != Plain && c.tone != Faint
	if c.tone == Faint {
		p.strike(partKey(key, "strike"), layer, c)
	}
}

// strike crosses out the loser of a comparison. The line slants, so that it is not read as part of a digit.
func (p *tablePainter) strike(key scene.Key, layer uint8, c cell) {
	const ( // in ems
		overhang = 0.18
		rise     = 0.3
		weight   = 0.07
	)
	centre := p.cellCentre(c.row, c.column)
	half := XY(Width(c.text, 1, regular)/2+overhang, -rise).Mul(p.size)
	p.Line(key, layer, centre.Sub(half), centre.Add(half), weight*p.size, p.Theme.Red)
}

// drawMovingCell draws a cell as a chip that moves in from its source, over any rival that does so too.
// The chips of a row set off in order: along says how far along the row this one is, from 0 to 1.
func (p *tablePainter) drawMovingCell(c cell, along float64) {
	const (
		firstDelay  = 0.25
		delaySpread = 0.4
	)
	row := &p.Rows[c.row]
	delay := firstDelay + delaySpread*along
	key := func(role string) scene.Key {
		return scene.Key{Role: role + " " + strconv.Itoa(c.row), A: p.Step, B: int(c.column)}
	}
	moveIn := func(role string, chip cell, fromRow int, from int64) {
		arrival := p.cellCentre(fromRow, from).Sub(p.cellCentre(c.row, c.column))
		p.Arriving(arrival, delay, func() { p.drawCell(key(role), ChipLayer, chip) })
	}

	if row.hasRival(c.column) {
		fromRow, from, _ := row.Rival(c.column)
		rival := cell{row: c.row, column: c.column, text: p.Rows[fromRow].text(from, p.digits)}
		moveIn("rival", rival, fromRow, from)
	}
	fromRow, from := row.Source(c.column)
	moveIn("chip", c, fromRow, from)
	p.drawLink(key(sourceRole), Link{FromRow: fromRow, ToRow: c.row, From: from, To: c.column, Tone: c.tone}, delay)
}

// drawLink draws an S-shaped curve between the facing sides of two cells, if both are shown in one band.
func (p *tablePainter) drawLink(key scene.Key, link Link, delay float64) {
	const (
		plainWidth = 1.6
		bestWidth  = 3
		bend       = 0.7  // as a share of the height between the cells
		bowReach   = 0.75 // how far a curve's middle follows its Bow
	)
	fromBand, _, fromShown := p.place(link.From)
	toBand, _, toShown := p.place(link.To)
	if !fromShown || !toShown || fromBand != toBand || link.FromRow == link.ToRow {
		return
	}
	from := p.cellCentre(link.FromRow, link.From)
	to := p.cellCentre(link.ToRow, link.To)
	toSide := XY(0, math.Copysign(p.spacing.cell*p.size/2, to.Y-from.Y))
	from = from.Add(toSide)
	to = to.Sub(toSide)
	curve := p.Add(scene.Shape{
		Key:    key,
		Kind:   scene.Curve,
		Layer:  LinkLayer,
		A:      from,
		B:      to,
		Bend:   XY(0, (to.Y-from.Y)*bend),
		Width:  plainWidth * p.Unit,
		Stroke: p.Theme.lineColour(link.Tone),
		Delay:  delay,
		Grows:  true,
	})
	if link.Tone == Best {
		curve.Width = bestWidth * p.Unit
	}
	if p.passesACell(link) {
		// It goes round, or the number would seem to come from that cell.
		curve.Bend = curve.Bend.Mul(0)
		curve.Bow = XY(p.pitch/2/bowReach, 0)
	}
}

// passesACell reports whether a link runs straight through a cell of a row between its ends.
func (t *Table) passesACell(link Link) bool {
	for i := min(link.FromRow, link.ToRow) + 1; i < max(link.FromRow, link.ToRow); i++ {
		if link.From == link.To && !t.Rows[i].isEmpty(link.To) {
			return true
		}
	}
	return false
}
