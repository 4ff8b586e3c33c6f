package bounds

import "math"

// Slack is added to every bound, as a share of the sizes of its terms, so that rounding never prunes.
const Slack = 1.0 / (1 << 46)

// A relaxation is the subtree that is worth most at a price, whatever its length.
type relaxation struct {
	price, worth float64
	length       int64
	top          int
}

// relax leaves in s.gain what the best subtree that hangs from each node is worth, and in s.offer
// what that comes to with the edge above it.
func (s *search) relax(p piece, price float64, rooted bool) relaxation {
	nodes := p.nodes
	gain, offer, span := s.gain[:len(nodes)], s.offer[:len(nodes)], s.span[:len(nodes)]
	clear(gain)
	clear(span)
	low, worth, top := price-Slack*math.Abs(price), 0.0, 0
	for i := len(nodes) - 1; i > 0; i-- {
		n, below := &nodes[i], gain[i]
		if below > worth {
			worth, top = below, i
		}
		sum := below + (n.weight + Slack*math.Abs(n.weight) - low*float64(n.length))
		if offer[i] = sum; sum > 0 {
			gain[n.parent] += sum
			span[n.parent] += span[i] + n.length
		}
	}
	if s.in.Meter.Count(len(nodes)); rooted || gain[0] >= worth {
		top = 0
	}
	return relaxation{price, gain[top], span[top], top}
}

// survivors follows relax. It marks in s.kept the edges of all subtrees that are worth what is
// needed, leaves in s.offer the most that one with each edge is worth, and counts those that it marks.
func (s *search) survivors(p piece, needed float64, rooted bool) (count int) {
	nodes := p.nodes
	gain, offer, kept := s.gain[:len(nodes)], s.offer[:len(nodes)], s.kept[:len(nodes)]
	for i := 1; i < len(nodes); i++ {
		with := gain[nodes[i].parent]
		if offer[i] < 0 {
			with += offer[i]
		}
		if offer[i] = with; rooted || with > gain[i] {
			gain[i] = with
		}
		if kept[i] = with >= needed; kept[i] {
			count++
		}
	}
	s.in.Meter.Count(len(nodes))
	return count
}

// subtree follows relax, and returns its subtree as a piece.
func (s *search) subtree(p piece, r relaxation) piece {
	nodes, place, offer, count := p.nodes, s.place[:len(p.nodes)], s.offer[:len(p.nodes)], int32(1)
	clear(place) // counted from 1, so that 0 is outside
	place[r.top] = 1
	for i := r.top + 1; i < len(nodes); i++ {
		if place[nodes[i].parent] > 0 && offer[i] > 0 {
			count++
			place[i] = count
		}
	}
	sub := piece{make([]node, count), r.length}
	sub.nodes[0] = rootNode
	for i := r.top + 1; i < len(nodes); i++ {
		if n := &nodes[i]; place[i] > 0 {
			sub.nodes[place[i]-1] = node{n.weight, n.length, place[n.parent] - 1, n.edge}
		}
	}
	return sub
}

// A hull looks for the price that gives the lowest bound. The relaxations are the corners of the
// upper hull of all subtrees' lengths and weights, and each new price is the slope between the two
// nearest on either side of the length that is aimed at.
type hull struct {
	short, long corner
	tries       int
}

type corner struct{ length, weight float64 }

func newHull(p piece) hull {
	h := hull{long: corner{length: float64(p.length)}}
	for i := range p.nodes {
		h.long.weight += p.nodes[i].weight
	}
	return h
}

func (h *hull) slope() float64 {
	if h.long.length <= h.short.length {
		return 0
	}
	return (h.long.weight - h.short.weight) / (h.long.length - h.short.length)
}

// aim returns the length at which a relaxation's bound is highest.
func (s *search) aim(r relaxation) int64 {
	switch {
	case s.perLength || r.price < 0:
		return s.least
	case r.price > 0:
		return s.most
	}
	return max(s.least, min(s.most, r.length))
}

// next returns the price to try after a relaxation, or false if none would do better.
func (s *search) next(h *hull, r relaxation) (price float64, better bool) {
	found, aim := corner{float64(r.length), r.worth + r.price*float64(r.length)}, s.aim(r)
	above := r.worth - (h.short.weight - r.price*h.short.length)
	spans := h.short.length <= float64(aim) && float64(aim) <= h.long.length
	if h.tries++; r.length == aim || h.tries > 50 || spans && r.price == h.slope() && above <= 1e-9*(math.Abs(h.short.weight)+math.Abs(found.weight)) {
		return r.price, false
	}
	if r.length > aim {
		h.long = found
	} else {
		h.short = found
	}
	// For the weight objective the aim changes sides at the price 0.
	if price = h.slope(); !s.perLength && r.price != 0 && (price*r.price < 0 || !spans) {
		price = 0
	}
	return price, price != r.price
}
