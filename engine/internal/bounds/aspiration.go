package bounds

import "math"

// A high goal fixes most edges, and prunes most states. So the first walk of a piece looks only for a candidate that
// reaches its upper bound. If there is none, that aspiration level is the new upper bound, and the next walk aspires to
// less. The core grows from walk to walk, as in Pisinger's expanding core for the knapsack problem (1995), and ends
// little larger than the optimum needs, however poor the incumbent was.

const (
	// The second level lies under the bound by firstDrop of the way to the incumbent, or of a typical edge's profit.
	firstDrop = 1.0 / 512
	// The drop grows fast while walks are cheap or their cost has levelled off, and slowly while their cost soars.
	fastGrowth = 4
	slowGrowth = 1.5
	// A walk is cheap if it reads under cheapStates states, or only a few for each node.
	cheapStates        = 1 << 12
	cheapStatesPerNode = 4
)

// A descent yields the falling aspiration levels for a piece.
type descent struct {
	top       float64 // the upper bound at the start
	drop      float64 // how far the present level lies under it
	firstDrop float64
	lastDrop  float64 // from here on a level prunes nothing
	cheap     int64   // the states of a cheap walk
	lastCost  int64   // and of the walk before
}

func (s *search) newDescent(p piece, price, bound float64) descent {
	var spread float64 // no two subtrees differ by more profit
	for _, n := range p.nodes[1:] {
		spread += math.Abs(n.profit(price))
	}
	if s.density {
		spread /= float64(s.minLength)
	}
	return descent{
		top:       bound,
		firstDrop: firstDrop * math.Min(bound-s.Value, spread/float64(len(p.nodes))),
		lastDrop:  spread,
		cheap:     cheapStates + cheapStatesPerNode*int64(len(p.nodes)),
	}
}

// level returns the present level, or -Inf once only the incumbent is left to beat.
func (d *descent) level() float64 {
	if d.drop > d.lastDrop {
		return minusInf
	}
	return d.top - d.drop - tieTolerance*math.Abs(d.top)
}

// lower goes on to the next level, given the states that the walk at this one has read.
func (d *descent) lower(cost int64) {
	switch {
	case d.drop == 0 && d.firstDrop > 0:
		d.drop = d.firstDrop
	case d.drop == 0:
		d.drop = math.Inf(1)
	case cost > d.cheap && 2*cost > 3*d.lastCost:
		d.drop *= slowGrowth
	default:
		d.drop *= fastGrowth
	}
	d.lastCost = cost
}

// walkWithAspiration walks a rooted piece at one level after another, until the incumbent reaches the level or only a
// reserve of states is left. It returns an upper bound on the candidates that it has not ruled out, or -Inf.
func (s *search) walkWithAspiration(p piece, price, bound float64, reserve int64) (open float64) {
	whole := s.weightStep > 0 && !s.density
	levels := s.newDescent(p, price, bound)
	tried := math.Inf(1)
	for bound > s.Value {
		if s.left.states <= reserve {
			return bound
		}
		level := levels.level()
		if whole {
			level = math.Ceil(level)
		}
		if level >= tried {
			levels.lower(0)
			continue
		}
		tried = level

		before := s.left.states
		s.chargePasses(p, passesToReduce)
		exact := s.walkAtLevel(p, price, level, reserve)
		switch {
		case !exact:
			return bound
		case s.Value >= level:
			return minusInf
		case whole:
			bound = level - 1
		default:
			bound = level
		}
		levels.lower(before - s.left.states)
	}
	return minusInf
}

// fewLevels are shares of the gap between the upper bound and the incumbent, by which the level is lowered.
var fewLevels = [...]float64{0, 1.0 / 512, 1.0 / 64, 1.0 / 8, 0.4, 1}

// walkAtFewLevels is walkWithAspiration for a piece with small tables, which limit what too low a level can cost.
func (s *search) walkAtFewLevels(p piece, price, bound float64, reserve int64) (open float64) {
	for _, share := range fewLevels {
		level := minusInf
		if share < 1 && s.hasIncumbent() {
			level = bound - share*(bound-s.Value) - tieTolerance*math.Abs(bound)
		}
		if s.left.states <= reserve || !s.walkAtLevel(p, price, level, reserve) {
			return bound
		}
		if s.Value >= level {
			break
		}
		bound = level
	}
	return minusInf
}

// walkAtLevel is walkLists for only the candidates that reach an aspiration level.
func (s *search) walkAtLevel(p piece, price, level float64, reserve int64) (exact bool) {
	s.aspiration = level
	exact = s.walkLists(p, price, maxStates, reserve)
	s.aspiration = minusInf
	return exact
}
