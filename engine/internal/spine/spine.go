// Package spine finds the heaviest path by the method of Bhattacharyya and Dehne (2008).
//
// Start reading at [Solve]. This file has the paper's Algorithms 1 to 3, and the spine decomposition of §2.2 is
// [decompose.BySpines]. [SolveAny] is our own extension to the other objectives.
package spine

import (
	"slices"

	"heartwood/engine/internal/core"
	"heartwood/engine/internal/decompose"
	"heartwood/engine/internal/sweep"
	"heartwood/engine/step"
)

// Solve returns a heaviest path, for weights and lengths of any sign. It takes O(n log n) time (Theorem 1).
//
// Each node of the search tree above a spine hands up the lists X and Y: the paths from its two ends, sorted by length.
// Its children's lists are joined across the edge between them, and merged, so nothing is ever sorted (§3). Beyond the
// paper:
//   - Both bounds may apply, where the paper has only the upper bound B. So the sweep keeps a queue where Algorithm 3
//     keeps a running best.
//   - The lists hold the path of no edges, without which paths that end on a spine are lost.
//   - A path ends only at a real vertex, so that helper edges alone are no candidate.
//   - The two sides stay in lists of their own, and so no two paths need testing for shared edges. That replaces
//     Algorithm 3's best and otherbest, whose lines 27 and 29 are swapped.
//   - The decomposition counts vertices where §2.2 counts leaves, for the reason given at [decompose.BySpines].
//   - The helpers of a vertex form a balanced tree, where the method that §2.2 cites has a chain.
//   - Vertices may have weights. Each goes with the edge above it, which leaves only that of a path's highest vertex.
//     The paths in X all have the same one, and leave it out. Those in Y count theirs.
func Solve(in *core.Instance) (core.Result, error) {
	return newSearch(in, keepAll(in)).solve(), nil
}

// SolveAny is the same method for every objective. Its lists keep only the best path of each length, and none that is
// too long. With a vertex to pass through, it needs no decomposition.
func SolveAny(in *core.Instance) (core.Result, error) {
	if in.Through != core.None {
		in.Index()
		return solveThrough(in), nil
	}
	return core.Locally(in, func(in *core.Instance) (core.Result, error) {
		return newSearch(in, keepBest(in)).solve(), nil
	})
}

// A search is the state that the recursion shares. It names a node of the decomposition by its stretch: the places of
// leftmost(x) and rightmost(x) in spines.Vertices.
type search struct {
	in      *core.Instance
	tree    step.Binary
	spines  *decompose.Spines
	merger  merger
	sweeper *sweep.Sweeper
	leader  core.Leader // the paper's soln, for all nodes together
	share   float64     // of the progress, for each vertex

	stack    []step.Arm  // the lists of the nodes that wait for their siblings
	crossed  []step.Arm  // the memory for the right list of a join
	lastJoin *step.Lists // receives the lists of each node, unless it is nil
}

// newSearch makes the tree binary and decomposes it (Algorithm 1, lines 3–6).
func newSearch(in *core.Instance, m merger) *search {
	tree := decompose.ToBinary(in)
	spines := decompose.BySpines(tree)
	in.Meter.Count(len(tree.Order))
	if in.Observer != nil {
		in.Observer(spines.Spines)
	}
	return &search{
		in:      in,
		tree:    tree,
		spines:  spines,
		merger:  m,
		sweeper: sweep.New(in),
		share:   1 / float64(len(tree.Order)),
	}
}

// solve starts the recursion at the top of each tree (Algorithm 1, line 7).
func (s *search) solve() core.Result {
	for _, top := range s.spines.Tops {
		s.stack = s.stack[:0]
		s.recurse(s.spines.Whole(top))
	}
	if !s.leader.Found {
		return core.Result{}
	}
	return core.Result{Edges: edgesBetween(s.tree, s.leader.From, s.leader.To)}
}

// edgesBetween lists the edges of a path, but for the helpers'. It climbs from both ends, and searches nothing.
func edgesBetween(tree step.Binary, from, to int) (edges []int) {
	isAboveFrom := make([]bool, len(tree.Parent))
	for v := from; v != core.None; v = tree.Parent[v] {
		isAboveFrom[v] = true
	}
	top := to
	for !isAboveFrom[top] {
		top = tree.Parent[top]
	}
	for _, v := range [...]int{from, to} {
		for ; v != top; v = tree.Parent[v] {
			if tree.Edge[v] != core.None {
				edges = append(edges, tree.Edge[v])
			}
		}
	}
	return edges
}

// lists is what a node hands up. Its two lists lie on top of the stack, X before Y.
type lists struct {
	x, y, end int      // where X begins, where Y begins, and where Y ends
	span      step.Arm // the path along the spine from one end of the stretch to the other
}

// listX returns the paths from a node's leftmost vertex, which is the one nearest the head of the spine.
func (s *search) listX(l lists) []step.Arm { return s.stack[l.x:l.y] }

// listY returns the paths from a node's rightmost vertex.
func (s *search) listY(l lists) []step.Arm { return s.stack[l.y:l.end] }

