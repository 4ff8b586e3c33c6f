package decompose

import (
	"slices"

	"heartwood/engine/internal/core"
	"heartwood/engine/step"
)

// A Rooted is a tree in preorder, so that each member's subtree follows it.
type Rooted []step.Member

// InPreorder lists the tree of a vertex.
func InPreorder(in *core.Instance, root int) Rooted {
	levels := in.Spread(root, nil, nil)
	tree, place, next := make(Rooted, len(levels)), make([]int, len(levels)), make([]int, len(levels))
	for i, m := range levels {
		if i > 0 {
			place[i] = next[m.Parent]
			next[m.Parent] += m.Size
			m.Parent = place[m.Parent]
		}
		tree[place[i]], next[i] = m, place[i]+1
	}
	return tree
}

// rerooted returns the same tree, hung from another member.
func (t Rooted) rerooted(root int) Rooted {
	tree := make(Rooted, 0, len(t))
	above, edge := core.None, core.None
	from, to := root+1, root+1 // the run of t that is done, within the subtree of at
	for at := root; at != core.None; at = t[at].Parent {
		top := len(tree)
		tree = append(tree, step.Member{Vertex: t[at].Vertex, Parent: above, Edge: edge, Size: len(t) - top})
		tree = tree.adopt(top, t, to, at+t[at].Size).adopt(top, t, at+1, from)
		above, edge, from, to = top, t[at].Edge, at, at+t[at].Size
	}
	return tree
}

// adopt appends a run of whole branches of another tree, as children of a member.
func (t Rooted) adopt(parent int, other Rooted, from, to int) Rooted {
	shift := len(t) - from
	for _, m := range other[from:to] {
		if m.Parent < from {
			m.Parent = parent
		} else {
			m.Parent += shift
		}
		t = append(t, m)
	}
	return t
}

// Split cuts a tree of at least two edges at its centroid into two or three parts. Each is hung
// from the centroid, and has at most n/2 + 1 vertices.
func (t Rooted) Split() []Rooted {
	t = t.rerooted(Centroid(t))
	middle := 1 // the branch at which the count of vertices reaches n/2 − 1
	for 2*(middle+t[middle].Size) < len(t) {
		middle += t[middle].Size
	}
	var parts []Rooted
	cuts := slices.Compact([]int{1, middle, middle + t[middle].Size, len(t)})
	for i, to := range cuts[1:] {
		part := make(Rooted, 1, 1+to-cuts[i])
		part[0] = step.Member{Vertex: t[0].Vertex, Parent: core.None, Edge: core.None, Size: cap(part)}
		parts = append(parts, part.adopt(0, t, cuts[i], to))
	}
	return parts
}
