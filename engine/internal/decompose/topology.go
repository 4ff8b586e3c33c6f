package decompose

import (
	"slices"

	"heartwood/engine/internal/core"
	"heartwood/engine/step"
)

// A joint is an edge of the binary forest between two components of the current level.
type joint struct {
	sides [2]int // the components of the edge's upper and lower end
	lower int    // the vertex at its lower end
}

// ByTopology builds Frederickson's restricted multilevel partition of order z, in O(n). It has
// O(n/z) components, and O(log(n/z)) levels, since each has at most 5/6 as many as the one below.
func ByTopology(b step.Binary, z int, meter *core.Meter) step.Topology {
	t := step.Topology{Order: z, Basic: slices.Repeat([]int{core.None}, len(b.Parent))}
	place := make([]int, len(b.Parent))
	for i, v := range b.Order {
		place[v] = i
	}
	joints := make([]joint, 0, len(b.Order))
	for _, v := range slices.Backward(b.Order) {
		if b.Parent[v] != core.None {
			joints = append(joints, joint{[2]int{place[b.Parent[v]], place[v]}, v})
		}
	}
	groups, count := partition(len(b.Order), joints, z, meter)
	t.Components = slices.Repeat([]step.Component{newComponent(0)}, count)
	for i, v := range b.Order {
		t.Basic[v] = groups[i]
		t.Components[groups[i]].Vertices++
	}
	members := make([]int, count) // the current level's components
	for i := range members {
		members[i] = i
	}
	for level := 1; ; level++ {
		if joints, members = contract(joints, groups, members); len(joints) == 0 {
			break
		}
		groups, count = partition(len(members), joints, 2, meter)
		members = addLevel(&t, b, level, members, joints, groups, count)
	}
	// A copy is joined where the component that it copies into is.
	for _, c := range slices.Backward(t.Components) {
		if c.Level > 0 && c.Children[1] == core.None {
			t.Components[c.Children[0]].Connector = c.Connector
		}
	}
	return t
}

func newComponent(level int) step.Component {
	return step.Component{Level: level, Parent: core.None, Children: [2]int{core.None, core.None}, Connector: core.None}
}

// contract keeps the joints between different groups, and the groups that still have one.
func contract(joints []joint, groups, components []int) ([]joint, []int) {
	number := slices.Repeat([]int{core.None}, len(components))
	var members []int
	joints = slices.DeleteFunc(joints, func(j joint) bool { return groups[j.sides[0]] == groups[j.sides[1]] })
	for i := len(joints) - 1; i >= 0; i-- {
		for side, member := range joints[i].sides {
			if group := groups[member]; number[group] == core.None {
				number[group], members = len(members), append(members, components[group])
			}
			joints[i].sides[side] = number[groups[member]]
		}
	}
	return joints, members
}

// addLevel makes a component of each group of one or two members, and returns them.
func addLevel(t *step.Topology, b step.Binary, level int, members []int, joints []joint, groups []int, count int) []int {
	made := make([]int, count)
	for group := range made {
		made[group], t.Components = len(t.Components), append(t.Components, newComponent(level))
	}
	for i, member := range members {
		parent := &t.Components[made[groups[i]]]
		t.Components[member].Parent, parent.Children[0] = made[groups[i]], member
		parent.Vertices += t.Components[member].Vertices
	}
	for _, j := range joints {
		if upper, lower := members[j.sides[0]], members[j.sides[1]]; groups[j.sides[0]] == groups[j.sides[1]] {
			t.Components[made[groups[j.sides[0]]]].Children = [2]int{upper, lower}
			t.Components[upper].Connector, t.Components[lower].Connector = b.Parent[j.lower], j.lower
		}
	}
	return made
}

// A cluster is a group while it grows.
type cluster struct {
	size, degree int32
	joints       [3]int32
	into         int32 // the cluster that has absorbed it, or itself
}

// partition finds a restricted partition of order z of a forest with degrees up to 3: no group has
// more than z members, one with three neighbours is a single member, and no two could be merged.
// Each joint's upper side must have the lower number. Groups are numbered from the top.
func partition(members int, joints []joint, z int, meter *core.Meter) (groups []int, count int) {
	clusters, sides := make([]cluster, members), make([][2]int32, len(joints))
	for i := range clusters {
		clusters[i].size, clusters[i].into = 1, int32(i)
	}
	for i, j := range joints {
		for side, member := range j.sides {
			c := &clusters[member]
			sides[i][side], c.joints[c.degree], c.degree = int32(member), int32(i), c.degree+1
		}
	}
	var retry []int32
	for i := range joints {
		for retry = append(retry, int32(i)); len(retry) > 0; meter.Count(1) {
			joint := retry[len(retry)-1]
			retry = retry[:len(retry)-1]
			upper, lower := &clusters[sides[joint][0]], &clusters[sides[joint][1]]
			if upper == lower || int(upper.size+lower.size) > z || upper.degree+lower.degree > 4 {
				continue
			}
			merged := cluster{size: upper.size + lower.size, into: upper.into}
			for _, part := range []*cluster{upper, lower} {
				for _, other := range part.joints[:part.degree] {
					if part == lower && sides[other][0] == lower.into {
						sides[other][0] = upper.into
					}
					if other != joint {
						merged.joints[merged.degree], merged.degree = other, merged.degree+1
					}
					// With fewer neighbours than before, a merge that was refused may now be allowed.
					if other < int32(i) && other != joint {
						retry = append(retry, other)
					}
				}
			}
			*upper, lower.into, sides[joint][1] = merged, merged.into, merged.into
		}
	}
	groups = make([]int, members)
	for i, c := range clusters {
		if groups[i] = groups[c.into]; int(c.into) == i {
			groups[i], count = count, count+1
		}
	}
	return groups, count
}
