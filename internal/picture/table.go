package picture

import (
	"math"
	"strconv"

	"heartwood/internal/text/words"
	"heartwood/scene"
)

// CellRole is the role of a table's targets. Their A is the row, and their B the column.
const CellRole = "cell"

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
	Tone    Tone // of the label
	First   int64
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

func (r *Row) tone(column int64) Tone {
	if r.Lit == nil || math.IsInf(r.Entry(column), -1) {
		return Plain
	}
	return r.Lit(column)
}

// A ruling is where a table's cells stand.
type ruling struct {
	*Canvas
	*Table
	left, top, pitch float64
	height, stride   float64 // of a cell, and from row to row
	size             float64 // of the numbers; 0 for heat strips
}

// Draw draws the table in the middle of an area.
func (t *Table) Draw(c *Canvas, area scene.Rect) {
	u := math.Min(c.Unit, area.Size().X/440)
	margin := math.Max(Width(t.Heading, 12.5*u, false), Width("table of m", 15*u, true))
	for _, row := range t.Rows {
		margin = math.Max(margin, Width(row.Label, 15*u, true))
	}
	margin += 12 * u
	columns, rows := float64(t.Last+1), math.Max(2, float64(len(t.Rows)))
	r := ruling{Canvas: c, Table: t, pitch: math.Min(62*c.Unit, (area.Size().X-margin-4)/columns), top: area.Min.Y + 24*c.Unit}
	r.height = math.Min(31*c.Unit, (area.Max.Y-r.top)/rows*0.7)
	r.stride = math.Min(62*c.Unit, (area.Max.Y-r.top-r.height-6*c.Unit)/(rows-1))
	r.left = area.Centre().X - (margin+r.pitch*columns)/2 + margin
	if r.pitch >= 19 {
		if r.size = math.Min(16*c.Unit, (r.pitch-math.Min(9*u, r.pitch/5))/t.widest()); r.size < 9 {
			r.size = 0
		}
	}

	c.Text(scene.Key{Role: "heading"}, CellLayer, XY(r.left-10*u, r.top-12*c.Unit), t.Heading, 12.5*u, c.Theme.Muted).Align = 1
	r.headings()
	for i, row := range t.Rows {
		label := c.Text(scene.Key{Role: "row", A: row.ID}, CellLayer, XY(r.left-10*u, r.centre(i, 0).Y), row.Label, 15*u, c.Theme.Colour(row.Tone))
		label.Align, label.Bold = 1, row.Tone != Plain
		if r.size > 0 {
			r.cells(i)
		} else {
			r.strip(i)
		}
	}
	for i, link := range t.Links {
		r.link(scene.Key{Role: "table link", A: t.Step, B: i}, link, 0.1)
	}
}

// CellText is an entry as a cell shows it.
func CellText(entry float64) string { return words.Typeset(entry, 3) }

func (t *Table) widest() float64 {
	widest := Width("−∞", 1, true)
	for _, row := range t.Rows {
		for column := range t.Last + 1 {
			widest = math.Max(widest, Width(CellText(row.Entry(column)), 1, true))
		}
	}
	return widest
}

func (r *ruling) centre(row int, column int64) Point {
	return XY(r.left+(float64(column)+0.5)*r.pitch, r.top+float64(row)*r.stride+r.height/2)
}

func (r *ruling) headings() {
	if from, to := max(r.From, 0), min(r.To, r.Last); from <= to {
		band := scene.Rect{
			Min: XY(r.left+float64(from)*r.pitch, r.top-22*r.Unit),
			Max: XY(r.left+float64(to+1)*r.pitch, r.centre(max(1, len(r.Rows)-1), 0).Y+r.height/2+5*r.Unit),
		}
		r.Box(scene.Key{Role: "window"}, BandLayer, band, 7*r.Unit, r.Theme.Tint(Best, 0.11))
	}
	size := 12.5 * r.Unit
	room := math.Max(Width(r.Column(r.Last), size, false), Width(r.Column(max(r.Last-1, 0)), size, false)) + 8*r.Unit
	every := int64(1)
	for i := 0; float64(every)*r.pitch < room || r.size == 0 && float64(every)*r.pitch < 2*room; i++ {
		every = every * []int64{4, 5, 4}[i%3] / 2
	}
	for column := int64(0); column <= r.Last; column += every {
		r.Text(scene.Key{Role: "column", A: int(column)}, CellLayer, XY(r.centre(0, column).X, r.top-12*r.Unit), r.Column(column), size, r.Theme.Muted)
	}
}

