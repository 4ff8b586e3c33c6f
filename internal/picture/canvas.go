package picture

import (
	"image/color"
	"math"
	"sort"

	"heartwood/internal/text/measure"
	"heartwood/scene"
)

// The layers, from the back.
const (
	ringLayer uint8 = iota
	haloLayer
	edgeLayer
	markedEdgeLayer
	labelLayer
	vertexLayer
	markedVertexLayer
	backdropLayer
	// BandLayer is for what lies under the contents of a panel.
	BandLayer
	// LinkLayer is for a panel's lines.
	LinkLayer
	// CellLayer is for a panel's boxes and text.
	CellLayer
	// ChipLayer is for what moves across a panel.
	ChipLayer
)

// The alignments of text: the share of it that lies to the left of its place.
const (
	flushLeft  = 0
	centred    = 0.5
	flushRight = 1
)

// The weights of type, as Width takes them.
const (
	regular = false
	bold    = true
)

// These sizes do not grow with the Unit.
const (
	hairline        = 1
	leastNameSize   = 7 // a name that would be smaller is left off its disc
	leastMarkRadius = 1.5
)

const (
	backdropCorner = 12
	// growthDelay lets the shapes that stay get under way before new ones grow out of them.
	growthDelay = 0.2
)

// A Canvas collects shapes.
type Canvas struct {
	Theme *Theme
	Unit  float64    // the size of text and marks; 1 suits a laptop
	View  scene.Rect // what is outside need not be drawn
	Stage scene.Rect // the area that a figure was fitted to, at whose sides a track is cut off
	Frame scene.Frame
	Pause func() // is called every millisecond or so, unless it is nil

	steps int
	reuse *Reuse // or nil
}

// A Panel is a drawing beside the tree, such as a table.
type Panel interface {
	Draw(c *Canvas, area scene.Rect)
}

// TreeAndPanels divides a sorted frame into what moves with the camera and what does not.
func TreeAndPanels(f scene.Frame) (tree, panels scene.Frame) {
	at := sort.Search(len(f), func(i int) bool { return f[i].Layer >= backdropLayer })
	return f[:at], f[at:]
}

// Width returns how wide text is at a size.
func Width(text string, size float64, bold bool) float64 { return measure.Width(text, bold) * size }

// Add appends a shape. The result is valid until the next is added.
func (c *Canvas) Add(s scene.Shape) *scene.Shape {
	c.step()
	if len(c.Frame) == cap(c.Frame) && len(c.Frame) > stepsPerPause {
		c.grow()
	}
	c.Frame = append(c.Frame, s)
	return &c.Frame[len(c.Frame)-1]
}

// Box adds a filled box.
func (c *Canvas) Box(key scene.Key, layer uint8, area scene.Rect, round float64, fill color.NRGBA) *scene.Shape {
	return c.Add(scene.Shape{
		Key:   key,
		Kind:  scene.Box,
		Layer: layer,
		A:     area.Centre(),
		B:     area.Size().Mul(0.5),
		Round: round,
		Fill:  fill,
	})
}

// Dot adds a filled circle.
func (c *Canvas) Dot(key scene.Key, layer uint8, at Point, radius float64, fill color.NRGBA) *scene.Shape {
	return c.Add(scene.Shape{
		Key:   key,
		Kind:  scene.Box,
		Layer: layer,
		A:     at,
		B:     XY(radius, radius),
		Round: radius,
		Fill:  fill,
	})
}

// Line adds a straight line.
func (c *Canvas) Line(key scene.Key, layer uint8, from, to Point, width float64, colour color.NRGBA) *scene.Shape {
	return c.Add(scene.Shape{
		Key:    key,
		Kind:   scene.Line,
		Layer:  layer,
		A:      from,
		B:      to,
		Width:  width,
		Stroke: colour,
	})
}

// Text adds centred text.
func (c *Canvas) Text(key scene.Key, layer uint8, at Point, text string, size float64, ink color.NRGBA) *scene.Shape {
	return c.Add(scene.Shape{
		Key:   key,
		Kind:  scene.Text,
		Layer: layer,
		A:     at,
		Text:  text,
		Size:  size,
		Align: centred,
		Fill:  ink,
	})
}

// outline gives a box a border.
func outline(box *scene.Shape, width float64, colour color.NRGBA) {
	box.Width = width
	box.Stroke = colour
}

// Card adds the backdrop of a panel, like the page's own cards.
func (c *Canvas) Card(role string, area scene.Rect) {
	card := c.backdrop(role, area, c.Theme.Card)
	outline(card, hairline, c.Theme.Rule)
}

// Blank covers an area with paper, so that a tree that is moved under it does not show.
func (c *Canvas) Blank(role string, area scene.Rect) { c.backdrop(role, area, c.Theme.Paper) }

// backdrop adds a box that hides the tree from the eye and, being a target, from the pointer.
func (c *Canvas) backdrop(role string, area scene.Rect, fill color.NRGBA) *scene.Shape {
	box := c.Box(scene.Key{Role: role}, backdropLayer, area, backdropCorner*c.Unit, fill)
	box.Target = box.Key
	return box
}

// window shades the range of lengths that a table or a plot is about.
func (c *Canvas) window(area scene.Rect) *scene.Shape {
	const (
		corner = 7
		tint   = 0.11
	)
	return c.Box(scene.Key{Role: windowRole}, BandLayer, area, corner*c.Unit, c.Theme.Tint(Best, tint))
}

// Arriving has everything that draw adds arrive together, late and from afar.
func (c *Canvas) Arriving(from Point, delay float64, draw func()) {
	first := len(c.Frame)
	draw()
	for i := first; i < len(c.Frame); i++ {
		c.Frame[i].Arrival = from
		c.Frame[i].Delay = delay
	}
}

// Node adds a vertex's disc or pill with its name. The keys of its parts are made from key.
func (c *Canvas) Node(key, target scene.Key, layer uint8, area scene.Rect, name string, size float64, tone Tone) {
	const (
		// The border is as heavy as the type, unless it would then fill a small disc.
		bordersPerSize    = 7.5
		bordersPerRadius  = 2.5
		ringGap           = 2.6 // in borders
		dashWeight        = 0.8 // in borders
		dashesPerRadius   = 4
		leastDashedRadius = 5
	)
	style := c.Theme.style(tone)
	centre := area.Centre()
	half := area.Size().Mul(0.5)
	border := math.Min(size/bordersPerSize, half.Y/bordersPerRadius)

	if tone == Root {
		gap := ringGap * border
		outer := half.Add(XY(gap, gap))
		ring := c.Box(partKey(key, "ring"), layer, scene.Around(centre, outer), outer.Y, c.Theme.Paper)
		outline(ring, border, style.border)
	}

	disc := c.Box(key, layer, area, half.Y, style.fill)
	outline(disc, border, style.border)
	disc.Target = target

	// A box cannot be dashed, so a round one gets a dashed ellipse and any other a grey border.
	if tone == Removed && math.Abs(half.X-half.Y) < hairline && half.Y > leastDashedRadius {
		c.Add(scene.Shape{
			Key:    partKey(key, "dashes"),
			Kind:   scene.Ellipse,
			Layer:  layer,
			A:      centre,
			B:      half.Sub(XY(border/2, border/2)),
			Width:  border * dashWeight,
			Dash:   half.Y / dashesPerRadius,
			Stroke: c.Theme.Edge,
		})
	} else if tone == Removed {
		disc.Stroke = c.Theme.Edge
	}

	if name != "" {
		c.Text(partKey(key, namePart), layer, centre, name, size, style.text).Bold = true
	}
}
