package step

// The steps of the search for a path through a given vertex.

// A Fan is the arms from that vertex. Members, Arms and Branch run in parallel, and begin with the vertex itself.
type Fan struct {
	Members []Member
	Arms    []Arm
	Branch  []int // an index into Lists
	// Lists has the arms of each branch by rising length, and of equally long ones only a best. The first list
	// holds just the arm of no edges.
	Lists [][]Arm
}

// A Join pairs the arms of the first two lists in a queue, which starts as Fan.Lists.
type Join struct {
	Left, Right []Arm
	Sweep       Sweep
	Best        Path
	Improves    bool  // whether Best beats the joins before
	Merged      []Arm // goes to the back of the queue, in place of the two
}

func (Fan) isStep()  {}
func (Join) isStep() {}
