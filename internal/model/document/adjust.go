package document

import (
	"math"
	"math/big"
	"slices"

	"heartwood/engine"
	"heartwood/internal/text/words"
)

// A Number is one of the numbers of an edge or a vertex.
type Number struct {
	Kind NumberKind
	Of   int // the edge or the vertex
}

// A NumberKind says which.
type NumberKind int

// The kinds of number.
const (
	EdgeWeight NumberKind = iota
	EdgeLength
	VertexWeight
)

func (d *Document) valueOf(n Number) float64 {
	switch n.Kind {
	case EdgeLength:
		return d.Edges[n.Of].Length.Float()
	case VertexWeight:
		return d.Vertices[n.Of].Weight
	default:
		return d.Edges[n.Of].Weight
	}
}

// Magnitude returns the power of ten of a typical other number of the same kind. Since it leaves the number itself
// out, it stays the same while that is being changed.
func (d *Document) Magnitude(n Number) int {
	const sampleSize = 1000
	count := len(d.Edges)
	if n.Kind == VertexWeight {
		count = len(d.Vertices)
	}
	var sample []float64
	for other := range min(count, sampleSize) {
		size := math.Abs(d.valueOf(Number{Kind: n.Kind, Of: other}))
		if other != n.Of && size > 0 {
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
	if n.Kind == EdgeLength {
		edge := d.Edges[n.Of]
		length, _, err := engine.ParseDecimal(sum(edge.Length.String(), amount.String()))
		sinksTooFar := edge.Length.Sign() >= 0 && length.Sign() <= 0
		if err != nil || sinksTooFar {
			return d
		}
		return d.SetNumbers(n.Of, edge.Weight, length)
	}
	weight, err := AddWeights(d.valueOf(n), amount.Float())
	switch {
	case err != nil:
		return d
	case n.Kind == VertexWeight:
		return d.SetVertexWeight(n.Of, weight)
	}
	return d.SetNumbers(n.Of, weight, d.Edges[n.Of].Length)
}

// AddWeights adds two weights as the decimals that people see.
func AddWeights(a, b float64) (float64, error) {
	return ParseWeight(sum(words.Exact(a), words.Exact(b)))
}

func sum(a, b string) string {
	// We wrote both ourselves.
	total, _ := new(big.Rat).SetString(a)
	addend, _ := new(big.Rat).SetString(b)
	total.Add(total, addend)
	decimals, _ := total.FloatPrec()
	return total.FloatString(decimals)
}
