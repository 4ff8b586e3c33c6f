package core

// A large tree whose numbers say nothing of its shape makes a solver wait for memory at every step. Renumbering it
// takes a few passes whose reads do not depend on each other, after which each subtree is one run of numbers.

// localEdges is the size from which that pays.
const localEdges = 20_000

// Locally has a solver work on a large forest renumbered in preorder, and on any other as it is. The instance need not
// be indexed, and must have no vertex to pass through.
// The new numbers follow from the order of the edges, and not from the old numbers.
func Locally(in *Instance, solve Solver) (Result, error) {
	if len(in.Ends) < localEdges || in.Observer != nil {
		in.Index()
		return solve(in)
	}
	local, original := renumbered(in)
	local.Index()
	result, err := solve(local)
	for i, edge := range result.Edges {
		result.Edges[i] = int(original[edge])
	}
	return result, err
}

// A peeled vertex has been taken off the forest as a leaf, or is a root.
type peeled struct {
	vertex, parent, edge int32 // the last two are None for a root
	size                 int32 // of its subtree
}

// peel lists the vertices that have an edge, each before its parent.
func peel(in *Instance) []peeled {
	// A leaf's one edge and one neighbour are the exclusive or of all that it has left.
	type state struct{ degree, edges, neighbours, below int32 }
	states := make([]state, in.Vertices())
	for edge, ends := range in.Ends {
		for side, v := range ends {
			s := &states[v]
			s.degree++
			s.edges ^= int32(edge)
			s.neighbours ^= int32(ends[1-side])
		}
	}
	order := make([]peeled, 0, in.Vertices())
	for i := range in.Ends {
		for _, start := range in.Ends[len(in.Ends)-1-i] { // a file lists the leaves last, more often than not
			for v := int32(start); states[v].degree == 1; {
				leaf := &states[v]
				leaf.degree = 0
				size := leaf.below + 1
				order = append(order, peeled{vertex: v, parent: leaf.neighbours, edge: leaf.edges, size: size})
				parent := &states[leaf.neighbours]
				parent.degree--
				parent.edges ^= leaf.edges
				parent.neighbours ^= v
				parent.below += size
				v = leaf.neighbours
				if parent.degree == 0 {
					order = append(order, peeled{vertex: v, parent: None, edge: None, size: parent.below + 1})
				}
			}
		}
	}
	return order
}

// renumbered returns the instance in preorder, and the old number of each edge.
func renumbered(in *Instance) (local *Instance, original []int32) {
	order := peel(in)
	// An edge is numbered as its lower end is, less the roots so far.
	type place struct{ own, nextChild, roots int32 }
	places := make([]place, in.Vertices())
	original = make([]int32, len(in.Ends))
	ends := make([][2]int, len(in.Ends))
	var nextRoot, roots int32
	for i := range order {
		p := order[len(order)-1-i]
		if p.parent == None {
			roots++
			places[p.vertex] = place{own: nextRoot, nextChild: nextRoot + 1, roots: roots}
			nextRoot += p.size
			continue
		}
		parent := &places[p.parent]
		own := parent.nextChild
		parent.nextChild += p.size
		places[p.vertex] = place{own: own, nextChild: own + 1, roots: parent.roots}
		original[own-parent.roots] = p.edge
		ends[own-parent.roots] = [2]int{int(parent.own), int(own)}
	}

	local = new(*in)
	local.SpanningForest = nil
	local.Graph = NewGraph(len(order), ends)
	local.Weight = make([]float64, len(original))
	local.Length = make([]int64, len(original))
	for edge, old := range original {
		local.Weight[edge] = in.Weight[old]
		local.Length[edge] = in.Length[old]
	}
	if in.VertexWeight != nil {
		local.VertexWeight = make([]float64, len(order))
		for _, p := range order {
			local.VertexWeight[places[p.vertex].own] = in.VertexWeight[p.vertex]
		}
	}
	in.Meter.Count(len(order))
	return local, original
}
