// Package core holds what all solvers share: the problem in whole numbers, the graph and the meter.
package core

import (
	"context"
	"errors"

	"heartwood/engine/step"
)

// None stands for no vertex, edge or index.
const None = -1

// TableLimit is the most memory, in bytes, that a solver's tables may take.
const TableLimit = 1 << 30

// ErrTableLimit is the refusal of an instance that needs more than TableLimit.
var ErrTableLimit = errors.New("the tables would need more than the limit of 1 GB")

// An Objective says what is maximised.
type Objective int

// The objectives.
const (
	Density Objective = iota
	Weight
	Bottleneck
)

// An Instance is a valid problem on a forest, with lengths counted in their largest common unit.
type Instance struct {
	Graph
	Weight []float64
	Length []int64

	Path      bool
	Objective Objective
	Min, Max  int64 // Min is at least 1 for Density, and may exceed Max
	Through   int   // or None

	Meter    *Meter
	Observer step.Observer // or nil
	Effort   float64       // the share of a work budget that may be spent; 0 for all
	Interim  func(Result)  // hears of the best so far now and then, unless it is nil
	Careless bool          // whether a piece's first vertex stands in for its centroid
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

// SubtreeCap returns the greatest length that a table of subtrees needs, and reports it if that is
// short of the window's end. With equal lengths, a subtree of 3L edges has a part of at least L that
// is no less dense; but that part may miss a vertex to pass through.
func (in *Instance) SubtreeCap() int64 {
	capped := 3*in.Min - 1
	if in.Objective != Density || in.Through != None || capped >= in.Max || !in.EqualLengths() {
		return in.Max
	}
	if in.Observer != nil {
		in.Observer(step.Cap{Length: capped})
	}
	return capped
}

// Aside returns the instance for work that is neither counted, observed nor cancelled.
func (in *Instance) Aside() *Instance {
	aside := *in
	aside.Meter, aside.Observer = NewMeter(context.Background(), nil), nil
	return &aside
}

// A Solver answers the instances of its domain.
type Solver func(*Instance) (Result, error)

// A Result is the edges of an optimum, in any order, or none.
type Result struct {
	Edges   []int
	Nearest Nearest // where there are no edges; a solver may leave it to the caller
	Slack   float64 // how much heavier than it seemed a candidate may be, by digits lost in subtracting

	// Unproved says that the budget ran out. No candidate then has a value above Bound.
	Unproved bool
	Bound    float64
}

// GCD returns the greatest common divisor of two numbers that are not negative.
func GCD(a, b int64) int64 {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}

// Nearest holds the lengths of the candidates that miss the window most narrowly.
type Nearest struct {
	Below, Above       int64
	HasBelow, HasAbove bool
}

// Note takes the length of a candidate into account.
func (n *Nearest) Note(in *Instance, length int64) {
	switch {
	case length < in.Min && (!n.HasBelow || length > n.Below):
		n.Below, n.HasBelow = length, true
	case length >= in.Min && length > in.Max && (!n.HasAbove || length < n.Above):
		n.Above, n.HasAbove = length, true
	}
}
