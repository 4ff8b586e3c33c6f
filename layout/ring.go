package layout

import (
	"math"
	"slices"
)

// Distances are in the drawing's unit, which is the least length of an edge.
const (
	spacing  = 0.62 // the arc wanted between neighbours on a ring
	fanOut   = 0.5  // the arc that each further leaf lets a vertex's children spread to either side
	steepest = 0.85 // of the angle at which an edge would graze the ring that it leaves

	// Two rings are at most baseGap + extraGap/n apart: a small tree can afford room for all its vertices.
	baseGap  = 1.5
	extraGap = 600

	// crowding is the share of the widest possible spacing that a ring without room for all takes. Using all the room
	// there is would drag every vertex far from its parent.
	crowding = 0.6
	// tightestPower is the power of two, times the wanted spacing, at which any ring is taken to have room.
	tightestPower = -40

	coilPitch = 1.5 // the room between the arms of a spiral
	// leastCoilGrowth is the least by which a coil raises the square of the radius. At 1, as in the spiral of
	// Theodorus, its edges would graze the ring that they leave.
	leastCoilGrowth = 1.1

	halvings = 12 // the steps of a bisection
)

// A ring is the depth that is being placed. Where its methods take apart, that is the least angle between neighbours.
type ring struct {
	*levels
	from, to     int       // its vertices are those from from to to − 1
	inner, outer float64   // the radius of the ring before, and its own
	reach        float64   // how far an edge may turn about the root
	widestGap    float64   // between two rings
	angle        []float64 // by vertex, from 0 to 2π, for this ring and those inside it
	pools        []pool    // memory that place reuses
}

// newRing returns the ring of the root, which has no radius.
func newRing(t *levels) ring {
	n := len(t.vertex)
	return ring{levels: t, angle: make([]float64, n), widestGap: baseGap + extraGap/float64(n)}
}

// moveTo goes on to the next depth, for which either coil or spread must then set the radius and the angles.
func (r *ring) moveTo(depth int) {
	r.from, r.to = r.starts[depth], r.starts[depth+1]
	r.inner = r.outer
}

// coil continues chains sideways, as in the spiral of Theodorus, and returns how far they turn. The vertices keep their
// parents' angles, to which the caller adds the turn. The ring before this one starts at the vertex innerFrom.
func (r *ring) coil(innerFrom int) float64 {
	narrowest := r.angle[innerFrom] + 2*math.Pi - r.angle[r.from-1] // the least angle between two chains
	for v := innerFrom + 1; v < r.from; v++ {
		narrowest = lesser(narrowest, r.angle[v]-r.angle[v-1])
	}
	for v := r.from; v < r.to; v++ {
		r.angle[v] = r.angle[r.parent[v]]
	}

	// If each edge raises the square of the radius by growth, a chain moves outward by about growth/2 for each radian.
	// It must have gained coilPitch by the time it passes the angle of the next chain.
	growth := greater(leastCoilGrowth, 2*coilPitch/narrowest)
	r.outer = lesser(r.inner+1, math.Sqrt(r.inner*r.inner+growth))

	// The turn makes each edge one unit long. By the law of cosines, 1 = gap² + 4 inner outer sin²(turn/2).
	gap := r.outer - r.inner
	sineSquared := greater(0, 1-gap*gap) / (4 * r.inner * r.outer)
	return 2 * math.Asin(math.Sqrt(sineSquared))
}

// spread takes the nearest radius with room for all, or else crowds the furthest that is allowed.
func (r *ring) spread() {
	near, far := r.inner+1, r.inner+r.widestGap
	switch {
	case r.roomyAt(near):
		r.place(spacing / r.outer)
	case r.roomyAt(far):
		r.roomyAt(bisect(far, near, r.roomyAt))
		r.place(spacing / r.outer)
	default:
		apart := r.crowded()
		r.pack(apart)
		r.place(apart)
	}
}

// roomyAt gives the ring a radius, and reports whether all its vertices then have the spacing that is wanted.
func (r *ring) roomyAt(radius float64) bool {
	r.outer = radius
	r.reach = 2 * math.Pi
	if r.inner > 0 {
		r.reach = steepest * math.Acos(r.inner/r.outer)
	}
	return r.pack(spacing / radius)
}

