package document

import (
	"math"
	"math/big"
	"slices"

	"heartwood/engine"
	"heartwood/internal/text/words"
)

// A Number is the weight of an edge, or its length.
type Number struct {
	Edge     int
	IsLength bool
}

func (d *Document) valueOf(n Number) float64 {
	if n.IsLength {
		return d.Edges[n.Edge].Length.Float()
	}
	return d.Edges[n.Edge].Weight
}

// Magnitude returns the power of ten of a typical number of the same kind on the other edges. Since it leaves the
// number itself out, it stays the same while that is being changed.
func (d *Document) Magnitude(n Number) int {
	const sampleSize = 1000
	var sample []float64
	for edge := range min(len(d.Edges), sampleSize) {
		size := math.Abs(d.valueOf(Number{Edge: edge, IsLength: n.IsLength}))
		if edge != n.Edge && size > 0 {
			sample = append(sample, size)
		}
	}
	if sample == nil {
		return 0
	}
	slices.Sort(sample)
	return int(math.Floor(math.Log10(sample[len(sample)/2])))
}

// Adjusted returns d with an amount added to a number, in decimal, so that 0.1 and 0.2 make 0.3.
// It returns d itself where a positive length would cease to be so, or the sum cannot be kept.
func (d *Document) Adjusted(n Number, amount engine.Decimal) *Document {
	edge := d.Edges[n.Edge]
	if !n.IsLength {
		weight, err := ParseWeight(sum(words.Exact(edge.Weight), amount))
		if err != nil {
			return d
		}
		return d.SetNumbers(n.Edge, weight, edge.Length)
	}
	length, _, err := engine.ParseDecimal(sum(edge.Length.String(), amount))
	sinksTooFar := edge.Length.Sign() >= 0 && length.Sign() <= 0
	if err != nil || sinksTooFar {
		return d
	}
	return d.SetNumbers(n.Edge, edge.Weight, length)
}

func sum(decimal string, amount engine.Decimal) string {
	// We wrote both ourselves.
	total, _ := new(big.Rat).SetString(decimal)
	addend, _ := new(big.Rat).SetString(amount.String())
	total.Add(total, addend)
	decimals, _ := total.FloatPrec()
	return total.FloatString(decimals)
}
