package bounds

import (
	"image/color"
	"slices"
	"strings"

	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/scene"
)

// A chart is a panel in which each subtree is a dot, with its length across and its weight up. Subtrees of equal
// profit lie on a line whose slope is the price. The arithmetic stands beside it, or on a phone under it.
type chart struct {
	cloud
	Window  [2]float64 // the allowed lengths
	Aim     float64    // the end of the window that is written first, in case there is no room for both
	Strokes []stroke
	Marks   []mark
	Counts  func(picture.Point) bool // whether a dot is still in play; nil if all are
	Working *picture.Working
}

// A part of a chart is a stroke, a mark or both. It keeps its keys from step to step.
type part int

const (
	dotsPart part = iota
	winnerPart
	boundPart
	longPart
	shortPart
	chordPart
	bestPart
	gapPart
	goalPart
	barPart
)

// chartRole is the role of a chart's targets. Their A is the part.
const chartRole = "chart"

func (p part) key(kind string) scene.Key { return scene.Key{Role: chartRole + kind, A: int(p)} }

func (p part) target() scene.Key { return p.key("") }

func (p part) tone() picture.Tone {
	switch p {
	case winnerPart, boundPart:
		return picture.Active
	case bestPart, goalPart:
		return picture.Best
	case gapPart:
		return picture.Wrong
	case barPart:
		return promiseTone
	default:
		return picture.Plain
	}
}

// term returns words that stand for the part.
func (p part) term(words any) prose.Span { return lesson.Shape(words, p.tone(), chartRole, int(p)) }

type stroke struct {
	Part     part
	From, To picture.Point
	Dashed   bool
}

// A mark is a place with a name.
type mark struct {
	Part  part
	At    picture.Point
	Text  string
	Above bool // whether the text would rather stand above the lines, where there are no dots
	Bare  bool // whether it goes without a dot
}

// addLine adds the line of all that make a profit at a price.
func (c *chart) addLine(p part, profit, price float64) {
	end := c.Extent.Max.X
	c.Strokes = append(c.Strokes, stroke{Part: p, From: picture.XY(0, profit), To: picture.XY(end, profit+price*end)})
}

// Transcript returns the names on the chart, and the arithmetic.
func (c *chart) Transcript() []string {
	var names []string
	for _, m := range c.Marks {
		names = append(names, m.Text+" at ("+prose.Number(m.At.X)+", "+prose.Number(m.At.Y)+")")
	}
	return append([]string{"chart: " + strings.Join(names, "; ")}, c.Working.Transcript()...)
}

// leading is the height of a line of text.
const leading = 22

// A chartPainter draws a chart that has been fitted into an area.
type chartPainter struct {
	*picture.Canvas
	*chart
	unit  float64
	area  scene.Rect
	inner scene.Rect   // where the extent is shown
	taken []scene.Rect // by marks and texts
}

// Draw fills an area with the chart and its arithmetic.
func (c *chart) Draw(canvas *picture.Canvas, area scene.Rect) {
	const (
		narrowest  = 640 // in which the two stand side by side
		margin     = 12
		boardShare = 0.52
	)
	u := canvas.PanelUnit(area)
	board := area
	if area.Size().X >= narrowest*canvas.Unit {
		area.Max.X -= boardShare * area.Size().X
		board.Min.X = area.Max.X
	} else {
		area.Max.Y -= leading * canvas.Unit * float64(len(c.Working.Lines))
		board.Min.Y = area.Max.Y
	}
	c.Working.Draw(canvas, board)

	inner := area.Inset(margin*u, 0)
	inner.Max.Y -= leading * u
	p := &chartPainter{Canvas: canvas, chart: c, unit: u, area: area, inner: inner}
	p.drawAxes()
	p.drawDots()
	for _, s := range c.Strokes {
		p.drawStroke(s)
	}
	p.drawMarks()
}

func (p *chartPainter) show(at picture.Point) picture.Point {
	size := p.Extent.Size()
	across := (at.X - p.Extent.Min.X) / size.X
	up := (at.Y - p.Extent.Min.Y) / size.Y
	return picture.XY(p.inner.Min.X+across*p.inner.Size().X, p.inner.Max.Y-up*p.inner.Size().Y)
}

func (p *chartPainter) drawAxes() {
	const (
		windowTint = 0.11
		indent     = 5
	)
	origin := picture.XY(p.inner.Min.X, p.inner.Max.Y)
	across := func(length float64) float64 { return p.show(picture.XY(min(length, p.Extent.Max.X), 0)).X }
	window := p.inner
	window.Min.X = across(p.Window[0])
	window.Max.X = across(p.Window[1])
	p.Box(scene.Key{Role: "chart window"}, picture.BandLayer, window, 0, p.Theme.Tint(picture.Best, windowTint))
	for i, end := range []picture.Point{p.inner.Min, p.inner.Max} {
		p.Line(scene.Key{Role: "chart axis", A: i}, picture.LinkLayer, origin, end, 1, p.Theme.Edge)
	}

	texts := 0
	write := func(text string, at picture.Point, align float64) {
		half := p.halfOf(text, false)
		box := scene.Around(at.Add(picture.XY(half.X*(1-2*align), 0)), half)
		texts++
		if p.isFree(box) {
			p.taken = append(p.taken, box)
			key := scene.Key{Role: "chart axis text", A: texts}
			p.Text(key, picture.CellLayer, box.Centre(), text, picture.LegibleSize*p.unit, p.Theme.Muted)
		}
	}
	foot := origin.Y + leading*p.unit/2
	write("weight", p.inner.Min.Add(picture.XY(indent, leading/2).Mul(p.unit)), 0)
	write("length", p.inner.Max.Sub(picture.XY(0, leading*p.unit/2)), 1)
	for _, length := range []float64{p.Aim, p.Window[0], p.Window[1]} {
		write(prose.Number(length), picture.XY(across(length), foot), 0.5)
	}
}

