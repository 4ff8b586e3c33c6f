package sweep

import (
	"math"
	"sort"

	"heartwood/engine/step"
)

const (
	// A block's ends span this many times the greatest length, so that few starts belong to two blocks.
	windowsInBlock = 3
	// It has at least leastInBlock ends, which are worth the search for its bounds.
	leastInBlock = 256
	// margin is far more than rounding can take from a profit, as a share of the sizes of its terms.
	margin = 0x1p-44
)

// densestInBlocks is densest for a long sequence, most of which is far from the best. The ends are taken in blocks,
// and a block is swept only if it may hold a denser segment than the best so far. That test needs no hull and no
// division. It stays linear, since each start belongs to at most two blocks.
func (s *Sweeper) densestInBlocks(starts, ends []Point) (best step.Path) {
	density := math.Inf(-1)
	for len(ends) > 0 {
		size := min(leastInBlock, len(ends))
		isBeyond := func(i int) bool { return (ends[size+i].X-ends[0].X)/windowsInBlock > s.Max }
		size += sort.Search(len(ends)-size, isBeyond)
		block := ends[:size]
		ends = ends[size:]

		starts = starts[sort.Search(len(starts), func(i int) bool { return block[0].X-starts[i].X <= s.Max }):]
		near := starts[:sort.Search(len(starts), func(i int) bool { return block[size-1].X-starts[i].X < s.Min })]
		if len(near) == 0 || best.Found && !s.mayReach(near, block, density) {
			continue
		}
		if found := s.run(near, block); found.Found && (!best.Found || s.bestValue > density) {
			best = found
			density = s.bestValue
		}
	}
	return best
}

// mayReach reports whether some segment that is long enough has a density, or might but for rounding. At that price
// of length, such a segment ends with no less profit than it starts with.
func (s *Sweeper) mayReach(starts, ends []Point, density float64) bool {
	s.in.Meter.Count(len(starts) + len(ends))
	origin := &starts[0]
	profitAt := func(p *Point, rounding float64) float64 {
		high, low := p.Y.High-origin.Y.High, p.Y.Low-origin.Y.Low
		cost := density * float64(p.X-origin.X)
		return high + low - cost + rounding*(math.Abs(high)+math.Abs(low)+math.Abs(cost))
	}
	lowest := math.Inf(1)
	next := 0
	for i := range ends {
		end := &ends[i]
		for ; next < len(starts) && end.X-starts[next].X >= s.Min; next++ {
			profit := profitAt(&starts[next], -margin)
			if math.IsNaN(profit) {
				return true
			}
			if profit < lowest {
				lowest = profit
			}
		}
		if fallsShort := profitAt(end, margin) < lowest; !fallsShort {
			return true
		}
	}
	return false
}
