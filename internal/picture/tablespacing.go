package picture

// These sizes of a table are in ems.
const (
	headingHeight = 1.2 // the line of column headings above a band's rows
	footHeight    = 1.0 // the line below them, for L and U
	noteHeight    = 1.1
	labelGap      = 0.55 // between a row's label and its cells
	cellCorner    = 0.35
)

// A spacing is the heights, in ems, that give way when a table is short of room.
type spacing struct {
	cell         float64
	gap          float64 // between rows, where the links run
	notedGap     float64 // above a row with a note, which leaves the ends of the links clear
	betweenBands float64
}

var (
	tight = spacing{cell: 1.2, gap: 0.2, notedGap: 1.6, betweenBands: 0.1}
	roomy = spacing{cell: 2.1, gap: 2.2, notedGap: 2.2, betweenBands: 1}
)

// spacingFor returns the roomiest spacing at which a table keeps within a height in ems.
func (t *Table) spacingFor(f *tableFit, height float64) spacing {
	least := t.heightOf(f, tight)
	share := max(0, min(1, (height-least)/(t.heightOf(f, roomy)-least)))
	between := func(a, b float64) float64 { return a + share*(b-a) }
	return spacing{
		cell:         between(tight.cell, roomy.cell),
		gap:          between(tight.gap, roomy.gap),
		notedGap:     between(tight.notedGap, roomy.notedGap),
		betweenBands: between(tight.betweenBands, roomy.betweenBands),
	}
}

// heightOf returns the height of all the bands, and of the overview if there is one.
func (t *Table) heightOf(f *tableFit, s spacing) float64 {
	height := t.bandTop(f.bands(), s) - s.betweenBands
	if f.overview != nil {
		height += overviewHeight
	}
	return height
}

// bandTop returns where a band's headings begin. Only the first band has the notes, and that of the
// first row stands above its headings.
func (t *Table) bandTop(band int, s spacing) float64 {
	top := float64(band) * t.bandPitch(s)
	for i := range t.Rows {
		switch {
		case t.Rows[i].Note == "":
		case i == 0:
			top += noteHeight
		case band > 0:
			top += s.notedGap - s.gap
		}
	}
	return top
}

// bandPitch returns the distance from a band without notes to the next.
func (t *Table) bandPitch(s spacing) float64 {
	rows := float64(max(len(t.Rows), 1))
	return headingHeight + rows*s.cell + (rows-1)*s.gap + footHeight + s.betweenBands
}

// rowTop returns where the cells of a row begin in a band.
func (t *Table) rowTop(band, row int, s spacing) float64 {
	top := t.bandTop(band, s) + headingHeight
	for i := 1; i <= row; i++ {
		if band == 0 && t.Rows[i].Note != "" {
			top += s.cell + s.notedGap
		} else {
			top += s.cell + s.gap
		}
	}
	return top
}
