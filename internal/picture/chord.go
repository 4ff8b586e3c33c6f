package picture

import (
	"image/color"
	"math"
	"slices"

	"heartwood/internal/model/document"
	"heartwood/scene"
)

// A network is laid out as its spanning forest. Its other edges, the chords, are arcs.

// spanning returns a figure without places, whose vertices know only the edges of the forest.
func spanning(d *document.Document) *Figure {
	f := &Figure{Doc: d, incident: d.Incident()}
	if chords := d.Chords(); slices.Contains(chords, true) {
		f.chords = chords
		for v, edges := range f.incident {
			f.incident[v] = slices.DeleteFunc(edges, func(edge int) bool { return chords[edge] })
		}
	}
	return f
}

// Bow returns the bow of an arc along a line, to the side on which a direction lies.
func Bow(along, outward Point) Point {
	return XY(-along.Y, along.X).Mul(math.Copysign(0.24, along.Cross(outward)+1e-6))
}

// A course is the way of an edge on the screen.
type course struct{ from, to, bow Point }

// courseOf bows a chord away from the centre. Between two pinned vertices it is straight, as on a map.
func (f *Figure) courseOf(edge int, camera scene.Camera) course {
	a, b := f.ends(edge)
	c := course{from: camera.Show(f.At[a]), to: camera.Show(f.At[b])}
	if f.chords != nil && f.chords[edge] && (f.Doc.Vertices[a].Pin == nil || f.Doc.Vertices[b].Pin == nil) {
		c.bow = Bow(c.to.Sub(c.from), c.at(0.5).Sub(camera.Show(f.Bounds.Centre())))
	}
	return c
}

func (c course) at(share float64) Point {
	return c.from.Toward(c.to, share).Add(c.bow.Mul(3 * share * (1 - share)))
}

// stroke adds a line along an edge.
func (p *pen) stroke(role string, edge int, layer uint8, width float64, colour color.NRGBA) *scene.Shape {
	c := p.courseOf(edge, p.camera)
	line := p.Line(p.edgeKey(role, edge), layer, c.from, c.to, width, colour)
	if c.bow != (Point{}) {
		line.Kind, line.Bend, line.Bow = scene.Curve, c.to.Sub(c.from).Mul(1.0/3), c.bow
	}
	return line
}