func (r *ruling) cells(i int) {
	row, half := &r.Rows[i], XY(r.pitch/2-math.Min(3*r.Unit, r.pitch/16), r.height/2)
	for column := range r.Last + 1 {
		entry, tone, at := row.Entry(column), row.tone(column), r.centre(i, column)
		none, text := math.IsInf(entry, -1), CellText(entry)
		if row.Asked != nil && *row.Asked == column {
			none, text, tone = false, "?", Root
		}
		if none && row.Blank {
			continue
		}
		key, target := scene.Key{Role: CellRole, A: row.ID, B: int(column)}, scene.Key{Role: CellRole, A: i, B: int(column)}
		look := r.Theme.coat(tone)
		if tone == Plain {
			look.rim = scene.Mix(r.Theme.Rule, r.Theme.Edge, 0.2)
		}
		if none {
			look.text = r.Theme.Edge
		}
		cell := func(key scene.Key, layer uint8) {
			box := r.Box(key, layer, scene.Around(at, half), 6*r.Unit, look.fill)
			box.Width, box.Stroke, box.Target = 1, look.rim, target
			r.Text(part(key, "text"), layer, at, text, r.size, look.text).Bold = tone != Plain
		}
		if tone == Plain || row.Source == nil {
			cell(key, CellLayer)
			continue
		}
		slot := r.Box(key, CellLayer, scene.Around(at, half), 6*r.Unit, r.Theme.Card)
		slot.Width, slot.Stroke = 1, r.Theme.Rule
		fromRow, from := row.Source(column)
		delay := 0.25 + 0.4*float64(column)/float64(r.Last+1)
		r.Arriving(r.centre(fromRow, from).Sub(at), delay, func() { cell(scene.Key{Role: "chip " + strconv.Itoa(i), A: r.Step, B: int(column)}, ChipLayer) })
		r.link(scene.Key{Role: "source", A: r.Step, B: int(column)}, Link{fromRow, i, from, column, tone}, delay)
	}
}

func (r *ruling) link(key scene.Key, link Link, delay float64) {
	from, to := r.centre(link.FromRow, link.From), r.centre(link.ToRow, link.To)
	rim := XY(0, math.Copysign(r.height/2, to.Y-from.Y))
	from, to = from.Add(rim), to.Sub(rim)
	r.Add(scene.Shape{
		Key: key, Kind: scene.Curve, Layer: LinkLayer, A: from, B: to, Bend: XY(0, (to.Y-from.Y)*0.7),
		Width: map[bool]float64{false: 1.6, true: 3}[link.Tone == Best] * r.Unit, Stroke: r.Theme.Colour(link.Tone), Delay: delay, Grows: true,
	})
}

// strip shades a row by its entries. A band that stands for several columns shows the greatest.
func (r *ruling) strip(i int) {
	row := &r.Rows[i]
	least, most := math.Inf(1), math.Inf(-1)
	for _, entry := range row.Entries {
		if entry < least && entry >= -math.MaxFloat64 {
			least = entry
		}
		if entry > most && entry <= math.MaxFloat64 {
			most = entry
		}
	}
	span := func(from, to int64) scene.Rect {
		y := r.centre(i, 0).Y
		return scene.Rect{Min: XY(r.left+float64(from)*r.pitch, y-r.height/2), Max: XY(r.left+float64(to)*r.pitch, y+r.height/2)}
	}
	frame := r.Box(scene.Key{Role: "strip", A: row.ID}, LinkLayer, span(0, r.Last+1), 0, r.Theme.Card)
	frame.Width, frame.Stroke = 1, r.Theme.Rule
	each, linked := int64(math.Ceil(3/r.pitch)), false
	for from := int64(0); from <= r.Last; from += each {
		best, tone, to := from, Plain, min(from+each, r.Last+1)
		for column := max(from, row.First); column < min(to, row.First+int64(len(row.Entries))); column++ {
			if lit := row.tone(column); lit > tone || lit == tone && row.Entry(column) > row.Entry(best) {
				best, tone = column, lit
			}
		}
		if math.IsInf(row.Entry(best), -1) {
			continue
		}
		heat := 1.0
		if most > least && tone != Best {
			heat = 0.15 + 0.8*math.Min(1, (row.Entry(best)-least)/(most-least))
		}
		key := scene.Key{Role: "band", A: row.ID, B: int(from)}
		band := r.Box(key, CellLayer, span(from, to), 0, scene.Mix(r.Theme.Card, r.Theme.Colour(tone), heat))
		band.Target = scene.Key{Role: CellRole, A: i, B: int(best)}
		if tone == Plain || row.Source == nil {
			continue
		}
		fromRow, source := row.Source(best)
		band.Key, band.Arrival, band.Delay = scene.Key{Role: "moved band", A: r.Step, B: int(from)}, r.centre(fromRow, source).Sub(r.centre(i, best)), 0.3
		if !linked {
			linked = true
			r.link(scene.Key{Role: "source", A: r.Step}, Link{fromRow, i, source, best, tone}, 0.3)
		}
	}
}
