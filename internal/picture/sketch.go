package picture

import (
	"math"

	"heartwood/scene"
)

// SketchRole is the role of a sketch's targets. Their A is the ID of a stroke, a note or the band.
const SketchRole = "sketch"

// A Sketch makes a plot of a figure whose vertices stand at their values. It adds the axes, and the lines
// and notes of a construction. All its places are in the figure's plane.
type Sketch struct {
	Area           scene.Rect // that the values span
	Caption        string     // says what the axes are
	XTicks, YTicks []Tick
	Band           *Band // or nil
	Strokes        []Stroke
	Notes          []SketchNote
	Markers        []SketchNote // from left to right, in a lane under their points
	Vertices       []Point      // in a row from left to right; notes keep clear of them and of the line through them
}

// A Band is a shaded range of x, with its label above it.
type Band struct {
	ID       int
	From, To float64
	Label    string
}

// A Stroke is a line through some points.
type Stroke struct {
	ID     int // follows it from sketch to sketch
	Points []Point
	Tone   Tone
	Dashed bool
	Label  string // stands on its longest piece; it may be empty
}

// A SketchNote stands beside a point, wherever there is room. One with a tone is a filled pill.
type SketchNote struct {
	ID   int
	At   Point
	Text string
	Tone Tone
}

// Bounds returns the room that the sketch needs, as a figure's bounds.
func (s *Sketch) Bounds() scene.Rect {
	const above, below = 0.42, 0.68
	return scene.Rect{Min: s.Area.Min.Sub(XY(0, above)), Max: s.Area.Max.Add(XY(0, below))}
}

const (
	sketchReach    = 24 // from a vertex's middle to what is clear of its disc
	noteHalfHeight = 11
	notePadding    = 6
	laneHeight     = 26
)

// A sketchPainter draws a sketch through a camera.
type sketchPainter struct {
	*Canvas
	*Sketch
	camera scene.Camera
	unit   float64
	frame  scene.Rect   // on the screen: the area, with room for the discs and their notes
	taken  []scene.Rect // the discs, and the texts so far
	lines  []segment
}

// DrawOver draws the sketch.
func (s *Sketch) DrawOver(c *Canvas, camera scene.Camera) {
	const headroom = 46
	p := &sketchPainter{Canvas: c, Sketch: s, camera: camera, unit: c.PanelUnit(c.View)}
	p.frame = scene.Rect{Min: camera.Show(s.Area.Min), Max: camera.Show(s.Area.Max)}
	p.frame = p.frame.Inset(-sketchReach*p.unit, -sketchReach*p.unit)
	p.frame.Min.Y -= (headroom - sketchReach) * p.unit
	p.frame.Max.Y += laneHeight * p.unit

	p.reserveVertices()
	p.drawBand()
	p.drawAxes()
	p.drawMarkers()
	for _, stroke := range s.Strokes {
		p.drawStroke(stroke)
	}
	for _, stroke := range s.Strokes {
		p.drawStrokeLabel(stroke)
	}
	for _, note := range s.Notes {
		p.drawNote(note)
	}
}

func (p *sketchPainter) reserveVertices() {
	const radius = 19
	for i, vertex := range p.Vertices {
		at := p.camera.Show(vertex)
		p.taken = append(p.taken, square(at, radius*p.Unit))
		if i > 0 {
			p.lines = append(p.lines, segment{from: p.camera.Show(p.Vertices[i-1]), to: at})
		}
	}
}

func (p *sketchPainter) screenX(x float64) float64 { return p.camera.Show(XY(x, 0)).X }

func (p *sketchPainter) drawBand() {
	const (
		margin = 9 // so that a vertex on the border is seen to be inside
		corner = 7
		tint   = 0.13
	)
	if p.Band == nil {
		return
	}
	shade := scene.Rect{
		Min: XY(p.screenX(p.Band.From)-margin*p.unit, p.frame.Min.Y),
		Max: XY(p.screenX(p.Band.To)+margin*p.unit, p.frame.Max.Y),
	}
	p.Box(scene.Key{Role: "sketch band"}, ringLayer, shade, corner*p.unit, p.Theme.Tint(Pointed, tint))
	half := p.halfSize(p.Band.Label)
	at := XY(math.Max(shade.Centre().X, p.frame.Min.X+half.X), shade.Min.Y-half.Y)
	p.pill(scene.Key{Role: "band label"}, p.Band.ID, scene.Around(at, half), p.Band.Label, Pointed)
}

