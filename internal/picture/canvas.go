package picture

import (
	"image/color"
	"math"
	"sort"

	"heartwood/internal/text/typeset"
	"heartwood/scene"
)

// A Point is a place, or the step from one place to another.
type Point = scene.Point

// XY returns a point.
func XY(x, y float64) Point { return Point{X: x, Y: y} }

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

// TreeAndPanels divides a sorted frame into what moves with the camera and what does not.
func TreeAndPanels(f scene.Frame) (tree, panels scene.Frame) {
	at := sort.Search(len(f), func(i int) bool { return f[i].Layer >= backdropLayer })
	return f[:at], f[at:]
}

// A Canvas collects shapes.
type Canvas struct {
	Theme *Theme
	Unit  float64    // the size of text and marks; 1 suits a laptop
	View  scene.Rect // what is outside need not be drawn
	Frame scene.Frame
}

// A Panel is a drawing beside the tree, such as a table.
type Panel interface {
	Draw(c *Canvas, area scene.Rect)
}

// Add appends a shape. The result is valid until the next is added.
func (c *Canvas) Add(s scene.Shape) *scene.Shape {
	c.Frame = append(c.Frame, s)
	return &c.Frame[len(c.Frame)-1]
}

// Box adds a filled box.
func (c *Canvas) Box(key scene.Key, layer uint8, area scene.Rect, round float64, fill color.NRGBA) *scene.Shape {
	return c.Add(scene.Shape{Key: key, Kind: scene.Box, Layer: layer, A: area.Centre(), B: area.Size().Mul(0.5), Round: round, Fill: fill})
}

// Dot adds a filled circle.
func (c *Canvas) Dot(key scene.Key, layer uint8, at Point, radius float64, fill color.NRGBA) *scene.Shape {
	return c.Add(scene.Shape{Key: key, Kind: scene.Box, Layer: layer, A: at, B: XY(radius, radius), Round: radius, Fill: fill})
}

// Line adds a straight line.
func (c *Canvas) Line(key scene.Key, layer uint8, from, to Point, width float64, colour color.NRGBA) *scene.Shape {
	return c.Add(scene.Shape{Key: key, Kind: scene.Line, Layer: layer, A: from, B: to, Width: width, Stroke: colour})
}

// Text adds centred text.
func (c *Canvas) Text(key scene.Key, layer uint8, at Point, text string, size float64, colour color.NRGBA) *scene.Shape {
	return c.Add(scene.Shape{Key: key, Kind: scene.Text, Layer: layer, A: at, Text: text, Size: size, Align: 0.5, Fill: colour})
}

// Card adds the backdrop of a panel, like the page's own cards.
func (c *Canvas) Card(role string, area scene.Rect) {
	card := c.Box(scene.Key{Role: role}, backdropLayer, area, 12*c.Unit, c.Theme.Card)
	card.Width, card.Stroke, card.Target = 1, c.Theme.Rule, scene.Key{Role: role}
}

// Blank covers an area with paper, so that a tree that is moved under it does not show.
func (c *Canvas) Blank(role string, area scene.Rect) {
	c.Box(scene.Key{Role: role}, backdropLayer, area, 12*c.Unit, c.Theme.Paper).Target = scene.Key{Role: role}
}

// Arriving has everything that draw adds arrive together, late and from afar.
func (c *Canvas) Arriving(from Point, delay float64, draw func()) {
	first := len(c.Frame)
	draw()
	for i := first; i < len(c.Frame); i++ {
		c.Frame[i].Arrival, c.Frame[i].Delay = from, delay
	}
}

// Node adds a vertex's disc or pill with its name. The keys of its parts are made from key.
func (c *Canvas) Node(key, target scene.Key, layer uint8, area scene.Rect, name string, size float64, tone Tone) {
	look, at, half := c.Theme.coat(tone), area.Centre(), area.Size().Mul(0.5)
	rim := math.Min(size/7.5, half.Y/2.5)
	if tone == Root {
		gap := XY(2.6*rim, 2.6*rim)
		ring := c.Box(part(key, "ring"), layer, scene.Around(at, half.Add(gap)), half.Y+gap.Y, c.Theme.Paper)
		ring.Width, ring.Stroke = rim, look.rim
	}
	disc := c.Box(key, layer, area, half.Y, look.fill)
	disc.Width, disc.Stroke, disc.Target = rim, look.rim, target
	if tone == Removed && half.X == half.Y && half.Y > 5 {
		c.Add(scene.Shape{Key: part(key, "dashes"), Kind: scene.Ellipse, Layer: layer, A: at, B: half.Sub(XY(rim/2, rim/2)), Width: rim * 0.8, Dash: half.Y / 4, Stroke: c.Theme.Edge})
	} else if tone == Removed {
		disc.Stroke = c.Theme.Edge
	}
	if name != "" {
		c.Text(part(key, "name"), layer, at, name, size, look.text).Bold = true
	}
}

func part(key scene.Key, name string) scene.Key {
	key.Role += " " + name
	return key
}

// Width returns how wide text is at a size.
func Width(text string, size float64, bold bool) float64 { return typeset.Set(text, bold).Width * size }
