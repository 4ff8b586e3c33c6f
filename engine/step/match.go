package step

// The steps of the match method: Lau, Ngo and Nguyen (2006), §2.

// A Split is a piece that is cut at its centroid into two or three parts, which all keep the
// centroid. Splits are numbered in the order of reporting, and each comes before its parts.
type Split struct {
	Parent   int // -1 for a whole tree
	Centroid int
	Edges    int
	Length   int64
	Skipped  bool    // it is shorter than the window
	Matches  []Match // one for each pair of parts; for a single edge, one for that edge
	// Open does the piece again. A piece that is skipped, or a single edge, is its own one part.
	Open func() []Part
}

// A Match is the best path from one part to another.
type Match struct {
	Left, Right int
	Best        Path
	Improves    bool // whether Best beats all matches before
}

// A Part is some of the branches at a centroid.
type Part struct {
	Edges []int
	Arms  []Arm // from the centroid: the heaviest of each length, shortest first

	Reached []Arm // to the far end of each of the Edges, which are in preorder
	// Join returns the sweep that matches this part, on the left, with a later one.
	Join func(right Part) Sweep
}

func (Split) isStep() {}
