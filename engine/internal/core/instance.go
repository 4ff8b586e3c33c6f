// Package core holds what all solvers share: the problem in whole numbers, the graph and the meter.
package core

import (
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

// A Solver answers the instances of its domain.
type Solver func(*Instance) (Result, error)

// A Result is the edges of an optimum, in any order, or none.
type Result struct {
	Edges   []int
	Nearest Nearest // where there are no edges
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
