package brute

import (
	"math"
	"strings"

	"heartwood/internal/picture"
	"heartwood/internal/text/words"
	"heartwood/scene"
)

// A sheet is the list that the method makes: a card for each try, under a strip of the edges in their order.
type sheet struct {
	figure  *picture.Figure
	strip   []chip // by edge, or nil
	cards   []card
	slots   int // the cards that there is room for, so that the sheet keeps its size while it fills
	columns int
}

// A chip is a box with a word in it.
type chip struct {
	text string
	tone picture.Tone
}

// A card is a small picture of a subtree.
type card struct {
	number  int // among all tries, from 0
	edges   []int
	round   string // the name of its first edge, or empty
	caption string
	tone    picture.Tone
}

// The roles of the sheet's targets. The A of a card is its number, and that of a chip its edge.
const (
	cardRole = "try"
	chipRole = "edge chip"
)

// The heights of the sheet's parts, in lines of text.
const (
	stripLines   = 2.3
	headingLines = 1.4
	drawingLines = 3
	captionLines = 1.3
	cardLines    = headingLines + drawingLines + captionLines
)

const chipsInRow = 12

func rowsFor(count, columns int) int { return (count + columns - 1) / columns }

func (s *sheet) stripHeight() float64 { return stripLines * float64(rowsFor(len(s.strip), chipsInRow)) }

func (s *sheet) lines() float64 {
	return s.stripHeight() + cardLines*float64(rowsFor(s.slots, s.columns))
}

// Transcript returns the strip, and a line for each round.
func (s *sheet) Transcript() (lines []string) {
	states := map[picture.Tone]string{picture.Plain: "free", picture.Removed: "out"}
	var chips []string
	for _, c := range s.strip {
		state, unchosen := states[c.tone]
		if !unchosen {
			state = "in"
		}
		chips = append(chips, c.text+" "+state)
	}
	if chips != nil {
		lines = append(lines, strings.Join(chips, ", "))
	}
	for i, c := range s.cards {
		if c.caption == "" {
			return append(lines, words.Count(len(s.cards), "card"))
		}
		if i == 0 || s.cards[i-1].round != c.round {
			lines = append(lines, "round "+c.round+":")
		}
		lines[len(lines)-1] += " [" + c.caption + "]"
	}
	return lines
}

// A sheetPainter draws a sheet that has been fitted into an area.
type sheetPainter struct {
	*picture.Canvas
	*sheet
	area     scene.Rect
	em, line float64
}

// Draw draws the strip, and the cards under it.
func (s *sheet) Draw(c *picture.Canvas, area scene.Rect) {
	p := &sheetPainter{Canvas: c, sheet: s, area: area, line: area.Size().Y / s.lines()}
	p.em = math.Min(picture.LegibleSize*c.PanelUnit(area), p.line)
	p.drawStrip()
	for slot := range s.slots {
		if slot < len(s.cards) {
			p.drawHeading(slot)
			p.drawCard(s.cards[slot], p.place(slot))
		} else {
			p.outlined(scene.Key{Role: "empty card", A: slot}, p.place(slot), picture.Faint)
		}
	}
}

func (p *sheetPainter) drawStrip() {
	const (
		label = "in order"
		// These are in ems.
		padding    = 0.9
		gap        = 0.4
		halfHeight = 0.8
	)
	if p.strip == nil {
		return
	}
	widest := 0.0
	for _, c := range p.strip {
		widest = math.Max(widest, picture.Width(c.text, 1, true))
	}
	pitch := widest + padding + gap
	margin := picture.Width(label, 1, false) + gap
	width := margin + pitch*float64(min(len(p.strip), chipsInRow))
	em := math.Min(p.em, p.area.Size().X/width)
	start := picture.XY(p.area.Centre().X-em*width/2, p.area.Min.Y+stripLines*p.line/2)
	p.Text(scene.Key{Role: "strip label"}, picture.CellLayer, start, label, em, p.Theme.Muted).Align = 0
	for edge, c := range p.strip {
		x := margin + pitch*(float64(edge%chipsInRow)+0.5)
		row := edge / chipsInRow
		middle := start.Add(picture.XY(x*em, float64(row)*stripLines*p.line))
		key := scene.Key{Role: chipRole, A: edge}
		drawChip(p.Canvas, key, key, scene.Around(middle, picture.XY((pitch-gap)/2, halfHeight).Mul(em)), c, em)
	}
}

