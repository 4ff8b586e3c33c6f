package decompose

import (
	"heartwood/engine/internal/core"
	"heartwood/engine/step"
)

// partition finds a restricted partition of order z of a forest whose degrees are at most 3: see Kim (2014), §2. No
// group has more than z nodes, one with three neighbours is a single node, and no two could be merged. It returns the
// group of each node, and the number of groups, which are numbered from the top.
//
// Each node starts as a cluster of its own. The edges are taken in turn, and each merges its two clusters if it may.
func partition(nodes int, edges []nodeEdge, z int, meter *core.Meter) (groups []int, count int) {
	p := newPartitioner(nodes, edges)
	p.run(z, meter)
	return p.groups()
}

// Gluings repeats the partition into the basic components of [ByTopology], for an observer.
func Gluings(tree step.Binary, z int, meter *core.Meter) (gluings []step.Gluing) {
	edges := edgesByPreorder(tree)
	p := newPartitioner(len(tree.Order), edges)
	p.watch = func(edge, turn int32) {
		upper, lower := p.sides(edge)
		if upper == lower {
			return
		}
		gluings = append(gluings, step.Gluing{
			Child:    edges[edge].child,
			Vertices: int(upper.size + lower.size),
			EdgesOut: int(mergedDegree(upper, lower)),
			Glued:    p.mayMerge(edge, z),
			Again:    edge != turn,
		})
	}
	p.run(z, meter)
	return gluings
}

// run gives each edge its turn.
func (p *partitioner) run(z int, meter *core.Meter) {
	for turn := range int32(len(p.ends)) {
		p.waiting = append(p.waiting, turn)
		for len(p.waiting) > 0 {
			edge := p.waiting[len(p.waiting)-1]
			p.waiting = p.waiting[:len(p.waiting)-1]
			if p.watch != nil {
				p.watch(edge, turn)
			}
			if p.mayMerge(edge, z) {
				p.merge(edge, turn)
			}
			meter.Count(1)
		}
	}
}

// A partitioner holds a partition while it grows. Its numbers have 32 bits, which halves its memory.
type partitioner struct {
	clusters []cluster     // by node; a cluster is kept at its top node
	ends     []clusterPair // by edge
	waiting  []int32       // the edges to be tried in this turn

	watch func(edge, turn int32) // called before an edge is tried; it may be nil
}

// A cluster is a group while it grows.
type cluster struct {
	size   int32
	degree int32            // the paper's external degree
	edges  [maxDegree]int32 // edges[:degree] lead to other clusters
	into   int32            // the cluster that has absorbed it, or itself
}

// A clusterPair is the clusters at the two ends of an edge.
type clusterPair struct{ upper, lower int32 }

func (c *cluster) addEdge(edge int32) {
	c.edges[c.degree] = edge
	c.degree++
}

func newPartitioner(nodes int, edges []nodeEdge) partitioner {
	p := partitioner{clusters: make([]cluster, nodes), ends: make([]clusterPair, len(edges))}
	for i := range p.clusters {
		p.clusters[i] = cluster{size: 1, into: int32(i)}
	}
	for i, e := range edges {
		p.ends[i] = clusterPair{upper: int32(e.upper), lower: int32(e.lower)}
		p.clusters[e.upper].addEdge(int32(i))
		p.clusters[e.lower].addEdge(int32(i))
	}
	return p
}

// sides returns the clusters at the two ends of an edge.
func (p *partitioner) sides(edge int32) (upper, lower *cluster) {
	return &p.clusters[p.ends[edge].upper], &p.clusters[p.ends[edge].lower]
}

// mergedDegree returns the degree that two neighbours would have as one. The edge between them no longer counts.
func mergedDegree(upper, lower *cluster) int32 { return upper.degree + lower.degree - 2 }

// mayMerge reports whether an edge joins two clusters that together would meet the paper's conditions 1 to 3.
func (p *partitioner) mayMerge(edge int32, z int) bool {
	upper, lower := p.sides(edge)
	return upper != lower && int(upper.size+lower.size) <= z && mergedDegree(upper, lower) < maxDegree
}

// merge has the cluster above an edge absorb the one below it.
func (p *partitioner) merge(edge, turn int32) {
	top := p.ends[edge].upper
	upper, lower := p.sides(edge)
	merged := cluster{size: upper.size + lower.size, into: top}
	for _, part := range [2]*cluster{upper, lower} {
		for _, other := range part.edges[:part.degree] {
			if other == edge {
				continue
			}
			merged.addEdge(other)
			if part == lower {
				p.ends[other].upper = top // all its other edges lead down
			}
			if other < turn {
				// With fewer neighbours than before, a merge that was refused may be allowed.
				p.waiting = append(p.waiting, other)
			}
		}
	}
	*upper = merged
	lower.into = top
	p.ends[edge].lower = top
}

// groups numbers the clusters that are left, and returns that number for each node.
func (p *partitioner) groups() (groups []int, count int) {
	groups = make([]int, len(p.clusters))
	for node, c := range p.clusters {
		if int(c.into) == node {
			groups[node] = count
			count++
		} else {
			groups[node] = groups[c.into] // which is known, since an upper node has the smaller number
		}
	}
	return groups, count
}
