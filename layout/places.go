package layout

import (
	"math"
	"slices"
)

// earthRadius is the mean one, in metres.
const earthRadius = 6_371_009

const radiansPerDegree = math.Pi / 180

// A Projection is the azimuthal equidistant one about a centre. Distances from the centre are true, and within 500 km
// of it all others are to 0.1%. Unlike Mercator's it suits any latitude, and the 180th meridian is nothing special.
// A site's X is its longitude and its Y its latitude, in degrees.
type Projection struct{ Centre Point }

// ProjectionFor returns the projection about the whole degrees nearest to the middle of some sites.
// Another site then seldom moves the map.
func ProjectionFor(sites []Point) Projection {
	var equator Point // the sum of the sites as vectors in space, and its height
	height := 0.0
	for _, site := range sites {
		sin, cos := math.Sincos(site.Y * radiansPerDegree)
		equator = equator.Add(Polar(cos, site.X*radiansPerDegree))
		height += sin
	}
	latitude := math.Atan2(height, equator.Length())
	return Projection{Point{math.Round(equator.Angle() / radiansPerDegree), math.Round(latitude / radiansPerDegree)}}
}

// Project returns the metres east and north of the centre.
func (p Projection) Project(site Point) Point {
	sin0, cos0 := math.Sincos(p.Centre.Y * radiansPerDegree)
	sin, cos := math.Sincos(site.Y * radiansPerDegree)
	around := Polar(cos, (site.X-p.Centre.X)*radiansPerDegree)
	heading := Point{X: around.Y, Y: cos0*sin - sin0*around.X}
	arc := math.Atan2(heading.Length(), sin0*sin+cos0*around.X)
	return Polar(earthRadius*arc, heading.Angle())
}

// Unproject is the inverse of Project.
func (p Projection) Unproject(metres Point) Point {
	sin0, cos0 := math.Sincos(p.Centre.Y * radiansPerDegree)
	sinArc, cosArc := math.Sincos(metres.Length() / earthRadius)
	heading := Polar(sinArc, metres.Angle())
	around := Point{X: cos0*cosArc - sin0*heading.Y, Y: heading.X}
	latitude := math.Atan2(sin0*cosArc+cos0*heading.Y, around.Length())
	longitude := math.Remainder(p.Centre.X*radiansPerDegree+around.Angle(), 2*math.Pi)
	return Point{X: longitude, Y: latitude}.Mul(1 / radiansPerDegree)
}

// Places returns a place for each vertex, in O(n) time: its own where that is known. Of the others, those between
// known ones are spread along the way, and the rest fan out from their parents by a step at a time.
// If no place is known, the root is at its own.
func Places(parent []int, at []Point, known []bool, step float64) []Point {
	return PlacesSlowly(parent, at, known, step, nil)
}

// PlacesSlowly is [Places], and calls pause now and then unless that is nil.
func PlacesSlowly(parent []int, at []Point, known []bool, step float64, pause func()) []Point {
	if !slices.Contains(known, false) {
		return slices.Clone(at)
	}
	pace := pace{pause: pause}

	// From the bottom up, each vertex learns of the nearest known place in each of its branches.
	type pull struct {
		sum             Point
		branches, steps float64
	}
	below := make([]pull, len(parent))
	for v := len(parent) - 1; v >= root; v-- {
		pace.visited(1)
		if known[v] {
			below[v] = pull{sum: at[v], branches: 1}
		}
		if b := below[v]; v != root && b.branches > 0 {
			up := &below[parent[v]]
			up.sum = up.sum.Add(b.sum.Mul(1 / b.branches))
			up.steps += b.steps/b.branches + 1
			up.branches++
		}
	}

	const goldenAngle = 2.399963229728653 // no multiple of it repeats a direction
	places := make([]Point, len(parent))
	for v, b := range below {
		pace.visited(1)
		switch {
		case known[v] || v == root && b.branches == 0:
			places[v] = at[v]
		case b.branches == 0:
			places[v] = places[parent[v]].Add(Polar(step, goldenAngle*float64(v)))
		case v == root:
			places[v] = b.sum.Mul(1 / b.branches).Add(Point{X: -step})
		default:
			places[v] = places[parent[v]].Toward(b.sum.Mul(1/b.branches), 1/(b.steps/b.branches+1))
		}
	}
	return places
}
