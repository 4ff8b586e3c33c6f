package picture

import (
	"math"
	"strings"

	"heartwood/scene"
)

// Pairs is a grid with a cell for each way to take one thing from each of two lists. If the lists
// are too long for the area, it shows their beginnings.
type Pairs struct {
	Down, Across PairList
	// Cell returns what stands where a row and a column meet. Faint is for a pair that is of no use.
	Cell func(row, column int) (text string, tone Tone)
	// Legend says what the cells stand for. It may be empty.
	Legend string
}

// A PairList is the headings along one side of a grid of pairs.
type PairList struct {
	Label string
	Items []string
	Tone  Tone
}

// LongestSide is the most rows or columns that are shown.
const LongestSide = 12

// Transcript returns the grid as plain text, a row on each line.
func (p *Pairs) Transcript() []string {
	across := p.Across.Items[:min(len(p.Across.Items), LongestSide)]
	lines := []string{p.Down.Label + " down, " + p.Across.Label + " across: " + strings.Join(across, " | ")}
	for row, item := range p.Down.Items[:min(len(p.Down.Items), LongestSide)] {
		cells := make([]string, len(across))
		for column := range cells {
			cells[column], _ = p.Cell(row, column)
		}
		lines = append(lines, item+": "+strings.Join(cells, " | "))
	}
	if p.Legend != "" {
		lines = append(lines, p.Legend)
	}
	return lines
}

// widest returns a width, in ems, that holds any heading or cell that may be shown.
func (p *Pairs) widest() (ems float64) {
	for row, item := range p.Down.Items[:min(len(p.Down.Items), LongestSide)] {
		ems = math.Max(ems, Width(item, 1, bold))
		for column, other := range p.Across.Items[:min(len(p.Across.Items), LongestSide)] {
			text, _ := p.Cell(row, column)
			ems = max(ems, Width(text, 1, bold), Width(other, 1, bold))
		}
	}
	return ems
}

// Draw draws the grid in the middle of an area. Its headings take row and column -1.
func (p *Pairs) Draw(c *Canvas, area scene.Rect) {
	const (
		rowHeight = 27
		padding   = 14
		gap       = 8
		lastDelay = 0.6
	)
	area = c.columnsOf(area, 1, p.Legend)[0]
	u := c.PanelUnit(area)
	em := LegibleSize * u
	pitch := XY(p.widest()*em+padding*u, rowHeight*u)
	margin := Width(p.Down.Label, em, bold) + gap*u
	// The headings take a line and a column, the label of those across another line, and an ellipsis half of one.
	rows := max(1, min(len(p.Down.Items), LongestSide, int(area.Size().Y/pitch.Y-2)))
	columns := max(1, min(len(p.Across.Items), LongestSide, int((area.Size().X-margin)/pitch.X-1.3)))
	origin := area.Centre().Add(XY(margin/2-pitch.X*float64(columns-2)/2, -pitch.Y*float64(rows-3)/2))
	place := func(row, column float64) Point { return origin.Add(XY(column*pitch.X, row*pitch.Y)) }
	cell := func(row, column int, text string, tone Tone) {
		centre := place(float64(row), float64(column))
		c.pairCell(scene.Key{Role: PairRole, A: row, B: column}, scene.Around(centre, pitch.Mul(0.5)), em, text, tone)
	}

	label := func(role string, at Point, list PairList) *scene.Shape {
		text := c.Text(scene.Key{Role: role}, CellLayer, at, list.Label, em, c.Theme.Colour(list.Tone))
		text.Bold = true
		return text
	}
	label("pairs across", place(-2, float64(columns-1)/2), p.Across)
	label("pairs down", place(float64(rows-1)/2, -1.5).Sub(XY(gap*u, 0)), p.Down).Align = flushRight
	for column := range columns {
		cell(-1, column, p.Across.Items[column], p.Across.Tone)
	}
	for row := range rows {
		cell(row, -1, p.Down.Items[row], p.Down.Tone)
		for column := range columns {
			text, tone := p.Cell(row, column)
			delay := lastDelay * float64(row*columns+column) / float64(rows*columns)
			c.Arriving(Point{}, delay, func() { cell(row, column, text, tone) })
		}
	}
	if rows < len(p.Down.Items) || columns < len(p.Across.Items) {
		beyond := place(float64(rows-1), float64(columns)-0.35)
		c.Text(scene.Key{Role: "more pairs"}, CellLayer, beyond, "…", em, c.Theme.Ink)
	}
}

func (c *Canvas) pairCell(key scene.Key, slot scene.Rect, em float64, text string, tone Tone) {
	const (
		inset  = 1.5
		corner = 0.3 // in ems
	)
	style := c.Theme.style(tone)
	switch tone {
	case Plain:
		style.border = c.Theme.Edge
	case Faint:
		style.text = c.Theme.Muted
	default:
	}
	box := c.Box(key, CellLayer, slot.Inset(inset, inset), corner*em, style.fill)
	outline(box, hairline, style.border)
	box.Target = key
	c.Text(partKey(key, textPart), CellLayer, slot.Centre(), text, em, style.text).Bold = tone != Plain && tone != Faint
}
