package layout

import (
	"math"
	"slices"
)

const (
	spacing   = 0.62 // the arc wanted between neighbours on a ring
	fanOut    = 0.5  // the arc that each further leaf lets a vertex's children spread to either side
	steepest  = 0.85 // of the angle at which an edge would graze the ring that it leaves
	coilPitch = 1.5  // the room between the arms of a spiral
	halvings  = 12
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
	drawing, size := t.draw(false)
	if len(drawing.Rings) > 5 && size > 6 && t.hasChains() {
		if coiled, smaller := t.draw(true); smaller < 0.8*size {
			return coiled
		}
	}
	return drawing
}

// levels is a tree renumbered ring by ring.
type levels struct {
	vertex, parent []int
	starts         []int // of each ring, and the end of the last
	children       []int
	leaves, wedge  []float64
}

func newLevels(parent []int) *levels {
	n := len(parent)
	eldest, younger := make([]int, n), make([]int, n)
	for v := n - 1; v > 0; v-- {
		younger[v], eldest[parent[v]] = eldest[parent[v]], v
	}
	t := &levels{vertex: make([]int, 1, n), parent: make([]int, 1, n), starts: []int{0}}
	t.children, t.leaves, t.wedge = make([]int, n), make([]float64, n), make([]float64, n)
	for from := 0; from < n; {
		to := len(t.vertex)
		for ; from < to; from++ {
			for child := eldest[t.vertex[from]]; child != 0; child = younger[child] {
				t.vertex, t.parent = append(t.vertex, child), append(t.parent, from)
			}
		}
		t.starts = append(t.starts, to)
	}
	for v := n - 1; v > 0; v-- {
		t.leaves[v] = math.Max(t.leaves[v], 1)
		t.leaves[t.parent[v]] += t.leaves[v]
		t.children[t.parent[v]]++
	}
	// Each leaf has an equal share of the circle, and a vertex aims for the middle of its leaves.
	t.wedge[0] = math.Pi
	for v := 1; v < n; v++ {
		p, half := t.parent[v], math.Pi/t.leaves[0]
		start := t.wedge[p] - half*t.leaves[p]
		if v > 1 && t.parent[v-1] == p {
			start = t.wedge[v-1] + half*t.leaves[v-1]
		}
		t.wedge[v] = start + half*t.leaves[v]
	}
	return t
}

func (t *levels) hasChains() bool {
	for depth := 2; depth+1 < len(t.starts); depth++ {
		if !t.branches(t.starts[depth], t.starts[depth+1]) {
			return true
		}
	}
	return false
}

func (t *levels) branches(from, to int) bool {
	for v := from + 1; v < to; v++ {
		if t.parent[v] == t.parent[v-1] {
			return true
		}
	}
	return false
}

// draw returns a drawing, and the height of the wide screen that it needs.
func (t *levels) draw(coil bool) (Drawing, float64) {
	n := len(t.vertex)
	d := Drawing{At: make([]Point, n)}
	r := ring{levels: t, angle: make([]float64, n), widest: 1.5 + 600/float64(n)}
	twist := 0.0
	for depth := 1; depth+1 < len(t.starts); depth++ {
		r.from, r.to, r.inner = t.starts[depth], t.starts[depth+1], r.outer
		if coil && depth > 1 && !t.branches(r.from, r.to) {
			twist += r.coil(t.starts[depth-1])
		} else {
			r.spread()
		}
		for v := r.from; v < r.to; v++ {
			d.At[t.vertex[v]] = Polar(r.outer, r.angle[v]+twist)
		}
		d.Rings = append(d.Rings, r.outer)
	}
	return d, lieFlat(d.At)
}

// A ring is the depth that is being placed.
type ring struct {
	*levels
	from, to     int
	inner, outer float64
	widest       float64   // the largest gap between two rings
	angle        []float64 // by vertex, from 0 to 2π
	pools        []pool
}

// coil continues chains sideways, as in the spiral of Theodorus, and returns how far they turn.
func (r *ring) coil(innerFrom int) float64 {
	narrowest := r.angle[innerFrom] + 2*math.Pi - r.angle[r.from-1]
	for v := innerFrom + 1; v < r.from; v++ {
		narrowest = math.Min(narrowest, r.angle[v]-r.angle[v-1])
	}
	for v := r.from; v < r.to; v++ {
		r.angle[v] = r.angle[r.parent[v]]
	}
	r.outer = math.Min(r.inner+1, math.Sqrt(r.inner*r.inner+math.Max(1.1, 2*coilPitch/narrowest)))
	gap := r.outer - r.inner
	return 2 * math.Asin(math.Sqrt(math.Max(0, 1-gap*gap)/(4*r.inner*r.outer)))
}

