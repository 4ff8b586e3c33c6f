package picture

import (
	"math"
	"slices"

	"heartwood/internal/text/words"
	"heartwood/scene"
)

// A Plot is points and lines between two axes. Its places are in the data's units, with y upward.
type Plot struct {
	XTitle, YTitle string
	Range          scene.Rect
	XTicks, YTicks []Tick
	Band           *[2]float64 // a shaded range of x, or nil
	Traces         []Trace
	Dots           []PlotDot
}

// A Tick is a mark on an axis.
type Tick struct {
	At   float64
	Text string
}

// A Trace is a line through points. Its label stands beyond the last.
type Trace struct {
	Name   string // follows it from plot to plot
	Points []Point
	Tone   Tone
	Dashed bool
	Label  string
}

// A PlotDot is the point of a vertex.
type PlotDot struct {
	At Point
	Card
}

// roundFactors lead from one round number to the next: from 1 to 2, 5 and 10.
var roundFactors = [...]float64{2, 2.5, 2}

// Ticks returns a few round numbers of a range.
func Ticks(from, to float64, most int) (ticks []Tick) {
	const digits = 7
	step := math.Pow(10, math.Floor(math.Log10((to-from)/float64(most))))
	for i := 0; i < len(roundFactors) && (to-from)/step > float64(most); i++ {
		step *= roundFactors[i]
	}
	first := math.Ceil(from / step)
	for i := range most + 1 {
		if at := (first + float64(i)) * step; at <= to {
			ticks = append(ticks, Tick{At: at, Text: words.Typeset(at, digits)})
		}
	}
	return ticks
}

// yTextGap lies between the left of the data and the texts of the y axis.
const yTextGap = 20

// A plotPainter draws a plot that has been fitted into an area.
type plotPainter struct {
	*Canvas
	*Plot
	inner  scene.Rect   // where the data stand
	camera scene.Camera // shows the Range there
}

// Draw fills an area with the plot.
func (p *Plot) Draw(c *Canvas, area scene.Rect) {
	defer func(unit float64) { c.Unit = unit }(c.Unit)
	c.Unit = c.PanelUnit(area)
	painter := p.fit(c, area)
	painter.drawBand()
	painter.drawYTicks()
	painter.drawXTicks()
	painter.drawTitles()
	painter.drawTraces()
	painter.drawDots()
}

// fit leaves margins for the axes' texts and the traces' labels, and gives the rest to the data.
func (p *Plot) fit(c *Canvas, area scene.Rect) plotPainter {
	const (
		top          = 38
		bottom       = 56
		leastRight   = 20
		tickPadding  = 25
		labelPadding = 14
	)
	tickWidth := 0.0
	for _, tick := range p.YTicks {
		tickWidth = math.Max(tickWidth, Width(tick.Text, LegibleSize*c.Unit, regular))
	}
	right := leastRight * c.Unit
	for _, trace := range p.Traces {
		right = math.Max(right, Width(trace.Label, LegibleSize*c.Unit, bold)+labelPadding*c.Unit)
	}
	inner := scene.Rect{
		Min: area.Min.Add(XY(tickWidth+tickPadding*c.Unit, top*c.Unit)),
		Max: area.Max.Sub(XY(right, bottom*c.Unit)),
	}
	scale := XY(inner.Size().X/p.Range.Size().X, -inner.Size().Y/p.Range.Size().Y)
	camera := scene.Camera{Scale: scale}.Aimed(p.Range.Centre(), inner.Centre())
	return plotPainter{Canvas: c, Plot: p, inner: inner, camera: camera}
}

func (p *plotPainter) screenX(x float64) float64 { return p.camera.Show(XY(x, 0)).X }

func (p *plotPainter) screenY(y float64) float64 { return p.camera.Show(XY(0, y)).Y }

func (p *plotPainter) drawBand() {
	const margin = 14 // so that it holds the whole of a dot on its border
	if p.Band == nil {
		return
	}
	p.window(scene.Rect{
		Min: XY(p.screenX(p.Band[0])-margin*p.Unit, p.inner.Min.Y-margin*p.Unit),
		Max: XY(p.screenX(p.Band[1])+margin*p.Unit, p.inner.Max.Y+margin*p.Unit),
	})
}

func (p *plotPainter) drawYTicks() {
	for i, tick := range p.YTicks {
		y := p.screenY(tick.At)
		left := XY(p.inner.Min.X, y)
		right := XY(p.inner.Max.X, y)
		p.Line(scene.Key{Role: "rule", A: i}, BandLayer, left, right, hairline, p.Theme.Rule)
		at := XY(left.X-yTextGap*p.Unit, y)
		p.axisText(scene.Key{Role: "y tick", A: i}, at, tick.Text).Align = flushRight
	}
}

