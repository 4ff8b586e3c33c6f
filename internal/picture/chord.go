package picture

import (
	"math"
	"slices"

	"heartwood/internal/model/document"
	"heartwood/scene"
)

// A network is laid out as its spanning forest. Its other edges, the chords, are arcs.

// spanningForest returns a figure without places, whose vertices know only the edges of the forest.
func spanningForest(d *document.Document, pause func()) *Figure {
	f := &Figure{Doc: d, pause: pause}
	if chords := d.Chords(); slices.Contains(chords, true) {
		f.chords = chords
	}
	f.findIncidence()
	return f
}

// Bow returns the bow of an arc along a line, to the side on which a direction lies.
func Bow(along, outward Point) Point {
	const (
		depth = 0.24 // as a share of the line's length
		bias  = 1e-6 // so that rounding does not choose the side when the direction lies along the line
	)
	return XY(-along.Y, along.X).Mul(math.Copysign(depth, along.Cross(outward)+bias))
}

// A route is the way of an edge on the screen: a cubic Bézier curve whose inner control points
// stand at the thirds of a straight line, moved aside by the bow.
type route struct{ from, to, bow Point }

// bulge is the share of its bow by which the middle of a route leaves the straight line.
const bulge = 0.75

// routeOf bows a chord away from the centre. Between two pinned vertices it is straight, as on a map.
func (f *Figure) routeOf(edge int, camera scene.Camera) route {
	a, b := f.ends(edge)
	r := route{from: camera.Show(f.At[a]), to: camera.Show(f.At[b])}
	isChord := f.chords != nil && f.chords[edge]
	if tree, isPhylogram := f.look.(*phylogram); isPhylogram && !isChord {
		return tree.route(f, a, b, camera)
	}
	_, isMap := f.look.(*places)
	if isChord && !isMap && (!f.isPinned(a) || !f.isPinned(b)) {
		outward := r.at(0.5).Sub(camera.Show(f.Bounds.Centre()))
		r.bow = Bow(r.to.Sub(r.from), outward)
	}
	return r
}

// at returns the point that is a share of the way along.
func (r route) at(share float64) Point {
	return r.from.Toward(r.to, share).Add(r.bow.Mul(3 * share * (1 - share)))
}

// bend turns a straight line between the route's ends into the route.
func (r route) bend(line *scene.Shape) {
	line.Kind = scene.Curve
	line.Bend = r.to.Sub(r.from).Mul(1.0 / 3)
	line.Bow = r.bow
}

// Middle returns where the middle of an edge is on the screen.
func (f *Figure) Middle(edge int, camera scene.Camera) Point { return f.routeOf(edge, camera).at(0.5) }
