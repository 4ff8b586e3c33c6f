package graph

import (
	"cmp"
	"math"
	"slices"

	"heartwood/engine/internal/bounds"
	"heartwood/engine/internal/core"
)

// Every price gives a true bound, and some give a lower one than others. Dual ascent does not solve the relaxation
// exactly, so it gives no slope that would point to the best price. The price is found by trial instead: step on
// while the bound falls, and turn back with a shorter step when it does not.

const (
	// A root tries several prices. A subproblem needs fewer, since it starts from its parent's best.
	pricesPerRoot       = 12
	pricesPerSubproblem = 3

	// A step that lowers the bound is followed by a longer one, and any other by a shorter one.
	stepGrowth = 1.5
	stepDecay  = 0.7
	// A step does not decay below the lesser of minStep positions and minStepShare of the scale.
	minStep      = 0.5
	minStepShare = 1.0 / 64
)

// profit returns an edge's weight less the price of its length, rounded up.
func (s *search) profit(edge int, price float64) float64 {
	weight := s.weights[edge]
	lowPrice := price - bounds.Margin*math.Abs(price)
	return weight + bounds.Margin*math.Abs(weight) - lowPrice*float64(s.in.Length[edge])
}

// A priceScale lists the prices at which the profit of some edge changes sign. A step along it then means the same
// whatever the sizes of the weights are: so many more edges become profitable.
type priceScale struct {
	ratios []float64 // the edges' different ratios of weight to length, and 0, in falling order
	zero   int       // the position of the ratio 0
}

func newPriceScale(weights []float64, lengths []int64) priceScale {
	var ratios []float64
	for edge, length := range lengths {
		if length > 0 {
			ratios = append(ratios, weights[edge]/float64(length))
		}
	}
	ratios = append(ratios, 0)
	slices.SortFunc(ratios, func(a, b float64) int { return cmp.Compare(b, a) })
	ratios = slices.Compact(ratios)
	return priceScale{ratios: ratios, zero: slices.Index(ratios, 0)}
}

// at returns the price at a position, which may lie between two ratios.
func (p *priceScale) at(position float64) float64 {
	i := int(position)
	next := min(i+1, len(p.ratios)-1)
	return p.ratios[i] + (p.ratios[next]-p.ratios[i])*(position-float64(i))
}

// A priceCursor is the state of the search for a price.
type priceCursor struct {
	position float64 // on the scale, of the best price so far
	step     float64 // from there to the next one to try; it may be negative
}

// firstCursor guesses a price at which about a quarter of the edges are profitable.
func (p *priceScale) firstCursor() priceCursor {
	size := float64(len(p.ratios))
	return priceCursor{position: size / 4, step: size / 8}
}

// turnBack reverses and shortens the step, on a scale whose last position is end.
func (c *priceCursor) turnBack(end float64) {
	shortest := math.Min(minStep, end*minStepShare)
	size := math.Max(math.Abs(c.step)*stepDecay, shortest)
	c.step = -math.Copysign(size, c.step)
}

// A profitAtPrice is the result of one ascent.
type profitAtPrice struct{ price, profit float64 }

// boundSubproblem runs the dual ascent at up to the given number of prices, and leaves the cursor at the best. It
// returns the lowest upper bound, or reports false if the subproblem is pruned.
func (s *search) boundSubproblem(cursor *priceCursor, tries int) (bound float64, promising bool) {
	longest := s.subgraph.length
	if s.in.Objective == core.Weight && longest <= s.in.Max {
		// Nothing is too long, so there is no reason to charge for length.
		cursor.position = math.Max(cursor.position, float64(s.prices.zero))
	}
	end := float64(len(s.prices.ratios) - 1)
	position := math.Min(cursor.position, end)
	bound = math.Inf(1)
	bestScore := math.Inf(1)
	for try := range tries {
		if try > 0 && s.shouldStop() {
			break
		}
		price := s.prices.at(position)
		profit := s.ascend(price)
		if profit < s.Threshold(longest, price) {
			s.decisive = profitAtPrice{price: price, profit: profit}
			return 0, false
		}
		bound = math.Min(bound, s.UpperBound(longest, price, profit))

		if score := s.priceScore(price, profit); score < bestScore {
			bestScore = score
			s.decisive = profitAtPrice{price: price, profit: profit}
			cursor.position = position
			if try > 0 {
				cursor.step *= stepGrowth
			}
		} else {
			cursor.turnBack(end)
		}
		cursor.step = clamp(cursor.step, -end, end)
		position = clamp(cursor.position+cursor.step, 0, end)
	}
	return bound, true
}

// priceScore is lower for a better price. It is the weight that a bound on the profit allows at the length where that
// matters most, or for density the excess of that weight over the goal. The upper bound itself would not do, since it
// is rounded, and so would hide a small gain.
func (s *search) priceScore(price, profit float64) float64 {
	density := s.in.Objective == core.Density
	switch {
	case density && s.Value > minusInf:
		return profit - s.Threshold(s.subgraph.length, price)
	case density || price < 0:
		return profit + price*float64(max(s.in.Min, 0))
	}
	return profit + price*float64(min(s.in.Max, s.subgraph.length))
}

func clamp(x, low, high float64) float64 { return math.Max(low, math.Min(high, x)) }
