package step

// The steps of the spine method: Bhattacharyya and Dehne (2008).

// Spines divides the binary forest into paths, each running from its top down to a leaf.
// A stretch of a spine is a range of Vertices.
type Spines struct {
	Vertices []int // spine after spine, each before those that hang from it
	Starts   []int // where each spine begins, and last the number of vertices
}

// A Stretch is a node of the search tree above a spine, reported after its children. It is a
// single vertex, with the spine that hangs from it, if First == Last.
type Stretch struct {
	First, Last int // indices into Spines.Vertices
	Middle      int // the first of the right child
	Best        Path
	Improves    bool // whether Best beats the stretches before
	Open        func() Lists
}

// Lists are the paths that a Stretch deals with, each list sorted by length.
//
// If vertices have weights, a path counts all but that of its highest vertex. That one is added in Tail and in the Left
// of a longer stretch. For a single vertex it is added in Edge and Right, and not yet in TailFrom.
type Lists struct {
	// Left and Right both start at the last vertex of the left child; Right crosses the edge to the
	// right child. For a single vertex, Left is that vertex alone and Right enters the hanging spine.
	Left, Right []Arm
	Sweep       Sweep
	Head, Tail  []Arm // what it hands up: the paths from its first vertex, and from its last
	Edge        Arm   // the edge that Right crosses; its End means nothing
	// HeadFrom and TailFrom are what Head and Tail are made from. For a single vertex they are the same.
	HeadFrom, TailFrom Sources
}

// Sources are two lists that are merged into one. The arms of Near stay as they are, and those of Far
// get Way put in front.
type Sources struct {
	Near, Far []Arm
	Way       Arm // its End means nothing
}

func (Spines) isStep()  {}
func (Stretch) isStep() {}
