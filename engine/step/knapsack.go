package step

// The steps of the knapsack method: Lau, Ngo and Nguyen (2006), §4–5.

// A Combine makes the table of a vertex from those of its children.
type Combine struct {
	Vertex   int
	Best     Cell // within the window
	Improves bool // whether Best beats the tables before
	Open     func() Combination
}

// A Combination is the rows of a Combine. Each starts at length 0.
type Combination struct {
	// Offers has a row for each child: its table moved across its edge, or else nothing at all.
	Offers []Row
	Table  Row // for each length, the heaviest subtree whose top is the vertex
	// Share returns how much of a length in Table comes from the first offer.
	Share func(length int64) int64
}

func (Combine) isStep() {}
