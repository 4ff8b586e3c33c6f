package step

// The step of the segment method: Lau, Ngo and Nguyen (2006), §1.

// A Chain is a tree without branches, reported once it has been swept. If vertices have weights, a point counts all
// from the first vertex's to its own. As a start it leaves its own out.
type Chain struct {
	Points   []Arm // from its first vertex to each: both the starts and the ends of the sweep
	Edges    []int // between the points
	Best     Path
	Improves bool // whether Best beats the chains before
	Sweep    Sweep
}

func (Chain) isStep() {}
