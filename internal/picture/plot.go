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

// Ticks returns a few round numbers of a range.
func Ticks(from, to float64, most int) (ticks []Tick) {
	step := math.Pow(10, math.Floor(math.Log10((to-from)/float64(most))))
	for i := 0; (to-from)/step > float64(most) && i < 3; i++ {
		step *= []float64{2, 2.5, 2}[i]
	}
	for i := range most + 1 {
		if at := (math.Ceil(from/step) + float64(i)) * step; at <= to {
			ticks = append(ticks, Tick{at + 0, words.Typeset(at+0, 7)})
		}
	}
	return ticks
}

// Draw fills an area with the plot.
func (p *Plot) Draw(c *Canvas, area scene.Rect) {
	u := c.Unit
	left, right := 0.0, 16*u
	for _, tick := range p.YTicks {
		left = math.Max(left, Width(tick.Text, 12*u, false))
	}
	for _, trace := range p.Traces {
		right = math.Max(right, Width(trace.Label, 14*u, true)+14*u)
	}
	inner := scene.Rect{Min: area.Min.Add(XY(left+22*u, 30*u)), Max: area.Max.Sub(XY(right, 46*u))}
	camera := scene.Camera{Scale: XY(inner.Size().X/p.Range.Size().X, -inner.Size().Y/p.Range.Size().Y)}.Aimed(p.Range.Centre(), inner.Centre())
	p.axes(c, camera, inner)
	var labels []float64
	for _, trace := range p.Traces {
		end := trace.draw(c, camera)
		if trace.Label != "" {
			y := clearOf(labels, end.Y, 16*u)
			label := c.Text(scene.Key{Role: "trace label " + trace.Name}, ChipLayer, XY(end.X+9*u, y), trace.Label, 14*u, c.Theme.Colour(trace.Tone))
			label.Align, label.Bold, labels = 0, true, append(labels, y)
		}
	}
	radius := math.Min(12*u, inner.Size().X/float64(len(p.Dots)+1)*0.4)
	for _, dot := range p.Dots {
		size, layer := radius, CellLayer
		if dot.Tone.stressed() {
			size, layer = math.Max(radius, 6*u), ChipLayer
		} else if radius < 2 {
			continue
		}
		font := size / math.Max(0.95, Width(dot.Name, 0.6, true))
		if font < 7 {
			dot.Name = ""
		}
		c.Node(scene.Key{Role: "point", A: dot.Vertex}, scene.Key{Role: ArmRole, A: dot.Vertex}, layer, scene.Around(camera.Show(dot.At), XY(size, size)), dot.Name, font, dot.Tone)
	}
}

// clearOf returns the height nearest to y that keeps a gap from those that are taken.
func clearOf(taken []float64, y, gap float64) float64 {
	for i := 0; ; i++ {
		shift := float64(i) * float64(1-i%2*2)
		if !slices.ContainsFunc(taken, func(other float64) bool { return math.Abs(other-y-shift) < gap }) {
			return y + shift
		}
	}
}

func (p *Plot) axes(c *Canvas, camera scene.Camera, inner scene.Rect) {
	u, quiet := c.Unit, c.Theme.Muted
	if p.Band != nil {
		band := scene.Rect{Min: XY(camera.Show(XY(p.Band[0], 0)).X-14*u, inner.Min.Y-14*u), Max: XY(camera.Show(XY(p.Band[1], 0)).X+14*u, inner.Max.Y+14*u)}
		c.Box(scene.Key{Role: "window"}, BandLayer, band, 7*u, c.Theme.Tint(Best, 0.11))
	}
	for i, tick := range p.YTicks {
		y := camera.Show(XY(0, tick.At)).Y
		c.Line(scene.Key{Role: "rule", A: i}, BandLayer, XY(inner.Min.X, y), XY(inner.Max.X, y), 1, c.Theme.Rule)
		c.Text(scene.Key{Role: "y tick", A: i}, CellLayer, XY(inner.Min.X-17*u, y), tick.Text, 12*u, quiet).Align = 1
	}
	for i, tick := range p.XTicks {
		c.Text(scene.Key{Role: "x tick", A: i}, CellLayer, XY(camera.Show(XY(tick.At, 0)).X, inner.Max.Y+22*u), tick.Text, 12*u, quiet)
	}
	c.Text(scene.Key{Role: "x title"}, CellLayer, XY(inner.Centre().X, inner.Max.Y+38*u), p.XTitle, 13*u, quiet)
	c.Text(scene.Key{Role: "y title"}, CellLayer, inner.Min.Sub(XY(17*u, 21*u)), p.YTitle, 13*u, quiet).Align = 0
}

// draw leaves out points within a pixel or two of the one before, and returns where the trace ends.
func (t Trace) draw(c *Canvas, camera scene.Camera) (end Point) {
	colour, width := c.Theme.Colour(t.Tone), 3.2*c.Unit
	if t.Tone == Plain {
		colour, width = c.Theme.Edge, 1.6*c.Unit
	}
	for i, point := range t.Points {
		at := camera.Show(point)
		if i > 0 && i < len(t.Points)-1 && math.Abs(at.X-end.X)+math.Abs(at.Y-end.Y) < 2.5 {
			continue
		}
		if i > 0 {
			if line := c.Line(scene.Key{Role: "trace " + t.Name, A: i}, LinkLayer, end, at, width, colour); t.Dashed {
				line.Dash, line.Width = 6*c.Unit, 2.2*c.Unit
			}
		}
		end = at
	}
	return end
}
