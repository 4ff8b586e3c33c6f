package bounds

import "math"

// Every price gives a true bound. Finding the one that gives the lowest is the Lagrangian dual, solved here by
// cutting planes in one dimension.
//
// Draw each subtree as a point (length, weight). The relaxation at a price is where a line of that slope touches the
// upper convex hull of the points, and the bound is the height of that line at a target length. So the best price is
// the slope of the hull at the target. A bracket holds a known point on each side of the target, and the next price
// is the slope of the chord between them. The relaxation at that price either lies above the chord and replaces one
// end, or shows that the chord is an edge of the hull.

const (
	// maxPriceSteps ends a search for the price that converges slowly.
	maxPriceSteps = 50
	// A point that is above the chord by no more than chordTolerance of the weights counts as on it.
	chordTolerance = 1e-9
)

// A point is the totals of a subtree.
type point struct{ length, weight float64 }

// A bracket is the state of the search for a price.
type bracket struct {
	short, long point
	steps       int
}

// newBracket starts from the two extremes: the root alone, and the whole piece.
func newBracket(p piece) bracket {
	return bracket{
		short: point{length: float64(p.nodes[0].length), weight: p.nodes[0].weight},
		long:  point{length: float64(p.length), weight: p.weight()},
	}
}

// slope returns the slope of the chord.
func (b *bracket) slope() float64 {
	if b.long.length <= b.short.length {
		return 0
	}
	return (b.long.weight - b.short.weight) / (b.long.length - b.short.length)
}

// levelPrice returns the price at which a relaxation's line runs parallel to the goal's. At a lower price the target
// is the least length, and at a higher one the greatest.
//
// With weights on edges alone the hull starts at the origin, so its density only falls with the length. The target for
// density is then always the least length, and the level is +Inf. A vertex of negative weight makes the density rise
// at first, and so may edges that are contracted into the root.
func (s *search) levelPrice(r relaxation) float64 {
	switch {
	case !s.density:
		return 0
	case (s.weighsVertices() || r.contracted) && s.hasIncumbent():
		return s.Value
	}
	return math.Inf(1)
}

// targetLength returns the length in the window at which the bound of a relaxation is furthest above the goal.
func (s *search) targetLength(r relaxation) int64 {
	level := s.levelPrice(r)
	switch {
	case r.price < level:
		return s.minLength
	case r.price > level:
		return s.maxLength
	}
	// The lines are parallel, so the length that is nearest to the relaxation's will do.
	return max(s.minLength, min(s.maxLength, r.length))
}

// nextPrice narrows the bracket with a relaxation. It returns the price to try next, or false if none would do better.
func (s *search) nextPrice(b *bracket, r relaxation) (price float64, more bool) {
	found := point{length: float64(r.length), weight: r.profit + r.price*float64(r.length)}
	target := s.targetLength(r)
	bracketed := b.short.length <= float64(target) && float64(target) <= b.long.length

	rise := r.profit - (b.short.weight - r.price*b.short.length)
	tolerance := chordTolerance * (math.Abs(b.short.weight) + math.Abs(found.weight))
	onChord := r.price == b.slope() && rise <= tolerance
	b.steps++
	if r.length == target || b.steps > maxPriceSteps || bracketed && onChord {
		return r.price, false
	}

	if r.length > target {
		b.long = found
	} else {
		b.short = found
	}
	price = b.slope()
	// At the level price the target jumps to the other end of the window, so stop there first.
	level := s.levelPrice(r)
	crosses := (price-level)*(r.price-level) < 0
	if !math.IsInf(level, 1) && r.price != level && (crosses || !bracketed) {
		price = level
	}
	return price, price != r.price
}
