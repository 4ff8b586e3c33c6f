package picture

import (
	"math"
	"strings"

	"heartwood/scene"
)

// A Sequence is vertices of a figure laid out in a row. They are seen to come from the tree, and
// its marked segment is seen to return there as the halo of a path.
type Sequence struct {
	Figure   *Figure
	Stops    []Card   // the vertices; each one's Text stands under it
	Gaps     []string // the texts between the stops, or nil
	Middle   int      // the stop from which the others run outward, to either side
	From, To int      // the stops at the ends of the marked segment; none if they are equal
	Folds    [2][]int // the edges from the middle to each of those, if the tree does not show them yet

	Sides   [2]string    // what stands to the left of the middle, and to its right
	Tones   [2]Tone      // of those two sides
	Lit     map[int]Tone // the gaps that stand out, by the stop before each
	Working *Working     // stands under the row; it may be nil
}

// GapRole is the role of a sequence's gaps. Their A is the place of the stop to their left.
const GapRole = "gap"

// Rows returns the height that the sequence needs, in lines of ordinary text.
func (s *Sequence) Rows() float64 {
	const rowAlone = 9
	if s.Working == nil {
		return rowAlone
	}
	return rowAlone + 2*float64(len(s.Working.Lines))
}

// Transcript returns the first stops on one line, with the gaps in brackets.
func (s *Sequence) Transcript() []string {
	var row []string
	for i, stop := range s.Stops[:min(len(s.Stops), LongestSide)] {
		row = append(row, strings.TrimSpace(stop.Name+" "+stop.Text))
		if i < len(s.Gaps) {
			row = append(row, "["+s.Gaps[i]+"]")
		} else if i < len(s.Stops)-1 {
			row = append(row, "|")
		}
	}
	lines := []string{strings.Join(row, " ")}
	if s.Working != nil {
		lines = append(lines, s.Working.Transcript()...)
	}
	return lines
}

const (
	// sequenceDelay holds lines and texts back until the vertices have come from the tree.
	sequenceDelay = 0.6
	// leastSequenceText is the size on the screen below which a sequence goes without text.
	leastSequenceText = 10
	sequenceRadius    = 17
)

// A sequencePainter draws a sequence that has been fitted into an area.
type sequencePainter struct {
	*Canvas
	*Sequence
	centre   Point
	pitch    float64 // from stop to stop
	radius   float64
	textSize float64
}

// Draw draws the sequence across an area. Where the stops are too close to tell apart it skips
// some, but never the middle or the ends of the marked segment.
func (s *Sequence) Draw(c *Canvas, area scene.Rect) {
	const (
		leastPitch = 4 // on the screen
		lineHeight = 30
	)
	if s.Working != nil {
		under := area
		area.Max.Y -= lineHeight * c.PanelUnit(area) * float64(len(s.Working.Lines))
		under.Min.Y = area.Max.Y
		s.Working.Draw(c, under)
	}
	p := s.fit(c, area)
	p.drawCaptions(area)
	p.drawHalo(s.Folds[0], s.From)
	p.drawHalo(s.Folds[1], s.To)
	every := int(math.Ceil(leastPitch / p.pitch))
	last := len(s.Stops) - 1
	for i := range s.Stops {
		if i%every != 0 && i != s.Middle && i != s.From && i != s.To {
			continue
		}
		if i < last {
			p.drawGap(i, min(i+every, last))
		}
		p.drawStop(i)
	}
}

func (s *Sequence) fit(c *Canvas, area scene.Rect) sequencePainter {
	const (
		widestPitch    = 104
		margins        = 56 // of both sides together
		radiusPerPitch = 0.3
		clearance      = 0.5 // between two texts, in ems
	)
	unit := c.PanelUnit(area)
	pitch := math.Min(widestPitch*unit, (area.Size().X-margins*unit)/float64(len(s.Stops)-1))
	ems := 1.0
	for i := 0; i < len(s.Stops) && pitch >= leastSequenceText; i++ {
		ems = math.Max(ems, Width(s.Stops[i].Text, 1, bold))
		if i < len(s.Gaps) {
			ems = math.Max(ems, Width(s.Gaps[i], 1, bold))
		}
	}
	return sequencePainter{
		Canvas:   c,
		Sequence: s,
		centre:   area.Centre(),
		pitch:    pitch,
		radius:   math.Min(sequenceRadius*unit, pitch*radiusPerPitch),
		textSize: math.Min(LegibleSize*unit, pitch/(ems+clearance)),
	}
}

