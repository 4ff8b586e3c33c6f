package dynamic

import "container/heap"

// A topology is Frederickson's topology tree for each tree of nodes. On each level, neighbours are joined in pairs for
// as long as the result has at most two ports. That leaves at most 5/6 as many clusters, so there are O(log n) levels.
//
// An edit dissolves the clusters above the nodes that it touches. Rebuilding then changes O(1) clusters of each level.
type topology struct {
	window
	orphans [][]*cluster // by level: those that need a parent
	trees   treeHeap

	// Clusters are used again, or collecting them would take longer than the edit. Those that are gone may still be
	// among the orphans, and become spare after the rebuilding.
	gone, spare []*cluster
}

// orphan notes a cluster of some level that has lost its parent, or is new.
func (t *topology) orphan(c *cluster, level int) {
	for len(t.orphans) <= level {
		t.orphans = append(t.orphans, nil)
	}
	c.parent = nil
	t.orphans[level] = append(t.orphans[level], c)
}

// uproot dissolves all clusters above one of some level. It must be called before that one's ports change.
func (t *topology) uproot(c *cluster, level int) {
	for above := c.parent; ; level++ {
		t.work++
		if above == nil {
			if t.trees.holds(c) {
				heap.Remove(&t.trees, c.rank)
				t.orphan(c, level)
			}
			return
		}
		c = above
		above = c.parent
		t.dissolve(c)
		for _, child := range c.children {
			if child != nil {
				t.orphan(child, level)
			}
		}
	}
}

// rebuild gives every orphan a parent, level by level.
func (t *topology) rebuild() {
	var parents []*cluster
	for level := 0; level < len(t.orphans); level++ {
		parents = parents[:0]
		for _, c := range t.orphans[level] {
			t.work++
			if c.isGone || c.parent != nil {
				continue
			}
			if c.degree == 0 {
				heap.Push(&t.trees, c)
			} else {
				parents = append(parents, t.adopt(c, level))
			}
		}
		for _, parent := range parents {
			parent.introduce()
			t.orphan(parent, level+1)
		}
		t.orphans[level] = t.orphans[level][:0]
	}
	t.spare = append(t.spare, t.gone...)
	t.gone = t.gone[:0]
}

// adopt joins an orphan with a neighbour that has not been joined, or else raises it alone.
func (t *topology) adopt(c *cluster, level int) *cluster {
	for _, p := range c.usedPorts() {
		other := p.neighbour
		if !c.canJoin(other) || other.parent != nil && other.parent.joint != nil {
			continue
		}
		if lone := other.parent; lone != nil {
			t.uproot(lone, level+1)
			t.dissolve(lone)
		}
		return t.newParent(c, other, p.link)
	}
	return t.newParent(c, nil, nil)
}

// newParent returns the cluster of two neighbours and the link between them, or of one cluster alone.
func (t *topology) newParent(a, b *cluster, joint *link) *cluster {
	var c *cluster
	if last := len(t.spare) - 1; last >= 0 {
		c = t.spare[last]
		t.spare = t.spare[:last]
	} else {
		c = new(cluster)
	}
	*c = cluster{children: [2]*cluster{a, b}, joint: joint}
	a.parent = c
	if b != nil {
		b.parent = c
	}
	t.summarise(c)
	return c
}

func (t *topology) dissolve(c *cluster) {
	c.isGone = true
	t.release(c)
	t.gone = append(t.gone, c)
}

// refresh brings the clusters above one up to date, after a change that leaves the links where they are.
func (t *topology) refresh(c *cluster) {
	for c.parent != nil {
		t.work++
		c = c.parent
		t.summarise(c)
	}
	heap.Fix(&t.trees, c.rank)
}

// introduce makes a new cluster and its neighbours known to each other.
func (c *cluster) introduce() {
	if c.isGone {
		return
	}
	for i := range c.usedPorts() {
		p := &c.ports[i]
		p.neighbour = c.childWith(p.link).portOf(p.link).neighbour.parent
		p.neighbour.portOf(p.link).neighbour = c
	}
}

// childWith returns the child that a link of a cluster leaves.
func (c *cluster) childWith(l *link) *cluster {
	if c.children[0].portOf(l) != nil {
		return c.children[0]
	}
	return c.children[1]
}

// top returns the cluster of the whole tree.
func (c *cluster) top() *cluster {
	for c.parent != nil {
		c = c.parent
	}
	return c
}

// A treeHeap holds the cluster of each whole tree, with the best path first.
type treeHeap []*cluster

func (h treeHeap) holds(c *cluster) bool { return c.rank < len(h) && h[c.rank] == c }

func (h treeHeap) Len() int           { return len(h) }
func (h treeHeap) Less(i, j int) bool { return h[i].best.beats(h[j].best) }

func (h treeHeap) Swap(i, j int) {
	h[i], h[j] = h[j], h[i]
	h[i].rank = i
	h[j].rank = j
}

func (h *treeHeap) Push(x any) {
	c := x.(*cluster)
	c.rank = len(*h)
	*h = append(*h, c)
}

func (h *treeHeap) Pop() any {
	last := len(*h) - 1
	c := (*h)[last]
	(*h)[last] = nil
	*h = (*h)[:last]
	return c
}
