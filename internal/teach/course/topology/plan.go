package topology

import (
	"cmp"
	"fmt"
	"slices"

	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
)

// planFrame lists the joins in the order in which they are planned, and marks those of the first round.
func (v view) planFrame() *lesson.Frame {
	f := v.basicsFrame("The plan: a topology tree", planLine)
	joins := v.shownJoins()
	var joints, firstRound []int
	for _, join := range joins {
		joints = append(joints, v.joint(join))
		if v.components[join].Level == 1 {
			firstRound = append(firstRound, join)
		}
	}
	f.Say("Plan the joins in rounds. In each, take the remaining edges in order. ")
	f.Say("{} an edge's two sides, unless one is already paired in this round, or over {} edges would lead out. ",
		v.markJoining(f, "Pair", firstRound...), mostEdgesOut)
	f.Say("Size no longer matters.")
	v.numberEdges(f, joints)

	turns := v.turns()
	slices.SortFunc(joins, func(a, b int) int {
		return cmp.Or(v.components[a].Level-v.components[b].Level, turns[v.joint(a)]-turns[v.joint(b)])
	})
	working := &picture.Working{}
	addLines(working, joins, len(v.joins), func(i int) picture.WorkingLine {
		upper, lower := v.sides(i)
		return picture.WorkingLine{
			Label: fmt.Sprintf("round %d, by %s", v.components[i].Level, v.edgeLabel(v.joint(i))),
			Text:  fmt.Sprintf("%s + %s = %s", v.label(upper), v.label(lower), v.label(i)),
			Tone:  v.tone(i),
		}
	})
	show(f, working)
	return f
}

// connectorsFrame explains the connector of one basic component, and shows those of the others.
func (v view) connectorsFrame(basic int) *lesson.Frame {
	f := v.basicsFrame("Connectors", arrayLine)
	joined := slices.DeleteFunc(slices.Clone(v.basics), func(i int) bool { return v.components[i].Connector == none })
	shown := slices.DeleteFunc(slices.Clone(joined), func(i int) bool { return !v.shows(v.components[i].Connector) })
	for _, i := range shown {
		f.Marks.Vertices[v.components[i].Connector] = picture.Root
	}
	join := v.nextJoin(basic)
	v.markJoining(f, "", join)
	f.Say("The plan first joins {} by the edge {}. Paths across that edge enter the component at {}, its connector. ",
		v.term(basic), v.edgeTerm(join), v.Vertex(v.components[basic].Connector))
	f.Say("That is always a component's own end of the edge that joins it next.")
	working := &picture.Working{}
	addLines(working, shown, len(joined), func(i int) picture.WorkingLine {
		return picture.WorkingLine{
			Label: v.label(i) + ", joined by " + v.edgeLabel(v.joint(v.nextJoin(i))),
			Text:  "connector " + v.Name(v.components[i].Connector),
			Tone:  v.tone(i),
		}
	})
	show(f, working)
	return f
}
