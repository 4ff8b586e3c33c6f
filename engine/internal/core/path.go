package core

import (
	"math"

	"heartwood/engine/step"
)

// A Leader is the best path so far.
type Leader struct{ step.Path }

// Offer keeps a path if it is better, and reports whether it is. Of equal paths the first stays.
func (l *Leader) Offer(in *Instance, p step.Path) bool {
	if !p.Found {
		return false
	}
	if l.Found && in.Value(p.Weight, p.Length) <= in.Value(l.Weight, l.Length) {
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

// Still returns the arm of no edges, which stays at a vertex. Its weight is the one that changes nothing
// in Then: 0 for a sum, and +Inf for a minimum.
func (in *Instance) Still(v int) step.Arm {
	if in.Objective == Bottleneck {
		return step.Arm{End: v, Weight: math.Inf(1)}
	}
	return step.Arm{End: v}
}

// Alone is Still, but counts the weight of the vertex.
func (in *Instance) Alone(v int) step.Arm {
	if in.VertexWeight == nil {
		return in.Still(v)
	}
	return step.Arm{End: v, Weight: in.VertexWeight[v]}
}

// Onto returns an edge as an arm that ends at v, and counts the weight of v.
func (in *Instance) Onto(edge, v int) step.Arm {
	return step.Arm{End: v, Length: in.Length[edge], Weight: in.WeightOnto(edge, v)}
}

// Across returns an edge as an arm that ends at v, and counts no vertex. The edge None leads nowhere, as a
// helper's does.
func (in *Instance) Across(edge, v int) step.Arm {
	if edge == None {
		return in.Still(v)
	}
	return step.Arm{End: v, Length: in.Length[edge], Weight: in.Weight[edge]}
}

// Then returns the arm that goes along first and then along second. It is in the solvers' inner loops,
// and so avoids the built-in min, which is slow on floats in WebAssembly.
func (in *Instance) Then(first, second step.Arm) step.Arm {
	second.Length += first.Length
	if in.Objective != Bottleneck {
		second.Weight += first.Weight
	} else if first.Weight < second.Weight {
		second.Weight = first.Weight
	}
	return second
}
