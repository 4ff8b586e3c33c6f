package app

import (
	"math"

	"heartwood/internal/picture"
	"heartwood/internal/teach/compare"
	"heartwood/internal/text/words"
	"heartwood/scene"
	"heartwood/scene/export"
)

// workPlot returns the work for each vertex as n or as U grows, with both axes logarithmic, or nil
// if there are too few samples.
func workPlot(c *compare.Comparison, byU bool) *picture.Plot {
	plot := &picture.Plot{XTitle: map[bool]string{false: "vertices, n", true: "greatest length, U"}[byU], YTitle: "operations for each vertex"}
	for i, m := range c.Methods {
		trace := picture.Trace{Name: m.Name, Label: m.Name, Tone: picture.Group(i), Dashed: m.Name == compare.Careless}
		for _, s := range map[bool][]compare.Sample{false: m.ByN, true: m.ByU}[byU] {
			trace.Points = append(trace.Points, picture.XY(math.Log10(s.At), math.Log10(s.Work)))
		}
		if len(trace.Points) < 2 {
			continue
		}
		if plot.Traces = append(plot.Traces, trace); len(plot.Traces) == 1 {
			plot.Range = scene.Around(trace.Points[0], picture.XY(0, 0.01))
		}
		for _, point := range trace.Points {
			plot.Range = plot.Range.Including(point)
		}
	}
	if plot.Traces == nil {
		return nil
	}
	plot.XTicks, plot.YTicks = logTicks(plot.Range.Min.X, plot.Range.Max.X), logTicks(plot.Range.Min.Y, plot.Range.Max.Y)
	return plot
}

func logTicks(from, to float64) (ticks []picture.Tick) {
	for power := math.Floor(from); power <= to; power++ {
		for _, digit := range map[bool][]float64{true: {1, 2, 5}, false: {1}}[to-from < 2.2] {
			if at := power + math.Log10(digit); from <= at && at <= to {
				ticks = append(ticks, picture.Tick{At: at, Text: words.Typeset(digit*math.Pow(10, power), 1)})
			}
		}
	}
	return ticks
}

// WorkFigure draws a comparison's plot at a width. Its frame is empty if there is nothing to plot.
func (a *App) WorkFigure(c *compare.Comparison, byU bool, width float64) export.Figure {
	canvas, area := a.canvas(), scene.Rect{Max: picture.XY(width, 290*a.screen.Unit)}
	if plot := workPlot(c, byU); plot != nil {
		plot.Draw(canvas, area)
	}
	return export.Figure{Frame: canvas.Frame.Sort(), Area: area, Description: "The work of each method for each vertex, as the problem grows"}
}
