package picture

import (
	"math"
	"strconv"

	"heartwood/scene"
)

// Work compares ways to do a job by drawing their operations as squares, all at one scale. The area
// of each way is its cost.
type Work struct {
	Ways   []Way
	Legend string // says what one square stands for
}

// A Way is one side of a comparison of work.
type Way struct {
	Label, Count string // the two lines of its heading
	Tone         Tone
	Blocks       []Block
}

// A Block is a rectangle of operations, such as a row of a table or the pairs of two rows.
type Block struct{ Rows, Columns int64 }

// Total returns the number of the way's operations.
func (w Way) Total() (total float64) {
	for _, block := range w.Blocks {
		total += float64(block.Rows) * float64(block.Columns)
	}
	return total
}

// Transcript returns the headings as plain text.
func (w *Work) Transcript() (lines []string) {
	for _, way := range w.Ways {
		lines = append(lines, way.Label+": "+way.Count)
	}
	return append(lines, w.Legend)
}

const (
	headingLeading = 22
	blockGap       = 4
)

// columnsOf shares an area out among some drawings that stand side by side, each under a heading of
// two lines. It draws the legend at the foot, and returns the areas with their headings.
func (c *Canvas) columnsOf(area scene.Rect, count int, legend string) []scene.Rect {
	const gutter = 24
	u := c.PanelUnit(area)
	if legend != "" {
		area.Max.Y -= headingLeading * u
		at := XY(area.Centre().X, area.Max.Y+headingLeading*u/2)
		c.fittedText(scene.Key{Role: "legend"}, at, legend, area.Size().X, u, regular).Fill = c.Theme.Muted
	}
	width := (area.Size().X - gutter*u*float64(count-1)) / float64(count)
	columns := make([]scene.Rect, count)
	for i := range columns {
		left := area.Min.X + float64(i)*(width+gutter*u)
		columns[i] = scene.Rect{Min: XY(left, area.Min.Y), Max: XY(left+width, area.Max.Y)}
	}
	return columns
}

// fittedText adds centred text at the legible size, or smaller if it would be wider than a width.
func (c *Canvas) fittedText(key scene.Key, at Point, text string, width, unit float64, bold bool) *scene.Shape {
	size := math.Min(LegibleSize*unit, width/math.Max(Width(text, 1, bold), tiny))
	shape := c.Text(key, CellLayer, at, text, size, c.Theme.Ink)
	shape.Bold = bold
	return shape
}

// heading draws the heading of a way at the top of its column, and returns the area under it.
func (c *Canvas) heading(way int, column scene.Rect, u float64, label, count string, tone Tone) scene.Rect {
	const corner = 6
	key := scene.Key{Role: WayRole, A: way}
	c.Box(key, BandLayer, column, corner*u, c.Theme.Paper).Target = key
	top := XY(column.Centre().X, column.Min.Y+headingLeading*u/2)
	c.fittedText(partKey(key, namePart), top, label, column.Size().X, u, regular)
	under := top.Add(XY(0, headingLeading*u))
	c.fittedText(partKey(key, textPart), under, count, column.Size().X, u, bold).Fill = c.Theme.Colour(tone)
	column.Min.Y += 2*headingLeading*u + blockGap*u
	column.Max.Y -= blockGap * u
	return column
}

// Draw draws the ways side by side. If their blocks are too many or too large to tell apart, each way
// is one rectangle of the same area.
func (w *Work) Draw(c *Canvas, area scene.Rect) {
	w.drawWays(c, c.columnsOf(area, len(w.Ways), w.Legend), c.PanelUnit(area))
}

func (w *Work) drawWays(c *Canvas, columns []scene.Rect, u float64) {
	const (
		largestSquare  = 14
		smallestSquare = 1
		shrink         = 0.95
	)
	for i, way := range w.Ways {
		columns[i] = c.heading(i, columns[i], u, way.Label, way.Count, way.Tone)
	}
	for side := largestSquare * u; side >= smallestSquare; side *= shrink {
		if packed, fits := w.pack(columns, side, blockGap*u); fits {
			for i, blocks := range packed {
				w.drawBlocks(c, i, blocks, side)
			}
			return
		}
	}
	w.drawTotals(c, columns)
}

// pack puts each way's blocks on shelves, and reports whether they all fit their column.
func (w *Work) pack(columns []scene.Rect, side, gap float64) (packed [][]scene.Rect, fits bool) {
	for i, way := range w.Ways {
		room := columns[i].Size()
		var blocks []scene.Rect
		var at, extent Point
		for _, block := range way.Blocks {
			size := XY(float64(block.Columns)*side, float64(block.Rows)*side)
			if at.X > 0 && at.X+size.X > room.X {
				at = XY(0, extent.Y+gap)
			}
			blocks = append(blocks, scene.Rect{Min: at, Max: at.Add(size)})
			extent = XY(math.Max(extent.X, at.X+size.X), math.Max(extent.Y, at.Y+size.Y))
			at.X += size.X + gap
			if extent.X > room.X || extent.Y > room.Y {
				return nil, false
			}
		}
		corner := columns[i].Min.Add(XY((room.X-extent.X)/2, 0))
		for k := range blocks {
			blocks[k] = shifted(blocks[k], corner)
		}
		packed = append(packed, blocks)
	}
	return packed, true
}

// drawBlocks draws the blocks of a way one after another, ruled into squares if those can be seen.
func (w *Work) drawBlocks(c *Canvas, way int, blocks []scene.Rect, side float64) {
	const (
		leastRuledSide = 4
		fillTint       = 0.3
		ruleTint       = 0.6
		lastDelay      = 0.6
	)
	tone := w.Ways[way].Tone
	for k, block := range blocks {
		key := scene.Key{Role: "block " + strconv.Itoa(way), A: k}
		c.Arriving(Point{}, lastDelay*float64(k)/float64(len(blocks)), func() {
			outline(c.Box(key, LinkLayer, block, 0, c.Theme.Tint(tone, fillTint)), hairline, c.Theme.Colour(tone))
			rule := func(from, to Point) {
				key.B++
				c.Line(key, CellLayer, from, to, hairline, c.Theme.Tint(tone, ruleTint))
			}
			for x := block.Min.X + side; side >= leastRuledSide && x < block.Max.X-side/2; x += side {
				rule(XY(x, block.Min.Y+hairline), XY(x, block.Max.Y-hairline))
			}
			for y := block.Min.Y + side; side >= leastRuledSide && y < block.Max.Y-side/2; y += side {
				rule(XY(block.Min.X+hairline, y), XY(block.Max.X-hairline, y))
			}
		})
	}
}

// drawTotals lets the dearest way fill its column, and scales the others by their share of its cost.
func (w *Work) drawTotals(c *Canvas, columns []scene.Rect) {
	const leastSide = 2 // on the screen, so that the cheapest way still shows
	dearest := tiny
	for _, way := range w.Ways {
		dearest = math.Max(dearest, way.Total())
	}
	for i, way := range w.Ways {
		size := columns[i].Size().Mul(math.Sqrt(way.Total() / dearest))
		size = XY(math.Max(size.X, leastSide), math.Max(size.Y, leastSide))
		corner := XY(columns[i].Centre().X-size.X/2, columns[i].Min.Y)
		w.drawBlocks(c, i, []scene.Rect{{Min: corner, Max: corner.Add(size)}}, 0)
	}
}
