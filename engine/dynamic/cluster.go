package dynamic

// mostPorts is the degree of a node, at the most.
const mostPorts = 3

// A link joins two nodes. It is an edge of the forest, or a helper between two nodes of one vertex.
type link struct {
	stretch     // whose length is U + 1 if it is longer than U, and 0 for a helper
	edge    int // its place in the tree, if it is no helper
	ends    [2]*node
	last    crossing
}

func (l *link) isHelper() bool { return l.length == 0 }

// A port is where a link leaves a cluster.
type port struct {
	link      *link
	neighbour *cluster  // across the link, on the same level
	row       storedRow // the arms from the link's inner end
}

// A cluster is a connected set of nodes: a single node, or one or two clusters of the level below.
// Only a single node has three ports.
type cluster struct {
	ports  [mostPorts]port
	degree int // how many of the ports are in use

	parent   *cluster
	children [2]*cluster // the second is nil unless two were joined
	joint    *link       // between the two children
	isGone   bool

	ownRows [2]row // those of its ports that it does not share with a child

	span stretch // the path between its ports, cut off at the length U + 1
	best path    // within it
	rank int     // its place in the heap, if it is a whole tree
}

func (c *cluster) usedPorts() []port { return c.ports[:c.degree] }

// portOf returns the port by which a link leaves, or nil.
func (c *cluster) portOf(l *link) *port {
	for i := range c.usedPorts() {
		if c.ports[i].link == l {
			return &c.ports[i]
		}
	}
	return nil
}

// canJoin reports whether two neighbours together would have at most two ports.
func (c *cluster) canJoin(other *cluster) bool { return c.degree+other.degree <= 4 }

// summarise works out all but the neighbours of a cluster from its children, in O(U) time.
func (w *window) summarise(c *cluster) {
	a, b := c.children[0], c.children[1]
	w.release(c)
	c.best = a.best
	if b == nil {
		c.span = a.span
		for i, p := range a.usedPorts() {
			c.ports[i].link = p.link
			c.ports[i].row = p.row
		}
		c.degree = a.degree
		return
	}
	for _, rival := range [...]path{b.best, w.bestOver(c.joint, a.portOf(c.joint).row, b.portOf(c.joint).row)} {
		if rival.beats(c.best) {
			c.best = rival
		}
	}
	c.degree = 0
	w.takePorts(c, a, b)
	w.takePorts(c, b, a)
	if a.degree == 2 && b.degree == 2 {
		c.span = a.span.plus(c.joint.stretch).plus(b.span)
		c.span.length = min(c.span.length, w.most+1)
	}
}

// A crossing is the best path over a link, and the two rows that it was found in.
type crossing struct {
	a, b int64 // their serials
	best path
}

// bestOver is bestAcross, unless the link remembers it. An edit that is further away than U leaves its rows alone.
func (w *window) bestOver(l *link, a, b storedRow) path {
	isKnown := l.last.a == a.serial && l.last.b == b.serial || l.last.a == b.serial && l.last.b == a.serial
	if !isKnown {
		l.last = crossing{a: a.serial, b: b.serial, best: w.bestAcross(a.arms, l.stretch, b.arms)}
	}
	return l.last.best
}

// takePorts gives a cluster the outer ports of one child. An arm from there may run on into the other.
func (w *window) takePorts(c, near, far *cluster) {
	var arms storedRow // both outer ports of a node have the same
	for _, p := range near.usedPorts() {
		if p.link == c.joint {
			continue
		}
		if arms.serial == 0 {
			arms = p.row
			across := near.span.plus(c.joint.stretch)
			if merged := w.merge(arms.arms, far.portOf(c.joint).row.arms, across); merged != nil {
				arms = w.keep(merged)
				c.ownRows[c.degree] = arms.arms
			}
		}
		c.ports[c.degree].link = p.link
		c.ports[c.degree].row = arms
		c.degree++
	}
}
