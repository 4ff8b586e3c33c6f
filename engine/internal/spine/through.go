package spine

import (
	"cmp"
	"slices"

	"heartwood/engine/internal/core"
	"heartwood/engine/internal/sweep"
	"heartwood/engine/step"
)

// solveThrough needs no decomposition: a path through a vertex is two arms in different branches.
// The branches' lists are joined and merged in pairs, in O(n log n).
func solveThrough(in *core.Instance) core.Result {
	members := in.Spread(in.Through, nil, nil)
	arms, branch := make([]step.Arm, len(members)), make([]int, len(members))
	arms[0] = in.Still(in.Through)
	lists := make([][]step.Arm, 1+len(in.Arcs(in.Through)))
	for i, m := range members {
		if branch[i] = i; i > 0 {
			arms[i] = in.Then(arms[m.Parent], in.Across(m.Edge, m.Vertex))
		}
		if m.Parent > 0 {
			branch[i] = branch[m.Parent]
		}
		lists[branch[i]] = append(lists[branch[i]], arms[i])
	}
	for i, list := range lists {
		slices.SortFunc(list, func(a, b step.Arm) int {
			in.Meter.Count(1)
			return cmp.Or(cmp.Compare(a.Length, b.Length), cmp.Compare(b.Weight, a.Weight))
		})
		lists[i] = slices.CompactFunc(list, func(a, b step.Arm) bool { return a.Length == b.Length })
	}

	var leader core.Leader
	m, sweeper := thinning(in), sweep.New(in)
	for ; len(lists) > 1; lists = lists[2:] {
		leader.Offer(in, sweeper.Join(lists[0], lists[1]))
		lists = append(lists, m.merge(nil, lists[0], arms[0], lists[1]))
		lists[0], lists[1] = nil, nil
	}
	return leader.Result(in)
}
