package step

// An Arm is a path from some fixed vertex to End. It may have no edge.
type Arm struct {
	End    int
	Length int64
	Weight float64 // the total, or the smallest for the bottleneck objective
}

// A Path is a candidate, named by its ends.
type Path struct {
	Found    bool
	From, To int
	Length   int64
	Weight   float64
}

// A Sweep pairs a list of starts with a list of ends, in linear time. Calling it does that again,
// and reports each probe. Where two lists of arms are joined, the starts are the left arms from
// the longest to the shortest, and the ends are the right arms from the shortest to the longest.
type Sweep func(watch func(Probe))

// A Probe finds the best start for one end. Its numbers are indices into the sweep's lists.
type Probe struct {
	End         int
	First, Last int   // the starts that it covers
	Kept        []int // those of them that can still win: a hull or a queue; valid during the call
	Start       int   // the winner
	// Backward marks a density sweep's second look at an end, for the starts that the greatest
	// length is about to cut off.
	Backward bool
	Path     Path
	Improves bool // whether Path beats the probes before it in this sweep
}

// A Chain is a tree without branches, reported once it has been swept.
type Chain struct {
	Points   []Arm // from its first vertex to each: both the starts and the ends of the sweep
	Edges    []int // between the points
	Best     Path
	Improves bool // whether Best beats the chains before
	Sweep    Sweep
}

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

func (Chain) isStep()     {}
func (Split) isStep()     {}
func (Candidate) isStep() {}
func (Exhausted) isStep() {}
