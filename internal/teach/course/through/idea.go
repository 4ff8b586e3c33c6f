package through

import (
	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/opening"
	"heartwood/internal/teach/lesson"
)

// hasDeepArm reports whether some arm has two edges. The first of them then follows the hub's neighbours in the fan.
func (t *teacher) hasDeepArm() bool { return len(t.fan.Members) > len(t.fan.Lists) }

// sampleArm returns the end of an arm to explain things by: one with two edges, if there is one.
func (t *teacher) sampleArm() int {
	if t.hasDeepArm() {
		return t.fan.Members[len(t.fan.Lists)].Vertex
	}
	return t.fan.Members[1].Vertex
}

func (t *teacher) armsFrame() *lesson.Frame {
	one := t.sampleArm()
	other := t.hub
	for branch := len(t.fan.Lists) - 1; branch > 0; branch-- {
		if branch != t.branchOf(one) {
			other = t.fan.Members[branch].Vertex
		}
	}
	f := lesson.NewFrame("A path is two arms", lesson.NoLine, t.figure, picture.Plain)
	t.markArms(f, picture.Active, one)
	f.Say("An arm is a path that starts at {}, and is named by its other end. ", t.Vertex(t.hub))
	f.Say("Every path through <> is two arms, like the arms {}",
		t.Name(t.hub), lesson.Edges(t.Name(one), t.edgesTo(one)))
	if other != t.hub {
		t.markArms(f, picture.Pointed, other)
		f.Say(" and {}. ", lesson.Edges(t.Name(other), t.edgesTo(other)))
	} else {
		f.Say(" and the arm of no edges. ")
	}
	f.Say("So we look for the best pair of arms.")
	opening.Show(f, opening.Sums(t.Setting, append(t.edgesTo(one), t.edgesTo(other)...), picture.Plain))
	return f
}

// overlapFrame pairs an arm with a sibling, or else with its own first edge.
func (t *teacher) overlapFrame() *lesson.Frame {
	first := len(t.fan.Lists)
	one := t.fan.Members[first]
	top := t.fan.Members[one.Parent]
	other := top
	if first+1 < len(t.fan.Members) && t.fan.Members[first+1].Parent == one.Parent {
		other = t.fan.Members[first+1]
	}
	f := t.frame("Arms must part at once", lesson.NoLine, t.branchLists()[1:]...)
	f.Mark(picture.Wrong, top.Edge)
	f.Marks.Vertices[t.hub] = picture.Root
	f.Marks.Vertices[top.Vertex] = toneOf(one.Parent)
	f.Marks.Named = append(f.Marks.Named, one.Vertex, other.Vertex)
	f.Say("Each edge at {} starts a branch, which gets a letter. ", t.Vertex(t.hub))
	f.Say("The arms {} and {} both use {}, so they make no path through <>. ",
		t.Vertex(one.Vertex), t.Vertex(other.Vertex), t.EdgeFrom(t.hub, top.Edge), t.Name(t.hub))
	f.Say("So pair only arms of different branches.")
	w := &picture.Working{}
	w.Add("same branch", "an edge is used twice", picture.Wrong)
	w.Add("different branches", "always a path", picture.Plain)
	opening.Show(f, w)
	return f
}

// measureFrame works out one arm from the arm to its parent.
func (t *teacher) measureFrame() *lesson.Frame {
	end := t.sampleArm()
	m := t.fan.Members[t.member[end]]
	before := t.fan.Arms[m.Parent]
	edge := t.armTo(end)
	edge.Weight = t.Doc.Edges[m.Edge].Weight
	edge.Length -= before.Length

	f := t.frame("Measure every arm", measureLine, t.branchLists()...)
	t.markArms(f, picture.Active, end)
	f.Say("Walk outward from {}. Each arm adds one edge to an earlier one: ", t.Vertex(t.hub))
	f.Say("arm {} is arm {} plus {}. ", t.Vertex(end), t.Vertex(before.End), t.EdgeFrom(before.End, m.Edge))
	f.Say("A path may end at <>, so <> is an arm of no edges, ", t.Name(t.hub), t.Name(t.hub))
	f.Say("{}, alone in branch {}.", number(t.armTo(t.hub).Weight)+"\u00a0/\u00a00", letter(0))
	opening.Show(f, t.sums(before, edge, picture.Active))
	return f
}
