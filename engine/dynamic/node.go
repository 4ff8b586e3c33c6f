package dynamic

// A topology tree needs degrees of at most three. So a vertex is a chain of nodes, joined by helpers of length and
// weight 0. Its head holds up to two of its edges, and each further node one.

// A nodeID is a node's place among all. Rows hold it in place of a pointer, so that the collector passes over them.
type nodeID int32

// A node is a cluster of the lowest level.
type node struct {
	cluster
	id             nodeID
	alone          storedRow // the arm without edges
	vertex         int
	before, behind *link // the helpers to its neighbours in the chain, or nil
}

// A chain is the nodes of a vertex.
type chain struct{ head, tail *node }

// A network is the forest as nodes and links.
type network struct {
	topology
	chains []chain // by vertex
	nodes  []*node
	unused []nodeID
}

func (n *network) addVertex() {
	head := n.newNode(len(n.chains))
	n.chains = append(n.chains, chain{head: head, tail: head})
}

func (n *network) newNode(vertex int) *node {
	x := &node{id: nodeID(len(n.nodes)), vertex: vertex}
	if last := len(n.unused) - 1; last >= 0 {
		x.id = n.unused[last]
		n.unused = n.unused[:last]
		n.nodes[x.id] = x
	} else {
		n.nodes = append(n.nodes, x)
	}
	n.serial++
	x.alone = storedRow{arms: row{{end: x.id}}, serial: n.serial}
	n.orphan(&x.cluster, 0)
	return x
}

// addEdge links two vertices. Like removeEdge, it leaves the clusters to be rebuilt.
func (n *network) addEdge(from, to int, s stretch) *link {
	return n.connect(n.freeNode(from), n.freeNode(to), s)
}

// freeNode returns a node of a vertex that can take an edge.
func (n *network) freeNode(vertex int) *node {
	const edgesAtHead = mostPorts - 1
	c := &n.chains[vertex]
	edges := c.head.degree
	if c.head.behind != nil {
		edges--
	}
	if edges < edgesAtHead {
		return c.head
	}
	last := n.newNode(vertex)
	n.chain(c.tail, last)
	c.tail = last
	return last
}

func (n *network) chain(first, second *node) {
	first.behind = n.connect(first, second, stretch{})
	second.before = first.behind
}

func (n *network) connect(a, b *node, s stretch) *link {
	l := &link{stretch: s, ends: [2]*node{a, b}}
	for side, x := range l.ends {
		n.uproot(&x.cluster, 0)
		x.ports[x.degree] = port{link: l, neighbour: &l.ends[1-side].cluster, row: x.alone}
		x.degree++
	}
	return l
}

func (n *network) disconnect(l *link) {
	for _, x := range l.ends {
		n.uproot(&x.cluster, 0)
		*x.portOf(l) = x.ports[x.degree-1]
		x.degree--
		x.ports[x.degree] = port{}
	}
}

func (n *network) removeEdge(l *link) {
	n.disconnect(l)
	for _, x := range l.ends {
		if x.before != nil {
			n.dropNode(x)
		}
	}
}

// dropNode takes a node that has lost its edge out of its chain.
func (n *network) dropNode(x *node) {
	earlier := x.before.ends[0]
	n.disconnect(x.before)
	earlier.behind = nil
	if x.behind == nil {
		n.chains[x.vertex].tail = earlier
	} else {
		n.disconnect(x.behind)
		n.chain(earlier, x.behind.ends[1])
	}
	x.isGone = true
	n.nodes[x.id] = nil
	n.unused = append(n.unused, x.id)
}

// setNumbers gives a link another length and weight.
func (n *network) setNumbers(l *link, s stretch) {
	l.stretch = s
	l.last = crossing{}
	n.refresh(&l.ends[0].cluster)
}

func (n *network) areConnected(a, b int) bool {
	return n.chains[a].head.top() == n.chains[b].head.top()
}
