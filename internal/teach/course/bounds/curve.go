package bounds

import (
	"math"

	"heartwood/internal/picture"
	"heartwood/internal/text/prose"
	"heartwood/scene"
)

// A curve is a panel that draws the bound against the price, above a line for the best so far.
type curve struct {
	Caption string
	Bounds  []picture.Point // by rising price
	Tried   []picture.Point // the prices of the solver
	At      picture.Point   // the price on show
	Best    float64
}

// curveRole is the role of a curve's targets. Their A is one of the parts.
const curveRole = "curve"

const (
	boundPart = iota
	bestPart
	captionPart
)

// Transcript returns what is written on the curve.
func (p *curve) Transcript() []string {
	return []string{p.Caption, "price " + prose.Number(p.At.X) + ": " + p.boundLabel(), p.bestLabel()}
}

func (p *curve) boundLabel() string { return "bound " + prose.Number(p.At.Y) }

func (p *curve) bestLabel() string { return "best so far " + prose.Number(p.Best) }

// extent returns the part of the plane that is shown. Far from the best price the bound is huge, and runs off the top.
func (p *curve) extent() scene.Rect {
	const headroom = 2 // in gaps between the lowest bound and the best so far
	first, last := p.Bounds[0], p.Bounds[len(p.Bounds)-1]
	lowest := first.Y
	for _, sample := range p.Bounds {
		lowest = min(lowest, sample.Y)
	}
	bottom := min(lowest, p.Best)
	top := max(min(first.Y, last.Y), lowest+headroom*(lowest-bottom), p.Best)
	if !exceeds(top, bottom) {
		top = max(first.Y, last.Y)
	}
	if !exceeds(top, bottom) {
		top = bottom + max(1, math.Abs(bottom))
	}
	return scene.Rect{Min: picture.XY(first.X, bottom), Max: picture.XY(last.X, top)}
}

// A curvePainter draws a curve that has been fitted into an area.
type curvePainter struct {
	*picture.Canvas
	*curve
	unit   float64
	area   scene.Rect
	inner  scene.Rect // where the extent is shown
	extent scene.Rect
}

// leading is the height of a line of text.
const leading = 24

// Draw fills an area with the curve.
func (p *curve) Draw(c *picture.Canvas, area scene.Rect) {
	const (
		widest = 620
		left   = 64 // for the name of the axis
		right  = 24
	)
	u := c.PanelUnit(area)
	area = area.Inset(max(0, area.Size().X-widest*u)/2, 0)
	inner := scene.Rect{
		Min: area.Min.Add(picture.XY(left*u, leading*u)),
		Max: area.Max.Sub(picture.XY(right*u, 2*leading*u)),
	}
	painter := curvePainter{Canvas: c, curve: p, unit: u, area: area, inner: inner, extent: p.extent()}
	painter.drawCaption()
	painter.drawAxis()
	painter.drawBest()
	painter.drawBounds()
	painter.drawMarker()
}

// show returns where a point is drawn. One that is off the top is drawn at the top.
func (p curvePainter) show(at picture.Point) picture.Point {
	size := p.extent.Size()
	across := (at.X - p.extent.Min.X) / size.X
	up := min(1, (at.Y-p.extent.Min.Y)/size.Y)
	return picture.XY(p.inner.Min.X+across*p.inner.Size().X, p.inner.Max.Y-up*p.inner.Size().Y)
}

// label writes bold text that stands for a part, within the area.
func (p curvePainter) label(part int, at picture.Point, text string, tone picture.Tone) {
	size := min(picture.LegibleSize*p.unit, p.area.Size().X/picture.Width(text, 1, true))
	half := picture.XY(picture.Width(text, size, true)/2, size/2)
	at.X = max(p.area.Min.X+half.X, min(at.X, p.area.Max.X-half.X))
	key := scene.Key{Role: curveRole, A: part}
	p.Box(key, picture.BandLayer, scene.Around(at, half), 0, p.Theme.Paper).Target = key
	key.Role += " text"
	p.Text(key, picture.ChipLayer, at, text, size, p.Theme.Colour(tone)).Bold = true
}

func (p curvePainter) drawCaption() {
	p.label(captionPart, picture.XY(p.area.Centre().X, p.area.Min.Y+leading*p.unit/2), p.Caption, picture.Plain)
}

func (p curvePainter) drawAxis() {
	const mostTicks = 5
	y := p.inner.Max.Y + leading*p.unit
	p.Line(scene.Key{Role: "price axis"}, picture.LinkLayer,
		picture.XY(p.inner.Min.X, y), picture.XY(p.inner.Max.X, y), 1, p.Theme.Edge)
	y += leading * p.unit / 2
	size := picture.LegibleSize * p.unit
	p.Text(scene.Key{Role: "price title"}, picture.CellLayer, picture.XY(p.area.Min.X, y), "price", size, p.Theme.Muted).Align = 0
	for i, tick := range picture.Ticks(p.extent.Min.X, p.extent.Max.X, mostTicks) {
		at := picture.XY(p.show(picture.XY(tick.At, p.Best)).X, y)
		p.Text(scene.Key{Role: "price tick", A: i}, picture.CellLayer, at, tick.Text, size, p.Theme.Muted)
	}
}

func (p curvePainter) drawBest() {
	const (
		width = 2.2
		dash  = 6
	)
	from := p.show(picture.XY(p.extent.Min.X, p.Best))
	to := p.show(picture.XY(p.extent.Max.X, p.Best))
	colour := p.Theme.Colour(picture.Best)
	p.Line(scene.Key{Role: "best line"}, picture.LinkLayer, from, to, width*p.unit, colour).Dash = dash * p.unit
	p.label(bestPart, to.Add(picture.XY(0, leading*p.unit/2)), p.bestLabel(), picture.Best)
}

func (p curvePainter) drawBounds() {
	const (
		width  = 3
		radius = 4.5
	)
	top := p.extent.Max.Y
	colour := p.Theme.Colour(picture.Active)
	for i := 1; i < len(p.Bounds); i++ {
		low, high := p.Bounds[i-1], p.Bounds[i]
		if low.Y > high.Y {
			low, high = high, low
		}
		if low.Y > top {
			continue
		}
		if high.Y > top {
			high = low.Toward(high, (top-low.Y)/(high.Y-low.Y))
		}
		p.Line(scene.Key{Role: "bound line", A: i}, picture.LinkLayer, p.show(low), p.show(high), width*p.unit, colour)
	}
	for i, tried := range p.Tried {
		if tried.Y <= top && p.extent.Min.X <= tried.X && tried.X <= p.extent.Max.X {
			p.Dot(scene.Key{Role: "tried", A: i}, picture.CellLayer, p.show(tried), radius*p.unit, colour)
		}
	}
}

// drawMarker draws the price on show, and joins its bound to the axis across the gap.
func (p curvePainter) drawMarker() {
	const (
		radius = 7
		width  = 1.5
	)
	at := p.show(p.At)
	foot := picture.XY(at.X, p.inner.Max.Y+leading*p.unit)
	p.Line(scene.Key{Role: "price line"}, picture.LinkLayer, at, foot, width*p.unit, p.Theme.Muted)
	p.Dot(scene.Key{Role: "price marker"}, picture.ChipLayer, at, radius*p.unit, p.Theme.Ink)
	lift := leading * p.unit
	if at.Y-p.inner.Min.Y < lift+radius*p.unit {
		lift = -lift // there is no room above
	}
	p.label(boundPart, at.Sub(picture.XY(0, lift)), p.boundLabel(), picture.Active)
}
