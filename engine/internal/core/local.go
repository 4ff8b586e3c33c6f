package core

// A large tree whose numbers say nothing of its shape makes a solver wait for memory at every step. Renumbering it
// takes a few passes whose reads do not depend on each other, after which each subtree is one run of numbers.

// largeEdges is the size from which that pays.
const largeEdges = 20_000

// IsLarge reports whether speed comes before the order in which a lesson would meet the candidates.
func (in *Instance) IsLarge() bool { return len(in.Ends) >= largeEdges && in.Observer == nil }

// Locally has a solver work on a large forest renumbered in preorder, and on any other as it is. The instance need not
// be indexed, and must have no vertex to pass through.
// The new numbers follow from the order of the edges, and not from the old numbers.
func Locally(in *Instance, solve Solver) (Result, error) {
	if !in.IsLarge() {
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

// renumbered returns the instance in preorder, and the old number of each edge.
func renumbered(in *Instance) (local *Instance, original []int32) {
	forest := in.Hang()
	numbers := preorder(forest)

	// An edge is numbered as its lower end is, less the roots so far.
	type above struct{ parent, edge int32 }
	aboves := make([]above, len(forest))
	for i, hung := range forest {
		aboves[numbers[i]] = above{parent: numbers[max(hung.Parent, 0)], edge: hung.Edge}
	}
	original = make([]int32, 0, len(in.Ends))
	ends := make([][2]int, 0, len(in.Ends))
	for v, a := range aboves {
		if a.edge != None {
			original = append(original, a.edge)
			ends = append(ends, [2]int{int(a.parent), v})
		}
	}

	local = new(*in)
	local.SpanningForest = nil
	local.Graph = NewGraph(len(forest), ends)
	local.Weight = make([]float64, len(original))
	local.Length = make([]int64, len(original))
	for edge, old := range original {
		local.Weight[edge] = in.Weight[old]
		local.Length[edge] = in.Length[old]
	}
	if in.VertexWeight != nil {
		local.VertexWeight = make([]float64, len(forest))
		for i, hung := range forest {
			local.VertexWeight[numbers[i]] = in.VertexWeight[hung.Vertex]
		}
	}
	in.Meter.Count(len(forest))
	return local, original
}

// preorder numbers the vertices of a forest, by their places in it.
func preorder(forest []Hung) []int32 {
	// From the leaves up, each vertex learns how far after its parent it comes.
	numbers := make([]int32, len(forest))
	below := make([]int32, len(forest))
	var inEarlierTrees int32
	for i := len(forest) - 1; i >= 0; i-- {
		if parent := forest[i].Parent; parent != None {
			numbers[i] = below[parent] + 1
			below[parent] += below[i] + 1
		} else {
			numbers[i] = inEarlierTrees
			inEarlierTrees += below[i] + 1
		}
	}
	for i := range forest {
		if parent := forest[i].Parent; parent != None {
			numbers[i] += numbers[parent]
		}
	}
	return numbers
}
