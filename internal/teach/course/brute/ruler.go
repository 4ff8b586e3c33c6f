package brute

import (
	"math"
	"strings"

	"heartwood/engine"
	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
	"heartwood/scene"
)

// A ruler holds the lengths of some subtrees against the window.
type ruler struct {
	least, most *engine.Decimal // either may be nil
	bars        []bar
}

// A bar is the edges of a subtree, laid end to end.
type bar struct {
	label   string
	edges   []int
	names   []string
	lengths []float64
	tone    picture.Tone
}

// The roles of the ruler's targets. The A of a bar is its place.
const (
	barRole    = "length bar"
	windowRole = "ruler window"
)

// barLines is the height of a bar with its gap, in lines of text. The bounds stand in a row of the same height.
const barLines = 2.2

func (r *ruler) lines() float64 { return barLines * float64(len(r.bars)+1) }

// Transcript returns a line for each bar.
func (r *ruler) Transcript() (lines []string) {
	for _, b := range r.bars {
		lines = append(lines, b.label+": "+strings.Join(b.names, " "))
	}
	return lines
}

func (r *ruler) explain(target scene.Key) *lesson.Pointing {
	if target.Role != barRole {
		return nil
	}
	b := r.bars[target.A]
	return &lesson.Pointing{Edges: b.edges, Text: prose.Say("These edges are <>.", b.label)}
}

// extent returns the lengths at the ruler's two ends.
func (r *ruler) extent() (low, high float64) {
	const overhang = 1.1 // so that an open window is seen to go on
	include := func(length float64) {
		low = math.Min(low, overhang*length)
		high = math.Max(high, overhang*length)
	}
	for _, bound := range []*engine.Decimal{r.least, r.most} {
		if bound != nil {
			include(bound.Float())
		}
	}
	for _, b := range r.bars {
		total := 0.0
		for _, length := range b.lengths {
			total += length
			include(total)
		}
	}
	if low == high {
		high++
	}
	return low, high
}

// A rulerPainter draws a ruler that has been fitted into an area.
type rulerPainter struct {
	*picture.Canvas
	*ruler
	scale     scene.Rect // the part of the area that is right of the labels
	em, pitch float64
	low, high float64
}

// Draw draws the bars over the window.
func (r *ruler) Draw(c *picture.Canvas, area scene.Rect) {
	const labelEms, endEms = 7.5, 2
	p := &rulerPainter{Canvas: c, ruler: r, scale: area, em: picture.LegibleSize * c.PanelUnit(area)}
	p.pitch = area.Size().Y / float64(len(r.bars)+1)
	p.low, p.high = r.extent()
	p.scale.Min.X += labelEms * p.em
	p.scale.Max.X -= endEms * p.em
	p.drawWindow()
	for i := range r.bars {
		p.drawBar(i)
	}
}

func (p *rulerPainter) x(length float64) float64 {
	return p.scale.Min.X + p.scale.Size().X*(length-p.low)/(p.high-p.low)
}

func (p *rulerPainter) drawWindow() {
	const tint, gap = 0.14, 0.3 // the gap is in ems
	band := p.scale
	y := band.Max.Y - p.pitch/2
	// The bounds stand outside the band, so that a narrow one keeps them apart.
	name := func(letter string, bound *engine.Decimal, x, align float64) {
		text := letter + " = " + words.Minus(bound.String())
		key := scene.Key{Role: "bound " + letter}
		shape := p.Text(key, picture.CellLayer, picture.XY(x, y), text, p.em, p.Theme.Colour(picture.Best))
		shape.Align = align
		shape.Bold = true
	}
	if p.least != nil {
		band.Min.X = p.x(p.least.Float())
		name("L", p.least, band.Min.X-gap*p.em, 1)
	}
	if p.most != nil {
		band.Max.X = p.x(p.most.Float())
		name("U", p.most, band.Max.X+gap*p.em, 0)
	}
	key := scene.Key{Role: windowRole}
	box := p.Box(key, picture.BandLayer, band, 0, p.Theme.Tint(picture.Best, tint))
	box.Width = 1
	box.Stroke = p.Theme.Colour(picture.Best)
	box.Target = key
}

func (p *rulerPainter) drawBar(i int) {
	const halfHeight, gap, lastDelay = 0.75, 0.6, 0.6 // the first two are in ems
	b := p.bars[i]
	y := p.scale.Min.Y + (float64(i)+0.5)*p.pitch
	labelAt := picture.XY(p.scale.Min.X-gap*p.em, y)
	p.Text(scene.Key{Role: "bar label", A: i}, picture.CellLayer, labelAt, b.label, p.em, p.Theme.Ink).Align = 1
	total := 0.0
	for k, length := range b.lengths {
		from := p.x(total)
		total += length
		half := picture.XY(math.Abs(p.x(total)-from)/2, halfHeight*p.em)
		area := scene.Around(picture.XY((from+p.x(total))/2, y), half)
		name := b.names[k]
		if picture.Width(name, p.em, true) > area.Size().X {
			name = ""
		}
		p.Arriving(picture.Point{}, lastDelay*float64(k)/float64(len(b.lengths)), func() {
			key := scene.Key{Role: barRole, A: i, B: k}
			drawChip(p.Canvas, key, scene.Key{Role: barRole, A: i}, area, chip{text: name, tone: b.tone}, p.em)
		})
	}
}
