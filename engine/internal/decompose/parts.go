package decompose

import (
	"slices"

	"heartwood/engine/internal/core"
	"heartwood/engine/step"
)

// A Rooted is a tree in preorder. The subtree of member i is then the run t[i : i+t[i].Size], so a branch is copied
// without being walked.
type Rooted []step.Member

// InPreorder lists the tree of a vertex, with that vertex as its root.
func InPreorder(in *core.Instance, root int) Rooted {
	byLevel := in.Spread(root, nil, nil)
	tree := make(Rooted, len(byLevel))
	place := make([]int, len(byLevel)) // by member: its index in preorder
	next := make([]int, len(byLevel))  // by member: the place for its next child
	for i, m := range byLevel {
		if i > 0 {
			place[i] = next[m.Parent]
			next[m.Parent] += m.Size
			m.Parent = place[m.Parent]
		}
		tree[place[i]] = m
		next[i] = place[i] + 1
	}
	return tree
}

// Split cuts a tree of at least two edges at its centroid into two or three parts, in O(n). Each is hung from the
// centroid, and has at most n/2 + 1 vertices.
//
// As in Lau, Ngo and Nguyen (2006), §2.1, let cⱼ be the first child of the centroid at which the branches so far hold
// n/2 − 1 vertices. The parts are the branches before cⱼ, that of cⱼ, and those after it, unless there are none. The
// paper joins the first two if only one branch follows, and that part can hold nearly the whole tree.
func (t Rooted) Split() []Rooted {
	t = t.rerooted(Centroid(t))
	cj := 1
	for 2*t.after(cj) < len(t) {
		cj = t.after(cj)
	}
	cuts := slices.Compact([]int{1, cj, t.after(cj), len(t)})

	var parts []Rooted
	for i := range len(cuts) - 1 {
		from, to := cuts[i], cuts[i+1]
		size := 1 + to - from
		part := make(Rooted, 1, size)
		part[0] = step.Member{Vertex: t[0].Vertex, Parent: core.None, Edge: core.None, Size: size}
		parts = append(parts, part.withBranches(0, t, from, to))
	}
	return parts
}

// after returns the index that follows the subtree of member i. It is that of the next sibling, if there is one.
func (t Rooted) after(i int) int { return i + t[i].Size }

// rerooted returns the same tree, hung from another member.
//
// It climbs from the new root to the old one, and turns the edges on that way round. Each vertex on the way keeps its
// other branches: first those after the way, then those before, so that their cyclic order stays the same.
func (t Rooted) rerooted(root int) Rooted {
	tree := make(Rooted, 0, len(t))
	parent, edge := core.None, core.None // of the next vertex on the way, in the new tree
	from, to := root+1, root+1           // t[from:to] is the branch that has been copied already
	for at := root; at != core.None; at = t[at].Parent {
		place := len(tree)
		tree = append(tree, step.Member{Vertex: t[at].Vertex, Parent: parent, Edge: edge, Size: len(t) - place})
		tree = tree.withBranches(place, t, to, t.after(at))
		tree = tree.withBranches(place, t, at+1, from)
		parent, edge = place, t[at].Edge
		from, to = at, t.after(at)
	}
	return tree
}

// withBranches appends other[from:to], which must be a run of whole branches, as children of the member parent.
func (t Rooted) withBranches(parent int, other Rooted, from, to int) Rooted {
	shift := len(t) - from
	for _, m := range other[from:to] {
		if m.Parent < from {
			m.Parent = parent // m is the top of a branch
		} else {
			m.Parent += shift
		}
		t = append(t, m)
	}
	return t
}
