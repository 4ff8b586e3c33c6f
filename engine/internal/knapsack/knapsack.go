// Package knapsack finds the best subtree by the method of H. C. Lau, T. H. Ngo and B. N. Nguyen, "Finding
// a length-constrained maximum-sum or maximum-density subtree and its application to logistics" (2006), §4–5.
//
// Read Solve, and then tables.go, which has Equations 1 and 2. The other files do what the paper leaves
// out: they recover the edges, keep to the limit on memory, and report steps.
package knapsack

import (
	"slices"

	"heartwood/engine/internal/core"
	"heartwood/engine/internal/decompose"
	"heartwood/engine/step"
)

// Solve returns a best subtree by density or weight, given lengths that are not negative and no vertex to
// pass through. It takes O(nU²) time (§4.1), and O(nL²) for density with equal lengths (§5, Lemma 10).
//
// It follows the three steps at the end of §4.2. Helper vertices make the tree binary. Then, from the
// leaves up, the table of a vertex follows from those of its children by trying each way to share a length
// between them (§4.1). Last, the best entry is turned back into edges of the original tree.
//
// Departures from the paper:
//   - Every vertex has A[0] = 0, not only the leaves, or else each subtree would have to reach a leaf.
//     The answer is the best of all tables.
//   - Children keep the weights and lengths of their edges, which §4.2 sets to 0. It is a helper's own
//     edge that is 0/0, and helper edges alone are no candidate.
//   - Helpers divide the children into halves, where §4.2 gathers them in pairs.
//   - Tables hold weights for density too, and are divided when they are read. Equations 3 and 4 would
//     divide by zero.
//   - A table ends at the length of all that hangs below its vertex, if that is less than U. The paper
//     gives every vertex U entries.
//   - Weights may have any sign, and lengths may be 0.
//   - A table is dropped once its parent's is made. Only those near the winner are computed again and
//     kept, to recover the edges.
func Solve(in *core.Instance) (core.Result, error) {
	tree := decompose.ToBinary(in)
	s := &solver{in: in, tree: tree, maxLength: max(in.SubtreeCap(), 0)}
	// The winner is not known yet, but a refusal should not come after all the work. So the first root
	// stands in for it.
	if !s.withinLimit(s.reachable(tree.Order[0], s.maxLength)) {
		return core.Result{}, core.ErrTableLimit
	}

	single, edges := bestEdgeOfLengthZero(in)
	best, top := s.bottomUp(single)
	if top == core.None {
		return core.Result{Edges: edges}, nil
	}

	needed := s.reachable(top, best.Length)
	if !s.withinLimit(needed) {
		return core.Result{}, core.ErrTableLimit
	}
	return core.Result{Edges: s.recompute(needed).edges(top, best.Length)}, nil
}

// A solver computes tables over the binary tree.
type solver struct {
	in        *core.Instance
	tree      step.Binary
	maxLength int64 // no table goes beyond this length: U, or 3L − 1
}

// bottomUp computes the table of each vertex after those of its children (§4.1). It returns the best cell
// and the vertex whose table has it, or toBeat and core.None if no cell is better than that.
func (s *solver) bottomUp(toBeat step.Cell) (best step.Cell, top int) {
	best, top = toBeat, core.None
	var stack []table // of the vertices whose parent is yet to come, with the first child on top
	for _, u := range slices.Backward(s.tree.Order) {
		var offers []table
		for _, v := range s.children(u) {
			av := stack[len(stack)-1]
			stack = stack[:len(stack)-1]
			offers = append(offers, s.offer(v, av, s.maxLength))
		}
		au := s.combine(offers, s.maxLength)
		if s.tree.Parent[u] != core.None {
			stack = append(stack, au)
		}

		found := s.bestCell(au)
		improves := s.in.Beats(found, best)
		if improves {
			best, top = found, u
		}
		s.in.Meter.Advance(1 / float64(len(s.tree.Order)))
		if s.in.Observer != nil {
			s.in.Observer(s.report(u, found, improves))
		}
	}
	return best, top
}

// bestEdgeOfLengthZero finds the candidate that the tables can miss, if the window allows length 0.
//
// A[0] may stand for a lone vertex, and so counts only if it is positive. Where it is not, no subtree of
// length 0 beats the heaviest edge of that length.
func bestEdgeOfLengthZero(in *core.Instance) (best step.Cell, edges []int) {
	if in.Min > 0 || in.Max < 0 {
		return step.Cell{}, nil
	}
	for edge, length := range in.Length {
		cell := step.Cell{Found: true, Entry: in.Weight[edge]}
		if length == 0 && cell.Entry <= 0 && in.Beats(cell, best) {
			best, edges = cell, []int{edge}
		}
	}
	return best, edges
}

// children returns the children of u, of which there are at most two.
func (s *solver) children(u int) []int {
	both := &s.tree.Children[u]
	if count := slices.Index(both[:], core.None); count >= 0 {
		return both[:count]
	}
	return both[:]
}

// edgeAbove returns l(u, v) and w(u, v) for the parent u of v. Both are 0 if v is a helper.
func (s *solver) edgeAbove(v int) (l int64, w float64) {
	edge := s.tree.Edge[v]
	if edge == core.None {
		return 0, 0
	}
	return s.in.Length[edge], s.in.Weight[edge]
}