// drawChip fills a chip that is chosen, and strikes out one that is Removed.
func drawChip(c *picture.Canvas, key, target scene.Key, area scene.Rect, content chip, em float64) {
	const corner = 0.3 // in ems
	fill := c.Theme.Colour(content.tone)
	border := c.Theme.Card
	ink := c.Theme.Card
	if content.tone == picture.Plain || content.tone == picture.Removed {
		fill = c.Theme.Card
		border = c.Theme.Edge
		ink = c.Theme.Ink
	}
	if content.tone == picture.Removed {
		fill = c.Theme.Paper
		ink = c.Theme.Muted
		stroke := scene.Key{Role: key.Role + " stroke", A: key.A}
		from := picture.XY(area.Min.X, area.Max.Y)
		c.Line(stroke, picture.ChipLayer, from, picture.XY(area.Max.X, area.Min.Y), c.Unit, ink).Grows = true
	}
	box := c.Box(key, picture.CellLayer, area, math.Min(corner*em, area.Size().X/2), fill)
	box.Width = 1
	box.Stroke = border
	box.Target = target
	key.Role += " text"
	c.Text(key, picture.CellLayer, area.Centre(), content.text, em, ink).Bold = content.tone != picture.Removed
}

// place returns the area of a card, without its heading.
func (p *sheetPainter) place(slot int) scene.Rect {
	const widest, gap = 6, 0.15 // in ems
	pitch := math.Min(widest*p.em, p.area.Size().X/float64(p.columns))
	left := p.area.Centre().X + pitch*(float64(slot%p.columns)-float64(p.columns)/2)
	row := slot / p.columns
	top := p.area.Min.Y + p.line*(p.stripHeight()+cardLines*float64(row)+headingLines)
	corner := picture.XY(left, top)
	size := picture.XY(pitch, p.line*(drawingLines+captionLines))
	return scene.Rect{Min: corner, Max: corner.Add(size)}.Inset(gap*p.em, 0)
}

// drawHeading names a round above its first card, and draws a line over its others.
func (p *sheetPainter) drawHeading(slot int) {
	c := p.cards[slot]
	if c.round == "" {
		return
	}
	area := p.place(slot)
	at := picture.XY(area.Min.X, area.Min.Y-headingLines*p.line/2)
	key := scene.Key{Role: "round", A: c.number}
	if slot > 0 && p.cards[slot-1].round == c.round {
		end := picture.XY(area.Max.X, at.Y)
		if slot%p.columns > 0 {
			at.X = p.place(slot - 1).Max.X
		}
		p.Line(key, picture.LinkLayer, at, end, p.Unit, p.Theme.Edge)
		return
	}
	text := "round " + c.round
	if picture.Width(text, p.em, false) > area.Size().X {
		text = c.round
	}
	p.Text(key, picture.CellLayer, at, text, p.sizeFor(text, area), p.Theme.Muted).Align = 0
}

// sizeFor returns the size at which some text is no wider than an area.
func (p *sheetPainter) sizeFor(text string, area scene.Rect) float64 {
	return math.Min(p.em, area.Size().X/math.Max(picture.Width(text, 1, false), 1))
}

func (p *sheetPainter) outlined(key scene.Key, area scene.Rect, tone picture.Tone) *scene.Shape {
	const corner, litWidth = 0.4, 2.5 // the corner is in ems
	box := p.Box(key, picture.BandLayer, area, corner*p.em, p.Theme.Card)
	box.Width = 1
	switch tone {
	case picture.Faint:
		box.Fill = p.Theme.Paper
		box.Stroke = p.Theme.Rule
	case picture.Plain:
		box.Stroke = p.Theme.Edge
	default:
		box.Width = litWidth * p.Unit
		box.Stroke = p.Theme.Colour(tone)
	}
	return box
}

func (p *sheetPainter) drawCard(c card, area scene.Rect) {
	const margin, chosenWidth = 0.5, 0.22 // in ems
	key := scene.Key{Role: cardRole, A: c.number}
	p.outlined(key, area, c.tone).Target = key
	colour := p.Theme.Colour(c.tone)
	if c.caption != "" {
		area.Max.Y -= captionLines * p.line
		at := picture.XY(area.Centre().X, area.Max.Y+captionLines*p.line/2)
		key.Role = "try caption"
		p.Text(key, picture.CellLayer, at, c.caption, p.sizeFor(c.caption, area), colour)
	}

	room := area.Inset(margin*p.em, margin*p.em)
	camera := scene.Fit(p.figure.Bounds, room, room.Size().X, picture.Stretch)
	draw := func(role string, layer uint8, edge int) *scene.Shape {
		e := p.figure.Doc.Edges[edge]
		from := camera.Show(p.figure.At[e.From])
		to := camera.Show(p.figure.At[e.To])
		return p.Line(scene.Key{Role: role, A: c.number, B: edge}, layer, from, to, p.Unit, p.Theme.Edge)
	}
	for _, edge := range p.figure.Edges {
		draw("try edge", picture.LinkLayer, edge)
	}
	for _, edge := range c.edges {
		line := draw("try chosen", picture.CellLayer, edge)
		line.Width = chosenWidth * p.em
		line.Stroke = colour
	}
}
