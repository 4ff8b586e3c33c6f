package step

// The steps of enumeration, and of the search among cycles.

// A Try is a subtree, or a path, that enumeration has come to, whether or not the problem allows it.
// There may be millions, so only the first few dozen are reported.
type Try struct {
	Edges []int
	// RuledOut are the other edges that it may not grow by.
	RuledOut []int
	Length   int64
	Weight   float64
}

// A Candidate is one that enumeration or a search has found to beat all before it.
type Candidate struct {
	Edges  []int
	Length int64
	Weight float64
	Tried  int64 // so far, this one included
}

// Exhausted ends an enumeration or a search.
type Exhausted struct{ Tried int64 }

func (Try) isStep()       {}
func (Candidate) isStep() {}
func (Exhausted) isStep() {}
