package dynamic

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"heartwood/engine"
	"heartwood/engine/internal/core"
)

// Beyond these sizes a sum could overflow.
const (
	largestMax    = 1e18
	largestWeight = 1e290
)

// checkDomain says why a problem is not the one that this package solves, or returns nil.
func checkDomain(t engine.Tree, p engine.Problem) error {
	if err := p.Validate(); err != nil {
		return err
	}
	p = p.WithDefaults()
	var lack string
	switch {
	case p.Shape != engine.Path:
		lack = fmt.Sprintf("the shape path, not %s", p.Shape)
	case p.Objective != engine.Weight:
		lack = fmt.Sprintf("the objective weight, not %s", p.Objective)
	case p.Max == nil:
		lack = "max, the greatest length"
	case p.Max.Float() > largestMax:
		lack = fmt.Sprintf("a max of at most %g, not %v", largestMax, p.Max)
	case p.Through != "":
		lack = "a problem without through"
	case p.Cycles != engine.Refuse:
		lack = fmt.Sprintf("a forest, and so cycles refuse, not %s", p.Cycles)
	case p.Algorithm != engine.Auto:
		lack = fmt.Sprintf("the algorithm auto, not %s", p.Algorithm)
	case p.Top > 1:
		lack = "a problem without top"
	case slices.ContainsFunc(t.VertexWeights, func(weight float64) bool { return weight != 0 }):
		lack = "a tree without vertex weights"
	default:
		return t.Validate()
	}
	return errors.New("dynamic needs " + lack + ". Solve has no such limit")
}

// windowOf returns the whole lengths that a problem allows.
func windowOf(p engine.Problem) window {
	w := window{least: 1}
	w.most, _ = wholePart(*p.Max)
	if p.Min != nil {
		least, isWhole := wholePart(*p.Min)
		if !isWhole {
			least++
		}
		w.least = max(1, least)
	}
	return w
}

// wholePart rounds a number down. What is negative becomes 0, and what is beyond any max stays just beyond it.
func wholePart(d engine.Decimal) (whole int64, isWhole bool) {
	if d.Sign() <= 0 {
		return 0, true
	}
	whole, exponent := d.Parts()
	for range -exponent {
		whole /= 10
	}
	for range exponent {
		if whole > largestMax/10 {
			return largestMax + 1, true
		}
		whole *= 10
	}
	return whole, exponent >= 0
}

// stretchOf returns the numbers of an edge between two of the forest's vertices, unless they are outside the domain.
func (f *Forest) stretchOf(e engine.Edge) (stretch, error) {
	length, isWhole := wholePart(e.Length)
	if length < 1 || !isWhole {
		const format = "dynamic needs positive whole lengths, and that of %s is %v"
		return stretch{}, fmt.Errorf(format, f.nameOf(e.From, e.To), e.Length)
	}
	if !(math.Abs(e.Weight) <= largestWeight) {
		const format = "dynamic needs finite weights of a size up to %g, and that of %s is %v"
		return stretch{}, fmt.Errorf(format, largestWeight, f.nameOf(e.From, e.To), e.Weight)
	}
	return stretch{length: min(length, f.network.most+1), weight: core.Sum{High: e.Weight}}, nil
}
