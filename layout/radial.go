package layout

import (
	"slices"
)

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
func Radial(parent []int) Drawing { return RadialSlowly(parent, nil) }

// RadialSlowly is [Radial] for a thread that has other things to do. It calls pause now and then, unless that is nil.
func RadialSlowly(parent []int, pause func()) Drawing {
	if len(parent) == 0 {
		return Drawing{}
	}
	t := newLevels(parent, pause)
	straight := newSketch(t)
	firstCoil := t.firstChains()
	straight.drawTo(firstCoil-1, withoutCoils)
	var coiled *sketch
	if t.deepest() > coilAboveRings && firstCoil <= t.deepest() {
		coiled = straight.clone() // the two are alike so far
	}
	straight.drawTo(t.deepest(), withoutCoils)
	height := straight.layFlat()
	if coiled != nil && height > coilAboveHeight {
		coiled.drawTo(t.deepest(), withCoils)
		if coiled.layFlat() < coilBelowShare*height {
			return coiled.Drawing
		}
	}
	return straight.Drawing
}

// A sketch is a drawing whose rings are being placed, from the inside out.
type sketch struct {
	Drawing
	ring
	twist float64 // how far the coils so far have turned everything outside them
}

// Whether chains are coiled.
const (
	withCoils    = true
	withoutCoils = false
)

func newSketch(t *levels) *sketch {
	s := &sketch{Drawing: Drawing{At: make([]Point, len(t.vertex))}, ring: newRing(t)}
	s.Rings = slices.Grow(s.Rings, t.deepest())
	return s
}

func (s *sketch) clone() *sketch {
	c := *s
	c.At = make([]Point, 0, len(s.At))
	for points := range slices.Chunk(s.At, visitsPerPause) {
		c.At = append(c.At, points...)
		s.visited(len(points))
	}
	c.angle = slices.Clone(s.angle)
	c.Rings = append(make([]float64, 0, s.deepest()), s.Rings...)
	return &c
}

// drawTo places the further rings up to a depth.
func (s *sketch) drawTo(deepest int, coil bool) {
	for depth := len(s.Rings) + 1; depth <= deepest; depth++ {
		s.moveTo(depth)
		if coil && s.continuesChains(depth) {
			s.twist += s.coil(s.starts[depth-1])
		} else {
			s.spread()
		}
		angles := s.angle[s.from:s.to]
		for i, v := range s.vertex[s.from:s.to] {
			s.At[v] = Polar(s.outer, angles[i]+s.twist)
		}
		s.Rings = append(s.Rings, s.outer)
		s.visited(len(angles))
	}
}

// layFlat turns the points about the origin so that their principal axis is level. It returns the height of the
// smallest wide screen that then holds them and the origin.
func (s *sketch) layFlat() (screenHeight float64) {
	by := levellingTurn(s.At)
	s.visited(len(s.At))
	var least, most Point
	points := s.At
	for i, p := range points {
		p = p.Turn(by)
		points[i] = p
		least = Point{lesser(least.X, p.X), lesser(least.Y, p.Y)}
		most = Point{greater(most.X, p.X), greater(most.Y, p.Y)}
	}
	s.visited(len(s.At))
	size := most.Sub(least)
	return greater(size.X/screenAspect, size.Y)
}

// levellingTurn returns the unit vector by which layFlat turns.
func levellingTurn(points []Point) Point {
	if len(points) == 2 {
		return Point{X: -1} // so that a lone edge reads from left to right
	}
	var mean Point
	share := 1 / float64(len(points))
	for _, p := range points {
		mean = mean.Add(p.Mul(share))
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