// drawCaptions names the gaps above the row, and its two sides under it.
func (p *sequencePainter) drawCaptions(area scene.Rect) {
	const (
		distance = 59 // from the row
		sideGap  = 8
	)
	unit := p.PanelUnit(area)
	em := LegibleSize * unit
	if p.Gaps != nil && p.textSize >= leastSequenceText {
		above := p.centre.Sub(XY(0, distance*unit))
		p.Text(scene.Key{Role: "gaps caption"}, CellLayer, above, "gaps", em, p.Theme.Muted).Delay = sequenceDelay
	}
	reach := func(side int) float64 { return Width(p.Sides[side], em, bold)/2 + sideGap*unit }
	middle := p.at(float64(p.Middle)).X
	middle = math.Max(area.Min.X+2*reach(0), math.Min(middle, area.Max.X-2*reach(1)))
	for side, stop := range []int{0, len(p.Stops) - 1} {
		x := p.at(float64(stop+p.Middle) / 2).X
		if side == 0 {
			x = math.Max(area.Min.X+reach(side), math.Min(x, middle-reach(side)))
		} else {
			x = math.Min(area.Max.X-reach(side), math.Max(x, middle+reach(side)))
		}
		at := XY(x, p.centre.Y+distance*unit)
		colour := p.Theme.Colour(p.Tones[side])
		p.Text(scene.Key{Role: "side caption", A: side}, CellLayer, at, p.Sides[side], em, colour).Bold = true
	}
}

func (s *Sequence) isMarked(i int) bool { return s.From < s.To && s.From <= i && i <= s.To }

// at returns the place of a stop, or of a point between two.
func (p *sequencePainter) at(i float64) Point {
	return XY(p.centre.X+(i-float64(len(p.Stops)-1)/2)*p.pitch, p.centre.Y)
}

// drawHalo shades the row from the middle to a stop, in one piece for each edge of the tree's path
// between them. Each piece has the key and the direction that the edge's halo will have in the tree.
func (p *sequencePainter) drawHalo(path []int, end int) {
	width := 2*p.radius + 2*haloMargin*p.Unit
	stopsPerEdge := float64(end-p.Middle) / float64(len(path))
	v := p.Stops[p.Middle].Vertex
	for i, edge := range path {
		from := p.at(float64(p.Middle) + float64(i)*stopsPerEdge)
		to := p.at(float64(p.Middle) + float64(i+1)*stopsPerEdge)
		if first, _ := p.Figure.ends(edge); first != v {
			from, to = to, from
		}
		p.Line(p.Figure.edgeKey(haloRole(Best), edge), BandLayer, from, to, width, p.Theme.Tint(Best, haloTint))
		v = p.Figure.Doc.Across(edge, v)
	}
}

// drawGap draws the line from stop i to the next that is shown, with its text above it.
// Both are keyed by the stop that is further from the middle.
func (p *sequencePainter) drawGap(i, next int) {
	const (
		width    = 4
		textRise = 15
	)
	outer := p.Stops[i].Vertex
	if i >= p.Middle {
		outer = p.Stops[i+1].Vertex
	}
	from, to := p.at(float64(i)), p.at(float64(next))
	key := scene.Key{Role: "gap", A: outer, B: i / max(p.Middle, 1)}
	colour := p.Theme.Colour(p.gapTone(i))
	line := p.Line(key, LinkLayer, from, to, width*p.Unit, colour)
	line.Delay = sequenceDelay
	line.Target = scene.Key{Role: GapRole, A: i}

	if p.Gaps != nil && p.textSize >= leastSequenceText {
		above := from.Add(XY(p.pitch/2, -p.radius-textRise*p.Unit))
		key := scene.Key{Role: "gap text", A: outer}
		text := p.Text(key, CellLayer, above, p.Gaps[i], p.textSize, colour)
		text.Bold = true
		text.Delay = sequenceDelay
	}
}

// gapTone returns the tone of the gap after stop i.
func (s *Sequence) gapTone(i int) Tone {
	switch {
	case s.Lit[i] != Plain:
		return s.Lit[i]
	case s.isMarked(i) && i != s.To:
		return Best
	case i < s.Middle:
		return s.Tones[0]
	default:
		return s.Tones[1]
	}
}

// drawStop draws a vertex with its text below it. If there is room for text, it comes from its disc in the tree.
func (p *sequencePainter) drawStop(i int) {
	const (
		leastRadius = 2    // on the screen
		textDrop    = 1.25 // in ems
	)
	stop := p.Stops[i]
	if p.isMarked(i) && (i == p.From || i == p.To || p.textSize < leastSequenceText) {
		stop.Tone = Best
	}
	area := square(p.at(float64(i)), math.Max(p.radius, leastRadius))
	var arrival Point
	if p.textSize < leastSequenceText {
		stop.Name = ""
	} else {
		if disc, found := p.Frame.Find(scene.Key{Role: VertexRole, A: stop.Vertex}, scene.Box); found {
			arrival = disc.A.Sub(area.Centre())
		}
		below := XY(area.Centre().X, area.Max.Y+p.textSize*textDrop)
		key := scene.Key{Role: "stop text", A: stop.Vertex}
		p.Text(key, CellLayer, below, stop.Text, p.textSize, p.Theme.Ink).Delay = sequenceDelay
	}
	radius := area.Size().Y / 2
	name, size := p.nameInDisc(stop.Name, radius, radius)
	p.Arriving(arrival, 0, func() {
		p.Node(scene.Key{Role: "stop", A: stop.Vertex}, stop.target(), ChipLayer, area, name, size, stop.Tone)
	})
}
