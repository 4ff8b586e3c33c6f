package core

import "errors"

// A Solver answers the instances of its domain. It may take for granted that there is an edge and that
// the graph is indexed. It must be called within Run, so that its meter can stop it.
type Solver func(*Instance) (Result, error)

// TableLimit is the most memory, in bytes, that a solver's tables may take.
const TableLimit = 1 << 30

// ErrTableLimit is the refusal of an instance that needs more than TableLimit.
var ErrTableLimit = errors.New("the tables would need more than the limit of 1 GB")

// A Result is the edges of an optimum, in any order, or none.
type Result struct {
	Edges   []int
	Nearest Nearest // where there are no edges; a solver may leave it to the caller
	Slack   float64 // how much heavier than it seemed a candidate may be, by digits lost in subtracting

	// OnlySlack says that Slack covers all that cancellation can lose, since no weight was added in a float64 alone.
	OnlySlack bool

	// Unproved says that the budget ran out. No candidate then has a value above Bound.
	Unproved bool
	Bound    float64
}

// Infeasible reports whether the solver has proved that there is no candidate.
func (r Result) Infeasible() bool { return len(r.Edges) == 0 && !r.Unproved }

// Nearest holds the lengths of the candidates that miss the window most narrowly.
type Nearest struct {
	Below, Above       int64
	HasBelow, HasAbove bool
}

// Note takes the length of a candidate into account. Where L exceeds U, a length between the two counts
// as below the window.
func (n *Nearest) Note(in *Instance, length int64) {
	switch {
	case length < in.Min:
		if !n.HasBelow || length > n.Below {
			n.Below, n.HasBelow = length, true
		}
	case length > in.Max:
		if !n.HasAbove || length < n.Above {
			n.Above, n.HasAbove = length, true
		}
	}
}
