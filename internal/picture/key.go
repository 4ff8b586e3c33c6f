package picture

import (
	"cmp"
	"math"
	"slices"

	"heartwood/internal/text/words"
	"heartwood/scene"
)

// The key stands in the stage's top left corner, which a round drawing leaves free.
const (
	keyTextSize   = 13
	keyLineHeight = 17
	keySampleSize = 22 // the width of a line in the legend
	keyPadding    = 6
)

// A keyPainter writes the key's parts one under the other.
type keyPainter struct {
	*treePainter
	next  Point // the left end of the middle of the next line
	right float64
}

// Key adds what a figure needs on the stage to be read: its scale, and the legend of its weights.
// The figure must have been drawn through the same camera.
func (c *Canvas) Key(f *Figure, m Marks, camera scene.Camera, stage scene.Rect) {
	p := &treePainter{Canvas: c, Figure: f, marks: m, camera: camera, scale: f.lineScale}
	if f.look != nil {
		f.look.drawScale(p, stage)
	} else {
		p.drawKey(stage, nil)
	}
}

// A ruler says how long one unit of a figure is in the world.
type ruler struct {
	perUnit float64
	title   string
	write   func(length float64) string
}

// drawKey draws the legend, if weights are shaded, under a scale bar, unless the ruler is nil.
func (p *treePainter) drawKey(stage scene.Rect, r *ruler) {
	const backing = 225 // of 255, so that a tree under the key is hinted at
	corner := stage.Min.Add(XY(keyPadding, keyPadding+keyLineHeight/2.0).Mul(p.Unit))
	k := &keyPainter{treePainter: p, next: corner, right: corner.X}
	if r != nil {
		k.scaleBar(r)
	}
	if p.marks.Weighed && (p.lettered == nil || !p.lettered.fits()) {
		k.legends()
	}
	if k.next == corner {
		return
	}
	paper := p.Theme.Paper
	paper.A = backing
	area := scene.Rect{Min: stage.Min, Max: XY(k.right+keyPadding*p.Unit, k.next.Y-keyLineHeight*p.Unit/2)}
	p.Box(scene.Key{Role: "key"}, BandLayer, area, keyPadding*p.Unit, paper)
}

// write adds a line of text, after some room for a sample.
func (k *keyPainter) write(key scene.Key, text string, indent float64, isBold bool) {
	at := k.next.Add(XY(indent, 0))
	shape := k.Text(key, CellLayer, at, text, keyTextSize*k.Unit, k.Theme.Ink)
	shape.Align = flushLeft
	shape.Bold = isBold
	k.right = math.Max(k.right, at.X+Width(text, shape.Size, isBold))
	k.next.Y += keyLineHeight * k.Unit
}

func (k *keyPainter) endPart() { k.next.Y += keyPadding * k.Unit }

func (k *keyPainter) scaleBar(r *ruler) {
	const (
		longestBar = 90
		barWidth   = 1.5
		tick       = 4
	)
	perPixel := r.perUnit / k.camera.Scale.X
	length := roundStep(longestBar * k.Unit * perPixel)
	if r.title != "" {
		k.write(scene.Key{Role: "scale title"}, r.title, 0, bold)
	}
	from := k.next
	to := from.Add(XY(length/perPixel, 0))
	k.Line(scene.Key{Role: "scale bar"}, CellLayer, from, to, barWidth*k.Unit, k.Theme.Ink)
	half := XY(0, tick*k.Unit)
	for i, end := range []Point{from, to} {
		key := scene.Key{Role: "scale tick", A: i}
		k.Line(key, CellLayer, end.Sub(half), end.Add(half), barWidth*k.Unit, k.Theme.Ink)
	}
	k.write(scene.Key{Role: "scale length"}, r.write(length), to.X-from.X+keyPadding*k.Unit, regular)
	k.endPart()
}

// roundStep returns the greatest of 1, 2, 5, 10, 20 and so on, and of their tenths, that is not above a number.
func roundStep(most float64) float64 {
	power := math.Pow(10, math.Floor(math.Log10(most)))
	for _, factor := range []float64{5, 2} {
		if factor*power <= most {
			return factor * power
		}
	}
	return power
}

func (f *Figure) lengthTitle() string {
	return words.Shorten(cmp.Or(f.Doc.Units.Length, "length"), longestName)
}

func writePlain(length float64) string { return words.Typeset(length, labelDigits) }

func (k *keyPainter) legends() {
	s := k.shadings()
	half := XY(keySampleSize*k.Unit/2, 0)
	if s.edges.tellsApart() {
		title := cmp.Or(k.Doc.Units.Weight, "weight")
		k.legend("edges", title, s.edges, func(key scene.Key, at Point, strength float64) {
			k.Line(key, CellLayer, at.Sub(half), at.Add(half), k.shadedWidth(strength), k.Theme.shade(strength))
		})
	}
	if len(s.vertices.starts) > 0 {
		title := cmp.Or(k.Doc.Units.VertexWeight, "vertex weight")
		k.legend("vertices", title, s.vertices, func(key scene.Key, at Point, strength float64) {
			k.Dot(key, CellLayer, at, k.shadedRadius(strength), k.Theme.shade(strength))
		})
	}
}

// legend lists the classes of a shading, the heaviest first.
func (k *keyPainter) legend(of, title string, s *shading, sample func(key scene.Key, at Point, strength float64)) {
	k.write(scene.Key{Role: "legend of " + of}, words.Shorten(title, longestName), 0, bold)
	for class, start := range slices.Backward(s.starts) {
		key := scene.Key{Role: "class of " + of, A: class}
		sample(key, k.next.Add(XY(keySampleSize*k.Unit/2, 0)), s.strength(start))
		k.write(partKey(key, textPart), s.describe(class), (keySampleSize+keyPadding)*k.Unit, regular)
	}
	k.endPart()
}
