package topology

import (
	"math"
	"strings"

	"heartwood/internal/picture"
	"heartwood/scene"
)

// A plot shows the entries of two arrays as points, with length across and weight up, and a line between two.
type plot struct {
	dots     []dot  // from left to right
	starts   int    // how many of them belong to the left array
	from, to int    // the dots that the line joins
	caption  string // about the line
}

type dot struct {
	at             picture.Point
	length, weight string
	tone           picture.Tone
}

// slopeRole is the role of a plot's line.
const slopeRole = "slope"

// Transcript returns the points and the caption as plain text.
func (p *plot) Transcript() []string {
	var points []string
	for _, d := range p.dots[:min(len(p.dots), mostNumbered)] {
		points = append(points, "("+d.length+", "+d.weight+")")
	}
	return []string{"length and weight: " + strings.Join(points, " "), p.caption}
}

// Of more than mostNumbered dots, only the ends of the line have their numbers. Of more than
// mostDots, only some are drawn.
const (
	mostNumbered = 12
	mostDots     = 200
)

// A plotter draws a plot that has been fitted into an area.
type plotter struct {
	*picture.Canvas
	*plot
	em     float64
	inner  scene.Rect // where the dots stand
	bounds scene.Rect // of the dots' own places
}

// Draw draws the plot in the middle of an area.
func (p *plot) Draw(c *picture.Canvas, area scene.Rect) {
	const ( // in ems
		widest = 34
		side   = 2
		top    = 2
		bottom = 4
	)
	em := picture.LegibleSize * c.PanelUnit(area)
	inner := area.Inset(math.Max(side*em, (area.Size().X-widest*em)/2), 0)
	inner.Min.Y += top * em
	inner.Max.Y -= bottom * em
	painter := plotter{Canvas: c, plot: p, em: em, inner: inner}
	for _, d := range p.dots {
		painter.bounds = painter.bounds.Including(d.at)
	}
	painter.drawAxes()
	painter.drawLine()
	painter.drawDots()
}

func (p *plotter) show(at picture.Point) picture.Point {
	const tiny = 1e-300
	across := (at.X - p.bounds.Min.X) / math.Max(p.bounds.Size().X, tiny)
	up := (at.Y - p.bounds.Min.Y) / math.Max(p.bounds.Size().Y, tiny)
	return picture.XY(p.inner.Min.X+across*p.inner.Size().X, p.inner.Max.Y-up*p.inner.Size().Y)
}

func (p *plotter) write(key scene.Key, at picture.Point, text string, tone picture.Tone) *scene.Shape {
	shape := p.Text(key, picture.ChipLayer, at, text, p.em, p.Theme.Colour(tone))
	shape.Bold = true
	if tone == picture.Plain {
		shape.Fill = p.Theme.Muted
		shape.Bold = false
	}
	return shape
}

func (p *plotter) drawAxes() {
	const titleDrop = 3.3 // in ems
	origin := p.show(picture.Point{})
	rule := func(number int, from, to picture.Point) {
		p.Line(scene.Key{Role: "axis", A: number}, picture.BandLayer, from, to, 1, p.Theme.Edge)
	}
	rule(0, picture.XY(p.inner.Min.X, origin.Y), picture.XY(p.inner.Max.X, origin.Y))
	rule(1, picture.XY(origin.X, p.inner.Min.Y), picture.XY(origin.X, p.inner.Max.Y))
	y := p.inner.Max.Y + titleDrop*p.em
	p.write(scene.Key{Role: "axes"}, picture.XY(p.inner.Min.X, y), "length across, weight up", picture.Plain).Align = 0
	p.write(scene.Key{Role: "caption"}, picture.XY(p.inner.Max.X, y), p.caption, picture.Best).Align = 1
}

func (p *plotter) drawLine() {
	const (
		width = 3.5
		delay = 0.5
	)
	key := scene.Key{Role: slopeRole}
	from := p.show(p.dots[p.from].at)
	shape := p.Line(key, picture.LinkLayer, from, p.show(p.dots[p.to].at), width*p.Unit, p.Theme.Colour(picture.Best))
	shape.Target = key
	shape.Grows = true
	shape.Delay = delay
}

// isUnderLine reports whether a dot's number keeps clear of the line by standing below it.
func (p *plot) isUnderLine(i int) bool {
	whole := p.dots[p.to].at.Sub(p.dots[p.from].at)
	if i == p.from || i == p.to {
		return (i == p.from) == (whole.Y > 0)
	}
	part := p.dots[i].at.Sub(p.dots[p.from].at)
	return part.Y*whole.X < whole.Y*part.X
}

func (p *plotter) drawDots() {
	const ( // in ems
		largeRadius = 0.35
		smallRadius = 0.12
		rise        = 1
		lengthDrop  = 2.1
	)
	few := len(p.dots) <= mostNumbered
	for i, d := range p.dots {
		chosen := i == p.from || i == p.to
		if !chosen && i%(1+len(p.dots)/mostDots) != 0 {
			continue
		}
		at := p.show(d.at)
		radius := smallRadius
		if few || chosen {
			radius = largeRadius
		}
		p.Dot(scene.Key{Role: "entry", A: i}, picture.CellLayer, at, radius*p.em, p.Theme.Colour(d.tone))
		if few || chosen {
			aside := picture.XY(0, -rise*p.em)
			if p.isUnderLine(i) {
				aside.Y = rise * p.em
			}
			p.write(scene.Key{Role: "entry weight", A: i}, at.Add(aside), d.weight, d.tone)
			below := picture.XY(at.X, p.inner.Max.Y+lengthDrop*p.em)
			p.write(scene.Key{Role: "entry length", A: i}, below, d.length, picture.Plain)
		}
	}
}