// recurse offers the leader the best path in the subtree that a node covers (Definition 6), and pushes the node's
// lists. It goes only as deep as the decomposition is high, which is O(log n).
//
// The paper's recurseLCHP (Algorithm 2) deals with a spine node itself and calls BSTnode for the rest. Here it is the
// other way round: all but the first lines are BSTnode (Algorithm 3).
func (s *search) recurse(first, last int) lists {
	if first == last {
		return s.spineNode(first)
	}

	// Lines 5–6.
	middle := s.spines.Middle(first, last)
	left := s.recurse(first, middle-1)
	right := s.recurse(middle, last)

	// Lines 8–31: the best path across the edge e between the children.
	e := s.edgeAbove(middle)
	s.join(step.Stretch{First: first, Middle: middle, Last: last}, s.listY(left), e, s.listX(right))

	// Line 32: X is L.X, and R.X with the way from the leftmost vertex put in front.
	toRight := s.in.Then(left.span, e)
	s.stack = s.merger.merge(s.stack, s.listX(left), toRight, s.listX(right))
	sizeOfX := len(s.stack) - right.end

	// Line 33: Y is R.Y, and L.Y with the way from the rightmost vertex put in front.
	toLeft := s.in.Then(right.span, e)
	s.stack = s.merger.merge(s.stack, s.listY(right), toLeft, s.listY(left))

	if s.lastJoin != nil {
		record(&s.lastJoin.HeadFrom, s.listX(left), toRight, s.listX(right))
		record(&s.lastJoin.TailFrom, s.listY(right), toLeft, s.listY(left))
	}

	// The new lists take the place of the children's.
	s.stack = slices.Delete(s.stack, left.x, right.end)
	return lists{x: left.x, y: left.x + sizeOfX, end: len(s.stack), span: s.in.Then(toRight, right.span)}
}

// spineNode is recurse for a single vertex, with the spine that hangs from it (Algorithm 2, lines 5–18).
func (s *search) spineNode(place int) lists {
	s.in.Meter.Advance(s.share)
	v := s.spines.Vertices[place]
	top := s.in.Alone(s.tree.Owner[v]) // a path that turns at a helper passes through its owner
	x := len(s.stack)
	if isReal := s.tree.Owner[v] == v; isReal {
		s.stack = append(s.stack, s.in.Still(v))
	}

	if hanging := s.spines.Hanging[place]; hanging != core.None {
		// Lines 11–13.
		first, last := s.spines.Whole(hanging)
		below := s.recurse(first, last)

		// Line 16: the best path from v into the hanging spine.
		alone := s.stack[x:below.x] // the path of no edges, or nothing for a helper
		edge := s.edgeAbove(first)
		s.join(step.Stretch{First: place, Middle: place, Last: place}, alone, s.in.Then(top, edge), s.listX(below))
		if s.lastJoin != nil {
			record(&s.lastJoin.HeadFrom, alone, edge, s.listX(below))
			record(&s.lastJoin.TailFrom, alone, edge, s.listX(below))
		}

		// Lines 14–15: X is all such paths, and takes the place of the lists that it is made from.
		s.stack = s.merger.merge(s.stack, alone, edge, s.listX(below))
		s.stack = slices.Delete(s.stack, x, below.end)
	}

	// Line 17: both ends are v, so Y is the same as X, but for the weight of v.
	y := len(s.stack)
	s.stack = append(s.stack, s.stack[x:]...)
	if s.in.VertexWeight != nil {
		for i := y; i < len(s.stack); i++ {
			s.stack[i].Weight += top.Weight
		}
	}
	return lists{x: x, y: y, end: len(s.stack), span: s.in.Still(v)}
}

// edgeAbove returns the edge from the vertex at a place to its parent, as an arm to be put in front of others.
// It counts the weight of that vertex, unless it is a helper.
func (s *search) edgeAbove(place int) step.Arm {
	v := s.spines.Vertices[place]
	edge := s.tree.Edge[v]
	arm := s.in.Across(edge, core.None)
	if edge != core.None {
		arm.Weight = s.in.WeightOnto(edge, v)
	}
	return arm
}

// join offers the leader the best path that runs out of one list, across an edge, and into the other.
func (s *search) join(stretch step.Stretch, left []step.Arm, edge step.Arm, right []step.Arm) {
	s.crossed = s.merger.merge(s.crossed[:0], nil, edge, right)
	stretch.Best = s.sweeper.Join(left, s.crossed)
	stretch.Improves = s.leader.Offer(s.in, stretch.Best)
	if s.lastJoin != nil {
		s.lastJoin.Left = append(s.lastJoin.Left[:0], left...)
		s.lastJoin.Right = append(s.lastJoin.Right[:0], s.crossed...)
		s.lastJoin.Edge = edge
	}
	if s.in.Observer != nil {
		first, last := stretch.First, stretch.Last
		stretch.Open = func() step.Lists { return s.open(first, last) }
		s.in.Observer(stretch)
	}
}

// record copies the lists of a merge off the stack, for an observer.
func record(into *step.Sources, near []step.Arm, way step.Arm, far []step.Arm) {
	into.Near = append(into.Near[:0], near...)
	into.Way = way
	into.Far = append(into.Far[:0], far...)
}

// open does a node again for an observer, without counting the work, and returns the lists that it deals with.
func (s *search) open(first, last int) step.Lists {
	var opened step.Lists
	in := s.in.Aside()
	again := &search{
		in:       in,
		tree:     s.tree,
		spines:   s.spines,
		merger:   s.merger,
		sweeper:  sweep.New(in),
		lastJoin: &opened, // a node's own join comes after all those below it
	}
	again.merger.in = in
	node := again.recurse(first, last)
	opened.Head = again.listX(node)
	opened.Tail = again.listY(node)
	opened.Sweep = s.sweeper.Replay(func(sweeper *sweep.Sweeper) { sweeper.Join(opened.Left, opened.Right) })
	return opened
}
