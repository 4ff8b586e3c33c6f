package picture

import (
	"math"
	"strconv"

	"heartwood/internal/text/words"
	"heartwood/scene"
)

// ArmRole is the role of a target that stands for a path to a vertex. Its A is that vertex.
const ArmRole = "arm"

// Lists are rows of cards, one for each path. A row that is too long shows the part around its pointer.
type Lists struct{ Rows []List }

// A List is one row of Lists.
type List struct {
	Label    string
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
}

// Draw draws the rows in an area, from the left.
func (l *Lists) Draw(c *Canvas, area scene.Rect) {
	u := math.Min(c.Unit, math.Max(area.Size().X/560, 0.72*c.Unit))
	margin, width, longest := 0.0, 46*u, 1
	for _, row := range l.Rows {
		margin, longest = math.Max(margin, Width(row.Label, 14*u, false)+14*u), max(longest, len(row.Cards))
		for _, card := range row.Cards[:min(len(row.Cards), 40)] {
			width = math.Max(width, math.Max(Width(card.Text, 15*u, true), Width(card.Name, 13*u, false))+14*u)
		}
	}
	pitch, stride := width+7*u, math.Min(76*u, area.Size().Y/float64(len(l.Rows)))
	room := max(1, int((area.Size().X-margin-44*u)/pitch))
	left := area.Centre().X - (margin+pitch*float64(min(room, longest)))/2 + margin
	half := XY(width/2, math.Min(22*u, stride*0.38))
	origins := map[int]Point{}
	for i, row := range l.Rows {
		y, first := area.Min.Y+(float64(i)+0.5)*stride, max(0, min(row.Pointer-room/2, len(row.Cards)-room))
		last := min(first+room, len(row.Cards))
		place := func(k int) Point { return XY(left+(float64(k-first)+0.5)*pitch, y) }
		c.Text(scene.Key{Role: "list", A: i}, CellLayer, XY(left-8*u, y), row.Label, 14*u, c.Theme.Muted).Align = 1
		if more := len(row.Cards) - (last - first); more > 0 {
			c.Text(scene.Key{Role: "more", A: i}, CellLayer, XY(place(last).X-width/2, y), "+"+words.Grouped(more), 12*u, c.Theme.Muted).Align = 0
		}
		if from, to := max(row.From, first), min(row.To, last); from < to {
			gap := half.Add(XY(4*u, 5*u))
			c.Box(scene.Key{Role: "list window", A: i}, BandLayer, scene.Rect{Min: place(from).Sub(gap), Max: place(to - 1).Add(gap)}, 9*u, c.Theme.Tint(Best, 0.2))
		}
		for k := first; k < last; k++ {
			card, at := row.Cards[k], place(k)
			key, from := scene.Key{Role: "card", A: card.Vertex}, Point{}
			if origin, known := origins[card.Vertex]; row.Merged {
				if key.Role += strconv.Itoa(i); known {
					from = origin.Sub(at)
				}
			}
			origins[card.Vertex] = at
			c.Arriving(from, 0.2+0.5*float64(k-first)/float64(last-first), func() { c.card(key, card, scene.Around(at, half), u) })
		}
		if row.Pointer >= 0 {
			tip := place(row.Pointer).Add(XY(0, half.Y+5*u))
			for side, x := range []float64{-7 * u, 7 * u} {
				c.Line(scene.Key{Role: "pointer", A: i, B: side}, ChipLayer, tip, tip.Add(XY(x, 7*u)), 3*u, c.Theme.Ink)
			}
		}
	}
}

func (c *Canvas) card(key scene.Key, card Card, area scene.Rect, u float64) {
	look, rise := c.Theme.coat(card.Tone), XY(0, area.Size().Y*0.21)
	if card.Tone == Plain {
		look.rim = c.Theme.Edge
	}
	box := c.Box(key, ChipLayer, area, 7*u, look.fill)
	box.Width, box.Stroke, box.Target = 1.2*u, look.rim, scene.Key{Role: ArmRole, A: card.Vertex}
	c.Text(part(key, "name"), ChipLayer, area.Centre().Sub(rise), card.Name, 13*u, look.text)
	c.Text(part(key, "text"), ChipLayer, area.Centre().Add(rise), card.Text, 15*u, look.text).Bold = true
}
