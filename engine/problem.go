package engine

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// A Shape says what a candidate may look like.
type Shape string

// The shapes. The empty Shape means Subtree.
const (
	Subtree Shape = "subtree"
	Path    Shape = "path"
)

// An Objective says what is maximised.
type Objective string

// The objectives. The empty Objective means Density.
const (
	Density    Objective = "density"    // total weight / total length
	Weight     Objective = "weight"     // total weight
	Bottleneck Objective = "bottleneck" // the smallest weight
)

// Cycles says what to do with input that is no forest. To solve on a spanning forest, see Tree.Span.
type Cycles string

// The ways with cycles. The empty one means Refuse.
const (
	Refuse Cycles = "refuse"
	Search Cycles = "search" // for the densest or heaviest subtree, which is NP-hard
)

// Auto leaves the choice of algorithm to Solve, as does the empty string.
const Auto = "auto"

// A Problem asks for the best candidate: a connected set of at least one edge whose total length
// lies between Min and Max, both included. The zero Problem asks for the densest subtree.
type Problem struct {
	Shape     Shape
	Objective Objective
	Min, Max  *Decimal // nil for no bound
	Through   string   // the name of a vertex that the candidate must contain, or empty
	Algorithm string   // Auto or one of Algorithms
	Cycles    Cycles
	Top       int // how many answers SolveTop is to give, up to MaxTop, or 0 for the best alone; Solve gives that
}

// WithDefaults returns p with its empty choices spelled out.
func (p Problem) WithDefaults() Problem {
	p.Shape = cmp.Or(p.Shape, Subtree)
	p.Objective = cmp.Or(p.Objective, Density)
	p.Algorithm = cmp.Or(p.Algorithm, Auto)
	p.Cycles = cmp.Or(p.Cycles, Refuse)
	return p
}

// Validate returns an error if p names an unknown choice, its bounds are the wrong way round, or Top is out of range.
func (p Problem) Validate() error {
	p = p.WithDefaults()
	algorithmNames := append([]string{Auto}, Algorithms()...)
	err := cmp.Or(
		oneOf("shape", p.Shape, Subtree, Path),
		oneOf("objective", p.Objective, Density, Weight, Bottleneck),
		oneOf("algorithm", p.Algorithm, algorithmNames...),
		oneOf("way with cycles", p.Cycles, Refuse, Search),
	)
	if err != nil {
		return err
	}
	if p.Top < 0 || p.Top > MaxTop {
		return fmt.Errorf("top is a number of answers from 1 to %d, not %d", MaxTop, p.Top)
	}
	if p.Min != nil && p.Max != nil && p.Min.Compare(*p.Max) > 0 {
		return fmt.Errorf("the least length, %v, is above the greatest, %v", p.Min, p.Max)
	}
	return nil
}

// oneOf returns an error, which lists the allowed values, unless an option has one of them.
func oneOf[T ~string](option string, value T, allowed ...T) error {
	if slices.Contains(allowed, value) {
		return nil
	}
	names := make([]string, len(allowed))
	for i, name := range allowed {
		names[i] = string(name)
	}
	return fmt.Errorf("unknown %s %q: choose from %s", option, value, strings.Join(names, ", "))
}