func (p *plotPainter) drawXTicks() {
	const drop = 27
	for i, tick := range p.XTicks {
		at := XY(p.screenX(tick.At), p.inner.Max.Y+drop*p.Unit)
		p.axisText(scene.Key{Role: "x tick", A: i}, at, tick.Text)
	}
}

func (p *plotPainter) drawTitles() {
	const (
		drop = 46
		rise = 28
	)
	below := XY(p.inner.Centre().X, p.inner.Max.Y+drop*p.Unit)
	p.axisText(scene.Key{Role: "x title"}, below, p.XTitle)
	above := p.inner.Min.Sub(XY(yTextGap*p.Unit, rise*p.Unit))
	p.axisText(scene.Key{Role: "y title"}, above, p.YTitle).Align = flushLeft
}

func (p *plotPainter) axisText(key scene.Key, at Point, text string) *scene.Shape {
	return p.Text(key, CellLayer, at, text, LegibleSize*p.Unit, p.Theme.Muted)
}

// drawTraces draws each trace with its label, which moves up or down to clear the labels before it.
func (p *plotPainter) drawTraces() {
	const (
		labelGap = 9
		leading  = 19
	)
	var taken []float64
	for _, trace := range p.Traces {
		end := p.drawTrace(trace)
		if trace.Label == "" {
			continue
		}
		at := XY(end.X+labelGap*p.Unit, clearOf(taken, end.Y, leading*p.Unit))
		taken = append(taken, at.Y)
		key := scene.Key{Role: "trace label " + trace.Name}
		label := p.Text(key, ChipLayer, at, trace.Label, LegibleSize*p.Unit, p.Theme.Colour(trace.Tone))
		label.Align = flushLeft
		label.Bold = true
	}
}

// clearOf returns the height nearest to y that keeps a gap from those that are taken.
func clearOf(taken []float64, y, gap float64) float64 {
	for i := 0; ; i++ {
		shift := float64(i) // 0, −1, 2, −3 and so on
		if i%2 == 1 {
			shift = -shift
		}
		if !slices.ContainsFunc(taken, func(other float64) bool { return math.Abs(other-y-shift) < gap }) {
			return y + shift
		}
	}
}

// drawTrace leaves out points within a pixel or two of the one before, and returns where the trace ends.
func (p *plotPainter) drawTrace(trace Trace) (end Point) {
	const (
		markedWidth = 3.2
		dashedWidth = 2.2
		plainWidth  = 1.6
		dashLength  = 6
		leastStep   = 2.5 // on the screen
	)
	width := markedWidth * p.Unit
	dash := 0.0
	if trace.Dashed {
		width = dashedWidth * p.Unit
		dash = dashLength * p.Unit
	} else if trace.Tone == Plain {
		width = plainWidth * p.Unit
	}
	colour := p.Theme.lineColour(trace.Tone)
	for i, point := range trace.Points {
		at := p.camera.Show(point)
		if i > 0 {
			isLast := i == len(trace.Points)-1
			if !isLast && math.Abs(at.X-end.X)+math.Abs(at.Y-end.Y) < leastStep {
				continue
			}
			p.Line(scene.Key{Role: "trace " + trace.Name, A: i}, LinkLayer, end, at, width, colour).Dash = dash
		}
		end = at
	}
	return end
}

// drawDots draws the dots as large as their number allows. Of very many, only the emphasised show.
func (p *plotPainter) drawDots() {
	const (
		largestRadius   = 15.2
		radiusPerPitch  = 0.4
		leastRadius     = 2 // on the screen
		leastEmphasised = 6
	)
	pitch := p.inner.Size().X / float64(len(p.Dots)+1)
	radius := math.Min(largestRadius*p.Unit, pitch*radiusPerPitch)
	tooSmall := radius < leastRadius
	for _, dot := range p.Dots {
		if dot.Tone.emphasised() {
			p.drawDot(dot, ChipLayer, math.Max(radius, leastEmphasised*p.Unit))
		} else if !tooSmall {
			p.drawDot(dot, CellLayer, radius)
		}
	}
}

func (p *plotPainter) drawDot(dot PlotDot, layer uint8, radius float64) {
	const leastRadiusInEms = 0.95
	name, size := p.nameInDisc(dot.Name, radius, radius/leastRadiusInEms)
	if size < leastNameSize {
		name = ""
	}
	area := square(p.camera.Show(dot.At), radius)
	p.Node(scene.Key{Role: "point", A: dot.Vertex}, dot.target(), layer, area, name, size, dot.Tone)
}
