package graph

import (
	"cmp"
	"math"
	"slices"

	"heartwood/engine/internal/bounds"
	"heartwood/engine/internal/core"
)

// With a price on length, the edges of positive worth form clusters, each with its best spanning tree
// as its prize, and the other edges cost something. That is a prize-collecting Steiner tree, which
// Wong's dual ascent bounds: each cluster in turn pays, out of its prize, for its way from the root,
// and what one has paid for is free to the rest.
type dual struct {
	price, worth float64   // of the last ascent
	unpaid       []float64 // by arc
	prize        []float64 // by vertex
	gains        []gain
	trees        core.Union
	distance     []float64
	reached      []int32
	near         queue[float64]
}

type gain struct {
	worth float64
	ends  [2]int32
}

// A dial chooses the price, as a place among the edges' ratios of weight to length, in falling order.
type dial struct{ place, stride float64 }

func (s *search) setDial() {
	for edge, length := range s.in.Length {
		if length > 0 {
			s.ratios = append(s.ratios, s.weights[edge]/float64(length))
		}
	}
	s.ratios = append(s.ratios, 0)
	slices.SortFunc(s.ratios, func(a, b float64) int { return cmp.Compare(b, a) })
	s.ratios = slices.Compact(s.ratios)
	s.free = slices.Index(s.ratios, 0)
}

func (s *search) price(place float64) float64 {
	at := int(place)
	return s.ratios[at] + (s.ratios[min(at+1, len(s.ratios)-1)]-s.ratios[at])*(place-float64(at))
}

// bound turns the dial some times toward a lower bound. It returns the area's ceiling, and whether it can beat the record.
func (s *search) bound(d *dial, turns int) (ceiling float64, promising bool) {
	ceiling, lowest, end := math.Inf(1), math.Inf(1), float64(len(s.ratios)-1)
	if s.in.Objective == core.Weight && s.area.length <= s.in.Max {
		d.place = math.Max(d.place, float64(s.free)) // nothing is too long
	}
	for turn, place := 0, math.Min(d.place, end); turn < turns && (turn == 0 || !s.spent()); turn++ {
		price := s.price(place)
		worth := s.ascend(price)
		if worth < s.Needed(s.area.length, price) {
			return 0, false
		}
		ceiling = math.Min(ceiling, s.Ceiling(s.area.length, price, worth))
		// The ceiling is rounded, and so would hide a small gain.
		if height := s.height(price, worth); height < lowest {
			if lowest, d.place = height, place; turn > 0 {
				d.stride *= 1.5
			}
		} else {
			d.stride = -math.Copysign(math.Max(math.Abs(d.stride)*0.7, math.Min(0.5, end/64)), d.stride)
		}
		d.stride = math.Max(-end, math.Min(end, d.stride))
		place = math.Max(0, math.Min(end, d.place+d.stride))
	}
	return ceiling, true
}

// height is the weight that a bound allows at the length where that matters most.
func (s *search) height(price, worth float64) float64 {
	if s.in.Objective == core.Density && s.Value > math.Inf(-1) {
		return worth - s.Needed(s.area.length, price)
	} else if s.in.Objective == core.Density || price < 0 {
		return worth + price*float64(max(s.in.Min, 0))
	}
	return worth + price*float64(min(s.in.Max, s.area.length))
}

// ascend returns the most that the growing subtree can become worth at a price.
func (s *search) ascend(price float64) float64 {
	a, d := &s.area, &s.area.dual
	d.unpaid, d.prize, d.gains, d.trees = sized(d.unpaid, 2*len(a.edges)), sized(d.prize, len(a.vertices)), d.gains[:0], sized(d.trees, len(a.vertices))
	d.distance = sized(d.distance, len(a.vertices))
	for v := range d.prize {
		d.prize[v], d.trees[v], d.distance[v] = 0, int32(v), math.Inf(1)
	}
	for i, e := range a.edges {
		cost := -s.worth(e.edge, price)
		if cost < 0 {
			d.gains, cost = append(d.gains, gain{-cost, e.ends}), 0
		}
		d.unpaid[2*i], d.unpaid[2*i+1] = cost, cost
	}
	slices.SortFunc(d.gains, func(x, y gain) int { return cmp.Compare(y.worth, x.worth) })
	var prizes float64
	for _, g := range d.gains {
		if x, y := d.trees.Find(g.ends[0]), d.trees.Find(g.ends[1]); x != y {
			x, y = min(x, y), max(x, y)
			d.trees[y], d.prize[x], d.prize[y], prizes = x, d.prize[x]+d.prize[y]+g.worth, 0, prizes+g.worth
		}
	}
	own := price * float64(s.length)
	d.price, d.worth = price, s.weight-own+bounds.Slack*(math.Abs(s.weight)+math.Abs(own)+4*prizes)
	for v, prize := range d.prize {
		// A prize that is left unpaid only loosens the bound.
		if prize > 0 && !s.spent() {
			prize -= s.pay(int32(v), prize)
		}
		d.worth += prize
	}
	s.in.Meter.Count(2*len(a.edges) + 4*len(d.gains))
	return d.worth
}

// pay grows a moat around a cluster, against the arcs' direction, until it holds the root or the prize is spent.
func (s *search) pay(cluster int32, prize float64) (paid float64) {
	a, d := &s.area, &s.area.dual
	d.near, d.reached, d.distance[cluster], paid = d.near[:0], append(d.reached[:0], cluster), 0, prize
	for d.near.push(0, cluster); len(d.near) > 0; {
		distance, v := d.near.pop()
		if v == 0 {
			paid = distance
			break
		} else if distance > d.distance[v] {
			continue
		}
		for _, arc := range a.into(v) {
			if u, far := a.tail(arc), distance+d.unpaid[arc]; far < prize && far < d.distance[u] {
				if math.IsInf(d.distance[u], 1) {
					d.reached = append(d.reached, u)
				}
				d.distance[u] = far
				d.near.push(far, u)
			}
		}
	}
	work := 0
	for _, v := range d.reached {
		for _, arc := range a.into(v) {
			width := d.distance[a.tail(arc)]
			if work += 2; width > paid {
				width = paid
			}
			if width -= d.distance[v]; width > 0 {
				d.unpaid[arc] -= min(width, d.unpaid[arc])
			}
		}
	}
	for _, v := range d.reached {
		d.distance[v] = math.Inf(1)
	}
	s.in.Meter.Count(work)
	return paid
}

// ruleOut excludes each edge whose unpaid way from the root costs more than the bound has to spare,
// and reports whether there was any.
func (s *search) ruleOut(at dial) (some bool) {
	a, d, price := &s.area, &s.area.dual, s.price(at.place)
	if d.price != price {
		s.ascend(price)
	}
	spare := d.worth - s.Needed(a.length, price)
	d.near, d.distance[0] = d.near[:0], 0
	for d.near.push(0, 0); len(d.near) > 0; {
		distance, v := d.near.pop()
		if distance > d.distance[v] {
			continue
		}
		for _, back := range a.into(v) {
			if to, far := a.tail(back), distance+d.unpaid[back^1]; far < d.distance[to] {
				d.distance[to] = far
				d.near.push(far, to)
			}
		}
	}
	for i, e := range a.edges {
		if d.distance[e.ends[0]]+d.unpaid[2*i+1] > spare && d.distance[e.ends[1]]+d.unpaid[2*i] > spare {
			s.exclude(e.edge)
			some = true
		}
	}
	s.in.Meter.Count(3 * len(a.edges))
	return some
}
