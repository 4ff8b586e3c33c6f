package core

// A Union is a union–find structure over the trees of a growing forest. It holds for each vertex
// another of its tree, leading to one that holds itself.
type Union []int32

// NewUnion puts each vertex in a tree of its own.
func NewUnion(vertices int) Union {
	u := make(Union, vertices)
	for v := range u {
		u[v] = int32(v)
	}
	return u
}

// Find returns the vertex that stands for the tree of v. It halves the path on its way.
func (u Union) Find(v int32) int32 {
	for u[v] != v {
		u[v] = u[u[v]]
		v = u[v]
	}
	return v
}

// Join unites the trees of two vertices, and reports whether they were different trees.
func (u Union) Join(a, b int) bool {
	first, second := u.Find(int32(a)), u.Find(int32(b))
	u[second] = first
	return first != second
}
