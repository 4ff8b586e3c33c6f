package picture

import (
	"math"

	"heartwood/scene"
)

// A Working is a few lines of arithmetic or of definitions, as on a blackboard. They appear one by one.
type Working struct{ Lines []WorkingLine }

// A WorkingLine is one line of a Working.
type WorkingLine struct {
	Label, Text string
	Tone        Tone
}

// Add appends a line.
func (w *Working) Add(label, text string, tone Tone) {
	w.Lines = append(w.Lines, WorkingLine{Label: label, Text: text, Tone: tone})
}

// Rows returns the height that the working needs, in lines of ordinary text.
func (w *Working) Rows() float64 { return 1 + 2*float64(len(w.Lines)) }

// Transcript returns the lines as plain text.
func (w *Working) Transcript() (lines []string) {
	for _, line := range w.Lines {
		lines = append(lines, line.Label+": "+line.Text)
	}
	return lines
}

// Draw draws the labels in one column and the texts in another, as large as they fit.
func (w *Working) Draw(c *Canvas, area scene.Rect) {
	const (
		largestSize = 20
		lastDelay   = 0.6
		// The rest are in ems.
		leading = 1.55
		gap     = 0.8
		padding = 0.3
	)
	var labels, texts float64
	for _, line := range w.Lines {
		labels = math.Max(labels, Width(line.Label, 1, regular))
		texts = math.Max(texts, Width(line.Text, 1, bold))
	}
	width := labels + gap + texts
	count := float64(len(w.Lines))
	em := min(largestSize*c.Unit, area.Size().X/(width+2*padding), area.Size().Y/count/leading)
	divide := area.Centre().X - em*(width/2-labels)
	for i, line := range w.Lines {
		y := area.Centre().Y + (float64(i)-(count-1)/2)*leading*em
		left := divide - Width(line.Label, em, regular) - padding*em
		right := divide + Width(line.Text, em, bold) + (gap+padding)*em
		extent := scene.Rect{Min: XY(left, y-em*leading/2+1), Max: XY(right, y+em*leading/2-1)}
		key := scene.Key{Role: LineRole + " " + line.Label, A: i}
		c.Arriving(Point{}, lastDelay*float64(i+1)/count, func() {
			c.Box(key, BandLayer, extent, padding*em, c.Theme.Paper).Target = scene.Key{Role: LineRole, A: i}
			c.Text(partKey(key, namePart), CellLayer, XY(divide, y), line.Label, em, c.Theme.Muted).Align = flushRight
			ink := c.Theme.Colour(line.Tone)
			text := c.Text(partKey(key, textPart), CellLayer, XY(divide+gap*em, y), line.Text, em, ink)
			text.Align = flushLeft
			text.Bold = true
		})
	}
}