// crowded returns the angle between neighbours on a ring that has no room for all. The widest that fits may be tiny, so
// it is the exponent that is bisected.
func (r *ring) crowded() float64 {
	wanted := lesser(spacing/r.outer, 2*math.Pi/float64(r.to-r.from))
	power := bisect(tightestPower, 0, func(power float64) bool { return r.pack(wanted * math.Exp2(power)) })
	return crowding * wanted * math.Exp2(power)
}

// bisect returns a number between good and bad that is close to where holds stops being true, on the side of good.
func bisect(good, bad float64, holds func(float64) bool) float64 {
	for range halvings {
		if middle := (good + bad) / 2; holds(middle) {
			good = middle
		} else {
			bad = middle
		}
	}
	return good
}

// pack pushes the vertices as far anticlockwise as they can go, and reports whether they all fit. If so, it leaves in
// angle the least that each can take.
func (r *ring) pack(apart float64) bool {
	r.visited(r.to - r.from)
	reach, angle := r.reach, r.angle
	least := angle[r.from:r.to]
	next := apart / 2
	for i, p := range r.parent[r.from:r.to] {
		parentAngle := angle[p]
		if next < parentAngle-reach {
			next = parentAngle - reach
		}
		if next > parentAngle+reach {
			return false
		}
		least[i] = next
		next += apart
	}
	return next <= 2*math.Pi+apart/2
}

// A pool is a run of neighbours that push each other, and so move as one.
type pool struct {
	sum   float64 // of their aims, each less its offset
	count int
	mean  float64
}

// offset returns the room that the vertices before v on its ring take.
func (r *ring) offset(v int, apart float64) float64 { return float64(v-r.from) * apart }

// place brings each vertex as near to its aim as its neighbours allow. It follows a pack with the same apart.
//
// With the offsets taken away, neighbours are far enough apart if their angles never fall. The nearest such angles are
// an isotonic regression, which is found by pooling adjacent violators.
func (r *ring) place(apart float64) {
	pools := r.pools[:0]
	for v := r.from; v < r.to; v++ {
		wanted := r.aim(v) - r.offset(v, apart)
		joined := pool{sum: wanted, count: 1, mean: wanted}
		for last := len(pools) - 1; last >= 0 && pools[last].mean > joined.mean; last-- {
			joined.sum += pools[last].sum
			joined.count += pools[last].count
			joined.mean = joined.sum / float64(joined.count)
			pools = pools[:last]
		}
		pools = append(pools, joined)
	}
	r.pools = pools
	r.visited(r.to - r.from)

	// Going back, hold each vertex between the least angle that pack left and the most that it may have.
	v := r.to
	beforeNext := 2*math.Pi - apart/2
	for _, p := range slices.Backward(pools) {
		for range p.count {
			v--
			wanted := greater(r.angle[v], p.mean+r.offset(v, apart))
			most := lesser(beforeNext, r.angle[r.parent[v]]+r.reach)
			r.angle[v] = lesser(wanted, most)
			beforeNext = r.angle[v] - apart
		}
	}
}

// aim returns the angle that a vertex would take if it had no neighbours. Siblings fan out about the way their parent
// points, and only those with many leaves drift on to their wedge.
func (r *ring) aim(v int) float64 {
	p := r.parent[v]
	if p == root {
		return r.wedge[v]
	}
	if r.leaves[p] == 1 {
		return r.angle[p] // a chain has no fan
	}
	allLeaves := r.leaves[root]
	furtherLeaves := r.leaves[p] - 1 // of the parent, beyond its first

	// The fan is how far v may turn to either side of its parent.
	fanLeaves := lesser(furtherLeaves, r.leaves[v]+float64(r.children[p])-1)
	fan := lesser(r.reach, fanOut*fanLeaves/r.outer)

	// Its place in the fan is that in its parent's wedge, from −1 at the first leaf to 1 at the last.
	side := (r.wedge[v] - r.wedge[p]) / (math.Pi * greater(1, furtherLeaves) / allLeaves)
	aside := side * lesser(fan, math.Pi*furtherLeaves/allLeaves)

	// Of what is left of the fan, a single leaf may use nothing to drift, and a large subtree nearly all.
	if r.leaves[v] == 1 {
		return r.angle[p] + aside
	}
	slack := (fan - math.Abs(aside)) * (1 - 1/math.Sqrt(r.leaves[v]))
	toWedge := r.wedge[v] - r.angle[p] - aside
	drift := greater(-slack, lesser(slack, toWedge))
	return r.angle[p] + aside + drift
}
