package layout

// A Chain is a tree without branches.
type Chain struct {
	Lengths []float64 // of its edges, in order; none is negative
	Gap     float64   // the distance from the chain before it, or 0 to leave that to the layout
}

// Axis puts chains one after another along a line, in O(n) time. It returns the positions of their vertices in order,
// from 0 on. Within a chain, distances are true to the lengths.
func Axis(chains []Chain) []float64 {
	total := 0.0
	edges := 0
	for _, chain := range chains {
		edges += len(chain.Lengths)
		for _, length := range chain.Lengths {
			total += length
		}
	}
	usual := usualGap(total, edges, len(chains))

	at := make([]float64, 0, edges+len(chains))
	position := 0.0
	for i, chain := range chains {
		switch {
		case i == 0:
		case chain.Gap > 0:
			position += chain.Gap
		default:
			position += usual
		}
		at = append(at, position)
		for _, length := range chain.Lengths {
			position += length
			at = append(at, position)
		}
	}
	return at
}

// usualGap is wide enough to be seen when the whole axis is in view, and for two vertices to stand side by side.
func usualGap(total float64, edges, chains int) float64 {
	const (
		shareOfOne = 0.02 // of the total length
		shareOfAll = 0.1
	)
	if total == 0 {
		return 1
	}
	return max(total/float64(edges), total*min(shareOfOne, shareOfAll/float64(chains)))
}
