package core

import (
	"context"
	"slices"

	"heartwood/engine/step"
)

// None stands for no vertex, edge or index.
const None = -1

// An Objective says what is maximised.
type Objective int

// The objectives.
const (
	Density Objective = iota
	Weight
	Bottleneck
)

// An Instance is a valid problem on a forest, with lengths counted in their largest common unit.
// A solver that takes cycles may be given any graph.
type Instance struct {
	Graph
	Weight []float64 // by edge: the papers' w(e)
	Length []int64   // by edge: the papers' l(e)

	// VertexWeight is nil unless some vertex has a weight other than 0. It is always nil for Bottleneck.
	VertexWeight []float64

	// SpanningForest lists the edges of a heaviest spanning forest, by the weights that the user gave.
	// It is nil in an instance that a solver has made for itself.
	SpanningForest func() []int

	Path      bool // whether a candidate is a path, or else any subtree
	Objective Objective
	Min, Max  int64 // L and U; Min is at least 1 for Density, and may exceed Max
	Through   int   // the vertex that a candidate must contain, or None

	Meter    *Meter
	Observer step.Observer // or nil
	Effort   float64       // the share of a work budget that may be spent; 0 for all
	Interim  func(Result)  // hears of the best so far now and then, unless it is nil
	Careless bool          // whether a piece's first vertex stands in for its centroid
	Sparse   bool          // whether the centroid method's rows hold only the lengths that are reached
}

// EqualLengths reports whether all edges have the same positive length, which is then the unit.
func (in *Instance) EqualLengths() bool {
	for _, length := range in.Length {
		if length != 1 {
			return false
		}
	}
	return true
}

// Value is the objective for a table entry: a total weight, or the smallest one for Bottleneck.
func (in *Instance) Value(entry float64, length int64) float64 {
	if in.Objective == Density {
		return entry / float64(length)
	}
	return entry
}

// Beats reports whether a cell is a candidate, and better than another.
func (in *Instance) Beats(cell, other step.Cell) bool {
	return cell.Found && (!other.Found || in.Value(cell.Entry, cell.Length) > in.Value(other.Entry, other.Length))
}

// WeightAt returns the weight of a vertex.
func (in *Instance) WeightAt(v int) float64 {
	if in.VertexWeight == nil {
		return 0
	}
	return in.VertexWeight[v]
}

// WeightOnto returns what a candidate gains in growing along an edge to v: the weights of both.
func (in *Instance) WeightOnto(edge, v int) float64 {
	if in.VertexWeight == nil {
		return in.Weight[edge]
	}
	return in.Weight[edge] + in.VertexWeight[v]
}

// CutsLoseNothing reports whether, of the two parts into which a vertex cuts a candidate, one is always at least
// as dense as the whole. Both parts count that vertex, so this fails if its weight is negative.
func (in *Instance) CutsLoseNothing() bool {
	return !slices.ContainsFunc(in.VertexWeight, func(weight float64) bool { return weight < 0 })
}

// SubtreeCap returns the greatest length that a table of subtrees needs, and reports it if that is
// short of the window's end.
//
// With equal lengths, a subtree of 3L edges or more splits into two of at least L, and one of those is
// no less dense (Su, Lu and Tang, Lemma 2; Lau, Ngo and Nguyen, Lemma 10). So 3L − 1 is enough. The
// argument fails for the other objectives, and with a vertex to pass through, which the denser part may miss.
// It also needs CutsLoseNothing.
func (in *Instance) SubtreeCap() int64 {
	capped := 3*in.Min - 1
	if in.Objective != Density || in.Through != None || capped >= in.Max {
		return in.Max
	}
	if !in.EqualLengths() || !in.CutsLoseNothing() {
		return in.Max
	}
	if in.Observer != nil {
		in.Observer(step.Cap{Length: capped})
	}
	return capped
}

// Aside returns a copy of the instance for work that is neither counted, observed nor cancelled,
// such as doing a step again for a lesson.
func (in *Instance) Aside() *Instance {
	aside := *in
	aside.Meter = NewMeter(context.Background(), nil)
	aside.Observer = nil
	return &aside
}
