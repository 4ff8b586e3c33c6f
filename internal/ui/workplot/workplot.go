// Package workplot plots a comparison of the methods: the work for each vertex as the problem grows, with both
// axes logarithmic. Start reading at Figure.
package workplot

import (
	"math"

	"heartwood/internal/picture"
	"heartwood/internal/teach/compare"
	"heartwood/internal/text/words"
	"heartwood/scene"
	"heartwood/scene/export"
)

// A Growth is the quantity along the horizontal axis.
type Growth int

// The quantities that can grow.
const (
	ByN Growth = iota // the number of vertices
	ByU               // the greatest length
)

func (g Growth) title() string {
	if g == ByU {
		return "greatest length, U"
	}
	return "vertices, n"
}

func (g Growth) samples(m compare.Method) []compare.Sample {
	if g == ByU {
		return m.ByU
	}
	return m.ByN
}

const (
	height = 290 // in the canvas's unit

	// These two are in powers of ten.
	leastHalfRange = 0.01 // gives a flat line some room above and below
	finelyTicked   = 2.2  // an axis shorter than this has ticks at 2 and 5 too
)

// Figure draws a comparison's plot at a width. Its frame is empty if there is nothing to plot.
func Figure(c *compare.Comparison, growth Growth, width float64, canvas *picture.Canvas) export.Figure {
	area := scene.Rect{Max: picture.XY(width, height*canvas.Unit)}
	if traces := tracesOf(c, growth); traces != nil {
		plotOf(traces, growth).Draw(canvas, area)
	}
	return export.Figure{
		Frame:       canvas.Frame.Sort(),
		Area:        area,
		Description: "The work of each method for each vertex, as the problem grows",
	}
}

// tracesOf returns a line for each method that has samples enough for one.
func tracesOf(c *compare.Comparison, growth Growth) (traces []picture.Trace) {
	for i, m := range c.Methods {
		trace := picture.Trace{Name: m.Name, Label: m.Name, Tone: picture.Group(i), Dashed: m.Name == compare.Careless}
		for _, sample := range growth.samples(m) {
			trace.Points = append(trace.Points, picture.XY(math.Log10(sample.At), math.Log10(sample.Work)))
		}
		if len(trace.Points) >= 2 {
			traces = append(traces, trace)
		}
	}
	return traces
}

func plotOf(traces []picture.Trace, growth Growth) *picture.Plot {
	bounds := scene.Around(traces[0].Points[0], picture.XY(0, leastHalfRange))
	for _, trace := range traces {
		for _, point := range trace.Points {
			bounds = bounds.Including(point)
		}
	}
	return &picture.Plot{
		XTitle: growth.title(),
		YTitle: "operations for each vertex",
		Traces: traces,
		Range:  bounds,
		XTicks: logTicks(bounds.Min.X, bounds.Max.X),
		YTicks: logTicks(bounds.Min.Y, bounds.Max.Y),
	}
}

// logTicks returns the round numbers between two logarithms.
func logTicks(from, to float64) (ticks []picture.Tick) {
	digits := []float64{1}
	if to-from < finelyTicked {
		digits = []float64{1, 2, 5}
	}
	for power := math.Floor(from); power <= to; power++ {
		for _, digit := range digits {
			if at := power + math.Log10(digit); from <= at && at <= to {
				ticks = append(ticks, picture.Tick{At: at, Text: words.Typeset(digit*math.Pow(10, power), 1)})
			}
		}
	}
	return ticks
}
