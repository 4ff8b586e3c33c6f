package step

// Binary is the forest with each tree hung from a leaf, and helper vertices added so that none has
// more than two children. A helper's edge to its parent has no weight and no length. Helpers are
// numbered after the real vertices, and the steps that follow count them as vertices.
type Binary struct {
	Order    []int    // the vertices that have an edge, in preorder
	Parent   []int    // these four by vertex; -1 for none
	Children [][2]int // the first is filled first
	Edge     []int    // to the parent; -1 for a helper or a root
	Owner    []int    // the real vertex that it stands in for
}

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

// A Topology is a restricted multilevel partition of the binary forest.
type Topology struct {
	Order      int         // the most vertices that a basic component may have
	Components []Component // level by level
	Basic      []int       // by vertex: its component on level 0, or -1
}

// A Component is a node of a topology tree.
type Component struct {
	Level     int
	Parent    int    // or -1
	Children  [2]int // both -1 for a basic component; the second -1 for a copy
	Connector int    // the vertex at which it is next joined to another; -1 for a whole tree
	Vertices  int
}

// A Merge deals with one component that is not a copy, after its children.
type Merge struct {
	Component int
	// W holds, for each length from 0, the heaviest path from the connector into the component.
	W        []Arm
	Best     Path // across the edge between its two children
	Improves bool // whether Best beats the merges before
}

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
type Lists struct {
	// Left and Right both start at the last vertex of the left child; Right crosses the edge to the
	// right child. For a single vertex, Left is that vertex alone and Right enters the hanging spine.
	Left, Right []Arm
	Sweep       Sweep
	Head, Tail  []Arm // what it hands up: the paths from its first vertex, and from its last
}

func (Binary) isStep()   {}
func (Combine) isStep()  {}
func (Topology) isStep() {}
func (Merge) isStep()    {}
func (Spines) isStep()   {}
func (Stretch) isStep()  {}
