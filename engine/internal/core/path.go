package core

import (
	"math"

	"heartwood/engine/step"
)

// A Leader is the best path so far.
type Leader struct{ step.Path }

// Offer keeps a path if it is better, and reports whether it is.
func (l *Leader) Offer(in *Instance, p step.Path) bool {
	if !p.Found || l.Found && in.Value(p.Weight, p.Length) <= in.Value(l.Weight, l.Length) {
		return false
	}
	l.Path = p
	return true
}

// Result lists the leader's edges.
func (l *Leader) Result(in *Instance) Result {
	if !l.Found {
		return Result{}
	}
	return Result{Edges: in.Between(l.From, l.To)}
}

// Still returns the arm that stays at a vertex.
func (in *Instance) Still(v int) step.Arm {
	if in.Objective == Bottleneck {
		return step.Arm{End: v, Weight: math.Inf(1)}
	}
	return step.Arm{End: v}
}

// Across returns an edge as an arm that ends at v. The edge None leads nowhere, as a helper's does.
func (in *Instance) Across(edge, v int) step.Arm {
	if edge == None {
		return in.Still(v)
	}
	return step.Arm{End: v, Length: in.Length[edge], Weight: in.Weight[edge]}
}

// Then returns the arm that goes along first and then along second.
func (in *Instance) Then(first, second step.Arm) step.Arm {
	if second.Length += first.Length; in.Objective != Bottleneck {
		second.Weight += first.Weight
	} else if first.Weight < second.Weight {
		second.Weight = first.Weight
	}
	return second
}

// A Sum is a running total with twice the digits of a float64, so that the difference of two of
// them keeps the small weights that lie between, whatever large ones came before.
type Sum struct{ High, Low float64 }

// Plus returns s + x, and the size of what even so could not be kept.
func (s Sum) Plus(x float64) (sum Sum, dropped float64) {
	high, rest := exactSum(s.High, x)
	low, dropped := exactSum(s.Low, rest)
	return Sum{high, low}, math.Abs(dropped)
}

// Minus returns s − other.
func (s Sum) Minus(other Sum) float64 { return (s.High - other.High) + (s.Low - other.Low) }

// exactSum is Knuth's two-sum.
func exactSum(a, b float64) (sum, rest float64) {
	sum = a + b
	fromB := sum - a
	return sum, (a - (sum - fromB)) + (b - fromB)
}
