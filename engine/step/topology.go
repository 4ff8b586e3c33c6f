package step

// The steps of the topology method: Kim (2014).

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

func (Topology) isStep() {}
func (Merge) isStep()    {}
