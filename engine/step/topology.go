package step

// The steps of the topology method: Kim (2014).

// A Topology is a restricted multilevel partition of the binary forest.
type Topology struct {
	Order      int         // the most vertices that a basic component may have
	Components []Component // level by level
	Basic      []int       // by vertex: its component on level 0, or -1

	// Gluings makes the basic components again, and lists what is tried on the way.
	Gluings func() []Gluing
}

// A Gluing is an attempt to make one basic component of the two groups of vertices at the ends of an edge.
type Gluing struct {
	Child    int // the edge's lower end
	Vertices int // of both groups
	EdgesOut int // that lead from them to others
	Glued    bool
	Again    bool // whether the edge has been refused before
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

	// Sweep pairs the first child's W with the second's, which has the joining edge put in front.
	// It is nil for a basic component.
	Sweep Sweep
	// Shares works W out again, part by part. It is nil for a whole tree, which has no W.
	Shares func() []Share
}

// A Share is what one part of a component offers to its array W, which keeps the heaviest arm of each
// length. The first is that of the basic component that holds the connector. The others are those of
// the components that were joined to that one, in turn.
type Share struct {
	Component int
	Way       Arm   // from the connector to where it enters the part
	Arms      []Arm // the heaviest from the connector into the part, for each length from that of Way
}

func (Topology) isStep() {}
func (Merge) isStep()    {}