// drawAxes leaves out a tick whose text would run into the one before.
func (p *sketchPainter) drawAxes() {
	const (
		tickDrop    = 13
		captionDrop = 35
		tickGap     = 3
	)
	em := LegibleSize * p.unit
	foot := p.frame.Max.Y
	free := math.Inf(-1)
	for i, tick := range p.XTicks {
		x := p.screenX(tick.At)
		p.Line(scene.Key{Role: "x rule", A: i}, haloLayer, XY(x, p.frame.Min.Y), XY(x, foot), hairline, p.Theme.Rule)
		half := Width(tick.Text, em, regular)/2 + tickGap*p.unit
		if x-half > free {
			at := XY(x, foot+tickDrop*p.unit)
			p.Text(scene.Key{Role: "x mark", A: i}, labelLayer, at, tick.Text, em, p.Theme.Muted)
			free = x + half
		}
	}
	for i, tick := range p.YTicks {
		left := XY(p.frame.Min.X, p.camera.Show(XY(0, tick.At)).Y)
		p.Line(scene.Key{Role: "y rule", A: i}, haloLayer, left, XY(p.frame.Max.X, left.Y), hairline, p.Theme.Rule)
		above := left.Sub(XY(0, noteHalfHeight*p.unit))
		p.Text(scene.Key{Role: "y mark", A: i}, labelLayer, above, tick.Text, em, p.Theme.Muted).Align = flushLeft
	}
	p.Line(scene.Key{Role: "x axis"}, haloLayer, XY(p.frame.Min.X, foot), p.frame.Max, hairline, p.Theme.Edge)
	below := XY(p.frame.Centre().X, foot+captionDrop*p.unit)
	p.Text(scene.Key{Role: "sketch caption"}, labelLayer, below, p.Caption, em, p.Theme.Muted)
}

// drawMarkers moves a marker to the right if it would run into the one before.
func (p *sketchPainter) drawMarkers() {
	const width, tint = 2, 0.4
	free := p.View.Min.X
	for _, marker := range p.Markers {
		point := p.camera.Show(marker.At)
		half := p.halfSize(marker.Text)
		at := XY(point.X, p.frame.Max.Y-laneHeight*p.unit/2)
		if p.View.Holds(point) {
			at.X = math.Max(at.X, free+half.X)
		}
		free = at.X + half.X + hairline
		key := scene.Key{Role: "marker", A: marker.ID}
		p.Line(partKey(key, "stem"), edgeLayer, at, point, width*p.unit, p.Theme.Tint(marker.Tone, tint))
		p.pill(key, marker.ID, scene.Around(at, half), marker.Text, marker.Tone)
	}
}

func (p *sketchPainter) drawStroke(stroke Stroke) {
	const (
		solidWidth  = 4.4
		dashedWidth = 2.4
		dashLength  = 7
	)
	for i := 1; i < len(stroke.Points); i++ {
		piece := p.piece(stroke, i)
		key := scene.Key{Role: "stroke", A: stroke.ID, B: i}
		line := p.Line(key, markedEdgeLayer, piece.from, piece.to, solidWidth*p.unit, p.Theme.Colour(stroke.Tone))
		line.Target = scene.Key{Role: SketchRole, A: stroke.ID}
		line.Grows = true
		if stroke.Dashed {
			line.Width = dashedWidth * p.unit
			line.Dash = dashLength * p.unit
		}
		p.lines = append(p.lines, piece)
	}
}

// piece returns the part of a stroke that ends at point i, on the screen.
func (p *sketchPainter) piece(stroke Stroke, i int) segment {
	return segment{from: p.camera.Show(stroke.Points[i-1]), to: p.camera.Show(stroke.Points[i])}
}
