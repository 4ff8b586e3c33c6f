package step

// The steps of enumeration, and of the search among cycles.

// A Candidate is one that enumeration or a search has found to beat all before it.
type Candidate struct {
	Edges  []int
	Length int64
	Weight float64
	Tried  int64 // so far, this one included
}

// Exhausted ends an enumeration or a search.
type Exhausted struct{ Tried int64 }

func (Candidate) isStep() {}
func (Exhausted) isStep() {}
