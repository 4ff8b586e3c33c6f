package spine

import (
	"slices"

	"heartwood/engine/internal/core"
	"heartwood/engine/internal/sweep"
	"heartwood/engine/step"
)

// solveThrough returns a best path through in.Through, in O(n log n). It needs no decomposition: such a path is two
// arms in different branches at that vertex.
//
// The branches' lists wait in a queue. The first two are joined, and then merged into one that goes to the back. So
// every two arms of different branches meet in one join, and each arm takes part in O(log n) merges.
func solveThrough(in *core.Instance) core.Result {
	fan := spreadFan(in)
	queue := fan.Lists
	if in.Observer != nil {
		queue = slices.Clone(queue) // the loop below clears it
		in.Observer(fan)
	}

	var leader core.Leader
	merger := keepBest(in)
	sweeper := sweep.New(in)
	sweeper.Junction = in.WeightAt(in.Through)
	noEdge := in.Still(in.Through)
	for len(queue) > 1 {
		left, right := queue[0], queue[1]
		clear(queue[:2]) // so that their memory can be freed
		best := sweeper.Join(left, right)
		improves := leader.Offer(in, best)
		merged := merger.merge(nil, left, noEdge, right)
		queue = append(queue[2:], merged)
		if in.Observer != nil {
			replay := sweeper.Replay(func(s *sweep.Sweeper) { s.Join(left, right) })
			in.Observer(step.Join{
				Left:     left,
				Right:    right,
				Sweep:    replay,
				Best:     best,
				Improves: improves,
				Merged:   merged,
			})
		}
	}
	return leader.Result(in)
}

// spreadFan returns the paths from in.Through, with one sorted list for each branch. The first list holds only the
// path of no edges, so that a candidate may end at that vertex.
func spreadFan(in *core.Instance) step.Fan {
	members := in.Spread(in.Through, nil, nil)
	arms := make([]step.Arm, len(members))
	lists := make([][]step.Arm, 1+len(in.Arcs(in.Through)))
	arms[0] = in.Still(in.Through)
	lists[0] = []step.Arm{arms[0]}

	// The members come level by level, so the root's children are numbered from 1, and can name their branches.
	branch := make([]int, len(members))
	for i := 1; i < len(members); i++ {
		m := members[i]
		if m.Parent == 0 {
			branch[i] = i
		} else {
			branch[i] = branch[m.Parent]
		}
		arms[i] = in.Then(arms[m.Parent], in.Onto(m.Edge, m.Vertex))
		lists[branch[i]] = append(lists[branch[i]], arms[i])
	}
	for i, list := range lists {
		lists[i] = sweep.SortArms(list, in.Meter)
	}
	return step.Fan{Members: members, Arms: arms, Branch: branch, Lists: lists}
}
