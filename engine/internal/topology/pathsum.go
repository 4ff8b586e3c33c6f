package topology

import (
	"heartwood/engine/internal/core"
	"heartwood/engine/step"
)

// pathSums answers the path sum query of §2: it gives the length and weight of any path in O(1), after O(n)
// preparation. A path's sum follows from those from the root to its ends and to their lowest common ancestor.
type pathSums struct {
	ancestors ancestors
	length    []int64    // by vertex: of the path from the root
	weight    []core.Sum // likewise
	slack     float64    // how far a weight may be off
}

func newPathSums(in *core.Instance, tree step.Binary) *pathSums {
	p := &pathSums{
		ancestors: newAncestors(tree),
		length:    make([]int64, len(tree.Parent)),
		weight:    make([]core.Sum, len(tree.Parent)),
	}
	for _, v := range tree.Order {
		parent := tree.Parent[v]
		if parent == core.None {
			continue
		}
		edge := in.Across(tree.Edge[v], v)
		weight, lost := p.weight[parent].Plus(edge.Weight)
		p.length[v] = p.length[parent] + edge.Length
		p.weight[v] = weight
		p.slack += lost
	}
	in.Meter.Count(len(tree.Order))
	return p
}

// between returns the path from u to v, which must be in the same tree.
func (p *pathSums) between(u, v int) step.Arm {
	top := p.ancestors.lowestCommon(u, v)
	return step.Arm{
		End:    v,
		Length: p.length[u] + p.length[v] - 2*p.length[top],
		Weight: p.weight[u].Minus(p.weight[top]) + p.weight[v].Minus(p.weight[top]),
	}
}
