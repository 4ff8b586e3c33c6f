package step

// Binary is the forest with each tree hung from a leaf, and helper vertices added so that none has
// more than two children. A helper's edge to its parent has no weight and no length. Helpers are
// numbered after the real vertices, and the steps that follow count them as vertices.
type Binary struct {
	Order    []int    // the vertices that have an edge, in preorder
	Parent   []int    // by vertex; -1 for a root
	Children [][2]int // by vertex; -1 for none, and the first is filled first
	Edge     []int    // by vertex: to its parent; -1 for a helper or a root
	Owner    []int    // by vertex: the real vertex that it stands in for
}

func (Binary) isStep() {}
