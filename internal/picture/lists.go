package picture

import (
	"math"
	"strings"

	"heartwood/internal/text/words"
	"heartwood/scene"
)

// Lists are rows of cards, one for each path. A row that is too long shows the part around its pointer.
type Lists struct {
	Rows    []List
	Working *Working // stands under the rows; it may be nil
}

// A List is one row of Lists.
type List struct {
	ID       int // tells its cards from those of other lists for the same vertices, in this frame and the next
	Label    string
	Tone     Tone // of the label
	Cards    []Card
	Pointer  int  // the card that is pointed at, or -1
	From, To int  // the cards that are shaded are From up to but not including To
	Merged   bool // whether its cards move in from the rows above
}

// A Card stands for the path to a vertex.
type Card struct {
	Vertex     int
	Name, Text string
	Tone       Tone
	Struck     bool // whether it is struck out
}

// Transcript returns a row on each line. Brackets stand for the pointer, and a tilde strikes out.
func (l *Lists) Transcript() (lines []string) {
	for _, row := range l.Rows {
		var cards []string
		for i, card := range row.Cards[:min(len(row.Cards), LongestSide)] {
			text := card.Name + " " + card.Text
			if card.Struck {
				text = "~" + text + "~"
			}
			if i == row.Pointer {
				text = "[" + text + "]"
			}
			cards = append(cards, text)
		}
		lines = append(lines, row.Label+": "+strings.Join(cards, " | "))
	}
	if l.Working != nil {
		lines = append(lines, l.Working.Transcript()...)
	}
	return lines
}

// target returns what pointing at a card means, in whichever panel it stands.
func (c Card) target() scene.Key { return scene.Key{Role: ArmRole, A: c.Vertex} }

// A listsPainter draws rows of cards that have been fitted into an area.
type listsPainter struct {
	*Canvas
	unit      float64       // the canvas's, or less in a narrow area
	left, top float64       // of the first card's slot
	pitch     Point         // from card to card, and from row to row
	half      Point         // half the size of a card
	capacity  int           // the most cards that a row shows
	drawnAt   map[int]Point // by vertex: the latest of its cards
}

// Draw draws the rows in an area, from the left.
func (l *Lists) Draw(c *Canvas, area scene.Rect) {
	const lineHeight = 30
	if l.Working != nil {
		under := area
		area.Max.Y -= lineHeight * c.PanelUnit(area) * float64(len(l.Working.Lines))
		under.Min.Y = area.Max.Y
		l.Working.Draw(c, under)
	}
	p := l.fit(c, area)
	for i, row := range l.Rows {
		p.drawRow(i, row)
	}
}

// fit gives all cards one size, and centres the longest row with its label.
func (l *Lists) fit(c *Canvas, area scene.Rect) listsPainter {
	const (
		cardGap       = 7
		countWidth    = 52 // for the number of cards that are left out
		tallestRow    = 76
		tallestHalf   = 23
		halfPerHeight = 0.39 // of a card, as a share of its row
	)
	unit := c.PanelUnit(area)
	margin, cardWidth, longest := l.measure(unit)
	pitch := XY(cardWidth+cardGap*unit, math.Min(tallestRow*unit, area.Size().Y/float64(len(l.Rows))))
	if margin+pitch.X*float64(longest) > area.Size().X {
		area.Max.X -= countWidth * unit
	}
	capacity := max(1, int((area.Size().X-margin)/pitch.X))
	width := margin + pitch.X*float64(min(capacity, longest))
	return listsPainter{
		Canvas:   c,
		unit:     unit,
		left:     area.Centre().X - width/2 + margin,
		top:      area.Min.Y,
		pitch:    pitch,
		half:     XY(cardWidth/2, math.Min(tallestHalf*unit, pitch.Y*halfPerHeight)),
		capacity: capacity,
		drawnAt:  map[int]Point{},
	}
}

// measure returns the widths that the rows' labels and a card need, and the most cards in a row.
func (l *Lists) measure(unit float64) (margin, cardWidth float64, longest int) {
	const (
		narrowestCard = 46
		padding       = 14 // of both sides together
		mostMeasured  = 40 // cards of a row, which may have thousands
	)
	cardWidth = narrowestCard * unit
	longest = 1
	for _, row := range l.Rows {
		margin = math.Max(margin, Width(row.Label, LegibleSize*unit, bold)+padding*unit)
		longest = max(longest, len(row.Cards))
		first := max(0, row.Pointer-mostMeasured/2)
		for _, card := range row.Cards[first:min(len(row.Cards), first+mostMeasured)] {
			textWidth := Width(card.Text, LegibleSize*unit, bold)
			nameWidth := Width(card.Name, LegibleSize*unit, regular)
			cardWidth = math.Max(cardWidth, math.Max(textWidth, nameWidth)+padding*unit)
		}
	}
	return margin, cardWidth, longest
}

