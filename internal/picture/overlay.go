package picture

import (
	"math"

	"heartwood/scene"
)

// An Overlay is a drawing in the plane of a figure, which moves with the camera.
type Overlay interface {
	DrawOver(c *Canvas, camera scene.Camera)
}

// LegibleSize is the least size of text that the back row of a hall can read.
const LegibleSize = 16

// A Tag names a part of a figure, in the part's colour.
type Tag struct {
	At     Point // in the figure's plane
	Toward Point // the side of that place on which the tag stands; zero puts it on the place
	Text   string
	Tone   Tone
}

// TagBeyond returns a tag that stands next to a vertex, on the side that is furthest from its edges.
func (f *Figure) TagBeyond(v int, text string, tone Tone) Tag {
	const directions = 16
	tag := Tag{At: f.At[v], Text: text, Tone: tone}
	widest := math.Inf(-1)
	for i := range directions {
		angle := 2*math.Pi*float64(i)/directions - math.Pi/2
		side := XY(math.Cos(angle), math.Sin(angle))
		nearest := -1.0 // the cosine of the angle to the nearest edge
		for _, edge := range f.Incident(v) {
			along := f.At[f.Doc.Across(edge, v)].Sub(f.At[v])
			nearest = math.Max(nearest, side.Dot(along)/math.Max(along.Length(), tiny))
		}
		if -nearest > widest+tiny {
			widest, tag.Toward = -nearest, side
		}
	}
	return tag
}

// DrawOver draws the tag as a pill, clear of a vertex's disc and within the view.
func (t Tag) DrawOver(c *Canvas, camera scene.Camera) {
	const (
		clearance  = 22
		padding    = 7
		halfHeight = 12
		delay      = 0.4
	)
	u := c.PanelUnit(c.View)
	half := XY(Width(t.Text, LegibleSize*u, bold)/2+padding*u, halfHeight*u)
	at := camera.Show(t.At).Add(XY(t.Toward.X*(half.X+clearance*u), t.Toward.Y*(half.Y+clearance*u)))
	if c.View.Holds(camera.Show(t.At)) {
		at.X = math.Max(c.View.Min.X+half.X, math.Min(at.X, c.View.Max.X-half.X))
	}
	key := scene.Key{Role: "tag " + t.Text}
	c.Arriving(Point{}, delay, func() {
		c.Box(key, markedVertexLayer, scene.Around(at, half), half.Y/2, c.Theme.Colour(t.Tone))
		c.Text(partKey(key, textPart), markedVertexLayer, at, t.Text, LegibleSize*u, c.Theme.Card).Bold = true
	})
}

// An Arrow runs beside an edge, on its right, and shows the way that something crosses it.
type Arrow struct {
	ID       int   // tells it from the other arrows of this frame and the next
	From, To Point // the edge's ends, in the figure's plane
	Tone     Tone
	Close    bool    // whether it may keep close to the edge, which then has no label
	Left     bool    // whether it runs on the edge's left instead
	Delay    float64 // before it is drawn out
}

// DrawOver draws the arrow, unless the edge is too short to have one.
func (a Arrow) DrawOver(c *Canvas, camera scene.Camera) {
	const (
		shortest  = 26
		roomyEdge = 80
		margin    = 0.24 // of the edge, at each end
		width     = 3
		barb      = 8
		closeGap  = 10
		// A label is wider than it is high.
		besideLabelX = 46
		besideLabelY = 27
	)
	from, to := camera.Show(a.From), camera.Show(a.To)
	length := to.Sub(from).Length()
	if length < shortest*c.Unit {
		return
	}
	along := to.Sub(from).Mul(1 / length)
	right := XY(-along.Y, along.X)
	gap := math.Hypot(right.X*besideLabelX, right.Y*besideLabelY)
	gap *= math.Min(1, length/(roomyEdge*c.Unit)) // a short edge has a smaller label
	if a.Close {
		gap = closeGap
	}
	if a.Left {
		gap = -gap
	}
	aside := right.Mul(gap * c.Unit)
	tail := from.Toward(to, margin).Add(aside)
	tip := to.Toward(from, margin).Add(aside)

	colour := c.Theme.Colour(a.Tone)
	shaft := c.Line(scene.Key{Role: "arrow", A: a.ID}, labelLayer, tail, tip, width*c.Unit, colour)
	shaft.Grows = true
	shaft.Delay = a.Delay
	for i, side := range []Point{right, right.Mul(-1)} {
		end := tip.Add(side.Mul(0.6).Sub(along).Mul(barb * c.Unit))
		key := scene.Key{Role: "barb", A: a.ID, B: i}
		c.Line(key, labelLayer, tip, end, width*c.Unit, colour).Delay = (1 + a.Delay) / 2
	}
}

// PanelUnit returns the unit for a drawing in an area. On a phone it is smaller, so that as much fits.
func (c *Canvas) PanelUnit(area scene.Rect) float64 {
	const (
		fullWidth  = 500
		leastShare = 0.78
	)
	return math.Min(c.Unit, math.Max(area.Size().X/fullWidth, leastShare*c.Unit))
}
