package whatif

import (
	"math/big"
	"slices"

	"heartwood/engine"
)

// As the edge's weight t changes, each candidate's density or weight follows a straight line. The optimum is the
// upper envelope of those lines, and the shown answer is optimal where its line lies on that envelope.

// A line is the value of a candidate: (rest + t) / divisor if it holds the edge, and else rest / divisor.
type line struct {
	edges         []int
	slope, atZero *big.Rat
}

func (q *inquiry) lineOf(edges []int) line {
	rest, length, share := new(big.Rat), new(big.Rat), new(big.Rat)
	counted := map[int]bool{}
	for _, edge := range edges {
		e := q.tree.Edges[edge]
		for _, v := range [...]int{e.From, e.To} {
			if q.tree.VertexWeights != nil && !counted[v] {
				counted[v] = true
				rest.Add(rest, exactWeight(q.tree.VertexWeights[v]))
			}
		}
		length.Add(length, exact(e.Length.String()))
		if edge == q.edge {
			share.SetInt64(1)
		} else {
			rest.Add(rest, exactWeight(e.Weight))
		}
	}
	if q.problem.Objective == engine.Weight {
		return line{edges: edges, slope: share, atZero: rest}
	}
	return line{edges: edges, slope: share.Quo(share, length), atZero: rest.Quo(rest, length)}
}

// overtakes returns the weight beyond which a line is above another, or nil if it does not gain in that direction.
func (l line) overtakes(other line, way direction) *big.Rat {
	gain := new(big.Rat).Sub(l.slope, other.slope)
	if gain.Sign() != int(way) {
		return nil
	}
	lead := new(big.Rat).Sub(other.atZero, l.atZero)
	return lead.Quo(lead, gain)
}

// crossing finds an end by Newton's method. It starts with the steepest line, and solves the problem where that
// crosses the shown one. A candidate that is better there crosses nearer by, and takes its place. Once there is
// none, the crossing is on the envelope. Crossings are exact fractions.
func (q *inquiry) crossing(way direction) (*End, error) {
	shown := q.lineOf(q.shown)
	var end *End
	rival, err := q.steepest(way)
	for err == nil {
		at := q.lineOf(rival).overtakes(shown, way)
		if at == nil || end != nil && end.Weight.Cmp(at) != int(way) {
			return end, nil
		}
		end = &End{Weight: at, Successor: rival}
		weight, _ := at.Float64()
		rival, err = q.solve(q.tree, weight)
	}
	return nil, err
}

// steepest returns the candidate that gains most as the weight changes. It is the best when all others weigh 0.
func (q *inquiry) steepest(way direction) ([]int, error) {
	if way == down && !slices.Contains(q.shown, q.edge) {
		return q.shown, nil // no line falls as t rises
	}
	weightless := slices.Clone(q.tree.Edges)
	for edge := range weightless {
		weightless[edge].Weight = 0
	}
	return q.solve(engine.Tree{Names: q.tree.Names, Edges: weightless}, float64(way))
}