// spread finds the nearest ring with room for all, or else crowds the furthest that is allowed.
func (r *ring) spread() {
	r.outer = r.inner + 1
	apart := spacing / r.outer
	if !r.hasRoom(apart) {
		near, far := r.outer, r.inner+r.widest
		if r.outer = far; r.hasRoom(spacing / far) {
			r.outer = bisect(far, near, func(radius float64) bool { r.outer = radius; return r.hasRoom(spacing / radius) })
			apart = spacing / r.outer
		} else {
			// Using all the room there is would drag every vertex far from its parent.
			tooFar := math.Min(spacing/far, 2*math.Pi/float64(r.to-r.from))
			apart = 0.6 * tooFar * math.Exp2(bisect(-40, 0, func(power float64) bool { return r.hasRoom(tooFar * math.Exp2(power)) }))
		}
	}
	r.place(apart)
}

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

// reach is how far an edge may turn about the root.
func (r *ring) reach() float64 {
	if r.inner == 0 {
		return 2 * math.Pi
	}
	return steepest * math.Acos(r.inner/r.outer)
}

// hasRoom packs the ring anticlockwise, and leaves in angle the least that each vertex can take.
func (r *ring) hasRoom(apart float64) bool {
	reach, next := r.reach(), apart/2
	for v := r.from; v < r.to; v++ {
		from := r.angle[r.parent[v]]
		if next < from-reach {
			next = from - reach
		}
		if next > from+reach {
			return false
		}
		r.angle[v], next = next, next+apart
	}
	return next <= 2*math.Pi+apart/2
}

// A pool is a run of neighbours that push each other, and so move as one.
type pool struct {
	sum   float64
	count int
}

func (p pool) mean() float64 { return p.sum / float64(p.count) }

// place brings each vertex as near to its aim as its neighbours allow, by pooling adjacent violators.
func (r *ring) place(apart float64) {
	r.hasRoom(apart)
	reach := r.reach()
	r.pools = r.pools[:0]
	for v := r.from; v < r.to; v++ {
		joined := pool{r.aim(v, reach) - float64(v-r.from)*apart, 1}
		for last := len(r.pools) - 1; last >= 0 && r.pools[last].mean() > joined.mean(); last-- {
			joined, r.pools = pool{joined.sum + r.pools[last].sum, joined.count + r.pools[last].count}, r.pools[:last]
		}
		r.pools = append(r.pools, joined)
	}
	v, most := r.to, 2*math.Pi-apart/2
	for _, p := range slices.Backward(r.pools) {
		for range p.count {
			v--
			wanted := math.Max(r.angle[v], p.mean()+float64(v-r.from)*apart)
			r.angle[v] = math.Min(wanted, math.Min(most, r.angle[r.parent[v]]+reach))
			most = r.angle[v] - apart
		}
	}
}

func (r *ring) aim(v int, reach float64) float64 {
	p := r.parent[v]
	if p == 0 {
		return r.wedge[v]
	}
	// Siblings fan out about the way their parent points, and only large families drift to their wedge.
	fan := math.Min(reach, fanOut*math.Min(r.leaves[p]-1, r.leaves[v]+float64(r.children[p])-1)/r.outer)
	share := (r.wedge[v] - r.wedge[p]) / (math.Pi * math.Max(1, r.leaves[p]-1) / r.leaves[0])
	aside := share * math.Min(fan, math.Pi*(r.leaves[p]-1)/r.leaves[0])
	slack := (fan - math.Abs(aside)) * (1 - 1/math.Sqrt(r.leaves[v]))
	return r.angle[p] + aside + math.Max(-slack, math.Min(slack, r.wedge[v]-r.angle[p]-aside))
}

// lieFlat turns points so that their principal axis is level, and returns the height that they need
// on a screen that is twice as wide as high.
func lieFlat(points []Point) float64 {
	var mean, moment Point
	for _, p := range points {
		mean = mean.Add(p.Mul(1 / float64(len(points))))
	}
	for _, p := range points {
		p = p.Sub(mean)
		moment = moment.Add(p.Turn(p))
	}
	by := Point{X: 1}
	if moment.Length() > 1e-6 {
		by = Polar(1, -moment.Angle()/2)
	}
	if len(points) == 2 {
		by = Point{X: -1} // so that a lone edge reads from left to right
	}
	var least, most Point
	for i, p := range points {
		p = p.Turn(by)
		points[i] = p
		least, most = Point{math.Min(least.X, p.X), math.Min(least.Y, p.Y)}, Point{math.Max(most.X, p.X), math.Max(most.Y, p.Y)}
	}
	return math.Max((most.X-least.X)/2, most.Y-least.Y)
}