// slot returns the middle of a place for a card. The first that a row shows is in column 0.
func (p *listsPainter) slot(row, column int) Point {
	return XY(p.left+(float64(column)+0.5)*p.pitch.X, p.top+(float64(row)+0.5)*p.pitch.Y)
}

// drawRow draws the label of row i, as many of its cards as fit, and a count of the rest.
func (p *listsPainter) drawRow(i int, row List) {
	const labelGap = 8
	size := LegibleSize * p.unit
	first := max(0, min(row.Pointer-p.capacity/2, len(row.Cards)-p.capacity))
	end := min(first+p.capacity, len(row.Cards))
	shown := row.Cards[first:end]
	beyond := p.slot(i, len(shown))

	at := XY(p.left-labelGap*p.unit, beyond.Y)
	label := p.Text(scene.Key{Role: ListRole, A: i}, CellLayer, at, row.Label, size, p.Theme.Muted)
	label.Align = flushRight
	label.Target = scene.Key{Role: ListRole, A: i}
	if row.Tone != Plain {
		label.Fill = p.Theme.Colour(row.Tone)
		label.Bold = true
	}
	if more := len(row.Cards) - len(shown); more > 0 {
		at := XY(beyond.X-p.half.X, beyond.Y)
		count := "+" + words.Grouped(more)
		p.Text(scene.Key{Role: "more", A: i}, CellLayer, at, count, size, p.Theme.Muted).Align = flushLeft
	}
	if from, to := max(row.From, first), min(row.To, end); from < to {
		p.shade(i, from-first, to-1-first)
	}
	p.drawCards(i, row, shown)
	if row.Pointer >= 0 {
		p.drawPointer(i, row.Pointer-first)
	}
}

// shade puts a band behind the cards of a row from one column to another, both included.
func (p *listsPainter) shade(row, first, last int) {
	const (
		marginX = 4
		marginY = 5
		corner  = 9
		tint    = 0.2
	)
	reach := p.half.Add(XY(marginX*p.unit, marginY*p.unit))
	band := scene.Rect{Min: p.slot(row, first).Sub(reach), Max: p.slot(row, last).Add(reach)}
	p.Box(scene.Key{Role: "list window", A: row}, BandLayer, band, corner*p.unit, p.Theme.Tint(Best, tint))
}

// drawCards has the cards of a row arrive one after another. In a merged row they start from the cards above.
func (p *listsPainter) drawCards(row int, list List, cards []Card) {
	const delaySpread = 0.5
	for column, card := range cards {
		at := p.slot(row, column)
		key := scene.Key{Role: "card", A: card.Vertex, B: list.ID}
		var arrival Point
		if original, drawn := p.drawnAt[card.Vertex]; drawn && list.Merged {
			arrival = original.Sub(at)
		}
		p.drawnAt[card.Vertex] = at
		delay := growthDelay + delaySpread*float64(column)/float64(len(cards))
		p.Arriving(arrival, delay, func() { p.drawCard(key, card, scene.Around(at, p.half)) })
	}
}

// drawCard draws a box with the card's name above its text.
func (p *listsPainter) drawCard(key scene.Key, card Card, area scene.Rect) {
	const (
		corner      = 7
		borderWidth = 1.2
		lineOffset  = 0.21 // from the middle, as a share of the height
		strikeWidth = 2
		strikeInset = 4
	)
	style := p.Theme.style(card.Tone)
	if card.Tone == Plain {
		style.border = p.Theme.Edge
	}
	if card.Tone == Faint {
		style.text = p.Theme.Muted
	}
	box := p.Box(key, ChipLayer, area, corner*p.unit, style.fill)
	outline(box, borderWidth*p.unit, style.border)
	box.Target = card.target()

	if card.Struck {
		across := area.Inset(strikeInset*p.unit, strikeInset*p.unit)
		from := XY(across.Min.X, across.Max.Y)
		to := XY(across.Max.X, across.Min.Y)
		p.Line(partKey(key, "strike"), ChipLayer, from, to, strikeWidth*p.unit, p.Theme.Red).Grows = true
	}

	offset := XY(0, area.Size().Y*lineOffset)
	upper := area.Centre().Sub(offset)
	lower := area.Centre().Add(offset)
	p.Text(partKey(key, namePart), ChipLayer, upper, card.Name, LegibleSize*p.unit, style.text)
	p.Text(partKey(key, textPart), ChipLayer, lower, card.Text, LegibleSize*p.unit, style.text).Bold = true
}

// drawPointer draws a caret under a card.
func (p *listsPainter) drawPointer(row, column int) {
	const (
		gap   = 5
		size  = 7
		width = 3
	)
	tip := p.slot(row, column).Add(XY(0, p.half.Y+gap*p.unit))
	for side, x := range []float64{-size * p.unit, size * p.unit} {
		foot := tip.Add(XY(x, size*p.unit))
		p.Line(scene.Key{Role: "pointer", A: row, B: side}, ChipLayer, tip, foot, width*p.unit, p.Theme.Ink)
	}
}
