package picture

import (
	"math"

	"heartwood/scene"
)

// A Sequence is vertices of a figure laid out in a row. They are seen to come from the tree, and
// its marked segment is seen to return there as the halo of a path.
type Sequence struct {
	Figure   *Figure
	Stops    []Card   // the vertices; each one's Text stands under it
	Gaps     []string // the texts between the stops
	Middle   int      // the stop from which the others run outward, to either side
	From, To int      // the stops at the ends of the marked segment; none if they are equal
	Folds    [2][]int // the edges from the middle to each of those, if the tree does not show them yet
}

const (
	// sequenceDelay holds lines and texts back until the vertices have come from the tree.
	sequenceDelay = 0.6
	// leastSequenceText is the size on the screen below which a sequence goes without text.
	leastSequenceText = 8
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
	const leastPitch = 4 // on the screen
	p := s.fit(c, area)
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
		widestPitch    = 96
		margins        = 44 // of both sides together
		radiusPerPitch = 0.36
		largestText    = 14
		emsPerPitch    = 3.3
	)
	pitch := math.Min(widestPitch*c.Unit, (area.Size().X-margins*c.Unit)/float64(len(s.Stops)-1))
	return sequencePainter{
		Canvas:   c,
		Sequence: s,
		centre:   area.Centre(),
		pitch:    pitch,
		radius:   math.Min(discRadius*c.Unit, pitch*radiusPerPitch),
		textSize: math.Min(largestText*c.Unit, pitch/emsPerPitch),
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
		width     = 4
		textRise  = 12
		textScale = 1.1
	)
	outer := p.Stops[i].Vertex
	if i >= p.Middle {
		outer = p.Stops[i+1].Vertex
	}
	from, to := p.at(float64(i)), p.at(float64(next))
	key := scene.Key{Role: "gap", A: outer, B: i / max(p.Middle, 1)}
	p.Line(key, LinkLayer, from, to, width*p.Unit, p.Theme.Colour(p.gapTone(i))).Delay = sequenceDelay

	if p.textSize >= leastSequenceText {
		above := from.Add(XY(p.pitch/2, -p.radius-textRise*p.Unit))
		key := scene.Key{Role: "gap text", A: outer}
		text := p.Text(key, CellLayer, above, p.Gaps[i], p.textSize*textScale, p.Theme.Ink)
		text.Bold = true
		text.Delay = sequenceDelay
	}
}

// gapTone returns the tone of the gap after stop i. Outside the marked segment it is that of the
// last stop on the same side.
func (s *Sequence) gapTone(i int) Tone {
	switch {
	case s.isMarked(i) && i != s.To:
		return Best
	case i < s.Middle:
		return s.Stops[0].Tone
	default:
		return s.Stops[len(s.Stops)-1].Tone
	}
}

// drawStop draws a vertex with its text below it. If there is room for text, it comes from its disc in the tree.
func (p *sequencePainter) drawStop(i int) {
	const (
		leastRadius = 2   // on the screen
		textDrop    = 1.5 // in ems
		textScale   = 0.92
		nameFit     = 0.62 // a long name shrinks until this share of its width is the radius
	)
	stop := p.Stops[i]
	if p.isMarked(i) && i != p.Middle {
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
		p.Text(key, CellLayer, below, stop.Text, p.textSize*textScale, p.Theme.Muted).Delay = sequenceDelay
	}
	size := area.Size().Y / 2 / math.Max(1, Width(stop.Name, nameFit, bold))
	p.Arriving(arrival, 0, func() {
		p.Node(scene.Key{Role: "stop", A: stop.Vertex}, stop.target(), ChipLayer, area, stop.Name, size, stop.Tone)
	})
}
