package dynamic

import "slices"

// A recovery lists the edges of a path from its two ends. It enters only the clusters that hold one of those ends or
// one of the edges, so it takes O(log n) time for each.
type recovery struct {
	edges []int
	work  int64
}

// between lists the edges between two different nodes of one tree.
func (r *recovery) between(from, to *node) {
	a, b := &from.cluster, &to.cluster
	for a.parent != b.parent {
		a, b = a.parent, b.parent
	}
	joint := a.parent.joint
	r.link(joint)
	r.arm(from, a, joint)
	r.arm(to, b, joint)
}

// arm lists the edges from a node to the port by which a link leaves a cluster above it.
func (r *recovery) arm(end *node, within *cluster, exit *link) {
	var holders []*cluster // of the node, from the bottom up
	for c := &end.cluster; c != within; c = c.parent {
		holders = append(holders, c)
	}
	for _, holder := range slices.Backward(holders) {
		r.work++
		if holder.portOf(exit) == nil {
			r.span(holder.parent.childWith(exit))
			exit = holder.parent.joint
			r.link(exit)
		}
	}
}

// span lists the edges between a cluster's ports.
func (r *recovery) span(c *cluster) {
	r.work++
	if c == nil || c.span.length == 0 {
		return
	}
	r.span(c.children[0])
	r.span(c.children[1])
	if c.joint != nil {
		r.link(c.joint)
	}
}

func (r *recovery) link(l *link) {
	if !l.isHelper() {
		r.edges = append(r.edges, l.edge)
	}
}