func (p *chartPainter) drawDots() {
	const (
		radius    = 2.8
		faintTint = 0.5
	)
	for i, at := range p.Dots {
		colour := p.Theme.Edge
		switch {
		case p.Counts == nil:
		case p.Counts(at):
			colour = p.Theme.Ink
		default:
			colour = scene.Mix(p.Theme.Paper, p.Theme.Edge, faintTint)
		}
		dot := p.Dot(scene.Key{Role: "chart dot", A: i}, picture.LinkLayer, p.show(at), radius*p.unit, colour)
		dot.Target = dotsPart.target()
	}
}

func (p *chartPainter) drawStroke(s stroke) {
	const (
		width = 2.6
		dash  = 5
	)
	from, to, visible := clip(s.From, s.To, p.Extent)
	if !visible {
		return
	}
	colour := p.Theme.Colour(s.Part.tone())
	line := p.Line(s.Part.key(" line"), picture.LinkLayer, p.show(from), p.show(to), width*p.unit, colour)
	line.Target = s.Part.target()
	if s.Dashed {
		line.Dash = dash * p.unit
	}
}

// clip returns what lies within an area of the line between two points.
func clip(a, b picture.Point, area scene.Rect) (from, to picture.Point, visible bool) {
	first, last := 0.0, 1.0
	narrow := func(start, end, least, most float64) {
		if start == end {
			if start < least || start > most {
				last = -1
			}
			return
		}
		enters := (least - start) / (end - start)
		leaves := (most - start) / (end - start)
		first = max(first, min(enters, leaves))
		last = min(last, max(enters, leaves))
	}
	narrow(a.X, b.X, area.Min.X, area.Max.X)
	narrow(a.Y, b.Y, area.Min.Y, area.Max.Y)
	return a.Toward(b, first), a.Toward(b, last), first < last
}

const markRadius = 5.5

// drawMarks draws all the dots first, so that no text hides one. The earlier marks lie on top.
func (p *chartPainter) drawMarks() {
	marks := slices.DeleteFunc(slices.Clone(p.Marks), func(m mark) bool { return !p.Extent.Holds(m.At) })
	radius := markRadius * p.unit
	for _, m := range slices.Backward(marks) {
		if !m.Bare {
			at := p.show(m.At)
			dot := p.Dot(m.Part.key(" mark"), picture.ChipLayer, at, radius, p.Theme.Colour(m.Part.tone()))
			dot.Target = m.Part.target()
			p.taken = append(p.taken, scene.Around(at, picture.XY(radius, radius)))
		}
	}
	for _, m := range marks {
		if box, found := p.placeFor(m); found {
			p.drawName(m, box, p.Theme.Colour(m.Part.tone()))
		}
	}
}

func (p *chartPainter) drawName(m mark, box scene.Rect, ink color.NRGBA) {
	const corner = 4
	p.taken = append(p.taken, box)
	p.Box(m.Part.key(" backing"), picture.CellLayer, box, corner*p.unit, p.Theme.Paper).Target = m.Part.target()
	p.Text(m.Part.key(" name"), picture.CellLayer, box.Centre(), m.Text, picture.LegibleSize*p.unit, ink).Bold = true
}

// sides are where a mark's text may stand, the best first, in steps of half its size. Lines mostly rise to the
// right, so the first is clear of them. For a text above, the steps are reversed.
var sides = []picture.Point{
	{X: 1, Y: 1}, {X: 1}, {Y: 1}, {X: -1, Y: -1}, {Y: -1}, {X: -1}, {X: -1, Y: 1}, {X: 1, Y: -1},
	{Y: 2.6}, {Y: -2.6}, {X: 1, Y: 2.6}, {X: -1, Y: -2.6}, {X: -1, Y: 2.6}, {X: 1, Y: -2.6},
}

func (p *chartPainter) placeFor(m mark) (box scene.Rect, found bool) {
	const clearance = markRadius + 1
	half := p.halfOf(m.Text, true)
	reach := half.Add(picture.XY(clearance, clearance).Mul(p.unit))
	if m.Above {
		reach = reach.Mul(-1)
	}
	for _, side := range sides {
		box = scene.Around(p.show(m.At).Add(picture.XY(side.X*reach.X, side.Y*reach.Y)), half)
		if p.isFree(box) {
			return box, true
		}
	}
	return box, false
}

// halfOf returns half the size of the box around a text.
func (p *chartPainter) halfOf(text string, bold bool) picture.Point {
	const padding = 2
	return picture.XY(picture.Width(text, picture.LegibleSize, bold)/2+padding, picture.LegibleSize/2+1).Mul(p.unit)
}

func (p *chartPainter) isFree(box scene.Rect) bool {
	return p.area.Holds(box.Min) && p.area.Holds(box.Max) && !slices.ContainsFunc(p.taken, box.Meets)
}
