package layout

import "math"

// A coiled drawing is harder to read, so it is taken only for a deep tree that it makes much smaller.
const (
	coilAboveRings  = 5
	coilAboveHeight = 6
	coilBelowShare  = 0.8 // of the height without coils
)

const (
	screenAspect = 2    // the width of the screen that a drawing should suit, over its height
	leastMoment  = 1e-6 // below this a drawing is round, and its principal axis would be a matter of rounding
)

// A Drawing is a radial layout. The unit is the least length of an edge.
type Drawing struct {
	At    []Point   // by vertex; the root is at the origin
	Rings []float64 // the radius of each depth from 1
}

// Radial puts each depth on a ring about the root, in O(n) time. The drawing lies with its longer
// side along the x axis, and long chains are coiled where that makes it much smaller.
//
// No edges cross. Each ring keeps the order of the one inside it, and no edge turns so far that it
// would dip into that ring; so two edges between the same rings would have to cross an even number
// of times, which straight lines cannot.
func Radial(parent []int) Drawing {
	if len(parent) == 0 {
		return Drawing{}
	}
	t := newLevels(parent)
	straight := t.draw(false)
	height := screenHeight(straight.At)
	if len(straight.Rings) > coilAboveRings && height > coilAboveHeight && t.hasChains() {
		if coiled := t.draw(true); screenHeight(coiled.At) < coilBelowShare*height {
			return coiled
		}
	}
	return straight
}

// draw places the rings from the inside out, and lays the result flat.
func (t *levels) draw(coil bool) Drawing {
	d := Drawing{At: make([]Point, len(t.vertex))}
	r := newRing(t)
	twist := 0.0 // how far the coils so far have turned everything outside them
	for depth := 1; depth <= t.deepest(); depth++ {
		r.moveTo(depth)
		if coil && t.continuesChains(depth) {
			twist += r.coil(t.starts[depth-1])
		} else {
			r.spread()
		}
		for v := r.from; v < r.to; v++ {
			d.At[t.vertex[v]] = Polar(r.outer, r.angle[v]+twist)
		}
		d.Rings = append(d.Rings, r.outer)
	}
	layFlat(d.At)
	return d
}

// layFlat turns points about the origin so that their principal axis is level.
func layFlat(points []Point) {
	by := levellingTurn(points)
	for i, p := range points {
		points[i] = p.Turn(by)
	}
}

// levellingTurn returns the unit vector by which layFlat turns.
func levellingTurn(points []Point) Point {
	if len(points) == 2 {
		return Point{X: -1} // so that a lone edge reads from left to right
	}
	var mean Point
	for _, p := range points {
		mean = mean.Add(p.Mul(1 / float64(len(points))))
	}
	// Squaring a point as a complex number doubles its angle, so that opposite points add up and do not cancel.
	var moment Point
	for _, p := range points {
		p = p.Sub(mean)
		moment = moment.Add(p.Turn(p))
	}
	if moment.Length() > leastMoment {
		return Polar(1, -moment.Angle()/2)
	}
	return Point{X: 1}
}

// screenHeight returns the height of the smallest wide screen that holds the points and the origin.
func screenHeight(points []Point) float64 {
	var least, most Point
	for _, p := range points {
		least = Point{math.Min(least.X, p.X), math.Min(least.Y, p.Y)}
		most = Point{math.Max(most.X, p.X), math.Max(most.Y, p.Y)}
	}
	size := most.Sub(least)
	return math.Max(size.X/screenAspect, size.Y)
}
