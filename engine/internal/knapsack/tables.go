package knapsack

import (
	"math"
	"slices"

	"heartwood/engine/step"
)

// A table holds a weight for each length from 0. In the table A_u of §4.1, entry i is the greatest weight
// of a subtree of length i whose top is u.
type table []float64

// minusInfinity is the entry for a length that no subtree has. So are all entries beyond a table's end.
var minusInfinity = math.Inf(-1)

// emptyTable returns a table of the given size without any subtree.
func emptyTable(size int) table { return slices.Repeat(table{minusInfinity}, size) }

// lastLength returns the length that the last entry stands for.
func (a table) lastLength() int64 { return int64(len(a) - 1) }

// offer returns what the side of a child v can add to its parent u, for each length up to maxLength.
// That is the edge between them with a subtree below it, as in Equation 1:
//
//	offer[i] = A_v[i − l(u, v)] + w(u, v)
//
// Or else it is nothing at all, so offer[0] is at least 0.
func (s *solver) offer(v int, av table, maxLength int64) table {
	l, w := s.edgeAbove(v)
	if l > maxLength {
		return table{0}
	}
	offer := emptyTable(int(min(maxLength, l+av.lastLength()) + 1))
	shifted := offer[l:]
	for i := range shifted {
		shifted[i] = av[i] + w
	}
	if offer[0] < 0 {
		offer[0] = 0
	}
	s.in.Meter.Count(len(offer))
	return offer
}

// combine returns A_u up to maxLength, given the offers of the children of u.
func (s *solver) combine(offers []table, maxLength int64) table {
	switch len(offers) {
	case 0: // A leaf has only itself.
		return table{0}
	case 1: // Equation 1
		return offers[0]
	default: // Equation 2
		return s.convolve(offers[0], offers[1], maxLength)
	}
}

// convolve is Equation 2, for a vertex u with two children:
//
//	A_u[i] = max over j of left[j] + right[i − j]
//
// Since either child may offer nothing, the equation's second and third cases are among these sums, at
// j = i and j = 0. The two loops are the U² in the running time.
func (s *solver) convolve(left, right table, maxLength int64) table {
	if len(left) > len(right) {
		left, right = right, left // The inner loop is the quicker one, so it gets the longer table.
	}
	au := emptyTable(min(int(maxLength)+1, len(left)+len(right)-1))
	for j, fromLeft := range left {
		if fromLeft == minusInfinity {
			continue
		}
		shifted := au[j:min(len(au), j+len(right))] // shifted[k] is A_u[j + k]
		for k, fromRight := range right[:len(shifted)] {
			// In WebAssembly the built-in max on floats is ten times slower than a branch.
			if sum := fromLeft + fromRight; sum > shifted[k] {
				shifted[k] = sum
			}
		}
		s.in.Meter.Count(len(shifted))
	}
	return au
}

// bestCell reads A_u from L to U. For density it compares A_u[i]/i, which takes the place of §5's
// Equations 3 and 4. Of equal values it takes the shortest.
func (s *solver) bestCell(au table) step.Cell {
	var best step.Cell
	last := min(s.in.Max, au.lastLength())
	for length := max(s.in.Min, 0); length <= last; length++ {
		entry := au[length]
		hasEdge := length > 0 || entry > 0
		cell := step.Cell{Found: entry > minusInfinity && hasEdge, Length: length, Entry: entry}
		if s.in.Beats(cell, best) {
			best = cell
		}
	}
	s.in.Meter.Count(len(au))
	return best
}
