package picture

import (
	"math"
	"strconv"

	"heartwood/scene"
)

// Levels draws recursions side by side. Each level of one is a line of bars, one for each piece and as
// wide as the piece is large. So the area of a recursion is its cost.
type Levels struct {
	Recursions []Recursion
	Legend     string
}

// A Recursion is one side of a comparison of levels.
type Recursion struct {
	Label, Count string // the two lines of its heading
	Tone         Tone
	Size         int // of the whole
	Pieces       []LevelPiece
}

// A LevelPiece is one bar of a recursion.
type LevelPiece struct {
	Level       int // from 0
	Levels      int // that it stands for, where they are too many to draw; 0 means 1
	Start, Size int // within the whole
	Label       string
	Tone        Tone // Plain takes the recursion's
}

// Depth returns the number of levels.
func (r Recursion) Depth() (depth int) {
	for _, piece := range r.Pieces {
		depth = max(depth, piece.Level+max(piece.Levels, 1))
	}
	return depth
}

// Transcript returns the headings as plain text.
func (l *Levels) Transcript() (lines []string) {
	for _, r := range l.Recursions {
		lines = append(lines, r.Label+": "+r.Count)
	}
	return append(lines, l.Legend)
}

// Draw gives all levels one height, at which the deepest recursion fits.
func (l *Levels) Draw(c *Canvas, area scene.Rect) {
	const tallestLevel = 30
	u := c.PanelUnit(area)
	depth := 1
	for _, r := range l.Recursions {
		depth = max(depth, r.Depth())
	}
	for i, column := range c.columnsOf(area, len(l.Recursions), l.Legend) {
		r := l.Recursions[i]
		column = c.heading(i, column, u, r.Label, r.Count, r.Tone)
		r.draw(c, "level "+strconv.Itoa(i), column, math.Min(tallestLevel*u, column.Size().Y/float64(depth)), u)
	}
}

// draw draws the bars, which drop in level by level.
func (r Recursion) draw(c *Canvas, role string, area scene.Rect, height, u float64) {
	const (
		gap       = 1.5
		corner    = 4
		fillTint  = 0.22
		lastDelay = 0.6
	)
	pitch := area.Size().X / float64(r.Size)
	for i, piece := range r.Pieces {
		topLeft := area.Min.Add(XY(float64(piece.Start)*pitch, float64(piece.Level)*height))
		size := XY(float64(piece.Size)*pitch, height*float64(max(piece.Levels, 1)))
		size = XY(math.Max(size.X, hairline), math.Max(size.Y, hairline))
		bar := scene.Rect{Min: topLeft, Max: topLeft.Add(size)}.Inset(min(gap, size.X/8), min(gap, size.Y/8))
		tone := piece.Tone
		if tone == Plain {
			tone = r.Tone
		}
		key := scene.Key{Role: role, A: i}
		em := math.Min(LegibleSize*u, bar.Size().Y)
		c.Arriving(Point{}, lastDelay*(topLeft.Y-area.Min.Y)/area.Size().Y, func() {
			box := c.Box(key, LinkLayer, bar, min(corner*u, size.Y/4, size.X/4), c.Theme.Tint(tone, fillTint))
			outline(box, hairline, c.Theme.Colour(tone))
			if em >= LegibleSize*u && Width(piece.Label, em, bold) < bar.Size().X {
				c.Text(partKey(key, textPart), CellLayer, bar.Centre(), piece.Label, em, c.Theme.Ink).Bold = true
			}
		})
	}
}
