package picture

import (
	"math"
	"slices"
)

// A tableFit says which columns of a table are shown, and how large. They are wrapped into bands, as
// words are into lines. Each band has the headings and all the rows.
type tableFit struct {
	size    float64 // of all type; the em in which everything else is measured
	margin  float64 // the width of the labels, in ems
	digits  int     // of the numbers
	columns []int64 // those that are shown, rising
	perBand int
	// overview is all the columns that are reached, if they are too many to be shown. Otherwise it is nil.
	overview []int64
	// squeezed says that the type is smaller than it should be, since not even one band had room.
	squeezed bool
}

func (f *tableFit) bands() int { return (len(f.columns) + f.perBand - 1) / f.perBand }

// Legible reports whether an area, measured at a Unit of 1, shows every number in type of full size.
func (t *Table) Legible(width, height float64) bool {
	fit := t.fit(XY(width, height), 1)
	return fit.overview == nil && !fit.squeezed
}

// fitLargest is fit, in larger type if a wide area has room for that in one band.
func (t *Table) fitLargest(room Point, unit float64) tableFit {
	const (
		enlargement = 1.2
		leastWidth  = 700
		leastHeight = 200 // holds three rows, so that the type stays as it is while they come and go
	)
	if room.X >= leastWidth*unit && room.Y >= leastHeight*unit {
		large := t.fit(room, enlargement*unit)
		if large.overview == nil && !large.squeezed && int64(len(large.columns)) > t.Last && large.bands() == 1 {
			return large
		}
	}
	return t.fit(room, unit)
}

// fit takes the first of these for which there is room: all columns in one band, so that a slide by an
// edge's length is seen; the columns that are reached, in as few bands as will do; a stretch of those.
func (t *Table) fit(room Point, unit float64) tableFit {
	const (
		mostColumns  = 240 // no more are ever shown, so no more are measured
		stretchBands = 2
		rightMargin  = 0.25
	)
	f := tableFit{size: typeSize(room.X, unit), margin: t.labelMargin()}
	width := room.X/f.size - f.margin - rightMargin
	height := room.Y / f.size

	_, focus := t.focus()
	reached := t.reached(focus)
	nearby := stretchAround(reached, focus, mostColumns)
	whole := len(nearby) == len(reached) && t.Last < mostColumns && t.wrap(&f, t.allColumns(), width, 1)
	if !whole && len(nearby) == len(reached) {
		whole = t.wrap(&f, reached, width, 1) || t.wrap(&f, reached, width, t.mostBands(height, mostColumns))
	}
	if !whole {
		f.overview = reached
		f.digits = mostDigits
		f.perBand = max(1, int(width/t.leastPitch(nearby, f.digits)))
		f.columns = stretchAround(nearby, focus, f.perBand*t.mostBands(height-overviewHeight, stretchBands))
	}

	if needed := t.heightOf(&f, tight); needed > height {
		f.size *= max(height, 1) / needed
		f.squeezed = true
	}
	return f
}

// typeSize returns a size that is read from the back row, or in a narrow area one that suits a phone.
func typeSize(width, unit float64) float64 {
	const (
		fullSize  = 16
		phoneSize = 12
		fullWidth = 500
	)
	return max(phoneSize*unit, fullSize*min(unit, width/fullWidth))
}

// labelMargin returns the width, in ems, that the heading and the rows' labels need.
func (t *Table) labelMargin() float64 {
	// Room is always left for this, so that the cells stay put while short labels come and go.
	const usualLabel = "new row of m"
	widest := max(Width(t.Heading, 1, regular), Width(usualLabel, 1, bold))
	for i := range t.Rows {
		widest = max(widest, Width(t.Rows[i].Label, 1, bold))
	}
	return widest + labelGap
}

// focus returns the row and the column that matter most: what is asked, or else the best cell, or else
// the first that is lit, or else the start of the window in the last row. Focus overrules the column.
func (t *Table) focus() (row int, column int64) {
	row = len(t.Rows) - 1
	column = t.From
	highest := 0
	for i := range t.Rows {
		if asked := t.Rows[i].Asked; asked != nil {
			row, column = i, *asked
			break
		}
		for at := range t.Rows[i].numbers {
			if rank := prominence(t.Rows[i].cellTone(at)); rank > highest {
				highest = rank
				row, column = i, at
			}
		}
	}
	if t.Focus != nil {
		column = *t.Focus
	}
	return row, column
}

// prominence ranks the tones by their claim to be in view.
func prominence(tone Tone) int { return slices.Index([]Tone{Active, Pointed, Best}, tone) + 1 }

func (t *Table) allColumns() []int64 {
	columns := make([]int64, max(t.Last, 0)+1)
	for i := range columns {
		columns[i] = int64(i)
	}
	return columns
}

// reached lists the columns in which some row has a cell, and the Focus. It lists at least one.
func (t *Table) reached(focus int64) []int64 {
	var columns []int64
	for i := range t.Rows {
		columns = union(columns, t.Rows[i].cellColumns())
	}
	if t.Focus != nil || len(columns) == 0 {
		columns = union(columns, []int64{focus})
	}
	return columns
}

// stretchAround returns at most count columns, with the focus as near their middle as can be.
func stretchAround(columns []int64, focus int64, count int) []int64 {
	count = min(count, len(columns))
	at, _ := slices.BinarySearch(columns, focus)
	first := max(0, min(at-count/2, len(columns)-count))
	return columns[first : first+count]
}

// wrap shares columns evenly among as few bands as will do, and reports whether mostBands are enough.
// It gives up a digit rather than fail.
func (t *Table) wrap(f *tableFit, columns []int64, width float64, mostBands int) bool {
	for digits := mostDigits; digits >= fewestDigits; digits-- {
		perBand := max(1, int(width/t.leastPitch(columns, digits)))
		bands := (len(columns) + perBand - 1) / perBand
		if bands <= mostBands {
			f.columns = columns
			f.digits = digits
			f.perBand = (len(columns) + bands - 1) / bands
			return true
		}
	}
	return false
}

// leastPitch returns a width, in ems, that holds the heading and the numbers of any of the columns.
func (t *Table) leastPitch(columns []int64, digits int) float64 {
	const (
		padding = 0.5
		// Headings have no box, so long ones need more space between them than short ones.
		headingSpread = 1.08
		// Room is always left for this, so that the columns do not change as single digits become two.
		usualNumber = "00"
	)
	widest := Width(usualNumber, 1, bold)
	for _, column := range columns {
		widest = max(widest, headingSpread*Width(t.Column(column), 1, regular))
		for i := range t.Rows {
			if row := &t.Rows[i]; !row.isEmpty(column) {
				widest = max(widest, Width(row.text(column, digits), 1, bold))
			}
		}
	}
	return widest + padding
}

// mostBands returns how many bands have room in a height in ems, from 1 up to a limit.
func (t *Table) mostBands(height float64, limit int) int {
	further := math.Floor((height - t.bandTop(1, tight) + tight.betweenBands) / t.bandPitch(tight))
	return max(1, min(limit, 1+int(further)))
}
